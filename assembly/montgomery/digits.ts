// The number format of Montgomery's product, and the operations on it that take linear time.
//
// A number is `width` signed 16-bit digits in base B = 2^13, least significant first. `width` is a
// multiple of 16, at most 2528, and R = B^width. Digits are loose: each is at most D = B/2 + 40 in
// magnitude, which lets a carry stop at the next digit.
//
// Uniqueness. k loose digits are worth less than D B^k / (B - 1) < 0.505 B^k in magnitude. So if
// they are congruent modulo B^k to some x with |x| < 0.495 B^k, they equal x. This is why a carry
// out of the top digit can be dropped.

import { bitsAt } from '../memory';
import { newNumber } from '../numbers';
import { ring } from '../state';

export const DIGIT_BITS = 13;
export const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
export const HALF_BASE = 1 << (DIGIT_BITS - 1);

@inline
export function digitAt(x: usize, index: i32): i32 {
  return load<i16>(x + 2 * index);
}

@inline
export function setDigit(x: usize, index: i32, digit: i32): void {
  store<i16>(x + 2 * index, digit);
}

/** A new number of one digit. */
export function newDigit(digit: i32): usize {
  const x = newNumber();
  setDigit(x, 0, digit);
  return x;
}

/** Stores two consecutive vectors, which is sixteen digits. */
@inline
export function storePair(at: usize, low: v128, high: v128): void {
  v128.store(at, low);
  v128.store(at, high, 16);
}

/**
 * result = x + factor * y modulo R, for |factor| <= 5.
 * A lane holds at most 6 D + B/2 < 2^15, so a carry is at most 3 in magnitude.
 */
export function addMultiple(result: usize, x: usize, y: usize, factor: i32): void {
  const factors = i16x8.splat(<i16>factor);
  const half = i16x8.splat(<i16>HALF_BASE);
  const mask = i16x8.splat(<i16>DIGIT_MASK);
  let below = i16x8.splat(0);
  for (let at: usize = 0, end = ring.size; at < end; at += 16) {
    const sum = i16x8.add(v128.load(x + at), i16x8.mul(v128.load(y + at), factors));
    const biased = i16x8.add(sum, half);
    const carries = i16x8.shr_s(biased, DIGIT_BITS);
    const carriesIn = v128.shuffle<i16>(below, carries, 7, 8, 9, 10, 11, 12, 13, 14);
    v128.store(result + at, i16x8.add(i16x8.sub(v128.and(biased, mask), half), carriesIn));
    below = carries;
  }
}

/** -1 if x is negative, and otherwise 0. */
export function signMask(x: usize): i32 {
  let carry = 0;
  for (let i = 0; i < ring.width; i++) carry = (carry + digitAt(x, i)) >> DIGIT_BITS;
  return carry;
}

/** The digits needed for a number of `length` bytes: its sign takes one more bit. */
export function digitsFor(length: i32): i32 {
  return (8 * length) / DIGIT_BITS + 1;
}

/**
 * Reads the digits of a little-endian number from digit `first` up, as many as fit.
 * A group of 13 bits whose top bit is set borrows B from the next, so each is at most B/2.
 */
export function unpack(result: usize, bytes: usize, length: i32, first: i32): void {
  const count = min(ring.width, digitsFor(length) - first);
  memory.fill(result, 0, ring.size);
  for (let i = 0; i < count; i++) {
    const bits = bitsAt(bytes, (first + i) * DIGIT_BITS - 1, DIGIT_BITS + 1);
    setDigit(result, i, (bits >> 1) + (bits & 1) - (bits & (2 * HALF_BASE)));
  }
}

/** Writes x >= 0 as `length` little-endian bytes, which must be enough and come from `allocate`. */
export function pack(bytes: usize, length: i32, x: usize): void {
  let carry = 0;
  let pending = 0;
  for (let i = 0, position = 0; position < 8 * length; i++, position += DIGIT_BITS) {
    carry += digitAt(x, i);
    pending |= (carry & DIGIT_MASK) << (position & 7);
    store<i32>(bytes + (position >> 3), pending);
    pending >>= ((position & 7) + DIGIT_BITS) & ~7;
    carry >>= DIGIT_BITS;
  }
}
