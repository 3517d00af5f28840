import type { BIGNUM } from '../bn/bignum.js';
import { abs, powerMod } from '../bn/integer/bigint.js';
import { jacobiVarTime } from '../kernel/index.js';
import { isKnownSafePrime } from './safe-primes.js';

/** Whether y^q = 1 (mod p), for a public y with 1 < y < p. */
export function isInSubgroup(y: BIGNUM, p: BIGNUM, q: BIGNUM): boolean {
  // Euler's criterion: for a prime p, y^((p-1)/2) is the Jacobi symbol of y.
  if (q.valueVarTime() === p.valueVarTime() >> 1n && isKnownSafePrime(p))
    return jacobiVarTime(y.bytes, p.bytes) === 1;
  return powerMod(y.valueVarTime(), abs(q.valueVarTime()), p.valueVarTime()) === 1n;
}
