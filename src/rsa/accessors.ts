// Reading and setting the parts of an RSA key.
import { BIGNUM } from '../bn/bignum.js';
import { modulusStrength } from '../bn/strength.js';
import type { Target } from '../encoding/format.js';
import type { ENGINE } from '../key/engine/engine.js';
import { lend } from '../key/fields.js';
import { check } from '../runtime/arguments.js';
import { quietly } from '../runtime/error-queue.js';
import type { Nullable } from '../runtime/ref.js';
import { limitPrimes, mostPrimesFor } from './limits.js';
import { requireRSA, RSA, type RSAField } from './object.js';

function live(fn: string, rsa: RSA): RSA {
  check(fn).live(RSA, { rsa });
  return rsa.guardSecrets();
}

/** The body of the `_set0_` functions. Every number but d must be given, or be there already. */
function setNumbers<F extends RSAField>(
  fn: string,
  rsa: RSA,
  numbers: Record<F, Nullable<BIGNUM>>,
): number {
  requireRSA(fn, rsa);
  check(fn).optional.live(BIGNUM, numbers);
  const given = Object.entries(numbers) as [F, Nullable<BIGNUM>][];
  if (given.some(([field, number]) => field !== 'd' && !number && !rsa[field])) return 0;
  rsa.adopt(numbers);
  return 1;
}

/** Returns the length of n in bits. The key must have an n. */
export function RSA_bits(rsa: RSA): number {
  return requireRSA('RSA_bits', rsa, 'n').n.bitLength;
}

/** Returns the length of n in bytes, which is that of a signature or a ciphertext. The key must have an n. */
export function RSA_size(rsa: RSA): number {
  return requireRSA('RSA_size', rsa, 'n').n.byteLength;
}

/** Returns the security level in bits, as NIST SP 800-56B estimates it from the length of n; or 0 if the key has too many primes for that. */
export function RSA_security_bits(rsa: RSA): number {
  const bits = requireRSA('RSA_security_bits', rsa, 'n').n.bitLength;
  return quietly(() => (limitPrimes(rsa, mostPrimesFor(bits)), modulusStrength(bits))) ?? 0;
}

/** Returns the key's PKCS#1 version, which is 1 for more than two primes, and otherwise 0 unless its file said so. */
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
  return setNumbers('RSA_set0_key', rsa, { n, e, d });
}

/** Lends the modulus and the exponents, which stay the key's. Any reference may be null. */
export function RSA_get0_key(
  rsa: RSA,
  n?: Target<BIGNUM>,
  e?: Target<BIGNUM>,
  d?: Target<BIGNUM>,
): void {
  lend('RSA_get0_key', live('RSA_get0_key', rsa), { n, e, d });
}

/**
 * Gives the primes to `rsa`, without copying or validating them, and frees those that
 * they replace. Null keeps the present one.
 *
 * @returns 1; or 0 if `rsa` would be left without either, and then the numbers are still the caller's.
 */
export function RSA_set0_factors(rsa: RSA, p: Nullable<BIGNUM>, q: Nullable<BIGNUM>): number {
  return setNumbers('RSA_set0_factors', rsa, { p, q });
}

/** Lends the primes, which stay the key's. Any reference may be null. */
export function RSA_get0_factors(rsa: RSA, p?: Target<BIGNUM>, q?: Target<BIGNUM>): void {
  lend('RSA_get0_factors', live('RSA_get0_factors', rsa), { p, q });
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
  return setNumbers('RSA_set0_crt_params', rsa, { dmp1, dmq1, iqmp });
}

/** Lends the CRT values, which stay the key's. Any reference may be null. */
export function RSA_get0_crt_params(
  rsa: RSA,
  dmp1?: Target<BIGNUM>,
  dmq1?: Target<BIGNUM>,
  iqmp?: Target<BIGNUM>,
): void {
  lend('RSA_get0_crt_params', live('RSA_get0_crt_params', rsa), { dmp1, dmq1, iqmp });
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
