import { generatePrimeSync } from 'node:crypto';
import { Modulus, crtPower } from '../../src/kernel/index.js';
import { powMod } from '../support/values.js';
import { seeded, toBigInt, toBytes } from './numbers.js';
import { PRODUCTS, useProduct } from './products.js';

/** Primes that are 2 modulo 3, so that e = 3 suits them, and d is (2 p - 1) / 3. */
const primeOf = (bits) => generatePrimeSync(bits, { bigint: true, add: 6n, rem: 5n });

function keyOf(p, q) {
  const half = (prime) => {
    const modulus = Modulus.secret(toBytes(prime));
    return {
      prime: modulus,
      exponent: { bytes: toBytes((2n * prime - 1n) / 3n), width: modulus.bits },
    };
  };
  const qInverse = toBytes(powMod(q, p - 2n, p));
  return { n: Modulus.public(p * q), e: toBytes(3n), p: half(p), q: half(q), qInverse };
}

// Equal lengths, lengths that just share the lanes, and lengths that just do not.
const pairs = [
  [5n, 11n],
  ...[
    [512, 512],
    [301, 365],
    [365, 301],
    [300, 365],
    [700, 20],
  ].map((lengths) => lengths.map(primeOf)),
];

describe.each(PRODUCTS)('crtPower on the product %s', (product) => {
  useProduct(product);
  const random = seeded('crt');

  test('undoes the public operation, with and without blinding', () => {
    for (const [p, q] of pairs) {
      const [n, key] = [p * q, keyOf(p, q)];
      // 2 and its inverse, to the hundredth power.
      const blinding = [powMod(2n, 300n, n), powMod((n + 1n) / 2n, 100n, n)].map((x) => toBytes(x));
      for (const y of [0n, 1n, p, q, n - 1n, random.bits(2000) % n]) {
        const x = toBytes(y ** 3n % n);
        expect([crtPower(key, x), crtPower(key, x, blinding)].map(toBigInt)).toEqual([y, y]);
      }
    }
  });

  test('releases nothing if any part of the key is wrong', () => {
    const [p, q] = pairs[1];
    for (const part of [
      (key) => key.p.exponent.bytes,
      (key) => key.q.exponent.bytes,
      (key) => key.qInverse,
    ]) {
      const key = keyOf(p, q);
      part(key)[9] ^= 1;
      expect(crtPower(key, random.bytes(100))).toBeNull();
    }
  });
});
