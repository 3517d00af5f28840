// The constants of a modulus. It may be secret, so nothing here divides.

import { copy, newNumber } from '../numbers';
import { montgomery, ring } from '../state';
import { DIGIT_BITS, addMultiple, digitAt, newDigit, setDigit, signMask, unpack } from './digits';
import { setMultiplier } from './factors';
import { multiplyLow, square } from './product';

/** Newton's iteration: if m y = -1 + e, then m y (2 + m y) = -1 + e^2. */
function prepareInverse(): void {
  const modulus = montgomery.modulus;
  const low = digitAt(modulus, 0);
  let y = -low; // Right to 3 bits, since every odd square is 1 modulo 8.
  for (let bits = 3; bits < DIGIT_BITS; bits *= 2) y *= 2 + low * y;

  const inverse = newDigit((y << (32 - DIGIT_BITS)) >> (32 - DIGIT_BITS));
  const two = newDigit(2);
  const factor = newNumber();
  for (let digits = 1; digits < ring.width; digits *= 2) {
    multiplyLow(factor, modulus, inverse);
    addMultiple(factor, factor, two, 1);
    multiplyLow(inverse, inverse, factor);
  }
  setMultiplier(montgomery.inverseMultiplier, inverse);
}

function preparePowersOfR(): void {
  const modulus = montgomery.modulus;
  const rSquared = montgomery.rSquared;
  const one = ring.one;
  const rBits = DIGIT_BITS * ring.width;
  // Start below m, and double. A step of m towards zero each time keeps the magnitude at most m.
  const start = ring.bits - 1;
  setDigit(one, start / DIGIT_BITS, 1 << (start % DIGIT_BITS));
  for (let bits = start; bits < rBits; bits++) {
    addMultiple(one, one, one, 1);
    addMultiple(one, one, modulus, ~signMask(one) | 1);
  }
  // R^2 is the residue that stands for 2^rBits.
  copy(rSquared, one);
  for (let position = 31 - clz(rBits); position >= 0; position--) {
    square(rSquared, rSquared, 1);
    addMultiple(rSquared, rSquared, rSquared, (rBits >> position) & 1);
  }
}

/** Computes the constants of the open modulus, given as little-endian bytes. */
export function prepare(bytes: usize, length: i32): void {
  unpack(montgomery.modulus, bytes, length, 0);
  setMultiplier(montgomery.modulusMultiplier, montgomery.modulus);
  prepareInverse();
  preparePowersOfR();
}
