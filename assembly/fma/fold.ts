// The second half of a product: back from 2 k + 2 columns to k + 1 digits.
//
// The columns from k up are carried into digits t_0 to t_(k+1). Row i of the table is a number r_i
// congruent to B^(k+i), of k digits and at most 0.54 M in magnitude. So the product is congruent to
// its low k columns plus the sum of t_i r_i, in which no step waits for another.
//
// Winograd's inner product takes two rows with one multiplication. In each column,
//
//   t0 r0 + t1 r1 = (t0 + r1) (t1 + r0) - t0 t1 - r0 r1
//
// The sum of the t0 t1 is the same for all columns, and that of the r0 r1 is kept in the table. A
// column starts with both of these excesses taken off.
//
// High parts. At any point, each pair of rows counts for t0 r0 + t1 r1 or else for -t0 t1 - r0 r1. So
// the whole is at most (k + 2) D^2, as for k + 2 terms, and k + 2 < L/2.
//
// Low parts, in units. A low column of the product is at most 1.5 k + 1/2. Each excess is cut to leave
// 1, the terms add k/2 + 1, and the column below overflows by k/2 + 1. With the trifles, that is under
// 2.5 k + 5.
//
// The result is at most (k + 2) D 0.54 M + 2^9 B^k in magnitude. With k <= 406 and M < B^k / 2^9, its
// top digit is under 0.22 B.

import { fma, ring } from '../state';
import { ONES, addRest, cutOf, inLanes, madd, oneBelow, overflowOf, withCarry } from './digits';
import { noteFusion } from './guard';

/**
 * The table is cut into blocks of columns, and this gives the bytes of a row in the next block, if
 * `left` remain. Three vectors or four keep the processor busy, and make up any number but 1, 2 and 5.
 *
 * A block is a series of pairs of vectors. It starts with a pair for each of its vectors: the high
 * and the low part of the excess, negated. Then come as many for r0 and r1, for r2 and r3, and so on.
 */
@inline
export function blockSize(left: usize): usize {
  return left & 63 ? 48 : 64;
}

/** Makes the digits t_i, each a whole vector, and their excess. The top column has nothing to carry. */
@inline
function carryHighColumns(lanes: i32): void {
  let column = fma.columns + 8 * lanes * ring.width;
  let at = fma.highDigits;
  const end = at + 16 * (ring.width + 2);
  let previousCut = f64x2.splat(0);
  const rounder = fma.rounder;
  const factor = fma.minusInverseBase;
  let high = rounder;
  let low = previousCut;
  do {
    let value = v128.load(column);
    const cut = cutOf(value, rounder);
    let t0 = withCarry(f64x2.add(value, cut), oneBelow(previousCut, cut, lanes), factor);
    let t1: v128;
    if (lanes === 1) {
      previousCut = cut;
      t1 = v128.shuffle<f64>(t0, t0, 1, 1);
      t0 = v128.shuffle<f64>(t0, t0, 0, 0);
    } else {
      value = v128.load(column, 16);
      previousCut = cutOf(value, rounder);
      t1 = withCarry(f64x2.add(value, previousCut), cut, factor);
    }
    v128.store(at, t0);
    v128.store(at, t1, 16);
    low = addRest(low, t0, t1, high, (high = madd(t0, t1, high)));
    column += 16 * lanes;
    at += 32;
  } while (at < end);
  const cut = cutOf(low, rounder);
  fma.excessHigh = f64x2.sub(f64x2.sub(high, rounder), cut);
  fma.excessLow = f64x2.add(low, cut);
}

@inline
function firstHigh(block: usize, vector: usize): v128 {
  return f64x2.sub(v128.load(block + 32 * vector), fma.excessHigh);
}

@inline
function firstLow(block: usize, columns: usize, vector: usize): v128 {
  const column = f64x2.add(v128.load(columns + 16 * vector), v128.load(block + 32 * vector, 16));
  return f64x2.sub(column, fma.excessLow);
}

/** Sums three or four vectors of columns into `fma.folded`, and returns the table's next block. */
@inline
function foldBlock(table: usize, column: usize, isFour: bool): usize {
  const columns = fma.columns + column;
  let high0 = firstHigh(table, 0);
  let high1 = firstHigh(table, 1);
  let high2 = firstHigh(table, 2);
  let high3 = isFour ? firstHigh(table, 3) : high2;
  let low0 = firstLow(table, columns, 0);
  let low1 = firstLow(table, columns, 1);
  let low2 = firstLow(table, columns, 2);
  let low3 = isFour ? firstLow(table, columns, 3) : low2;
  const step = isFour ? 128 : 96;
  table += step;

  // Half of the factors are summed by multiplying by 1, which shares the work among all four units.
  const one = v128.load(ONES);
  let at = fma.highDigits;
  const end = at + 16 * (ring.width + 2);
  do {
    const t0 = v128.load(at);
    const t1 = v128.load(at, 16);
    let a = madd(v128.load(table, 16), one, t0);
    let b = f64x2.add(v128.load(table), t1);
    low0 = addRest(low0, a, b, high0, (high0 = madd(a, b, high0)));
    a = madd(v128.load(table, 48), one, t0);
    b = f64x2.add(v128.load(table, 32), t1);
    low1 = addRest(low1, a, b, high1, (high1 = madd(a, b, high1)));
    a = madd(v128.load(table, 80), one, t0);
    b = f64x2.add(v128.load(table, 64), t1);
    low2 = addRest(low2, a, b, high2, (high2 = madd(a, b, high2)));
    if (isFour) {
      a = madd(v128.load(table, 112), one, t0);
      b = f64x2.add(v128.load(table, 96), t1);
      low3 = addRest(low3, a, b, high3, (high3 = madd(a, b, high3)));
    }
    table += step;
    at += 32;
  } while (at < end);

  at = fma.folded + 2 * column;
  v128.store(at, low0);
  v128.store(at, overflowOf(high0), 16);
  v128.store(at, low1, 32);
  v128.store(at, overflowOf(high1), 48);
  v128.store(at, low2, 64);
  v128.store(at, overflowOf(high2), 80);
  if (isFour) {
    v128.store(at, low3, 96);
    v128.store(at, overflowOf(high3), 112);
  }
  return table;
}

/** result = the folded columns times `scale`, as digits. The last vector of them is always zero. */
@inline
function carryFolded(result: usize, scale: v128, lanes: i32): void {
  const rounder = fma.rounder;
  const factor = fma.minusInverseBase;
  const end = result + ring.size;
  let at = fma.folded;
  let previousOverflow = f64x2.splat(0);
  let previousCut = previousOverflow;
  do {
    const overflow = v128.load(at, 16);
    const column = f64x2.add(v128.load(at), oneBelow(previousOverflow, overflow, lanes));
    const cut = f64x2.sub(rounder, madd(column, scale, rounder));
    v128.store(
      result,
      withCarry(madd(column, scale, cut), oneBelow(previousCut, cut, lanes), factor),
    );
    previousOverflow = overflow;
    previousCut = cut;
    at += 32;
    result += 16;
  } while (result < end);
}

/** result = a residue for the product in `fma.columns`, and twice that in the `doubled` lanes. */
export function fold(result: usize, doubled: i32): void {
  if (ring.lanes === 1) carryHighColumns(1);
  else carryHighColumns(2);

  const end: usize = 8 * ring.lanes * ring.width;
  let table = fma.table;
  let column: usize = 0;
  for (; blockSize(end - column) === 48; column += 48) table = foldBlock(table, column, false);
  for (; column < end; column += 64) table = foldBlock(table, column, true);

  const scale = f64x2.add(v128.load(ONES), inLanes(v128.load(ONES), doubled));
  if (ring.lanes === 1) carryFolded(result, scale, 1);
  else carryFolded(result, scale, 2);
  noteFusion();
}
