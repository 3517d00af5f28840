// The settings for making RSA keys.
import { BIGNUM } from '../../bn/bignum.js';
import type { EVP_MD } from '../../digest/md.js';
import { numberParam, textParam, type OSSL_PARAM } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import type { Nullable } from '../../runtime/ref.js';
import {
  applyDuring,
  applyKnown,
  digestArgument,
  doesNotApply,
  GENERATION,
  integerArgument,
  settingOf,
} from './controls.js';
import { isReady, type Context, type EVP_PKEY_CTX } from './object.js';

/** Applies a setting for generation, or returns -1 if the context's type has no setting `typical`. */
function applyToKeygen(fn: string, ctx: Context, typical: string, param: OSSL_PARAM): number {
  if (!isReady(fn, ctx, ...GENERATION)) return -2;
  return settingOf(ctx, typical) ? applyKnown(ctx, [param]) : doesNotApply(ctx, param.key, -1);
}

const restrict = (fn: string, ctx: Context, param: OSSL_PARAM): number =>
  applyToKeygen(fn, ctx, 'saltlen', param);

function restrictByName(fn: string, ctx: Context, key: string, mdname: Nullable<string>): number {
  check(fn).optional.string({ mdname });
  return mdname == null
    ? doesNotApply(ctx, 'a null name')
    : restrict(fn, ctx, textParam(key, mdname));
}

function setExponent(fn: string, ctx: Context, pubexp: BIGNUM): number {
  check(fn).live(BIGNUM, { pubexp });
  return applyDuring(fn, ctx, ['keygen'], numberParam('e', pubexp));
}

/** Sets the length of the RSA modulus to generate: 2048 bits at first, and at least 512. Returns 1 on success. */
export function EVP_PKEY_CTX_set_rsa_keygen_bits(
  ctx: Nullable<EVP_PKEY_CTX>,
  bits: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_keygen_bits';
  return applyToKeygen(fn, ctx, 'bits', integerArgument(fn, 'bits', { bits }));
}

/** Sets a copy of `pubexp` as the public exponent of new keys, in place of 65537. Returns 1 on success. */
export function EVP_PKEY_CTX_set1_rsa_keygen_pubexp(
  ctx: Nullable<EVP_PKEY_CTX>,
  pubexp: BIGNUM,
): number {
  return setExponent('EVP_PKEY_CTX_set1_rsa_keygen_pubexp', ctx, pubexp);
}

/** As {@link EVP_PKEY_CTX_set1_rsa_keygen_pubexp}, but on success the context owns `pubexp`: do not free it. */
export function EVP_PKEY_CTX_set_rsa_keygen_pubexp(
  ctx: Nullable<EVP_PKEY_CTX>,
  pubexp: BIGNUM,
): number {
  const code = setExponent('EVP_PKEY_CTX_set_rsa_keygen_pubexp', ctx, pubexp);
  if (ctx && code > 0 && ctx.pubexp !== pubexp) {
    ctx.pubexp?.release();
    ctx.pubexp = pubexp;
  }
  return code;
}

/**
 * Sets the number of primes of new RSA keys, in place of 2. Generation refuses more than
 * {@link RSA_generate_multi_prime_key} does. Returns 1 on success.
 */
export function EVP_PKEY_CTX_set_rsa_keygen_primes(
  ctx: Nullable<EVP_PKEY_CTX>,
  primes: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_keygen_primes';
  return applyToKeygen(fn, ctx, 'primes', integerArgument(fn, 'primes', { primes }));
}

/**
 * Restricts new RSA-PSS keys to one digest, SHA-1 or a SHA-2. **Set all three restrictions or none**:
 * once one is set, the others are SHA-1 for both digests and 20 bytes of salt.
 *
 * @returns 1 on success.
 */
export function EVP_PKEY_CTX_set_rsa_pss_keygen_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Nullable<EVP_MD>,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_pss_keygen_md';
  return applyDuring(fn, ctx, ['keygen'], digestArgument(fn, 'digest', md));
}

/** As {@link EVP_PKEY_CTX_set_rsa_pss_keygen_md}, by name. There are no providers, so the query is ignored. */
export function EVP_PKEY_CTX_set_rsa_pss_keygen_md_name(
  ctx: Nullable<EVP_PKEY_CTX>,
  mdname: Nullable<string>,
  _mdprops?: Nullable<string>,
): number {
  return restrictByName('EVP_PKEY_CTX_set_rsa_pss_keygen_md_name', ctx, 'digest', mdname);
}

/** As {@link EVP_PKEY_CTX_set_rsa_pss_keygen_md}, for the digest that makes the mask. */
export function EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Nullable<EVP_MD>,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md';
  return applyDuring(fn, ctx, ['keygen'], digestArgument(fn, 'mgf1-digest', md));
}

/** As {@link EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md}, by name. */
export function EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md_name(
  ctx: Nullable<EVP_PKEY_CTX>,
  mdname: Nullable<string>,
): number {
  return restrictByName('EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md_name', ctx, 'mgf1-digest', mdname);
}

/** As {@link EVP_PKEY_CTX_set_rsa_pss_keygen_md}, for the least length of salt, in bytes. */
export function EVP_PKEY_CTX_set_rsa_pss_keygen_saltlen(
  ctx: Nullable<EVP_PKEY_CTX>,
  saltlen: number,
): number {
  const fn = 'EVP_PKEY_CTX_set_rsa_pss_keygen_saltlen';
  return restrict(fn, ctx, integerArgument(fn, 'saltlen', { saltlen }));
}
