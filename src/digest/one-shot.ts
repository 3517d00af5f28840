// Digests of a message that is all at hand.
import { check } from '../runtime/arguments.js';
import { inputBytes } from '../runtime/input.js';
import { succeeds } from '../runtime/error-queue.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import { EVP_md5, EVP_sha1, EVP_sha224, EVP_sha256, EVP_sha384, EVP_sha512 } from './algorithms.js';
import { deliver, noDigest } from './context.js';
import { EVP_MD } from './md.js';

/** The length of the longest digest, in bytes. */
export const EVP_MAX_MD_SIZE = 64;
/** The length of an MD5 digest, in bytes. */
export const MD5_DIGEST_LENGTH = 16;
/** The length of a SHA-1 digest, in bytes. */
export const SHA_DIGEST_LENGTH = 20;
/** The length of a SHA-224 digest, in bytes. */
export const SHA224_DIGEST_LENGTH = 28;
/** The length of a SHA-256 digest, in bytes. */
export const SHA256_DIGEST_LENGTH = 32;
/** The length of a SHA-384 digest, in bytes. */
export const SHA384_DIGEST_LENGTH = 48;
/** The length of a SHA-512 digest, in bytes. */
export const SHA512_DIGEST_LENGTH = 64;

function digestInto(
  fn: string,
  type: EVP_MD,
  data: Uint8Array,
  md: Nullable<Uint8Array>,
): Uint8Array {
  check(fn).optional.bytes({ md }, type.size);
  return deliver(type.hash(data), md);
}

/**
 * Writes the digest of the first `count` bytes of `data` to `md`, and its length to `size`.
 *
 * @param _impl Ignored: engines do not supply digests.
 * @returns 1, or 0 if `type` is null.
 */
export function EVP_Digest(
  data: Nullable<Uint8Array | string>,
  count: number,
  md: Uint8Array,
  size: Nullable<Ref<number>>,
  type: Nullable<EVP_MD>,
  _impl?: unknown,
): number {
  const fn = 'EVP_Digest';
  check(fn).bytes({ md }).optional.ref({ size }).live(EVP_MD, { type });
  const bytes = inputBytes(fn, { data }, { count });
  return succeeds(() => {
    if (!type) noDigest();
    digestInto(fn, type, bytes, md);
    store(size, type.size);
  });
}

/** Writes the MD5 digest of `n` bytes of `d` to `md`, or to a new array if that is null, and returns it. */
export function MD5(
  d: Nullable<Uint8Array | string>,
  n: number,
  md?: Nullable<Uint8Array>,
): Uint8Array {
  return digestInto('MD5', EVP_md5(), inputBytes('MD5', { d }, { n }), md);
}

/** Writes the SHA-1 digest of `n` bytes of `d` to `md`, or to a new array if that is null, and returns it. */
export function SHA1(
  d: Nullable<Uint8Array | string>,
  n: number,
  md?: Nullable<Uint8Array>,
): Uint8Array {
  return digestInto('SHA1', EVP_sha1(), inputBytes('SHA1', { d }, { n }), md);
}

/** Writes the SHA-224 digest of `n` bytes of `d` to `md`, or to a new array if that is null, and returns it. */
export function SHA224(
  d: Nullable<Uint8Array | string>,
  n: number,
  md?: Nullable<Uint8Array>,
): Uint8Array {
  return digestInto('SHA224', EVP_sha224(), inputBytes('SHA224', { d }, { n }), md);
}

/** Writes the SHA-256 digest of `n` bytes of `d` to `md`, or to a new array if that is null, and returns it. */
export function SHA256(
  d: Nullable<Uint8Array | string>,
  n: number,
  md?: Nullable<Uint8Array>,
): Uint8Array {
  return digestInto('SHA256', EVP_sha256(), inputBytes('SHA256', { d }, { n }), md);
}

/** Writes the SHA-384 digest of `n` bytes of `d` to `md`, or to a new array if that is null, and returns it. */
export function SHA384(
  d: Nullable<Uint8Array | string>,
  n: number,
  md?: Nullable<Uint8Array>,
): Uint8Array {
  return digestInto('SHA384', EVP_sha384(), inputBytes('SHA384', { d }, { n }), md);
}

/** Writes the SHA-512 digest of `n` bytes of `d` to `md`, or to a new array if that is null, and returns it. */
export function SHA512(
  d: Nullable<Uint8Array | string>,
  n: number,
  md?: Nullable<Uint8Array>,
): Uint8Array {
  return digestInto('SHA512', EVP_sha512(), inputBytes('SHA512', { d }, { n }), md);
}
