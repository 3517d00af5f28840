// The two factors of a product x * y, laid out for the inner loops.
//
// The multiplier x is mirrored, and followed by the differences x[i + 16] - x[i], mirrored too.
// The multiplicand y comes with the sums y[j] + y[j - 16]. Both extras are 16 digits longer than a
// number, and plan.ts says what they are for. A difference is at most 4 D < 2^15, even for 2 x.

import { MARGIN, reserve } from '../memory';
import { montgomery, ring } from '../state';
import { digitsOf } from './columns';
import { storePair } from './digits';

/** There is one multiplicand at a time. */
export function reserveMultiplicand(): void {
  montgomery.multiplicand = reserve(ring.size);
  montgomery.sums = reserve(ring.size + 32);
}

export function reserveMultiplier(): usize {
  return reserve(ring.size + MARGIN + ring.size + 32);
}

@inline
export function differencesOf(multiplier: usize): usize {
  return multiplier + ring.size + MARGIN;
}

@inline
function mirrored(digits: v128): v128 {
  return v128.shuffle<i16>(digits, digits, 7, 6, 5, 4, 3, 2, 1, 0);
}

const enum Use {
  Multiplier,
  Multiplicand,
  /** The multiplicand, and twice it the multiplier. */
  Both,
}

/** Lays out a number, or `width` finished columns. Each caller gets a copy without the tests. */
@inline
function layOut(use: Use, multiplier: usize, source: usize, isColumns: bool): void {
  const oddColumns = source + montgomery.oddOffset;
  const y = montgomery.multiplicand;
  const ySums = montgomery.sums;
  const end = ring.size;
  let x = multiplier + end;
  let xDifferences = differencesOf(x);
  let lastY0 = i16x8.splat(0);
  let lastY1 = lastY0;
  let lastX0 = lastY0;
  let lastX1 = lastY0;
  let at: usize = 0;
  do {
    let y0 = v128.load(source + at);
    let y1 = v128.load(source + at, 16);
    if (isColumns) {
      y0 = digitsOf(y0, v128.load(oddColumns + at));
      y1 = digitsOf(y1, v128.load(oddColumns + at, 16));
    }
    if (use !== Use.Multiplier) {
      storePair(y + at, y0, y1);
      storePair(ySums + at, i16x8.add(y0, lastY0), i16x8.add(y1, lastY1));
      lastY0 = y0;
      lastY1 = y1;
    }
    if (use !== Use.Multiplicand) {
      const x0 = mirrored(use === Use.Both ? i16x8.add(y1, y1) : y1);
      const x1 = mirrored(use === Use.Both ? i16x8.add(y0, y0) : y0);
      storePair(xDifferences, i16x8.sub(x0, lastX0), i16x8.sub(x1, lastX1));
      x -= 32;
      xDifferences -= 32;
      storePair(x, x0, x1);
      lastX0 = x0;
      lastX1 = x1;
    }
    at += 32;
  } while (at < end);
  if (use !== Use.Multiplier) storePair(ySums + end, lastY0, lastY1);
  if (use !== Use.Multiplicand) storePair(xDifferences, i16x8.neg(lastX0), i16x8.neg(lastX1));
}

export function setMultiplier(multiplier: usize, x: usize): void {
  layOut(Use.Multiplier, multiplier, x, false);
}

export function setMultiplicand(y: usize): void {
  layOut(Use.Multiplicand, 0, y, false);
}

@inline
export function setMultiplicandFromColumns(columns: usize): void {
  layOut(Use.Multiplicand, 0, columns, true);
}

/** Sets both factors for the square of y. */
@inline
export function setSquare(multiplier: usize, y: usize): void {
  layOut(Use.Both, multiplier, y, false);
}

@inline
export function setSquareFromColumns(multiplier: usize, columns: usize): void {
  layOut(Use.Both, multiplier, columns, true);
}
