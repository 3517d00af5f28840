import type { BIGNUM } from '../bn/bignum.js';
import { abs, powerMod } from '../bn/integer/bigint.js';
import { isAboveOneAndBelow } from '../bn/range.js';
import { jacobiVarTime } from '../kernel/index.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_DH } from '../runtime/reasons/common.js';
import { DH_R_NOT_SUITABLE_GENERATOR } from '../runtime/reasons/dh.js';
import type { Group } from './group.js';
import { isKnownSafePrime } from './safe-primes.js';

/** Whether y^q = 1 (mod p), for a public y with 1 < y < p. */
export function isInSubgroup(y: BIGNUM, p: BIGNUM, q: BIGNUM): boolean {
  // Euler's criterion: for a prime p, y^((p-1)/2) is the Jacobi symbol of y.
  if (q.valueVarTime() === p.valueVarTime() >> 1n && isKnownSafePrime(p))
    return jacobiVarTime(y.bytes, p.bytes) === 1;
  return powerMod(y.valueVarTime(), abs(q.valueVarTime()), p.valueVarTime()) === 1n;
}

/** Gives up unless g has order q. As in OpenSSL, the error is DH's even for DSA. */
export function requireOrder({ p, q, g }: Group): void {
  if (isAboveOneAndBelow(g, p) && isInSubgroup(g, p, q)) return;
  fail(ERR_LIB_DH, DH_R_NOT_SUITABLE_GENERATOR, 'the order of g is not q');
}
