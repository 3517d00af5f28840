// Lengths, bits and shifts. All act on the magnitude, and keep the sign. A number held as bytes
// stays so, and only its width, its length in words and the position asked for show in the timing.
import { shifted } from '../../kernel/index.js';
import { check } from '../../runtime/arguments.js';
import { bytesFor, resize } from '../../runtime/bytes.js';
import { fail, succeeds } from '../../runtime/error-queue.js';
import { BN_R_INVALID_SHIFT } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import { type BIGNUM, limitBits } from '../bignum.js';
import { abs } from './bigint.js';
import { bitAt, fitsBits, lowBits } from './magnitude.js';
import { setComputed } from './on-bytes.js';
import { integer, operand, output, WORD_BITS, wordCount } from '../operands.js';

/** The position of the highest set bit of `a`, counted from 1; 0 for 0. */
export function BN_num_bits(a: BIGNUM): number {
  return operand('BN_num_bits', a).bitLength;
}

/** The number of bytes that {@link BN_bn2bin} writes. */
export function BN_num_bytes(a: BIGNUM): number {
  return operand('BN_num_bytes', a).byteLength;
}

/** NIST SP 800-57's strengths, each with the shortest modulus that has it. */
const STRENGTHS = [
  [256, 15360],
  [192, 7680],
  [128, 3072],
  [112, 2048],
  [80, 1024],
];

/**
 * The strength in bits of a modulus of `L` bits with exponents of `N` bits, or 0 if it is under 80.
 *
 * @param N -1 to judge by the modulus alone.
 */
export function BN_security_bits(L: number, N: number): number {
  check('BN_security_bits').int({ L, N });
  const [ofModulus] = STRENGTHS.find(([, bits]) => L >= bits) ?? [0];
  const strength = N === -1 ? ofModulus : Math.min(ofModulus, Math.floor(N / 2));
  return strength < 80 ? 0 : strength;
}

/** Returns bit `n` of the magnitude of `a`; 0 if there is no such bit. */
export function BN_is_bit_set(a: BIGNUM, n: number): number {
  return operand('BN_is_bit_set', a).bit(integer('BN_is_bit_set', n));
}

function replaceMagnitude(a: BIGNUM, bytes: Uint8Array, width: number): void {
  const { isNegative } = a;
  a.setResult(bytes, width, a).setNegative(isNegative);
}

function writeBit(a: BIGNUM, n: number, bit: 0 | 1): void {
  const width = Math.max(a.width, bit * (n + 1));
  limitBits(width);
  if (n >= width) return;
  const bytes = width > a.width ? resize(a.bytes, bytesFor(width)) : a.bytes;
  bytes[bytes.length - 1 - (n >> 3)] ^= (bitAt(bytes, n) ^ bit) << (n & 7);
  replaceMagnitude(a, bytes, width);
}

const hasWordFor = (a: BIGNUM, n: number): boolean =>
  n >= 0 && (a.isPublic ? n < WORD_BITS * wordCount(a) : !fitsBits(a.bytes, n - (n % WORD_BITS)));

/**
 * Sets bit `n` of `a`, which grows if need be.
 *
 * @returns 1, or 0 if `n` is negative or the number would be too long.
 */
export function BN_set_bit(a: BIGNUM, n: number): number {
  output('BN_set_bit', a, 'a');
  integer('BN_set_bit', n);
  return n < 0 ? 0 : succeeds(() => writeBit(a, n, 1));
}

/**
 * Clears bit `n` of `a`.
 *
 * @returns 1, or 0 if `n` is negative or lies beyond the number's last 64-bit word.
 */
export function BN_clear_bit(a: BIGNUM, n: number): number {
  output('BN_clear_bit', a, 'a');
  integer('BN_clear_bit', n);
  return hasWordFor(a, n) ? succeeds(() => writeBit(a, n, 0)) : 0;
}

/**
 * Cuts `a` to its low `n` bits.
 *
 * @returns 1, or 0 if `n` is negative or lies beyond the number's last 64-bit word. In the second
 * case `a` is short enough already, so 0 is no reason to give up.
 */
export function BN_mask_bits(a: BIGNUM, n: number): number {
  output('BN_mask_bits', a, 'a');
  integer('BN_mask_bits', n);
  const inRange = hasWordFor(a, n);
  if (a.isPublic) {
    const { isNegative } = a;
    if (inRange) a.setValue(BigInt.asUintN(n, abs(a.valueVarTime())), a).setNegative(isNegative);
  } else if (n >= 0 && n < a.width) {
    replaceMagnitude(a, lowBits(a.bytes, n, a.room(n)), n);
  }
  return Number(inRange);
}

/** A longer shift to the left is first checked against the limit, which takes finding a length. */
const MAX_BLIND_SHIFT = 4096;

/** Sets `r` to `a / 2^n`, rounded toward 0. */
function shiftRight(r: BIGNUM, a: BIGNUM, n: number): void {
  const { isNegative } = a;
  if (a.isPublic) {
    const magnitude = isNegative ? -a.valueVarTime() : a.valueVarTime();
    r.setMagnitude(n === 1 ? magnitude >> 1n : magnitude >> BigInt(n), a.mayBeSecret);
  } else {
    const width = a.width > n ? a.width - n : 0;
    r.setResult(shifted(r.room(width), a.bytes, 0 - n), width, a);
  }
  r.setNegative(isNegative);
}

/** Sets `r` to `a * 2^n`. */
function shiftLeft(r: BIGNUM, a: BIGNUM, n: number): void {
  if (n > MAX_BLIND_SHIFT) {
    if (a.isZero) return shiftLeft(r, a, 0);
    limitBits(a.bitLength + n);
  }
  if (a.isPublic) return void r.setValue(a.valueVarTime() << BigInt(n), a);
  const { isNegative } = a;
  const width = a.width + n;
  setComputed(r, shifted(r.room(width), a.bytes, n), width, a).setNegative(isNegative);
}

function shift(fn: string, r: BIGNUM, a: BIGNUM, n: number, by: typeof shiftLeft): number {
  output(fn, r);
  operand(fn, a);
  integer(fn, n);
  return succeeds(() => {
    if (n < 0) fail(ERR_LIB_BN, BN_R_INVALID_SHIFT, `the count is ${n}`);
    by(r, a, n);
  });
}

/** Sets `r` to `a * 2^n`. Returns 1, or 0 if `n` is negative or the result too long. */
export function BN_lshift(r: BIGNUM, a: BIGNUM, n: number): number {
  return shift('BN_lshift', r, a, n, shiftLeft);
}

/** Sets `r` to `2 * a`. Returns 1, or 0 if the result is too long. */
export function BN_lshift1(r: BIGNUM, a: BIGNUM): number {
  return shift('BN_lshift1', r, a, 1, shiftLeft);
}

/** Sets `r` to `a / 2^n`, rounded toward 0, unlike `>>`. Returns 1, or 0 if `n` is negative. */
export function BN_rshift(r: BIGNUM, a: BIGNUM, n: number): number {
  return shift('BN_rshift', r, a, n, shiftRight);
}

/** Sets `r` to `a / 2`, rounded toward 0, and returns 1. */
export function BN_rshift1(r: BIGNUM, a: BIGNUM): number {
  shiftRight(output('BN_rshift1', r), operand('BN_rshift1', a), 1);
  return 1;
}
