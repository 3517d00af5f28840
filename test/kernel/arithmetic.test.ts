import {
  MAX_MODULUS_BITS,
  Modulus,
  add,
  multiply,
  reduce,
  subtract,
} from '../../src/kernel/index.js';
import { bit, mod, mostBitsFor, seeded, toBigInt, toBytes } from './numbers.js';
import { PRODUCTS, useProduct } from './products.js';

function expectArithmetic(m, a, b) {
  const modulus = Modulus.public(m);
  const [x, y] = [toBytes(a), toBytes(b)];
  const results = [reduce(modulus, x), ...[add, subtract, multiply].map((f) => f(modulus, x, y))];
  expect(results.map(toBigInt)).toEqual([a, a + b, a - b, a * b].map((value) => mod(value, m)));
  expect(results.map(({ length }) => length)).toEqual(Array(4).fill(toBytes(m).length));
}

describe.each(PRODUCTS)('on the product %s', (product) => {
  useProduct(product);

  test('is right for every pair of operands of the smallest moduli', () => {
    for (let m = 3n; m < 18n; m += 2n) {
      for (let a = 0n; a <= m; a++) for (let b = 0n; b <= m; b++) expectArithmetic(m, a, b);
    }
  });

  test('is right for moduli of every length up to 450 bits', () => {
    const random = seeded('short');
    for (let bits = 2; bits <= 450; bits++) {
      expectArithmetic(random.odd(bits), random.bits(bits), random.bits(random.below(4 * bits)));
    }
  });

  test('is right on both sides of every change of width', () => {
    const random = seeded('widths');
    for (let width = 16; width < 2528; width += 16) {
      for (const bits of [mostBitsFor(width), mostBitsFor(width) + 1]) {
        expectArithmetic(random.odd(bits), random.bits(bits), random.bits(bits));
      }
    }
  });

  test.each([13, 14, 193, 194, 1024, 1025, 2048, MAX_MODULUS_BITS])(
    'is right at the ends of the range of %d-bit moduli',
    (bits) => {
      for (const m of [bit(bits) - 1n, bit(bits - 1) + 1n]) {
        for (const a of [0n, 1n, m >> 1n, m - 1n, m, m + 1n, m * m, bit(3 * bits) - 1n]) {
          expectArithmetic(m, a, m - 1n);
        }
      }
    },
  );

  test('multiplies by the greatest factor that is as long as the modulus', () => {
    for (let bits = 2; bits <= 450; bits++) {
      const greatest = bit(8 * Math.ceil(bits / 8)) - 1n;
      expectArithmetic(bit(bits - 1) + 1n, bit(3 * bits) - 1n, greatest);
    }
  });

  test('reduces inputs of every length around a whole number of parts', () => {
    const m = seeded('parts').odd(100);
    for (let length = 1; length <= 110; length++) expectArithmetic(m, bit(8 * length) - 1n, 1n);
  });

  test('reduces an input of 2^24 bits', () => {
    const random = seeded('long');
    const [m, a] = [random.odd(2048), random.bytes(2 ** 21)];
    expect(toBigInt(reduce(Modulus.public(m), a))).toBe(toBigInt(a) % m);
  });

  test('takes an empty array for zero, and ignores leading zeros', () => {
    const m = Modulus.public(Uint8Array.of(0, 0, 1, 1));
    expect(subtract(m, new Uint8Array(0), toBytes(1n, 500))).toEqual(Uint8Array.of(1, 0));
  });

  test('leaves its inputs alone, and returns an array of its own', () => {
    const m = Modulus.public(1000003n);
    const a = Buffer.from([1, 2, 3]);
    const result = reduce(m, a);
    multiply(m, a, a);
    expect([...a]).toEqual([1, 2, 3]);
    expect([...new Uint8Array(result.buffer)]).toEqual([1, 2, 3]);
  });
});
