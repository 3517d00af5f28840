// Reading and setting the parts of a DH object.
import { BIGNUM } from '../bn/bignum.js';
import { BN_security_bits } from '../bn/integer/bits.js';
import type { Target } from '../encoding/format.js';
import type { ENGINE } from '../key/engine/engine.js';
import { lend } from '../key/fields.js';
import { check } from '../runtime/arguments.js';
import { NID_undef } from '../runtime/nid.js';
import type { Nullable } from '../runtime/ref.js';
import { DH, requireDH } from './object.js';

function live(fn: string, dh: DH): DH {
  check(fn).live(DH, { dh });
  return dh.guardSecrets();
}

/** Returns the length of p in bits, or -1 if there is no p. */
export function DH_bits(dh: DH): number {
  return requireDH('DH_bits', dh).p?.bitLength ?? -1;
}

/** Returns the length of p in bytes, which is the room that a secret needs; -1 if there is no p. */
export function DH_size(dh: DH): number {
  return requireDH('DH_size', dh).p?.byteLength ?? -1;
}

/** Returns the security level in bits, from p and from q or the private length; -1 without p. */
export function DH_security_bits(dh: DH): number {
  const { p, q, length } = requireDH('DH_security_bits', dh);
  return p ? BN_security_bits(p.bitLength, q?.bitLength ?? (length || -1)) : -1;
}

/**
 * Returns the NID of the group, or `NID_undef`. A group is recognised when it is read from a file or
 * given to {@link DH_set0_pqg}, and not when its numbers are filled in later. The groups of RFC 5114
 * give 1, 2 and 3.
 */
export function DH_get_nid(dh: Nullable<DH>): number {
  return (dh == null ? null : requireDH('DH_get_nid', dh).namedGroup?.nid) ?? NID_undef;
}

/** Lends the parameters, which stay the object's. Any of the three references may be null. */
export function DH_get0_pqg(
  dh: DH,
  p?: Target<BIGNUM>,
  q?: Target<BIGNUM>,
  g?: Target<BIGNUM>,
): void {
  lend('DH_get0_pqg', live('DH_get0_pqg', dh), { p, q, g });
}

/**
 * Gives the parameters to `dh`, without copying or validating them, and frees those that they
 * replace. Null keeps the present one. A named group gets its q, and short private keys.
 *
 * @returns 1; or 0 if `dh` would be left without p or g, and then the numbers are still the caller's.
 */
export function DH_set0_pqg(
  dh: DH,
  p: Nullable<BIGNUM>,
  q: Nullable<BIGNUM>,
  g: Nullable<BIGNUM>,
): number {
  check('DH_set0_pqg').live(DH, { dh }).optional.live(BIGNUM, { p, q, g });
  requireDH('DH_set0_pqg', dh);
  if (!(p ?? dh.p) || !(g ?? dh.g)) return 0;
  dh.adopt({ p, q, g });
  dh.recognize();
  return 1;
}

/** Lends the keys, which stay the object's. Either reference may be null. */
export function DH_get0_key(dh: DH, pub_key?: Target<BIGNUM>, priv_key?: Target<BIGNUM>): void {
  lend('DH_get0_key', live('DH_get0_key', dh), { pub_key, priv_key });
}

/** Gives the keys to `dh`, and frees those that they replace. Null keeps the present one. Returns 1. */
export function DH_set0_key(
  dh: DH,
  pub_key: Nullable<BIGNUM>,
  priv_key?: Nullable<BIGNUM>,
): number {
  check('DH_set0_key').live(DH, { dh }).optional.live(BIGNUM, { pub_key, priv_key });
  requireDH('DH_set0_key', dh).adopt({ pub_key, priv_key });
  return 1;
}

/** Lends the prime, which stays the object's; null if there is none. */
export function DH_get0_p(dh: DH): BIGNUM | null {
  return live('DH_get0_p', dh).p;
}

/** Lends the order of g, which stays the object's; null if there is none. */
export function DH_get0_q(dh: DH): BIGNUM | null {
  return live('DH_get0_q', dh).q;
}

/** Lends the generator, which stays the object's; null if there is none. */
export function DH_get0_g(dh: DH): BIGNUM | null {
  return live('DH_get0_g', dh).g;
}

/** Lends the private key, which stays the object's; null if there is none. */
export function DH_get0_priv_key(dh: DH): BIGNUM | null {
  return live('DH_get0_priv_key', dh).priv_key;
}

/** Lends the public key, which stays the object's; null if there is none. */
export function DH_get0_pub_key(dh: DH): BIGNUM | null {
  return live('DH_get0_pub_key', dh).pub_key;
}

/** Lends the engine that supplied the object's method; null if none did. */
export function DH_get0_engine(dh: DH): ENGINE | null {
  return live('DH_get0_engine', dh).engine;
}

/** Returns the length set by {@link DH_set_length} or read from a file, or 0. */
export function DH_get_length(dh: DH): number {
  return live('DH_get_length', dh).length;
}

/**
 * Sets the length of new private keys in bits, or 0 for the group's own. It is not checked until
 * {@link DH_generate_key}. Returns 1.
 */
export function DH_set_length(dh: DH, length: number): number {
  check('DH_set_length').live(DH, { dh }).int({ length });
  dh.length = length | 0;
  return 1;
}

/** Sets the `DH_FLAG_*` bits in `flags`. */
export function DH_set_flags(dh: DH, flags: number): void {
  check('DH_set_flags').live(DH, { dh }).int({ flags });
  dh.flags |= flags;
}

/** Clears the `DH_FLAG_*` bits in `flags`. */
export function DH_clear_flags(dh: DH, flags: number): void {
  check('DH_clear_flags').live(DH, { dh }).int({ flags });
  dh.flags &= ~flags;
}

/** Returns those bits of `flags` that are set. */
export function DH_test_flags(dh: DH, flags: number): number {
  check('DH_test_flags').live(DH, { dh }).int({ flags });
  return dh.flags & flags;
}
