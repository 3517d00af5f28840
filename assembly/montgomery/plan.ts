// Plans a product: turns its shape into the list of runs that columns.ts carries out.
// A plan depends only on the width, and serves every product of that shape.
//
// Pairing. Take two neighbouring blocks, and two neighbouring groups of 16 rows, x0 and x1. Write
// y0, y1, y2 for the multiplicand at offsets 16 digits apart. The blocks need four products,
//
//   lower = x0 y1 + x1 y0  =  x1 (y0 + y1) - (x1 - x0) y1
//   upper = x0 y2 + x1 y1  =  x0 (y1 + y2) + (x1 - x0) y1
//
// but on the right they share one, as in Karatsuba's method. This holds modulo 2^32, so only the
// true sums have to fit their lanes.

import { allocate, reserve } from '../memory';
import { montgomery, ring } from '../state';
import { BLOCK_BYTES, Edge, MAX_TERMS, Role, Run } from './columns';
import { differencesOf } from './factors';
import { newRun } from './plan-cache';

export const enum Shape {
  /** All 2 `width` columns. */
  Full,
  /** The same from half the terms, where the multiplier is twice the multiplicand. */
  Square,
  /** The lowest `width` columns. */
  Low,
  /** Adds to the `width` columns from `width` - 2 up. The multiplier's top digit must be zero. */
  High,
}

/** A plan while it is being made. */
@unmanaged
class Draft {
  shape: Shape;
  multiplier: usize;
  columns: usize;
  lastRun: Run;
  /** The rows that the current pair of blocks has in common. */
  pairedStart: i32;
  pairedEnd: i32;
}

/** Makes room for what a pair shares: at most one product for every 32 rows. */
export function reserveSharedProducts(): void {
  montgomery.sharedProducts = reserve(BLOCK_BYTES * (ring.width / 32));
}

/** The first row of the block at `column`: earlier ones meet only zeros above the multiplicand. */
function firstRow(column: i32): i32 {
  return max(0, column - ring.width + 2);
}

/** The row after the last, or for a square the first that crosses the diagonal. */
function endRow(draft: Draft, column: i32): i32 {
  if (draft.shape === Shape.Square) return column >> 1;
  return min(column + 16, draft.shape === Shape.High ? ring.width : ring.width + 2);
}

/** A row of a square counts as two terms. */
function maxRows(draft: Draft): i32 {
  return draft.shape === Shape.Square ? MAX_TERMS / 2 : MAX_TERMS;
}

/** Where the loops start in a mirrored x, for a row. */
function rowAddress(x: usize, row: i32): usize {
  return x + ring.size - 2 * row;
}

/** Where they start in y, for a row of the block at `column`. */
function digitAddress(y: usize, column: i32, row: i32): usize {
  return y + 2 * (column - row + 2);
}

function appendRun(draft: Draft): Run {
  const run = newRun();
  draft.lastRun.next = run;
  return (draft.lastRun = run);
}

/** Gives a run as many paired rows from `row` on as it can take, and returns how many. */
function addPairedRows(draft: Draft, run: Run, role: Role, column: i32, row: i32): i32 {
  const most = maxRows(draft) & ~31;
  const rows = min(most, draft.pairedEnd - row);
  const isShared = role === Role.Shared;
  const x = isShared ? differencesOf(draft.multiplier) : draft.multiplier;
  run.role = role;
  run.shared = montgomery.sharedProducts + BLOCK_BYTES * ((row - draft.pairedStart) / most);
  run.pairedX = rowAddress(x, role === Role.Lower ? row + 16 : row);
  run.pairedY = digitAddress(isShared ? montgomery.multiplicand : montgomery.sums, column, row);
  run.pairedEnd = run.pairedX - 2 * rows;
  return rows;
}

function addEdge(draft: Draft, run: Run, edge: Edge, column: i32, row: i32): void {
  run.edge = edge;
  run.edgeX = rowAddress(draft.multiplier, row);
  run.edgeY = digitAddress(montgomery.multiplicand, column, row);
}

/** Gives a run the rows [start, end). A square keeps its one edge for the diagonal. */
function addPlainRows(draft: Draft, run: Run, column: i32, start: i32, end: i32): void {
  if (draft.shape !== Shape.Square && end - start >= 16) {
    if (start === column - ring.width + 2) {
      addEdge(draft, run, Edge.First, column, start);
      start += 16;
    } else if (end === column + 16) {
      end -= 16;
      addEdge(draft, run, Edge.Last, column, end);
    }
  }
  run.x = rowAddress(draft.multiplier, start);
  run.y = digitAddress(montgomery.multiplicand, column, start);
  run.end = rowAddress(draft.multiplier, end);
}

/** Chooses the paired rows of the blocks at `column` and above it, and plans what they share. */
function planPair(draft: Draft, column: i32): void {
  // Rows are left over at one end only, the one where the blocks differ anyway. In the upper half
  // of a product, two more rows of zeros can complete a group.
  const start = max(0, firstRow(column + 16) - 2);
  const rows = max(0, endRow(draft, column) - start) & ~31;
  draft.pairedStart = start && rows ? endRow(draft, column) - rows : 0;
  draft.pairedEnd = draft.pairedStart + rows;
  for (let row = draft.pairedStart; row < draft.pairedEnd;) {
    row += addPairedRows(draft, appendRun(draft), Role.Shared, column, row);
  }
}

/** Plans one block in as few runs as the bound on its terms allows. */
function planBlock(draft: Draft, column: i32, role: Role): void {
  const end = endRow(draft, column);
  let paired = draft.pairedStart;
  let row = firstRow(column);
  let run = appendRun(draft);
  run.source = draft.shape === Shape.High ? draft.columns + 2 * column : montgomery.emptyBlock;
  while (true) {
    let room = maxRows(draft);
    if (paired < draft.pairedEnd) {
      const rows = addPairedRows(draft, run, role, column, paired);
      paired += rows;
      room -= rows;
    }

    // The plain rows lie before and after the paired ones.
    if (row >= draft.pairedStart) row = max(row, draft.pairedEnd);
    const rows = min(room, (row < draft.pairedStart ? draft.pairedStart : end) - row);
    addPlainRows(draft, run, column, row, row + rows);
    row += rows;
    if (row === draft.pairedStart) row = draft.pairedEnd;

    const diagonalRows = draft.shape === Shape.Square ? 8 : 0;
    if (paired === draft.pairedEnd && row === end && rows + diagonalRows <= room) break;
    run = appendRun(draft);
  }
  if (draft.shape === Shape.Square) addEdge(draft, run, Edge.Diagonal, column, end);
  run.target = draft.columns + 2 * column;
}

/** Plans the product of the multiplier at x and the multiplicand, into the columns at `target`. */
export function plan(shape: Shape, x: usize, target: usize): Run {
  const draft = changetype<Draft>(allocate(offsetof<Draft>()));
  draft.shape = shape;
  draft.multiplier = x;
  draft.columns = target;
  const head = (draft.lastRun = newRun());
  let column = shape === Shape.High ? ring.width - 2 : 0;
  const end = column + (shape === Shape.Low || shape === Shape.High ? ring.width : 2 * ring.width);
  while (column < end) {
    // Of an odd number of blocks, the shortest stays single.
    const isSingle = shape === Shape.Low ? (end - column) % 32 !== 0 : end - column === 16;
    if (isSingle) {
      draft.pairedStart = draft.pairedEnd = 0;
    } else {
      planPair(draft, column);
      planBlock(draft, column, Role.Lower);
      column += 16;
    }
    planBlock(draft, column, Role.Upper);
    column += 16;
  }
  return changetype<Run>(head.next);
}
