// The prime generators of bn.h.
import { check } from '../../runtime/arguments.js';
import { attempt } from '../../runtime/error-queue.js';
import type { Flag, Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import { BN_CTX } from '../context.js';
import { BN_GENCB, oldStyle, watching, type OldCallback } from '../gencb.js';
import type { PrimeRequest } from './plan.js';
import { randomPrime } from './search.js';
import { runBlocking, succeeding, type Task } from './task.js';
import { runThreaded, type AsyncOptions } from './threaded.js';

/** Checks the arguments. Reading them may give up, and so waits for the task. */
function requestOf(
  fn: string,
  bits: number,
  safe: Flag,
  add: Nullable<BIGNUM>,
  rem: Nullable<BIGNUM>,
): () => PrimeRequest {
  check(fn).int({ bits }).flag({ safe }).optional.live(BIGNUM, { add, rem });
  return () => ({
    bits,
    safe: Boolean(safe),
    add: add?.valueVarTime(),
    rem: add ? rem?.valueVarTime() : undefined,
  });
}

function* generate(
  fn: string,
  ret: BIGNUM,
  request: () => PrimeRequest,
  cb: Nullable<BN_GENCB>,
): Task<BIGNUM> {
  const prime = yield* randomPrime(request(), watching(fn, cb, ret));
  ret.set(prime);
  prime.release();
  return ret;
}

function generateBlocking(
  fn: string,
  ret: BIGNUM,
  bits: number,
  safe: Flag,
  add?: Nullable<BIGNUM>,
  rem?: Nullable<BIGNUM>,
  cb?: Nullable<BN_GENCB>,
): number {
  check(fn).writable(BIGNUM, { ret }).optional.live(BN_GENCB, { cb });
  const request = requestOf(fn, bits, safe, add, rem);
  return runBlocking(succeeding(generate(fn, ret, request, cb)));
}

/**
 * Sets `ret` to a random prime of `bits` bits, from 2 to 32768. Without `add`, its top two bits are
 * set. With `add`, it is `rem` modulo `add`, and longer than `bits` only if no such prime fits.
 *
 * A safe prime, or one with `add`, comes from a sieve whose timing does not keep it secret.
 *
 * @param safe Whether (p - 1) / 2 must be prime too.
 * @param rem Null means 1, or 3 for a safe prime.
 * @param cb Hears (0, n) for the nth candidate and 1 for each round passed, and with `safe`, (2, n)
 * after each pair of rounds.
 * @returns 1; or 0 if `cb` cancels or there is no such prime, and then `ret` is unchanged.
 */
export function BN_generate_prime_ex(
  ret: BIGNUM,
  bits: number,
  safe: Flag,
  add?: Nullable<BIGNUM>,
  rem?: Nullable<BIGNUM>,
  cb?: Nullable<BN_GENCB>,
): number {
  return generateBlocking('BN_generate_prime_ex', ret, bits, safe, add, rem, cb);
}

/** The same as {@link BN_generate_prime_ex}, with a pool. */
export function BN_generate_prime_ex2(
  ret: BIGNUM,
  bits: number,
  safe: Flag,
  add?: Nullable<BIGNUM>,
  rem?: Nullable<BIGNUM>,
  cb?: Nullable<BN_GENCB>,
  ctx?: Nullable<BN_CTX>,
): number {
  check('BN_generate_prime_ex2').optional.live(BN_CTX, { ctx });
  return generateBlocking('BN_generate_prime_ex2', ret, bits, safe, add, rem, cb);
}

/**
 * As {@link BN_generate_prime_ex}, with a callback that receives `cb_arg` and cannot cancel.
 *
 * @returns `ret`, or if that is null, a new number for the caller to free; null on failure.
 */
export function BN_generate_prime<T>(
  ret: Nullable<BIGNUM>,
  bits: number,
  safe: Flag,
  add?: Nullable<BIGNUM>,
  rem?: Nullable<BIGNUM>,
  callback?: Nullable<OldCallback<T>>,
  cb_arg?: T,
): BIGNUM | null {
  const fn = 'BN_generate_prime';
  check(fn).optional.writable(BIGNUM, { ret });
  const request = requestOf(fn, bits, safe, add, rem);
  const cb = oldStyle(fn, callback, cb_arg);
  return attempt(null, () => runBlocking(generate(fn, ret ?? new BIGNUM(), request, cb)));
}

/**
 * As {@link BN_generate_prime_ex}, on every core and without blocking this thread, where `cb` runs.
 * Its threads are gone before the promise settles. Where none can start, it works in short slices.
 *
 * @returns 1 or 0. The promise rejects with the reason of an aborted signal, with what `cb` throws,
 * and for a misused argument, such as a `ret` or `cb` that was freed meanwhile.
 */
export function BN_generate_prime_async(
  ret: BIGNUM,
  bits: number,
  safe: Flag,
  add?: Nullable<BIGNUM>,
  rem?: Nullable<BIGNUM>,
  cb?: Nullable<BN_GENCB>,
  options?: Nullable<AsyncOptions>,
): Promise<number> {
  const fn = 'BN_generate_prime_async';
  const checkObjects = (): unknown =>
    check(fn).writable(BIGNUM, { ret }).optional.live(BN_GENCB, { cb });
  return runThreaded(fn, options, checkObjects, () =>
    succeeding(generate(fn, ret, requestOf(fn, bits, safe, add, rem), cb)),
  );
}
