// Keys in DER, on a BIO or a file. Each reader takes exactly one element, and has the `a` of its twin for memory.
import { dsaPrivateKeyFormat } from '../dsa/formats.js';
import type { DSA } from '../dsa/object.js';
import { d2iFrom, i2dTo, type Target } from '../encoding/format.js';
import type { BIO } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import type { EVP_PKEY } from '../evp/pkey/object.js';
import { rsaPrivateKey, rsaPublicKey } from '../rsa/formats.js';
import type { RSA } from '../rsa/object.js';
import { anyPrivateKey } from './encode.js';
import { dsaPublicKeyInfo, publicKeyInfo, rsaPublicKeyInfo } from './formats.js';

/** As {@link d2i_PUBKEY}, from a BIO. */
export function d2i_PUBKEY_bio(bp: BIO, a?: Target<EVP_PKEY>): EVP_PKEY | null {
  return d2iFrom('d2i_PUBKEY_bio', publicKeyInfo, { bp }, a);
}

/** Writes what {@link i2d_PUBKEY} encodes to a BIO. Returns 1 or 0. */
export function i2d_PUBKEY_bio(bp: BIO, a: EVP_PKEY): number {
  return i2dTo('i2d_PUBKEY_bio', publicKeyInfo, { bp }, { a });
}

/** As {@link d2i_PUBKEY}, from a file. */
export function d2i_PUBKEY_fp(fp: FILE, a?: Target<EVP_PKEY>): EVP_PKEY | null {
  return d2iFrom('d2i_PUBKEY_fp', publicKeyInfo, { fp }, a);
}

/** Writes what {@link i2d_PUBKEY} encodes to a file. Returns 1 or 0. */
export function i2d_PUBKEY_fp(fp: FILE, a: EVP_PKEY): number {
  return i2dTo('i2d_PUBKEY_fp', publicKeyInfo, { fp }, { a });
}

/** As {@link d2i_AutoPrivateKey}, from a BIO. */
export function d2i_PrivateKey_bio(bp: BIO, a?: Target<EVP_PKEY>): EVP_PKEY | null {
  return d2iFrom('d2i_PrivateKey_bio', anyPrivateKey, { bp }, a);
}

/** Writes what {@link i2d_PrivateKey} encodes to a BIO. Returns 1 or 0. */
export function i2d_PrivateKey_bio(bp: BIO, a: EVP_PKEY): number {
  return i2dTo('i2d_PrivateKey_bio', anyPrivateKey, { bp }, { a });
}

/** As {@link d2i_AutoPrivateKey}, from a file. */
export function d2i_PrivateKey_fp(fp: FILE, a?: Target<EVP_PKEY>): EVP_PKEY | null {
  return d2iFrom('d2i_PrivateKey_fp', anyPrivateKey, { fp }, a);
}

/** Writes what {@link i2d_PrivateKey} encodes to a file. Returns 1 or 0. */
export function i2d_PrivateKey_fp(fp: FILE, a: EVP_PKEY): number {
  return i2dTo('i2d_PrivateKey_fp', anyPrivateKey, { fp }, { a });
}

/** As {@link d2i_RSAPrivateKey}, from a BIO. */
export function d2i_RSAPrivateKey_bio(bp: BIO, a?: Target<RSA>): RSA | null {
  return d2iFrom('d2i_RSAPrivateKey_bio', rsaPrivateKey, { bp }, a);
}

/** Writes what {@link i2d_RSAPrivateKey} encodes to a BIO. Returns 1 or 0. */
export function i2d_RSAPrivateKey_bio(bp: BIO, a: RSA): number {
  return i2dTo('i2d_RSAPrivateKey_bio', rsaPrivateKey, { bp }, { a });
}

/** As {@link d2i_RSAPrivateKey}, from a file. */
export function d2i_RSAPrivateKey_fp(fp: FILE, a?: Target<RSA>): RSA | null {
  return d2iFrom('d2i_RSAPrivateKey_fp', rsaPrivateKey, { fp }, a);
}

/** Writes what {@link i2d_RSAPrivateKey} encodes to a file. Returns 1 or 0. */
export function i2d_RSAPrivateKey_fp(fp: FILE, a: RSA): number {
  return i2dTo('i2d_RSAPrivateKey_fp', rsaPrivateKey, { fp }, { a });
}

/** As {@link d2i_RSAPublicKey}, from a BIO. */
export function d2i_RSAPublicKey_bio(bp: BIO, a?: Target<RSA>): RSA | null {
  return d2iFrom('d2i_RSAPublicKey_bio', rsaPublicKey, { bp }, a);
}

/** Writes what {@link i2d_RSAPublicKey} encodes to a BIO. Returns 1 or 0. */
export function i2d_RSAPublicKey_bio(bp: BIO, a: RSA): number {
  return i2dTo('i2d_RSAPublicKey_bio', rsaPublicKey, { bp }, { a });
}

/** As {@link d2i_RSAPublicKey}, from a file. */
export function d2i_RSAPublicKey_fp(fp: FILE, a?: Target<RSA>): RSA | null {
  return d2iFrom('d2i_RSAPublicKey_fp', rsaPublicKey, { fp }, a);
}

/** Writes what {@link i2d_RSAPublicKey} encodes to a file. Returns 1 or 0. */
export function i2d_RSAPublicKey_fp(fp: FILE, a: RSA): number {
  return i2dTo('i2d_RSAPublicKey_fp', rsaPublicKey, { fp }, { a });
}

/** As {@link d2i_RSA_PUBKEY}, from a BIO. */
export function d2i_RSA_PUBKEY_bio(bp: BIO, a?: Target<RSA>): RSA | null {
  return d2iFrom('d2i_RSA_PUBKEY_bio', rsaPublicKeyInfo, { bp }, a);
}

/** Writes what {@link i2d_RSA_PUBKEY} encodes to a BIO. Returns 1 or 0. */
export function i2d_RSA_PUBKEY_bio(bp: BIO, a: RSA): number {
  return i2dTo('i2d_RSA_PUBKEY_bio', rsaPublicKeyInfo, { bp }, { a });
}

/** As {@link d2i_RSA_PUBKEY}, from a file. */
export function d2i_RSA_PUBKEY_fp(fp: FILE, a?: Target<RSA>): RSA | null {
  return d2iFrom('d2i_RSA_PUBKEY_fp', rsaPublicKeyInfo, { fp }, a);
}

/** Writes what {@link i2d_RSA_PUBKEY} encodes to a file. Returns 1 or 0. */
export function i2d_RSA_PUBKEY_fp(fp: FILE, a: RSA): number {
  return i2dTo('i2d_RSA_PUBKEY_fp', rsaPublicKeyInfo, { fp }, { a });
}

/** As {@link d2i_DSAPrivateKey}, from a BIO. */
export function d2i_DSAPrivateKey_bio(bp: BIO, a?: Target<DSA>): DSA | null {
  return d2iFrom('d2i_DSAPrivateKey_bio', dsaPrivateKeyFormat, { bp }, a);
}

/** Writes what {@link i2d_DSAPrivateKey} encodes to a BIO. Returns 1 or 0. */
export function i2d_DSAPrivateKey_bio(bp: BIO, a: DSA): number {
  return i2dTo('i2d_DSAPrivateKey_bio', dsaPrivateKeyFormat, { bp }, { a });
}

/** As {@link d2i_DSAPrivateKey}, from a file. */
export function d2i_DSAPrivateKey_fp(fp: FILE, a?: Target<DSA>): DSA | null {
  return d2iFrom('d2i_DSAPrivateKey_fp', dsaPrivateKeyFormat, { fp }, a);
}

/** Writes what {@link i2d_DSAPrivateKey} encodes to a file. Returns 1 or 0. */
export function i2d_DSAPrivateKey_fp(fp: FILE, a: DSA): number {
  return i2dTo('i2d_DSAPrivateKey_fp', dsaPrivateKeyFormat, { fp }, { a });
}

/** As {@link d2i_DSA_PUBKEY}, from a BIO. */
export function d2i_DSA_PUBKEY_bio(bp: BIO, a?: Target<DSA>): DSA | null {
  return d2iFrom('d2i_DSA_PUBKEY_bio', dsaPublicKeyInfo, { bp }, a);
}

/** Writes what {@link i2d_DSA_PUBKEY} encodes to a BIO. Returns 1 or 0. */
export function i2d_DSA_PUBKEY_bio(bp: BIO, a: DSA): number {
  return i2dTo('i2d_DSA_PUBKEY_bio', dsaPublicKeyInfo, { bp }, { a });
}

/** As {@link d2i_DSA_PUBKEY}, from a file. */
export function d2i_DSA_PUBKEY_fp(fp: FILE, a?: Target<DSA>): DSA | null {
  return d2iFrom('d2i_DSA_PUBKEY_fp', dsaPublicKeyInfo, { fp }, a);
}

/** Writes what {@link i2d_DSA_PUBKEY} encodes to a file. Returns 1 or 0. */
export function i2d_DSA_PUBKEY_fp(fp: FILE, a: DSA): number {
  return i2dTo('i2d_DSA_PUBKEY_fp', dsaPublicKeyInfo, { fp }, { a });
}
