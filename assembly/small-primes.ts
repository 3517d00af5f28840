// The odd primes in order, from a sieve of Eratosthenes that holds one segment at a time.

import { allocate } from './memory';

/** The odd numbers in a segment. Their marks fit the fastest cache. */
const SEGMENT: u32 = 1 << 15;

/** More than a segment can hold: the first has the most, 6542. */
const MOST_PRIMES: u32 = 1 << 13;

/** A walk through the primes. Every list of primes is 32-bit words with a zero last. */
@unmanaged
export class Primes {
  /** The odd number 2 i + 1 has index i, and a byte here that is set if it proves composite. */
  marks: usize;
  index: u32;
  endIndex: u32;
  /** The primes that sieve a segment. */
  divisors: usize;
  /** The primes of the last segment. */
  found: usize;
}

/** Lists the unmarked numbers. Whether one is prime is too hard to predict for a branch. */
function list(at: usize, marks: usize, first: u32, length: u32): void {
  for (let mark = marks, end = mark + length, n = 2 * first + 1; mark < end; mark++, n += 2) {
    store<u32>(at, n);
    at += 4 * (load<u8>(mark) ^ 1);
  }
  store<u32>(at, 0);
}

/** Marks the multiples of p from its square on, among `length` odd numbers from index `first`. */
function strike(marks: usize, p: u32, first: u32, length: u32): void {
  const square = (p * p) >> 1;
  const offset = square >= first ? square - first : p - 1 - ((first - square - 1) % p);
  for (let at = marks + offset, end = marks + length; at < end; at += p) store<u8>(at, 1);
}

/** A new walk through the odd primes in [from, bound). */
export function newPrimes(from: u32, bound: u32): Primes {
  const primes = changetype<Primes>(allocate(offsetof<Primes>()));
  primes.index = max(from >> 1, 1);
  primes.endIndex = bound >> 1;
  const length = min(SEGMENT, primes.endIndex);
  // How many odd numbers from 3 on have a square below the bound.
  let roots: u32 = 0;
  for (let n: u32 = 3; n * n < bound; n += 2) roots++;
  const marks = (primes.marks = allocate(length));
  primes.divisors = allocate(4 * roots);
  primes.found = allocate(4 * min(MOST_PRIMES, length));
  for (let i: u32 = 0; i < roots; i++) if (!load<u8>(marks + i)) strike(marks, 2 * i + 3, 1, roots);
  list(primes.divisors, marks, 1, roots);
  return primes;
}

/** The list of the next segment's primes, which may be empty, or 0 after the last segment. */
export function nextPrimes(primes: Primes): usize {
  const first = primes.index;
  if (first >= primes.endIndex) return 0;
  // Segments start small, since trial division mostly ends at one of the first primes.
  const length = min(min(SEGMENT, 3 * first + 16), primes.endIndex - first);
  const marks = primes.marks;
  memory.fill(marks, 0, length);
  for (let at = primes.divisors; load<u32>(at); at += 4)
    strike(marks, load<u32>(at), first, length);
  list(primes.found, marks, first, length);
  primes.index += length;
  return primes.found;
}
