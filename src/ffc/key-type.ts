// What the key types of DH and DSA share.
import { BN_FLG_SECURE, type BIGNUM } from '../bn/bignum.js';
import { fromDerInteger, toDerIntegers } from '../bn/convert/der.js';
import { EVP_get_digestbyname } from '../digest/lookup.js';
import type { DerReader } from '../encoding/der/reader.js';
import type { Der } from '../encoding/der/writer.js';
import {
  selectsGroup,
  selectsKeys,
  selectsOthers,
  selectsPrivate,
  takeNumbers,
  valuesOf,
  type Values,
} from '../key/data.js';
import { invalidKey, present } from '../key/errors.js';
import { DEFAULT_BITS, isSameNumber, type Half } from '../key/key-type.js';
import {
  find,
  readBytes,
  readInt,
  readText,
  rejectParam,
  type OSSL_PARAM,
  type Params,
} from '../key/params/param.js';
import {
  aCount,
  anInt,
  aText,
  someBytes,
  type Setting,
  type SettingTable,
} from '../key/settings.js';
import { copyOf } from '../runtime/bytes.js';
import { sameNumber } from '../runtime/constant-time.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../runtime/reasons/common.js';
import { EVP_R_INVALID_DIGEST, EVP_R_MISSING_PARAMETERS } from '../runtime/reasons/evp.js';
import { filled } from '../runtime/wiping.js';
import type { DomainRequest } from './fips186.js';
import { generatorPower, originOf, type FfcKey } from './group.js';
import { groupByName, type NamedGroup } from './groups.js';
import { OPENSSL_DSA_MAX_MODULUS_BITS } from './sizes.js';

export function readGroupName(param: OSSL_PARAM): NamedGroup {
  return groupByName(readText(param)) ?? rejectParam(param, `names no group: "${readText(param)}"`);
}

export const ffcKeyType = {
  bits: ({ p }: FfcKey): number => p?.bitLength ?? 0,
  hasParameters: true,
  lacksParameters: ({ p, g }: FfcKey): boolean => !p || !g,
  // As in OpenSSL, q does not count.
  sameParameters: (a: FfcKey, b: FfcKey): boolean =>
    isSameNumber(a.p, b.p) && isSameNumber(a.g, b.g),
  encryption: null,
};

export function ffcFromData(key: FfcKey, params: Params, selection: number): void {
  const [name, seed] = ['group', 'seed'].map((name) => find(params, name));
  const intOr = (name: string, none: number): number => {
    const param = find(params, name);
    return param ? readInt(param) : none;
  };
  if (name) key.adopt({ ...readGroupName(name).numbers() });
  takeNumbers(key, params, key.fieldsOf('parameters'));
  if (seed) key.seed = copyOf(readBytes(seed));
  key.counter = intOr('pcounter', -1);
  key.origin = { gindex: intOr('gindex', -1), h: intOr('hindex', 0) };
  if (selectsKeys(selection)) takeNumbers(key, params, ['pub_key']);
  if (selectsPrivate(selection)) takeNumbers(key, params, ['priv_key']);
}

/** `more` is the type's own part of the parameters. */
export const ffcToData = (key: FfcKey, selection: number, more?: Values): Values => ({
  ...((selectsGroup(selection) || selectsOthers(selection)) && {
    ...valuesOf(key, 'parameters'),
    gindex: originOf(key).gindex,
    pcounter: key.counter,
    hindex: originOf(key).h,
    seed: key.seed,
    ...more,
  }),
  ...(selectsPrivate(selection) && valuesOf(key, 'private')),
  ...(selectsKeys(selection) && valuesOf(key, 'public')),
});

/** Checks that the public key is g^x, once both keys and the length of p have been checked. */
export function requirePair(key: FfcKey): void {
  const [p, g] = [present(key.p, 'p'), present(key.g, 'g')];
  const [x, y] = [present(key.priv_key, 'private key'), present(key.pub_key, 'public key')];
  if (!p.isOdd) invalidKey('p is even');
  if (!sameNumber(generatorPower({ p, g }, x), y.bytes))
    invalidKey('the public key does not belong to the private key');
}

/** Key files hold one number of the pair. For x, `complete` works out the other. */
export const withPairNumber = <K extends FfcKey>(
  key: K | null,
  half: Half,
  content: DerReader,
  complete: (key: K, x: BIGNUM) => void,
): K =>
  filled(key, (key) => {
    const bytes = content.signedInteger();
    if (bytes[0] & 0x80) invalidKey(`the ${half} key is negative`);
    const number = fromDerInteger(bytes);
    if (half === 'public') return key.adopt({ pub_key: number });
    key.adopt({ priv_key: Object.assign(number, { flags: BN_FLG_SECURE }) });
    // That takes an exponentiation, so its length is bounded as the modulus's is.
    if (number.width > OPENSSL_DSA_MAX_MODULUS_BITS)
      invalidKey(`the private key has over ${OPENSSL_DSA_MAX_MODULUS_BITS} bits`);
    return complete(key, number);
  });

export const pairNumber = (half: Half, key: FfcKey): Der =>
  toDerIntegers({ [`the ${half} key`]: half === 'private' ? key.priv_key : key.pub_key });

/** The settings for making a group. */
export type GroupSettings = {
  readonly type?: string;
  readonly bits: number;
  readonly qBits: number;
  /** A name, which OpenSSL looks up only when it is used. */
  readonly digestName?: string;
  readonly seed?: Uint8Array;
  readonly gindex?: number;
  /** These two only label a new key: a search finds its own. */
  readonly counter?: number;
  readonly h?: number;
};

export const GROUP_DEFAULTS: GroupSettings = { bits: DEFAULT_BITS, qBits: 224 };

export const groupType = (...names: string[]): Setting<GroupSettings> => ({
  field: 'type',
  kind: 'text',
  read(param) {
    const type = readText(param).toLowerCase();
    if (type === 'default') return undefined;
    return names.includes(type)
      ? type
      : rejectParam(param, `must be ${names.join(', ')} or default`);
  },
});

/** The settings of FIPS 186's generators. */
export const SEEDED_SETTINGS: SettingTable<GroupSettings> = {
  pbits: { field: 'bits', ...aCount },
  qbits: { field: 'qBits', ...aCount },
  digest: { field: 'digestName', ...aText },
  seed: { field: 'seed', ...someBytes },
  gindex: { field: 'gindex', ...anInt },
  pcounter: { field: 'counter', ...anInt },
  hindex: { field: 'h', ...anInt },
};

/** As in OpenSSL, what the settings say of a group's origin replaces what a new key has from its template. */
export function restateOrigin(
  key: FfcKey,
  { seed, gindex = -1, counter = -1, h }: GroupSettings,
): void {
  if (seed?.length) key.seed = copyOf(seed);
  if (gindex !== -1) {
    key.origin = { ...originOf(key), gindex };
    if (counter !== -1) key.counter = counter;
  } else if (h) key.origin = { ...originOf(key), h };
}

export function domainRequest(
  { bits, qBits, digestName, seed, gindex }: GroupSettings,
  isLegacy: boolean,
): DomainRequest {
  const md =
    digestName === undefined
      ? null
      : (EVP_get_digestbyname(digestName) ??
        fail(ERR_LIB_EVP, EVP_R_INVALID_DIGEST, `no digest is called "${digestName}"`));
  return { bits, qBits, md, isLegacy, seed: seed?.length ? seed : null, gindex };
}

export function noParameters(): never {
  fail(
    ERR_LIB_EVP,
    EVP_R_MISSING_PARAMETERS,
    'a key needs a named group, or a context made from parameters',
  );
}
