// OSSL_PARAM_BLD: collecting values into an array that owns copies of them.
import { BIGNUM } from '../../bn/bignum.js';
import { check, type Checks } from '../../runtime/arguments.js';
import { raise } from '../../runtime/error-queue.js';
import { inputBytes } from '../../runtime/input.js';
import { free } from '../../runtime/lifetime.js';
import { ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import { EVP_R_BUFFER_TOO_SMALL } from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import { Resource } from '../../runtime/resource.js';
import { handOver } from './arrays.js';
import { integerParam, stringParam } from './construct.js';
import { OSSL_PARAM_UNSIGNED_INTEGER } from './names.js';
import { bytesParam, isInteger, numberParam, paramOf, type OSSL_PARAM } from './param.js';

/** A list of values on their way into an array of params, made by {@link OSSL_PARAM_BLD_new}. */
export class OSSL_PARAM_BLD extends Resource {
  /** @internal As in C, numbers and bytes are read only when the array is made. */
  pending: (() => OSSL_PARAM)[] = [];

  get [Symbol.toStringTag](): 'OSSL_PARAM_BLD' {
    return 'OSSL_PARAM_BLD';
  }
}

const checkPush = (fn: string, bld: OSSL_PARAM_BLD, key: string): Checks =>
  check(fn).live(OSSL_PARAM_BLD, { bld }).string({ key });

function push(bld: OSSL_PARAM_BLD, make: () => OSSL_PARAM): number {
  bld.pending.push(make);
  return 1;
}

function pushInteger(
  fn: string,
  bld: OSSL_PARAM_BLD,
  key: string,
  num: number | bigint,
  isSigned: boolean,
  size: number,
): number {
  const checks = checkPush(fn, bld, key).that('an integer', isInteger, { num });
  if (!isSigned) checks.that('at least 0', () => num >= 0, { num });
  const held = BigInt[isSigned ? 'asIntN' : 'asUintN'](8 * size, BigInt(num));
  const value = Number.isSafeInteger(Number(held)) ? Number(held) : held;
  return push(bld, () => integerParam(fn, key, { value }, isSigned, size));
}

/** Makes an empty builder, for {@link OSSL_PARAM_BLD_free}. */
export function OSSL_PARAM_BLD_new(): OSSL_PARAM_BLD {
  return new OSSL_PARAM_BLD();
}

/** Frees a builder, but not the arrays that it made. Null is ignored. */
export function OSSL_PARAM_BLD_free(bld: Nullable<OSSL_PARAM_BLD>): void {
  free('OSSL_PARAM_BLD_free', OSSL_PARAM_BLD, { bld });
}

/** Adds an `int`. Returns 1. */
export function OSSL_PARAM_BLD_push_int(bld: OSSL_PARAM_BLD, key: string, num: number): number {
  return pushInteger('OSSL_PARAM_BLD_push_int', bld, key, num, true, 4);
}

/** Adds an `unsigned int`. Returns 1. */
export function OSSL_PARAM_BLD_push_uint(bld: OSSL_PARAM_BLD, key: string, num: number): number {
  return pushInteger('OSSL_PARAM_BLD_push_uint', bld, key, num, false, 4);
}

/** Adds a `size_t`. Returns 1. */
export function OSSL_PARAM_BLD_push_size_t(bld: OSSL_PARAM_BLD, key: string, num: number): number {
  return pushInteger('OSSL_PARAM_BLD_push_size_t', bld, key, num, false, 8);
}

/** Adds an `int32_t`. Returns 1. */
export function OSSL_PARAM_BLD_push_int32(bld: OSSL_PARAM_BLD, key: string, num: number): number {
  return pushInteger('OSSL_PARAM_BLD_push_int32', bld, key, num, true, 4);
}

/** Adds a `uint32_t`. Returns 1. */
export function OSSL_PARAM_BLD_push_uint32(bld: OSSL_PARAM_BLD, key: string, num: number): number {
  return pushInteger('OSSL_PARAM_BLD_push_uint32', bld, key, num, false, 4);
}

/** Adds an `int64_t`. Returns 1. */
export function OSSL_PARAM_BLD_push_int64(
  bld: OSSL_PARAM_BLD,
  key: string,
  num: number | bigint,
): number {
  return pushInteger('OSSL_PARAM_BLD_push_int64', bld, key, num, true, 8);
}

/** Adds a `uint64_t`. Returns 1. */
export function OSSL_PARAM_BLD_push_uint64(
  bld: OSSL_PARAM_BLD,
  key: string,
  num: number | bigint,
): number {
  return pushInteger('OSSL_PARAM_BLD_push_uint64', bld, key, num, false, 8);
}

/** Adds a `long` of 64 bits. Returns 1. */
export function OSSL_PARAM_BLD_push_long(
  bld: OSSL_PARAM_BLD,
  key: string,
  num: number | bigint,
): number {
  return pushInteger('OSSL_PARAM_BLD_push_long', bld, key, num, true, 8);
}

/** Adds an `unsigned long` of 64 bits. Returns 1. */
export function OSSL_PARAM_BLD_push_ulong(
  bld: OSSL_PARAM_BLD,
  key: string,
  num: number | bigint,
): number {
  return pushInteger('OSSL_PARAM_BLD_push_ulong', bld, key, num, false, 8);
}

function pushNumber(bld: OSSL_PARAM_BLD, key: string, bn: Nullable<BIGNUM>, size: number): number {
  return push(bld, () => {
    if (!bn) return paramOf(key, OSSL_PARAM_UNSIGNED_INTEGER, new Uint8Array(size));
    check('OSSL_PARAM_BLD_to_param').live(BIGNUM, { [`the number pushed as "${key}"`]: bn });
    return numberParam(key, bn, size || 1);
  });
}

/** Adds a number, which must not be freed before {@link OSSL_PARAM_BLD_to_param}. Null is 0. Returns 1. */
export function OSSL_PARAM_BLD_push_BN(
  bld: OSSL_PARAM_BLD,
  key: string,
  bn: Nullable<BIGNUM>,
): number {
  checkPush('OSSL_PARAM_BLD_push_BN', bld, key).optional.live(BIGNUM, { bn });
  return pushNumber(bld, key, bn, 0);
}

/**
 * As {@link OSSL_PARAM_BLD_push_BN}, padded to `sz` bytes, which hides a secret's length. A negative
 * number is not padded.
 *
 * @returns 1, or 0 with an error if the number is longer.
 */
export function OSSL_PARAM_BLD_push_BN_pad(
  bld: OSSL_PARAM_BLD,
  key: string,
  bn: Nullable<BIGNUM>,
  sz: number,
): number {
  checkPush('OSSL_PARAM_BLD_push_BN_pad', bld, key).size({ sz }).optional.live(BIGNUM, { bn });
  if (bn?.isNegative) return pushNumber(bld, key, bn, 0);
  if (!bn || bn.byteLength <= sz) return pushNumber(bld, key, bn, sz);
  raise(ERR_LIB_EVP, EVP_R_BUFFER_TOO_SMALL, `${key} has more than ${sz} bytes`);
  return 0;
}

/** Adds the first `bsize` bytes of the text `buf`, or all of it if that is 0. Returns 1. */
export function OSSL_PARAM_BLD_push_utf8_string(
  bld: OSSL_PARAM_BLD,
  key: string,
  buf: string,
  bsize = 0,
): number {
  const fn = 'OSSL_PARAM_BLD_push_utf8_string';
  checkPush(fn, bld, key).string({ buf });
  const param = stringParam(fn, key, buf, bsize);
  return push(bld, () => param);
}

/** Adds the first `bsize` bytes of `buf`, which {@link OSSL_PARAM_BLD_to_param} will copy. Returns 1. */
export function OSSL_PARAM_BLD_push_octet_string(
  bld: OSSL_PARAM_BLD,
  key: string,
  buf: Nullable<Uint8Array | string>,
  bsize: number,
): number {
  const fn = 'OSSL_PARAM_BLD_push_octet_string';
  checkPush(fn, bld, key);
  const bytes = inputBytes(fn, { buf }, { bsize });
  return push(bld, () => {
    check('OSSL_PARAM_BLD_to_param').bytes({ [`the buffer pushed as "${key}"`]: bytes }, bsize);
    return bytesParam(key, bytes);
  });
}

/** Copies the values into a new array, for {@link OSSL_PARAM_free}, and empties the builder. */
export function OSSL_PARAM_BLD_to_param(bld: OSSL_PARAM_BLD): OSSL_PARAM[] {
  check('OSSL_PARAM_BLD_to_param').live(OSSL_PARAM_BLD, { bld });
  const params = handOver(bld.pending.map((make) => make()));
  bld.pending = [];
  return params;
}
