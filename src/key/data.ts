// Between a key's numbers and OSSL_PARAMs, by its table of fields.
import { BIGNUM, BN_FLG_CONSTTIME } from '../bn/bignum.js';
import type { Nullable } from '../runtime/ref.js';
import type { Key, Part } from './fields.js';
import {
  bytesParam,
  find,
  intParam,
  numberParam,
  readNumber,
  textParam,
  type OSSL_PARAM,
  type Params,
} from './params/param.js';
import { writeInteger, writeNumber, writeString } from './params/write.js';

/** What a key tells of itself, by the keys of params. Nothing is copied, and null is no value. */
export type Values = Record<string, Nullable<BIGNUM | Uint8Array | string | number>>;

/** Gives `key` those of the numbers in `fields` that are in `params`, and returns how many that was. */
export function takeNumbers(key: Key, params: Params, fields: readonly string[]): number {
  let taken = 0;
  for (const field of fields) {
    const [name, part] = key.fields[field];
    const param = find(params, name);
    if (!param) continue;
    key.adopt({
      [field]: Object.assign(readNumber(param), {
        flags: part === 'private' ? BN_FLG_CONSTTIME : 0,
      }),
    });
    taken++;
  }
  return taken;
}

export const valuesOf = (key: Key, part: Part): Values =>
  Object.fromEntries(key.fieldsOf(part).map((field) => [key.fields[field][0], key.numbers[field]]));

/** A param with a copy of `value`. */
export function toParam(key: string, value: NonNullable<Values[string]>): OSSL_PARAM {
  if (typeof value === 'number') return intParam(key, value);
  if (typeof value === 'string') return textParam(key, value);
  return value instanceof BIGNUM ? numberParam(key, value) : bytesParam(key, value);
}

/** Writes to `param` the one of `values` that it names, if there is one. */
export function answer(param: OSSL_PARAM, values: Values): void {
  const value = Object.hasOwn(values, param.key ?? '') ? values[param.key ?? ''] : null;
  if (typeof value === 'number') writeInteger(param, value);
  else if (value instanceof BIGNUM) writeNumber(param, value);
  else if (value != null) writeString(param, value);
}

export const selectsPrivate = (selection: number): boolean => (selection & 0x01) !== 0;
export const selectsKeys = (selection: number): boolean => (selection & 0x03) !== 0;
export const selectsGroup = (selection: number): boolean => (selection & 0x04) !== 0;
/** Parameters that are no group, such as the restrictions of an RSA-PSS key. */
export const selectsOthers = (selection: number): boolean => (selection & 0x80) !== 0;
