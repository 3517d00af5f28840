// OSSL_PARAM: a named and typed value, and how the library reads and makes one.
import { BIGNUM } from '../../bn/bignum.js';
import { check, isBytes, misuse } from '../../runtime/arguments.js';
import { copyOf, resize, utf8, wipe } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { fromUtf8 } from '../../runtime/platform.js';
import { Printable, type Summary } from '../../runtime/printable.js';
import { ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import { EVP_R_INVALID_VALUE } from '../../runtime/reasons/evp.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import {
  OSSL_PARAM_INTEGER,
  OSSL_PARAM_OCTET_STRING,
  OSSL_PARAM_UNMODIFIED,
  OSSL_PARAM_UNSIGNED_INTEGER,
  OSSL_PARAM_UTF8_STRING,
} from './names.js';

/**
 * One named value. A C `OSSL_PARAM *` to several is an array of these, which ends with
 * {@link OSSL_PARAM_construct_end}: whatever follows that is not read.
 */
export interface OSSL_PARAM {
  /** Null at the end of an array. */
  key: string | null;
  /** `OSSL_PARAM_INTEGER`, `_UNSIGNED_INTEGER`, `_UTF8_STRING` or `_OCTET_STRING`. */
  data_type: number;
  /** The value's bytes, little-endian for a number; or the variable that holds a small integer. */
  data: Uint8Array | Ref<number> | null;
  /** The length of the value in bytes. */
  data_size: number;
  /** The length that was written to it, or would be. Until then, `OSSL_PARAM_UNMODIFIED` or absent. */
  return_size?: number;
}

export type Params = readonly OSSL_PARAM[];

/** The arrays that OSSL_PARAM_free has seen, and their data, which a merged array may still share. */
export const freed = /* @__PURE__ */ new WeakSet();

/** The data that holds a secret number, whatever its param is called. */
export const secretData = /* @__PURE__ */ new WeakSet();

/** An OSSL_PARAM that prints no data, although a program can read, write and spread all of its fields. */
class Param extends Printable implements OSSL_PARAM {
  key: string | null;
  data_type: number;
  declare data: OSSL_PARAM['data'];
  data_size: number;
  return_size = OSSL_PARAM_UNMODIFIED;

  constructor(key: string | null, data_type: number, data: OSSL_PARAM['data'], data_size: number) {
    super();
    [this.key, this.data_type, this.data_size] = [key, data_type, data_size];
    // `console.dir` passes over `Printable`, but does not call getters.
    const set = (value: OSSL_PARAM['data']): unknown => (data = value);
    Object.defineProperty(this, 'data', { enumerable: true, get: () => data, set });
  }

  get [Symbol.toStringTag](): string {
    return 'OSSL_PARAM';
  }

  protected override summary(): Summary {
    return { key: this.key, data_type: this.data_type, data_size: this.data_size };
  }
}

export const paramOf = (
  key: string | null,
  data_type: number,
  data: OSSL_PARAM['data'],
  data_size = isBytes(data) ? data.length : 0,
): OSSL_PARAM => new Param(key, data_type, data, data_size);

export const intParam = (key: string, value: number): OSSL_PARAM =>
  paramOf(key, OSSL_PARAM_INTEGER, { value }, 4);

export const textParam = (key: string, text: string): OSSL_PARAM =>
  paramOf(key, OSSL_PARAM_UTF8_STRING, utf8(text));

export const bytesParam = (key: string, bytes: Uint8Array): OSSL_PARAM =>
  paramOf(key, OSSL_PARAM_OCTET_STRING, copyOf(bytes));

/** Two's complement, in place, of a little-endian number. */
function negate(bytes: Uint8Array): void {
  for (let i = 0, carry = 1; i < bytes.length; i++, carry >>= 8) {
    bytes[i] = carry += ~bytes[i] & 0xff;
  }
}

/** The low `size` bytes of a number, in two's complement. */
export function littleEndian(number: BIGNUM, size: number): Uint8Array {
  const data = resize(number.bytes, size).reverse();
  if (number.isNegative) negate(data);
  return data;
}

/** A copy of `number`, padded to at least `size` bytes. Only a negative one is signed, and takes a byte more. */
export function numberParam(key: string, number: BIGNUM, size = 1): OSSL_PARAM {
  const { byteLength, isNegative } = number;
  const data = littleEndian(number, Math.max(byteLength + Number(isNegative), size));
  if (number.isSecret) secretData.add(data);
  return paramOf(key, isNegative ? OSSL_PARAM_INTEGER : OSSL_PARAM_UNSIGNED_INTEGER, data);
}

const isParam = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && 'key' in value && 'data_type' in value;

export const isInteger = (value: unknown): boolean =>
  Number.isSafeInteger(value) || typeof value === 'bigint';

export function checkParam(fn: string, name: string, param: OSSL_PARAM): void {
  check(fn).that('an OSSL_PARAM', isParam, { [name]: param });
  const { key, data, data_size } = param;
  if (key === null || data === null) return;
  if (freed.has(data)) misuse(fn, `the data of "${key}"`, 'was already freed');
  const field = { [`the data of "${key}"`]: data };
  if (isBytes(data)) check(fn).size({ data_size }).bytes(field, data_size);
  else
    check(fn)
      .ref(field)
      .that('an integer', isInteger, { [`the value of "${key}"`]: data.value });
}

/** Checks the one array in `arg`, and returns what comes before its end. Null is an empty array. */
export function entriesOf(fn: string, arg: Record<string, Nullable<Params>>): Params {
  check(fn).optional.that('an array of OSSL_PARAM', Array.isArray, arg);
  const [[name, params]] = Object.entries(arg);
  if (!params) return [];
  if (freed.has(params)) misuse(fn, name, 'was already freed');
  for (const [i, param] of params.entries()) {
    checkParam(fn, `${name}[${i}]`, param);
    if (param.key === null) return params.slice(0, i);
  }
  misuse(fn, name, 'must end with OSSL_PARAM_construct_end()');
}

export const find = (params: Params, key: string): OSSL_PARAM | null =>
  params.find((param) => param.key === key) ?? null;

/** Wipes the values of params that the library made. */
export function discard(params: Params): void {
  for (const { data } of params) if (isBytes(data)) wipe(data);
}

export function rejectParam({ key }: OSSL_PARAM, problem: string): never {
  fail(ERR_LIB_EVP, EVP_R_INVALID_VALUE, `${key ?? 'the end of an array'} ${problem}`);
}

export const isText = (param: OSSL_PARAM): boolean => param.data_type === OSSL_PARAM_UTF8_STRING;

function contents(param: OSSL_PARAM, isRightType: boolean, expected: string): Uint8Array {
  const data = param.data ?? (param.data_size ? null : new Uint8Array(0));
  if (!isRightType || !isBytes(data)) rejectParam(param, `must be ${expected}`);
  return data.subarray(0, param.data_size);
}

/** The bytes are only lent. */
export const readBytes = (param: OSSL_PARAM): Uint8Array =>
  contents(param, param.data_type === OSSL_PARAM_OCTET_STRING, 'an octet string');

/** A name ends at its NUL. A size of 0 sets it no other bound, as for the names of OpenSSL's groups. */
export function readText(param: OSSL_PARAM): string {
  const sized = contents(param, isText(param), 'a UTF-8 string');
  return fromUtf8(param.data_size === 0 && isBytes(param.data) ? param.data : sized).split('\0')[0];
}

/** A new number, which never passes through a bigint if it came as bytes. */
export function readNumber(param: OSSL_PARAM): BIGNUM {
  const { data, data_type } = param;
  const isSigned = data_type === OSSL_PARAM_INTEGER;
  const isNumber = isSigned || data_type === OSSL_PARAM_UNSIGNED_INTEGER;
  if (isNumber && data && !isBytes(data)) return BIGNUM.fromValue(BigInt(data.value));
  const bytes = copyOf(contents(param, isNumber && data !== null, 'an integer'));
  const isNegative = isSigned && (bytes.at(-1) ?? 0) >= 0x80;
  if (isNegative) negate(bytes);
  return BIGNUM.fromBytes(bytes.reverse()).setNegative(isNegative);
}

/** An integer of at least `minimum`, and under 2^`bits`. By default that is an `int`. */
export function readInt(param: OSSL_PARAM, minimum = -(2 ** 31), bits = 31): number {
  const number = readNumber(param);
  const value = number.bitLength <= 53 ? Number(number.valueVarTime()) : Infinity;
  number.release();
  if (value < minimum || value >= 2 ** bits)
    rejectParam(param, `must be from ${minimum} to 2^${bits} - 1`);
  return value;
}
