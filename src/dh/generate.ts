// Making a new group.
import { BIGNUM } from '../bn/bignum.js';
import { BN_GENCB, oldStyle, report, watching, type OldCallback } from '../bn/gencb.js';
import type { PrimeRequest } from '../bn/prime/plan.js';
import { randomPrime } from '../bn/prime/search.js';
import { runBlocking, succeeding, type Task } from '../bn/prime/task.js';
import { runThreaded, type AsyncOptions } from '../bn/prime/threaded.js';
import { modulusStrength } from '../bn/strength.js';
import { rememberSafePrime } from '../ffc/safe-primes.js';
import { check } from '../runtime/arguments.js';
import { attempt, fail, giveUp, raise, succeeds } from '../runtime/error-queue.js';
import { ERR_LIB_DH, ERR_R_BN_LIB } from '../runtime/reasons/common.js';
import { DH_R_BAD_GENERATOR } from '../runtime/reasons/dh.js';
import type { Nullable } from '../runtime/ref.js';
import { filled } from '../runtime/wiping.js';
import { limitModulusSize, requireModulusSize } from './limits.js';
import { newDH } from './method/builtin.js';
import { requireDH, type DH } from './object.js';

function checkObjects(fn: string, dh: DH, cb: Nullable<BN_GENCB>): void {
  requireDH(fn, dh);
  check(fn).optional.live(BN_GENCB, { cb });
}

/**
 * 2 is a square modulo a safe prime that is 23 modulo 24, 5 when it is 59 modulo 60, and 3 always.
 * So each generates the subgroup of prime order, and a public key gives away no bit of the private.
 */
function requestFor(bits: number, generator: number): PrimeRequest {
  if (generator <= 1) {
    fail(ERR_LIB_DH, DH_R_BAD_GENERATOR, `the generator is ${generator}, the minimum is 2`);
  }
  const add = generator === 2 ? 24n : generator === 5 ? 60n : 12n;
  return { bits, safe: true, add, rem: add - 1n };
}

function* search(
  fn: string,
  dh: DH,
  bits: number,
  generator: number,
  cb: Nullable<BN_GENCB>,
): Task<void> {
  const p = yield* randomPrime(requestFor(bits, generator), cb);
  report(cb, 3, 0);
  requireDH(fn, dh);
  // A named group's constants cannot be overwritten, and its q goes with them.
  if (dh.q?.isStatic) dh.q = null;
  const overwrite = (old: BIGNUM | null, number: BIGNUM): BIGNUM =>
    old && !old.isStatic ? old.set(number) : number;
  dh.p = overwrite(dh.p, p);
  dh.g = overwrite(dh.g, BIGNUM.fromValue(BigInt(generator)));
  // Twice the security level, rounded up as in RFC 7919.
  dh.length = 25 * Math.ceil((2 * modulusStrength(p.bitLength)) / 25);
  rememberSafePrime(p);
}

/** The work of {@link DH_generate_parameters_ex}, with its result. */
export function* generateSafeGroup(
  fn: string,
  dh: DH,
  bits: number,
  generator: number,
  cb: Nullable<BN_GENCB>,
): Task<number> {
  if (dh.table(fn).generate_params)
    return dh.invoke(fn, 'generate_params', [dh, bits, generator, cb ?? null]);
  if (!succeeds(() => (limitModulusSize(bits), requireModulusSize(bits)))) return 0;
  if (yield* succeeding(search(fn, dh, bits, generator, watching(fn, cb, dh)))) return 1;
  // OpenSSL blames the arithmetic for whatever fails once the size is accepted, a cancel included.
  raise(ERR_LIB_DH, ERR_R_BN_LIB);
  return 0;
}

/**
 * Gives `dh` a new safe prime p of `prime_len` bits, from 512 to 10000, and the generator, and sets
 * its private length to about twice the security level. The search takes seconds at 2048 bits and
 * hours at 8192, and varies widely: {@link DH_generate_parameters_async} does not block, and a named
 * group needs no search. As in OpenSSL, a q or keys that `dh` has are left there, so use a new object.
 *
 * If the method has a `generate_params`, that does the work instead.
 *
 * @param generator Above 1. With 2, 3 or 5, its order is the prime (p - 1) / 2.
 * @param cb Hears the events of {@link BN_generate_prime_ex}, and (3, 0) at the end.
 * @returns 1; or 0, with the reason on the error queue and `dh` as it was, also if `cb` cancels.
 */
export function DH_generate_parameters_ex(
  dh: DH,
  prime_len: number,
  generator: number,
  cb?: Nullable<BN_GENCB>,
): number {
  const fn = 'DH_generate_parameters_ex';
  checkObjects(fn, dh, cb);
  check(fn).int({ prime_len, generator });
  return runBlocking(generateSafeGroup(fn, dh, prime_len, generator, cb));
}

/**
 * As {@link DH_generate_parameters_ex} on a new object, with a callback that receives `cb_arg` and
 * cannot cancel.
 *
 * @returns The object, for {@link DH_free}; or null.
 */
export function DH_generate_parameters<T>(
  prime_len: number,
  generator: number,
  callback?: Nullable<OldCallback<T>>,
  cb_arg?: T,
): DH | null {
  const fn = 'DH_generate_parameters';
  check(fn).int({ prime_len, generator });
  const cb = oldStyle(fn, callback, cb_arg);
  const generate = (dh: DH): number =>
    runBlocking(generateSafeGroup(fn, dh, prime_len, generator, cb)) || giveUp();
  return attempt(null, () => filled(newDH(fn), generate));
}

/**
 * As {@link DH_generate_parameters_ex}, on every core and without blocking this thread, where `cb`
 * runs. Where no thread can start, it works in short
 * slices. A method's own `generate_params` is called as it is, on this thread.
 *
 * @returns 1 or 0. The promise rejects with the reason of an aborted signal, with what `cb` throws,
 *   and for a misused argument, such as a `dh` or `cb` that was freed meanwhile.
 */
export function DH_generate_parameters_async(
  dh: DH,
  prime_len: number,
  generator: number,
  cb?: Nullable<BN_GENCB>,
  options?: Nullable<AsyncOptions>,
): Promise<number> {
  const fn = 'DH_generate_parameters_async';
  const begin = (): Task<number> => {
    check(fn).int({ prime_len, generator });
    return generateSafeGroup(fn, dh, prime_len, generator, cb);
  };
  return runThreaded(fn, options, () => checkObjects(fn, dh, cb), begin);
}
