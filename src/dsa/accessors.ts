// Reading and setting the parts of a DSA object.
import { BIGNUM } from '../bn/bignum.js';
import { BN_security_bits } from '../bn/integer/bits.js';
import type { Target } from '../encoding/format.js';
import type { ENGINE } from '../key/engine/engine.js';
import { lend } from '../key/fields.js';
import { check } from '../runtime/arguments.js';
import type { Nullable } from '../runtime/ref.js';
import { DSA, requireDSA } from './object.js';

function live(fn: string, dsa: DSA): DSA {
  check(fn).live(DSA, { dsa });
  return dsa.guardSecrets();
}

/** Returns the length of p in bits, or -1 if there is no p. */
export function DSA_bits(dsa: DSA): number {
  return requireDSA('DSA_bits', dsa).p?.bitLength ?? -1;
}

/** Returns the security level in bits, or -1 unless there are both p and q. */
export function DSA_security_bits(dsa: DSA): number {
  const { p, q } = requireDSA('DSA_security_bits', dsa);
  return p && q ? BN_security_bits(p.bitLength, q.bitLength) : -1;
}

/** Lends the parameters, which stay the object's. Any of the three references may be null. */
export function DSA_get0_pqg(
  dsa: DSA,
  p?: Target<BIGNUM>,
  q?: Target<BIGNUM>,
  g?: Target<BIGNUM>,
): void {
  lend('DSA_get0_pqg', live('DSA_get0_pqg', dsa), { p, q, g });
}

/**
 * Gives the parameters to `dsa`, without copying or validating them, and frees those that they
 * replace. Null keeps the present one.
 *
 * @returns 1; or 0 if `dsa` would be left without one of the three, and then the numbers are still
 *   the caller's.
 */
export function DSA_set0_pqg(
  dsa: DSA,
  p: Nullable<BIGNUM>,
  q: Nullable<BIGNUM>,
  g: Nullable<BIGNUM>,
): number {
  requireDSA('DSA_set0_pqg', dsa);
  check('DSA_set0_pqg').optional.live(BIGNUM, { p, q, g });
  if (!(p ?? dsa.p) || !(q ?? dsa.q) || !(g ?? dsa.g)) return 0;
  dsa.adopt({ p, q, g });
  return 1;
}

/** Lends the keys, which stay the object's. Either reference may be null. */
export function DSA_get0_key(dsa: DSA, pub_key?: Target<BIGNUM>, priv_key?: Target<BIGNUM>): void {
  lend('DSA_get0_key', live('DSA_get0_key', dsa), { pub_key, priv_key });
}

/** Gives the keys to `dsa`, and frees those that they replace. Null keeps the present one. Returns 1. */
export function DSA_set0_key(
  dsa: DSA,
  pub_key: Nullable<BIGNUM>,
  priv_key?: Nullable<BIGNUM>,
): number {
  check('DSA_set0_key').optional.live(BIGNUM, { pub_key, priv_key });
  requireDSA('DSA_set0_key', dsa).adopt({ pub_key, priv_key });
  return 1;
}

/** Lends the prime modulus, which stays the object's; null if there is none. */
export function DSA_get0_p(dsa: DSA): BIGNUM | null {
  return live('DSA_get0_p', dsa).p;
}

/** Lends the order of g, which stays the object's; null if there is none. */
export function DSA_get0_q(dsa: DSA): BIGNUM | null {
  return live('DSA_get0_q', dsa).q;
}

/** Lends the generator, which stays the object's; null if there is none. */
export function DSA_get0_g(dsa: DSA): BIGNUM | null {
  return live('DSA_get0_g', dsa).g;
}

/** Lends the public key, which stays the object's; null if there is none. */
export function DSA_get0_pub_key(dsa: DSA): BIGNUM | null {
  return live('DSA_get0_pub_key', dsa).pub_key;
}

/** Lends the private key, which stays the object's; null if there is none. */
export function DSA_get0_priv_key(dsa: DSA): BIGNUM | null {
  return live('DSA_get0_priv_key', dsa).priv_key;
}

/** Lends the engine that supplied the object's method; null if none did. */
export function DSA_get0_engine(dsa: DSA): ENGINE | null {
  return live('DSA_get0_engine', dsa).engine;
}

/** Sets the `DSA_FLAG_*` bits in `flags`. */
export function DSA_set_flags(dsa: DSA, flags: number): void {
  check('DSA_set_flags').live(DSA, { dsa }).int({ flags });
  dsa.flags |= flags;
}

/** Clears the `DSA_FLAG_*` bits in `flags`. */
export function DSA_clear_flags(dsa: DSA, flags: number): void {
  check('DSA_clear_flags').live(DSA, { dsa }).int({ flags });
  dsa.flags &= ~flags;
}

/** Returns those bits of `flags` that are set. */
export function DSA_test_flags(dsa: DSA, flags: number): number {
  check('DSA_test_flags').live(DSA, { dsa }).int({ flags });
  return dsa.flags & flags;
}
