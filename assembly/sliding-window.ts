// Exponentiation by public exponents, which skips their zeros. The bases may be secret.

import { allocate, bitsAt } from './memory';
import { copy, newNumber, stride } from './numbers';
import { multiply, square } from './residues';
import { ring } from './state';

/** One power in a product, and how far it has got. */
@unmanaged
class Term {
  /** base, base^3, base^5 and so on. */
  oddPowers: usize;
  exponent: usize;
  window: i32;
  /** The lowest bit of the next window, which is set, or -1 if none is left. */
  position: i32;
  /** The bits of that window. */
  value: i32;
}

/** The window that needs the fewest products. Short exponents such as 65537 are mostly zeros. */
function windowFor(bits: i32): i32 {
  return bits > 670 ? 6 : bits > 240 ? 5 : bits > 80 ? 4 : bits > 32 ? 3 : 1;
}

/** Finds the term's next window below bit `end`. */
function slideVarTime(term: Term, end: i32): void {
  while (end > 0 && !bitsAt(term.exponent, end - 1, 1)) end--;
  const start = max(0, end - term.window);
  const bits = bitsAt(term.exponent, start, end - start);
  term.position = bits ? start + ctz(bits) : -1;
  term.value = bits >> ctz(bits);
}

function newTermVarTime(base: usize, exponent: usize, bits: i32): Term {
  const term = changetype<Term>(allocate(offsetof<Term>()));
  term.exponent = exponent;
  term.window = windowFor(bits);
  term.oddPowers = base;
  if (term.window > 1) {
    const tableSize = stride() << (term.window - 1);
    const table = (term.oddPowers = allocate(tableSize));
    const squared = newNumber();
    square(squared, base, 1);
    copy(table, base);
    for (let at = stride(); at < tableSize; at += stride()) {
      multiply(table + at, table + at - stride(), squared);
    }
  }
  slideVarTime(term, bits);
  return term;
}

/** A new residue: a^x b^y, with the squarings shared. With `yBits` zero, b and y are not used. */
export function doublePowerVarTime(
  a: usize,
  x: usize,
  xBits: i32,
  b: usize,
  y: usize,
  yBits: i32,
): usize {
  const first = newTermVarTime(a, x, xBits);
  const second = newTermVarTime(b, y, yBits);
  const result = newNumber();
  // The result lacks `pending` squarings. It starts as 1, which needs none.
  let pending = -1;
  while (first.position >= 0 || second.position >= 0) {
    const term = first.position > second.position ? first : second;
    const factor = term.oddPowers + stride() * (term.value >> 1);
    if (pending > term.position) square(result, result, pending - term.position);
    if (pending < 0) copy(result, factor);
    else multiply(result, result, factor);
    pending = term.position;
    slideVarTime(term, pending);
  }
  if (pending < 0) copy(result, ring.one);
  if (pending > 0) square(result, result, pending);
  return result;
}
