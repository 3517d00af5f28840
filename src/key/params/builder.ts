// OSSL_PARAM_BLD: collecting values into an array that owns copies of them.
import { BIGNUM } from '../../bn/bignum.js';
import { check, type Checks } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { free } from '../../runtime/lifetime.js';
import type { Nullable } from '../../runtime/ref.js';
import { Resource } from '../../runtime/resource.js';
import { handOver, integerParam, stringParam } from './arrays.js';
import { OSSL_PARAM_UNSIGNED_INTEGER } from './names.js';
import { bytesParam, numberParam, paramOf, type OSSL_PARAM } from './param.js';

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
  num: number,
  isSigned: boolean,
  size: number,
): number {
  checkPush(fn, bld, key)[isSigned ? 'int' : 'size']({ num });
  return push(bld, () => integerParam(fn, key, { value: num }, isSigned, size));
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

/** Adds a number, which must not be freed before {@link OSSL_PARAM_BLD_to_param}. Null is 0. Returns 1. */
export function OSSL_PARAM_BLD_push_BN(
  bld: OSSL_PARAM_BLD,
  key: string,
  bn: Nullable<BIGNUM>,
): number {
  checkPush('OSSL_PARAM_BLD_push_BN', bld, key).optional.live(BIGNUM, { bn });
  return push(bld, () => {
    if (!bn) return paramOf(key, OSSL_PARAM_UNSIGNED_INTEGER, new Uint8Array(0));
    check('OSSL_PARAM_BLD_to_param').live(BIGNUM, { [`the number pushed as "${key}"`]: bn });
    return numberParam(key, bn);
  });
}

/** Adds the first `bsize` bytes of the text `buf`, or all of it if that is 0. Returns 1. */
export function OSSL_PARAM_BLD_push_utf8_string(
  bld: OSSL_PARAM_BLD,
  key: string,
  buf: string,
  bsize = 0,
): number {
  const fn = 'OSSL_PARAM_BLD_push_utf8_string';
  checkPush(fn, bld, key);
  const param = stringParam(fn, key, buf, bsize);
  return push(bld, () => param);
}

/** Adds the first `bsize` bytes of `buf`, which {@link OSSL_PARAM_BLD_to_param} will copy. Returns 1. */
export function OSSL_PARAM_BLD_push_octet_string(
  bld: OSSL_PARAM_BLD,
  key: string,
  buf: Nullable<Uint8Array>,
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
