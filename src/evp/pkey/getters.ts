// Single values of a key, by name.
import { BIGNUM } from '../../bn/bignum.js';
import { rangeFault } from '../../dh/check-public.js';
import { DH } from '../../dh/object.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { copyOf, resize, utf8 } from '../../runtime/bytes.js';
import { fail, raise, succeeds } from '../../runtime/error-queue.js';
import { adopt } from '../../runtime/lifetime.js';
import { ERR_LIB_DH, ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import {
  DH_R_INVALID_PUBKEY,
  DH_R_INVALID_SIZE,
  DH_R_NO_PARAMETERS_SET,
} from '../../runtime/reasons/dh.js';
import { EVP_R_BUFFER_TOO_SMALL } from '../../runtime/reasons/evp.js';
import { store, type Nullable, type Ref } from '../../runtime/ref.js';
import { EVP_PKEY_KEYPAIR } from '../constants.js';
import { cannot, noKey } from '../context/object.js';
import { contentsOf } from './data.js';
import { readInto } from '../../key/params/arrays.js';
import {
  bytesParam,
  discard,
  intParam,
  readBytes,
  readInt,
  readText,
  textParam,
  type OSSL_PARAM,
} from '../../key/params/param.js';
import { keyOf, type EVP_PKEY, type Key } from './object.js';
import { bitsOf, sizeOf, strengthOf } from './properties.js';

function encodedPublicKey(key: Key | null): Uint8Array | null {
  if (!(key instanceof DH)) return null;
  const { p, pub_key } = key;
  if (p && pub_key && !pub_key.isZero && pub_key.byteLength <= p.byteLength) {
    return resize(pub_key.bytes, p.byteLength);
  }
  raise(ERR_LIB_DH, DH_R_INVALID_PUBKEY, 'the public key is missing, or does not fit p');
  return null;
}

function valueOf(key: Key, name: string): OSSL_PARAM | null {
  switch (name) {
    case 'bits':
      return intParam(name, bitsOf(key));
    case 'security-bits':
      return intParam(name, strengthOf(key));
    case 'max-size':
      return intParam(name, sizeOf(key));
    case 'default-digest':
      return key instanceof DH ? null : textParam(name, 'SHA256');
    case 'encoded-pub-key': {
      const encoded = encodedPublicKey(key);
      return encoded && bytesParam(name, encoded);
    }
    default:
      return contentsOf(key, EVP_PKEY_KEYPAIR).get(name)?.() ?? null;
  }
}

/** Lends `use` the value called `key_name`. Programs probe for values, so a missing one queues nothing. */
function get(
  fn: string,
  pkey: Nullable<EVP_PKEY>,
  key_name: Nullable<string>,
  use: (param: OSSL_PARAM) => void,
): number {
  check(fn).optional.string({ key_name });
  const key = pkey == null ? null : keyOf(fn, { pkey });
  if (!key) return noKey();
  const param = valueOf(key, key_name ?? '');
  if (!param) return 0;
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
 * new one, for {@link BN_free}, if `bn` holds null.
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
  const encoded = encodedPublicKey(pkey == null ? null : keyOf(fn, { pkey }));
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
  pub: Nullable<Uint8Array>,
  publen: number,
): number {
  const fn = 'EVP_PKEY_set1_encoded_public_key';
  const bytes = inputBytes(fn, { pub }, { publen });
  const dh = pkey == null ? null : keyOf(fn, { pkey });
  if (!pkey || !dh) return noKey();
  if (!(dh instanceof DH)) return cannot(0, pkey.type, 'encoded public key');
  return succeeds(() => {
    if (!dh.p || dh.p.isZero) fail(ERR_LIB_DH, DH_R_NO_PARAMETERS_SET);
    const pub_key = BIGNUM.fromBytes(copyOf(bytes));
    if (rangeFault(pub_key, dh.p))
      fail(ERR_LIB_DH, DH_R_INVALID_PUBKEY, 'the key is not between 1 and p - 1');
    adopt(dh, { pub_key });
  });
}
