// Decisions about secrets without branches. A mask is -1 for true and 0 for false. Every function
// here touches the same addresses and takes the same branches for all inputs of the same lengths.

export type Mask = number;

/** For 0 <= x < 2^31. */
export const isZero = (x: number): Mask => (x - 1) >> 31;

/** For 0 <= a, b < 2^31. */
export const isEqual = (a: number, b: number): Mask => isZero(a ^ b);

/** For 0 <= a, b < 2^31. */
export const isLess = (a: number, b: number): Mask => (a - b) >> 31;

export const select = (mask: Mask, ifTrue: number, ifFalse: number): number =>
  (mask & ifTrue) | (~mask & ifFalse);

/** Compares two big-endian numbers of any lengths: -1, 0 or 1. */
export function compare(a: Uint8Array, b: Uint8Array): number {
  if (a.length < b.length) return Math.imul(-1, compare(b, a));
  const extra = a.length - b.length;
  let borrow: Mask = 0;
  let difference = 0;
  for (let i = b.length - 1; i >= 0; i--) {
    const byte = a[extra + i] - b[i];
    difference |= byte;
    borrow = (byte + borrow) >> 8;
  }
  let above = 0;
  for (let i = 0; i < extra; i++) above |= a[i];
  return (borrow & isZero(above)) | (~isZero((difference | above) & 0xff) & 1);
}

/** Whether `compare` would give 0, but faster. */
export function sameNumber(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length < b.length) return sameNumber(b, a);
  const extra = a.length - b.length;
  let difference = 0;
  for (let i = 0; i < extra; i++) difference |= a[i];
  for (let i = 0; i < b.length; i++) difference |= a[extra + i] ^ b[i];
  return difference === 0;
}

/** The position of the highest set bit of a big-endian number, counted from 1; 0 for zero. */
export function bitLength(bytes: Uint8Array): number {
  let seen = 0;
  let top = 0;
  let leadingZeros = 0;
  for (let i = 0; i < bytes.length; i++) {
    top |= bytes[i] & isZero(seen);
    seen |= bytes[i];
    leadingZeros -= isZero(seen);
  }
  let bits = 8 * (bytes.length - leadingZeros);
  for (let shift = 0; shift < 8; shift++) bits += isZero(top >> shift) & ~isZero(top);
  return bits;
}
