// Byte strings. Wherever one holds a number, it is big-endian and may have leading zeros.
import { textCodecs } from './platform.js';

/** Overwrites buffers that held secrets. */
export function wipe(...buffers: (Uint8Array | null | undefined)[]): void {
  for (const buffer of buffers) buffer?.fill(0);
}

/** A plain copy. `Buffer.prototype.slice` makes none, so `slice` is no way to copy a user's bytes. */
export const copyOf = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes);

export function concat(parts: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** A copy of the number in exactly `length` bytes: padded with zeros, or cut to its low bytes. */
export function resize(bytes: Uint8Array, length: number): Uint8Array {
  const resized = new Uint8Array(length);
  const kept = Math.min(length, bytes.length);
  resized.set(bytes.subarray(bytes.length - kept), length - kept);
  return resized;
}

/** The bytes that `bits` bits take. */
export const bytesFor = (bits: number): number => Math.ceil(bits / 8);

export const utf8 = (text: string): Uint8Array => new (textCodecs().TextEncoder)().encode(text);

let hexPairs: string[] | undefined;

/** Lower-case hex, for public data. */
export function toHex(bytes: Uint8Array): string {
  // Node's codec is three times as fast, once its view has paid for itself.
  if (bytes.length > 64 && typeof Buffer === 'function') {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex');
  }
  hexPairs ??= Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
  let hex = '';
  for (let i = 0; i < bytes.length; i++) hex += hexPairs[bytes[i]];
  return hex;
}

/** Reads hex digits of either case, which must all be valid. An odd count gets a leading zero. */
export function fromHex(hex: string): Uint8Array {
  const bytes = new Uint8Array((hex.length + 1) >> 1);
  // Bit 6 marks a letter, whose low four bits are 9 short of its value.
  const digit = (code: number): number => (code & 15) + 9 * (code >> 6);
  const odd = hex.length & 1;
  if (odd) bytes[0] = digit(hex.charCodeAt(0));
  for (let i = odd, at = odd; i < bytes.length; i++, at += 2) {
    bytes[i] = (digit(hex.charCodeAt(at)) << 4) | digit(hex.charCodeAt(at + 1));
  }
  return bytes;
}

/** For public numbers only: a bigint cannot be wiped, and its arithmetic is variable time. */
export const toBigInt = (bytes: Uint8Array): bigint => BigInt('0x0' + toHex(bytes));

/** The shortest encoding of a non-negative value: no bytes for zero. */
export const fromBigInt = (value: bigint): Uint8Array => fromHex(value ? value.toString(16) : '');

/** The length in bits, which is all that the timing reveals. */
export function bitLengthVarTime(bytes: Uint8Array): number {
  let zeros = 0;
  while (zeros < bytes.length && bytes[zeros] === 0) zeros++;
  return zeros === bytes.length ? 0 : 8 * (bytes.length - zeros) + 24 - Math.clz32(bytes[zeros]);
}

export const isOdd = (bytes: Uint8Array): boolean => (bytes[bytes.length - 1] & 1) === 1;
