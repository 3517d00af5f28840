// The first half of a product: the 2 k + 2 columns of x * y, summed four vectors at a time.
//
// A row is one digit of x times four vectors of y. Rows that reach past an end of y meet its margin.
// A square takes each x_i x_j with i < j once and half of each x_i^2, and doubles the sum. Halves
// stay exact, since the low part of such a sum is far below 2^52.
//
// Column c has n <= min(c, k) + 1 terms. Its low part is at most n units, or n + 1 in a square, and
// the column below overflows into it by (n + 1) / 2 at most, or (n - 1) / 2 and a trifle while c <= k.

import { fma, ring } from '../state';
import { MINUS_WHOLES, ONES, addRest, digitAt, madd, oneBelow, overflowOf } from './digits';
import { noteFusion } from './guard';

const TWOS = memory.data<f64>([2, 2], 16);
/** What halves x_i in the vector that starts with it, for one lane and for two. */
const HALVES = memory.data<f64>([0.5, 1, 0.5, 0.5], 16);

/** Each caller gets a copy for its number of lanes. Offsets within numbers are in bytes. */
@inline
function sum(x: usize, y: usize, lanes: i32): void {
  const isSquare = x === y;
  const scales = isSquare ? TWOS : ONES;
  const digit = 8 * lanes;
  const top = digit * ring.width;
  const columns = fma.columns;
  let previous = f64x2.splat(0);
  let a: v128;
  let b: v128;
  let column = 0;
  do {
    let high0 = fma.rounder;
    let high1 = high0;
    let high2 = high0;
    let high3 = high0;
    let low0 = f64x2.splat(0);
    let low1 = low0;
    let low2 = low0;
    let low3 = low0;

    const first = max(0, column - top);
    const end = x + (isSquare ? column >> 1 : min(top + digit, column + 64));
    let at = y + column - first;
    let row = x + first;

    // The first rows of a high block start at the top of y, so its vectors join in one by one.
    if (column >= top && row + 48 <= end) {
      at -= 32;
      for (const stop = row + 16; row < stop; row += digit, at -= digit) {
        a = digitAt(row, lanes);
        low0 = addRest(low0, a, (b = v128.load(at, 32)), high0, (high0 = madd(a, b, high0)));
        a = digitAt(row + 16, lanes);
        low0 = addRest(low0, a, (b = v128.load(at, 16)), high0, (high0 = madd(a, b, high0)));
        low1 = addRest(low1, a, (b = v128.load(at, 32)), high1, (high1 = madd(a, b, high1)));
        a = digitAt(row + 32, lanes);
        low0 = addRest(low0, a, (b = v128.load(at)), high0, (high0 = madd(a, b, high0)));
        low1 = addRest(low1, a, (b = v128.load(at, 16)), high1, (high1 = madd(a, b, high1)));
        low2 = addRest(low2, a, (b = v128.load(at, 32)), high2, (high2 = madd(a, b, high2)));
      }
      row += 32;
    }

    for (; row < end; row += digit, at -= digit) {
      a = digitAt(row, lanes);
      low0 = addRest(low0, a, (b = v128.load(at)), high0, (high0 = madd(a, b, high0)));
      low1 = addRest(low1, a, (b = v128.load(at, 16)), high1, (high1 = madd(a, b, high1)));
      low2 = addRest(low2, a, (b = v128.load(at, 32)), high2, (high2 = madd(a, b, high2)));
      low3 = addRest(low3, a, (b = v128.load(at, 48)), high3, (high3 = madd(a, b, high3)));
    }

    // The rows that cross the diagonal. Each starts with its own digit, halved.
    if (isSquare) {
      const halves = v128.load(HALVES + 16 * (lanes - 1));
      a = digitAt(at, lanes);
      b = f64x2.mul(v128.load(at), halves);
      low0 = addRest(low0, a, b, high0, (high0 = madd(a, b, high0)));
      low1 = addRest(low1, a, (b = v128.load(at, 16)), high1, (high1 = madd(a, b, high1)));
      low2 = addRest(low2, a, (b = v128.load(at, 32)), high2, (high2 = madd(a, b, high2)));
      low3 = addRest(low3, a, (b = v128.load(at, 48)), high3, (high3 = madd(a, b, high3)));
      a = digitAt(at + 16, lanes);
      b = f64x2.mul(v128.load(at, 16), halves);
      low2 = addRest(low2, a, b, high2, (high2 = madd(a, b, high2)));
      low3 = addRest(low3, a, (b = v128.load(at, 32)), high3, (high3 = madd(a, b, high3)));
      if (lanes === 1) {
        a = v128.load64_splat(at, 8);
        b = f64x2.mul(v128.load(at, 8), halves);
        low1 = addRest(low1, a, b, high1, (high1 = madd(a, b, high1)));
        low2 = addRest(low2, a, (b = v128.load(at, 24)), high2, (high2 = madd(a, b, high2)));
        low3 = addRest(low3, a, (b = v128.load(at, 40)), high3, (high3 = madd(a, b, high3)));
        a = v128.load64_splat(at, 24);
        b = f64x2.mul(v128.load(at, 24), halves);
        low3 = addRest(low3, a, b, high3, (high3 = madd(a, b, high3)));
      }
    }

    // What `overflowOf` does, and with it a square's doubling.
    const scale = v128.load(scales);
    const factor = f64x2.mul(scale, fma.inverseBase);
    const bias = f64x2.mul(scale, v128.load(MINUS_WHOLES));
    high0 = madd(high0, factor, bias);
    high1 = madd(high1, factor, bias);
    high2 = madd(high2, factor, bias);
    high3 = madd(high3, factor, bias);
    at = columns + column;
    v128.store(at, madd(low0, scale, oneBelow(previous, high0, lanes)));
    v128.store(at, madd(low1, scale, oneBelow(high0, high1, lanes)), 16);
    v128.store(at, madd(low2, scale, oneBelow(high1, high2, lanes)), 32);
    v128.store(at, madd(low3, scale, oneBelow(high2, high3, lanes)), 48);
    previous = high3;
    column += 64;
  } while (column < 2 * top);

  // If the blocks stop just short of column 2 k, its one term is not worth another.
  if (column === 2 * top) {
    let high = fma.rounder;
    a = digitAt(x + top, lanes);
    b = v128.load(y + top);
    const low = addRest(f64x2.splat(0), a, b, high, (high = madd(a, b, high)));
    v128.store(columns + column, f64x2.add(low, oneBelow(previous, overflowOf(high), lanes)));
    if (lanes === 2) v128.store(columns + column, overflowOf(high), 16);
  }
  noteFusion();
}

/** Leaves the columns of x * y in `fma.columns`. It is a square if they are the same address. */
export function sumColumns(x: usize, y: usize): void {
  if (ring.lanes === 1) sum(x, y, 1);
  else sum(x, y, 2);
}
