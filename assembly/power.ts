// Exponentiation by secret exponents. Bases and results are residues. Exponents are little-endian
// bytes, one for each lane: where one modulus is open, both are the same address.

import { allocate, bitsAt } from './memory';
import { copy, lanesWithBit, lookUp, newNumber, stride } from './numbers';
import { multiply, square, squareAndDouble } from './residues';
import { ring } from './state';

/** The window that is fastest, look-ups included, for an exponent of `bits` bits. */
function windowFor(bits: i32): i32 {
  return bits > 2500 ? 6 : bits > 700 ? 5 : bits > 100 ? 4 : bits > 20 ? 3 : 2;
}

/** A new residue: base to the power of bits [low, high) of the exponent, by fixed windows. */
export function power(base: usize, first: usize, second: usize, low: i32, high: i32): usize {
  const window = windowFor(high - low);
  const count = 1 << window;
  const table = allocate(stride() * count);
  copy(table, ring.one);
  copy(table + stride(), base);
  for (let i = 2; i < count; i += 2) {
    const entry = table + stride() * i;
    square(entry, table + stride() * (i >> 1), 1);
    multiply(entry + stride(), entry, base);
  }

  const result = newNumber();
  const factor = newNumber();
  let position = high - ((high - low - 1) % window) - 1;
  const top = high - position;
  lookUp(result, table, count, bitsAt(first, position, top), bitsAt(second, position, top));
  while (position > low) {
    position -= window;
    square(result, result, window);
    lookUp(factor, table, count, bitsAt(first, position, window), bitsAt(second, position, window));
    multiply(result, result, factor);
  }
  return result;
}

/** The same for base 2, where multiplying is doubling. */
export function powerOfTwo(first: usize, second: usize, low: i32, high: i32): usize {
  const result = newNumber();
  copy(result, ring.one);
  for (let position = high - 1; position >= low; position--) {
    squareAndDouble(result, lanesWithBit(first, second, position));
  }
  return result;
}
