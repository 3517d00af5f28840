// The FMA product: columns.ts multiplies, and fold.ts reduces. digits.ts has the number format.

import { reserve } from '../memory';
import { fma, ring } from '../state';
import { sumColumns } from './columns';
import { HEADROOM, MOST_DIGIT_BITS, WHOLE, digitSize } from './digits';
import { fold } from './fold';

/** The least k that holds a modulus and that the table's blocks can make up. */
function widthFor(digitBits: i32): i32 {
  const width = ((ring.bits + HEADROOM - 1) / digitBits + 2) & ~1;
  return width <= 6 ? 6 : width === 10 ? 12 : width;
}

function powerOfTwo(exponent: i32): f64 {
  return reinterpret<f64>((<i64>(1023 + exponent)) << 52);
}

export function open(bits: i32, secondBits: i32): void {
  // The widest digits for which 2.5 k + 5 < L.
  let digitBits = MOST_DIGIT_BITS;
  while (5 * widthFor(digitBits) + 10 >= 2 << (54 - digitBits)) digitBits--;
  const width = widthFor(digitBits);
  const digit = digitSize();
  ring.width = width;
  ring.size = digit * width + 16;

  fma.digitBits = digitBits;
  fma.firstShift = width * digitBits - HEADROOM - bits;
  fma.secondShift = width * digitBits - HEADROOM - secondBits;
  fma.base = f64x2.splat(powerOfTwo(digitBits));
  fma.rounder = f64x2.mul(fma.base, f64x2.splat(WHOLE));
  fma.inverseBase = f64x2.splat(powerOfTwo(-digitBits));
  fma.minusInverseBase = f64x2.neg(fma.inverseBase);

  ring.one = reserve(ring.size);
  store<f64>(ring.one, 1);
  store<f64>(ring.one + digit - 8, 1);
  fma.columns = reserve(2 * ring.size);
  fma.highDigits = reserve(16 * (width + 2));
  fma.folded = reserve(2 * ring.size);

  const tableSize = digit * width * (width + 4);
  ring.constants = fma.modulus = reserve(ring.size);
  fma.reciprocal = reserve(16);
  fma.table = reserve(tableSize);
  ring.constantsEnd = fma.table + tableSize;
}

/** result = a b modulo M, for any loose digits. */
export function multiply(result: usize, a: usize, b: usize): void {
  sumColumns(a, b);
  fold(result, 0);
}

/** Squares a, `times` >= 1 times over, and doubles each square in the `doubled` lanes. */
export function square(result: usize, a: usize, times: i32, doubled: i32): void {
  do {
    sumColumns(a, a);
    fold(result, doubled);
    a = result;
  } while (--times);
}
