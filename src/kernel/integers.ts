// The short calls of assembly/integers.ts. Each fills a `result` that the caller supplies, because a
// new array costs more than most of them. The result may be one of the inputs.
import { bytesFor } from '../runtime/bytes.js';
import type { Mask } from '../runtime/constant-time.js';
import { type Address, copyIn, copyOut, read, withKernel, write } from './instance.js';

/** The exports of assembly/integers.ts, where each is documented. */
export interface IntegerExports {
  combineIntegers(x: Address, u: number, y: Address, v: number, size: number): Mask;
  shiftBytes(size: number, x: Address, length: number, count: number): Address;
  reduceInteger(x: Address, m: Address, length: number, steps: number, size: number): void;
  multiplyIntegers(a: Address, m: Address, aSize: number, b: Address, bSize: number): Address;
}

/** A number below 2^width. */
export interface Bounded {
  readonly bytes: Uint8Array;
  readonly width: number;
}

/** A modulus with its true length in bits, which is public. */
export interface Divisor {
  readonly bytes: Uint8Array;
  readonly bitLength: number;
}

const wholeWords = (length: number): number => (length + 7) & ~7;

/** |a + sign * b|, which must fit. Returns whether a + sign * b is negative. */
export function absoluteSum(result: Uint8Array, a: Uint8Array, b: Uint8Array, sign: number): Mask {
  const size = wholeWords(result.length + 1);
  return withKernel((kernel) => {
    const x = write(a, size);
    const negative = kernel.combineIntegers(x, 1, write(b, size), sign, size);
    if (sign < 0) kernel.combineIntegers(x, negative | 1, x, 0, size);
    read(x, result.length, result);
    return negative;
  });
}

/** The low bytes of a - b, in two's complement. */
export function wrappedDifference(result: Uint8Array, a: Uint8Array, b: Uint8Array): Uint8Array {
  const size = wholeWords(result.length);
  return withKernel((kernel) => {
    const x = write(a, size);
    kernel.combineIntegers(x, 1, write(b, size), -1, size);
    return read(x, result.length, result);
  });
}

/** floor(a * 2^count), which must fit, for a count of either sign. */
export function shifted(result: Uint8Array, a: Uint8Array, count: number): Uint8Array {
  return withKernel((kernel) => {
    const x = copyIn(a);
    return copyOut(
      kernel.shiftBytes(result.length, x, a.length, Math.max(count, -8 * a.length)),
      result,
    );
  });
}

/** a * b, which must fit. The result is no longer than both together. */
export function times(result: Uint8Array, a: Uint8Array, b: Uint8Array): Uint8Array {
  const aSize = wholeWords(a.length);
  const bSize = wholeWords(b.length);
  return withKernel((kernel) => {
    const zero = kernel.allocate(aSize);
    const x = kernel.multiplyIntegers(write(a, aSize), zero, aSize, write(b, bSize), bSize);
    return read(x, result.length, result);
  });
}

/** The steps that reduce any number below 2^bits in magnitude. Each is one pass over the number. */
const stepsFor = (bits: number, m: Divisor): number => Math.max(0, bits + 1 - m.bitLength);

/**
 * u * a + v * b mod m, for |u| + |v| <= 2^30 and any m > 0. The sum is below 2^bits in magnitude, and
 * the time grows with how far that is above m.
 */
export function combination(
  result: Uint8Array,
  a: Uint8Array,
  u: number,
  b: Uint8Array,
  v: number,
  bits: number,
  m: Divisor,
): Uint8Array {
  const steps = stepsFor(bits, m);
  const size = wholeWords(bytesFor(m.bitLength + steps + 1));
  return withKernel((kernel) => {
    const x = write(a, size);
    kernel.combineIntegers(x, u, b === a ? x : write(b, size), v, size);
    kernel.reduceInteger(x, write(m.bytes, size), size, steps, size);
    return read(x, result.length, result);
  });
}

/**
 * a * b / R mod m, for an odd m and R = 2^radixBits, a whole number of 64-bit words that holds both b
 * and m. The time grows with how far the widths let a * b / R exceed m.
 */
export function montgomeryProduct(
  result: Uint8Array,
  a: Bounded,
  b: Bounded,
  m: Divisor,
  radixBits: number,
): Uint8Array {
  const size = wholeWords(bytesFor(Math.max(a.width, radixBits)));
  const low = radixBits / 8;
  // a * b / R < 2^s m for the s of `stepsFor`, and adding m at most doubles that.
  const steps = stepsFor(a.width + b.width - radixBits, m) + 1;
  return withKernel((kernel) => {
    const modulus = write(m.bytes, size);
    const x =
      low + kernel.multiplyIntegers(write(a.bytes, size), modulus, size, write(b.bytes, low), low);
    kernel.reduceInteger(x, modulus, size, steps, size + 8);
    return read(x, result.length, result);
  });
}
