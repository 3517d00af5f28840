// The four raw operations, as programs call them. The work is the method's.
import { check } from '../runtime/arguments.js';
import { returnsLength } from '../runtime/callback.js';
import { asBytes } from '../runtime/input.js';
import {
  RSA_NO_PADDING,
  RSA_PKCS1_OAEP_PADDING,
  RSA_PKCS1_PADDING_SIZE,
  RSA_X931_PADDING,
} from './constants.js';
import { requireRSA, type RSA, type RSA_operation } from './object.js';
import { oaepRoom } from './padding/oaep.js';

export type OperationSlot = 'rsa_pub_enc' | 'rsa_pub_dec' | 'rsa_priv_enc' | 'rsa_priv_dec';

export type OperationArguments = Parameters<RSA_operation>;

/** The most that an operation may write. */
function longestResult(slot: OperationSlot, size: number, padding: number): number {
  if (slot.endsWith('enc') || padding === RSA_NO_PADDING) return size;
  if (padding === RSA_X931_PADDING && slot === 'rsa_pub_dec') return size - 2;
  return padding === RSA_PKCS1_OAEP_PADDING ? oaepRoom(size) : size - RSA_PKCS1_PADDING_SIZE;
}

export function checkOperation(
  fn: string,
  slot: OperationSlot,
  [flen, from, to, rsa, padding]: OperationArguments,
): void {
  const size = requireRSA(fn, rsa).n?.byteLength ?? 0;
  check(fn)
    .int({ flen, padding })
    .bytes({ from }, flen)
    .bytes({ to }, longestResult(slot, size, padding));
}

/** Hands an operation to the key's method, on behalf of the export `fn`. */
export function dispatch(fn: string, slot: OperationSlot, ...args: OperationArguments): number {
  checkOperation(fn, slot, args);
  return args[3].invoke(fn, slot, args, returnsLength);
}

/**
 * Encrypts `flen` bytes of `from` with the public key. `from` and `to` may be the same buffer.
 *
 * @param to At least `RSA_size(rsa)` bytes.
 * @param padding `RSA_PKCS1_OAEP_PADDING`, which adds at least 42 bytes; `RSA_PKCS1_PADDING`, which
 *   adds at least 11; or `RSA_NO_PADDING`.
 * @returns `RSA_size(rsa)`, leading zeros included; or -1, with the reason on the error queue.
 */
export function RSA_public_encrypt(
  flen: number,
  from: Uint8Array | string,
  to: Uint8Array,
  rsa: RSA,
  padding: number,
): number {
  return dispatch('RSA_public_encrypt', 'rsa_pub_enc', flen, asBytes(from), to, rsa, padding);
}

/**
 * Decrypts `flen` bytes of `from` with the private key, in constant time.
 *
 * With `RSA_PKCS1_PADDING`, bad padding is no error: the result is a message of some length that is
 * derived from the ciphertext and the key (implicit rejection). Success therefore proves nothing, and
 * the message must be authenticated by other means.
 *
 * @param to Room for the longest message: `RSA_size(rsa)` bytes, less the 42 or 11 of the padding.
 * @returns The message's length; or -1, with the reason on the error queue.
 */
export function RSA_private_decrypt(
  flen: number,
  from: Uint8Array | string,
  to: Uint8Array,
  rsa: RSA,
  padding: number,
): number {
  return dispatch('RSA_private_decrypt', 'rsa_priv_dec', flen, asBytes(from), to, rsa, padding);
}

/**
 * Signs `flen` bytes of `from` as they are, in constant time. {@link RSA_sign} adds the name of the
 * digest, which verifiers expect.
 *
 * @param to At least `RSA_size(rsa)` bytes.
 * @param padding `RSA_PKCS1_PADDING`, which adds at least 11 bytes; `RSA_X931_PADDING`, which adds
 *   at least 2; or `RSA_NO_PADDING`.
 * @returns `RSA_size(rsa)`, leading zeros included; or -1, with the reason on the error queue.
 */
export function RSA_private_encrypt(
  flen: number,
  from: Uint8Array | string,
  to: Uint8Array,
  rsa: RSA,
  padding: number,
): number {
  return dispatch('RSA_private_encrypt', 'rsa_priv_enc', flen, asBytes(from), to, rsa, padding);
}

/**
 * Recovers what {@link RSA_private_encrypt} signed, from `flen` bytes of `from`.
 *
 * @param to Room for the longest message: `RSA_size(rsa)` bytes, less the 11 of the padding, or X9.31's 2.
 * @returns The message's length; or -1, with the reason on the error queue.
 */
export function RSA_public_decrypt(
  flen: number,
  from: Uint8Array | string,
  to: Uint8Array,
  rsa: RSA,
  padding: number,
): number {
  return dispatch('RSA_public_decrypt', 'rsa_pub_dec', flen, asBytes(from), to, rsa, padding);
}
