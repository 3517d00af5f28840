// What is asked of a DSA object and a digest before they are used.
import { BIGNUM } from '../bn/bignum.js';
import { BN_MONT_CTX } from '../bn/modular/mont-ctx.js';
import { check } from '../runtime/arguments.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { BN_R_CALLED_WITH_EVEN_MODULUS, BN_R_NO_INVERSE } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DSA } from '../runtime/reasons/common.js';
import { DSA_R_MISSING_PARAMETERS, DSA_R_MODULUS_TOO_LARGE } from '../runtime/reasons/dsa.js';
import { DSA_FLAG_CACHE_MONT_P, OPENSSL_DSA_MAX_MODULUS_BITS } from './constants.js';
import { DSA } from './object.js';

export type Parameters = Record<'p' | 'q' | 'g', BIGNUM>;

/** Returns a live `dsa`. Programs can write to its fields and free what is in them, so those are checked too. */
export function intact(fn: string, dsa: DSA): DSA {
  check(fn).live(DSA, { dsa });
  check(fn)
    .optional.live(BIGNUM, { 'dsa.p': dsa.p, 'dsa.q': dsa.q, 'dsa.g': dsa.g })
    .live(BIGNUM, { 'dsa.pub_key': dsa.pub_key, 'dsa.priv_key': dsa.priv_key });
  return dsa;
}

/** The first `length` bytes of a digest, which may be null if that is none. */
export function digestOf(fn: string, dgst: Uint8Array, length: number): Uint8Array {
  check(fn).size({ "dgst's length": length });
  if (dgst == null && length === 0) return new Uint8Array(0);
  check(fn).bytes({ dgst }, length);
  return dgst.length === length ? dgst : dgst.subarray(0, length);
}

export function parametersOf({ p, q, g }: DSA): Parameters {
  if (!p || !q || !g) fail(ERR_LIB_DSA, DSA_R_MISSING_PARAMETERS, 'p, q and g are all needed');
  return { p, q, g };
}

export function limitModulus(bits: number): void {
  if (bits <= OPENSSL_DSA_MAX_MODULUS_BITS) return;
  const detail = `p has ${bits} bits, the maximum is ${OPENSSL_DSA_MAX_MODULUS_BITS}`;
  fail(ERR_LIB_DSA, DSA_R_MODULUS_TOO_LARGE, detail);
}

/** Fails as making a Montgomery context for p does. */
export function requireMontgomery(p: BIGNUM): void {
  if (p.isZero) giveUp();
  if (!p.isOdd) fail(ERR_LIB_BN, BN_R_NO_INVERSE, 'p is even');
}

/** Fails as an exponentiation does that has no Montgomery context yet. */
export function requireOdd(modulus: BIGNUM, name: string): void {
  if (!modulus.isOdd) fail(ERR_LIB_BN, BN_R_CALLED_WITH_EVEN_MODULUS, `${name} is even`);
}

/** Checks p if the object's flags promise a context for it, and returns how to get what a slot is given. */
export function montgomeryFor(dsa: DSA, p: BIGNUM): () => BN_MONT_CTX | null {
  if (!(dsa.flags & DSA_FLAG_CACHE_MONT_P)) return () => null;
  requireMontgomery(p);
  return () => BN_MONT_CTX.of(p);
}
