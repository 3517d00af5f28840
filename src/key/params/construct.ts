// Making params by hand. None copies its data, so each serves as an output too, and with null for its
// data, to ask for a value's length.
import { check } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import { dataOf, inputBytes } from '../../runtime/input.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import * as types from './names.js';
import { paramOf, type OSSL_PARAM } from './param.js';

export function integerParam(
  fn: string,
  key: string,
  buf: Nullable<Ref<number | bigint>>,
  isSigned: boolean,
  size: number,
): OSSL_PARAM {
  check(fn).string({ key }).optional.ref({ buf });
  const type = isSigned ? types.OSSL_PARAM_INTEGER : types.OSSL_PARAM_UNSIGNED_INTEGER;
  // OSSL_PARAM's type is for reading a number, which is what nearly every variable holds.
  return paramOf(key, type, (buf ?? null) as Ref<number> | null, size);
}

function bufferParam(
  fn: string,
  key: string,
  type: number,
  buf: Nullable<Uint8Array | string>,
  bsize: number,
): OSSL_PARAM {
  check(fn).string({ key }).size({ bsize });
  const view = buf == null ? null : inputBytes(fn, { buf }, { bsize });
  return paramOf(key, type, view, bsize);
}

/** A `bsize` of 0 takes the whole string. */
export function stringParam(
  fn: string,
  key: string,
  buf: Nullable<Uint8Array | string>,
  bsize: number,
): OSSL_PARAM {
  check(fn).size({ bsize });
  const text = typeof buf === 'string' ? utf8(buf).subarray(0, bsize || undefined) : buf;
  const size =
    typeof buf === 'string' ? text?.length : bsize || (buf && dataOf(fn, { buf }, -1).length);
  return bufferParam(fn, key, types.OSSL_PARAM_UTF8_STRING, text, size ?? 0);
}

/** Makes a param for the `int` in `buf`, which is read or written whenever the param is. */
export function OSSL_PARAM_construct_int(key: string, buf: Nullable<Ref<number>>): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_int', key, buf, true, 4);
}

/** As {@link OSSL_PARAM_construct_int}, for an `unsigned int`. */
export function OSSL_PARAM_construct_uint(key: string, buf: Nullable<Ref<number>>): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_uint', key, buf, false, 4);
}

/** As {@link OSSL_PARAM_construct_int}, for an `int32_t`. */
export function OSSL_PARAM_construct_int32(key: string, buf: Nullable<Ref<number>>): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_int32', key, buf, true, 4);
}

/** As {@link OSSL_PARAM_construct_int}, for a `uint32_t`. */
export function OSSL_PARAM_construct_uint32(key: string, buf: Nullable<Ref<number>>): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_uint32', key, buf, false, 4);
}

/** As {@link OSSL_PARAM_construct_int}, for a `size_t`. */
export function OSSL_PARAM_construct_size_t(key: string, buf: Nullable<Ref<number>>): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_size_t', key, buf, false, 8);
}

/** As {@link OSSL_PARAM_construct_int}, for an `int64_t`. A `buf` that holds a bigint gets a bigint. */
export function OSSL_PARAM_construct_int64(
  key: string,
  buf: Nullable<Ref<number | bigint>>,
): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_int64', key, buf, true, 8);
}

/** As {@link OSSL_PARAM_construct_int}, for a `uint64_t`. A `buf` that holds a bigint gets a bigint. */
export function OSSL_PARAM_construct_uint64(
  key: string,
  buf: Nullable<Ref<number | bigint>>,
): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_uint64', key, buf, false, 8);
}

/** As {@link OSSL_PARAM_construct_int}, for a `long` of 64 bits. A `buf` that holds a bigint gets a bigint. */
export function OSSL_PARAM_construct_long(
  key: string,
  buf: Nullable<Ref<number | bigint>>,
): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_long', key, buf, true, 8);
}

/** As {@link OSSL_PARAM_construct_int}, for an `unsigned long` of 64 bits. A `buf` that holds a bigint gets a bigint. */
export function OSSL_PARAM_construct_ulong(
  key: string,
  buf: Nullable<Ref<number | bigint>>,
): OSSL_PARAM {
  return integerParam('OSSL_PARAM_construct_ulong', key, buf, false, 8);
}

/**
 * Makes a param for the unsigned number in the first `bsize` bytes of `buf`, which is not copied.
 * The bytes are **little-endian**, as {@link BN_bn2lebinpad} writes them and {@link BN_bn2bin} does not.
 */
export function OSSL_PARAM_construct_BN(
  key: string,
  buf: Nullable<Uint8Array>,
  bsize: number,
): OSSL_PARAM {
  const fn = 'OSSL_PARAM_construct_BN';
  check(fn).string({ key }).size({ bsize }).optional.bytes({ buf }, bsize);
  return paramOf(key, types.OSSL_PARAM_UNSIGNED_INTEGER, buf ?? null, bsize);
}

/**
 * Makes a param for the first `bsize` bytes of the text `buf`, or for all of it if that is 0. To
 * receive text, give it bytes.
 */
export function OSSL_PARAM_construct_utf8_string(
  key: string,
  buf: Nullable<Uint8Array | string>,
  bsize = 0,
): OSSL_PARAM {
  return stringParam('OSSL_PARAM_construct_utf8_string', key, buf, bsize);
}

/** Makes a param for the first `bsize` bytes of `buf`, which is not copied. */
export function OSSL_PARAM_construct_octet_string(
  key: string,
  buf: Nullable<Uint8Array | string>,
  bsize: number,
): OSSL_PARAM {
  return bufferParam(
    'OSSL_PARAM_construct_octet_string',
    key,
    types.OSSL_PARAM_OCTET_STRING,
    buf,
    bsize,
  );
}

/** Makes the param with which every array ends. An array without one throws when it is used. */
export function OSSL_PARAM_construct_end(): OSSL_PARAM {
  return Object.assign(paramOf(null, 0, null), { return_size: 0 });
}
