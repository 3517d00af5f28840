// All that the kernel knows about the open modulus. `open` fills these records in, and they are
// wiped with the workspace, at whose start they lie. A `usize` is an address unless it says otherwise.

import { Plans } from './montgomery/plan-cache';
import { WORKSPACE } from './memory';

/** What the algorithms may know, whichever product is in use. */
@unmanaged
class Ring {
  isFma: bool;
  /** 1, or 2 if two moduli are open and each number is really two. */
  lanes: i32;
  /** The length of the modulus, or of the longer one. */
  bits: i32;
  /** The product's measure of a number, in its own digits. */
  width: i32;
  /** The bytes in a number: a multiple of 16. */
  size: usize;
  /** The residue that stands for 1. */
  one: usize;
  /** What `prepare` computes lies between these, so that src/kernel can save and restore it. */
  constants: usize;
  constantsEnd: usize;
}

@unmanaged
class Montgomery {
  // The constants, with `ring.one`.
  modulus: usize;
  modulusMultiplier: usize;
  /** -1 / m modulo R. */
  inverseMultiplier: usize;
  /** R^2 modulo m. */
  rSquared: usize;

  // The factors of the product under way, as factors.ts lays them out.
  multiplier: usize;
  multiplicand: usize;
  sums: usize;

  // Its columns, as columns.ts lays them out.
  productColumns: usize;
  quotientColumns: usize;
  /** A block of columns of value zero. */
  emptyBlock: usize;
  /** The bytes from an even column to the odd one above it. */
  oddOffset: usize;
  /** What two blocks share. */
  sharedProducts: usize;

  plans: Plans;
}

@unmanaged
class Fma {
  // Numbers in both lanes, which engines load faster than they build. See fma/digits.ts.
  rounder: v128;
  base: v128;
  inverseBase: v128;
  minusInverseBase: v128;
  /** The two parts of the sum that fold.ts takes from every column. */
  excessHigh: v128;
  excessLow: v128;

  /** W, the bits in a digit. */
  digitBits: i32;
  /** For each lane, the s of M = m 2^s. */
  firstShift: i32;
  secondShift: i32;

  // The constants.
  modulus: usize;
  /** About 1 / M, in units of its top digit. */
  reciprocal: usize;
  table: usize;

  // The product under way.
  columns: usize;
  highDigits: usize;
  folded: usize;
}

export const ring = changetype<Ring>(WORKSPACE);
// One product is in use at a time.
export const montgomery = changetype<Montgomery>(WORKSPACE + 64);
export const fma = changetype<Fma>(WORKSPACE + 64);
