// The number format of the FMA product, and the exact arithmetic that it rests on.
//
// A number is k + 1 signed digits in base B = 2^W, least significant first, each a whole number in an
// f64. k is `ring.width`, and is even. Digits are loose: each is at most D = B/2 + 2^11 in magnitude,
// which lets a carry stop at the next digit. With one modulus a vector holds two neighbouring digits,
// and a zero fills up the last. With two it holds one digit of each number.
//
// The arithmetic is modulo M = m 2^s, where s gives M exactly k W - 9 bits. So M's top digits are in
// the same place for every m, and a residue is any number that is congruent to what it stands for.
//
// Terms. The f64 values within 2^51 B of the `rounder`, 1.5 * 2^52 B, are just the multiples of B.
// Keep a sum as high + low, where high starts at the rounder and stays that near it. To add a b,
//
//   next = fma(a, b, high)             rounds a b to a multiple of B, and adds that;
//   low += fma(a, b, high - next)      adds the rest, at most B/2, with no rounding at all.
//
// Bounds are in units of B/2, of which an f64 holds L = 2^(54 - W) exactly. A term of two digits adds
// at most 1 to low, and D^2 / B, or 1/2 and a trifle, to the next column by way of high. So high has
// room for fewer than L/2 terms. fold.ts needs 2.5 k + 5 < L, which is more, and decides W:
//
//   W    L     greatest k    bits of m
//   47   128   48            2247
//   46   256   100           4591
//   45   512   202           9081
//   44   1024  406           17855
//
// Timing. Every value is zero or lies between 2^-110 and 2^100 in magnitude, so none is subnormal,
// infinite or NaN. The only operations on them are +, -, * and fma.

import { fma, ring } from '../state';

/** The bits by which M falls short of B^k. */
export const HEADROOM = 9;

export const MOST_DIGIT_BITS = 47;

/** The f64 values within 2^51 of this are just the whole numbers, and their bits count up with them. */
export const WHOLE: f64 = 6755399441055744;

export const ONES = memory.data<f64>([1, 1], 16);
export const MINUS_WHOLES = memory.data<f64>([-WHOLE, -WHOLE], 16);
const LANE_BITS = memory.data<i64>([1, 2], 16);

@inline
export function madd(a: v128, b: v128, c: v128): v128 {
  return f64x2.relaxed_madd(a, b, c);
}

/** The low part of a sum, once the term a b has taken its high part from `high` to `next`. */
@inline
export function addRest(low: v128, a: v128, b: v128, high: v128, next: v128): v128 {
  return f64x2.add(low, madd(a, b, f64x2.sub(high, next)));
}

/** What the high part of a sum gives to the next column: (high - rounder) / B. */
@inline
export function overflowOf(high: v128): v128 {
  return madd(high, fma.inverseBase, v128.load(MINUS_WHOLES));
}

// Engines load a field anew at every use, so the hot loops pass these two their constants.

/** What to add to a column to leave at most B/2: the nearest multiple of B, negated. */
@inline
export function cutOf(column: v128, rounder: v128 = fma.rounder): v128 {
  return f64x2.sub(rounder, f64x2.add(column, rounder));
}

/**
 * A digit, from what its own cut left and the cut of the column below. A column is at most 2^54, so
 * the carry is at most 2^(54 - W) + 1, and the digit at most D.
 */
@inline
export function withCarry(rest: v128, cutBelow: v128, factor: v128 = fma.minusInverseBase): v128 {
  return madd(cutBelow, factor, rest);
}

/** The values that belong one digit below those of the vector x, given the vector before it. */
@inline
export function oneBelow(previous: v128, x: v128, lanes: i32): v128 {
  return lanes === 1 ? v128.shuffle<f64>(previous, x, 1, 2) : previous;
}

/** One digit of each lane. */
@inline
export function digitAt(at: usize, lanes: i32): v128 {
  return lanes === 1 ? v128.load64_splat(at) : v128.load(at);
}

/** The bytes from one digit to the next. */
@inline
export function digitSize(): usize {
  return 8 * ring.lanes;
}

/** The same whole number as an f64. Unlike a conversion, this needs no branch on any processor. */
@inline
export function toFloat(x: i64): f64 {
  return reinterpret<f64>(reinterpret<i64>(WHOLE) + x) - WHOLE;
}

@inline
export function toInteger(x: f64): i64 {
  return reinterpret<i64>(x + WHOLE) - reinterpret<i64>(WHOLE);
}

/** `value` in the given lanes, and zero in the others. */
@inline
export function inLanes(value: v128, lanes: i32): v128 {
  const bits = v128.load(LANE_BITS);
  return v128.and(value, i64x2.eq(v128.and(i64x2.splat(lanes), bits), bits));
}

/**
 * result = x + sign * y in the given lanes. The top digit of a product is under 0.22 B, so that of a
 * sum of two has nothing to carry.
 */
export function add(result: usize, x: usize, y: usize, sign: i32, lanes: i32): void {
  const factor = inLanes(f64x2.splat(toFloat(sign)), lanes);
  let previousCut = f64x2.splat(0);
  for (let at: usize = 0; at < ring.size; at += 16) {
    const column = madd(v128.load(y + at), factor, v128.load(x + at));
    const cut = cutOf(column);
    const cutBelow = oneBelow(previousCut, cut, ring.lanes);
    v128.store(result + at, withCarry(f64x2.add(column, cut), cutBelow));
    previousCut = cut;
  }
}
