// PSS (RFC 8017, 9.1). An encoding is one bit shorter than n. It holds the data (zeros, 01 and the
// salt), the salted digest, which masks the data, and BC. Nothing in it is secret.
import type { EVP_MD } from '../../digest/md.js';
import { bytesFor, copyOf } from '../../runtime/bytes.js';
import { compare } from '../../runtime/constant-time.js';
import { fail } from '../../runtime/error-queue.js';
import { randomBytes } from '../../runtime/platform.js';
import { ERR_LIB_RSA } from '../../runtime/reasons/common.js';
import * as reasons from '../../runtime/reasons/rsa.js';
import type { Nullable } from '../../runtime/ref.js';
import {
  RSA_PSS_SALTLEN_AUTO,
  RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
  RSA_PSS_SALTLEN_DIGEST,
  RSA_PSS_SALTLEN_MAX,
} from '../constants.js';
import { applyMask } from './mgf1.js';
import { requireRoom } from './room.js';

export interface PssOptions {
  md: EVP_MD;
  /** `md` by default. */
  mgf1?: Nullable<EVP_MD>;
  /** In bytes, or one of `RSA_PSS_SALTLEN_*`. */
  saltLength: number;
  /** The shortest salt that the key accepts, whatever `saltLength` allows. */
  leastSalt?: number;
}

const TRAILER = 0xbc;

/** The longest salt for a modulus of `bits` bits. */
export const saltRoom = (bits: number, md: EVP_MD): number => bytesFor(bits - 1) - md.size - 2;

/** The length of salt that a signer uses. It may not fit. */
function chosenSaltLength(bits: number, { md, saltLength }: PssOptions): number {
  const longest = Math.max(0, saltRoom(bits, md));
  if (saltLength >= 0) return saltLength;
  if (saltLength === RSA_PSS_SALTLEN_DIGEST) return md.size;
  if (saltLength === RSA_PSS_SALTLEN_AUTO_DIGEST_MAX) return Math.min(md.size, longest);
  if (saltLength === RSA_PSS_SALTLEN_AUTO || saltLength === RSA_PSS_SALTLEN_MAX) return longest;
  fail(ERR_LIB_RSA, reasons.RSA_R_SLEN_CHECK_FAILED, `${saltLength} is no salt length`);
}

const saltedDigest = (md: EVP_MD, digest: Uint8Array, salt: Uint8Array): Uint8Array =>
  md.hash(new Uint8Array(8), digest, salt);

/** The data and the salted digest within a block. */
function split(
  block: Uint8Array,
  bits: number,
  md: EVP_MD,
): [data: Uint8Array, salted: Uint8Array] {
  const encoding = block.subarray(-bytesFor(bits - 1), -1);
  return [encoding.subarray(0, -md.size), encoding.subarray(-md.size)];
}

/** Masks or unmasks the data, and clears the bits that lie above the encoding. */
function toggleMask(data: Uint8Array, salted: Uint8Array, bits: number, options: PssOptions): void {
  applyMask(data, salted, options.mgf1 ?? options.md);
  data[0] &= 0xff >> ((1 - bits) & 7);
}

/** The block to be signed for `digest`, as long as a modulus of `bits` bits. */
export function encodePss(bits: number, digest: Uint8Array, options: PssOptions): Uint8Array {
  const saltLength = chosenSaltLength(bits, options);
  requireRoom(Math.max(saltLength, options.leastSalt ?? 0), saltRoom(bits, options.md));
  const salt = randomBytes(saltLength);
  const block = new Uint8Array(bytesFor(bits));
  const [data, salted] = split(block, bits, options.md);
  data[data.length - saltLength - 1] = 1;
  data.set(salt, data.length - saltLength);
  salted.set(saltedDigest(options.md, digest, salt));
  block[block.length - 1] = TRAILER;
  toggleMask(data, salted, bits, options);
  return block;
}

/** Gives up unless `block`, as long as a modulus of `bits` bits, is an encoding of `digest`. */
export function verifyPss(
  bits: number,
  digest: Uint8Array,
  block: Uint8Array,
  options: PssOptions,
): void {
  const { md, saltLength } = options;
  const isAuto =
    saltLength === RSA_PSS_SALTLEN_AUTO || saltLength === RSA_PSS_SALTLEN_AUTO_DIGEST_MAX;
  const expected = isAuto ? null : chosenSaltLength(bits, options);
  if (block[0] >> ((bits - 1) & 7)) fail(ERR_LIB_RSA, reasons.RSA_R_FIRST_OCTET_INVALID);
  requireRoom(expected ?? 0, saltRoom(bits, md), reasons.RSA_R_DATA_TOO_LARGE);
  if (block.at(-1) !== TRAILER) fail(ERR_LIB_RSA, reasons.RSA_R_LAST_OCTET_INVALID);

  const [data, salted] = split(copyOf(block), bits, md);
  toggleMask(data, salted, bits, options);
  const marker = data.findIndex((byte) => byte !== 0);
  if (data[marker] !== 1) fail(ERR_LIB_RSA, reasons.RSA_R_SLEN_RECOVERY_FAILED);
  const salt = data.subarray(marker + 1);
  if (expected !== null && salt.length !== expected) {
    fail(
      ERR_LIB_RSA,
      reasons.RSA_R_SLEN_CHECK_FAILED,
      `the salt has ${salt.length} bytes, not ${expected}`,
    );
  }
  if (salt.length < (options.leastSalt ?? 0))
    fail(
      ERR_LIB_RSA,
      reasons.RSA_R_PSS_SALTLEN_TOO_SMALL,
      `the salt has ${salt.length} bytes, and the key asks for ${options.leastSalt}`,
    );
  if (compare(saltedDigest(md, digest, salt), salted) !== 0)
    fail(ERR_LIB_RSA, reasons.RSA_R_BAD_SIGNATURE);
}
