// What can be done with numbers without knowing their digits. Each is `ring.size` bytes, with a
// margin of zeros on either side.
//
// Where two moduli are open, a set of lanes is a mask: bit 0 for the first and bit 1 for the second.
// Where one is, it fills both lanes, so a mask is 0 or 3.

import { MARGIN, allocate, bitsAt } from './memory';
import { ring } from './state';

export const BOTH_LANES = 3;

/** A new number, zero. */
export function newNumber(): usize {
  return allocate(ring.size);
}

export function copy(result: usize, x: usize): void {
  for (let at: usize = 0, end = ring.size; at < end; at += 16) {
    v128.store(result + at, v128.load(x + at));
  }
}

/** The bytes from one entry of a table to the next. */
@inline
export function stride(): usize {
  return ring.size + MARGIN;
}

/** The lanes in which x is zero. Loose digits have no other way to write it than all zeros. */
export function zeroLanes(x: usize): i32 {
  let bits = i64x2.splat(0);
  for (let at: usize = 0; at < ring.size; at += 16) bits = v128.or(bits, v128.load(x + at));
  if (ring.lanes === 1) bits = v128.or(bits, v128.shuffle<i64>(bits, bits, 1, 0));
  return i64x2.bitmask(i64x2.eq(bits, i64x2.splat(0)));
}

/** The lanes in which a bit is set, of two little-endian numbers. */
@inline
export function lanesWithBit(first: usize, second: usize, position: i32): i32 {
  return bitsAt(first, position, 1) | (bitsAt(second, position, 1) << 1);
}

/**
 * result = an entry of a table of `count` numbers, by an index for each lane. It reads them all.
 * The last pass may reach into the margins, where it copies zeros to zeros.
 */
export function lookUp(result: usize, table: usize, count: i32, first: i32, second: i32): void {
  const step = stride();
  const indices = i32x4(first, first, second, second);
  const zero = i32x4.splat(0);
  const one = i32x4.splat(1);
  for (const end = result + ring.size; result < end; result += 80, table += 80) {
    let part0 = zero;
    let part1 = zero;
    let part2 = zero;
    let part3 = zero;
    let part4 = zero;
    let index = zero;
    let at = table;
    const last = table + step * count;
    do {
      const mask = i32x4.eq(index, indices);
      part0 = v128.or(part0, v128.and(v128.load(at), mask));
      part1 = v128.or(part1, v128.and(v128.load(at, 16), mask));
      part2 = v128.or(part2, v128.and(v128.load(at, 32), mask));
      part3 = v128.or(part3, v128.and(v128.load(at, 48), mask));
      part4 = v128.or(part4, v128.and(v128.load(at, 64), mask));
      index = i32x4.add(index, one);
      at += step;
    } while (at < last);
    v128.store(result, part0);
    v128.store(result, part1, 16);
    v128.store(result, part2, 32);
    v128.store(result, part3, 48);
    v128.store(result, part4, 64);
  }
}
