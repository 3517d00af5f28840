import { raising } from '../../key/errors.js';
import { check } from '../../runtime/arguments.js';
import { EVP_R_BUFFER_TOO_SMALL, EVP_R_INVALID_KEY } from '../../runtime/reasons/evp.js';
import type { Nullable, Ref } from '../../runtime/ref.js';

/**
 * The convention of every operation with a result of up to `size` bytes. A null buffer asks for that
 * size. Otherwise `length` comes with the buffer's capacity, and `write` sets it and returns C's code.
 */
export function output(
  fn: string,
  buffer: Record<string, Nullable<Uint8Array>>,
  length: Ref<number>,
  size: number,
  write: (out: Uint8Array) => number,
): number {
  const [out] = Object.values(buffer);
  if (size <= 0) return raising(0, EVP_R_INVALID_KEY, 'the key is empty');
  if (out == null) {
    length.value = size;
    return 1;
  }
  check(fn)
    .size({ "the buffer's length": length.value })
    .bytes(buffer, Math.min(size, length.value));
  if (length.value >= size) return write(out);
  return raising(
    0,
    EVP_R_BUFFER_TOO_SMALL,
    `the length passed in is ${length.value}, and must be at least ${size}`,
  );
}

/** Turns the length from a low-level function, or its 0 or -1, into 1 or 0. */
export function wrote(length: Ref<number>, written: number): number {
  if (written <= 0) return 0;
  length.value = written;
  return 1;
}
