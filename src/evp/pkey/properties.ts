// The type and the sizes of a key.
import { DH_security_bits } from '../../dh/accessors.js';
import { DH } from '../../dh/object.js';
import { DSA_security_bits } from '../../dsa/accessors.js';
import { DSA } from '../../dsa/object.js';
import { DSA_size } from '../../dsa/operations.js';
import { RSA_security_bits } from '../../rsa/accessors.js';
import { RSA } from '../../rsa/object.js';
import { check } from '../../runtime/arguments.js';
import { bytesFor } from '../../runtime/bytes.js';
import { raise } from '../../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import {
  EVP_R_UNKNOWN_BITS,
  EVP_R_UNKNOWN_MAX_SIZE,
  EVP_R_UNKNOWN_SECURITY_BITS,
} from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import { EVP_PKEY, keyOf, type Key } from './object.js';
import { typeByName } from '../types.js';

export const bitsOf = (key: Key): number => (key instanceof RSA ? key.n : key.p)?.bitLength ?? 0;

/** The length of the longest signature, ciphertext or secret. */
export const sizeOf = (key: Key): number =>
  key instanceof DSA ? DSA_size(key) : bytesFor(bitsOf(key));

export function strengthOf(key: Key): number {
  if (key instanceof RSA) return key.n ? RSA_security_bits(key) : 0;
  return key instanceof DH ? DH_security_bits(key) : DSA_security_bits(key);
}

function measure(
  fn: string,
  pkey: Nullable<EVP_PKEY>,
  of: (key: Key) => number,
  reason: number,
): number {
  const key = pkey == null ? null : keyOf(fn, { pkey });
  const measured = key ? of(key) : 0;
  if (measured > 0) return measured;
  raise(ERR_LIB_EVP, reason);
  return 0;
}

function typeOf(fn: string, pkey: EVP_PKEY): number {
  check(fn).live(EVP_PKEY, { pkey });
  return pkey.type;
}

/** Returns `EVP_PKEY_DH`, `EVP_PKEY_DHX`, `EVP_PKEY_DSA`, `EVP_PKEY_RSA` or `EVP_PKEY_NONE`. */
export function EVP_PKEY_get_id(pkey: EVP_PKEY): number {
  return typeOf('EVP_PKEY_get_id', pkey);
}

/** The older name of {@link EVP_PKEY_get_id}. */
export function EVP_PKEY_id(pkey: EVP_PKEY): number {
  return typeOf('EVP_PKEY_id', pkey);
}

/** The same as {@link EVP_PKEY_get_id}: no type here is an alias of another. */
export function EVP_PKEY_get_base_id(pkey: EVP_PKEY): number {
  return typeOf('EVP_PKEY_get_base_id', pkey);
}

/** The older name of {@link EVP_PKEY_get_base_id}. */
export function EVP_PKEY_base_id(pkey: EVP_PKEY): number {
  return typeOf('EVP_PKEY_base_id', pkey);
}

/** Returns 1 if the key's type has this name, in any case, and else 0. A DHX key is not a "DH". */
export function EVP_PKEY_is_a(pkey: Nullable<EVP_PKEY>, name: string): number {
  check('EVP_PKEY_is_a').string({ name }).optional.live(EVP_PKEY, { pkey });
  return Number(pkey?.key != null && pkey.type === typeByName(name));
}

/** Returns the length of the modulus in bits; or 0, with an error, if there is none. */
export function EVP_PKEY_get_bits(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_get_bits', pkey, bitsOf, EVP_R_UNKNOWN_BITS);
}

/** The older name of {@link EVP_PKEY_get_bits}. */
export function EVP_PKEY_bits(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_bits', pkey, bitsOf, EVP_R_UNKNOWN_BITS);
}

/** Returns the bytes that any signature, ciphertext or secret of the key fits; or 0, with an error. */
export function EVP_PKEY_get_size(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_get_size', pkey, sizeOf, EVP_R_UNKNOWN_MAX_SIZE);
}

/** The older name of {@link EVP_PKEY_get_size}. */
export function EVP_PKEY_size(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_size', pkey, sizeOf, EVP_R_UNKNOWN_MAX_SIZE);
}

/** Returns the security level in bits, such as 112 for 2048; or 0, with an error, if it has none. */
export function EVP_PKEY_get_security_bits(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_get_security_bits', pkey, strengthOf, EVP_R_UNKNOWN_SECURITY_BITS);
}
