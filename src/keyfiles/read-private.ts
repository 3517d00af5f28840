// Reading private keys, which may be encrypted.
import { DSA } from '../dsa/object.js';
import type { DerReader } from '../encoding/der/reader.js';
import { checkTarget, d2iFrom, type pem_password_cb, type Target } from '../encoding/format.js';
import type { BIO, Channel } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { EVP_PKEY_get1_DSA, EVP_PKEY_get1_RSA } from '../evp/pkey/bridges.js';
import type { EVP_PKEY } from '../evp/pkey/object.js';
import type { Key } from '../key/fields.js';
import { RSA } from '../rsa/object.js';
import { store, type Nullable } from '../runtime/ref.js';
import type { ResourceType } from '../runtime/resource.js';
import { decodeEncrypted } from './decode.js';
import { passwordSource } from './encryption/password.js';
import { extract, privateKeyInfo } from './formats.js';
import { findKey } from './search.js';

function readPem<U>(
  fn: string,
  channel: Channel,
  x: Target<EVP_PKEY>,
  cb: Nullable<pem_password_cb<U>>,
  u?: U,
): EVP_PKEY | null {
  const password = passwordSource(fn, 'reading', cb, u, { ...channel, x: x?.value });
  return findKey(fn, { part: 'private', password }, channel, x);
}

/** The same, for the readers that want a key of one type. */
const readerOf =
  <K extends Key>(type: ResourceType<K>, get1: (pkey: EVP_PKEY) => K | null) =>
  <U>(
    fn: string,
    channel: Channel,
    x: Target<K>,
    cb: Nullable<pem_password_cb<U>>,
    u?: U,
  ): K | null => {
    checkTarget(fn, type, x);
    const key = extract(readPem(fn, channel, null, cb, u), get1);
    if (!key) return null;
    x?.value?.release();
    store(x, key);
    return key;
  };

const readRsa = /* @__PURE__ */ readerOf(RSA, EVP_PKEY_get1_RSA);
const readDsa = /* @__PURE__ */ readerOf(DSA, EVP_PKEY_get1_DSA);

function readDer<U>(
  fn: string,
  channel: Channel,
  x: Target<EVP_PKEY>,
  cb: Nullable<pem_password_cb<U>>,
  u?: U,
): EVP_PKEY | null {
  const source = passwordSource(fn, 'reading', cb, u, { ...channel, x: x?.value });
  const decode = (input: DerReader): EVP_PKEY => decodeEncrypted(input, source);
  return d2iFrom(fn, { ...privateKeyInfo, decode }, channel, x);
}

/**
 * Reads the next private key: PKCS#8 for DH, DHX, DSA or RSA, or a traditional DSA or RSA key.
 * Whatever comes before it is skipped. The numbers are not validated: that is {@link EVP_PKEY_check}.
 *
 * The key may be encrypted with AES-CBC or triple DES, by PEM headers or PBES2 with PBKDF2 or scrypt, or by
 * PKCS#12's scheme of SHA-1 and triple DES. More than 10 million iterations are refused.
 *
 * @param x On success it receives the key, and one that it held is freed.
 * @param cb Asked once for the password, if the key is encrypted. If it is null, `u` is the
 *   password, as a string or bytes, up to any NUL. With neither, an encrypted key fails: there is
 *   no prompt.
 * @returns The key, for {@link EVP_PKEY_free}; or null, with the reason on the error queue. After a
 *   wrong password the last error is `PEM_R_BAD_DECRYPT`, and with no key left `PEM_R_NO_START_LINE`.
 */
export function PEM_read_bio_PrivateKey<U>(
  bp: BIO,
  x?: Target<EVP_PKEY>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): EVP_PKEY | null {
  return readPem('PEM_read_bio_PrivateKey', { bp }, x, cb, u);
}

/** As {@link PEM_read_bio_PrivateKey}. There are no providers, so the library and the query are ignored. */
export function PEM_read_bio_PrivateKey_ex<U>(
  bp: BIO,
  x?: Target<EVP_PKEY>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
  _libctx?: unknown,
  _propq?: Nullable<string>,
): EVP_PKEY | null {
  return readPem('PEM_read_bio_PrivateKey_ex', { bp }, x, cb, u);
}

/** As {@link PEM_read_bio_PrivateKey}, from a file. */
export function PEM_read_PrivateKey<U>(
  fp: FILE,
  x?: Target<EVP_PKEY>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): EVP_PKEY | null {
  return readPem('PEM_read_PrivateKey', { fp }, x, cb, u);
}

/**
 * As {@link PEM_read_bio_PrivateKey}, in any of its formats, for a key that must be RSA. One of
 * another type is taken from the input, and is an error.
 *
 * @returns The key, for {@link RSA_free}; or null, with the reason on the error queue.
 */
export function PEM_read_bio_RSAPrivateKey<U>(
  bp: BIO,
  x?: Target<RSA>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): RSA | null {
  return readRsa('PEM_read_bio_RSAPrivateKey', { bp }, x, cb, u);
}

/** As {@link PEM_read_bio_RSAPrivateKey}, from a file. */
export function PEM_read_RSAPrivateKey<U>(
  fp: FILE,
  x?: Target<RSA>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): RSA | null {
  return readRsa('PEM_read_RSAPrivateKey', { fp }, x, cb, u);
}

/**
 * As {@link PEM_read_bio_PrivateKey}, in any of its formats, for a key that must be DSA. One of
 * another type is taken from the input, and is an error.
 *
 * @returns The key, for {@link DSA_free}; or null, with the reason on the error queue.
 */
export function PEM_read_bio_DSAPrivateKey<U>(
  bp: BIO,
  x?: Target<DSA>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): DSA | null {
  return readDsa('PEM_read_bio_DSAPrivateKey', { bp }, x, cb, u);
}

/** As {@link PEM_read_bio_DSAPrivateKey}, from a file. */
export function PEM_read_DSAPrivateKey<U>(
  fp: FILE,
  x?: Target<DSA>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): DSA | null {
  return readDsa('PEM_read_DSAPrivateKey', { fp }, x, cb, u);
}

/**
 * As {@link PEM_read_bio_PrivateKey}, for one encrypted PKCS#8 key in DER. For a key that is not
 * encrypted, use {@link d2i_AutoPrivateKey}.
 */
export function d2i_PKCS8PrivateKey_bio<U>(
  bp: BIO,
  x?: Target<EVP_PKEY>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): EVP_PKEY | null {
  return readDer('d2i_PKCS8PrivateKey_bio', { bp }, x, cb, u);
}

/** As {@link d2i_PKCS8PrivateKey_bio}, from a file. */
export function d2i_PKCS8PrivateKey_fp<U>(
  fp: FILE,
  x?: Target<EVP_PKEY>,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): EVP_PKEY | null {
  return readDer('d2i_PKCS8PrivateKey_fp', { fp }, x, cb, u);
}
