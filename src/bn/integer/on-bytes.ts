// When arithmetic is done on bytes, and what width its result gets.
import { bitLength } from '../../runtime/constant-time.js';
import type { BIGNUM } from '../bignum.js';
import { WORD_BITS } from '../operands.js';
import { fitsBits } from './magnitude.js';

/** A random number falls this many bits short of its width with probability 2^-128. */
const MAX_SLACK = 128;

/**
 * Sets `r` to a result whose `bound` in bits follows from the widths of its operands. Such bounds
 * only grow, so one that is far above the true length is lowered to whole words, as OpenSSL lowers
 * all.
 */
export function setComputed(
  r: BIGNUM,
  bytes: Uint8Array,
  bound: number,
  a?: BIGNUM,
  b?: BIGNUM,
): BIGNUM {
  const isShort = bound > MAX_SLACK && fitsBits(bytes, bound - MAX_SLACK - 1);
  const width = isShort ? WORD_BITS * Math.ceil(bitLength(bytes) / WORD_BITS) : bound;
  return r.setResult(bytes, width, a, b);
}

/**
 * Whether a sum is made on bytes: for a secret, or for bytes that have only just been read, which may
 * never repay a conversion. Numbers that are used again are faster as bigints.
 */
export const addsAsBytes = (a: BIGNUM, b: BIGNUM): boolean =>
  a.isSecret || b.isSecret || (!a.isPublic && !b.isPublic && (a.isFirstUse() || b.isFirstUse()));

export const signOf = (a: BIGNUM): number => 1 - 2 * Number(a.isNegative);
