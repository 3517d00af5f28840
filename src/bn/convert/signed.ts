// Numbers to and from two's complement, big-endian. Only lengths and signs show in the timing.
import { resize } from '../../runtime/bytes.js';
import type { BIGNUM } from '../bignum.js';

/** Replaces the bytes by their negative, modulo their size. */
export function negate(bytes: Uint8Array): Uint8Array {
  for (let i = bytes.length - 1, carry = 1; i >= 0; i--, carry >>= 8) {
    bytes[i] = carry += ~bytes[i] & 0xff;
  }
  return bytes;
}

/** Gives `r` the value of `bytes`, which it takes over. */
export function setSigned(r: BIGNUM, bytes: Uint8Array): BIGNUM {
  const isNegative = bytes[0] >= 0x80;
  return r.setBytes(isNegative ? negate(bytes) : bytes).setNegative(isNegative);
}

/** The low `length` bytes of `a`, in a new array. */
export function signedBytes(a: BIGNUM, length: number): Uint8Array {
  const bytes = resize(a.bytes, length);
  return a.isNegative ? negate(bytes) : bytes;
}
