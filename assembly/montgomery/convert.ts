// Between little-endian bytes and residues in Montgomery form.

import { allocate } from '../memory';
import { newNumber } from '../numbers';
import { montgomery, ring } from '../state';
import { addMultiple, digitsFor, newDigit, pack, signMask, unpack } from './digits';
import { multiply } from './product';

/**
 * A new residue for a number of any length, by Horner's rule in base R.
 * A part is below 0.505 R and `rSquared` below 1.3 m, so the result stays below 2 m.
 */
export function toResidue(bytes: usize, length: i32): usize {
  const result = newNumber();
  const part = newNumber();
  let first = ((digitsFor(length) - 1) / ring.width) * ring.width;
  unpack(part, bytes, length, first);
  multiply(result, part, montgomery.rSquared);
  while (first > 0) {
    first -= ring.width;
    unpack(part, bytes, length, first);
    multiply(part, part, montgomery.rSquared);
    multiply(result, result, montgomery.rSquared);
    addMultiple(result, result, part, 1);
  }
  return result;
}

/**
 * A new number: what x stands for, times a `factor` of `length` bytes, or 0 for none. Such a factor is
 * under 2^8 m, and x must then be under 3 m. That keeps the result under 0.53 m in magnitude.
 */
export function settle(x: usize, factor: usize, length: i32): usize {
  const result = newDigit(1);
  if (factor) unpack(result, factor, length, 0);
  multiply(result, x, result);
  return result;
}

/** A settled number, which is overwritten, as `length` new bytes: plus m if it is negative. */
export function toBytes(x: usize, length: i32): usize {
  const bytes = allocate(length);
  addMultiple(x, x, montgomery.modulus, -signMask(x));
  pack(bytes, length, x);
  return bytes;
}
