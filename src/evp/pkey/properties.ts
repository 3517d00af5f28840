// The type and the sizes of a key.
import { EVP_PKEY_NONE } from '../../key/constants.js';
import { raising } from '../../key/errors.js';
import { check } from '../../runtime/arguments.js';
import {
  EVP_R_UNKNOWN_BITS,
  EVP_R_UNKNOWN_MAX_SIZE,
  EVP_R_UNKNOWN_SECURITY_BITS,
} from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import { isCalled } from '../types.js';
import { EVP_PKEY, heldBy } from './object.js';

function measure(
  fn: string,
  pkey: Nullable<EVP_PKEY>,
  quantity: 'bits' | 'securityBits' | 'size',
  reason: number,
): number {
  const held = pkey == null ? null : heldBy(fn, { pkey });
  const measured = held?.type[quantity](held.key) ?? 0;
  return measured > 0 ? measured : raising(0, reason);
}

function typeOf(fn: string, pkey: EVP_PKEY): number {
  check(fn).live(EVP_PKEY, { pkey });
  return pkey.held?.type.id ?? EVP_PKEY_NONE;
}

/** Returns `EVP_PKEY_DH`, `EVP_PKEY_DHX`, `EVP_PKEY_DSA`, `EVP_PKEY_RSA`, `EVP_PKEY_RSA_PSS` or `EVP_PKEY_NONE`. */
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
  return Number(!!pkey?.held && isCalled(pkey.held.type, name));
}

/** Returns the length of the modulus in bits; or 0, with an error, if there is none. */
export function EVP_PKEY_get_bits(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_get_bits', pkey, 'bits', EVP_R_UNKNOWN_BITS);
}

/** The older name of {@link EVP_PKEY_get_bits}. */
export function EVP_PKEY_bits(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_bits', pkey, 'bits', EVP_R_UNKNOWN_BITS);
}

/** Returns the bytes that any signature, ciphertext or secret of the key fits; or 0, with an error. */
export function EVP_PKEY_get_size(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_get_size', pkey, 'size', EVP_R_UNKNOWN_MAX_SIZE);
}

/** The older name of {@link EVP_PKEY_get_size}. */
export function EVP_PKEY_size(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_size', pkey, 'size', EVP_R_UNKNOWN_MAX_SIZE);
}

/** Returns the security level in bits, such as 112 for 2048; or 0, with an error, if it has none. */
export function EVP_PKEY_get_security_bits(pkey: Nullable<EVP_PKEY>): number {
  return measure('EVP_PKEY_get_security_bits', pkey, 'securityBits', EVP_R_UNKNOWN_SECURITY_BITS);
}
