// The functions that change the settings for RSA signatures and encryption.
import type { EVP_MD } from '../../digest/md.js';
import { bytesParam, textParam } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import {
  applyDuring,
  applyKnown,
  applyRequired,
  digestArgument,
  doesNotApply,
  ENCRYPTION,
  integerArgument,
  settingOf,
  SIGNATURE,
} from './controls.js';
import { EVP_PKEY_CTX, isReady, type Context, type Operation } from './object.js';

function setDigestByName(
  fn: string,
  ctx: Context,
  operations: Operation[],
  key: string,
  mdname: Nullable<string>,
): number {
  check(fn).optional.string({ mdname });
  if (!isReady(fn, ctx, ...operations)) return -2;
  if (mdname == null) return doesNotApply(ctx, 'a null name');
  return settingOf(ctx, key)
    ? applyKnown(ctx, [textParam(key, mdname)])
    : doesNotApply(ctx, key, -1);
}

/**
 * Sets the padding: `RSA_PKCS1_PADDING`, as it is at first; `RSA_NO_PADDING`;
 * `RSA_PKCS1_PSS_PADDING` or `RSA_X931_PADDING` for signatures; or `RSA_PKCS1_OAEP_PADDING` for encryption.
 *
 * @returns 1 on success.
 */
export function EVP_PKEY_CTX_set_rsa_padding(
  ctx: Nullable<EVP_PKEY_CTX>,
  pad_mode: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_padding';
  const code = applyRequired(fn, ctx, integerArgument(fn, 'pad-mode', { pad_mode }));
  return ctx && !ctx.operation ? -1 : code;
}

/** Writes the padding to `pad_mode`. Returns 1; or -1 or -2 if the context's operation has none. */
export function EVP_PKEY_CTX_get_rsa_padding(
  ctx: Nullable<EVP_PKEY_CTX>,
  pad_mode: Ref<number>,
): number {
  check('EVP_PKEY_CTX_get_rsa_padding').ref({ pad_mode }).optional.live(EVP_PKEY_CTX, { ctx });
  if (!ctx || !settingOf(ctx, 'pad-mode')) {
    return doesNotApply(ctx, 'pad-mode', ctx && !ctx.operation ? -1 : -2);
  }
  pad_mode.value = ctx.settings.padding as number;
  return 1;
}

/** Sets the digest of OAEP, which is SHA-1 at first. Returns 1 on success. */
export function EVP_PKEY_CTX_set_rsa_oaep_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Nullable<EVP_MD>,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_oaep_md';
  return applyDuring(fn, ctx, ENCRYPTION, digestArgument(fn, 'digest', md));
}

/**
 * Sets the digest that makes the mask of OAEP or PSS, which is the main digest at first. For a
 * signature, choose PSS before this.
 *
 * @returns 1 on success.
 */
export function EVP_PKEY_CTX_set_rsa_mgf1_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Nullable<EVP_MD>,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_mgf1_md';
  return applyDuring(fn, ctx, [...SIGNATURE, ...ENCRYPTION], digestArgument(fn, 'mgf1-digest', md));
}

/** Sets the label of OAEP to a copy of the first `llen` bytes of `label`. Returns 1 on success. */
export function EVP_PKEY_CTX_set0_rsa_oaep_label(
  ctx: Nullable<EVP_PKEY_CTX>,
  label: Nullable<Uint8Array>,
  llen: number,
): number {
  const fn = 'EVP_PKEY_CTX_set0_rsa_oaep_label';
  return applyRequired(fn, ctx, bytesParam('oaep-label', inputBytes(fn, { label }, { llen })));
}

/**
 * Sets the length of the salt, in bytes or as one of `RSA_PSS_SALTLEN_*`. Choose PSS before this.
 * At first, a signature's salt is as long as the digest if that fits, and a verifier takes any.
 *
 * @returns 1 on success.
 */
export function EVP_PKEY_CTX_set_rsa_pss_saltlen(
  ctx: Nullable<EVP_PKEY_CTX>,
  saltlen: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_pss_saltlen';
  return applyDuring(fn, ctx, SIGNATURE, integerArgument(fn, 'saltlen', { saltlen }));
}

/** As {@link EVP_PKEY_CTX_set_rsa_oaep_md}, by the digest's name. The properties are ignored. */
export function EVP_PKEY_CTX_set_rsa_oaep_md_name(
  ctx: Nullable<EVP_PKEY_CTX>,
  mdname: Nullable<string>,
  _mdprops?: Nullable<string>,
): number {
  return setDigestByName('EVP_PKEY_CTX_set_rsa_oaep_md_name', ctx, ENCRYPTION, 'digest', mdname);
}

/** As {@link EVP_PKEY_CTX_set_rsa_mgf1_md}, by the digest's name. The properties are ignored. */
export function EVP_PKEY_CTX_set_rsa_mgf1_md_name(
  ctx: Nullable<EVP_PKEY_CTX>,
  mdname: Nullable<string>,
  _mdprops?: Nullable<string>,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_mgf1_md_name';
  return setDigestByName(fn, ctx, [...SIGNATURE, ...ENCRYPTION], 'mgf1-digest', mdname);
}
