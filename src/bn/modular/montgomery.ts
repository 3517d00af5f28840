// Montgomery form as a 64-bit OpenSSL has it: R is 2^64 to the number of words in the modulus. The
// kernel has a radix of its own, so here R is a factor like any other, and the form gains no speed.
import { check } from '../../runtime/arguments.js';
import { fail, giveUp, succeeds } from '../../runtime/error-queue.js';
import { free } from '../../runtime/lifetime.js';
import { BN_R_NO_INVERSE } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import type { BN_CTX } from '../context.js';
import { invert } from './divisors.js';
import { doubling, PRODUCT } from './arithmetic.js';
import { BN_MONT_CTX } from './mont-ctx.js';
import { operands, WORD_BITS, wordCount } from '../operands.js';
import { modular } from './residues.js';

function factorsOf(mont: BN_MONT_CTX): [radix: BIGNUM, inverse: BIGNUM] {
  if (!mont.factors) {
    const m = mont.modulus;
    const radix = BIGNUM.fromValue(1n);
    modular(radix, m, [radix], doubling(WORD_BITS * wordCount(m), m), mont);
    mont.factors = [radix, invert(new BIGNUM(), radix, m)];
  }
  return mont.factors;
}

/** Sets `r` to the product of `inputs` and R^exponent. Magnitude and sign are multiplied apart. */
function scale(r: BIGNUM, inputs: BIGNUM[], exponent: 1 | -1, mont: BN_MONT_CTX): void {
  const m = mont.modulus;
  if (m.bitLength <= 1) return void r.setValue(0n);
  const result = factorsOf(mont)[exponent > 0 ? 0 : 1].clone();
  for (const input of inputs) {
    const magnitude = input.clone().setNegative(false);
    modular(result, m, [result, magnitude], PRODUCT, mont);
    magnitude.release();
  }
  r.set(result.setNegative(inputs.filter((input) => input.isNegative).length === 1));
  result.release();
}

/** Makes an empty context, for {@link BN_MONT_CTX_set}. */
export function BN_MONT_CTX_new(): BN_MONT_CTX {
  return new BN_MONT_CTX();
}

/** Wipes and frees `mont`. Null is ignored. */
export function BN_MONT_CTX_free(mont: Nullable<BN_MONT_CTX>): void {
  free('BN_MONT_CTX_free', BN_MONT_CTX, { mont });
}

/**
 * Sets up `mont` for a copy of `|m|`, which is a secret if `m` has `BN_FLG_CONSTTIME`.
 *
 * @returns 1, or 0 if `m` is even. No error is queued for 0.
 */
export function BN_MONT_CTX_set(mont: BN_MONT_CTX, m: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_MONT_CTX_set', {}, { m }, ctx).live(BN_MONT_CTX, { mont });
  return succeeds(() => {
    if (m.isZero) giveUp();
    if (!m.isOdd) fail(ERR_LIB_BN, BN_R_NO_INVERSE, 'the modulus is even');
    mont.set(m);
  });
}

/** Sets up `to` for the modulus of `from`, and returns `to`. */
export function BN_MONT_CTX_copy(to: BN_MONT_CTX, from: BN_MONT_CTX): BN_MONT_CTX {
  check('BN_MONT_CTX_copy').live(BN_MONT_CTX, { to, from });
  return to.set(from.modulus);
}

/**
 * Sets `r` to `a * b / R` modulo the context's modulus, where R is 2^64 to the number of 64-bit
 * words in the modulus. It is no faster than {@link BN_mod_mul}, and is variable time where that
 * is.
 *
 * @returns 1, or 0 with no error queued if `a` and `b` together have over twice the modulus's
 * words.
 */
export function BN_mod_mul_montgomery(
  r: BIGNUM,
  a: BIGNUM,
  b: BIGNUM,
  mont: BN_MONT_CTX,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_mul_montgomery', { r }, { a, b }, ctx).live(BN_MONT_CTX, { mont });
  if (wordCount(a) + wordCount(b) > 2 * wordCount(mont.modulus)) return 0;
  return succeeds(() => scale(r, [a, b], -1, mont));
}

/**
 * Sets `r` to `a * R` modulo the context's modulus: see {@link BN_mod_mul_montgomery}.
 *
 * @returns 1, or 0 with no error queued if `a` has more words than the modulus.
 */
export function BN_to_montgomery(
  r: BIGNUM,
  a: BIGNUM,
  mont: BN_MONT_CTX,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_to_montgomery', { r }, { a }, ctx).live(BN_MONT_CTX, { mont });
  if (wordCount(a) > wordCount(mont.modulus)) return 0;
  return succeeds(() => scale(r, [a], 1, mont));
}

/**
 * Sets `r` to `a / R` modulo the context's modulus, and returns 1: see
 * {@link BN_mod_mul_montgomery}.
 */
export function BN_from_montgomery(
  r: BIGNUM,
  a: BIGNUM,
  mont: BN_MONT_CTX,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_from_montgomery', { r }, { a }, ctx).live(BN_MONT_CTX, { mont });
  return succeeds(() => scale(r, [a], -1, mont));
}
