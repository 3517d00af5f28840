// Making OSSL_PARAM values by hand, and working with arrays of them.
import { BIGNUM } from '../../bn/bignum.js';
import { check, misuse } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { utf8 } from '../../runtime/bytes.js';
import { raise, succeeds } from '../../runtime/error-queue.js';
import { ERR_LIB_CRYPTO, ERR_R_PASSED_NULL_PARAMETER } from '../../runtime/reasons/common.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import * as types from './names.js';
import {
  checkParam,
  discard,
  entriesOf,
  find,
  freed,
  paramOf,
  readInt,
  readNumber,
  type OSSL_PARAM,
  type Params,
} from './param.js';

/** For each array that the library made, the params whose data it may wipe. */
const owners = /* @__PURE__ */ new WeakMap<Params, Params>();

/** Ends an array that the library made, for {@link OSSL_PARAM_free}. */
export function handOver(params: Params): OSSL_PARAM[] {
  const array = [...params, OSSL_PARAM_construct_end()];
  owners.set(array, params);
  return array;
}

export function integerParam(
  fn: string,
  key: string,
  buf: Ref<number>,
  isSigned: boolean,
  size: number,
): OSSL_PARAM {
  check(fn).string({ key }).ref({ buf });
  return paramOf(
    key,
    isSigned ? types.OSSL_PARAM_INTEGER : types.OSSL_PARAM_UNSIGNED_INTEGER,
    buf,
    size,
  );
}

/** A `bsize` of 0 takes the whole string. */
export function stringParam(fn: string, key: string, buf: string, bsize: number): OSSL_PARAM {
  check(fn).string({ key, buf }).size({ bsize });
  return paramOf(key, types.OSSL_PARAM_UTF8_STRING, utf8(buf).subarray(0, bsize || undefined));
}

/** Makes a param for the `int` in `buf`, which is read whenever the param is. */
export function OSSL_PARAM_construct_int(key: string, buf: Ref<number>): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_int', key, buf, true, 4);
}

/** As {@link OSSL_PARAM_construct_int}, for an `unsigned int`. */
export function OSSL_PARAM_construct_uint(key: string, buf: Ref<number>): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_uint', key, buf, false, 4);
}

/** As {@link OSSL_PARAM_construct_int}, for a `size_t`. */
export function OSSL_PARAM_construct_size_t(key: string, buf: Ref<number>): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_size_t', key, buf, false, 8);
}

/**
 * Makes a param for the unsigned number in the first `bsize` bytes of `buf`, which is not copied.
 * The bytes are **little-endian**, as {@link BN_bn2lebinpad} writes them and {@link BN_bn2bin} does not.
 */
export function OSSL_PARAM_construct_BN(key: string, buf: Uint8Array, bsize: number): OSSL_PARAM {
  check('OSSL_PARAM_construct_BN').string({ key }).size({ bsize }).bytes({ buf }, bsize);
  return paramOf(key, types.OSSL_PARAM_UNSIGNED_INTEGER, buf, bsize);
}

/** Makes a param for the first `bsize` bytes of the text `buf`, or for all of it if that is 0. */
export function OSSL_PARAM_construct_utf8_string(key: string, buf: string, bsize = 0): OSSL_PARAM {
  return stringParam('OSSL_PARAM_construct_utf8_string', key, buf, bsize);
}

/** Makes a param for the first `bsize` bytes of `buf`, which is not copied. */
export function OSSL_PARAM_construct_octet_string(
  key: string,
  buf: Nullable<Uint8Array>,
  bsize: number,
): OSSL_PARAM {
  const fn = 'OSSL_PARAM_construct_octet_string';
  check(fn).string({ key });
  return paramOf(key, types.OSSL_PARAM_OCTET_STRING, inputBytes(fn, { buf }, { bsize }));
}

/** Makes the param with which every array ends. An array without one throws when it is used. */
export function OSSL_PARAM_construct_end(): OSSL_PARAM {
  return paramOf(null, 0, null);
}

/** Returns the first param in `p` that has this key, in the same case; or null. */
export function OSSL_PARAM_locate(
  p: Nullable<readonly OSSL_PARAM[]>,
  key: Nullable<string>,
): OSSL_PARAM | null {
  check('OSSL_PARAM_locate').optional.string({ key });
  const params = entriesOf('OSSL_PARAM_locate', { p });
  return key == null ? null : find(params, key);
}

function nullParameter(): void {
  raise(ERR_LIB_CRYPTO, ERR_R_PASSED_NULL_PARAMETER);
}

function get<T>(
  fn: string,
  p: Nullable<OSSL_PARAM>,
  val: Nullable<Ref<T>>,
  read: (p: OSSL_PARAM, old: T) => T,
): number {
  check(fn).optional.ref({ val });
  if (p != null) checkParam(fn, 'p', p);
  if (p && val) return succeeds(() => (val.value = read(p, val.value)));
  nullParameter();
  return 0;
}

/** Reads a param into the number `old`, or into a new one if that is null. */
export function readInto(param: OSSL_PARAM, old: Nullable<BIGNUM>): BIGNUM {
  const number = readNumber(param);
  if (!old) return number;
  old.set(number);
  number.release();
  return old;
}

/**
 * Reads an integer param into the number in `val`, or into a new one, for {@link BN_free}, if `val`
 * holds null.
 *
 * @returns 1; or 0 if `p` is null or of another type.
 */
export function OSSL_PARAM_get_BN(
  p: Nullable<OSSL_PARAM>,
  val: Nullable<Ref<BIGNUM | null>>,
): number {
  check('OSSL_PARAM_get_BN').optional.ref({ val }).writable(BIGNUM, { 'val.value': val?.value });
  return get('OSSL_PARAM_get_BN', p, val, readInto);
}

/** Reads an integer param into `val`. Returns 1; or 0 if `p` is null, of another type or too large. */
export function OSSL_PARAM_get_int(p: Nullable<OSSL_PARAM>, val: Nullable<Ref<number>>): number {
  return get('OSSL_PARAM_get_int', p, val, (param) => readInt(param));
}

/**
 * Makes an array of the params in both, sorted by key. Where a key is in both, in any case, `p2`
 * wins. The values are shared, so free `p1` and `p2` only when done with the result.
 *
 * @returns The array, for {@link OSSL_PARAM_free}; or null if there are no params at all.
 */
export function OSSL_PARAM_merge(
  p1: Nullable<readonly OSSL_PARAM[]>,
  p2: Nullable<readonly OSSL_PARAM[]>,
): OSSL_PARAM[] | null {
  const [first, second] = [
    entriesOf('OSSL_PARAM_merge', { p1 }),
    entriesOf('OSSL_PARAM_merge', { p2 }),
  ];
  const nameOf = ({ key }: OSSL_PARAM): string => key?.toLowerCase() ?? '';
  const overridden = new Set(second.map(nameOf));
  const merged = [...first.filter((param) => !overridden.has(nameOf(param))), ...second];
  if (merged.length === 0) {
    nullParameter();
    return null;
  }
  merged.sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
  return [...merged.map((param) => ({ ...param })), OSSL_PARAM_construct_end()];
}

/**
 * Frees an array from {@link OSSL_PARAM_BLD_to_param} or {@link EVP_PKEY_todata}, and wipes its
 * values; or one from {@link OSSL_PARAM_merge}, whose values are not its own. Null is ignored.
 */
export function OSSL_PARAM_free(params: Nullable<OSSL_PARAM[]>): void {
  if (params == null) return;
  // The sources of a merged array may be freed before it is, so its values are not looked at.
  check('OSSL_PARAM_free').that('an array of OSSL_PARAM', Array.isArray, { params });
  if (freed.has(params)) misuse('OSSL_PARAM_free', 'params', 'was already freed');
  freed.add(params);
  const owned = owners.get(params) ?? [];
  discard(owned);
  for (const { data } of owned) if (data) freed.add(data);
}
