// Sums, products and shifts modulo a number.
import { add, multiply, reduce, subtract } from '../../kernel/index.js';
import { wipe } from '../../runtime/bytes.js';
import { fail, succeeds } from '../../runtime/error-queue.js';
import { BN_R_INPUT_NOT_REDUCED } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import type { BN_CTX } from '../context.js';
import { abs, powerMod } from '../integer/bigint.js';
import { operands, refuseAlias } from '../operands.js';
import { modularPower } from './power.js';
import { modular, type Operation, remainder } from './residues.js';

const RESIDUE: Operation = { secret: reduce, public: (a) => a, factors: [1, 0] };
const SUM: Operation = { secret: add, public: (a, b) => a + b, factors: [1, 1] };
const DIFFERENCE: Operation = { secret: subtract, public: (a, b) => a - b, factors: [1, -1] };
export const PRODUCT: Operation = { secret: multiply, public: (a, b) => a * b };

/** Multiplication by 2^n, whose cost grows only with the length of n. */
export const doubling = (n: number, m: BIGNUM): Operation => ({
  secret(modulus, a) {
    const factor = modularPower(modulus, Uint8Array.of(2), BIGNUM.fromValue(BigInt(n)), 'exponent');
    const result = multiply(modulus, a, factor);
    wipe(factor);
    return result;
  },
  public: (a) =>
    n <= 4 * m.bitLength ? a << BigInt(n) : a * powerMod(2n, BigInt(n), abs(m.valueVarTime())),
  factors: n <= 30 ? [1 << n, 0] : undefined,
});

function apart(r: BIGNUM, m: BIGNUM, inputs: BIGNUM[], operation: Operation): number {
  return succeeds(() => {
    refuseAlias(r, m);
    modular(r, m, inputs, operation);
  });
}

/**
 * Sets `rem` to the remainder of `a / m`, which has the sign of `a`: see {@link BN_nnmod} for one
 * that is never negative, and for the timing.
 *
 * @returns 1, or 0 if `m` is 0.
 */
export function BN_mod(rem: BIGNUM, a: BIGNUM, m: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_mod', { rem }, { a, m }, ctx);
  return succeeds(() => remainder(rem, a, m));
}

/**
 * Sets `r` to `a` modulo `m`, from 0 to `|m| - 1`.
 *
 * Variable time, unless `m` is odd with 2 to 32768 bits, and an operand has `BN_FLG_CONSTTIME` or
 * was computed from a number that has. Then only widths, signs and the length of `m` show.
 *
 * @returns 1, or 0 if `m` is 0 or is the same object as `r`.
 */
export function BN_nnmod(r: BIGNUM, a: BIGNUM, m: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_nnmod', { r }, { a, m }, ctx);
  return apart(r, m, [a], RESIDUE);
}

/** Sets `r` to `a + b` modulo `m`. Timing and return values are those of {@link BN_nnmod}. */
export function BN_mod_add(
  r: BIGNUM,
  a: BIGNUM,
  b: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_add', { r }, { a, b, m }, ctx);
  return apart(r, m, [a, b], SUM);
}

/**
 * As {@link BN_mod_add}, and `r` may be `m`. C needs `a` and `b` reduced; here they need not be.
 */
export function BN_mod_add_quick(r: BIGNUM, a: BIGNUM, b: BIGNUM, m: BIGNUM): number {
  operands('BN_mod_add_quick', { r }, { a, b, m });
  return succeeds(() => modular(r, m, [a, b], SUM));
}

/** Sets `r` to `a - b` modulo `m`. Timing and return values are those of {@link BN_nnmod}. */
export function BN_mod_sub(
  r: BIGNUM,
  a: BIGNUM,
  b: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_sub', { r }, { a, b, m }, ctx);
  return apart(r, m, [a, b], DIFFERENCE);
}

/** The same as {@link BN_mod_sub}. C needs `a` and `b` reduced; here they need not be. */
export function BN_mod_sub_quick(r: BIGNUM, a: BIGNUM, b: BIGNUM, m: BIGNUM): number {
  operands('BN_mod_sub_quick', { r }, { a, b, m });
  return apart(r, m, [a, b], DIFFERENCE);
}

/** Sets `r` to `a * b` modulo `m`. Timing and return values are those of {@link BN_nnmod}. */
export function BN_mod_mul(
  r: BIGNUM,
  a: BIGNUM,
  b: BIGNUM,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_mul', { r }, { a, b, m }, ctx);
  return apart(r, m, [a, b], PRODUCT);
}

/**
 * Sets `r` to `a * a` modulo `m`, with the timing of {@link BN_nnmod}. Returns 1, or 0 if `m` is 0.
 */
export function BN_mod_sqr(r: BIGNUM, a: BIGNUM, m: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_mod_sqr', { r }, { a, m }, ctx);
  return succeeds(() => modular(r, m, [a, a], PRODUCT));
}

/** Sets `r` to `2 * a` modulo `m`. Timing and return values are those of {@link BN_nnmod}. */
export function BN_mod_lshift1(r: BIGNUM, a: BIGNUM, m: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_mod_lshift1', { r }, { a, m }, ctx);
  return apart(r, m, [a, a], SUM);
}

/** As {@link BN_mod_lshift1}, and `r` may be `m`. C needs `a` reduced; here it need not be. */
export function BN_mod_lshift1_quick(r: BIGNUM, a: BIGNUM, m: BIGNUM): number {
  operands('BN_mod_lshift1_quick', { r }, { a, m });
  return succeeds(() => modular(r, m, [a, a], SUM));
}

/**
 * Sets `r` to `a * 2^n` modulo `m`. A negative `n` counts as 0. Timing and return values are those
 * of {@link BN_nnmod}, and `n` is public.
 */
export function BN_mod_lshift(
  r: BIGNUM,
  a: BIGNUM,
  n: number,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_lshift', { r }, { a, m }, ctx).int({ n });
  return apart(r, m, [a], doubling(Math.max(0, n), m));
}

/**
 * As {@link BN_mod_lshift}, for an `a` from 0 to `m - 1`. Unless `n` is positive, it only copies
 * `a`.
 *
 * @returns 1, or 0 if `a` has more bits than `m`.
 */
export function BN_mod_lshift_quick(r: BIGNUM, a: BIGNUM, n: number, m: BIGNUM): number {
  operands('BN_mod_lshift_quick', { r }, { a, m }).int({ n });
  return succeeds(() => {
    if (n <= 0) return r.set(a);
    if (a.bitLength > m.bitLength) fail(ERR_LIB_BN, BN_R_INPUT_NOT_REDUCED, 'a is longer than m');
    return modular(r, m, [a], doubling(n, m));
  });
}
