// Key generation. The primes are found in the kernel, and the rest is derived from them in bigint.
import { BIGNUM } from '../bn/bignum.js';
import { BN_GENCB, oldStyle, report, watching, type OldCallback } from '../bn/gencb.js';
import { bitLengthOf, gcd, inverseMod } from '../bn/integer/bigint.js';
import type { PrimeRequest } from '../bn/prime/plan.js';
import { randomPrime } from '../bn/prime/search.js';
import { PAUSE, runBlocking, succeeding, type Task } from '../bn/prime/task.js';
import { runThreaded, type AsyncOptions } from '../bn/prime/threaded.js';
import { check } from '../runtime/arguments.js';
import { fromBigInt, toBigInt } from '../runtime/bytes.js';
import { attempt, fail, giveUp, raise } from '../runtime/error-queue.js';
import { ERR_LIB_RSA, ERR_R_BN_LIB } from '../runtime/reasons/common.js';
import * as reasons from '../runtime/reasons/rsa.js';
import type { Nullable } from '../runtime/ref.js';
import { filled } from '../runtime/wiping.js';
import { RSA_F4 } from './constants.js';
import { limitLength } from './limits.js';
import { newRSA } from './method/builtin.js';
import { requireRSA, type RSA, type RSAField } from './object.js';

const MIN_MODULUS_BITS = 512;

/** FIPS 186 wants the primes to differ within their top bits, out of reach of Fermat's method. */
const DISTINCT_BITS = 100;

interface KeyPlan {
  readonly e: bigint;
  readonly primes: PrimeRequest[];
  /** Whether OpenSSL follows SP 800-56B for this request, which shows in d, the events and odd sizes. */
  readonly isApproved: boolean;
}

function planKey(bits: number, exponent: Nullable<BIGNUM>): KeyPlan {
  if (bits < MIN_MODULUS_BITS) {
    fail(
      ERR_LIB_RSA,
      reasons.RSA_R_KEY_SIZE_TOO_SMALL,
      `${bits} bits, the minimum is ${MIN_MODULUS_BITS}`,
    );
  }
  limitLength('n', bits);
  const isApproved = bits >= 2048 && (!exponent || exponent.bitLength > 16);
  if (!exponent && !isApproved) fail(ERR_LIB_RSA, reasons.RSA_R_BAD_E_VALUE, 'e is null');
  limitLength('e', exponent?.bitLength ?? 0);
  const e = exponent?.valueVarTime() ?? BigInt(RSA_F4);
  if (e < 3n || e % 2n === 0n) {
    fail(ERR_LIB_RSA, reasons.RSA_R_PUB_EXPONENT_OUT_OF_RANGE, 'e must be odd, and at least 3');
  }
  // Each prime has its top two bits set, so their product has the sum of their lengths.
  const half = bits >> 1;
  const primes = [isApproved ? half : bits - half, half].map((bits) => ({ bits, coprimeTo: e }));
  return { e, primes, isApproved };
}

/** Passes events on to `cb`, and queues the error that OpenSSL has for a cancelled search, if any. */
function listening({ isApproved }: KeyPlan, cb: Nullable<BN_GENCB>): BN_GENCB {
  const holder = new BN_GENCB();
  holder.call = (event, n) => {
    if (!cb || cb.call(event, event === 3 && isApproved ? 0 : n)) return 1;
    if (!isApproved) raise(ERR_LIB_RSA, ERR_R_BN_LIB, 'the callback cancelled');
    return 0;
  };
  return holder;
}

function derive({ e, isApproved }: KeyPlan, primes: BIGNUM[]): Record<RSAField, bigint> {
  const [q, p] = primes.map(({ bytes }) => toBigInt(bytes)).sort((a, b) => (a < b ? -1 : 1));
  const totient = (p - 1n) * (q - 1n);
  const d = inverseMod(e, isApproved ? totient / gcd(p - 1n, q - 1n) : totient);
  const iqmp = inverseMod(q, p);
  if (!d || !iqmp || bitLengthOf(p - q) <= bitLengthOf(q) - DISTINCT_BITS) {
    const detail = 'the random generator gave two nearly equal primes';
    fail(ERR_LIB_RSA, reasons.RSA_R_RANDOMNESS_SOURCE_STRENGTH_INSUFFICIENT, detail);
  }
  return { n: p * q, e, d, p, q, dmp1: d % (p - 1n), dmq1: d % (q - 1n), iqmp };
}

/** A program may hold pointers to the old numbers, so those are the ones to change. */
function install(fn: string, rsa: RSA, values: Record<RSAField, bigint>): void {
  requireRSA(fn, rsa);
  for (const field of Object.keys(values) as RSAField[]) {
    const old = rsa[field];
    rsa.adopt({
      [field]: (old && !old.isStatic ? old : new BIGNUM()).setBytes(fromBigInt(values[field])),
    });
  }
  rsa.version = 0;
}

function checkArguments(
  fn: string,
  rsa: RSA,
  bits: number,
  e: Nullable<BIGNUM>,
  cb: Nullable<BN_GENCB>,
): void {
  requireRSA(fn, rsa);
  check(fn).int({ bits }).optional.live(BIGNUM, { e }).live(BN_GENCB, { cb });
}

function* search(
  fn: string,
  rsa: RSA,
  bits: number,
  e: BIGNUM,
  cb: Nullable<BN_GENCB>,
): Task<void> {
  const plan = planKey(bits, e);
  const listener = listening(plan, watching(fn, cb, rsa));
  const primes: BIGNUM[] = [];
  try {
    for (const request of plan.primes) {
      primes.push(yield* randomPrime(request, listener));
      report(listener, 3, primes.length - 1);
    }
    yield PAUSE;
    install(fn, rsa, derive(plan, primes));
  } finally {
    for (const prime of primes) prime.release();
  }
}

/** The work of {@link RSA_generate_key_ex}, with its result. */
export function* generateKey(
  fn: string,
  rsa: RSA,
  bits: number,
  e: BIGNUM,
  cb: Nullable<BN_GENCB>,
): Task<number> {
  if (rsa.table(fn).rsa_keygen) return rsa.invoke(fn, 'rsa_keygen', [rsa, bits, e, cb ?? null]);
  return yield* succeeding(search(fn, rsa, bits, e, cb));
}

/**
 * Fills `rsa` with a new private key, or has the method's `rsa_keygen` do so. It blocks, for a random
 * time: {@link RSA_generate_key_async} does not.
 *
 * @param bits From 512 to 16384. As in OpenSSL, an odd number above 2048 is rounded down, unless e has
 *   16 bits or fewer.
 * @param e An odd number from 3 up, usually `RSA_F4`. It is copied.
 * @param cb Hears event 0 for each candidate, 1 for each round of a test, and 3 for each prime.
 * @returns 1; or 0, with `rsa` as it was, if an argument is refused or `cb` cancels.
 */
export function RSA_generate_key_ex(
  rsa: RSA,
  bits: number,
  e: BIGNUM,
  cb?: Nullable<BN_GENCB>,
): number {
  checkArguments('RSA_generate_key_ex', rsa, bits, e, cb);
  return runBlocking(generateKey('RSA_generate_key_ex', rsa, bits, e, cb));
}

/**
 * The old form of {@link RSA_generate_key_ex}, whose callback cannot cancel.
 *
 * @returns A new key, for {@link RSA_free}; or null, with the reason on the error queue.
 */
export function RSA_generate_key<T>(
  bits: number,
  e: number,
  callback?: Nullable<OldCallback<T>>,
  cb_arg?: T,
): RSA | null {
  const fn = 'RSA_generate_key';
  check(fn).int({ bits }).size({ e });
  const cb = oldStyle(fn, callback, cb_arg);
  const generate = (rsa: RSA): number =>
    runBlocking(generateKey(fn, rsa, bits, BIGNUM.fromValue(BigInt(e)), cb)) || giveUp();
  return attempt(null, () => filled(newRSA(fn), generate));
}

/**
 * As {@link RSA_generate_key_ex}, with the search on other threads. An extension. `cb` runs on this
 * thread, and so does a method's own `rsa_keygen`, which blocks it.
 *
 * @returns A promise of 1 or 0. It rejects with the signal's reason if that aborts, and with whatever
 *   `cb` throws. `rsa` changes only on success.
 */
export function RSA_generate_key_async(
  rsa: RSA,
  bits: number,
  e: BIGNUM,
  cb?: Nullable<BN_GENCB>,
  options?: Nullable<AsyncOptions>,
): Promise<number> {
  const fn = 'RSA_generate_key_async';
  const begin = (): Task<number> => {
    checkArguments(fn, rsa, bits, e, cb);
    return generateKey(fn, rsa, bits, e, cb);
  };
  return runThreaded(fn, options, () => checkArguments(fn, rsa, bits, null, cb), begin);
}
