import { bitLengthOf, gcd, inverseMod, mod, powerMod } from '../../src/bn/integer/bigint.js';
import { inverse } from '../../src/bn/modular/inverse.js';
import { Modulus } from '../../src/kernel/index.js';
import { hex, powMod, seeded, unhex } from '../support/values.js';
import { abs, integer } from './trials.js';

function plainGcd(a, b) {
  while (b) [a, b] = [b, a % b];
  return abs(a);
}

/** Neighbouring Fibonacci numbers, which take Euclid's algorithm longest. */
function fibonacci(n) {
  let pair = [1n, 1n];
  while (n--) pair = [pair[1], pair[0] + pair[1]];
  return pair;
}

const random = seeded('integer');
const pairs = [
  ...Array.from({ length: 1500 }, () => [integer(random), integer(random)]),
  ...Array.from({ length: 10 }, () => [random.bits(4096), random.bits(4096)]),
  ...[70, 71, 72, 73, 74, 75, 3000].map(fibonacci),
];

describe('on bigints', () => {
  test('the length is that of the magnitude in binary', () => {
    for (const [a] of pairs) {
      const bits = a ? abs(a).toString(2).length : 0;
      const guesses = [0, bits - 17, bits - 16, bits, bits + 15, bits + 16];
      expect(guesses.map((guess) => bitLengthOf(a, guess))).toEqual(guesses.map(() => bits));
    }
  });

  test("Lehmer's gcd is Euclid's", () => {
    for (const [a, b] of pairs) expect(gcd(a, b)).toBe(plainGcd(a, b));
  });

  test('an inverse is found exactly where there is one, and is reduced', () => {
    for (const [a, m] of pairs) {
      const found = inverseMod(a, m);
      expect(found !== null).toBe(m !== 0n && plainGcd(a, m) === 1n);
      if (found !== null) expect([(found * a - 1n) % m, mod(found, m)]).toEqual([0n, found]);
    }
  });

  test('powers are right for odd and even moduli', () => {
    for (const [a, b] of pairs.slice(0, 300)) {
      const [exponent, m] = [random.bits(random.below(90)), abs(b) + 1n];
      expect(powerMod(a, exponent, m)).toBe(powMod(((a % m) + m) % m, exponent, m));
    }
  });
});

describe('the constant-time inverse', () => {
  function expectInverse(a, m) {
    const modulus = Modulus.secret(unhex(m.toString(16)));
    const expected = inverseMod(a, m)
      ?.toString(16)
      .padStart(2 * modulus.byteLength, '0');
    const found = inverse(modulus, unhex(a.toString(16)));
    expect(found ? hex(found) : undefined).toBe(expected);
  }

  test('is right for every residue of every odd modulus under 100', () => {
    for (let m = 3n; m < 100n; m += 2n) for (let a = 0n; a <= m; a++) expectInverse(a, m);
  });

  test('is right at every length up to 300 bits, and at the greatest', () => {
    for (const bits of [...Array(299).keys()].map((i) => i + 2).concat(2048, 4096)) {
      const top = 1n << BigInt(bits - 1);
      for (const m of [top | 1n, 2n * top - 1n, top | random.bits(bits) | 1n]) {
        for (const a of [m - 1n, top, random.bits(bits + 20)]) expectInverse(a, m);
      }
    }
    expectInverse(2n ** 32767n, 2n ** 32768n - 1n);
  });
});
