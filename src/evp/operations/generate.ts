// Generating parameters and keys.
import { BIGNUM } from '../../bn/bignum.js';
import { DH } from '../../dh/object.js';
import { DH_generate_key } from '../../dh/operations.js';
import { DH_generate_parameters_ex } from '../../dh/generate.js';
import { groupByName } from '../../ffc/groups.js';
import { FIPS_SIZES } from '../../dh/method/private-key.js';
import { EVP_get_digestbyname } from '../../digest/lookup.js';
import { generateDomain, type DomainRequest } from '../../dsa/domain.js';
import { DSA } from '../../dsa/object.js';
import { DSA_generate_key } from '../../dsa/generate-key.js';
import { DSA_generate_parameters_ex, generateParameters } from '../../dsa/generate.js';
import { RSA_F4 } from '../../rsa/constants.js';
import { RSA_generate_key_ex } from '../../rsa/generate.js';
import type { RSA } from '../../rsa/object.js';
import { check } from '../../runtime/arguments.js';
import { fail, giveUp, succeeds } from '../../runtime/error-queue.js';
import { adopt } from '../../runtime/lifetime.js';
import { ERR_LIB_DH, ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import { DH_R_BAD_FFC_PARAMETERS } from '../../runtime/reasons/dh.js';
import {
  EVP_R_INVALID_DIGEST,
  EVP_R_INVALID_VALUE,
  EVP_R_MISSING_PARAMETERS,
  EVP_R_PROVIDER_KEYMGMT_FAILURE,
} from '../../runtime/reasons/evp.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { build, deliver } from '../pkey/build.js';
import { EVP_PKEY_DHX, EVP_PKEY_RSA } from '../constants.js';
import {
  cannot,
  EVP_PKEY_CTX,
  isReady,
  noContext,
  refusal,
  type Context,
  type Operation,
} from '../context/object.js';
import { EVP_PKEY } from '../pkey/object.js';
import type { Settings } from '../context/settings.js';
import { typeName } from '../types.js';

export const DEFAULT_BITS = 2048;
const DEFAULT_Q_BITS = 224;

type Output = Nullable<Ref<EVP_PKEY | null>>;

function domainRequest(settings: Settings, isLegacy: boolean): DomainRequest {
  const { bits = DEFAULT_BITS, qBits = DEFAULT_Q_BITS, digestName, seed, gindex } = settings;
  const md =
    digestName === undefined
      ? null
      : (EVP_get_digestbyname(digestName) ??
        fail(ERR_LIB_EVP, EVP_R_INVALID_DIGEST, `no digest is called "${digestName}"`));
  return { bits, qBits, md, isLegacy, seed: seed?.length ? seed : null, gindex };
}

function noParameters(): never {
  fail(
    ERR_LIB_EVP,
    EVP_R_MISSING_PARAMETERS,
    'a key needs a named group, or a context made from parameters',
  );
}

function makeX942(dh: DH, { settings, progress }: EVP_PKEY_CTX): void {
  const request = domainRequest(settings, settings.type !== 'fips186_4');
  const sizes = `${request.bits}/${request.qBits ?? 0}`;
  if (!request.isLegacy && !FIPS_SIZES.includes(sizes)) {
    fail(
      ERR_LIB_DH,
      DH_R_BAD_FFC_PARAMETERS,
      `p and q must have ${FIPS_SIZES.join(' or ')} bits, not ${sizes}`,
    );
  }
  const domain = generateDomain(request, progress);
  const [p, q, g] = [domain.p, domain.q, domain.g].map((value) => BIGNUM.fromValue(value));
  adopt(dh, { p, q, g });
  dh.seed = domain.seed;
  dh.counter = domain.counter;
  dh.isLegacy = request.isLegacy ?? false;
}

function makeDH(dh: DH, ctx: EVP_PKEY_CTX, template: DH | null): void {
  const { type, group, bits = DEFAULT_BITS, generator = 2, privateLength = 0 } = ctx.settings;
  const isKey = ctx.operation === 'keygen';
  if (template && isKey) {
    if (!dh.copyParameters(template).namedGroup) dh.recognize();
  } else if (group || type === 'group') {
    dh.useGroup(
      group ??
        groupByName(`ffdhe${bits}`) ??
        fail(ERR_LIB_EVP, EVP_R_INVALID_VALUE, `no named group has ${bits} bits`),
    );
  } else if (!isKey) {
    if (ctx.type === EVP_PKEY_DHX) makeX942(dh, ctx);
    else if (DH_generate_parameters_ex(dh, bits, generator, ctx.progress) <= 0) giveUp();
  }
  if (!isKey) return;
  if (!dh.p || !dh.g) noParameters();
  if (privateLength > 0) dh.length = privateLength;
  dh.isLegacy = type ? type === 'fips186_2' : ctx.type === EVP_PKEY_DHX;
  if (DH_generate_key(dh) <= 0) giveUp();
}

function makeDSA(
  dsa: DSA,
  { operation, settings, progress }: EVP_PKEY_CTX,
  template: DSA | null,
): void {
  const { type, bits = DEFAULT_BITS, seed } = settings;
  const isLegacy = type ? type === 'fips186_2' : bits < DEFAULT_BITS;
  if (operation === 'keygen') {
    dsa.copyParameters(template?.p ? template : noParameters()).isLegacy = isLegacy;
    if (DSA_generate_key(dsa) <= 0) giveUp();
  } else if (!dsa.meth.dsa_paramgen) {
    generateParameters(dsa, domainRequest(settings, isLegacy), progress);
  } else if (DSA_generate_parameters_ex(dsa, bits, seed, seed?.length, null, null, progress) <= 0) {
    giveUp();
  }
}

function makeRSA(rsa: RSA, { settings, progress }: EVP_PKEY_CTX): void {
  const { bits = DEFAULT_BITS, e = BigInt(RSA_F4) } = settings;
  if (RSA_generate_key_ex(rsa, bits, BIGNUM.fromValue(e), progress) <= 0) giveUp();
}

function begin(fn: string, ctx: Context, operation: Operation): number {
  check(fn).optional.live(EVP_PKEY_CTX, { ctx });
  if (!ctx) return noContext(-2);
  const isPossible = operation === 'keygen' || ctx.type !== EVP_PKEY_RSA;
  ctx.begin(isPossible ? operation : null);
  return isPossible ? 1 : cannot(0, ctx.type, 'parameters');
}

function generate(fn: string, ctx: Context, ppkey: Output, ...operations: Operation[]): number {
  check(fn).optional.ref({ ppkey }).live(EVP_PKEY, { 'ppkey.value': ppkey?.value });
  if (!ppkey) return refusal(-1, EVP_R_INVALID_VALUE, 'ppkey is null');
  if (!isReady(fn, ctx, ...operations)) return ctx ? -1 : -2;
  const template = ctx.key(fn);
  const generated = succeeds(() => {
    const made = build(fn, ctx.type, ctx.engine, (key) => {
      if (key instanceof DH) makeDH(key, ctx, template as DH | null);
      else if (key instanceof DSA) makeDSA(key, ctx, template as DSA | null);
      else makeRSA(key, ctx);
    });
    deliver(ppkey, ctx.type, made);
  });
  // Sizes or a seed that will not do leave no error of their own.
  return (
    generated ||
    refusal(
      0,
      EVP_R_PROVIDER_KEYMGMT_FAILURE,
      `${typeName(ctx.type)} generation failed with these settings`,
    )
  );
}

/** Sets a context up for {@link EVP_PKEY_paramgen}. Returns 1; 0 for RSA; or -2 if `ctx` is null. */
export function EVP_PKEY_paramgen_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return begin('EVP_PKEY_paramgen_init', ctx, 'paramgen');
}

/** Sets a context up for {@link EVP_PKEY_keygen}. Returns 1, or -2 if `ctx` is null. */
export function EVP_PKEY_keygen_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return begin('EVP_PKEY_keygen_init', ctx, 'keygen');
}

/**
 * Makes parameters: the named group if one was set; or else a safe prime for DH, and a p of 2048
 * bits with a q of 224 for DHX and DSA. A safe prime takes seconds at least, and this blocks.
 *
 * @param ppkey Holds the object to fill, or null for a new one, for {@link EVP_PKEY_free}.
 * @returns 1; 0, with the reason on the error queue and `ppkey` as it was; or -1 if the context is
 *   not initialized for this.
 */
export function EVP_PKEY_paramgen(
  ctx: EVP_PKEY_CTX,
  ppkey: Nullable<Ref<EVP_PKEY | null>>,
): number {
  check('EVP_PKEY_paramgen').live(EVP_PKEY_CTX, { ctx });
  return generate('EVP_PKEY_paramgen', ctx, ppkey, 'paramgen');
}

/**
 * Makes a key pair, with the default method or engine. DH and DSA take the parameters of the key
 * that the context was made for, and DH may have a named group instead. As in OpenSSL, the private
 * length that such parameters carry is not used: set `priv_len`.
 *
 * @returns As {@link EVP_PKEY_paramgen}.
 */
export function EVP_PKEY_keygen(ctx: EVP_PKEY_CTX, ppkey: Nullable<Ref<EVP_PKEY | null>>): number {
  check('EVP_PKEY_keygen').live(EVP_PKEY_CTX, { ctx });
  return generate('EVP_PKEY_keygen', ctx, ppkey, 'keygen');
}

/** {@link EVP_PKEY_paramgen} or {@link EVP_PKEY_keygen}, whichever the context is set up for; -2 if it is null. */
export function EVP_PKEY_generate(
  ctx: Nullable<EVP_PKEY_CTX>,
  ppkey: Nullable<Ref<EVP_PKEY | null>>,
): number {
  return generate('EVP_PKEY_generate', ctx, ppkey, 'paramgen', 'keygen');
}
