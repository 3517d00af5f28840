// The functions that read one param.
import { BIGNUM } from '../../bn/bignum.js';
import { check } from '../../runtime/arguments.js';
import { concat, copyOf } from '../../runtime/bytes.js';
import { fail, succeeds } from '../../runtime/error-queue.js';
import { ERR_LIB_CRYPTO, ERR_R_PASSED_NULL_PARAMETER } from '../../runtime/reasons/common.js';
import { store, type Nullable, type Ref } from '../../runtime/ref.js';
import { withSecrets } from '../../runtime/wiping.js';
import { OSSL_PARAM_OCTET_STRING } from './names.js';
import {
  checkParam,
  readBytes,
  readInt,
  readNumber,
  readText,
  rejectParam,
  secretData,
  type OSSL_PARAM,
} from './param.js';

export const requireGiven = <T>(value: Nullable<T>): T =>
  value ?? fail(ERR_LIB_CRYPTO, ERR_R_PASSED_NULL_PARAMETER);

function get<T>(
  fn: string,
  p: Nullable<OSSL_PARAM>,
  val: Nullable<Ref<T>>,
  read: (p: OSSL_PARAM, old: T) => T,
): number {
  check(fn).optional.ref({ val });
  if (p != null) checkParam(fn, 'p', p);
  return succeeds(() => store(val, read(requireGiven(p), requireGiven(val).value)));
}

/** Bytes that the program has moved, as compiled C always does, are known only by their name. */
const holdsSecret = ({ key, data }: OSSL_PARAM): boolean =>
  (data !== null && secretData.has(data)) || /^(priv|d|rsa-[a-z]+\d+)$/.test(key ?? '');

/** Reads a param into the number `old`, or into a new one if that is null. A secret stays one. */
export const readInto = (param: OSSL_PARAM, old: Nullable<BIGNUM>): BIGNUM =>
  withSecrets((secret) => {
    const number = secret(readNumber(param));
    return (old ?? new BIGNUM()).set(holdsSecret(param) ? number.keepSecret() : number);
  });

/**
 * Reads an integer param into the number in `val`, or into a new one, for {@link BN_free}, if `val`
 * holds null. A key's private number, or any other secret that was put in `p`, is still a secret.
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

/** As {@link OSSL_PARAM_get_int}, for an `unsigned int`. */
export function OSSL_PARAM_get_uint(p: Nullable<OSSL_PARAM>, val: Nullable<Ref<number>>): number {
  return get('OSSL_PARAM_get_uint', p, val, (param) => readInt(param, 0, 32));
}

/** As {@link OSSL_PARAM_get_int}, for a `size_t` under 2^53. */
export function OSSL_PARAM_get_size_t(p: Nullable<OSSL_PARAM>, val: Nullable<Ref<number>>): number {
  return get('OSSL_PARAM_get_size_t', p, val, (param) => readInt(param, 0, 53));
}

/** Copies `bytes` to the caller's buffer, which has `max_len` bytes. */
function fill(
  param: OSSL_PARAM,
  buffer: Uint8Array,
  max_len: number,
  bytes: Uint8Array,
): Uint8Array {
  if (bytes.length > max_len) rejectParam(param, `needs ${bytes.length} bytes, and has ${max_len}`);
  buffer.set(bytes);
  return buffer;
}

/**
 * Copies an octet string to the buffer of `max_len` bytes in `val`, or to a new one if `val` holds null.
 *
 * @param val May be null, to learn the length alone.
 * @param used_len Receives the length, even if the buffer is too short.
 * @returns 1; or 0 if `p` is null, of another type or too long.
 */
export function OSSL_PARAM_get_octet_string(
  p: Nullable<OSSL_PARAM>,
  val: Nullable<Ref<Uint8Array | null>>,
  max_len: number,
  used_len?: Nullable<Ref<number>>,
): number {
  const fn = 'OSSL_PARAM_get_octet_string';
  check(fn).size({ max_len }).optional.ref({ val, used_len });
  check(fn).optional.bytes({ 'val.value': val?.value }, max_len);
  return get<Uint8Array | null>(fn, p, val ?? (used_len && { value: null }), (param, buffer) => {
    if (param.data_type === OSSL_PARAM_OCTET_STRING) store(used_len, param.data_size);
    requireGiven(param.data);
    const bytes = readBytes(param);
    return buffer ? fill(param, buffer, max_len, bytes) : val ? copyOf(bytes) : null;
  });
}

/**
 * Copies text and a NUL to the buffer of `max_len` bytes in `val`. If `val` holds null, it receives
 * the text as a string.
 *
 * @returns 1; or 0 if `p` is null, of another type or too long.
 */
export function OSSL_PARAM_get_utf8_string(
  p: Nullable<OSSL_PARAM>,
  val: Nullable<Ref<Uint8Array | string | null>>,
  max_len: number,
): number {
  const fn = 'OSSL_PARAM_get_utf8_string';
  check(fn).size({ max_len }).optional.ref({ val }).bytes({ 'val.value': val?.value }, max_len);
  return get(fn, p, val, (param, buffer) => {
    const text = readText(param);
    const data = (requireGiven(param.data) as Uint8Array).subarray(0, param.data_size);
    if (!buffer) return data.length > 0 ? text : '';
    // Padding with NULs must fit too, but saves adding one.
    const ended = data.length === max_len && data.includes(0) ? data : concat([data, [0]]);
    return fill(param, buffer as Uint8Array, max_len, ended);
  });
}
