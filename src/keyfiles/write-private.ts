// Writing private keys in PEM.
import { dsaPrivateKeyFormat } from '../dsa/formats.js';
import type { DSA } from '../dsa/object.js';
import { pemWrite, type pem_password_cb, type PemFormat } from '../encoding/format.js';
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
import { encryptingPem, encryptingPkcs8 } from './encryption/encrypt.js';
import {
  MAX_PASSWORD,
  passwordSource,
  takePassword,
  type PasswordSource,
} from './encryption/password.js';
import { privateKeyInfo } from './formats.js';

/** The last five arguments of every writer. */
export interface Protection<U> {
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
): number {
  const { enc, cb, u } = protection;
  check(fn).optional.live(EVP_CIPHER, { enc });
  const source =
    (cb ? null : given(fn, protection, MAX_PASSWORD)) ??
    passwordSource(fn, 'writing', cb, u, { ...channel, x });
  return pemWrite(
    fn,
    privateKeyInfo,
    channel,
    { x },
    enc ? encryptingPkcs8(enc, source) : undefined,
  );
}

export function writeTraditional<T extends Resource, U>(
  fn: string,
  format: PemFormat<T>,
  channel: Channel,
  x: T,
  protection: Protection<U>,
): number {
  const { enc, cb, u } = protection;
  check(fn).optional.live(EVP_CIPHER, { enc });
  const ask = passwordSource(fn, 'writing', cb, u, { ...channel, x });
  const askForNonEmpty: PasswordSource = () => {
    const password = ask();
    return password?.length ? password : null;
  };
  const source = given(fn, protection) ?? askForNonEmpty;
  return pemWrite(fn, format, channel, { x }, enc ? encryptingPem(enc, source) : undefined);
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
  return writePkcs8('PEM_write_bio_PrivateKey', { bp }, x, { enc, kstr, klen, cb, u });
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
  return writePkcs8('PEM_write_PrivateKey', { fp }, x, { enc, kstr, klen, cb, u });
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
