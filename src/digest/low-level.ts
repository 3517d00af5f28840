// SHA256_Init and its kin. C copies their contexts by assignment, so the whole state is plain bytes,
// in OpenSSL's layout. Each call loads it into a hash of the library's, and stores it back.
import { check, misuse } from '../runtime/arguments.js';
import { wipe } from '../runtime/bytes.js';
import { inputBytes } from '../runtime/input.js';
import type { Nullable } from '../runtime/ref.js';
import { EVP_md5, EVP_sha1, EVP_sha224, EVP_sha256, EVP_sha384, EVP_sha512 } from './algorithms.js';
import type { EVP_MD } from './md.js';
import { fieldsOf, load, store, type Layout } from './state.js';

/** The state of an MD5 digest, as plain bytes: `copy.set(c)` is C's `copy = c`. */
export type MD5_CTX = Uint8Array;
/** The state of a SHA-1 digest, as plain bytes: `copy.set(c)` is C's `copy = c`. */
export type SHA_CTX = Uint8Array;
/** The state of a SHA-224 or SHA-256 digest, as plain bytes: `copy.set(c)` is C's `copy = c`. */
export type SHA256_CTX = Uint8Array;
/** The state of a SHA-384 or SHA-512 digest, as plain bytes: `copy.set(c)` is C's `copy = c`. */
export type SHA512_CTX = Uint8Array;

/** A context's layout, and the digests that share it. */
interface Family extends Layout {
  readonly digests: readonly (() => EVP_MD)[];
}

const MD5: Family = { size: 92, words: 4, block: 64, digests: [EVP_md5] };
const SHA1: Family = { size: 96, words: 5, block: 64, digests: [EVP_sha1] };
const SHA256: Family = { size: 112, words: 8, block: 64, digests: [EVP_sha224, EVP_sha256] };
const SHA512: Family = { size: 216, words: 16, block: 128, digests: [EVP_sha384, EVP_sha512] };

function init(fn: string, family: Family, md: EVP_MD, c: Uint8Array): number {
  check(fn).bytes({ c }, family.size);
  store(md.noble.create(), c, family);
  return 1;
}

/** The digest that `c` was initialised for. */
function digestOf(fn: string, family: Family, c: Uint8Array): EVP_MD {
  check(fn).bytes({ c }, family.size);
  const { buffered, digestSize, isBlank } = fieldsOf(c, family);
  const md = family.digests.find((get) => (digestSize ?? get().size) === get().size)?.();
  if (!md || isBlank || buffered >= family.block) misuse(fn, 'c', 'holds no digest in progress');
  return md;
}

function update(
  fn: string,
  family: Family,
  c: Uint8Array,
  data: Nullable<Uint8Array | string>,
  len: number,
): number {
  const bytes = inputBytes(fn, { data }, { len });
  store(load(digestOf(fn, family, c), c, family).update(bytes), c, family);
  return 1;
}

function final(fn: string, family: Family, md: Uint8Array, c: Uint8Array): number {
  const type = digestOf(fn, family, c);
  check(fn).bytes({ md }, type.size);
  const digest = load(type, c, family).digest();
  c.fill(0, 0, family.size);
  md.set(digest);
  wipe(digest);
  return 1;
}

/** Makes room for a context: C's `MD5_CTX c;` is `const c = MD5_CTX();`. */
export function MD5_CTX(): MD5_CTX {
  return new Uint8Array(MD5.size);
}

/** Makes room for a context: C's `SHA_CTX c;` is `const c = SHA_CTX();`. */
export function SHA_CTX(): SHA_CTX {
  return new Uint8Array(SHA1.size);
}

/** Makes room for a context: C's `SHA256_CTX c;` is `const c = SHA256_CTX();`. */
export function SHA256_CTX(): SHA256_CTX {
  return new Uint8Array(SHA256.size);
}

/** Makes room for a context: C's `SHA512_CTX c;` is `const c = SHA512_CTX();`. */
export function SHA512_CTX(): SHA512_CTX {
  return new Uint8Array(SHA512.size);
}

/** Begins an MD5 digest in `c`. Returns 1. */
export function MD5_Init(c: MD5_CTX): number {
  return init('MD5_Init', MD5, EVP_md5(), c);
}

/** Adds the first `len` bytes of `data` to the message. Returns 1. */
export function MD5_Update(c: MD5_CTX, data: Nullable<Uint8Array | string>, len: number): number {
  return update('MD5_Update', MD5, c, data, len);
}

/** Writes the 16 bytes of the digest to `md`, and wipes `c`. Returns 1. */
export function MD5_Final(md: Uint8Array, c: MD5_CTX): number {
  return final('MD5_Final', MD5, md, c);
}

/** Begins a SHA-1 digest in `c`. Returns 1. */
export function SHA1_Init(c: SHA_CTX): number {
  return init('SHA1_Init', SHA1, EVP_sha1(), c);
}

/** Adds the first `len` bytes of `data` to the message. Returns 1. */
export function SHA1_Update(c: SHA_CTX, data: Nullable<Uint8Array | string>, len: number): number {
  return update('SHA1_Update', SHA1, c, data, len);
}

/** Writes the 20 bytes of the digest to `md`, and wipes `c`. Returns 1. */
export function SHA1_Final(md: Uint8Array, c: SHA_CTX): number {
  return final('SHA1_Final', SHA1, md, c);
}

/** Begins a SHA-224 digest in `c`. Returns 1. */
export function SHA224_Init(c: SHA256_CTX): number {
  return init('SHA224_Init', SHA256, EVP_sha224(), c);
}

/** Adds the first `len` bytes of `data` to the message. Returns 1. */
export function SHA224_Update(
  c: SHA256_CTX,
  data: Nullable<Uint8Array | string>,
  len: number,
): number {
  return update('SHA224_Update', SHA256, c, data, len);
}

/** Writes the 28 bytes of the digest to `md`, and wipes `c`. Returns 1. */
export function SHA224_Final(md: Uint8Array, c: SHA256_CTX): number {
  return final('SHA224_Final', SHA256, md, c);
}

/** Begins a SHA-256 digest in `c`. Returns 1. */
export function SHA256_Init(c: SHA256_CTX): number {
  return init('SHA256_Init', SHA256, EVP_sha256(), c);
}

/** Adds the first `len` bytes of `data` to the message. Returns 1. */
export function SHA256_Update(
  c: SHA256_CTX,
  data: Nullable<Uint8Array | string>,
  len: number,
): number {
  return update('SHA256_Update', SHA256, c, data, len);
}

/** Writes the 32 bytes of the digest to `md`, and wipes `c`. Returns 1. */
export function SHA256_Final(md: Uint8Array, c: SHA256_CTX): number {
  return final('SHA256_Final', SHA256, md, c);
}

/** Begins a SHA-384 digest in `c`. Returns 1. */
export function SHA384_Init(c: SHA512_CTX): number {
  return init('SHA384_Init', SHA512, EVP_sha384(), c);
}

/** Adds the first `len` bytes of `data` to the message. Returns 1. */
export function SHA384_Update(
  c: SHA512_CTX,
  data: Nullable<Uint8Array | string>,
  len: number,
): number {
  return update('SHA384_Update', SHA512, c, data, len);
}

/** Writes the 48 bytes of the digest to `md`, and wipes `c`. Returns 1. */
export function SHA384_Final(md: Uint8Array, c: SHA512_CTX): number {
  return final('SHA384_Final', SHA512, md, c);
}

/** Begins a SHA-512 digest in `c`. Returns 1. */
export function SHA512_Init(c: SHA512_CTX): number {
  return init('SHA512_Init', SHA512, EVP_sha512(), c);
}

/** Adds the first `len` bytes of `data` to the message. Returns 1. */
export function SHA512_Update(
  c: SHA512_CTX,
  data: Nullable<Uint8Array | string>,
  len: number,
): number {
  return update('SHA512_Update', SHA512, c, data, len);
}

/** Writes the 64 bytes of the digest to `md`, and wipes `c`. Returns 1. */
export function SHA512_Final(md: Uint8Array, c: SHA512_CTX): number {
  return final('SHA512_Final', SHA512, md, c);
}
