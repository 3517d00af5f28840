// Keys in DER.
import type { DSA } from '../dsa/object.js';
import type { DerReader } from '../encoding/der/reader.js';
import {
  checkTarget,
  d2i,
  i2d,
  type Cursor,
  type Format,
  type Target,
} from '../encoding/format.js';
import { EVP_PKEY } from '../evp/pkey/object.js';
import { EVP_PKEY_get_id } from '../evp/pkey/properties.js';
import { requireType, typeName } from '../evp/types.js';
import { EVP_PKEY_NONE } from '../key/constants.js';
import type { Part } from '../key/fields.js';
import type { RSA } from '../rsa/object.js';
import { check } from '../runtime/arguments.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../runtime/reasons/common.js';
import { EVP_R_DIFFERENT_KEY_TYPES } from '../runtime/reasons/evp.js';
import { store, type Nullable } from '../runtime/ref.js';
import { anyPrivateKey } from './encode.js';
import {
  dsaPublicKeyInfo,
  ownFormat,
  publicKeyInfo,
  rsaPublicKeyInfo,
  typeOfKey,
} from './formats.js';

/**
 * Decodes a SubjectPublicKeyInfo from `length` bytes at `pp`, which advances past it.
 *
 * @param a On success it receives the key, and one that it held is freed.
 * @returns The key, for {@link EVP_PKEY_free}; or null, with the reason on the error queue.
 */
export function d2i_PUBKEY(a: Target<EVP_PKEY>, pp: Cursor, length: number): EVP_PKEY | null {
  return d2i('d2i_PUBKEY', publicKeyInfo, a, pp, length);
}

/**
 * Encodes a SubjectPublicKeyInfo at `pp`, which advances. A null `pp` only measures, and a null
 * `pp.value` allocates.
 *
 * @returns The length; 0 if `a` is null; or -1 with the reason on the error queue.
 */
export function i2d_PUBKEY(a: Nullable<EVP_PKEY>, pp?: Nullable<Cursor>): number {
  return a == null ? 0 : i2d('i2d_PUBKEY', publicKeyInfo, { a }, pp);
}

/** As {@link d2i_PUBKEY}, for a key that must be RSA. Free it with {@link RSA_free}. */
export function d2i_RSA_PUBKEY(a: Target<RSA>, pp: Cursor, length: number): RSA | null {
  return d2i('d2i_RSA_PUBKEY', rsaPublicKeyInfo, a, pp, length);
}

/** As {@link i2d_PUBKEY}, for an RSA object. */
export function i2d_RSA_PUBKEY(a: Nullable<RSA>, pp?: Nullable<Cursor>): number {
  return a == null ? 0 : i2d('i2d_RSA_PUBKEY', rsaPublicKeyInfo, { a }, pp);
}

/** As {@link d2i_PUBKEY}, for a key that must be DSA. Free it with {@link DSA_free}. */
export function d2i_DSA_PUBKEY(a: Target<DSA>, pp: Cursor, length: number): DSA | null {
  return d2i('d2i_DSA_PUBKEY', dsaPublicKeyInfo, a, pp, length);
}

/** As {@link i2d_PUBKEY}, for a DSA object. */
export function i2d_DSA_PUBKEY(a: Nullable<DSA>, pp?: Nullable<Cursor>): number {
  return a == null ? 0 : i2d('i2d_DSA_PUBKEY', dsaPublicKeyInfo, { a }, pp);
}

/**
 * As {@link d2i_PUBKEY}, for a private key in PKCS#8 or in the traditional form of RSA or DSA. An
 * encrypted one needs {@link d2i_PKCS8PrivateKey_bio}.
 */
export function d2i_AutoPrivateKey(
  a: Target<EVP_PKEY>,
  pp: Cursor,
  length: number,
): EVP_PKEY | null {
  return d2i('d2i_AutoPrivateKey', anyPrivateKey, a, pp, length);
}

function d2iPrivateKey(
  fn: string,
  type: number,
  a: Target<EVP_PKEY>,
  pp: Cursor,
  length: number,
): EVP_PKEY | null {
  check(fn).int({ type });
  function decode(input: DerReader): EVP_PKEY {
    const pkey = anyPrivateKey.decode(input, null);
    const { id, name } = typeOfKey(pkey);
    if (type === EVP_PKEY_NONE || type === id) return pkey;
    pkey.release();
    fail(ERR_LIB_EVP, EVP_R_DIFFERENT_KEY_TYPES, `the key is ${name}, not ${typeName(type)}`);
  }
  return d2i(fn, { ...anyPrivateKey, decode }, a, pp, length);
}

/** As {@link d2i_AutoPrivateKey}, for a key that must have `type`, unless that is `EVP_PKEY_NONE`. */
export function d2i_PrivateKey(
  type: number,
  a: Target<EVP_PKEY>,
  pp: Cursor,
  length: number,
): EVP_PKEY | null {
  return d2iPrivateKey('d2i_PrivateKey', type, a, pp, length);
}

/** As {@link d2i_PrivateKey}. There are no providers, so the library and the query are ignored. */
export function d2i_PrivateKey_ex(
  type: number,
  a: Target<EVP_PKEY>,
  pp: Cursor,
  length: number,
  _libctx?: unknown,
  _propq?: Nullable<string>,
): EVP_PKEY | null {
  return d2iPrivateKey('d2i_PrivateKey_ex', type, a, pp, length);
}

/** As {@link d2i_PUBKEY}. There are no providers, so the library and the query are ignored. */
export function d2i_PUBKEY_ex(
  a: Target<EVP_PKEY>,
  pp: Cursor,
  length: number,
  _libctx?: unknown,
  _propq?: Nullable<string>,
): EVP_PKEY | null {
  return d2i('d2i_PUBKEY_ex', publicKeyInfo, a, pp, length);
}

/**
 * As {@link i2d_PUBKEY}, for the private key: in the traditional form for RSA and DSA, and in PKCS#8
 * for DH. The caller wipes the bytes.
 */
export function i2d_PrivateKey(a: EVP_PKEY, pp?: Nullable<Cursor>): number {
  return i2d('i2d_PrivateKey', anyPrivateKey, { a }, pp);
}

const bare = (type: number, part: Part): Format<EVP_PKEY> => ({
  type: EVP_PKEY,
  decode: (input) => ownFormat(requireType(type), part).decode(input, null),
  encode: (pkey) => ownFormat(requireType(type), part).encode(pkey),
});

/** Decodes a type's own structure. If `a` holds an EVP_PKEY, that one gets the key. */
function d2iBare(
  fn: string,
  type: number,
  part: Part,
  a: Target<EVP_PKEY>,
  pp: Cursor,
  length: number,
): EVP_PKEY | null {
  check(fn).int({ type });
  checkTarget(fn, EVP_PKEY, a);
  const pkey = d2i(fn, bare(type, part), null, pp, length);
  if (!pkey?.held) return null;
  const result = a?.value?.hold(pkey.held.type, pkey.held.key) ?? pkey;
  store(a, result);
  return result;
}

/**
 * Decodes what {@link d2i_RSAPublicKey} or {@link d2i_DSAPublicKey} does, by `type`. DH has no such
 * form. For a SubjectPublicKeyInfo, use {@link d2i_PUBKEY}.
 *
 * @param a If it holds an EVP_PKEY, a success puts the key in that one, and returns it.
 * @returns The key, for {@link EVP_PKEY_free}; or null, with the reason on the error queue.
 */
export function d2i_PublicKey(
  type: number,
  a: Target<EVP_PKEY>,
  pp: Cursor,
  length: number,
): EVP_PKEY | null {
  return d2iBare('d2i_PublicKey', type, 'public', a, pp, length);
}

/** As {@link i2d_PUBKEY}, in the form that {@link d2i_PublicKey} reads. A DH key gives -1. */
export function i2d_PublicKey(a: EVP_PKEY, pp?: Nullable<Cursor>): number {
  check('i2d_PublicKey').live(EVP_PKEY, { a });
  return i2d('i2d_PublicKey', bare(EVP_PKEY_get_id(a), 'public'), { a }, pp);
}

/** As {@link d2i_PublicKey}, for the parameters of DH, DHX or DSA. */
export function d2i_KeyParams(
  type: number,
  a: Target<EVP_PKEY>,
  pp: Cursor,
  length: number,
): EVP_PKEY | null {
  return d2iBare('d2i_KeyParams', type, 'parameters', a, pp, length);
}

/** As {@link i2d_PUBKEY}, for the parameters. An RSA key gives -1. */
export function i2d_KeyParams(a: EVP_PKEY, pp?: Nullable<Cursor>): number {
  check('i2d_KeyParams').live(EVP_PKEY, { a });
  return i2d('i2d_KeyParams', bare(EVP_PKEY_get_id(a), 'parameters'), { a }, pp);
}
