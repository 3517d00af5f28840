// Exponentiation of a fixed base, by Lim and Lee's comb.
//
// The exponent is cut into pieces of `rounds` bits. Five neighbouring pieces share a table, whose
// entries are the 32 products of base^(2^(rounds i)) over those pieces i. A round takes one bit from
// each piece: so there is a product for every five bits, but only a squaring for every round.

import { MARGIN, bitsAt } from './memory';
import { copy, lookUp, newNumber, stride } from './numbers';
import { multiply, square } from './residues';
import { ring } from './state';

// A sixth tooth would double the tables, and the look-ups would eat most of what it saves.
const TEETH = 5;
const MAX_TABLES = 16;

const ENTRIES = 1 << TEETH;

function roundsFor(bits: i32): i32 {
  return (bits - 1) / (TEETH * MAX_TABLES) + 1;
}

/** The bytes that the tables take, for exponents of `bits` >= 1 bits. */
export function combSize(bits: i32): usize {
  const tables = (bits - 1) / (TEETH * roundsFor(bits)) + 1;
  return MARGIN + stride() * ENTRIES * tables;
}

/** Fills the tables for a residue, which is overwritten. */
export function buildComb(tables: usize, base: usize, bits: i32): void {
  const rounds = roundsFor(bits);
  memory.fill(tables, 0, combSize(bits));
  for (let table = tables + MARGIN; table < tables + combSize(bits); table += stride() * ENTRIES) {
    copy(table, ring.one);
    for (let filled = stride(); filled < stride() * ENTRIES; filled *= 2) {
      for (let entry = table; entry < table + filled; entry += stride()) {
        multiply(entry + filled, entry, base);
      }
      square(base, base, rounds);
    }
  }
}

/** A new residue: the base of the tables to the power of the low `bits` bits of the exponent. */
export function combPower(tables: usize, exponent: usize, bits: i32): usize {
  const rounds = roundsFor(bits);
  const result = newNumber();
  const factor = newNumber();
  for (let round = rounds - 1; round >= 0; round--) {
    if (round < rounds - 1) square(result, result, 1);
    let table = tables + MARGIN;
    for (let position = round; position < bits; table += stride() * ENTRIES) {
      const isFirst = position === rounds - 1;
      let index = 0;
      for (let tooth = 0; tooth < TEETH && position < bits; tooth++, position += rounds) {
        index |= bitsAt(exponent, position, 1) << tooth;
      }
      lookUp(isFirst ? result : factor, table, ENTRIES, index, index);
      if (!isFirst) multiply(result, result, factor);
    }
  }
  return result;
}
