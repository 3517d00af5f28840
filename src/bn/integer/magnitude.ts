// The bits of big-endian bytes. No branch or address depends on anything but lengths and positions.
import { bytesFor } from '../../runtime/bytes.js';

/** The byte of weight 256^i, which is 0 beyond either end. */
export const byteAt = (bytes: Uint8Array, i: number): number =>
  i >= 0 && i < bytes.length ? bytes[bytes.length - 1 - i] : 0;

/** Bit n, or 0. It has its own bounds, since `byteAt` would need a division for an n of over 32 bits. */
export const bitAt = (bytes: Uint8Array, n: number): number =>
  n >= 0 && n < 8 * bytes.length ? (bytes[bytes.length - 1 - (n >> 3)] >> (n & 7)) & 1 : 0;

/** The number modulo 2^bits, in `low`, which has as many bytes as that takes and no more than it. */
export function lowBits(
  bytes: Uint8Array,
  bits: number,
  low: Uint8Array = new Uint8Array(bytesFor(bits)),
): Uint8Array {
  low.set(bytes.subarray(bytes.length - low.length));
  if (bits > 0) low[0] &= 0xff >> (-bits & 7);
  return low;
}

/** Whether the number is below 2^bits, for bits >= 0. It reads only the bytes that could say no. */
export function fitsBits(bytes: Uint8Array, bits: number): boolean {
  const whole = Math.floor(bits / 8);
  let above = byteAt(bytes, whole) >> (bits & 7);
  for (let i = bytes.length - whole - 2; i >= 0; i--) above |= bytes[i];
  return above === 0;
}
