// crypto.h: memory and initialisation.
import { check } from './arguments.js';
import { compare } from './constant-time.js';
import { attempt, fail } from './error-queue.js';
import { inputBytes } from './input.js';
import { ERR_LIB_CRYPTO, ERR_R_MALLOC_FAILURE } from './reasons/common.js';
import type { Nullable } from './ref.js';

/** The OpenSSL release whose behaviour this library follows: 3.5.0. */
export const OPENSSL_VERSION_NUMBER = 0x30500000;

/** An option of {@link OPENSSL_init_crypto}. */
export const OPENSSL_INIT_LOAD_CRYPTO_STRINGS = 2;

/** Does nothing and returns 1: the library needs no initialisation. */
export function OPENSSL_init_crypto(opts: number, _settings?: null): number {
  check('OPENSSL_init_crypto').int({ opts });
  return 1;
}

function allocate(size: number): Uint8Array {
  try {
    return new Uint8Array(size);
  } catch {
    fail(ERR_LIB_CRYPTO, ERR_R_MALLOC_FAILURE, `cannot allocate ${size} bytes`);
  }
}

/** Returns `num` bytes, all zero, or null if there is not that much memory. */
export function OPENSSL_malloc(num: number): Uint8Array | null {
  check('OPENSSL_malloc').size({ num });
  return attempt(null, () => allocate(num));
}

/** The same as {@link OPENSSL_malloc}. */
export function OPENSSL_zalloc(num: number): Uint8Array | null {
  check('OPENSSL_zalloc').size({ num });
  return attempt(null, () => allocate(num));
}

/** Does nothing: buffers and strings are the garbage collector's. */
export function OPENSSL_free(_addr: unknown): void {}

/** Overwrites the first `num` bytes of `addr` with zeros. A string cannot be wiped, and is left. */
export function OPENSSL_clear_free(addr: Nullable<Uint8Array | string>, num: number): void {
  if (typeof addr === 'string') return;
  check('OPENSSL_clear_free').size({ num }).optional.bytes({ addr }, num);
  addr?.fill(0, 0, num);
}

/** Overwrites the first `len` bytes of `ptr` with zeros. */
export function OPENSSL_cleanse(ptr: Uint8Array, len: number): void {
  check('OPENSSL_cleanse').size({ len }).bytes({ ptr }, len);
  ptr.fill(0, 0, len);
}

/** Returns `str`, since strings never change; null for null. */
export function OPENSSL_strdup(str: string): string;
export function OPENSSL_strdup(str: Nullable<string>): string | null;
export function OPENSSL_strdup(str: Nullable<string>): string | null {
  check('OPENSSL_strdup').optional.string({ str });
  return str ?? null;
}

/**
 * Compares the first `len` bytes of `a` and `b` in constant time.
 *
 * @returns 0 if they are equal, and otherwise 1. It says nothing about their order.
 */
export function CRYPTO_memcmp(a: Uint8Array | string, b: Uint8Array | string, len: number): number {
  const fn = 'CRYPTO_memcmp';
  return compare(inputBytes(fn, { a }, { len }), inputBytes(fn, { b }, { len })) & 1;
}
