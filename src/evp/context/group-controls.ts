// The settings that say how a group for DH or DSA is found.
import { PARAMGEN_TYPES } from '../../dh/evp/generation.js';
import type { EVP_MD } from '../../digest/md.js';
import { raising } from '../../key/errors.js';
import { bytesParam, textParam, type OSSL_PARAM } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { EVP_R_INVALID_VALUE } from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import {
  applyDuring,
  applyKnown,
  applyRequired,
  digestArgument,
  EVP_PKEY_CTX_set_dh_nid,
  GENERATION,
  integerArgument,
} from './controls.js';
import { isReady, type Context, type EVP_PKEY_CTX } from './object.js';

const seedArgument = (
  fn: string,
  seed: Nullable<Uint8Array | string>,
  seedlen: number,
): OSSL_PARAM => bytesParam('seed', inputBytes(fn, { seed }, { seedlen }));

/** DSA's setters, unlike DH's, succeed with a type of key that does not know the setting. */
const applyIfKnown = (fn: string, ctx: Context, param: OSSL_PARAM): number =>
  isReady(fn, ctx, ...GENERATION) ? applyKnown(ctx, [param]) : -2;

/**
 * Chooses how DH parameters are made, by a `DH_PARAMGEN_TYPE_*` constant. The two of FIPS 186 need a
 * context for DHX, and `DH_PARAMGEN_TYPE_GENERATOR` one for DH. Returns 1 on success.
 */
export function EVP_PKEY_CTX_set_dh_paramgen_type(
  ctx: Nullable<EVP_PKEY_CTX>,
  typ: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dh_paramgen_type';
  check(fn).int({ typ });
  return applyDuring(fn, ctx, ['paramgen'], textParam('type', PARAMGEN_TYPES[typ] ?? `${typ}`));
}

/** Has FIPS 186-4 derive the g of DHX from the seed and `gindex`, which is 0 to 255, or -1 for no index. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dh_paramgen_gindex(
  ctx: Nullable<EVP_PKEY_CTX>,
  gindex: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dh_paramgen_gindex';
  return applyRequired(fn, ctx, integerArgument(fn, 'gindex', { gindex }));
}

/** Sets the seed from which the p and q of DHX are derived, in place of a random one. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dh_paramgen_seed(
  ctx: Nullable<EVP_PKEY_CTX>,
  seed: Nullable<Uint8Array | string>,
  seedlen: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dh_paramgen_seed';
  return applyRequired(fn, ctx, seedArgument(fn, seed, seedlen));
}

function useRfc5114(fn: string, ctx: Context, gen: number): number {
  check(fn).int({ gen });
  if (!isReady(fn, ctx, 'paramgen')) return ctx ? -1 : -2;
  return EVP_PKEY_CTX_set_dh_nid(ctx, gen);
}

/** Has {@link EVP_PKEY_paramgen} give a group of RFC 5114: 1 for 1024/160 bits, 2 for 2048/224 or 3 for 2048/256. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dh_rfc5114(ctx: Nullable<EVP_PKEY_CTX>, gen: number): number {
  return useRfc5114('EVP_PKEY_CTX_set_dh_rfc5114', ctx, gen);
}

/** The same as {@link EVP_PKEY_CTX_set_dh_rfc5114}. */
export function EVP_PKEY_CTX_set_dhx_rfc5114(ctx: Nullable<EVP_PKEY_CTX>, gen: number): number {
  return useRfc5114('EVP_PKEY_CTX_set_dhx_rfc5114', ctx, gen);
}

function applyName(
  fn: string,
  ctx: Context,
  key: string,
  arg: Record<string, Nullable<string>>,
): number {
  check(fn).optional.string(arg);
  const [name] = Object.values(arg);
  if (name != null) return applyIfKnown(fn, ctx, textParam(key, name));
  return isReady(fn, ctx, ...GENERATION) ? raising(0, EVP_R_INVALID_VALUE, 'the name is null') : -2;
}

/** Chooses how DSA parameters are made: `fips186_4`, `fips186_2`, or by `default` 186-4 from 2048 bits. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dsa_paramgen_type(
  ctx: Nullable<EVP_PKEY_CTX>,
  name: Nullable<string>,
): number {
  return applyName('EVP_PKEY_CTX_set_dsa_paramgen_type', ctx, 'type', { name });
}

/** As {@link EVP_PKEY_CTX_set_dh_paramgen_gindex}, for DSA. */
export function EVP_PKEY_CTX_set_dsa_paramgen_gindex(
  ctx: Nullable<EVP_PKEY_CTX>,
  gindex: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dsa_paramgen_gindex';
  return applyIfKnown(fn, ctx, integerArgument(fn, 'gindex', { gindex }));
}

/** As {@link EVP_PKEY_CTX_set_dh_paramgen_seed}, for DSA. */
export function EVP_PKEY_CTX_set_dsa_paramgen_seed(
  ctx: Nullable<EVP_PKEY_CTX>,
  seed: Nullable<Uint8Array | string>,
  seedlen: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_dsa_paramgen_seed';
  return applyIfKnown(fn, ctx, seedArgument(fn, seed, seedlen));
}

/** Sets the digest that derives p and q from the seed, which at first is as long as q. Returns 1 on success. */
export function EVP_PKEY_CTX_set_dsa_paramgen_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Nullable<EVP_MD>,
): number {
  const fn = 'EVP_PKEY_CTX_set_dsa_paramgen_md';
  return applyDuring(fn, ctx, ['paramgen'], digestArgument(fn, 'digest', md));
}

/** As {@link EVP_PKEY_CTX_set_dsa_paramgen_md}, by a name that is looked up only in generation. The properties are ignored. */
export function EVP_PKEY_CTX_set_dsa_paramgen_md_props(
  ctx: Nullable<EVP_PKEY_CTX>,
  md_name: Nullable<string>,
  _md_properties?: Nullable<string>,
): number {
  return applyName('EVP_PKEY_CTX_set_dsa_paramgen_md_props', ctx, 'digest', { md_name });
}
