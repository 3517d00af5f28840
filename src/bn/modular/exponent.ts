// Modular exponentiation. As in OpenSSL, the signs of the exponent and of the modulus are ignored.
import { fail, giveUp, succeeds } from '../../runtime/error-queue.js';
import { BN_R_CALLED_WITH_EVEN_MODULUS } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import type { BN_CTX } from '../context.js';
import { operands, refuseAlias, refuseConstantTime, wordOf, type BN_ULONG } from '../operands.js';
import { PRODUCT } from './arithmetic.js';
import { BN_MONT_CTX } from './mont-ctx.js';
import { exponentiate } from './power.js';
import { modular, remainder } from './residues.js';

type Mont = Nullable<BN_MONT_CTX>;

function refuseEven(m: BIGNUM): void {
  if (!m.isOdd) fail(ERR_LIB_BN, BN_R_CALLED_WITH_EVEN_MODULUS);
}

/** OpenSSL finds that a context was never set only when it comes to multiply, and queues nothing. */
function refuseUnset(mont: Mont, isTrivial: () => boolean): void {
  if (mont?.modulus.isZero && !isTrivial()) giveUp();
}

function onOddModulus(
  fn: string,
  r: BIGNUM,
  { a, p, m }: Record<'a' | 'p' | 'm', BIGNUM>,
  ctx: Nullable<BN_CTX>,
  mont: Mont,
): number {
  operands(fn, { r }, { a, p, m }, ctx).optional.live(BN_MONT_CTX, { mont });
  return succeeds(() => {
    refuseEven(m);
    refuseUnset(mont, () => p.isZero);
    exponentiate(r, a, p, m, mont);
  });
}

/**
 * Sets `r` to `a` to the power `|p|`, modulo `|m|`.
 *
 * For an odd `m` of up to 32768 bits it is constant time, with or without `BN_FLG_CONSTTIME`, and
 * runs for the width of `p`. The modulus counts as public unless it has that flag. For any other
 * `m` it is variable time.
 *
 * @returns 1, or 0 if `m` is even while an operand has `BN_FLG_CONSTTIME`. If `m` is 0 and `p` is
 * not, 0 with no error queued.
 */
export function BN_mod_exp(
  r: BIGNUM,
  a: BIGNUM,
  p: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_exp', { r }, { a, p, m }, ctx);
  return succeeds(() => {
    if (!m.isOdd) refuseConstantTime({ a, p, m });
    if (m.isZero && !p.isZero) giveUp();
    exponentiate(r, a, p, m);
  });
}

/**
 * As {@link BN_mod_exp}, for an odd modulus only.
 *
 * @param mont Null, or a context for `m`, which saves setting up a secret modulus on every call.
 * @returns 1, or 0 if `m` is even or `mont` was never set.
 */
export function BN_mod_exp_mont(
  r: BIGNUM,
  a: BIGNUM,
  p: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
  mont?: Nullable<BN_MONT_CTX>,
): number {
  return onOddModulus('BN_mod_exp_mont', r, { a, p, m }, ctx, mont);
}

/** The same as {@link BN_mod_exp_mont}, and so variable time for a modulus of over 32768 bits. */
export function BN_mod_exp_mont_consttime(
  r: BIGNUM,
  a: BIGNUM,
  p: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
  mont?: Nullable<BN_MONT_CTX>,
): number {
  return onOddModulus('BN_mod_exp_mont_consttime', r, { a, p, m }, ctx, mont);
}

/**
 * Two calls of {@link BN_mod_exp_mont_consttime}, in order. The second is made even if the first fails.
 *
 * @returns 1, or 0 if either modulus is even.
 */
export function BN_mod_exp_mont_consttime_x2(
  r1: BIGNUM,
  a1: BIGNUM,
  p1: BIGNUM,
  m1: BIGNUM,
  mont1: Nullable<BN_MONT_CTX>,
  r2: BIGNUM,
  a2: BIGNUM,
  p2: BIGNUM,
  m2: BIGNUM,
  mont2?: Nullable<BN_MONT_CTX>,
  ctx?: Nullable<BN_CTX>,
): number {
  const fn = 'BN_mod_exp_mont_consttime_x2';
  operands(fn, { r1, r2 }, { a1, p1, m1, a2, p2, m2 }, ctx).optional.live(BN_MONT_CTX, {
    mont1,
    mont2,
  });
  const first = onOddModulus(fn, r1, { a: a1, p: p1, m: m1 }, ctx, mont1);
  return first & onOddModulus(fn, r2, { a: a2, p: p2, m: m2 }, ctx, mont2);
}

/**
 * As {@link BN_mod_exp_mont}, for a base that is a public word.
 *
 * @returns 1, or 0 if `m` is even, or `p` or `m` has `BN_FLG_CONSTTIME`.
 */
export function BN_mod_exp_mont_word(
  r: BIGNUM,
  a: BN_ULONG,
  p: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
  mont?: Nullable<BN_MONT_CTX>,
): number {
  operands('BN_mod_exp_mont_word', { r }, { p, m }, ctx).optional.live(BN_MONT_CTX, { mont });
  const base = BIGNUM.fromValue(wordOf('BN_mod_exp_mont_word', { a }));
  return succeeds(() => {
    refuseConstantTime({ p, m });
    refuseEven(m);
    refuseUnset(mont, () => p.isZero || base.valueVarTime() % m.valueVarTime() <= 1n);
    exponentiate(r, base, p, m, mont);
  });
}

/**
 * As {@link BN_mod_exp}, and as fast.
 *
 * @returns 1, or 0 if `m` is 0 or is the same object as `r`, or an operand has `BN_FLG_CONSTTIME`.
 */
export function BN_mod_exp_simple(
  r: BIGNUM,
  a: BIGNUM,
  p: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_exp_simple', { r }, { a, p, m }, ctx);
  return succeeds(() => {
    refuseConstantTime({ a, p, m });
    refuseAlias(r, m);
    exponentiate(r, a, p, m);
  });
}

/**
 * As {@link BN_mod_exp}, and as fast.
 *
 * @returns 1, or 0 if an operand has `BN_FLG_CONSTTIME`. If `m` is 0 and `p` is not, 0 with no error
 * queued.
 */
export function BN_mod_exp_recp(
  r: BIGNUM,
  a: BIGNUM,
  p: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_exp_recp', { r }, { a, p, m }, ctx);
  return succeeds(() => {
    refuseConstantTime({ a, p, m });
    if (m.isZero && !p.isZero) giveUp();
    exponentiate(r, a, p, m);
  });
}

/**
 * Sets `r` to the remainder of `a1^|p1| * a2^|p2|` by an odd `m`, which is negative if that product
 * is. As in OpenSSL, two zero exponents give 1 whatever the modulus, and otherwise a base that is a
 * multiple of `m` gives 0 whatever its exponent. The timing tells those cases apart, and is
 * otherwise that of {@link BN_mod_exp} and {@link BN_mod_mul}.
 *
 * @returns 1, or 0 if `m` is even.
 */
export function BN_mod_exp2_mont(
  r: BIGNUM,
  a1: BIGNUM,
  p1: BIGNUM,
  a2: BIGNUM,
  p2: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
  mont?: Nullable<BN_MONT_CTX>,
): number {
  operands('BN_mod_exp2_mont', { r }, { a1, p1, a2, p2, m }, ctx).optional.live(BN_MONT_CTX, {
    mont,
  });
  return succeeds(() => {
    refuseEven(m);
    if (p1.isZero && p2.isZero) return void r.setValue(1n);
    refuseUnset(mont, () => [a1, a2].some((a) => remainder(new BIGNUM(), a, m).isZero));
    const negative = (a1.isNegative && p1.isOdd) !== (a2.isNegative && p2.isOdd);
    const magnitudeOf = (a: BIGNUM, p: BIGNUM): BIGNUM => {
      const base = remainder(new BIGNUM(), a, m).setNegative(false);
      return base.isZero ? base : exponentiate(base, base, p, m, mont);
    };
    const factors = [magnitudeOf(a1, p1), magnitudeOf(a2, p2)];
    modular(r, m, factors, PRODUCT, mont).setNegative(negative);
    for (const factor of factors) factor.release();
  });
}
