// Writing private keys in PEM.
import { dsaPrivateKeyFormat } from '../dsa/formats.js';
import type { DSA } from '../dsa/object.js';
import type { pem_password_cb, PemFormat } from '../encoding/format.js';
import type { BIO, Channel } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import type { EVP_PKEY } from '../evp/pkey/object.js';
import { rsaPrivateKey } from '../rsa/formats.js';
import type { RSA } from '../rsa/object.js';
import { check } from '../runtime/arguments.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_PEM, ERR_R_PASSED_INVALID_ARGUMENT } from '../runtime/reasons/common.js';
import type { Nullable } from '../runtime/ref.js';
import type { Resource } from '../runtime/resource.js';
import { EVP_CIPHER } from './encryption/cipher.js';
import { writeAs, writeKey, type Form } from './encode.js';
import {
  MAX_PASSWORD,
  passwordSource,
  takePassword,
  type PasswordSource,
} from './encryption/password.js';

/** The last five arguments of every writer. */
interface Protection<U> {
  readonly enc?: Nullable<EVP_CIPHER>;
  readonly kstr?: Nullable<Uint8Array | string>;
  readonly klen?: number;
  readonly cb?: Nullable<pem_password_cb<U>>;
  readonly u?: U;
}

/** The password in `kstr`, or null if there is none. */
function given<U>(
  fn: string,
  { kstr, klen }: Protection<U>,
  limit?: number,
): PasswordSource | null {
  if (kstr == null) return null;
  check(fn).int({ klen });
  const length = klen as number;
  return () => {
    if (length < 0) fail(ERR_LIB_PEM, ERR_R_PASSED_INVALID_ARGUMENT, 'klen is negative');
    return takePassword(fn, { kstr }, length, limit);
  };
}

function writePkcs8<U>(
  fn: string,
  channel: Channel,
  x: EVP_PKEY,
  protection: Protection<U>,
  encoding: Form['encoding'],
): number {
  const { enc, cb, u } = protection;
  check(fn).optional.live(EVP_CIPHER, { enc });
  const password =
    (cb ? null : given(fn, protection, MAX_PASSWORD)) ??
    passwordSource(fn, 'writing', cb, u, { ...channel, x });
  const lock = enc && { cipher: enc, password };
  return writeKey(fn, channel, { x }, { part: 'private', encoding, structure: 'wrapped', lock });
}

/** In the traditional forms `kstr` comes before `cb`, and only `kstr` may be empty. */
function traditionalLock<U>(fn: string, subjects: object, protection: Protection<U>): Form['lock'] {
  const { enc, cb, u } = protection;
  check(fn).optional.live(EVP_CIPHER, { enc });
  const ask = passwordSource(fn, 'writing', cb, u, subjects);
  const askForNonEmpty: PasswordSource = () => {
    const password = ask();
    return password?.length ? password : null;
  };
  const password = given(fn, protection) ?? askForNonEmpty;
  return enc && { cipher: enc, password };
}

function writeTraditional<T extends Resource, U>(
  fn: string,
  format: PemFormat<T>,
  channel: Channel,
  x: T,
  protection: Protection<U>,
): number {
  const lock = traditionalLock(fn, { ...channel, x }, protection);
  return writeAs(fn, format, channel, { x }, { part: 'private', encoding: 'PEM', lock });
}

/**
 * Writes a private key as PKCS#8. With a cipher it is encrypted by PBES2, with OpenSSL's 2048
 * iterations of PBKDF2, which is little protection for a password that can be guessed.
 *
 * @param enc {@link EVP_aes_128_cbc}, {@link EVP_aes_256_cbc}, or null for no encryption.
 * @param kstr The password is the answer of `cb`; without `cb`, the first `klen` bytes of `kstr`;
 *   without both, `u`, as a string or bytes. With none of them the call fails: there is no prompt.
 * @returns 1; or 0, with nothing written and the reason on the error queue.
 */
export function PEM_write_bio_PrivateKey<U>(
  bp: BIO,
  x: EVP_PKEY,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writePkcs8('PEM_write_bio_PrivateKey', { bp }, x, { enc, kstr, klen, cb, u }, 'PEM');
}

/** As {@link PEM_write_bio_PrivateKey}, to a file. */
export function PEM_write_PrivateKey<U>(
  fp: FILE,
  x: EVP_PKEY,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writePkcs8('PEM_write_PrivateKey', { fp }, x, { enc, kstr, klen, cb, u }, 'PEM');
}

/**
 * Writes an `RSA PRIVATE KEY` block. Its encryption derives the key by one round of MD5, so prefer
 * {@link PEM_write_bio_PrivateKey}. The arguments are those of that function, but as in OpenSSL
 * `kstr` here comes before `cb`, and only `kstr` may be empty.
 *
 * @returns 1; or 0, with nothing written and the reason on the error queue.
 */
export function PEM_write_bio_RSAPrivateKey<U>(
  bp: BIO,
  x: RSA,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writeTraditional('PEM_write_bio_RSAPrivateKey', rsaPrivateKey, { bp }, x, {
    enc,
    kstr,
    klen,
    cb,
    u,
  });
}

/** As {@link PEM_write_bio_RSAPrivateKey}, to a file. */
export function PEM_write_RSAPrivateKey<U>(
  fp: FILE,
  x: RSA,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writeTraditional('PEM_write_RSAPrivateKey', rsaPrivateKey, { fp }, x, {
    enc,
    kstr,
    klen,
    cb,
    u,
  });
}

/** As {@link PEM_write_bio_RSAPrivateKey}, for a `DSA PRIVATE KEY` block. */
export function PEM_write_bio_DSAPrivateKey<U>(
  bp: BIO,
  x: DSA,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writeTraditional('PEM_write_bio_DSAPrivateKey', dsaPrivateKeyFormat, { bp }, x, {
    enc,
    kstr,
    klen,
    cb,
    u,
  });
}

/** As {@link PEM_write_bio_DSAPrivateKey}, to a file. */
export function PEM_write_DSAPrivateKey<U>(
  fp: FILE,
  x: DSA,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writeTraditional('PEM_write_DSAPrivateKey', dsaPrivateKeyFormat, { fp }, x, {
    enc,
    kstr,
    klen,
    cb,
    u,
  });
}

/** The same as {@link PEM_write_bio_PrivateKey}. */
export function PEM_write_bio_PKCS8PrivateKey<U>(
  bp: BIO,
  x: EVP_PKEY,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writePkcs8('PEM_write_bio_PKCS8PrivateKey', { bp }, x, { enc, kstr, klen, cb, u }, 'PEM');
}

/** As {@link PEM_write_bio_PKCS8PrivateKey}, to a file. */
export function PEM_write_PKCS8PrivateKey<U>(
  fp: FILE,
  x: EVP_PKEY,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writePkcs8('PEM_write_PKCS8PrivateKey', { fp }, x, { enc, kstr, klen, cb, u }, 'PEM');
}

/** As {@link PEM_write_bio_PKCS8PrivateKey}, in DER. */
export function i2d_PKCS8PrivateKey_bio<U>(
  bp: BIO,
  x: EVP_PKEY,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writePkcs8('i2d_PKCS8PrivateKey_bio', { bp }, x, { enc, kstr, klen, cb, u }, 'DER');
}

/** As {@link i2d_PKCS8PrivateKey_bio}, to a file. */
export function i2d_PKCS8PrivateKey_fp<U>(
  fp: FILE,
  x: EVP_PKEY,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  return writePkcs8('i2d_PKCS8PrivateKey_fp', { fp }, x, { enc, kstr, klen, cb, u }, 'DER');
}

/** Writes PKCS#8 in DER, with no encryption. Returns 1, or 0 with the reason on the error queue. */
export function i2d_PKCS8PrivateKeyInfo_bio(bp: BIO, key: EVP_PKEY): number {
  return writePkcs8('i2d_PKCS8PrivateKeyInfo_bio', { bp }, key, {}, 'DER');
}

/** As {@link PEM_write_bio_RSAPrivateKey}, for a key of any type that has a traditional form. DH has none. */
export function PEM_write_bio_PrivateKey_traditional<U>(
  bp: BIO,
  x: EVP_PKEY,
  enc?: Nullable<EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<pem_password_cb<U>>,
  u?: U,
): number {
  const fn = 'PEM_write_bio_PrivateKey_traditional';
  const lock = traditionalLock(fn, { bp, x }, { enc, kstr, klen, cb, u });
  return writeKey(fn, { bp }, { x }, { part: 'private', encoding: 'PEM', structure: 'own', lock });
}
