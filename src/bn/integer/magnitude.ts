// Unsigned arithmetic on big-endian bytes. No branch or address depends on anything but lengths and
// counts. Inputs are never changed, and results are new arrays.
import { bytesFor, resize } from '../../runtime/bytes.js';

/** The byte of weight 256^i, which is 0 beyond either end. */
export const byteAt = (bytes: Uint8Array, i: number): number =>
  i >= 0 && i < bytes.length ? bytes[bytes.length - 1 - i] : 0;

export const bitAt = (bytes: Uint8Array, n: number): number =>
  (byteAt(bytes, Math.floor(n / 8)) >> (n & 7)) & 1;

/** The number modulo 2^bits, in as many bytes as that takes. */
export function lowBits(bytes: Uint8Array, bits: number): Uint8Array {
  const low = resize(bytes, bytesFor(bits));
  if (bits > 0) low[0] &= 0xff >> (-bits & 7);
  return low;
}

/** The low `length` bytes of floor(number * 2^count), for a count of either sign. */
export function shifted(bytes: Uint8Array, count: number, length: number): Uint8Array {
  const result = new Uint8Array(length);
  const whole = Math.floor(count / 8);
  for (let i = 0; i < length; i++) {
    const pair = (byteAt(bytes, i - whole) << 8) | byteAt(bytes, i - whole - 1);
    result[length - 1 - i] = pair >> (8 - (count & 7));
  }
  return result;
}

/** The low `length` bytes of a + sign * b, in two's complement. */
export function signedSum(a: Uint8Array, b: Uint8Array, sign: number, length: number): Uint8Array {
  const result = new Uint8Array(length);
  for (let i = 0, carry = 0; i < length; i++, carry >>= 8) {
    carry += byteAt(a, i) + Math.imul(sign, byteAt(b, i));
    result[length - 1 - i] = carry;
  }
  return result;
}

/** The most that the lengths given to {@link times} may multiply to. It takes 0.1 s or so. */
export const MAX_BYTE_PRODUCTS = 2 ** 26;

/** a * b. The shorter has at most 2^13 bytes, so that a column and its carry stay below 2^30. */
export function times(a: Uint8Array, b: Uint8Array): Uint8Array {
  const result = new Uint8Array(a.length + b.length);
  for (let k = result.length - 1, column = 0; k >= 0; k--, column >>= 8) {
    const end = Math.min(k, a.length);
    for (let i = Math.max(0, k - b.length); i < end; i++) column += a[i] * b[k - 1 - i];
    result[k] = column;
  }
  return result;
}
