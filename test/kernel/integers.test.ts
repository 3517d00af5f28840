// The short calls beside bigint, with every carry and bound driven by all-ones operands.
import * as kernel from '../../src/kernel/index.js';
import { memory, withKernel } from '../../src/kernel/instance.js';
import { bit, mod, seeded, toBigInt, toBytes } from './numbers.js';

const random = seeded('integers');
const WIDTHS = [1, 8, 31, 32, 33, 63, 64, 65, 120, 127, 128, 129, 255, 256, 257, 521, 1024];

const lengthOf = (width) => Math.ceil(width / 8);
/** A result's array is reused, so it starts out dirty. */
const room = (width) => new Uint8Array(lengthOf(width)).fill(0xa5);
const numberOf = (value, width) => ({ value, width, bytes: toBytes(value, lengthOf(width)) });

const numbersOf = (width) =>
  [0n, bit(width) - 1n, random.bits(width)].map((value) => numberOf(value, width));
const NUMBERS = WIDTHS.flatMap(numbersOf);
const PAIRS = NUMBERS.flatMap((a) => NUMBERS.map((b) => [a, b]));

/** The least and the greatest odd modulus of a length, and a random one. */
const moduliOf = (bits) =>
  [bit(bits - 1) + 1n, bit(bits) - 1n, random.odd(bits)].map((value) => ({
    ...numberOf(value, bits),
    bitLength: bits,
  }));

/** One assertion for thousands of cases, which names those that fail. */
const expectAll = (cases, holds) => expect(cases.filter((item) => !holds(item))).toEqual([]);

test.each([1, -1])('absoluteSum with the sign %d', (sign) =>
  expectAll(PAIRS, ([a, b]) => {
    const result = room(Math.max(a.width, b.width) + 1);
    const negative = kernel.absoluteSum(result, a.bytes, b.bytes, sign);
    const sum = a.value + BigInt(sign) * b.value;
    return negative === (sum < 0n ? -1 : 0) && toBigInt(result) === (sum < 0n ? -sum : sum);
  }),
);

test('wrappedDifference', () =>
  expectAll(PAIRS, ([a, b]) => {
    const result = kernel.wrappedDifference(room(128), a.bytes, b.bytes);
    return toBigInt(result) === BigInt.asUintN(128, a.value - b.value);
  }));

test('times', () =>
  expectAll(PAIRS, ([a, b]) => {
    const result = kernel.times(room(a.width + b.width), a.bytes, b.bytes);
    return toBigInt(result) === a.value * b.value;
  }));

test('shifted', () => {
  const counts = [0, 7, 9, 500, ...WIDTHS].flatMap((count) => [count, -count]);
  expectAll(
    NUMBERS.flatMap((a) => [...counts, -(2 ** 40)].map((count) => [a, count])),
    ([a, count]) => {
      const result = kernel.shifted(room(Math.max(0, a.width + count)), a.bytes, count);
      return toBigInt(result) === a.value << BigInt(count);
    },
  );
});

test.each([
  [-8, [1]],
  [-16, []],
])('a shift by %d gives the same again once the memory has grown', (count, expected) => {
  const shift = () => [...kernel.shifted(room(16 + count), Uint8Array.of(1, 2), count)];
  expect(shift()).toEqual(expected);
  withKernel((wasm) => wasm.allocate(memory().length));
  expect(shift()).toEqual(expected);
});

describe.each([2, 31, 62, 63, 64, 65, 127, 128, 521])('modulo %d bits', (bits) => {
  const casesOf = (aWidths, bWidths) =>
    moduliOf(bits).flatMap((m) =>
      aWidths.flatMap(numbersOf).flatMap((a) => bWidths.flatMap(numbersOf).map((b) => [m, a, b])),
    );

  test.each([
    [1, 0, 0],
    [1, 1, 1],
    [1, -1, 1],
    [-1, -1, 1],
    [2 ** 30, 0, 30],
    [-(2 ** 29), -(2 ** 29), 30],
  ])('combination with the factors %d and %d', (u, v, growth) =>
    expectAll(casesOf([1, bits - 1, bits, bits + 33], [1, bits]), ([m, a, b]) => {
      const bound = Math.max(a.width, b.width) + growth;
      const result = kernel.combination(room(bits), a.bytes, u, b.bytes, v, bound, m);
      return toBigInt(result) === mod(BigInt(u) * a.value + BigInt(v) * b.value, m.value);
    }),
  );

  test('montgomeryProduct', () => {
    const radixBits = 64 * Math.ceil(bits / 64);
    const cases = casesOf([1, bits, radixBits, 2 * radixBits], [1, bits, radixBits]);
    expectAll(cases, ([m, a, b]) => {
      const result = toBigInt(kernel.montgomeryProduct(room(bits), a, b, m, radixBits));
      return result < m.value && mod(result * bit(radixBits) - a.value * b.value, m.value) === 0n;
    });
  });
});
