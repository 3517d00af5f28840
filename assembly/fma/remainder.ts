// Division by M with a quotient of one word, which makes the table's rows and ends an operation.
// M may be secret, so nothing here divides.

import { fma, ring } from '../state';
import { WHOLE, cutOf, digitAt, digitSize, madd, oneBelow, overflowOf, withCarry } from './digits';
import { noteFusion } from './guard';

/** The digit at `at` and the one below it, in units of the lower. */
@inline
function headAt(at: usize): v128 {
  return madd(digitAt(at, ring.lanes), fma.base, digitAt(at - digitSize(), ring.lanes));
}

/**
 * Finds B^(k-1) / M by Newton's iteration. With M / B^(k-1) in [B / 2^10, B / 2^9], the first guess is
 * wrong by at most 1/3, and six squarings of that leave only the last step's rounding. That, and the
 * rounding of M's head, make a relative error under 2.01 / 2^53.
 */
export function prepareReciprocal(): void {
  const head = headAt(fma.modulus + digitSize() * (ring.width - 1));
  const minusModulus = f64x2.mul(head, fma.minusInverseBase);
  let reciprocal = f64x2.mul(f64x2.splat(2048.0 / 3), fma.inverseBase);
  for (let step = 0; step < 6; step++) {
    reciprocal = madd(reciprocal, madd(minusModulus, reciprocal, f64x2.splat(1)), reciprocal);
  }
  v128.store(fma.reciprocal, reciprocal);
  noteFusion();
}

/**
 * result = x - q M, for k + 1 digits x with |x| / M < 2^51 - 2, and a q near that quotient.
 *
 * The estimate adds one more rounding to the reciprocal's two, and ignores digits worth under
 * M / 2^34. So |result| / M is under 1/2 + 2^-33 + |x| / (M 2^51): that is 2 at worst, and 0.54 if
 * |x| is at most 0.54 B M.
 *
 * As q is at most 2^51, q times a digit is a term that high has room for. Only k digits are
 * summed. They are worth under 0.51 B^k, and congruent modulo B^k to a result under B^k / 2^7, so
 * they equal it.
 */
export function subtractNearest(result: usize, x: usize): void {
  const lanes = ring.lanes;
  const modulus = fma.modulus;
  const end = digitSize() * ring.width;
  const whole = f64x2.splat(WHOLE);
  const minusQ = f64x2.sub(whole, madd(headAt(x + end), v128.load(fma.reciprocal), whole));
  const rounder = fma.rounder;
  let previousOverflow = f64x2.splat(0);
  let previousCut = previousOverflow;
  let at: usize = 0;
  do {
    const digits = v128.load(modulus + at);
    const high = madd(minusQ, digits, rounder);
    const low = f64x2.add(v128.load(x + at), madd(minusQ, digits, f64x2.sub(rounder, high)));
    const overflow = overflowOf(high);
    const column = f64x2.add(low, oneBelow(previousOverflow, overflow, lanes));
    const cut = cutOf(column);
    v128.store(result + at, withCarry(f64x2.add(column, cut), oneBelow(previousCut, cut, lanes)));
    previousOverflow = overflow;
    previousCut = cut;
    at += 16;
  } while (at < end);
  v128.store(result + end, f64x2.splat(0));
  noteFusion();
}
