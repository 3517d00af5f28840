// Short calls on plain integers: sums, shifts, products, and reductions that take few steps. They
// need nothing prepared, and so beat a trip into residues and back.
//
// An integer is `size` little-endian bytes from `allocate`, a multiple of 4, read as 32-bit limbs.
// Branches and addresses depend only on sizes and counts.

import { allocate } from './memory';

const LIMB: usize = 4;
const LIMB_MASK: u64 = 0xffffffff;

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
export function shiftInteger(result: usize, size: i32, x: usize, length: i32, count: i32): void {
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

/**
 * t += u x + v y, for limbs u and v, where t has at most one limb more than `size` and room for two.
 * A product, a limb and a carry are at most (2^32 - 1)^2 + 2 (2^32 - 1) = 2^64 - 1. Each row has its
 * own carry, so that the processor can overlap them.
 */
function addRows(t: usize, x: usize, u: u64, y: usize, v: u64, size: usize): void {
  let first: u64 = 0;
  let second: u64 = 0;
  const end = t + size;
  for (; t < end; t += 2 * LIMB, x += 2 * LIMB, y += 2 * LIMB) {
    first = <u64>load<u32>(x) * u + <u64>load<u32>(t) + (first >> 32);
    second = <u64>load<u32>(y) * v + (first & LIMB_MASK) + (second >> 32);
    store<u32>(t, <u32>second);
    first = <u64>load<u32>(x, LIMB) * u + <u64>load<u32>(t, LIMB) + (first >> 32);
    second = <u64>load<u32>(y, LIMB) * v + (first & LIMB_MASK) + (second >> 32);
    store<u32>(t, <u32>second, LIMB);
  }
  store<u64>(end, limbAt(end) + (first >> 32) + (second >> 32));
}

/** A new integer, a b. Both sizes are multiples of 8. */
export function multiplyIntegers(a: usize, aSize: usize, b: usize, bSize: usize): usize {
  const t = allocate(aSize + bSize + 16);
  // The second row is a limb higher, and so takes in the margins on both sides of a.
  for (let at: usize = 0; at < bSize; at += 2 * LIMB) {
    addRows(t + at, a, limbAt(b + at), a - LIMB, limbAt(b + at + LIMB), aSize + 2 * LIMB);
  }
  return t;
}

/**
 * A new integer of `size` + 8 bytes, (a b + q m) / R, where R = 256^bSize and q < R makes the
 * division exact. So it is below a b / R + m. Both a and the odd m have `size` bytes, a multiple of 8.
 */
export function divideProductByRadix(
  a: usize,
  m: usize,
  size: usize,
  b: usize,
  bSize: usize,
): usize {
  // An odd number is its own inverse to 3 bits, and Newton's step doubles the bits.
  const low = load<u32>(m);
  let inverse = low;
  for (let bits = 3; bits < 32; bits *= 2) inverse *= 2 - low * inverse;

  const t = allocate(bSize + size + 8);
  for (let at: usize = 0; at < bSize; at += LIMB) {
    const u = load<u32>(b + at);
    const q: u32 = -inverse * (load<u32>(t + at) + load<u32>(a) * u);
    addRows(t + at, a, u, m, q, size);
  }
  return t + bSize;
}
