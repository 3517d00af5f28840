import { check } from './arguments.js';
import type { Nullable } from './ref.js';

/** Checks a buffer and its length, each by name, and returns those bytes. No bytes need no buffer. */
export function inputBytes(
  fn: string,
  buffer: Record<string, Nullable<Uint8Array>>,
  length: Record<string, number>,
): Uint8Array {
  const [[bytes], [count]] = [Object.values(buffer), Object.values(length)];
  const checks = check(fn).size(length);
  (count === 0 ? checks.optional : checks).bytes(buffer, count);
  return bytes ? new Uint8Array(bytes.buffer, bytes.byteOffset, count) : new Uint8Array(0);
}
