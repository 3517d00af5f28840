// Key generation.
import { BIGNUM } from '../bn/bignum.js';
import { BN_GENCB, oldStyle, report, watching, type OldCallback } from '../bn/gencb.js';
import { sum } from '../bn/integer/arithmetic.js';
import { bitAt } from '../bn/integer/magnitude.js';
import type { PrimeRequest } from '../bn/prime/plan.js';
import { randomPrime } from '../bn/prime/search.js';
import { PAUSE, runBlocking, succeeding, type Task } from '../bn/prime/task.js';
import { runThreaded, type AsyncOptions } from '../bn/prime/threaded.js';
import { check } from '../runtime/arguments.js';
import { bytesFor, resize } from '../runtime/bytes.js';
import { attempt, fail, giveUp, raise } from '../runtime/error-queue.js';
import { ERR_LIB_RSA, ERR_R_BN_LIB } from '../runtime/reasons/common.js';
import * as reasons from '../runtime/reasons/rsa.js';
import type { Nullable } from '../runtime/ref.js';
import { filled, withSecrets, type Scope } from '../runtime/wiping.js';
import { RSA_DEFAULT_PRIME_NUM, RSA_F4 } from './constants.js';
import { crtValues, invertExponent, overwrite, productOf } from './derive.js';
import { limitLength, mostPrimesFor } from './limits.js';
import { newRSA } from './method/builtin.js';
import { requireRSA, type RSA } from './object.js';

const MIN_MODULUS_BITS = 512;

/** FIPS 186 wants the primes to differ within their top bits, out of reach of Fermat's method. */
const DISTINCT_BITS = 100;

interface KeyPlan {
  readonly bits: number;
  readonly e: bigint;
  readonly primes: PrimeRequest[];
  /** Whether OpenSSL follows SP 800-56B for this request, which shows in d, the events and odd sizes. */
  readonly isApproved: boolean;
}

function planKey(bits: number, count: number, exponent: Nullable<BIGNUM>): KeyPlan {
  if (bits < MIN_MODULUS_BITS) {
    fail(
      ERR_LIB_RSA,
      reasons.RSA_R_KEY_SIZE_TOO_SMALL,
      `${bits} bits, the minimum is ${MIN_MODULUS_BITS}`,
    );
  }
  limitLength('n', bits);
  const isApproved = count === 2 && bits >= 2048 && (!exponent || exponent.bitLength > 16);
  if (!exponent && !isApproved) fail(ERR_LIB_RSA, reasons.RSA_R_BAD_E_VALUE, 'e is null');
  limitLength('e', exponent?.bitLength ?? 0);
  const e = exponent?.valueVarTime() ?? BigInt(RSA_F4);
  if (e < 3n || e % 2n === 0n) {
    fail(ERR_LIB_RSA, reasons.RSA_R_PUB_EXPONENT_OUT_OF_RANGE, 'e must be odd, and at least 3');
  }
  const most = mostPrimesFor(bits);
  if (count < 2 || count > most)
    fail(
      ERR_LIB_RSA,
      reasons.RSA_R_KEY_PRIME_NUM_INVALID,
      `${count} primes, but ${bits} bits take ${most > 2 ? `from 2 to ${most}` : 2}`,
    );
  if (isApproved) bits &= ~1;
  const primes = Array.from({ length: count }, (_, i) => ({
    bits: Math.ceil((bits - i) / count),
    coprimeTo: e,
  }));
  return { bits, e, primes, isApproved };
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

/**
 * Whether the product has all its bits and, like every product of two primes whose top two bits are
 * set, starts at 9/16 of its range or above. A lower one would show that there are more.
 */
const fillsModulus = (primes: BIGNUM[], bits: number): boolean =>
  withSecrets((secret) => {
    const { bytes } = productOf(secret, primes);
    return (
      (bitAt(bytes, bits - 1) &
        (bitAt(bytes, bits - 2) | bitAt(bytes, bits - 3) | bitAt(bytes, bits - 4))) ===
      1
    );
  });

function requireDistinct(secret: Scope, primes: BIGNUM[]): void {
  const isClose = (a: BIGNUM, b: BIGNUM): boolean =>
    sum(secret(new BIGNUM()), a, b, -1).bitLength <= b.bitLength - DISTINCT_BITS;
  if (!primes.some((a, i) => primes.slice(i + 1).some((b) => isClose(a, b)))) return;
  const detail = 'the random generator gave two nearly equal primes';
  fail(ERR_LIB_RSA, reasons.RSA_R_RANDOMNESS_SOURCE_STRENGTH_INSUFFICIENT, detail);
}

function install(secret: Scope, rsa: RSA, plan: KeyPlan, primes: BIGNUM[]): void {
  requireDistinct(secret, primes);
  const [q, p] = primes.slice(0, 2).sort((a, b) => a.compare(b));
  const n = BIGNUM.fromBytes(resize(productOf(secret, primes).bytes, bytesFor(plan.bits)));
  const e = BIGNUM.fromValue(plan.e);
  const numbers: Record<string, BIGNUM> = {
    n,
    e,
    d: invertExponent(secret, n, e, primes, plan.isApproved),
    p,
    q,
  };
  const rows = rsa.setPrimeCount(primes.length).crtFields;
  rows.forEach(([prime], i) => (numbers[prime] ??= primes[i]));
  overwrite(rsa, { ...numbers, ...crtValues(secret, numbers, rows) });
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

function* search(fn: string, rsa: RSA, plan: KeyPlan, cb: Nullable<BN_GENCB>): Task<void> {
  const listener = listening(plan, watching(fn, cb, rsa));
  const primes: BIGNUM[] = [];
  try {
    for (const request of plan.primes) {
      primes.push((yield* randomPrime(request, listener)).keepSecret());
      report(listener, 3, primes.length - 1);
    }
    for (let tries = 0; !fillsModulus(primes, plan.bits); tries++) {
      const i = tries % primes.length;
      report(listener, 2, tries);
      primes[i].release();
      primes[i] = (yield* randomPrime(plan.primes[i], listener)).keepSecret();
    }
    yield PAUSE;
    withSecrets((secret) => install(secret, requireRSA(fn, rsa), plan, primes));
  } finally {
    for (const prime of primes) prime.release();
  }
}

/** The work of {@link RSA_generate_multi_prime_key} or, where `primes` is null, of {@link RSA_generate_key_ex}. */
export function* generateKey(
  fn: string,
  rsa: RSA,
  bits: number,
  primes: number | null,
  e: BIGNUM,
  cb: Nullable<BN_GENCB>,
): Task<number> {
  const { rsa_keygen, rsa_multi_prime_keygen } = rsa.table(fn);
  const count = primes ?? RSA_DEFAULT_PRIME_NUM;
  if (rsa_multi_prime_keygen && !(rsa_keygen && primes === null))
    return rsa.invoke(fn, 'rsa_multi_prime_keygen', [rsa, bits, count, e, cb ?? null]);
  if (rsa_keygen)
    return count === RSA_DEFAULT_PRIME_NUM
      ? rsa.invoke(fn, 'rsa_keygen', [rsa, bits, e, cb ?? null])
      : 0;
  const plan = attempt(null, () => planKey(bits, count, e));
  return plan ? yield* succeeding(search(fn, rsa, plan, cb)) : 0;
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
  return runBlocking(generateKey('RSA_generate_key_ex', rsa, bits, null, e, cb));
}

/**
 * As {@link RSA_generate_key_ex}, for a modulus with more factors, which makes private operations
 * quicker. A method's `rsa_multi_prime_keygen` does it instead; one with only `rsa_keygen` makes two.
 *
 * @param primes From 2 up to: 3 from 1024 bits, 4 from 4096, and 5 from 8192.
 */
export function RSA_generate_multi_prime_key(
  rsa: RSA,
  bits: number,
  primes: number,
  e: BIGNUM,
  cb?: Nullable<BN_GENCB>,
): number {
  const fn = 'RSA_generate_multi_prime_key';
  checkArguments(fn, rsa, bits, e, cb);
  check(fn).int({ primes });
  return runBlocking(generateKey(fn, rsa, bits, primes, e, cb));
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
    runBlocking(generateKey(fn, rsa, bits, null, BIGNUM.fromValue(BigInt(e)), cb)) || giveUp();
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
    return generateKey(fn, rsa, bits, null, e, cb);
  };
  return runThreaded(fn, options, () => checkArguments(fn, rsa, bits, null, cb), begin);
}
