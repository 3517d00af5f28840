// The functions that change the settings of a context.
import { EVP_MD } from '../../digest/md.js';
import { groupByNid } from '../../ffc/groups.js';
import { raising } from '../../key/errors.js';
import {
  entriesOf,
  find,
  intParam,
  textParam,
  type OSSL_PARAM,
  type Params,
} from '../../key/params/param.js';
import { applyParams, type Setting } from '../../key/settings.js';
import { check } from '../../runtime/arguments.js';
import { succeeds } from '../../runtime/error-queue.js';
import {
  EVP_R_COMMAND_NOT_SUPPORTED,
  EVP_R_INVALID_VALUE,
  EVP_R_NO_OPERATION_SET,
} from '../../runtime/reasons/evp.js';
import type { Flag, Nullable } from '../../runtime/ref.js';
import { EVP_PKEY_CTX, isReady, type Context, type Operation } from './object.js';

export const GENERATION: Operation[] = ['paramgen', 'keygen'];
export const SIGNATURE: Operation[] = [
  'sign',
  'verify',
  'verify_recover',
  'DigestSign',
  'DigestVerify',
];
export const ENCRYPTION: Operation[] = ['encrypt', 'decrypt'];

/** The row for the param `key`, if the context's operation has one. */
export function settingOf({ configurable }: EVP_PKEY_CTX, key: string): Setting | null {
  return configurable && Object.hasOwn(configurable.table, key) ? configurable.table[key] : null;
}

/** Sets all that applies to the context or none of it, and ignores the rest. Returns 1 or 0. */
export function applyKnown(ctx: EVP_PKEY_CTX, params: Params): number {
  const { configurable } = ctx;
  if (!configurable) return raising(0, EVP_R_NO_OPERATION_SET);
  const refused = configurable.refused?.find((key) => find(params, key));
  if (refused) return doesNotApply(ctx, refused, 0);
  return succeeds(() => (ctx.settings = applyParams(configurable.table, ctx.settings, params)));
}

export function doesNotApply(ctx: Context, name: string | null, code = -2): number {
  const state = ctx?.operation
    ? `${ctx.type.name} ${ctx.operation}`
    : 'a context that is not initialized';
  return raising(code, EVP_R_COMMAND_NOT_SUPPORTED, `${name ?? ''} does not apply to ${state}`);
}

/** Sets one param, or returns -2 if it does not apply to the context. */
export function applyRequired(fn: string, ctx: Context, param: OSSL_PARAM): number {
  check(fn).optional.live(EVP_PKEY_CTX, { ctx });
  return ctx && settingOf(ctx, param.key ?? '')
    ? applyKnown(ctx, [param])
    : doesNotApply(ctx, param.key);
}

/** As `applyRequired`, for the older setters, which return -1 outside their `operations`. */
export function applyDuring(
  fn: string,
  ctx: Context,
  operations: Operation[],
  param: OSSL_PARAM,
): number {
  if (!isReady(fn, ctx, ...operations)) return ctx ? -1 : -2;
  return applyRequired(fn, ctx, param);
}

export function integerArgument(fn: string, key: string, arg: Record<string, number>): OSSL_PARAM {
  check(fn).int(arg);
  return intParam(key, Object.values(arg)[0]);
}

export function digestArgument(fn: string, key: string, md: Nullable<EVP_MD>): OSSL_PARAM {
  check(fn).optional.live(EVP_MD, { md });
  return textParam(key, md?.name ?? '');
}

/**
 * Applies settings to the operation that an `_init` function began. As in OpenSSL, **a key that the
 * operation does not know is ignored**, and so is a misspelt one.
 *
 * - Making DH: `group`, `priv_len`, `type`, `pbits` and `safeprime-generator`.
 * - Making DHX or DSA: `type`, `pbits`, `qbits`, `digest`, `seed` and `gindex`; for DHX, `group` and `priv_len` too.
 * - Making RSA: `bits`, `primes` and `e`; for RSA-PSS, `digest`, `mgf1-digest` and `saltlen` too.
 * - Deriving: `pad`; for X9.42's KDF, `kdf-type` (`X942KDF-ASN1`), `kdf-digest`, `kdf-outlen`, `cekalg` and `kdf-ukm`.
 * - Signatures: `digest`; for RSA, `pad-mode`, `saltlen` and `mgf1-digest` too.
 * - Encryption: `pad-mode`, `digest`, `mgf1-digest`, `oaep-label` and `implicit-rejection`.
 *
 * @returns 1; or 0, with the reason on the error queue and all settings as they were.
 */
export function EVP_PKEY_CTX_set_params(
  ctx: EVP_PKEY_CTX,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  check('EVP_PKEY_CTX_set_params').live(EVP_PKEY_CTX, { ctx });
  return applyKnown(ctx, entriesOf('EVP_PKEY_CTX_set_params', { params }));
}

/**
 * Chooses the DH group to generate in: `ffdhe2048` to `ffdhe8192`, `modp_1536` to `modp_8192`,
 * `dh_1024_160`, `dh_2048_224` or `dh_2048_256`.
 *
 * @returns As every setter: 1; 0 for a bad value; or -1 or -2 if the context is not initialized for
 *   an operation that has the setting. Test for `<= 0`.
 */
export function EVP_PKEY_CTX_set_group_name(
  ctx: Nullable<EVP_PKEY_CTX>,
  name: Nullable<string>,
): number {
  check('EVP_PKEY_CTX_set_group_name').optional.string({ name });
  if (!isReady('EVP_PKEY_CTX_set_group_name', ctx, ...GENERATION)) return -2;
  return name == null
    ? raising(-1, EVP_R_INVALID_VALUE, 'the name is null')
    : applyKnown(ctx, [textParam('group', name)]);
}

/** As {@link EVP_PKEY_CTX_set_group_name}, by a NID such as `NID_ffdhe2048`. */
export function EVP_PKEY_CTX_set_dh_nid(ctx: Nullable<EVP_PKEY_CTX>, nid: number): number {
  const fn = 'EVP_PKEY_CTX_set_dh_nid';
  check(fn).int({ nid });
  if (!isReady(fn, ctx, ...GENERATION)) return ctx ? -1 : -2;
  const group = groupByNid(nid);
  return group
    ? applyRequired(fn, ctx, textParam('group', group.name))
    : raising(0, EVP_R_INVALID_VALUE, `no group has NID ${nid}`);
}

/** Sets the length of the DH prime to generate, which is 2048 bits at first. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dh_paramgen_prime_len(
  ctx: Nullable<EVP_PKEY_CTX>,
  pbits: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dh_paramgen_prime_len';
  return applyRequired(fn, ctx, integerArgument(fn, 'pbits', { pbits }));
}

/** Sets the length of the q to generate for DHX, which is 224 bits at first. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dh_paramgen_subprime_len(
  ctx: Nullable<EVP_PKEY_CTX>,
  qbits: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dh_paramgen_subprime_len';
  return applyRequired(fn, ctx, integerArgument(fn, 'qbits', { qbits }));
}

/** Sets the generator that goes with a new safe prime, which is 2 at first. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dh_paramgen_generator(
  ctx: Nullable<EVP_PKEY_CTX>,
  gen: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dh_paramgen_generator';
  return applyRequired(fn, ctx, integerArgument(fn, 'safeprime-generator', { gen }));
}

/** Has {@link EVP_PKEY_derive} keep the secret's leading zeros, which at first it strips. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dh_pad(ctx: Nullable<EVP_PKEY_CTX>, pad: Flag): number {
  check('EVP_PKEY_CTX_set_dh_pad').flag({ pad });
  return applyRequired('EVP_PKEY_CTX_set_dh_pad', ctx, intParam('pad', pad ? 1 : 0));
}

/** Sets the length of the DSA prime to generate, which is 2048 bits at first. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dsa_paramgen_bits(
  ctx: Nullable<EVP_PKEY_CTX>,
  nbits: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dsa_paramgen_bits';
  const param = integerArgument(fn, 'pbits', { nbits });
  return isReady(fn, ctx, ...GENERATION) ? applyKnown(ctx, [param]) : -2;
}

/** Sets the length of the q to generate for DSA, which is 224 bits at first. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dsa_paramgen_q_bits(
  ctx: Nullable<EVP_PKEY_CTX>,
  qbits: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dsa_paramgen_q_bits';
  const param = integerArgument(fn, 'qbits', { qbits });
  return isReady(fn, ctx, ...GENERATION) ? applyKnown(ctx, [param]) : -2;
}

/** Names the digest whose output {@link EVP_PKEY_sign} or {@link EVP_PKEY_verify} is given. Returns 1 on success. */
export function EVP_PKEY_CTX_set_signature_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Nullable<EVP_MD>,
): number {
  const fn = 'EVP_PKEY_CTX_set_signature_md';
  const param = digestArgument(fn, 'digest', md);
  return isReady(fn, ctx, ...SIGNATURE) ? applyKnown(ctx, [param]) : -2;
}
