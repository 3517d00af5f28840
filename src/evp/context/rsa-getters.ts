// The functions that read the settings for RSA signatures and encryption.
import { EVP_sha1 } from '../../digest/algorithms.js';
import type { EVP_MD } from '../../digest/md.js';
import { RSA_PKCS1_OAEP_PADDING, RSA_PSS_SALTLEN_AUTO_DIGEST_MAX } from '../../rsa/constants.js';
import { SALT_NAMES } from '../../rsa/evp/signing.js';
import { check } from '../../runtime/arguments.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { ENCRYPTION, SIGNATURE } from './controls.js';
import { EVP_PKEY_CTX, type Context } from './object.js';
import { hasSetting, lendBytes, lendDigest, valueOfSetting } from './setting-value.js';

/** The digest that OAEP has until one is set. */
function defaultDigest(fn: string, ctx: Context): EVP_MD | null {
  check(fn).optional.live(EVP_PKEY_CTX, { ctx });
  return valueOfSetting(ctx, 'pad-mode') === RSA_PKCS1_OAEP_PADDING ? EVP_sha1() : null;
}

/** Writes the digest of OAEP to `md`: null, if neither one nor that padding is set. Returns 1 on success. */
export function EVP_PKEY_CTX_get_rsa_oaep_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Ref<EVP_MD | null>,
): number {
  const fn = 'EVP_PKEY_CTX_get_rsa_oaep_md';
  return lendDigest(fn, ctx, ENCRYPTION, md, ['digest'], defaultDigest(fn, ctx));
}

/** Writes the digest that makes the mask of OAEP or PSS, or null, to `md`. Returns 1 on success. */
export function EVP_PKEY_CTX_get_rsa_mgf1_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Ref<EVP_MD | null>,
): number {
  const fn = 'EVP_PKEY_CTX_get_rsa_mgf1_md';
  return lendDigest(
    fn,
    ctx,
    [...SIGNATURE, ...ENCRYPTION],
    md,
    ['mgf1-digest', 'digest'],
    defaultDigest(fn, ctx),
  );
}

/** Lends the label of OAEP, or null. Returns its length, or -2 if the context is not for encryption. */
export function EVP_PKEY_CTX_get0_rsa_oaep_label(
  ctx: Nullable<EVP_PKEY_CTX>,
  label: Ref<Uint8Array | null>,
): number {
  return lendBytes('EVP_PKEY_CTX_get0_rsa_oaep_label', ctx, ENCRYPTION, 'oaep-label', { label });
}

/**
 * Writes the length of the salt to `saltlen`. As in OpenSSL, `RSA_PSS_SALTLEN_AUTO_DIGEST_MAX`, which
 * is the length at first, reads as 0.
 *
 * @returns A positive number on success, which as in OpenSSL is the length of the setting as text.
 */
export function EVP_PKEY_CTX_get_rsa_pss_saltlen(
  ctx: Nullable<EVP_PKEY_CTX>,
  saltlen: Ref<number>,
): number {
  const fn = 'EVP_PKEY_CTX_get_rsa_pss_saltlen';
  check(fn).ref({ saltlen });
  const code = hasSetting(fn, ctx, SIGNATURE, 'saltlen');
  if (code < 0) return code;
  const length = valueOfSetting(ctx, 'saltlen') as number;
  saltlen.value = length === RSA_PSS_SALTLEN_AUTO_DIGEST_MAX ? 0 : length;
  return (length < 0 ? SALT_NAMES[-1 - length] : `${length}`).length;
}
