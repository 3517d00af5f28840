// One round of the Miller-Rabin test.

import { allocate, bitsAt } from './memory';
import { BOTH_LANES, lanesWithBit, newNumber, zeroLanes } from './numbers';
import { power, powerOfTwo } from './power';
import { add, multiply, settle, square, squareAndDouble } from './residues';
import { doublePowerVarTime } from './sliding-window';
import { ring } from './state';

/** How many factors of two in m - 1 the timing hides. One prime in 2^16 has more. */
const HIDDEN_TWOS = 16;

/** How often 2 divides m - 1. The timing shows it only if that is over HIDDEN_TWOS. */
function twosOf(m: usize): i32 {
  let twos = 1;
  while (!bitsAt(m, twos, HIDDEN_TWOS)) twos += HIDDEN_TWOS;
  return twos + ctz(bitsAt(m, twos, HIDDEN_TWOS));
}

/** 1 if a <= b, and otherwise 0. */
@inline
function isAtMost(a: i32, b: i32): i32 {
  return (a - b - 1) >>> 31;
}

/** The same as `power`, by sliding windows. */
function powerVarTime(base: usize, exponent: usize, low: i32, high: i32): usize {
  const bits = high - low;
  const shifted = allocate((bits + 7) >> 3);
  for (let i = 0; i < bits; i += 8) store<u8>(shifted + (i >> 3), bitsAt(exponent, low + i, 8));
  return doublePowerVarTime(base, shifted, bits, 0, 0, 0);
}

/**
 * The lanes whose modulus, given again as little-endian bytes, is a strong probable prime to `base`:
 * a residue, or 0 for base 2. If the moduli are public, the timing may reveal them.
 *
 * With m - 1 = d 2^s, the powers base^(d 2^j) are the last steps of a left-to-right exponentiation
 * by m - 1. So its last bits are taken one by one, and each step is judged under a mask.
 */
export function millerRabin(first: usize, second: usize, base: usize, isPublic: bool): i32 {
  const firstTwos = twosOf(first);
  const secondTwos = twosOf(second);
  let position = min(isPublic ? 1 : HIDDEN_TWOS, ring.bits - 1);
  if (firstTwos > position) position = firstTwos;
  if (secondTwos > position) position = secondTwos;

  let x: usize;
  if (!base) x = powerOfTwo(first, second, position, ring.bits);
  else if (isPublic && first === second) x = powerVarTime(base, first, position, ring.bits);
  else x = power(base, first, second, position, ring.bits);

  const unit = settle(ring.one);
  const scratch = newNumber();
  let passed = 0;
  while (true) {
    // Here x = base^((m - 1) >> position). The shift is exact from position s down, and odd at s.
    const exact = isAtMost(position, firstTwos) | (isAtMost(position, secondTwos) << 1);
    const settled = settle(x);
    add(scratch, settled, unit, 1, BOTH_LANES);
    passed |= exact & zeroLanes(scratch);
    add(scratch, settled, unit, -1, BOTH_LANES);
    passed |= exact & lanesWithBit(first, second, position) & zeroLanes(scratch);
    if (--position === 0) return passed;

    const odd = lanesWithBit(first, second, position);
    if (base) {
      // The factor is 1, or else 1 + (base - 1).
      add(scratch, base, ring.one, -1, BOTH_LANES);
      add(scratch, ring.one, scratch, 1, odd);
      square(x, x, 1);
      multiply(x, x, scratch);
    } else {
      squareAndDouble(x, odd);
    }
  }
}
