// Public keys and parameters in PEM.
import type { DSA } from '../dsa/object.js';
import { pemRead, pemWrite, type pem_password_cb, type Target } from '../encoding/format.js';
import type { BIO } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import type { EVP_PKEY } from '../evp/pkey/object.js';
import { rsaPublicKey } from '../rsa/formats.js';
import type { RSA } from '../rsa/object.js';
import type { Nullable } from '../runtime/ref.js';
import { writeKey, type Form } from './encode.js';
import { dsaPublicKeyInfo, rsaPublicKeyInfo } from './formats.js';
import { findKey } from './search.js';

const PUBLIC_KEY: Form = { part: 'public', encoding: 'PEM', structure: 'wrapped' };

/**
 * Reads the next `PUBLIC KEY`, `RSA PUBLIC KEY` or `DSA PUBLIC KEY` block, skipping whatever comes
 * before it, private keys included. The key is not validated: that is {@link EVP_PKEY_public_check}.
 * Public keys are never encrypted, so `cb` and `u` are not used.
 *
 * @param x On success it receives the key, and one that it held is freed.
 * @returns The key, for {@link EVP_PKEY_free}; or null, with the reason on the error queue.
 */
export function PEM_read_bio_PUBKEY<U>(
  bp: BIO,
  x?: Target<EVP_PKEY>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): EVP_PKEY | null {
  return findKey('PEM_read_bio_PUBKEY', { part: 'public' }, { bp }, x);
}

/** As {@link PEM_read_bio_PUBKEY}. There are no providers, so the library and the query are ignored. */
export function PEM_read_bio_PUBKEY_ex<U>(
  bp: BIO,
  x?: Target<EVP_PKEY>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
  _libctx?: unknown,
  _propq?: Nullable<string>,
): EVP_PKEY | null {
  return findKey('PEM_read_bio_PUBKEY_ex', { part: 'public' }, { bp }, x);
}

/** As {@link PEM_read_bio_PUBKEY}, from a file. */
export function PEM_read_PUBKEY<U>(
  fp: FILE,
  x?: Target<EVP_PKEY>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): EVP_PKEY | null {
  return findKey('PEM_read_PUBKEY', { part: 'public' }, { fp }, x);
}

/** Writes a `PUBLIC KEY` block. Returns 1, or 0 with the reason on the error queue. */
export function PEM_write_bio_PUBKEY(bp: BIO, x: EVP_PKEY): number {
  return writeKey('PEM_write_bio_PUBKEY', { bp }, { x }, PUBLIC_KEY);
}

/** As {@link PEM_write_bio_PUBKEY}, to a file. */
export function PEM_write_PUBKEY(fp: FILE, x: EVP_PKEY): number {
  return writeKey('PEM_write_PUBKEY', { fp }, { x }, PUBLIC_KEY);
}

/**
 * As {@link PEM_read_bio_PUBKEY}, for a `PUBLIC KEY` block alone, whose key must be RSA.
 *
 * @returns The key, for {@link RSA_free}; or null, with the reason on the error queue.
 */
export function PEM_read_bio_RSA_PUBKEY<U>(
  bp: BIO,
  x?: Target<RSA>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): RSA | null {
  return pemRead('PEM_read_bio_RSA_PUBKEY', [rsaPublicKeyInfo], { bp }, x);
}

/** As {@link PEM_read_bio_RSA_PUBKEY}, from a file. */
export function PEM_read_RSA_PUBKEY<U>(
  fp: FILE,
  x?: Target<RSA>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): RSA | null {
  return pemRead('PEM_read_RSA_PUBKEY', [rsaPublicKeyInfo], { fp }, x);
}

/** Writes a `PUBLIC KEY` block. Returns 1, or 0 with the reason on the error queue. */
export function PEM_write_bio_RSA_PUBKEY(bp: BIO, x: RSA): number {
  return pemWrite('PEM_write_bio_RSA_PUBKEY', rsaPublicKeyInfo, { bp }, { x });
}

/** As {@link PEM_write_bio_RSA_PUBKEY}, to a file. */
export function PEM_write_RSA_PUBKEY(fp: FILE, x: RSA): number {
  return pemWrite('PEM_write_RSA_PUBKEY', rsaPublicKeyInfo, { fp }, { x });
}

/**
 * As {@link PEM_read_bio_PUBKEY}, for a `PUBLIC KEY` block alone, whose key must be DSA.
 *
 * @returns The key, for {@link DSA_free}; or null, with the reason on the error queue.
 */
export function PEM_read_bio_DSA_PUBKEY<U>(
  bp: BIO,
  x?: Target<DSA>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): DSA | null {
  return pemRead('PEM_read_bio_DSA_PUBKEY', [dsaPublicKeyInfo], { bp }, x);
}

/** As {@link PEM_read_bio_DSA_PUBKEY}, from a file. */
export function PEM_read_DSA_PUBKEY<U>(
  fp: FILE,
  x?: Target<DSA>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): DSA | null {
  return pemRead('PEM_read_DSA_PUBKEY', [dsaPublicKeyInfo], { fp }, x);
}

/** Writes a `PUBLIC KEY` block. Returns 1, or 0 with the reason on the error queue. */
export function PEM_write_bio_DSA_PUBKEY(bp: BIO, x: DSA): number {
  return pemWrite('PEM_write_bio_DSA_PUBKEY', dsaPublicKeyInfo, { bp }, { x });
}

/** As {@link PEM_write_bio_DSA_PUBKEY}, to a file. */
export function PEM_write_DSA_PUBKEY(fp: FILE, x: DSA): number {
  return pemWrite('PEM_write_DSA_PUBKEY', dsaPublicKeyInfo, { fp }, { x });
}

/**
 * Reads the next `RSA PUBLIC KEY` block, which is PKCS#1. For the commoner `PUBLIC KEY`, use
 * {@link PEM_read_bio_RSA_PUBKEY}. `x` is treated as by {@link d2i_RSAPublicKey}.
 *
 * @returns The key, for {@link RSA_free}; or null, with the reason on the error queue.
 */
export function PEM_read_bio_RSAPublicKey<U>(
  bp: BIO,
  x?: Target<RSA>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): RSA | null {
  return pemRead('PEM_read_bio_RSAPublicKey', [rsaPublicKey], { bp }, x);
}

/** As {@link PEM_read_bio_RSAPublicKey}, from a file. */
export function PEM_read_RSAPublicKey<U>(
  fp: FILE,
  x?: Target<RSA>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): RSA | null {
  return pemRead('PEM_read_RSAPublicKey', [rsaPublicKey], { fp }, x);
}

/** Writes an `RSA PUBLIC KEY` block. Returns 1, or 0 with the reason on the error queue. */
export function PEM_write_bio_RSAPublicKey(bp: BIO, x: RSA): number {
  return pemWrite('PEM_write_bio_RSAPublicKey', rsaPublicKey, { bp }, { x });
}

/** As {@link PEM_write_bio_RSAPublicKey}, to a file. */
export function PEM_write_RSAPublicKey(fp: FILE, x: RSA): number {
  return pemWrite('PEM_write_RSAPublicKey', rsaPublicKey, { fp }, { x });
}

/**
 * Reads the next block of DH, X9.42 or DSA parameters, as a key of type DH, DHX or DSA.
 *
 * @param x On success it receives the result, and a key that it held is freed.
 * @returns The parameters, for {@link EVP_PKEY_free}; or null, with the reason on the error queue.
 */
export function PEM_read_bio_Parameters(bp: BIO, x?: Target<EVP_PKEY>): EVP_PKEY | null {
  return findKey('PEM_read_bio_Parameters', { part: 'parameters' }, { bp }, x);
}

/** Writes the parameters of a DH, DHX or DSA key. Returns 1, or 0 with an error, as for RSA. */
export function PEM_write_bio_Parameters(bp: BIO, x: EVP_PKEY): number {
  return writeKey(
    'PEM_write_bio_Parameters',
    { bp },
    { x },
    { part: 'parameters', encoding: 'PEM' },
  );
}
