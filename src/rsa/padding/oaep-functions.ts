// OAEP on its own, with any digests and label.
import { EVP_MD } from '../../digest/md.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import * as reasons from '../../runtime/reasons/rsa.js';
import type { Nullable } from '../../runtime/ref.js';
import { decodeOaep, encodeOaep, type OaepOptions } from './oaep.js';
import { pad, unpad, type CheckArguments } from './buffers.js';

function oaepOptions(
  fn: string,
  p: Nullable<Uint8Array | string>,
  pl: number,
  md?: Nullable<EVP_MD>,
  mgf1md?: Nullable<EVP_MD>,
): OaepOptions {
  check(fn).optional.live(EVP_MD, { md, mgf1md });
  return { label: inputBytes(fn, { p }, { pl }), md, mgf1: mgf1md };
}

function padOaep(
  fn: string,
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  options: OaepOptions,
): number {
  return pad(fn, to, tlen, inputBytes(fn, { f }, { fl }), (size, from) =>
    encodeOaep(size, from, options),
  );
}

function unpadOaep(fn: string, args: CheckArguments, options: OaepOptions): number {
  return unpad(fn, args, reasons.RSA_R_OAEP_DECODING_ERROR, (to, block) =>
    decodeOaep(to, block, options),
  );
}

/** {@link RSA_padding_add_PKCS1_OAEP_mgf1} with SHA-1. */
export function RSA_padding_add_PKCS1_OAEP(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  p: Nullable<Uint8Array | string>,
  pl: number,
): number {
  const fn = 'RSA_padding_add_PKCS1_OAEP';
  return padOaep(fn, to, tlen, f, fl, oaepOptions(fn, p, pl));
}

/**
 * Pads `fl` bytes of `f` with OAEP, filling `tlen` bytes of `to`.
 *
 * @param p The label, of `pl` bytes.
 * @param md Null for SHA-1.
 * @param mgf1md Null for `md`.
 * @returns 1, or 0 if `fl` is above `tlen - 2 * EVP_MD_size(md) - 2`.
 */
export function RSA_padding_add_PKCS1_OAEP_mgf1(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  p: Nullable<Uint8Array | string>,
  pl: number,
  md?: Nullable<EVP_MD>,
  mgf1md?: Nullable<EVP_MD>,
): number {
  const fn = 'RSA_padding_add_PKCS1_OAEP_mgf1';
  return padOaep(fn, to, tlen, f, fl, oaepOptions(fn, p, pl, md, mgf1md));
}

/** {@link RSA_padding_check_PKCS1_OAEP_mgf1} with SHA-1. */
export function RSA_padding_check_PKCS1_OAEP(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  rsa_len: number,
  p: Nullable<Uint8Array | string>,
  pl: number,
): number {
  const fn = 'RSA_padding_check_PKCS1_OAEP';
  return unpadOaep(fn, [to, tlen, f, fl, rsa_len], oaepOptions(fn, p, pl));
}

/**
 * Copies the message of an OAEP block to `to`, which has room for `tlen` bytes, in constant time. The
 * block is `fl` bytes of `f`; pass all `rsa_len`, since stripping its zeros leaks.
 *
 * @param p The label, of `pl` bytes.
 * @param md Null for SHA-1.
 * @param mgf1md Null for `md`.
 * @returns The message's length; or -1, with `to` as it was and one error for every kind of fault.
 */
export function RSA_padding_check_PKCS1_OAEP_mgf1(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  rsa_len: number,
  p: Nullable<Uint8Array | string>,
  pl: number,
  md?: Nullable<EVP_MD>,
  mgf1md?: Nullable<EVP_MD>,
): number {
  const fn = 'RSA_padding_check_PKCS1_OAEP_mgf1';
  return unpadOaep(fn, [to, tlen, f, fl, rsa_len], oaepOptions(fn, p, pl, md, mgf1md));
}
