// What can be set in a context, which depends on its algorithm and its operation.
import { groupByName, type NamedGroup } from '../../ffc/groups.js';
import { EVP_sha1 } from '../../digest/algorithms.js';
import { EVP_get_digestbyname } from '../../digest/lookup.js';
import type { EVP_MD } from '../../digest/md.js';
import * as rsa from '../../rsa/constants.js';
import { copyOf } from '../../runtime/bytes.js';
import { succeeds } from '../../runtime/error-queue.js';
import { EVP_PKEY_DH, EVP_PKEY_DHX, EVP_PKEY_DSA, EVP_PKEY_RSA } from '../constants.js';
import type { EVP_PKEY_CTX, Operation } from './object.js';
import {
  find,
  isText,
  readBytes,
  readInt,
  readNumber,
  readText,
  refuse,
  type OSSL_PARAM,
  type Params,
} from '../../key/params/param.js';

/** Whatever is missing has its default. None of it is secret. */
export interface Settings {
  /** One of the names that {@link generationType} allows. */
  type?: string;
  group?: NamedGroup;
  bits?: number;
  qBits?: number;
  generator?: number;
  privateLength?: number;
  seed?: Uint8Array;
  gindex?: number;
  e?: bigint;
  /** For generation this is a name, which OpenSSL looks up only when it is used. */
  digestName?: string;
  padsSecret?: boolean;
  usesKdf?: boolean;
  kdfLength?: number;
  ukm?: Uint8Array;
  keyWrapName?: string;
  padding?: number;
  md?: EVP_MD;
  mgf1?: EVP_MD;
  saltLength?: number;
  label?: Uint8Array;
  rejectsImplicitly?: boolean;
}

export interface Setting {
  /** How to read a value that comes as text. */
  kind: 'integer' | 'text' | 'bytes';
  /** Returns the change that a param asks for, or gives up. */
  read: (param: OSSL_PARAM, current: Settings) => Settings;
}

/** By the param's key. They apply in this order, whatever that of the caller's array. */
type Table = Record<string, Setting>;

const integer = (read: Setting['read']): Setting => ({ kind: 'integer', read });
const text = (read: Setting['read']): Setting => ({ kind: 'text', read });
const bytes = (read: Setting['read']): Setting => ({ kind: 'bytes', read });

/** For a feature that this library lacks, and that it would be unsafe to ignore. */
const only = (value: number | string, problem: string): Setting => {
  const isNumber = typeof value === 'number';
  return (isNumber ? integer : text)((param) =>
    (isNumber ? readInt(param) : readText(param)) === value ? {} : refuse(param, problem),
  );
};

const digestIn = (param: OSSL_PARAM): EVP_MD =>
  EVP_get_digestbyname(readText(param)) ?? refuse(param, `names no digest: "${readText(param)}"`);

const generationType = (...names: string[]): Setting =>
  text((param) => {
    const type = readText(param).toLowerCase();
    if (type === 'default') return { type: undefined };
    return names.includes(type)
      ? { type }
      : refuse(param, `must be ${names.join(', ')} or default`);
  });

const pbits = (): Setting => integer((param) => ({ bits: readInt(param, 0) }));

const dhGeneration = (...types: string[]): Table => ({
  type: generationType('group', ...types),
  group: text((param) => ({
    group: groupByName(readText(param)) ?? refuse(param, `names no group: "${readText(param)}"`),
  })),
  pbits: pbits(),
  priv_len: integer((param) => ({ privateLength: readInt(param) })),
});

const seededGeneration = (): Table => ({
  qbits: integer((param) => ({ qBits: readInt(param, 0) })),
  digest: text((param) => ({ digestName: readText(param) })),
  seed: bytes((param) => ({ seed: copyOf(readBytes(param)) })),
  gindex: integer((param) => ({ gindex: readInt(param) })),
});

const rsaGeneration = (): Table => ({
  bits: integer((param) => ({ bits: readInt(param, 512) })),
  primes: only(2, 'must be 2: keys with more primes are not offered'),
  e: integer((param) => ({ e: readNumber(param).valueVarTime() })),
});

function generation(type: number): Table {
  if (type === EVP_PKEY_RSA) return rsaGeneration();
  if (type === EVP_PKEY_DH) {
    const generator = integer((param) => ({ generator: readInt(param) }));
    return { ...dhGeneration('generator'), 'safeprime-generator': generator };
  }
  const standards = ['fips186_2', 'fips186_4'];
  const own =
    type === EVP_PKEY_DHX
      ? dhGeneration(...standards)
      : { type: generationType(...standards), pbits: pbits() };
  return { ...own, ...seededGeneration() };
}

const derivation = (): Table => ({
  pad: integer((param) => ({ padsSecret: readInt(param, 0) !== 0 })),
  'kdf-type': text((param) => {
    const name = readText(param);
    if (name && name !== 'X942KDF-ASN1') refuse(param, 'must be X942KDF-ASN1 or empty');
    return { usesKdf: name !== '' };
  }),
  'kdf-digest': text((param) => ({ md: digestIn(param) })),
  'kdf-outlen': integer((param) => ({ kdfLength: readInt(param, 0) })),
  'kdf-ukm': bytes((param) => ({ ukm: copyOf(readBytes(param)) })),
  cekalg: text((param) => ({ keyWrapName: readText(param) })),
});

/** Reads a padding that comes as its name or its number, and is `pkcs1`, `none` or `other`. */
function paddingIn(param: OSSL_PARAM, other: Record<string, number>): number {
  const modes = Object.entries({
    pkcs1: rsa.RSA_PKCS1_PADDING,
    none: rsa.RSA_NO_PADDING,
    ...other,
  });
  const wanted = isText(param) ? readText(param) : readInt(param);
  const mode = modes.find((names) => names.includes(wanted));
  return mode?.[1] ?? refuse(param, `must be one of ${modes.map(([name]) => name).join(', ')}`);
}

function saltLengthIn(param: OSSL_PARAM): number {
  const lowest = rsa.RSA_PSS_SALTLEN_AUTO_DIGEST_MAX;
  if (!isText(param)) return readInt(param, lowest);
  const value = readText(param);
  const named = ['digest', 'auto', 'max', 'auto-digestmax'].indexOf(value);
  if (named >= 0) return -1 - named;
  return /^-?\d{1,9}$/.test(value) && Number(value) >= lowest
    ? Number(value)
    : refuse(param, 'is no salt length');
}

/** `isFixed` is for a context whose digest is running already. */
function signedDigest(param: OSSL_PARAM, current: Settings, isFixed: boolean): EVP_MD {
  const md = digestIn(param);
  if (isFixed && md !== current.md) refuse(param, 'cannot change once the message has begun');
  return md;
}

function requirePss(param: OSSL_PARAM, { padding }: Settings): OSSL_PARAM {
  return padding === rsa.RSA_PKCS1_PSS_PADDING ? param : refuse(param, 'needs PSS padding first');
}

const rsaSignature = (isFixed: boolean): Table => ({
  digest: text((param, current) => {
    if (current.padding === rsa.RSA_NO_PADDING) refuse(param, 'needs a padding');
    return { md: signedDigest(param, current, isFixed) };
  }),
  'pad-mode': text((param, { md }) => {
    const padding = paddingIn(param, { pss: rsa.RSA_PKCS1_PSS_PADDING });
    if (md && padding === rsa.RSA_NO_PADDING) refuse(param, 'cannot be none with a digest');
    return { padding, md: padding === rsa.RSA_PKCS1_PSS_PADDING ? (md ?? EVP_sha1()) : md };
  }),
  saltlen: text((param, current) => ({ saltLength: saltLengthIn(requirePss(param, current)) })),
  'mgf1-digest': text((param, current) => ({ mgf1: digestIn(requirePss(param, current)) })),
});

const dsaSignature = (isFixed: boolean): Table => ({
  digest: text((param, current) => {
    const md = signedDigest(param, current, isFixed);
    return md.name.startsWith('SHA') ? { md } : refuse(param, 'must be SHA-1, SHA-2 or SHA-3');
  }),
  'nonce-type': only(0, 'must be 0: deterministic signatures are not offered'),
});

const encryption = (): Table => ({
  digest: text((param) => ({ md: digestIn(param) })),
  'pad-mode': text((param) => ({
    padding: paddingIn(param, { oaep: rsa.RSA_PKCS1_OAEP_PADDING }),
  })),
  'mgf1-digest': text((param) => ({ mgf1: digestIn(param) })),
  'oaep-label': bytes((param) => ({ label: copyOf(readBytes(param)) })),
  'implicit-rejection': integer((param) => ({ rejectsImplicitly: readInt(param, 0) !== 0 })),
});

function tableFor(type: number, operation: Operation): Table {
  if (operation === 'paramgen' || operation === 'keygen') return generation(type);
  if (operation === 'derive') return derivation();
  if (operation === 'encrypt' || operation === 'decrypt') return encryption();
  return (type === EVP_PKEY_DSA ? dsaSignature : rsaSignature)(operation.startsWith('Digest'));
}

const tables: Partial<Record<Operation, Record<number, Table | undefined>>> = {};

/** Null if the context has no operation that takes settings. */
export function settable({ type, operation }: EVP_PKEY_CTX): Table | null {
  if (operation === null || operation === 'fromdata') return null;
  return ((tables[operation] ??= {})[type] ??= tableFor(type, operation));
}

/** Applies those of `params` that are in `table`: all of them, or none. Returns 1 or 0. */
export function apply(ctx: EVP_PKEY_CTX, table: Table, params: Params): number {
  return succeeds(() => {
    const settings = { ...ctx.settings };
    for (const key in table) {
      const param = find(params, key);
      if (param) Object.assign(settings, table[key].read(param, settings));
    }
    ctx.settings = settings;
  });
}
