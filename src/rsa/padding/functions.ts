// The paddings on their own, for use with RSA_NO_PADDING and in methods that pad for a device.
import { EVP_MD } from '../../digest/md.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { copyOf, resize } from '../../runtime/bytes.js';
import { attempt, fail } from '../../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../../runtime/reasons/common.js';
import * as reasons from '../../runtime/reasons/rsa.js';
import { withSecrets } from '../../runtime/wiping.js';
import { applyMask } from './mgf1.js';
import { decodeType1VarTime, decodeType2, encodeType1, encodeType2 } from './pkcs1.js';
import { requireFullBlock, requireRoom } from './room.js';
import { pad, unpad } from './buffers.js';

/**
 * Pads `fl` bytes of `f` for a PKCS#1 v1.5 signature, filling `tlen` bytes of `to`.
 *
 * @returns 1, or 0 if `fl` is above `tlen - 11`.
 */
export function RSA_padding_add_PKCS1_type_1(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
): number {
  const fn = 'RSA_padding_add_PKCS1_type_1';
  return pad(fn, to, tlen, inputBytes(fn, { f }, { fl }), encodeType1);
}

/**
 * Copies the message of a PKCS#1 v1.5 signature block to `to`, which has room for `tlen` bytes. The
 * block is `fl` bytes of `f`: `rsa_len`, or one fewer without its leading zero.
 *
 * @returns The message's length, or -1 with the fault on the error queue.
 */
export function RSA_padding_check_PKCS1_type_1(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  rsa_len: number,
): number {
  const fn = 'RSA_padding_check_PKCS1_type_1';
  check(fn).int({ tlen, rsa_len }).bytes({ to }, tlen);
  const block = inputBytes(fn, { f }, { fl });
  return attempt(-1, () => {
    const found = decodeType1VarTime(block, rsa_len);
    requireRoom(found.length, tlen, reasons.RSA_R_DATA_TOO_LARGE);
    to.set(found);
    return found.length;
  });
}

/**
 * Pads `fl` bytes of `f` for PKCS#1 v1.5 encryption, filling `tlen` bytes of `to`.
 *
 * @returns 1, or 0 if `fl` is negative or above `tlen - 11`.
 */
export function RSA_padding_add_PKCS1_type_2(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
): number {
  const fn = 'RSA_padding_add_PKCS1_type_2';
  check(fn).int({ fl });
  return pad(fn, to, tlen, inputBytes(fn, { f }, { fl: Math.max(fl, 0) }), (size, from) => {
    if (fl < 0) fail(ERR_LIB_RSA, reasons.RSA_R_INVALID_LENGTH, `the length is ${fl}`);
    return encodeType2(size, from);
  });
}

/**
 * Copies the message of a PKCS#1 v1.5 encryption block to `to`, which has room for `tlen` bytes, in
 * constant time. The block is `fl` bytes of `f`; pass all `rsa_len`, since stripping its zeros leaks.
 *
 * There is no implicit rejection here: whoever learns which blocks fail can decrypt.
 *
 * @returns The message's length; or -1, with `to` as it was.
 */
export function RSA_padding_check_PKCS1_type_2(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  rsa_len: number,
): number {
  return unpad(
    'RSA_padding_check_PKCS1_type_2',
    [to, tlen, f, fl, rsa_len],
    reasons.RSA_R_PKCS_DECODING_ERROR,
    decodeType2,
  );
}

/**
 * Copies `fl` bytes of `f` to `to`.
 *
 * @returns 1, or 0 if `fl` is not `tlen`.
 */
export function RSA_padding_add_none(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
): number {
  const fn = 'RSA_padding_add_none';
  check(fn).int({ fl });
  return pad(fn, to, tlen, inputBytes(fn, { f }, { fl: Math.max(fl, 0) }), (size, from) => {
    requireFullBlock(fl, size);
    return copyOf(from);
  });
}

/**
 * Copies `fl` bytes of `f` to the end of `tlen` bytes of `to`, after zeros.
 *
 * @returns `tlen`, or -1 if `fl` is above it.
 */
export function RSA_padding_check_none(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  _rsa_len: number,
): number {
  const fn = 'RSA_padding_check_none';
  const copied = pad(fn, to, tlen, inputBytes(fn, { f }, { fl }), (size, from) => {
    requireRoom(fl, size, reasons.RSA_R_DATA_TOO_LARGE);
    return resize(from, size);
  });
  return copied ? tlen : -1;
}

/**
 * Writes `len` bytes of the mask that MGF1 derives from `seedlen` bytes of `seed`.
 *
 * @returns 0, which here is success.
 */
export function PKCS1_MGF1(
  mask: Uint8Array,
  len: number,
  seed: Uint8Array | string,
  seedlen: number,
  dgst: EVP_MD,
): number {
  check('PKCS1_MGF1').int({ len }).bytes({ mask }, len).live(EVP_MD, { dgst });
  const input = inputBytes('PKCS1_MGF1', { seed }, { seedlen });
  withSecrets((secret) => {
    const output = secret(new Uint8Array(Math.max(len, 0)));
    applyMask(output, input, dgst);
    mask.set(output);
  });
  return 0;
}
