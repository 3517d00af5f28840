// Division by small primes, which are below 2^28. All of it is variable time.
// Numbers are little-endian bytes from `allocate`.

import { allocate } from './memory';
import { newPrimes, nextPrimes } from './small-primes';

/**
 * x mod p, by Horner's rule in base 2^128 with a multiplication for each 32 bits and no division.
 * The sum is a limb and five products below 2^32 * 2^28, so it fits 64 bits.
 */
function remainder(x: usize, length: usize, p: u64): u32 {
  if (length <= 8) return <u32>(load<u64>(x) % p);
  // weightN is 2^(32 N) mod p.
  const weight1 = <u64>0x100000000 % p;
  const weight2 = (weight1 * weight1) % p;
  const weight3 = (weight2 * weight1) % p;
  const weight4 = (weight2 * weight2) % p;
  const weight5 = (weight3 * weight2) % p;
  let sum: u64 = 0;
  let at = x + ((length + 15) & ~15);
  // With the test at the top, V8 11 repeats the divisions above in every round.
  do {
    at -= 16;
    const low = weight1 * load<u32>(at, 4) + load<u32>(at);
    const high = weight2 * load<u32>(at, 8) + weight3 * load<u32>(at, 12);
    sum = low + high + (weight4 * <u32>sum + weight5 * (sum >> 32));
  } while (at > x);
  return <u32>(sum % p);
}

/** 1 / x mod p for an x < p that is coprime to it, by Euclid's algorithm. */
function inverse(x: u32, p: u32): u32 {
  let previous = p;
  let previousFactor = 0;
  let factor = 1;
  while (x > 1) {
    const quotient = previous / x;
    const next = previous - quotient * x;
    const nextFactor = previousFactor - quotient * factor;
    previous = x;
    previousFactor = factor;
    x = next;
    factor = nextFactor;
  }
  return factor < 0 ? factor + p : factor;
}

/** A step under this is small. Those of DH parameters are at most 60. */
const SMALL_STEP: u32 = 1 << 12;

/**
 * 1 / step mod p, for a small step below p. That is (1 + c p) / step for the c that makes the
 * division exact, which depends only on p mod step, and so is kept in the table of `cofactors`.
 */
@inline
function inverseOfSmall(step: u32, p: u32, cofactors: usize): u32 {
  const rest = p % step;
  const at = cofactors + 4 * rest;
  if (!load<u32>(at)) store<u32>(at, step - inverse(rest, step));
  return <u32>((1 + <u64>load<u32>(at) * p) / step);
}

/**
 * Returns `count` bytes, of which byte k is set if an odd prime in [from, bound) divides
 * n = start + k step or, when `safe`, n - 1.
 */
export function sieve(
  start: usize,
  startLength: usize,
  step: usize,
  stepLength: usize,
  count: u32,
  bound: u32,
  safe: bool,
  from: u32,
): usize {
  const marks = allocate(count);
  const smallStep = stepLength <= 4 && load<u32>(step) < SMALL_STEP ? load<u32>(step) : 0;
  const cofactors = allocate(4 * smallStep);
  const primes = newPrimes(from, bound);
  for (let at = nextPrimes(primes); at; at = nextPrimes(primes)) {
    for (let p = load<u32>(at); p; p = load<u32>((at += 4))) {
      const offset = remainder(start, startLength, p);
      // This many steps add 1 to n modulo p.
      let unit: u32;
      if (smallStep && smallStep < p) {
        unit = inverseOfSmall(smallStep, p, cofactors);
      } else {
        const stride = remainder(step, stepLength, p);
        if (!stride) {
          if (offset <= <u32>safe) memory.fill(marks, 1, count);
          continue;
        }
        unit = inverse(stride, p);
      }
      const zero = <u32>((<u64>(p - offset) * unit) % p);
      for (let k = zero; k < count; k += p) store<u8>(marks + k, 1);
      if (!safe) continue;
      for (let k = min(zero + unit, zero + unit - p); k < count; k += p) store<u8>(marks + k, 1);
    }
  }
  return marks;
}

/** The least odd prime below `bound` that divides n, or 0. */
export function smallFactor(n: usize, length: usize, bound: u32): u32 {
  const primes = newPrimes(3, bound);
  for (let at = nextPrimes(primes); at; at = nextPrimes(primes)) {
    while (load<u32>(at)) {
      // One pass over n serves as many primes as have a product below 2^28.
      let product: u64 = load<u32>(at);
      let end = at + 4;
      for (; load<u32>(end) && product * load<u32>(end) < 1 << 28; end += 4)
        product *= load<u32>(end);
      const rest = remainder(n, length, product);
      for (; at < end; at += 4) if (rest % load<u32>(at) === 0) return load<u32>(at);
    }
  }
  return 0;
}
