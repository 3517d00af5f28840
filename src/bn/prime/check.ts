// The primality tests of bn.h.
import { check } from '../../runtime/arguments.js';
import type { Flag, Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import { BN_CTX } from '../context.js';
import { BN_GENCB, oldStyle, watching, type OldCallback } from '../gencb.js';
import { testPrimality } from './primality.js';
import { attempting, runBlocking, type Task } from './task.js';
import { runThreaded, type AsyncOptions } from './threaded.js';

/** As the `checks` of a primality test, asks for the library's own number of rounds. */
export const BN_prime_checks = 0;

type Test = [
  p: BIGNUM,
  checks: number,
  ctx: Nullable<BN_CTX>,
  do_trial_division: Flag,
  cb: Nullable<BN_GENCB>,
];

function checkArguments(fn: string, [p, checks, ctx, do_trial_division, cb]: Test): void {
  check(fn).live(BIGNUM, { p }).int({ checks }).flag({ do_trial_division });
  check(fn).optional.live(BN_CTX, { ctx }).live(BN_GENCB, { cb });
}

function* verdictOn(fn: string, [p, checks, ctx, do_trial_division, cb]: Test): Task<number> {
  if (p.isNegative) return 0;
  const options = { rounds: checks, trialDivision: Boolean(do_trial_division) };
  return Number(yield* attempting(-1, testPrimality(p.bytes, watching(fn, cb, p, ctx), options)));
}

function test(fn: string, ...args: Test): number {
  checkArguments(fn, args);
  return runBlocking(verdictOn(fn, args));
}

/**
 * Tests whether `p` is prime, by trial division and then 64 rounds of Miller-Rabin with random
 * bases, or 128 above 2048 bits. Whoever chose `p`, a composite passes at most once in 2^128 times.
 *
 * @param cb Hears (1, -1) after trial division, and (1, i) after each round that is passed.
 * @returns 1 for a prime and 0 for any other number. It is -1, which is truthy, if `cb` cancels or
 * if `p` is odd and has over 32768 bits.
 */
export function BN_check_prime(p: BIGNUM, ctx?: Nullable<BN_CTX>, cb?: Nullable<BN_GENCB>): number {
  return test('BN_check_prime', p, BN_prime_checks, ctx, true, cb);
}

/**
 * As {@link BN_check_prime}, with the rounds spread over the cores. `cb` runs on this thread. The
 * verdict is on the value that `p` has at the call.
 *
 * @returns A promise of 1, 0 or -1. It rejects with the reason of an aborted signal, with what `cb`
 *   throws, and for a misused argument, such as one that was freed meanwhile.
 */
export function BN_check_prime_async(
  p: BIGNUM,
  ctx?: Nullable<BN_CTX>,
  cb?: Nullable<BN_GENCB>,
  options?: Nullable<AsyncOptions>,
): Promise<number> {
  const fn = 'BN_check_prime_async';
  const args: Test = [p, BN_prime_checks, ctx, true, cb];
  return runThreaded(
    fn,
    options,
    () => checkArguments(fn, args),
    () => verdictOn(fn, args),
  );
}

/** As {@link BN_check_prime}, without trial division. `checks` can raise the rounds, but not lower them. */
export function BN_is_prime_ex(
  p: BIGNUM,
  checks: number,
  ctx?: Nullable<BN_CTX>,
  cb?: Nullable<BN_GENCB>,
): number {
  return test('BN_is_prime_ex', p, checks, ctx, false, cb);
}

/** As {@link BN_is_prime_ex}, with trial division if it is asked for. */
export function BN_is_prime_fasttest_ex(
  p: BIGNUM,
  checks: number,
  ctx: Nullable<BN_CTX>,
  do_trial_division: Flag,
  cb?: Nullable<BN_GENCB>,
): number {
  return test('BN_is_prime_fasttest_ex', p, checks, ctx, do_trial_division, cb);
}

/** As {@link BN_is_prime_ex}, with a callback that receives `cb_arg` and cannot cancel. */
export function BN_is_prime<T>(
  p: BIGNUM,
  checks: number,
  callback?: Nullable<OldCallback<T>>,
  ctx?: Nullable<BN_CTX>,
  cb_arg?: T,
): number {
  const fn = 'BN_is_prime';
  return test(fn, p, checks, ctx, false, oldStyle(fn, callback, cb_arg));
}

/** As {@link BN_is_prime}, with trial division if it is asked for. */
export function BN_is_prime_fasttest<T>(
  p: BIGNUM,
  checks: number,
  callback: Nullable<OldCallback<T>>,
  ctx: Nullable<BN_CTX>,
  cb_arg: T,
  do_trial_division: Flag,
): number {
  const fn = 'BN_is_prime_fasttest';
  return test(fn, p, checks, ctx, do_trial_division, oldStyle(fn, callback, cb_arg));
}
