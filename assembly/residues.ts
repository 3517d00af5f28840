// Arithmetic modulo the open modulus, by whichever product `open` was given. This file is all that
// the algorithms see of either. A residue is a number in that product's own form, and is not
// reduced to [0, m) until it leaves the kernel. A result may take the place of an operand.

import * as fmaConvert from './fma/convert';
import * as fmaDigits from './fma/digits';
import * as fmaPrepare from './fma/prepare';
import * as fmaProduct from './fma/product';
import { wipeWorkspace } from './memory';
import * as montgomeryConvert from './montgomery/convert';
import * as montgomeryDigits from './montgomery/digits';
import * as montgomeryPrepare from './montgomery/prepare';
import * as montgomeryProduct from './montgomery/product';
import { BOTH_LANES, newNumber, zeroLanes } from './numbers';
import { ring } from './state';

/**
 * Opens an odd modulus of `bits` bits in place of any other, and returns where its constants belong.
 * The FMA product can open a second beside it, of at most 64 bits more or less. For none, give 0.
 */
export function open(isFma: bool, bits: i32, secondBits: i32): usize {
  wipeWorkspace();
  ring.isFma = isFma;
  ring.lanes = secondBits ? 2 : 1;
  ring.bits = max(bits, secondBits);
  if (isFma) fmaProduct.open(bits, secondBits);
  else montgomeryProduct.open();
  return ring.constants;
}

/** Computes the constants from the moduli, as little-endian bytes. Returns how many bytes they take. */
export function prepare(first: usize, second: usize): usize {
  const length = (ring.bits + 7) >> 3;
  if (ring.isFma) fmaPrepare.prepare(first, second, length);
  else montgomeryPrepare.prepare(first, length);
  return ring.constantsEnd - ring.constants;
}

/** A new residue, in every lane, for little-endian bytes of any length. */
export function toResidue(bytes: usize, length: i32): usize {
  if (ring.isFma) return fmaConvert.toResidue(bytes, length);
  return montgomeryConvert.toResidue(bytes, length);
}

/**
 * A new number: what x stands for, reduced to little over m / 2 in magnitude, in the product's own
 * scale. So all residues of 0 settle to the same value, as do those of 1 and those of -1.
 */
export function settle(x: usize): usize {
  return ring.isFma ? fmaConvert.settle(x, 0, 0) : montgomeryConvert.settle(x, 0, 0);
}

/**
 * The number in [0, m) that a lane of x stands for, as new bytes, as many as the longer modulus has.
 * Leaving takes a product anyway, so it can take in a `factor` of that many bytes, or 0 for none.
 * A factor is for one modulus, and an x that is a product, comes from `toResidue`, or is their sum.
 */
export function fromResidue(x: usize, factor: usize, lane: i32): usize {
  const length = (ring.bits + 7) >> 3;
  if (ring.isFma) return fmaConvert.toBytes(fmaConvert.settle(x, factor, length), lane, length);
  return montgomeryConvert.toBytes(montgomeryConvert.settle(x, factor, length), length);
}

export function multiply(result: usize, a: usize, b: usize): void {
  if (ring.isFma) fmaProduct.multiply(result, a, b);
  else montgomeryProduct.multiply(result, a, b);
}

/** The same as `multiply(result, a, a)`, but faster, and repeated `times` >= 1 times. */
export function square(result: usize, a: usize, times: i32): void {
  if (ring.isFma) fmaProduct.square(result, a, times, 0);
  else montgomeryProduct.square(result, a, times);
}

/** x = x^2, and twice that in the given lanes. */
export function squareAndDouble(x: usize, lanes: i32): void {
  if (ring.isFma) {
    fmaProduct.square(x, x, 1, lanes);
  } else {
    montgomeryProduct.square(x, x, 1);
    montgomeryDigits.addMultiple(x, x, x, lanes & 1);
  }
}

/**
 * result = x + sign * y in the given lanes, and x in the others. A sum of two residues may go into
 * a product or leave the kernel, but has no room for a third.
 */
export function add(result: usize, x: usize, y: usize, sign: i32, lanes: i32): void {
  if (ring.isFma) fmaDigits.add(result, x, y, sign, lanes);
  else montgomeryDigits.addMultiple(result, x, y, sign * (lanes & 1));
}

/** Whether x and y stand for the same number. */
export function areCongruent(x: usize, y: usize): bool {
  const difference = newNumber();
  add(difference, x, y, -1, BOTH_LANES);
  return zeroLanes(settle(difference)) === BOTH_LANES;
}
