// RSA keys in DER.
import { duplicate } from '../encoding/der/duplicate.js';
import { d2i, i2d, type Cursor, type Target } from '../encoding/format.js';
import type { Nullable } from '../runtime/ref.js';
import { rsaPrivateKey, rsaPublicKey } from './formats.js';
import { requireRSA, type RSA } from './object.js';

/**
 * Decodes a PKCS#1 `RSAPublicKey` from `length` bytes at `pp`, which advances past it. For a
 * `SubjectPublicKeyInfo`, the commoner format, use {@link d2i_RSA_PUBKEY}.
 *
 * @param a If it holds a key, that key is filled in; a failure frees it and leaves null.
 * @returns The key, for {@link RSA_free}; or null, with the reason on the error queue.
 */
export function d2i_RSAPublicKey(a: Target<RSA>, pp: Cursor, length: number): RSA | null {
  return d2i('d2i_RSAPublicKey', rsaPublicKey, a, pp, length);
}

/**
 * Encodes n and e at `pp`, which advances. A null `pp` only measures, and a null `pp.value` allocates.
 *
 * @returns The length, or -1 if a number is missing.
 */
export function i2d_RSAPublicKey(a: RSA, pp?: Nullable<Cursor>): number {
  return i2d('i2d_RSAPublicKey', rsaPublicKey, { a }, pp);
}

/**
 * As {@link d2i_RSAPublicKey}, for a PKCS#1 `RSAPrivateKey`. The numbers are not validated: that is
 * {@link RSA_check_key}. A key with more than ten primes is refused.
 */
export function d2i_RSAPrivateKey(a: Target<RSA>, pp: Cursor, length: number): RSA | null {
  return d2i('d2i_RSAPrivateKey', rsaPrivateKey, a, pp, length);
}

/** As {@link i2d_RSAPublicKey}, for a PKCS#1 `RSAPrivateKey`, which needs all eight numbers. */
export function i2d_RSAPrivateKey(a: RSA, pp?: Nullable<Cursor>): number {
  return i2d('i2d_RSAPrivateKey', rsaPrivateKey, { a }, pp);
}

/**
 * Makes a key with copies of n and e, and with the default method.
 *
 * @returns The copy, for {@link RSA_free}; or null if `rsa` is null or lacks a number.
 */
export function RSAPublicKey_dup(rsa: Nullable<RSA>): RSA | null {
  return rsa == null ? null : duplicate(rsaPublicKey, requireRSA('RSAPublicKey_dup', rsa));
}

/** As {@link RSAPublicKey_dup}, with all the numbers, none of which may be missing. */
export function RSAPrivateKey_dup(rsa: Nullable<RSA>): RSA | null {
  return rsa == null ? null : duplicate(rsaPrivateKey, requireRSA('RSAPrivateKey_dup', rsa));
}
