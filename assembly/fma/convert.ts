// Between little-endian bytes and the FMA product's residues.

import { allocate } from '../memory';
import { BOTH_LANES, newNumber } from '../numbers';
import { fma, ring } from '../state';
import { add, digitSize, toFloat, toInteger } from './digits';
import { multiply } from './product';
import { subtractNearest } from './remainder';

/**
 * Reads the low k digits of one lane, which starts at `result`, from bit `position` of a number up.
 * That may lie up to 400 bits below the number, in its margin.
 * A group of W bits whose top bit is set borrows B from the next, so each digit is at most B/2.
 */
export function unpack(result: usize, bytes: usize, length: i32, position: i32): void {
  const digitBits = fma.digitBits;
  const base = (<i64>1) << digitBits;
  const step = digitSize();
  for (const end = result + step * ring.width; result < end; result += step) {
    const below = min(position - 1, 8 * length);
    const bits = (load<i64>(bytes + (below >> 3)) >>> (below & 7)) & (2 * base - 1);
    store<f64>(result, toFloat((bits >> 1) + (bits & 1) - (bits & base)));
    position += digitBits;
  }
}

/** A new residue for a number of any length, by Horner's rule in base B^k. */
export function toResidue(bytes: usize, length: i32): usize {
  const partBits = fma.digitBits * ring.width;
  const result = newNumber();
  let position = ((8 * length) / partBits) * partBits;
  unpack(result, bytes, length, position);
  if (ring.lanes === 2) unpack(result + 8, bytes, length, position);
  if (!position) return result;

  const part = newNumber();
  const radix = newNumber();
  store<f64>(radix + digitSize() * ring.width, 1);
  store<f64>(radix + digitSize() * (ring.width + 1) - 8, 1);
  do {
    position -= partBits;
    unpack(part, bytes, length, position);
    if (ring.lanes === 2) unpack(part + 8, bytes, length, position);
    multiply(result, result, radix);
    add(result, result, part, 1, BOTH_LANES);
  } while (position);
  return result;
}

/**
 * A new number, (x * factor mod m) 2^s, of at most 0.51 M in magnitude. With 0 for the factor's
 * address, that is 1. A factor of m's length in bytes is under 2^(k W - 1 - s), so it fits k digits.
 *
 * The product is under ((k + 2) D 0.54 + 2^19) M, and k + 2 < 0.4 L, so its quotient is under
 * 0.87 * 2^51. One subtraction leaves at most 2 M, and the second little over M / 2.
 */
export function settle(x: usize, factor: usize, length: i32): usize {
  if (!factor) store<u8>((factor = allocate((length = 1))), 1);
  const result = newNumber();
  unpack(result, factor, length, -fma.firstShift);
  if (ring.lanes === 2) unpack(result + 8, factor, length, -fma.secondShift);
  multiply(result, x, result);
  subtractNearest(result, result);
  subtractNearest(result, result);
  return result;
}

/** A lane of a settled number as `length` new bytes: plus M if it is negative, and divided by 2^s. */
export function toBytes(x: usize, lane: i32, length: i32): usize {
  const digitBits = fma.digitBits;
  const step = digitSize();
  const end = step * ring.width;
  let sign: i64 = 0;
  for (let at: usize = 8 * lane; at < end; at += step) {
    sign = (sign + toInteger(load<f64>(x + at))) >> digitBits;
  }

  // The low s bits are zero, and go into the margin.
  const bytes = allocate(length);
  let position = lane ? -fma.secondShift : -fma.firstShift;
  let carry: i64 = 0;
  let pending: i64 = 0;
  for (let at: usize = 8 * lane; at < end; at += step, position += digitBits) {
    carry += toInteger(load<f64>(x + at)) + (toInteger(load<f64>(fma.modulus + at)) & sign);
    pending |= (carry & (((<i64>1) << digitBits) - 1)) << (position & 7);
    store<i64>(bytes + (position >> 3), pending);
    pending >>= ((position & 7) + digitBits) & ~7;
    carry >>= digitBits;
  }
  return bytes;
}
