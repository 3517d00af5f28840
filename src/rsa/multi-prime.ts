// Reading and setting the primes of a key after its second.
import { BIGNUM } from '../bn/bignum.js';
import { check, misuse } from '../runtime/arguments.js';
import { raise } from '../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../runtime/reasons/common.js';
import { RSA_R_INVALID_MULTI_PRIME_KEY } from '../runtime/reasons/rsa.js';
import type { Nullable } from '../runtime/ref.js';
import { MAX_HELD_PRIMES } from './limits.js';
import { extraFields, requireRSA, type RSA } from './object.js';

function checkArrays(fn: string, arrays: Record<string, Nullable<unknown[]>>): void {
  check(fn).optional.that('an array', Array.isArray, arrays);
}

/** Writes a column of the key's extra rows to each target that is not null. Returns whether there are any. */
function lendColumns(rsa: RSA, ...targets: Nullable<(BIGNUM | null)[]>[]): number {
  const rows = rsa.crtFields.slice(2) as (readonly string[])[];
  targets.forEach((target, column) => {
    if (target) rows.forEach((row, i) => (target[i] = rsa.numbers[row[column]]));
  });
  return Number(rows.length > 0);
}

/**
 * Gives `rsa` its third and later primes, each with d modulo one less and with the inverse of the
 * primes before it, and frees any that it had. Nothing is copied or validated. The key needs p and q first.
 *
 * @param pnum How many numbers to take from each array, up to 8. A key with over 3 cannot be used.
 * @returns 1; or 0 if `pnum` is out of range or anything is null, and then the numbers are still the caller's.
 */
export function RSA_set0_multi_prime_params(
  rsa: RSA,
  primes: Nullable<Nullable<BIGNUM>[]>,
  exps: Nullable<Nullable<BIGNUM>[]>,
  coeffs: Nullable<Nullable<BIGNUM>[]>,
  pnum: number,
): number {
  const fn = 'RSA_set0_multi_prime_params';
  requireRSA(fn, rsa);
  checkArrays(fn, { primes, exps, coeffs });
  check(fn).int({ pnum });
  if (!primes || !exps || !coeffs || pnum <= 0) return 0;
  if (pnum + 2 > MAX_HELD_PRIMES) {
    raise(
      ERR_LIB_RSA,
      RSA_R_INVALID_MULTI_PRIME_KEY,
      `a key holds at most ${MAX_HELD_PRIMES} primes`,
    );
    return 0;
  }
  const numbers: Record<string, Nullable<BIGNUM>> = {};
  Object.entries({ primes, exps, coeffs }).forEach(([name, array], column) => {
    if (array.length < pnum)
      misuse(fn, name, `must hold ${pnum} numbers, but holds ${array.length}`, RangeError);
    for (let i = 0; i < pnum; i++) {
      check(fn).optional.live(BIGNUM, { [`${name}[${i}]`]: array[i] });
      numbers[extraFields(i + 3)[column]] = array[i];
    }
  });
  const given = Object.values(numbers);
  if (!given.every(Boolean)) return 0;
  requireRSA(fn, rsa, 'p', 'q');
  // A number that the key has already must outlast its old field.
  for (const old of Object.values(rsa.parts())) if (given.includes(old)) old?.retain();
  rsa.setPrimeCount(pnum + 2).adopt(numbers);
  return 1;
}

/** Returns how many primes the key has beyond p and q. */
export function RSA_get_multi_prime_extra_count(rsa: RSA): number {
  return requireRSA('RSA_get_multi_prime_extra_count', rsa).crtFields.length - 2;
}

/** Lends the third and later primes, which stay the key's, to the start of `primes`. Returns 1, or 0 if there are none. */
export function RSA_get0_multi_prime_factors(rsa: RSA, primes: (BIGNUM | null)[]): number {
  check('RSA_get0_multi_prime_factors').that('an array', Array.isArray, { primes });
  return lendColumns(requireRSA('RSA_get0_multi_prime_factors', rsa), primes);
}

/** As {@link RSA_get0_multi_prime_factors}, for their exponents and coefficients. Either array may be null. */
export function RSA_get0_multi_prime_crt_params(
  rsa: RSA,
  exps?: Nullable<(BIGNUM | null)[]>,
  coeffs?: Nullable<(BIGNUM | null)[]>,
): number {
  checkArrays('RSA_get0_multi_prime_crt_params', { exps, coeffs });
  return lendColumns(requireRSA('RSA_get0_multi_prime_crt_params', rsa), null, exps, coeffs);
}
