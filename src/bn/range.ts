// Where a stranger's number lies. It may be longer than the engine's longest bigint, which is 2^20
// bits in JavaScriptCore, so it is judged by its bytes.
import { absoluteSum } from '../kernel/index.js';
import { compare } from '../runtime/constant-time.js';
import type { BIGNUM } from './bignum.js';

export const isPositive = (n: BIGNUM): boolean => !n.isNegative && !n.isZero;

export const isAboveOne = (n: BIGNUM): boolean => !n.isNegative && n.bitLength > 1;

/** Whether 1 < n < limit. */
export const isAboveOneAndBelow = (n: BIGNUM, limit: BIGNUM): boolean =>
  isAboveOne(n) && n.compare(limit) < 0;

/** Whether n < limit - 1, for an n that is not negative. */
export function isBelowPredecessor(n: BIGNUM, limit: BIGNUM): boolean {
  const successor = new Uint8Array(n.bytes.length + 1);
  absoluteSum(successor, n.bytes, Uint8Array.of(1), 1);
  return !limit.isNegative && compare(successor, limit.bytes) < 0;
}
