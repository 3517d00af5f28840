// Params as outputs. A value goes into the caller's own variable or bytes, and `return_size` gets its
// length. A param with no data only learns that length.
import { BIGNUM } from '../../bn/bignum.js';
import { check, isBytes } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import { succeeds } from '../../runtime/error-queue.js';
import { inputBytes } from '../../runtime/input.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { withSecrets } from '../../runtime/wiping.js';
import * as types from './names.js';
import {
  checkParam,
  isText,
  littleEndian,
  rejectParam,
  secretData,
  type OSSL_PARAM,
} from './param.js';
import { requireGiven } from './read.js';

const isSigned = ({ data_type }: OSSL_PARAM): boolean => data_type === types.OSSL_PARAM_INTEGER;

function requireInteger(param: OSSL_PARAM): void {
  if (!isSigned(param) && param.data_type !== types.OSSL_PARAM_UNSIGNED_INTEGER) {
    rejectParam(param, 'must be an integer');
  }
}

function requireRoom(param: OSSL_PARAM, length: number): void {
  if (param.data_size < length)
    rejectParam(param, `has ${param.data_size} bytes, and needs ${length}`);
}

/** Stores a number that fits. Only a variable's value passes through a bigint. */
function put(param: OSSL_PARAM, data: NonNullable<OSSL_PARAM['data']>, number: BIGNUM): void {
  if (isBytes(data)) {
    withSecrets((secret) => data.set(secret(littleEndian(number, param.data_size))));
    secretData[number.isSecret ? 'add' : 'delete'](data);
  } else if (typeof data.value === 'bigint') {
    (data as Ref<number | bigint>).value = number.valueVarTime();
  } else {
    if (number.bitLength > 53) rejectParam(param, 'must hold a bigint for a value this large');
    data.value = Number(number.valueVarTime());
  }
  param.return_size = param.data_size;
}

/** Writes a C integer of `size` bytes to a param of any width that holds its value, or gives up. */
export function writeInteger(param: OSSL_PARAM, value: number, size = 4): void {
  param.return_size = 0;
  requireInteger(param);
  if (value < 0 && !isSigned(param)) rejectParam(param, 'must be signed');
  param.return_size = size;
  if (!param.data) return;
  const limit = 2 ** (8 * param.data_size - Number(isSigned(param)));
  if (value >= limit || value < -limit) rejectParam(param, `is too small for ${value}`);
  put(param, param.data, BIGNUM.fromValue(BigInt(value)));
}

/** Writes a number, padded to the param's size, or gives up. A signed param needs a byte more. */
export function writeNumber(param: OSSL_PARAM, number: BIGNUM): void {
  param.return_size = 0;
  const isUnsigned = param.data_type === types.OSSL_PARAM_UNSIGNED_INTEGER;
  if (number.isNegative && isUnsigned) rejectParam(param, 'must be signed');
  const length = number.byteLength + Number(isSigned(param)) || 1;
  if (param.data && param.data_size >= length) requireInteger(param);
  param.return_size = length;
  if (!param.data) return;
  requireRoom(param, length);
  put(param, param.data, number);
}

/** Writes bytes, or text with a NUL after it if there is room, or gives up. */
export function writeString(param: OSSL_PARAM, value: Uint8Array | string): void {
  const { data, data_type, data_size } = param;
  const bytes = isBytes(value) ? value : utf8(value);
  const type = isBytes(value) ? types.OSSL_PARAM_OCTET_STRING : types.OSSL_PARAM_UTF8_STRING;
  param.return_size = 0;
  if (data_type !== type)
    rejectParam(param, `must be ${isBytes(value) ? 'an octet' : 'a UTF-8'} string`);
  param.return_size = bytes.length;
  if (!isBytes(data)) return;
  requireRoom(param, bytes.length);
  data.set(bytes);
  if (isText(param) && data_size > bytes.length) data[bytes.length] = 0;
}

function set<T>(
  fn: string,
  p: Nullable<OSSL_PARAM>,
  val: Nullable<T>,
  write: (p: OSSL_PARAM, val: T) => void,
): number {
  if (p != null) checkParam(fn, 'p', p);
  return succeeds(() => write(requireGiven(p), requireGiven(val)));
}

/** Returns 1 if something has written to `p`, or measured for it; 0 if not, or if `p` is null. */
export function OSSL_PARAM_modified(p: Nullable<OSSL_PARAM>): number {
  if (p != null) checkParam('OSSL_PARAM_modified', 'p', p);
  return Number((p?.return_size ?? types.OSSL_PARAM_UNMODIFIED) !== types.OSSL_PARAM_UNMODIFIED);
}

/** Writes `val` to an integer param. Returns 1; or 0 if `p` is null, of another type or too small. */
export function OSSL_PARAM_set_int(p: Nullable<OSSL_PARAM>, val: number): number {
  check('OSSL_PARAM_set_int').int({ val });
  return set('OSSL_PARAM_set_int', p, val | 0, writeInteger);
}

/**
 * Writes `val` to an integer param, little-endian and padded to fill it.
 *
 * @returns 1, or 0 with an error. If `p` is too small, or has no data, its `return_size` is what it needs.
 */
export function OSSL_PARAM_set_BN(p: Nullable<OSSL_PARAM>, val: Nullable<BIGNUM>): number {
  check('OSSL_PARAM_set_BN').optional.live(BIGNUM, { val });
  return set('OSSL_PARAM_set_BN', p, val, writeNumber);
}

/** As {@link OSSL_PARAM_set_BN}, for text. A NUL follows it if there is room, and is not counted. */
export function OSSL_PARAM_set_utf8_string(p: Nullable<OSSL_PARAM>, val: Nullable<string>): number {
  check('OSSL_PARAM_set_utf8_string').optional.string({ val });
  return set('OSSL_PARAM_set_utf8_string', p, val, writeString);
}

/** As {@link OSSL_PARAM_set_BN}, for the first `len` bytes of `val`. */
export function OSSL_PARAM_set_octet_string(
  p: Nullable<OSSL_PARAM>,
  val: Nullable<Uint8Array | string>,
  len: number,
): number {
  const fn = 'OSSL_PARAM_set_octet_string';
  return set(fn, p, val == null ? null : inputBytes(fn, { val }, { len }), writeString);
}
