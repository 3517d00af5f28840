// The settings that have EVP_PKEY_derive put a DH secret through X9.42's KDF.
import { EVP_PKEY_DH_KDF_NONE, EVP_PKEY_DH_KDF_X9_42 } from '../../dh/constants.js';
import { findKeyWrap } from '../../dh/kdf.js';
import type { EVP_MD } from '../../digest/md.js';
import { ASN1_OBJECT, knownObjects } from '../../encoding/objects.js';
import { raising } from '../../key/errors.js';
import { bytesParam, textParam } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { EVP_R_INVALID_VALUE } from '../../runtime/reasons/evp.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { applyDuring, applyRequired, digestArgument, integerArgument } from './controls.js';
import { EVP_PKEY_CTX, type Operation } from './object.js';
import { hasSetting, lendBytes, lendDigest, valueOfSetting } from './setting-value.js';

const DERIVATION: Operation[] = ['derive'];

/** As a type, this asks for the present one. */
const QUERY = -2;

/**
 * Chooses what {@link EVP_PKEY_derive} gives: `EVP_PKEY_DH_KDF_NONE`, as at first, or
 * `EVP_PKEY_DH_KDF_X9_42`, which needs a digest, an OID and a length too. Returns 1 on success.
 */
export function EVP_PKEY_CTX_set_dh_kdf_type(ctx: Nullable<EVP_PKEY_CTX>, kdf: number): number {
  const fn = 'EVP_PKEY_CTX_set_dh_kdf_type';
  check(fn).int({ kdf });
  const code = hasSetting(fn, ctx, DERIVATION, 'kdf-type');
  if (code < 0) return code;
  if (kdf === QUERY) return EVP_PKEY_CTX_get_dh_kdf_type(ctx);
  if (kdf !== EVP_PKEY_DH_KDF_NONE && kdf !== EVP_PKEY_DH_KDF_X9_42)
    return raising(-2, EVP_R_INVALID_VALUE, `there is no KDF ${kdf}`);
  return applyRequired(
    fn,
    ctx,
    textParam('kdf-type', kdf === EVP_PKEY_DH_KDF_NONE ? '' : 'X942KDF-ASN1'),
  );
}

/** Returns `EVP_PKEY_DH_KDF_NONE` or `EVP_PKEY_DH_KDF_X9_42`; or -1 or -2 if the context is not deriving. */
export function EVP_PKEY_CTX_get_dh_kdf_type(ctx: Nullable<EVP_PKEY_CTX>): number {
  const code = hasSetting('EVP_PKEY_CTX_get_dh_kdf_type', ctx, DERIVATION, 'kdf-type');
  if (code < 0) return code;
  return valueOfSetting(ctx, 'kdf-type') ? EVP_PKEY_DH_KDF_X9_42 : EVP_PKEY_DH_KDF_NONE;
}

/** Sets the digest of the KDF. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dh_kdf_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Nullable<EVP_MD>,
): number {
  const fn = 'EVP_PKEY_CTX_set_dh_kdf_md';
  return applyDuring(fn, ctx, DERIVATION, digestArgument(fn, 'kdf-digest', md));
}

/** Writes the digest of the KDF, or null, to `md`. Returns 1 on success. */
export function EVP_PKEY_CTX_get_dh_kdf_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Ref<EVP_MD | null>,
): number {
  return lendDigest('EVP_PKEY_CTX_get_dh_kdf_md', ctx, DERIVATION, md, ['kdf-digest']);
}

/** Sets how many bytes the KDF gives. Returns 1; or -2 if `len` is under 1 or the context is not deriving. */
export function EVP_PKEY_CTX_set_dh_kdf_outlen(ctx: Nullable<EVP_PKEY_CTX>, len: number): number {
  const fn = 'EVP_PKEY_CTX_set_dh_kdf_outlen';
  const param = integerArgument(fn, 'kdf-outlen', { len });
  check(fn).optional.live(EVP_PKEY_CTX, { ctx });
  return len > 0
    ? applyRequired(fn, ctx, param)
    : raising(-2, EVP_R_INVALID_VALUE, `the length is ${len}`);
}

/** Writes to `len` how many bytes the KDF gives, which is 0 at first. Returns 1 on success. */
export function EVP_PKEY_CTX_get_dh_kdf_outlen(
  ctx: Nullable<EVP_PKEY_CTX>,
  len: Ref<number>,
): number {
  const fn = 'EVP_PKEY_CTX_get_dh_kdf_outlen';
  check(fn).ref({ len });
  if (hasSetting(fn, ctx, DERIVATION, 'kdf-outlen') < 0) return -2;
  len.value = valueOfSetting(ctx, 'kdf-outlen') as number;
  return 1;
}

/**
 * Says what the derived key is for: AES or triple-DES key wrap, from {@link OBJ_nid2obj}. As in OpenSSL,
 * another object fails only in {@link EVP_PKEY_derive}. Returns 1 on success.
 */
export function EVP_PKEY_CTX_set0_dh_kdf_oid(
  ctx: Nullable<EVP_PKEY_CTX>,
  oid: Nullable<ASN1_OBJECT>,
): number {
  const fn = 'EVP_PKEY_CTX_set0_dh_kdf_oid';
  check(fn).optional.live(ASN1_OBJECT, { oid });
  return applyDuring(fn, ctx, DERIVATION, textParam('cekalg', oid?.ln ?? ''));
}

/** Lends the key wrap that the derived key is for. Returns 1; 0 if none is set; or -1 or -2. */
export function EVP_PKEY_CTX_get0_dh_kdf_oid(
  ctx: Nullable<EVP_PKEY_CTX>,
  oid: Ref<ASN1_OBJECT | null>,
): number {
  const fn = 'EVP_PKEY_CTX_get0_dh_kdf_oid';
  check(fn).ref({ oid });
  const code = hasSetting(fn, ctx, DERIVATION, 'cekalg');
  if (code < 0) return code;
  const wrap = findKeyWrap(valueOfSetting(ctx, 'cekalg') as string);
  if (!wrap) return raising(0, EVP_R_INVALID_VALUE, 'no key wrap is set');
  oid.value = knownObjects().find((object) => object.oid === wrap.oid) ?? null;
  return 1;
}

/** Sets the parties' own input to the KDF to a copy of the first `len` bytes of `ukm`. Returns 1 on success. */
export function EVP_PKEY_CTX_set0_dh_kdf_ukm(
  ctx: Nullable<EVP_PKEY_CTX>,
  ukm: Nullable<Uint8Array>,
  len: number,
): number {
  const fn = 'EVP_PKEY_CTX_set0_dh_kdf_ukm';
  check(fn).int({ len }).optional.live(EVP_PKEY_CTX, { ctx });
  if (len < 0) return raising(-1, EVP_R_INVALID_VALUE, `the length is ${len}`);
  return applyRequired(fn, ctx, bytesParam('kdf-ukm', inputBytes(fn, { ukm }, { len })));
}

/** Lends the parties' own input, or null. Returns its length, or -2 if the context is not deriving. */
export function EVP_PKEY_CTX_get0_dh_kdf_ukm(
  ctx: Nullable<EVP_PKEY_CTX>,
  ukm: Ref<Uint8Array | null>,
): number {
  return lendBytes('EVP_PKEY_CTX_get0_dh_kdf_ukm', ctx, DERIVATION, 'kdf-ukm', { ukm });
}
