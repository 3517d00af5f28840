// The inner loops of every product: they sum the columns of x * y, sixteen at a time.
//
// A block of 16 columns lives in four vectors of 32-bit lanes: the even and the odd columns of its
// lower and its upper half. One `dot` multiplies eight digits of y by two digits of x (two rows),
// and adds the products in pairs, so it advances four columns by two terms. x is stored mirrored,
// which puts the two rows in the right order and makes both pointers descend together.
//
// In memory, the even columns are consecutive 32-bit words, and each odd column lies `oddOffset`
// bytes after the even one below it. So a block may start at any even column. A stored column holds
// B/2 more than its value: then masking off 13 bits and taking B/2 away leaves a signed digit.
//
// Which rows to add, and in what order, is decided beforehand in plan.ts.

import { reserve } from '../memory';
import { montgomery, ring } from '../state';
import { DIGIT_BITS, DIGIT_MASK, HALF_BASE, storePair } from './digits';

/**
 * The most terms that one run may add to a column. A column starts a run below 2^24 in magnitude
 * (see the carries below), and 2^24 + 124 D^2 < 2^31 - 2^19. Sums may wrap around on the way.
 */
export const MAX_TERMS = 124;

/** The bytes that a block takes as four consecutive vectors. */
export const BLOCK_BYTES = 64;

export const enum Role {
  /** The run has no paired rows. */
  Plain,
  /** It sums the product that two blocks share, and stores that at `shared` without carrying. */
  Shared,
  /** It belongs to the lower block of a pair, which subtracts the shared product. */
  Lower,
  /** It belongs to the upper block, which adds it. */
  Upper,
}

/** Rows in which part of the block meets nothing, or only the terms that a square counts twice. */
export const enum Edge {
  None,
  /** A block's first 16 rows, if they reach past the top of y: its upper half skips eight. */
  First,
  /** Its last 16 rows, if they reach past the bottom of y: its lower half skips eight. */
  Last,
  /** The eight rows of a square that cross its diagonal. */
  Diagonal,
}

/** Work on one block, up to the next carry. Addresses in x and y lie one step above the first. */
@unmanaged
export class Run {
  /** The columns to start from, or 0 to go on with those of the previous run. */
  source: usize;
  role: Role;
  shared: usize;
  /** Paired rows: 16 are added, 16 are skipped, and so on. */
  pairedX: usize;
  pairedY: usize;
  pairedEnd: usize;
  /** Plain rows, any even number of them. */
  x: usize;
  y: usize;
  end: usize;
  edge: Edge;
  edgeX: usize;
  edgeY: usize;
  /** Where the finished block goes, or 0 if another run follows. */
  target: usize;
  next: Run | null;
}

const TWO_HALVES = HALF_BASE * 0x10001;

// Vector constants, which engines load faster than they build.
const DIGIT_MASKS = memory.data<i32>([DIGIT_MASK, DIGIT_MASK, DIGIT_MASK, DIGIT_MASK], 16);
const HALF_BASES = memory.data<u32>([TWO_HALVES, TWO_HALVES, TWO_HALVES, TWO_HALVES]);
/** The digits of y that lie above the diagonal, in its first and in its second step. */
const ABOVE_DIAGONAL = memory.data<i16>([0, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, -1, -1, -1]);

/** Returns room for `count` columns. Column k, if even, is 2 k bytes in. Once a modulus. */
export function reserveColumns(count: i32): usize {
  montgomery.oddOffset = 2 * (count + 16);
  montgomery.emptyBlock = reserve(montgomery.oddOffset * 2);
  for (let at = montgomery.emptyBlock; at < montgomery.emptyBlock + 32; at += 4) {
    store<i32>(at, HALF_BASE);
    store<i32>(at + montgomery.oddOffset, HALF_BASE);
  }
  return montgomery.emptyBlock + 32;
}

@inline
function addDot(sum: v128, x: v128, y: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(x, y));
}

/** Adds the two products to each other first, which halves the chain of dependent additions. */
@inline
function addDots(sum: v128, x0: v128, y0: v128, x1: v128, y1: v128): v128 {
  return i32x4.add(sum, addDot(i32x4.dot_i16x8_s(x0, y0), x1, y1));
}

/** Moves the lanes of x up by one, and fills in the top lane of `below`. */
@inline
function laneUp(below: v128, x: v128): v128 {
  return v128.shuffle<i32>(below, x, 3, 4, 5, 6);
}

/**
 * Carries out a list of runs, and returns the carry out of the last block.
 * This is one function because the block has to stay in registers throughout.
 */
export function sumColumns(first: Run): i32 {
  const odd = montgomery.oddOffset;
  let even0 = i32x4.splat(0);
  let odd0 = even0;
  let even1 = even0;
  let odd1 = even0;
  // The top lanes of these two hold the carries into and out of the block.
  let carryIn = even0;
  let carryOut = even0;

  for (let run: Run | null = first; run; run = run.next) {
    const source = run.source;
    if (source) {
      even0 = v128.load(source);
      even1 = v128.load(source, 16);
      odd0 = v128.load(source + odd);
      odd1 = v128.load(source + odd, 16);
    }

    const role = run.role;
    if (role !== Role.Plain) {
      const shared = run.shared;
      if (role === Role.Shared) {
        even0 = odd0 = even1 = odd1 = i32x4.splat(0);
      } else if (role === Role.Lower) {
        even0 = i32x4.sub(even0, v128.load(shared));
        odd0 = i32x4.sub(odd0, v128.load(shared, 16));
        even1 = i32x4.sub(even1, v128.load(shared, 32));
        odd1 = i32x4.sub(odd1, v128.load(shared, 48));
      } else {
        even0 = i32x4.add(even0, v128.load(shared));
        odd0 = i32x4.add(odd0, v128.load(shared, 16));
        even1 = i32x4.add(even1, v128.load(shared, 32));
        odd1 = i32x4.add(odd1, v128.load(shared, 48));
      }

      // Each step takes two rows and the two that lie eight further on, which share a load of y.
      let x = run.pairedX;
      let y = run.pairedY;
      const end = run.pairedEnd;
      do {
        x -= 16;
        y -= 16;
        const stop = x - 16;
        do {
          x -= 4;
          y -= 4;
          const farEven = v128.load32_splat(x, 2);
          const farOdd = v128.load32_splat(x);
          const y0 = v128.load(y);
          const y1 = v128.load(y, 16);
          const nearEven = v128.load32_splat(x, 18);
          const nearOdd = v128.load32_splat(x, 16);
          const y2 = v128.load(y, 32);
          even0 = addDots(even0, farEven, y0, nearEven, y1);
          odd0 = addDots(odd0, farOdd, y0, nearOdd, y1);
          even1 = addDots(even1, farEven, y1, nearEven, y2);
          odd1 = addDots(odd1, farOdd, y1, nearOdd, y2);
        } while (x > stop);
        x -= 32;
        y -= 32;
      } while (x > end);

      if (role === Role.Shared) {
        storePair(shared, even0, odd0);
        storePair(shared + 32, even1, odd1);
        continue;
      }
    }

    // The step at row i gives the even columns rows i - 1 and i, and the odd ones rows i and i + 1.
    for (let x = run.x, y = run.y, end = run.end; x > end;) {
      x -= 4;
      y -= 4;
      const evenRows = v128.load32_splat(x, 2);
      const oddRows = v128.load32_splat(x);
      const y0 = v128.load(y);
      const y1 = v128.load(y, 16);
      even0 = addDot(even0, evenRows, y0);
      odd0 = addDot(odd0, oddRows, y0);
      even1 = addDot(even1, evenRows, y1);
      odd1 = addDot(odd1, oddRows, y1);
    }

    const edge = run.edge;
    if (edge === Edge.Diagonal) {
      // Here x is 2 y, so each x_i y_j with i < j counts once. The squares y_i^2 come last.
      let x = run.edgeX - 8;
      let y = run.edgeY;
      const lowDigits = y - 4;
      for (let masks = ABOVE_DIAGONAL; masks < ABOVE_DIAGONAL + 32; masks += 16) {
        x -= 4;
        y -= 4;
        const above = v128.load(masks);
        const nearEven = v128.load32_splat(x, 10);
        const nearOdd = v128.load32_splat(x, 8);
        const y0 = v128.and(v128.load(y), above);
        even0 = addDot(even0, nearEven, y0);
        odd0 = addDot(odd0, nearOdd, y0);
        const y1 = v128.load(y, 16);
        const farY1 = v128.and(v128.load(y, 8), above);
        even1 = addDots(even1, nearEven, y1, v128.load32_splat(x, 2), farY1);
        odd1 = addDots(odd1, nearOdd, y1, v128.load32_splat(x), farY1);
      }
      const digits0 = v128.load16x4_u(lowDigits);
      const digits1 = v128.load16x4_u(lowDigits, 8);
      even0 = addDot(even0, digits0, digits0);
      even1 = addDot(even1, digits1, digits1);
    } else if (edge !== Edge.None) {
      let x = run.edgeX - 16;
      let y = run.edgeY - 16;
      const stop = x - 16;
      do {
        x -= 4;
        y -= 4;
        const y1 = v128.load(y, 16);
        const nearEven = v128.load32_splat(x, 18);
        const nearOdd = v128.load32_splat(x, 16);
        const farEven = v128.load32_splat(x, 2);
        const farOdd = v128.load32_splat(x);
        even0 = addDot(even0, nearEven, y1);
        odd0 = addDot(odd0, nearOdd, y1);
        even1 = addDot(even1, farEven, y1);
        odd1 = addDot(odd1, farOdd, y1);
        if (edge === Edge.First) {
          const y0 = v128.load(y);
          even0 = addDot(even0, farEven, y0);
          odd0 = addDot(odd0, farOdd, y0);
        } else {
          const y2 = v128.load(y, 32);
          even1 = addDot(even1, nearEven, y2);
          odd1 = addDot(odd1, nearOdd, y2);
        }
      } while (x > stop);
    }

    // Carry from even columns to odd ones, and on to the next even ones. That leaves an odd column
    // below B, and an even one below B + 2^18, except that the first run also takes in the carries
    // of the whole block before: under 2^12 for each of its at most 2528 terms, so under 2^24.
    // If that run is the only one, the block before had at most 16 terms more than MAX_TERMS.
    // So a finished column is below B + 140 D^2 / B + 2^6 < 37 B in magnitude.
    const mask = v128.load(DIGIT_MASKS);
    odd0 = i32x4.add(odd0, i32x4.shr_s(even0, DIGIT_BITS));
    odd1 = i32x4.add(odd1, i32x4.shr_s(even1, DIGIT_BITS));
    const carries0 = i32x4.shr_s(odd0, DIGIT_BITS);
    const carries1 = i32x4.shr_s(odd1, DIGIT_BITS);
    even0 = i32x4.add(v128.and(even0, mask), laneUp(carryIn, carries0));
    even1 = i32x4.add(v128.and(even1, mask), laneUp(carries0, carries1));
    odd0 = v128.and(odd0, mask);
    odd1 = v128.and(odd1, mask);
    carryOut = i32x4.add(carryOut, carries1);

    const target = run.target;
    if (target) {
      storePair(target, even0, even1);
      storePair(target + odd, odd0, odd1);
      carryIn = carryOut;
      carryOut = i32x4.splat(0);
    } else {
      carryIn = i32x4.splat(0);
    }
  }
  return i32x4.extract_lane(carryIn, 3);
}

/**
 * Eight finished columns as digits. One more carry from the even ones, of at most 37, gives digits
 * of at most B/2 + 37 <= D in magnitude.
 */
@inline
export function digitsOf(even: v128, odd: v128): v128 {
  const carried = i32x4.add(odd, i32x4.shr_s(even, DIGIT_BITS));
  const digits = v128.or(v128.and(even, v128.load(DIGIT_MASKS)), i32x4.shl(carried, 16));
  return i16x8.sub(digits, v128.load(HALF_BASES));
}

/** Writes `width` finished columns as a number. */
@inline
export function toNumber(result: usize, even: usize): void {
  let odd = even + montgomery.oddOffset;
  const end = result + ring.size;
  do {
    const low = digitsOf(v128.load(even), v128.load(odd));
    storePair(result, low, digitsOf(v128.load(even, 16), v128.load(odd, 16)));
    result += 32;
    even += 32;
    odd += 32;
  } while (result < end);
}
