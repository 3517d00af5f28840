// Short calls on plain integers: sums, shifts, products, and reductions that take few steps. They
// need nothing prepared, and so beat a trip into residues and back.
//
// An integer is `size` little-endian bytes from `allocate`, a multiple of 4, read as 32-bit limbs.
// Branches and addresses depend only on sizes and counts.

import { allocate } from './memory';

const LIMB = 4;

@inline
function limbAt(at: usize): u64 {
  return <u64>load<u32>(at);
}

/**
 * x = u x + v y in two's complement, for |u| + |v| <= 2^30, so that a limb's sum is below 2^63.
 * Returns -1 if the result is negative, and otherwise 0.
 */
export function combineIntegers(x: usize, u: i32, y: usize, v: i32, size: usize): i32 {
  let sum: i64 = 0;
  for (let at: usize = 0; at < size; at += LIMB) {
    sum = <i64>limbAt(x + at) * u + <i64>limbAt(y + at) * v + (sum >> 32);
    store<u32>(x + at, <u32>sum);
  }
  return (<i32>sum) >> 31;
}

/**
 * result = floor(x 2^count), which must fit `size` bytes. The result has 16 bytes to spare. It is
 * zero beforehand, or is x itself with a negative count.
 */
function shiftInteger(result: usize, size: i32, x: usize, length: i32, count: i32): void {
  const whole = count >> 3;
  const bits = count & 7;
  // The two loads agree where they overlap, and the second supplies each lane's lowest bits.
  for (let at = max(0, whole), end = min(size, length + whole + 1); at < end; at += 16) {
    const from = x + <usize>(at - whole);
    const below = i64x2.shr_u(v128.load(from - 1), 8 - bits);
    v128.store(result + at, v128.or(i64x2.shl(v128.load(from), bits), below));
  }
}

/**
 * floor(x 2^count) in `size` new bytes, which it must fit. Both are big-endian, as outside the kernel,
 * since turning them round would take longer than the shift.
 */
export function shiftBytes(size: i32, x: usize, length: i32, count: i32): usize {
  const result = allocate(size + 16);
  const bits = count & 7;
  const highBits = i8x16.splat(<i8>(0xff << bits));
  // A byte takes its high bits from the byte of x at this distance, and its low bits from the next.
  const distance = length - size + (count >> 3);
  for (let at = max(0, -1 - distance), end = min(size, length - distance); at < end; at += 16) {
    const from = x + <usize>(at + distance);
    const low = i64x2.shr_u(v128.load(from, 1), 8 - bits);
    v128.store(result + at, v128.bitselect(i64x2.shl(v128.load(from), bits), low, highBits));
  }
  return result;
}

/**
 * Brings x from [-2^steps m, 2^steps m) into [0, m), where `size` holds those bounds with a sign.
 * Each step moves x towards zero by half of its bound, and so halves the bound.
 */
export function reduceInteger(x: usize, m: usize, length: i32, steps: i32, size: i32): void {
  const multiple = allocate(size + 16);
  shiftInteger(multiple, size, m, length, steps);
  let sign = load<i32>(x + size - LIMB) >> 31;
  for (; steps > 0; steps--) {
    shiftInteger(multiple, size, multiple, size, -1);
    sign = combineIntegers(x, 1, multiple, ~sign | 1, size);
  }
  combineIntegers(x, 1, multiple, -sign, size);
}

@inline
function highOf(terms: v128): v128 {
  return i64x2.shr_u(terms, 32);
}

@inline
function sumOf(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(i64x2.add(a, b), i64x2.add(c, d));
}

@inline
function sumOfLanes(x: v128): u64 {
  return i64x2.extract_lane(x, 0) + i64x2.extract_lane(x, 1);
}

/** -1 / m modulo 2^32 for an odd m, its own inverse to 3 bits. Newton's step doubles the bits. */
@inline
function negatedInverse(m: u32): u32 {
  let inverse = m;
  for (let bits = 3; bits < 32; bits *= 2) inverse *= 2 - m * inverse;
  return -inverse;
}

/**
 * A new integer of aSize + bSize + 8 bytes, a b + q m, where m has a's size. For an odd m, q is the
 * number of b's size that makes the low bSize bytes zero, which is Montgomery's method. For m = 0,
 * this is a plain product.
 *
 * The sum is made a column at a time, with b and q laid out backwards so that a column is an inner
 * product, whose last vector may run into the zero margins. A column has under 2^30 terms. Their high
 * halves are summed, and the terms themselves modulo 2^64, which gives the sum of the low halves.
 */
export function multiplyIntegers(a: usize, m: usize, aSize: i32, b: usize, bSize: i32): usize {
  const result = allocate(aSize + bSize + 8);
  const bBackwards = allocate(bSize);
  const qBackwards = allocate(bSize);
  const inverse = negatedInverse(load<u32>(m));
  let carry: u64 = 0;
  for (let column = 0; column <= aSize + bSize; column += LIMB) {
    const back = bSize - LIMB - column;
    if (back >= 0) store<u32>(bBackwards + back, load<u32>(b + column));

    let terms = i64x2.splat(0);
    let highs = terms;
    for (let at = max(0, -back), end = min(aSize, column + LIMB); at < end; at += 16) {
      const x = v128.load(a + at);
      const y = v128.load(bBackwards + back + at);
      const u = v128.load(m + at);
      const v = v128.load(qBackwards + back + at);
      const first = i64x2.extmul_low_i32x4_u(x, y);
      const second = i64x2.extmul_high_i32x4_u(x, y);
      const third = i64x2.extmul_low_i32x4_u(u, v);
      const fourth = i64x2.extmul_high_i32x4_u(u, v);
      terms = i64x2.add(terms, sumOf(first, second, third, fourth));
      highs = i64x2.add(highs, sumOf(highOf(first), highOf(second), highOf(third), highOf(fourth)));
    }
    let high = sumOfLanes(highs);
    let low = sumOfLanes(terms) - (high << 32) + carry;
    if (back >= 0) {
      const q: u32 = inverse * <u32>low;
      store<u32>(qBackwards + back, q);
      const term = <u64>q * limbAt(m);
      low += <u32>term;
      high += term >> 32;
    }
    store<u32>(result + column, <u32>low);
    carry = high + (low >> 32);
  }
  return result;
}
