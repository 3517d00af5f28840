// Arithmetic on the integers: in bigint, or in the kernel where an operand is a secret.
import { absoluteSum, times, wrappedDifference } from '../../kernel/index.js';
import { check } from '../../runtime/arguments.js';
import { fail, succeeds } from '../../runtime/error-queue.js';
import { BN_R_ARG2_LT_ARG3 } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIGNUM, limitBits } from '../bignum.js';
import type { BN_CTX } from '../context.js';
import { abs } from './bigint.js';
import { addsAsBytes, setComputed, signOf } from './on-bytes.js';
import { operands, refuseConstantTime, WORD_BITS, wordCount } from '../operands.js';
import { refuseZero, remainder } from '../modular/residues.js';

/** The most that the widths of a product's factors may multiply to in the kernel. */
const MAX_KERNEL_PRODUCT = 2 ** 32;

/** Sets `r` to `a + sign * b`. */
export function sum(r: BIGNUM, a: BIGNUM, b: BIGNUM, sign: 1 | -1): BIGNUM {
  if (!addsAsBytes(a, b)) {
    const x = a.valueVarTime();
    return r.setValue(sign > 0 ? x + b.valueVarTime() : x - b.valueVarTime(), a, b);
  }
  // a + sign * b is a's sign times |a| +- |b|.
  const outer = signOf(a);
  const bound = Math.max(a.width, b.width) + 1;
  const magnitude = r.room(bound);
  const inner = absoluteSum(magnitude, a.bytes, b.bytes, outer * sign * signOf(b)) | 1;
  return setComputed(r, magnitude, bound, a, b).setNegative(outer !== inner);
}

/** Sets `r` to `a * b`. */
export function product(r: BIGNUM, a: BIGNUM, b: BIGNUM): BIGNUM {
  if ((a.isSecret || b.isSecret) && a.width * b.width <= MAX_KERNEL_PRODUCT) {
    const negative = a.isNegative !== b.isNegative;
    const bound = a.width + b.width;
    return setComputed(r, times(r.room(bound), a.bytes, b.bytes), bound, a, b).setNegative(
      negative,
    );
  }
  limitBits(a.bitLength + b.bitLength - 1);
  return r.setValue(a.valueVarTime() * b.valueVarTime(), a, b);
}

/** Sets `dv` to `a / d` and `rem` to the remainder, where they are not null. */
export function divide(dv: Nullable<BIGNUM>, rem: Nullable<BIGNUM>, a: BIGNUM, d: BIGNUM): void {
  refuseZero(d);
  if (dv) {
    const [dividend, divisor] = [a.valueVarTime(), d.valueVarTime()];
    const quotient = dividend / divisor;
    dv.setValue(quotient, a, d);
    rem?.setValue(dividend - quotient * divisor, a, d);
  } else if (rem) {
    remainder(rem, a, d);
  }
}

/**
 * Sets `r` to `a + b`. Variable time, unless an operand has `BN_FLG_CONSTTIME` or was computed from
 * a number that has. Then only widths and signs show; but a result that is over 128 bits shorter
 * than its operands allow has its width cut, which shows too.
 *
 * @returns 1, or 0 if the result is too long.
 */
export function BN_add(r: BIGNUM, a: BIGNUM, b: BIGNUM): number {
  operands('BN_add', { r }, { a, b });
  return succeeds(() => sum(r, a, b, 1));
}

/** Sets `r` to `a - b`. Timing and return values are those of {@link BN_add}. */
export function BN_sub(r: BIGNUM, a: BIGNUM, b: BIGNUM): number {
  operands('BN_sub', { r }, { a, b });
  return succeeds(() => sum(r, a, b, -1));
}

/** Sets `r` to `|a| + |b|`. Timing and return values are those of {@link BN_add}. */
export function BN_uadd(r: BIGNUM, a: BIGNUM, b: BIGNUM): number {
  operands('BN_uadd', { r }, { a, b });
  return succeeds(() => sum(r, a, b, a.isNegative === b.isNegative ? 1 : -1).setNegative(false));
}

/**
 * Sets `r` to `|a| - |b|`, where `|a|` must not be the smaller, with the timing of {@link BN_add}.
 * As in OpenSSL, if it is smaller but has as many 64-bit words, the difference wraps around.
 *
 * @returns 1, or 0 if `a` has fewer words than `b`.
 */
export function BN_usub(r: BIGNUM, a: BIGNUM, b: BIGNUM): number {
  operands('BN_usub', { r }, { a, b });
  return succeeds(() => {
    const words = wordCount(a);
    if (words < wordCount(b)) fail(ERR_LIB_BN, BN_R_ARG2_LT_ARG3, 'a is shorter than b');
    const width = WORD_BITS * words;
    if (a.isSecret || b.isSecret) {
      r.setResult(wrappedDifference(r.room(width), a.bytes, b.bytes), width, a, b);
    } else {
      const difference = abs(a.valueVarTime()) - abs(b.valueVarTime());
      r.setValue(difference < 0n ? BigInt.asUintN(width, difference) : difference, a, b);
    }
  });
}

/**
 * Sets `r` to `a * b`. Timing and return values are those of {@link BN_add}, but a product whose
 * widths multiply to more than 65536 squared is always variable time.
 */
export function BN_mul(r: BIGNUM, a: BIGNUM, b: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_mul', { r }, { a, b }, ctx);
  return succeeds(() => product(r, a, b));
}

/** Sets `r` to `a * a`, as {@link BN_mul} does. */
export function BN_sqr(r: BIGNUM, a: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_sqr', { r }, { a }, ctx);
  return succeeds(() => product(r, a, a));
}

/**
 * Sets `dv` to `a / d`, rounded toward 0, and `rem` to the remainder, which has the sign of `a`.
 * Either may be null. Variable time, except that without `dv` it is {@link BN_mod}.
 *
 * @returns 1, or 0 if `d` is 0.
 */
export function BN_div(
  dv: Nullable<BIGNUM>,
  rem: Nullable<BIGNUM>,
  a: BIGNUM,
  d: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_div', {}, { a, d }, ctx);
  check('BN_div').optional.writable(BIGNUM, { dv, rem });
  return succeeds(() => divide(dv, rem, a, d));
}

/** log2 of the magnitude of a number other than 0, from its leading bits and so hardly too high. */
function log2(a: BIGNUM): number {
  const dropped = Math.max(0, a.bitLength - 53);
  return dropped + Math.log2(Number(abs(a.valueVarTime()) >> BigInt(dropped)));
}

/**
 * Sets `r` to `a` to the power `|p|`. Variable time.
 *
 * @returns 1, or 0 if the result would be too long, or `a` or `p` has `BN_FLG_CONSTTIME`.
 */
export function BN_exp(r: BIGNUM, a: BIGNUM, p: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_exp', { r }, { a, p }, ctx);
  return succeeds(() => {
    refuseConstantTime({ a, p });
    let exponent = abs(p.valueVarTime());
    if (a.bitLength > 1) limitBits(Number(exponent) * log2(a));
    // The powers of -1, 0 and 1 repeat, however large the exponent.
    else if (exponent > 2n) exponent = 2n - (exponent & 1n);
    r.setValue(a.valueVarTime() ** exponent, a, p);
  });
}
