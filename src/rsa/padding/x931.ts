// The signature padding of ANSI X9.31: 6B BB ... BB BA, or just 6A, then the message, then CC.
// Signatures are public, so none of this is constant time.
import { NID_sha1, NID_sha256, NID_sha384, NID_sha512 } from '../../digest/nid.js';
import { check } from '../../runtime/arguments.js';
import { fromBigInt, resize, toBigInt } from '../../runtime/bytes.js';
import { attempt, fail } from '../../runtime/error-queue.js';
import { inputBytes } from '../../runtime/input.js';
import { ERR_LIB_RSA } from '../../runtime/reasons/common.js';
import {
  RSA_R_INVALID_HEADER,
  RSA_R_INVALID_PADDING,
  RSA_R_INVALID_TRAILER,
} from '../../runtime/reasons/rsa.js';
import { pad } from './buffers.js';
import { requireRoom } from './room.js';

const UNPADDED = 0x6a;
const PADDED = 0x6b;
const FILLER = 0xbb;
const END_OF_FILLER = 0xba;
const TRAILER = 0xcc;

export function encodeX931(size: number, message: Uint8Array): Uint8Array {
  requireRoom(message.length, size - 2);
  const start = size - 1 - message.length;
  const block = new Uint8Array(size).fill(FILLER);
  block[start - 1] = END_OF_FILLER;
  block[0] = start === 1 ? UNPADDED : PADDED;
  block.set(message, start);
  block[size - 1] = TRAILER;
  return block;
}

/** What follows the filler. As in OpenSSL, there must be some, and one that reaches the last two bytes needs no end. */
function afterFiller(block: Uint8Array): Uint8Array {
  const filler = block.subarray(1, -2);
  const end = filler.findIndex((byte) => byte !== FILLER);
  if (end < 0 && filler.length > 0) return block.subarray(-2, -1);
  if (end <= 0 || filler[end] !== END_OF_FILLER) fail(ERR_LIB_RSA, RSA_R_INVALID_PADDING);
  return block.subarray(end + 2);
}

/** The message, as a view of a `block` that must have `size` bytes. */
export function decodeX931(block: Uint8Array, size: number): Uint8Array {
  if (block.length !== size || (block[0] !== UNPADDED && block[0] !== PADDED))
    fail(ERR_LIB_RSA, RSA_R_INVALID_HEADER);
  const rest = block[0] === PADDED ? afterFiller(block) : block.subarray(1);
  if (rest.at(-1) !== TRAILER) fail(ERR_LIB_RSA, RSA_R_INVALID_TRAILER);
  return rest.subarray(0, -1);
}

const negative = (x: Uint8Array, n: Uint8Array): Uint8Array =>
  resize(fromBigInt(toBigInt(n) - toBigInt(x)), x.length);

/** The signature is the smaller of s and n - s. */
export const smallerRoot = (s: Uint8Array, n: Uint8Array): Uint8Array =>
  2n * toBigInt(s) > toBigInt(n) ? negative(s, n) : s;

/** Of x and n - x, the block is the one that ends as the trailer does. */
export const blockOfRoot = (x: Uint8Array, n: Uint8Array): Uint8Array =>
  (x[x.length - 1] & 0xf) === (TRAILER & 0xf) ? x : negative(x, n);

/**
 * Pads `fl` bytes of `f` for an X9.31 signature, filling `tlen` bytes of `to`. The message is a digest
 * and then its {@link RSA_X931_hash_id}.
 *
 * @returns 1, or -1 if `fl` is above `tlen - 2`.
 */
export function RSA_padding_add_X931(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
): number {
  const fn = 'RSA_padding_add_X931';
  return pad(fn, to, tlen, inputBytes(fn, { f }, { fl }), encodeX931) || -1;
}

/**
 * Copies the message of an X9.31 block, which is `fl` bytes of `f`, to `to`. As in OpenSSL, `tlen` is
 * not looked at: `to` must have room for the message.
 *
 * @returns The message's length, or -1 with the fault on the error queue.
 */
export function RSA_padding_check_X931(
  to: Uint8Array,
  tlen: number,
  f: Uint8Array | string,
  fl: number,
  rsa_len: number,
): number {
  const fn = 'RSA_padding_check_X931';
  check(fn).int({ tlen, rsa_len }).bytes({ to }, 0);
  const block = inputBytes(fn, { f }, { fl });
  return attempt(-1, () => {
    const message = decodeX931(block, rsa_len);
    check(fn).bytes({ to }, message.length);
    to.set(message);
    return message.length;
  });
}

/** Returns the byte by which X9.31 names SHA-1, SHA-256, SHA-384 or SHA-512; or -1 for another NID. */
export function RSA_X931_hash_id(nid: number): number {
  check('RSA_X931_hash_id').int({ nid });
  const index = [NID_sha1, NID_sha256, NID_sha512, NID_sha384].indexOf(nid);
  return index < 0 ? -1 : 0x33 + index;
}
