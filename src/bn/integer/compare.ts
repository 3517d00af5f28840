// Questions about numbers. A number held as bytes is read whole, and never becomes a bigint.
import { check } from '../../runtime/arguments.js';
import { fromBigInt } from '../../runtime/bytes.js';
import { sameNumber } from '../../runtime/constant-time.js';
import type { Flag, Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import { type BN_ULONG, operand, operands, wordCount, wordOf } from '../operands.js';

export const hasMagnitude = (a: BIGNUM, magnitude: bigint): boolean =>
  a.isPublic
    ? a.valueVarTime() === (a.isNegative ? -magnitude : magnitude)
    : sameNumber(a.bytes, fromBigInt(magnitude));

/** Returns -1, 0 or 1 as `a` is below, equal to or above `b`. Null sorts after every number. */
export function BN_cmp(a: Nullable<BIGNUM>, b: Nullable<BIGNUM>): number {
  if (a && b) operands('BN_cmp', {}, { a, b });
  else check('BN_cmp').optional.live(BIGNUM, { a, b });
  return a && b ? a.compare(b) : Number(!a) - Number(!b);
}

/**
 * Compares the magnitudes of `a` and `b`. Test the result's sign: as in OpenSSL, numbers of unequal
 * lengths give the difference of their lengths in 64-bit words, unless one has `BN_FLG_CONSTTIME`.
 */
export function BN_ucmp(a: BIGNUM, b: BIGNUM): number {
  operands('BN_ucmp', {}, { a, b });
  const order = a.compareMagnitude(b);
  return a.isConstantTime || b.isConstantTime ? order : wordCount(a) - wordCount(b) || order;
}

/** Returns 1 if `a` is 0, and otherwise 0. */
export function BN_is_zero(a: BIGNUM): number {
  return operand('BN_is_zero', a).isZero ? 1 : 0;
}

/** Returns 1 if `a` is 1, and otherwise 0. */
export function BN_is_one(a: BIGNUM): number {
  operand('BN_is_one', a);
  return Number(!a.isNegative && hasMagnitude(a, 1n));
}

/** Returns 1 if `a` is `w`, and otherwise 0. */
export function BN_is_word(a: BIGNUM, w: BN_ULONG): number {
  operand('BN_is_word', a);
  return Number(hasMagnitude(a, wordOf('BN_is_word', { w })) && !a.isNegative);
}

/** Returns 1 if `a` is `w` or `-w`, and otherwise 0. */
export function BN_abs_is_word(a: BIGNUM, w: BN_ULONG): number {
  operand('BN_abs_is_word', a);
  return Number(hasMagnitude(a, wordOf('BN_abs_is_word', { w })));
}

/** Returns 1 if `a` is odd, and otherwise 0. */
export function BN_is_odd(a: BIGNUM): number {
  return operand('BN_is_odd', a).bit(0);
}

/** Returns 1 if `a` is below 0, and otherwise 0. */
export function BN_is_negative(a: BIGNUM): number {
  return operand('BN_is_negative', a).isNegative ? 1 : 0;
}

/** Makes `b` negative if `n` is true, and otherwise positive. Zero stays zero. */
export function BN_set_negative(b: BIGNUM, n: Flag): void {
  operands('BN_set_negative', { b }, {}).flag({ n });
  b.setNegative(Boolean(n));
}
