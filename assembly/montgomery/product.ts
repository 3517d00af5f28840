// Arithmetic modulo an odd m, on residues in Montgomery form: x stands for x / R modulo m.
//
// The width leaves m's top digit zero and two bits more, so R > 2^15 m. A residue is any number of
// magnitude at most 64 m. It is not reduced to [0, m) until it leaves the kernel.

import { reserve } from '../memory';
import { montgomery, ring } from '../state';
import { reserveColumns, sumColumns, toNumber } from './columns';
import { DIGIT_BITS } from './digits';
import {
  reserveMultiplicand,
  reserveMultiplier,
  setMultiplicand,
  setMultiplicandFromColumns,
  setMultiplier,
  setSquare,
  setSquareFromColumns,
} from './factors';
import { Shape, plan, reserveSharedProducts } from './plan';
import { cachedPlans } from './plan-cache';

export function open(): void {
  const digits = (ring.bits + 2 + DIGIT_BITS - 1) / DIGIT_BITS + 1;
  ring.width = (digits + 15) & ~15;
  ring.size = 2 * ring.width;

  ring.constants = montgomery.modulus = reserve(ring.size);
  montgomery.modulusMultiplier = reserveMultiplier();
  montgomery.inverseMultiplier = reserveMultiplier();
  ring.one = reserve(ring.size);
  montgomery.rSquared = reserve(ring.size);
  ring.constantsEnd = montgomery.rSquared + ring.size;

  montgomery.multiplier = reserveMultiplier();
  reserveMultiplicand();
  reserveSharedProducts();
  montgomery.productColumns = reserveColumns(3 * ring.width);
  montgomery.quotientColumns = montgomery.productColumns + 4 * ring.width;

  const plans = (montgomery.plans = cachedPlans(ring.width));
  if (plans.isReady) return;
  const columns = montgomery.productColumns;
  plans.full = plan(Shape.Full, montgomery.multiplier, columns);
  plans.square = plan(Shape.Square, montgomery.multiplier, columns);
  plans.quotient = plan(Shape.Low, montgomery.inverseMultiplier, montgomery.quotientColumns);
  plans.reduction = plan(Shape.High, montgomery.modulusMultiplier, columns);
  plans.isReady = true;
}

/**
 * Returns the columns of (t + q m) / R, where t is the last product and q = -t / m modulo R.
 *
 * The low half of t + q m is zero, and only its top two columns are summed. What that leaves out
 * is worth under 2528 D^2 / (B - 1) + 38 < 2^23 units of the lower of them. So those two digits are
 * congruent modulo B^2 = 2^26 to that small error, and by uniqueness they equal it: the digits
 * above them are exact.
 */
@inline
function reduce(): usize {
  setMultiplicandFromColumns(montgomery.productColumns);
  sumColumns(montgomery.plans.quotient);
  setMultiplicandFromColumns(montgomery.quotientColumns);
  const carry = sumColumns(montgomery.plans.reduction);
  // Column 2 width - 2. It and the last block have so few terms that it stays below 37 B.
  const top = montgomery.productColumns + 4 * ring.width - 4;
  store<i32>(top, load<i32>(top) + carry);
  return montgomery.productColumns + ring.size;
}

/**
 * result = a b / R modulo m, of magnitude at most |a b| / R + 0.505 m: under 0.63 m for residues.
 * The result may be one of the factors.
 */
export function multiply(result: usize, a: usize, b: usize): void {
  setMultiplier(montgomery.multiplier, a);
  setMultiplicand(b);
  sumColumns(montgomery.plans.full);
  toNumber(result, reduce());
}

/** The same as `multiply(result, a, a)`, but faster, and repeated `times` >= 1 times. */
export function square(result: usize, a: usize, times: i32): void {
  setSquare(montgomery.multiplier, a);
  sumColumns(montgomery.plans.square);
  while (--times) {
    setSquareFromColumns(montgomery.multiplier, reduce());
    sumColumns(montgomery.plans.square);
  }
  toNumber(result, reduce());
}

/** result = a b modulo R. This leaves a in place of the inverse, so it is for finding that. */
export function multiplyLow(result: usize, a: usize, b: usize): void {
  setMultiplier(montgomery.inverseMultiplier, a);
  setMultiplicand(b);
  sumColumns(montgomery.plans.quotient);
  toNumber(result, montgomery.quotientColumns);
}
