// evp.h's base64 of one block, in constant time for each digit.
import { check } from '../../runtime/arguments.js';
import { isEqual } from '../../runtime/constant-time.js';
import { inputBytes } from '../../runtime/input.js';
import type { Nullable } from '../../runtime/ref.js';
import { withSecrets } from '../../runtime/wiping.js';
import { decodeBase64, encodeBase64 } from './base64.js';

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 0x20;
const DASH = 0x2d;
const PAD = 0x3d;
const ZERO_DIGIT = 0x41;

const isBlank = (code: number): boolean => code === SPACE || code === TAB;
const endsText = (code: number): boolean =>
  isBlank(code) || code === LINE_FEED || code === CARRIAGE_RETURN || code === DASH;

/**
 * Writes the first `n` bytes of `f` to `t` as padded base64 on one line, and then a NUL.
 *
 * @returns The number of characters, without the NUL: 4 for every 3 bytes or part of 3.
 */
export function EVP_EncodeBlock(
  t: Uint8Array,
  f: Nullable<Uint8Array | string>,
  n: number,
): number {
  check('EVP_EncodeBlock').int({ n });
  const bytes = inputBytes('EVP_EncodeBlock', { f }, { n: Math.max(n, 0) });
  const length = 4 * Math.ceil(bytes.length / 3);
  check('EVP_EncodeBlock').bytes({ t }, length + 1);
  withSecrets((secret) => t.set(secret(encodeBase64(bytes))));
  t[length] = 0;
  return length;
}

/**
 * Decodes the first `n` characters of `f` into `t`. Spaces may come before and after the base64, and
 * line ends after it, but nothing within it.
 *
 * @returns 3 bytes for every 4 characters, so **each `=` adds a zero byte** that the caller must
 * take off; or -1 if the text is not base64.
 */
export function EVP_DecodeBlock(
  t: Uint8Array,
  f: Nullable<Uint8Array | string>,
  n: number,
): number {
  const text = inputBytes('EVP_DecodeBlock', { f }, { n });
  check('EVP_DecodeBlock').bytes({ t });
  let [start, end] = [0, n];
  while (start < end && isBlank(text[start])) start++;
  while (end - start > 3 && endsText(text[end - 1])) end--;
  const unpad = (code: number): number => code ^ (isEqual(code, PAD) & (PAD ^ ZERO_DIGIT));
  return withSecrets((secret) => {
    const bytes = decodeBase64(secret(text.subarray(start, end).map(unpad)));
    if (!bytes) return -1;
    check('EVP_DecodeBlock').bytes({ t }, secret(bytes).length);
    t.set(bytes);
    return bytes.length;
  });
}
