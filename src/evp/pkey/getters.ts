// Single values of a key, by name.
import { BIGNUM } from '../../bn/bignum.js';
import { EVP_PKEY_KEYPAIR } from '../../key/constants.js';
import { answer, toParam, type Values } from '../../key/data.js';
import { noKey } from '../../key/errors.js';
import { readInto } from '../../key/params/read.js';
import {
  discard,
  entriesOf,
  readBytes,
  readInt,
  readText,
  type OSSL_PARAM,
} from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import { fail, succeeds } from '../../runtime/error-queue.js';
import { inputBytes } from '../../runtime/input.js';
import { ERR_LIB_DH, ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import { DH_R_INVALID_SIZE } from '../../runtime/reasons/dh.js';
import { EVP_R_BUFFER_TOO_SMALL } from '../../runtime/reasons/evp.js';
import { store, type Nullable, type Ref } from '../../runtime/ref.js';
import { lacksOperation } from '../context/object.js';
import { heldBy, type EVP_PKEY, type Held } from './object.js';

const valuesFor = ({ type, key }: Held, names: readonly (string | null)[]): Values => ({
  bits: type.bits(key),
  'security-bits': type.securityBits(key),
  'max-size': type.size(key),
  // This one is an error where there is none, so it is made only on request.
  'encoded-pub-key': names.includes('encoded-pub-key') ? type.exchange?.encodePublicKey(key) : null,
  ...type.properties(key),
  ...type.toData(key, EVP_PKEY_KEYPAIR),
});

function valueOf(held: Held, name: string): Values[string] {
  const values = valuesFor(held, [name]);
  return Object.hasOwn(values, name) ? values[name] : null;
}

/** Lends `use` the value called `key_name`. Programs probe for values, so a missing one queues nothing. */
function get(
  fn: string,
  pkey: Nullable<EVP_PKEY>,
  key_name: Nullable<string>,
  use: (param: OSSL_PARAM) => void,
): number {
  check(fn).optional.string({ key_name });
  const held = pkey == null ? null : heldBy(fn, { pkey });
  if (!held) return noKey();
  const value = valueOf(held, key_name ?? '');
  if (value == null) return 0;
  const param = toParam(key_name ?? '', value);
  const result = succeeds(() => use(param));
  discard([param]);
  return result;
}

function getString(
  fn: string,
  pkey: Nullable<EVP_PKEY>,
  key_name: Nullable<string>,
  buf: Nullable<Uint8Array>,
  max_buf_sz: number,
  out_len: Nullable<Ref<number>>,
  isText: boolean,
): number {
  check(fn).size({ max_buf_sz }).optional.bytes({ buf }, max_buf_sz).ref({ out_len });
  return get(fn, pkey, key_name, (param) => {
    const value = isText ? utf8(`${readText(param)}\0`) : readBytes(param);
    if (buf && value.length > max_buf_sz) {
      const detail = `${value.length} bytes are needed`;
      if (key_name === 'encoded-pub-key') fail(ERR_LIB_DH, DH_R_INVALID_SIZE, detail);
      fail(ERR_LIB_EVP, EVP_R_BUFFER_TOO_SMALL, detail);
    }
    buf?.set(value);
    store(out_len, param.data_size);
  });
}

/**
 * Copies a number of the key, such as `OSSL_PKEY_PARAM_PUB_KEY`, into the BIGNUM in `bn`, or into a
 * new one, for {@link BN_free}, if `bn` holds null. The copy of a private number is a secret too.
 *
 * @returns 1, or 0 if the key has no such number.
 */
export function EVP_PKEY_get_bn_param(
  pkey: Nullable<EVP_PKEY>,
  key_name: Nullable<string>,
  bn: Ref<BIGNUM | null>,
): number {
  const fn = 'EVP_PKEY_get_bn_param';
  check(fn).ref({ bn }).optional.writable(BIGNUM, { 'bn.value': bn.value });
  return get(fn, pkey, key_name, (param) => (bn.value = readInto(param, bn.value)));
}

/** Writes an integer of the key to `out`. Returns 1, or 0 if there is none or it is no `int`. */
export function EVP_PKEY_get_int_param(
  pkey: Nullable<EVP_PKEY>,
  key_name: Nullable<string>,
  out: Ref<number>,
): number {
  check('EVP_PKEY_get_int_param').ref({ out });
  return get('EVP_PKEY_get_int_param', pkey, key_name, (param) => (out.value = readInt(param)));
}

/**
 * Writes bytes of the key, such as `OSSL_PKEY_PARAM_ENCODED_PUBLIC_KEY`, to `buf`, and their length
 * to `out_len`. A null `buf` asks for the length alone.
 *
 * @returns 1; or 0 if the key has no such bytes, or they are more than `max_buf_sz`.
 */
export function EVP_PKEY_get_octet_string_param(
  pkey: Nullable<EVP_PKEY>,
  key_name: Nullable<string>,
  buf: Nullable<Uint8Array>,
  max_buf_sz: number,
  out_len?: Nullable<Ref<number>>,
): number {
  return getString(
    'EVP_PKEY_get_octet_string_param',
    pkey,
    key_name,
    buf,
    max_buf_sz,
    out_len,
    false,
  );
}

/**
 * As {@link EVP_PKEY_get_octet_string_param}, for text such as `OSSL_PKEY_PARAM_GROUP_NAME`. A zero
 * byte follows it, which needs room and is not counted in `out_len`.
 */
export function EVP_PKEY_get_utf8_string_param(
  pkey: Nullable<EVP_PKEY>,
  key_name: Nullable<string>,
  buf: Nullable<Uint8Array>,
  max_buf_sz: number,
  out_len?: Nullable<Ref<number>>,
): number {
  return getString(
    'EVP_PKEY_get_utf8_string_param',
    pkey,
    key_name,
    buf,
    max_buf_sz,
    out_len,
    true,
  );
}

/**
 * Puts the public key of DH in `ppub` as TLS 1.3 sends it: big-endian, and padded to the length of p.
 *
 * @returns The length, or 0 if there is no such key.
 */
export function EVP_PKEY_get1_encoded_public_key(
  pkey: Nullable<EVP_PKEY>,
  ppub: Ref<Uint8Array | null>,
): number {
  const fn = 'EVP_PKEY_get1_encoded_public_key';
  check(fn).ref({ ppub });
  const held = pkey == null ? null : heldBy(fn, { pkey });
  const encoded = held?.type.exchange?.encodePublicKey(held.key);
  if (encoded) ppub.value = encoded;
  return encoded?.length ?? 0;
}

/**
 * Sets the public key of a DH key that has parameters, as from {@link EVP_PKEY_copy_parameters}, to
 * the big-endian number in `pub`. Only its range is checked here: {@link EVP_PKEY_derive_set_peer}
 * does the rest.
 *
 * @returns 1; or 0, with the reason on the error queue and the key as it was.
 */
export function EVP_PKEY_set1_encoded_public_key(
  pkey: Nullable<EVP_PKEY>,
  pub: Nullable<Uint8Array | string>,
  publen: number,
): number {
  const fn = 'EVP_PKEY_set1_encoded_public_key';
  const bytes = inputBytes(fn, { pub }, { publen });
  const held = pkey == null ? null : heldBy(fn, { pkey });
  if (!held) return noKey();
  const { exchange } = held.type;
  if (!exchange) return lacksOperation(0, held.type, 'encoded public key');
  return succeeds(() => exchange.decodePublicKey(held.key, bytes));
}

/** As {@link EVP_PKEY_get_int_param}, for a `size_t`. */
export function EVP_PKEY_get_size_t_param(
  pkey: Nullable<EVP_PKEY>,
  key_name: Nullable<string>,
  out: Ref<number>,
): number {
  const fn = 'EVP_PKEY_get_size_t_param';
  check(fn).ref({ out });
  return get(fn, pkey, key_name, (param) => (out.value = readInt(param, 0, 53)));
}

/** As {@link EVP_PKEY_get_utf8_string_param}, for the name of a DH key's group, such as `ffdhe2048`. */
export function EVP_PKEY_get_group_name(
  pkey: Nullable<EVP_PKEY>,
  name: Nullable<Uint8Array>,
  name_sz: number,
  gname_len?: Nullable<Ref<number>>,
): number {
  return getString('EVP_PKEY_get_group_name', pkey, 'group', name, name_sz, gname_len, true);
}

/**
 * Writes a key's values to those of `params` that name one. The others stay unmodified, so ask
 * {@link OSSL_PARAM_modified}. A param with no data gets only the length, in its `return_size`.
 *
 * @returns 1; or 0 if there is no key, or a param is of the wrong type or too small.
 */
export function EVP_PKEY_get_params(
  pkey: Nullable<EVP_PKEY>,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  const wanted = entriesOf('EVP_PKEY_get_params', { params });
  const held = pkey == null ? null : heldBy('EVP_PKEY_get_params', { pkey });
  if (!held) return noKey();
  const values = valuesFor(
    held,
    wanted.map(({ key }) => key),
  );
  return succeeds(() => wanted.forEach((param) => answer(param, values)));
}
