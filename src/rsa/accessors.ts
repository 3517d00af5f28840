// Reading and setting the parts of an RSA key.
import { BIGNUM, BN_FLG_CONSTTIME } from '../bn/bignum.js';
import { modulusStrength } from '../bn/strength.js';
import type { ENGINE } from '../key/engine/engine.js';
import { check } from '../runtime/arguments.js';
import { adopt } from '../runtime/lifetime.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import { having, isPrivate, type Field } from './fields.js';
import { RSA } from './object.js';

type NumberOut = Nullable<Ref<BIGNUM | null>>;

function live(fn: string, rsa: RSA): RSA {
  check(fn).live(RSA, { rsa });
  return rsa;
}

/** The body of the `_set0_` functions. Every number but d must be given, or be there already. */
function give<F extends Field>(fn: string, rsa: RSA, numbers: Record<F, Nullable<BIGNUM>>): number {
  having(fn, rsa);
  check(fn).optional.live(BIGNUM, numbers);
  const given = Object.entries(numbers) as [F, Nullable<BIGNUM>][];
  if (given.some(([field, number]) => field !== 'd' && !number && !rsa[field])) return 0;
  for (const [field, number] of given) {
    if (number && !number.isStatic && isPrivate(field)) number.flags |= BN_FLG_CONSTTIME;
  }
  adopt<F, BIGNUM>(rsa, numbers);
  if ('p' in numbers) rsa.primes.wipe();
  return 1;
}

/** The body of the `_get0_` functions for several numbers. */
function lend<F extends Field>(fn: string, rsa: RSA, targets: Record<F, NumberOut>): void {
  check(fn).live(RSA, { rsa }).optional.ref(targets);
  for (const field in targets) store(targets[field], rsa[field]);
}

/** Returns the length of n in bits. The key must have an n. */
export function RSA_bits(rsa: RSA): number {
  return having('RSA_bits', rsa, 'n').n.bitLength;
}

/** Returns the length of n in bytes, which is that of a signature or a ciphertext. The key must have an n. */
export function RSA_size(rsa: RSA): number {
  return having('RSA_size', rsa, 'n').n.byteLength;
}

/** Returns the security level in bits, as NIST SP 800-56B estimates it from the length of n. */
export function RSA_security_bits(rsa: RSA): number {
  return modulusStrength(having('RSA_security_bits', rsa, 'n').n.bitLength);
}

/** Returns the key's PKCS#1 version, which is 0 unless it was read from a file that says otherwise. */
export function RSA_get_version(rsa: RSA): number {
  return live('RSA_get_version', rsa).version;
}

/**
 * Gives the modulus and the exponents to `rsa`, without copying or validating them, and frees those that
 * they replace. Null keeps the present one.
 *
 * @returns 1; or 0 if `rsa` would be left without n or e, and then the numbers are still the caller's.
 */
export function RSA_set0_key(
  rsa: RSA,
  n: Nullable<BIGNUM>,
  e: Nullable<BIGNUM>,
  d?: Nullable<BIGNUM>,
): number {
  return give('RSA_set0_key', rsa, { n, e, d });
}

/** Lends the modulus and the exponents, which stay the key's. Any reference may be null. */
export function RSA_get0_key(rsa: RSA, n?: NumberOut, e?: NumberOut, d?: NumberOut): void {
  lend('RSA_get0_key', rsa, { n, e, d });
}

/**
 * Gives the primes to `rsa`, without copying or validating them, and frees those that
 * they replace. Null keeps the present one.
 *
 * @returns 1; or 0 if `rsa` would be left without either, and then the numbers are still the caller's.
 */
export function RSA_set0_factors(rsa: RSA, p: Nullable<BIGNUM>, q: Nullable<BIGNUM>): number {
  return give('RSA_set0_factors', rsa, { p, q });
}

/** Lends the primes, which stay the key's. Any reference may be null. */
export function RSA_get0_factors(rsa: RSA, p?: NumberOut, q?: NumberOut): void {
  lend('RSA_get0_factors', rsa, { p, q });
}

/**
 * Gives the CRT values to `rsa`, without copying or validating them, and frees those that
 * they replace. Null keeps the present one.
 *
 * @returns 1; or 0 if `rsa` would be left without one of them, and then the numbers are still the caller's.
 */
export function RSA_set0_crt_params(
  rsa: RSA,
  dmp1: Nullable<BIGNUM>,
  dmq1: Nullable<BIGNUM>,
  iqmp: Nullable<BIGNUM>,
): number {
  return give('RSA_set0_crt_params', rsa, { dmp1, dmq1, iqmp });
}

/** Lends the CRT values, which stay the key's. Any reference may be null. */
export function RSA_get0_crt_params(
  rsa: RSA,
  dmp1?: NumberOut,
  dmq1?: NumberOut,
  iqmp?: NumberOut,
): void {
  lend('RSA_get0_crt_params', rsa, { dmp1, dmq1, iqmp });
}

/** Lends the modulus, which stays the key's; null if there is none. */
export function RSA_get0_n(rsa: RSA): BIGNUM | null {
  return live('RSA_get0_n', rsa).n;
}

/** Lends the public exponent, which stays the key's; null if there is none. */
export function RSA_get0_e(rsa: RSA): BIGNUM | null {
  return live('RSA_get0_e', rsa).e;
}

/** Lends the private exponent, which stays the key's; null if there is none. */
export function RSA_get0_d(rsa: RSA): BIGNUM | null {
  return live('RSA_get0_d', rsa).d;
}

/** Lends the first prime, which stays the key's; null if there is none. */
export function RSA_get0_p(rsa: RSA): BIGNUM | null {
  return live('RSA_get0_p', rsa).p;
}

/** Lends the second prime, which stays the key's; null if there is none. */
export function RSA_get0_q(rsa: RSA): BIGNUM | null {
  return live('RSA_get0_q', rsa).q;
}

/** Lends d mod (p - 1), which stays the key's; null if there is none. */
export function RSA_get0_dmp1(rsa: RSA): BIGNUM | null {
  return live('RSA_get0_dmp1', rsa).dmp1;
}

/** Lends d mod (q - 1), which stays the key's; null if there is none. */
export function RSA_get0_dmq1(rsa: RSA): BIGNUM | null {
  return live('RSA_get0_dmq1', rsa).dmq1;
}

/** Lends the inverse of q mod p, which stays the key's; null if there is none. */
export function RSA_get0_iqmp(rsa: RSA): BIGNUM | null {
  return live('RSA_get0_iqmp', rsa).iqmp;
}

/** Lends the engine that supplied the key's method; null if none did. */
export function RSA_get0_engine(rsa: RSA): ENGINE | null {
  return live('RSA_get0_engine', rsa).engine;
}

/** Sets the `RSA_FLAG_*` bits in `flags`. */
export function RSA_set_flags(rsa: RSA, flags: number): void {
  check('RSA_set_flags').live(RSA, { rsa }).int({ flags });
  rsa.flags |= flags;
}

/** Clears the `RSA_FLAG_*` bits in `flags`. */
export function RSA_clear_flags(rsa: RSA, flags: number): void {
  check('RSA_clear_flags').live(RSA, { rsa }).int({ flags });
  rsa.flags &= ~flags;
}

/** Returns those bits of `flags` that are set. */
export function RSA_test_flags(rsa: RSA, flags: number): number {
  check('RSA_test_flags').live(RSA, { rsa }).int({ flags });
  return rsa.flags & flags;
}
