// Common divisors and modular inverses.
import { attempt, fail, quietly, succeeds } from '../../runtime/error-queue.js';
import { BN_R_NO_INVERSE } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIGNUM, BN_FLG_CONSTTIME } from '../bignum.js';
import type { BN_CTX } from '../context.js';
import { gcd, inverseMod } from '../integer/bigint.js';
import { inverse } from './inverse.js';
import { operands } from '../operands.js';
import { modular } from './residues.js';

function noInverse(why = 'the number and the modulus have a common factor'): never {
  fail(ERR_LIB_BN, BN_R_NO_INVERSE, why);
}

/** Sets `r` to 1/a mod |n|. */
export function invert(r: BIGNUM, a: BIGNUM, n: BIGNUM): BIGNUM {
  if (n.bitLength <= 1) noInverse('the modulus is 0, 1 or -1');
  return modular(r, n, [a], {
    secret: (modulus, bytes) => inverse(modulus, bytes) ?? noInverse(),
    public: (value) => inverseMod(value, n.valueVarTime()) ?? noInverse(),
  });
}

/**
 * Sets `r` to the greatest common divisor of `a` and `b`, which is never negative, and returns 1.
 * Variable time, unlike OpenSSL's.
 */
export function BN_gcd(r: BIGNUM, a: BIGNUM, b: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_gcd', { r }, { a, b }, ctx);
  return succeeds(() => r.setValue(gcd(a.valueVarTime(), b.valueVarTime()), a, b));
}

/**
 * Returns 1 if `a` has an inverse modulo `b`, and otherwise 0: so 0 whenever `|b|` is under 2. As
 * in OpenSSL, it gives `a` the flag `BN_FLG_CONSTTIME`. Variable time if `b` is even or over 32768
 * bits.
 */
export function BN_are_coprime(a: BIGNUM, b: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_are_coprime', { a }, { b }, ctx);
  a.flags |= BN_FLG_CONSTTIME;
  const found = quietly(() => invert(new BIGNUM(), a, b));
  found?.release();
  return Number(found !== null);
}

/**
 * Finds the number from 1 to `|n| - 1` whose product with `a` is 1 modulo `n`. It is variable time
 * where {@link BN_nnmod} is, and so always for an even `n`.
 *
 * @returns `r`, or a new number if that is null. Null if there is no inverse, or `|n|` is under 2.
 */
export function BN_mod_inverse(
  r: Nullable<BIGNUM>,
  a: BIGNUM,
  n: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): BIGNUM | null {
  operands('BN_mod_inverse', {}, { a, n }, ctx).optional.writable(BIGNUM, { r });
  return attempt(null, () => invert(r ?? new BIGNUM(), a, n));
}
