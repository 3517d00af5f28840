// Bytes that a call only reads. Wherever C has a `const void *` or a `const unsigned char *`, a string
// will do, and stands for what a C literal would be: its UTF-8, and then a NUL.
import { check, isBytes } from './arguments.js';
import { utf8 } from './bytes.js';

type Named = Record<string, unknown>;

const isInput = (value: unknown): boolean => isBytes(value) || typeof value === 'string';

/** A string's bytes. Anything else comes back as it is. */
export const asBytes = <T>(data: T | string): T | Uint8Array =>
  typeof data === 'string' ? utf8(`${data}\0`) : data;

/** Checks that the one argument in `arg` holds `length` bytes, and returns all that it holds. */
export function readable(fn: string, arg: Named, length: number): Uint8Array {
  check(fn).that('a Uint8Array or a string', isInput, arg);
  const [[name, data]] = Object.entries(arg);
  const bytes = asBytes(data) as Uint8Array;
  check(fn).bytes({ [name]: bytes }, length);
  return bytes;
}

/** Checks a buffer and its length, each by name, and returns those bytes. No bytes need no buffer. */
export function inputBytes(fn: string, buffer: Named, length: Record<string, number>): Uint8Array {
  const [[data], [count]] = [Object.values(buffer), Object.values(length)];
  check(fn).size(length);
  if (data == null && count === 0) return new Uint8Array(0);
  const bytes = isBytes(data) && data.length >= count ? data : readable(fn, buffer, count);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, count);
}

/** The first `length` bytes of the one argument in `arg`, or if that is negative, those before a NUL. */
export function dataOf(fn: string, arg: Named, length: number): Uint8Array {
  const bytes = readable(fn, arg, length);
  const end = length < 0 ? bytes.indexOf(0) : length;
  return end < 0 ? bytes : bytes.subarray(0, end);
}
