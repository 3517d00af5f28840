import {
  Modulus,
  doublePowerVarTime,
  fixedBasePower,
  power,
  powerVarTime,
} from '../../src/kernel/index.js';
import { memory } from '../../src/kernel/instance.js';
import { powMod } from '../support/values.js';
import { bit, mostBitsFor, seeded, toBigInt, toBytes } from './numbers.js';
import { PRODUCTS, useProduct } from './products.js';

/** Enough calls for a fixed base to go from having no table to having one. */
const CALLS = 8;

function expectPowers(m, base, exponent, bits) {
  const operands = [Modulus.public(m), toBytes(base), toBytes(exponent)];
  const low = BigInt.asUintN(bits, exponent);
  const results = [
    power(...operands, bits),
    powerVarTime(operands[0], operands[1], toBytes(low)),
    ...Array.from({ length: CALLS }, () => fixedBasePower(...operands, bits)),
  ];
  expect(results.map(toBigInt)).toEqual(Array(CALLS + 2).fill(powMod(base, low, m)));
}

describe.each(PRODUCTS)('on the product %s', (product) => {
  useProduct(product);

  test('is right for exponents of every length up to 420 bits, and a few beyond', () => {
    const random = seeded('lengths');
    const m = random.odd(190);
    for (const bits of [...Array(421).keys(), 670, 671, 1500, 1501, 2047, 8192]) {
      expectPowers(m, bits % 3 ? random.bits(200) : 2n, random.bits(bits + 20), bits);
    }
  });

  test('is right for moduli of every small width', () => {
    const random = seeded('widths');
    for (let width = 16; width <= 336; width += 16) {
      const bits = mostBitsFor(width);
      for (const base of [2n, random.bits(bits)]) {
        expectPowers(random.odd(bits), base, random.bits(64), 64);
      }
    }
  });

  test.each([10000, 17855, 17856])('is right for a modulus of %d bits', (bits) => {
    const random = seeded(bits);
    expectPowers(random.odd(bits), random.bits(bits), 65537n, 17);
  });

  test('is right for the largest modulus', () => {
    const random = seeded('largest');
    expectPowers(random.odd(32768), random.bits(32768), 65537n, 17);
  });

  test('is right for degenerate bases and exponents', () => {
    for (const m of [3n, 9n, bit(127) - 1n]) {
      for (const base of [0n, 1n, 2n, 3n, m - 1n, m, m + 2n, m ** 40n + 2n]) {
        for (const exponent of [0n, 1n, 2n, bit(99), bit(100) - 1n]) {
          expectPowers(m, base, exponent, 100);
        }
      }
    }
  });

  test('takes missing bits of the exponent for zeros', () => {
    expectPowers(1000003n, 5n, 77n, 1000);
    const none = new Uint8Array(0);
    expect(power(Modulus.public(7n), none, none, 8)).toEqual(toBytes(1n));
    expect(powerVarTime(Modulus.public(7n), none, none)).toEqual(toBytes(1n));
  });

  test('takes an exponent of 2^24 bits', () => {
    const exponent = seeded('long').bytes(2 ** 21);
    const p = 1000003n;
    expect(toBigInt(power(Modulus.public(p), toBytes(5n), exponent, 2 ** 24))).toBe(
      powMod(5n, toBigInt(exponent) % (p - 1n), p),
    );
  });

  test('multiplies two powers', () => {
    const random = seeded('double');
    const lengths = [0, 1, 2, 32, 33, 81, 160, 256, 700];
    for (const xBits of lengths) {
      for (const yBits of lengths) {
        const [m, a, b] = [random.odd(300), random.bits(300), random.bits(400)];
        const [x, y] = [random.bits(xBits), random.bits(yBits)];
        const result = doublePowerVarTime(
          Modulus.public(m),
          ...[a, x, b, y].map((n) => toBytes(n)),
        );
        expect(toBigInt(result)).toBe((powMod(a, x, m) * powMod(b, y, m)) % m);
      }
    }
  });

  describe('comb tables', () => {
    test('notice a base changed in place', () => {
      const base = toBytes(5n);
      const raise = () => toBigInt(fixedBasePower(Modulus.public(1009n), base, toBytes(3n), 8));
      for (let i = 0; i < CALLS; i++) expect(raise()).toBe(125n);
      base[0] = 7;
      expect(raise()).toBe(343n);
    });

    test('stay right and bounded when more groups compete than there is room for', () => {
      const random = seeded('crowd');
      const groups = Array.from({ length: 60 }, () => [random.odd(2048), random.bits(2048)]);
      for (const [m, g] of [...groups, ...groups.slice(0, 10)]) {
        expectPowers(m, g, random.bits(80), 80);
      }
      expect(memory().length).toBeLessThan(12 * 2 ** 20);
    });
  });
});
