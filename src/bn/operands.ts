// The arguments that nearly every BN function takes: numbers, words and a pool.
import { check, type Checks } from '../runtime/arguments.js';
import { fail } from '../runtime/error-queue.js';
import {
  ERR_LIB_BN,
  ERR_R_PASSED_INVALID_ARGUMENT,
  ERR_R_SHOULD_NOT_HAVE_BEEN_CALLED,
} from '../runtime/reasons/common.js';
import type { Nullable } from '../runtime/ref.js';
import { BIGNUM } from './bignum.js';
import { BN_CTX } from './context.js';

/**
 * An unsigned 64-bit word, as an argument. A negative one wraps around as in C. A function that
 * returns a word gives -1 for `(BN_ULONG)-1`, and for anything else above 2^53 - 1.
 */
export type BN_ULONG = number | bigint;

export const WORD_BITS = 64;

/** The bits in a {@link BN_ULONG}. */
export const BN_BITS2 = 64;
/** The bits in two words. */
export const BN_BITS = 128;
/** The bytes in a {@link BN_ULONG}. */
export const BN_BYTES = 8;

type Numbers = Record<string, BIGNUM>;

const isLive = (a: unknown): boolean => a instanceof BIGNUM && !a.isFreed;

/** Checks the numbers that a call writes, those that it only reads, and its pool. */
export function operands(
  fn: string,
  outputs: Numbers,
  inputs: Numbers,
  ctx?: Nullable<BN_CTX>,
): Checks {
  const checks = check(fn);
  // The general checks take longer than a short call, so they run only to name the culprit.
  let isSound = ctx == null || (ctx instanceof BN_CTX && !ctx.isFreed);
  for (const name in outputs) isSound &&= isLive(outputs[name]) && !outputs[name].isStatic;
  for (const name in inputs) isSound &&= isLive(inputs[name]);
  if (isSound) return checks;
  if (ctx != null) checks.live(BN_CTX, { ctx });
  return checks.writable(BIGNUM, outputs).live(BIGNUM, inputs);
}

// Even `operands` takes many times as long as the shortest calls, which check one argument at a time.

/** Checks and returns the number `a` that a call reads. */
export function operand(fn: string, a: BIGNUM): BIGNUM {
  if (!isLive(a)) check(fn).live(BIGNUM, { a });
  return a;
}

/** Checks and returns the number that a call writes. */
export function output(fn: string, r: BIGNUM, name = 'r'): BIGNUM {
  if (!isLive(r) || r.isStatic) check(fn).writable(BIGNUM, { [name]: r });
  return r;
}

/** Checks and returns the integer `n`. */
export function integer(fn: string, n: number): number {
  if (!Number.isSafeInteger(n)) check(fn).int({ n });
  return n;
}

/**
 * For the functions that OpenSSL has in variable time only, and that it keeps from flagged numbers.
 */
export function refuseConstantTime(inputs: Numbers): void {
  const name = Object.keys(inputs).find((key) => inputs[key].isConstantTime);
  if (name) fail(ERR_LIB_BN, ERR_R_SHOULD_NOT_HAVE_BEEN_CALLED, `${name} has BN_FLG_CONSTTIME`);
}

/** For the functions whose result OpenSSL does not let be the modulus. */
export function refuseAlias(r: BIGNUM, m: BIGNUM): void {
  if (r === m) fail(ERR_LIB_BN, ERR_R_PASSED_INVALID_ARGUMENT, 'r and m are the same object');
}

const isSmallWord = (w: unknown): boolean => Number.isSafeInteger(w) && (w as number) >= 0;

const isWord = (w: unknown): boolean =>
  (typeof w === 'bigint' || Number.isInteger(w)) &&
  (w as BN_ULONG) >= -(2 ** 63) &&
  (w as BN_ULONG) < 2 ** 64;

export function checkWord(fn: string, arg: Record<string, BN_ULONG>): void {
  check(fn).that('an integer of at most 64 bits', isWord, arg);
}

/** Checks the one word in `arg`, and returns its value. */
export function wordOf(fn: string, arg: Record<string, BN_ULONG>): bigint {
  for (const name in arg) if (isSmallWord(arg[name])) return BigInt(arg[name]);
  checkWord(fn, arg);
  return BigInt.asUintN(WORD_BITS, BigInt(Object.values(arg)[0]));
}

/** A word as a function returns it. */
export const wordResult = (value: bigint): number =>
  value > Number.MAX_SAFE_INTEGER ? -1 : Number(value);

/** How many words OpenSSL would hold `a` in. Some of its return values depend on that. */
export const wordCount = (a: BIGNUM): number => Math.ceil(a.bitLength / WORD_BITS);
