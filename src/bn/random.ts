// Random numbers. They are born as bytes, with the width that was asked for.
import { bytesFor, wipe } from '../runtime/bytes.js';
import { bitLength, compare } from '../runtime/constant-time.js';
import { fail, succeeds } from '../runtime/error-queue.js';
import { randomBytes } from '../runtime/platform.js';
import { BN_R_BITS_TOO_SMALL, BN_R_INVALID_RANGE } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../runtime/reasons/common.js';
import { limitStrength } from '../runtime/strength.js';
import type { Flag, Nullable } from '../runtime/ref.js';
import { type BIGNUM, limitBits } from './bignum.js';
import type { BN_CTX } from './context.js';
import { operands } from './operands.js';

/** For {@link BN_rand}: the top bit is random too. */
export const BN_RAND_TOP_ANY = -1;
/** For {@link BN_rand}: the top bit is set. */
export const BN_RAND_TOP_ONE = 0;
/** For {@link BN_rand}: the top two bits are set, so that a product of two has twice the length. */
export const BN_RAND_TOP_TWO = 1;
/** For {@link BN_rand}: the number may be even. */
export const BN_RAND_BOTTOM_ANY = 0;
/** For {@link BN_rand}: the number is odd. */
export const BN_RAND_BOTTOM_ODD = 1;

/** A uniform number below 2^bits, in `bytesFor(bits)` bytes. */
export function randomBits(bits: number): Uint8Array {
  const bytes = randomBytes(bytesFor(bits));
  if (bits > 0) bytes[0] &= 0xff >> (-bits & 7);
  return bytes;
}

/**
 * A uniform number in [min, limit), in as many bytes as the limit's true length. The timing tells
 * of the rejected candidates only. An empty range fails with `BN_R_INVALID_RANGE`.
 */
export function randomBelow(
  limit: Uint8Array,
  min: 0 | 1 | 2 = 0,
  source = randomBits,
): Uint8Array {
  const lowest = Uint8Array.of(min);
  if (compare(limit, lowest) <= 0) fail(ERR_LIB_BN, BN_R_INVALID_RANGE, 'the range is empty');
  const bits = bitLength(limit);
  for (;;) {
    const candidate = source(bits);
    // An order of -1 has its sign bit set, and 0 and 1 have not.
    if ((compare(candidate, limit) & ~compare(candidate, lowest)) < 0) return candidate;
    wipe(candidate);
  }
}

function draw(
  fn: string,
  rnd: BIGNUM,
  bits: number,
  top: number,
  bottom: Flag,
  strength = 0,
  ctx?: Nullable<BN_CTX>,
): number {
  operands(fn, { rnd }, {}, ctx).int({ bits, top, strength }).flag({ bottom });
  return succeeds(() => {
    const topBits = Math.sign(top) + 1;
    const needed = Math.max(topBits, Number(Boolean(bottom) || top < BN_RAND_TOP_ANY));
    if (bits < needed) fail(ERR_LIB_BN, BN_R_BITS_TOO_SMALL, `the minimum is ${needed}`);
    limitBits(bits);
    if (bits > 0) limitStrength(strength);
    const bytes = randomBits(bits);
    for (let n = bits - topBits; n < bits; n++) bytes[bytes.length - 1 - (n >> 3)] |= 1 << (n & 7);
    if (bottom) bytes[bytes.length - 1] |= 1;
    rnd.setBytes(bytes, bits);
  });
}

function drawBelow(
  fn: string,
  rnd: BIGNUM,
  range: BIGNUM,
  strength = 0,
  ctx?: Nullable<BN_CTX>,
): number {
  operands(fn, { rnd }, { range }, ctx).int({ strength });
  return succeeds(() => {
    if (range.isNegative) fail(ERR_LIB_BN, BN_R_INVALID_RANGE, 'the range is negative');
    if (range.bitLength > 1) limitStrength(strength);
    rnd.setBytes(randomBelow(range.bytes), range.bitLength);
  });
}

/**
 * Sets `rnd` to `bits` bits from `crypto.getRandomValues`.
 *
 * @param top One of `BN_RAND_TOP_*`. Beware that 0 sets the top bit.
 * @param bottom One of `BN_RAND_BOTTOM_*`.
 * @returns 1, or 0 if `bits` is too few for the bits to be set, or above 2^24.
 */
export function BN_rand(rnd: BIGNUM, bits: number, top: number, bottom: Flag): number {
  return draw('BN_rand', rnd, bits, top, bottom);
}

/** The same as {@link BN_rand}. */
export function BN_priv_rand(rnd: BIGNUM, bits: number, top: number, bottom: Flag): number {
  return draw('BN_priv_rand', rnd, bits, top, bottom);
}

/** The same as {@link BN_rand}, and as strong. */
export function BN_pseudo_rand(rnd: BIGNUM, bits: number, top: number, bottom: Flag): number {
  return draw('BN_pseudo_rand', rnd, bits, top, bottom);
}

/**
 * Sets `rnd` to a uniform number from 0 to `range - 1`, whose public width is the length of
 * `range`.
 *
 * @returns 1, or 0 if `range` is not positive.
 */
export function BN_rand_range(rnd: BIGNUM, range: BIGNUM): number {
  return drawBelow('BN_rand_range', rnd, range);
}

/** The same as {@link BN_rand_range}. */
export function BN_priv_rand_range(rnd: BIGNUM, range: BIGNUM): number {
  return drawBelow('BN_priv_rand_range', rnd, range);
}

/** The same as {@link BN_rand_range}, and as strong. */
export function BN_pseudo_rand_range(rnd: BIGNUM, range: BIGNUM): number {
  return drawBelow('BN_pseudo_rand_range', rnd, range);
}

/** As {@link BN_rand}, and it returns 0 if `strength` asks for more than 256 bits of security. */
export function BN_rand_ex(
  rnd: BIGNUM,
  bits: number,
  top: number,
  bottom: Flag,
  strength: number,
  ctx?: Nullable<BN_CTX>,
): number {
  return draw('BN_rand_ex', rnd, bits, top, bottom, strength, ctx);
}

/** The same as {@link BN_rand_ex}. */
export function BN_priv_rand_ex(
  rnd: BIGNUM,
  bits: number,
  top: number,
  bottom: Flag,
  strength: number,
  ctx?: Nullable<BN_CTX>,
): number {
  return draw('BN_priv_rand_ex', rnd, bits, top, bottom, strength, ctx);
}

/** As {@link BN_rand_range}, and it returns 0 if `strength` asks for more than 256 bits of security. */
export function BN_rand_range_ex(
  rnd: BIGNUM,
  range: BIGNUM,
  strength: number,
  ctx?: Nullable<BN_CTX>,
): number {
  return drawBelow('BN_rand_range_ex', rnd, range, strength, ctx);
}

/** The same as {@link BN_rand_range_ex}. */
export function BN_priv_rand_range_ex(
  rnd: BIGNUM,
  range: BIGNUM,
  strength: number,
  ctx?: Nullable<BN_CTX>,
): number {
  return drawBelow('BN_priv_rand_range_ex', rnd, range, strength, ctx);
}
