// The settings of an operation are a plain object, which is replaced and never changed. A table says
// which OSSL_PARAM sets which field.
import { EVP_get_digestbyname } from '../digest/lookup.js';
import type { EVP_MD } from '../digest/md.js';
import { copyOf } from '../runtime/bytes.js';
import {
  find,
  readBytes,
  readInt,
  readText,
  rejectParam,
  type OSSL_PARAM,
  type Params,
} from './params/param.js';

/** The settings of any operation. None of them is secret. */
export type Settings = Readonly<Record<string, unknown>>;

/** How a param gives a value. */
export interface Reader<T, S = Settings> {
  /** How to parse a value that comes as text. */
  readonly kind: 'integer' | 'text' | 'bytes';
  /** Gives up on a value that is bad, or that does not go with the `current` settings. */
  read(param: OSSL_PARAM, current: S): T;
}

export type Setting<S = Settings> = {
  [F in keyof S]-?: Reader<S[F], S> & {
    readonly field: F;
    /** What else changes, given the settings with the new value. */
    implies?(next: S): Partial<S>;
  };
}[keyof S];

/** By the param's key. The rows apply in this order, whatever that of the caller's array. */
export type SettingTable<S = Settings> = Readonly<Record<string, Setting<S>>>;

export const anInt: Reader<number> = { kind: 'integer', read: (param) => readInt(param) };
export const aCount: Reader<number> = { kind: 'integer', read: (param) => readInt(param, 0) };
export const aText: Reader<string> = { kind: 'text', read: readText };
export const someBytes: Reader<Uint8Array> = {
  kind: 'bytes',
  read: (param) => copyOf(readBytes(param)),
};

export const readDigest = (param: OSSL_PARAM): EVP_MD =>
  EVP_get_digestbyname(readText(param)) ??
  rejectParam(param, `names no digest: "${readText(param)}"`);

export const aDigest: Reader<EVP_MD> = { kind: 'text', read: readDigest };

/** What the settings of every kind of signature have. */
export type SignatureSettings = {
  readonly md?: EVP_MD;
  /** Whether a message is being hashed already. */
  readonly isDigestFixed?: boolean;
};

export function readSignedDigest(param: OSSL_PARAM, current: SignatureSettings): EVP_MD {
  const md = readDigest(param);
  if (current.isDigestFixed && md !== current.md)
    rejectParam(param, 'cannot change once the message has begun');
  return md;
}

/** `current`, changed by those of `params` that are in `table`. */
export function applyParams<S extends Settings>(
  table: SettingTable<S>,
  current: S,
  params: Params,
): S {
  for (const [key, setting] of Object.entries(table as SettingTable)) {
    const param = find(params, key);
    if (!param) continue;
    const next = { ...current, [setting.field]: setting.read(param, current) };
    current = { ...next, ...setting.implies?.(next) };
  }
  return current;
}
