// The constants of a modulus: M itself, its reciprocal, and the table that fold.ts lays out.

import { newNumber } from '../numbers';
import { fma, ring } from '../state';
import { unpack } from './convert';
import { addRest, cutOf, digitSize, madd } from './digits';
import { blockSize } from './fold';
import { noteFusion } from './guard';
import { prepareReciprocal, subtractNearest } from './remainder';

/** Puts rows `index` and `index` + 1 into each block of the table, and adds to the block's excess. */
function storeRows(index: i32, even: usize, odd: usize): void {
  const end = digitSize() * ring.width;
  for (let at: usize = 0; at < end;) {
    const size = blockSize(end - at);
    let excess = fma.table + at * (ring.width + 4);
    const offset = size * (index + 2);
    for (const blockEnd = at + size; at < blockEnd; at += 16, excess += 32) {
      const r0 = v128.load(even + at);
      const r1 = v128.load(odd + at);
      v128.store(excess + offset, r0);
      v128.store(excess + offset, r1, 16);

      const a = f64x2.neg(r0);
      let high = index ? v128.load(excess) : fma.rounder;
      let low = addRest(v128.load(excess, 16), a, r1, high, (high = madd(a, r1, high)));
      if (index === ring.width) {
        const cut = cutOf(low);
        high = f64x2.sub(high, cut);
        low = f64x2.add(low, cut);
      }
      v128.store(excess, high);
      v128.store(excess, low, 16);
    }
  }
  noteFusion();
}

/** Each row is the one before times B, less the nearest multiple of M. They start from B^(k-1). */
function prepareTable(): void {
  const digit = digitSize();
  const even = newNumber();
  const odd = newNumber();
  store<f64>(odd + digit * (ring.width - 1), 1);
  store<f64>(odd + digit * ring.width - 8, 1);
  for (let index = 0; index < ring.width + 2; index += 2) {
    // To read a number from one digit lower is to multiply it by B.
    subtractNearest(even, odd - digit);
    subtractNearest(odd, even - digit);
    storeRows(index, even, odd);
  }
}

export function prepare(first: usize, second: usize, length: i32): void {
  unpack(fma.modulus, first, length, -fma.firstShift);
  if (ring.lanes === 2) unpack(fma.modulus + 8, second, length, -fma.secondShift);
  prepareReciprocal();
  prepareTable();
}
