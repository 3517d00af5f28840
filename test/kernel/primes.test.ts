import { getDiffieHellman } from 'node:crypto';
import { MAX_SIEVE_BOUND, MAX_SIEVE_COUNT, Modulus } from '../../src/kernel/index.js';
import {
  millerRabin,
  millerRabinOnBoth,
  millerRabinVarTime,
  sieve,
  smallFactor,
} from '../../src/kernel/index.js';
import { isStrongProbablePrime } from '../support/primes.js';
import { bit, seeded, toBigInt, toBytes } from './numbers.js';
import { PRODUCTS, useProduct } from './products.js';

function oddPrimesBelow(bound) {
  const composite = new Uint8Array(bound);
  const primes = [];
  for (let p = 3; p < bound; p += 2) {
    if (composite[p]) continue;
    primes.push(BigInt(p));
    for (let multiple = p * p; multiple < bound; multiple += p) composite[multiple] = 1;
  }
  return primes;
}

const groupPrime = (name) => toBigInt(getDiffieHellman(name).getPrime());

describe.each(
  PRODUCTS.flatMap((product) => [millerRabin, millerRabinVarTime].map((f) => [f.name, product, f])),
)('%s on the product %s', (_, product, round) => {
  useProduct(product);
  const passes = (n, base) => round(Modulus.secret(toBytes(n)), toBytes(base));

  test.each([0n, 1n, 2n, 3n, 1000003n])(
    'follows the definition for small n and base %d',
    (base) => {
      const numbers = Array.from({ length: 2100 }, (_, i) => BigInt(2 * i + 3));
      expect(numbers.filter((n) => passes(n, base))).toEqual(
        numbers.filter((n) => isStrongProbablePrime(n, base)),
      );
    },
  );

  test('follows the definition however often 2 divides n - 1', () => {
    const random = seeded('twos');
    for (let twos = 1; twos <= 70; twos++) {
      for (let primes = 0; primes < 2;) {
        const n = random.odd(20) * bit(twos) + 1n;
        for (const base of [2n, random.bits(90)]) {
          const expected = isStrongProbablePrime(n, base);
          expect([n, base, passes(n, base)]).toEqual([n, base, expected]);
          primes += Number(expected);
        }
      }
    }
  });

  test('is fooled by strong pseudoprimes for exactly their bases', () => {
    const bases = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n];
    const firstWitness = (n) => bases.find((base) => !passes(n, base));
    expect(firstWitness(bit(128) + 1n)).toBe(3n);
    expect(firstWitness(3215031751n)).toBe(11n);
    expect(firstWitness(3317044064679887385961981n)).toBe(43n);
  });

  test.each(['modp2', 'modp14', 'modp15'])('passes the prime of %s and no neighbour', (name) => {
    const p = groupPrime(name);
    for (const base of [2n, p / 3n]) {
      expect([p - 2n, p, p + 2n].map((n) => passes(n, base))).toEqual([false, true, false]);
    }
  });
});

describe.each(PRODUCTS)('millerRabinOnBoth on the product %s', (product) => {
  useProduct(product);

  function expectBoth(...pair) {
    const passed = millerRabinOnBoth(...pair.map((n) => Modulus.secret(toBytes(n))));
    expect([pair, passed]).toEqual([pair, pair.map((n) => isStrongProbablePrime(n, 2n))]);
  }

  test('judges each of two small numbers on its own', () => {
    for (let n = 3n; n < 4200n; n += 2n) expectBoth(n, 4202n - n);
  });

  test('does so whatever their lengths, and however often 2 divides n - 1', () => {
    const random = seeded('pairs');
    const primes = [1, 2, 15, 16, 17, 18, 33, 50, 90].map((twos) => {
      for (;;) {
        const n = random.odd(20) * bit(twos) + 1n;
        if (isStrongProbablePrime(n, 2n)) return n;
      }
    });
    // 561 and 1729 pass Fermat's test, and 2047 and 2^32 + 1 the strong one.
    const numbers = [...primes, 561n, 1729n, 2047n, bit(32) + 1n, groupPrime('modp2')];
    for (const a of numbers) for (const b of numbers) expectBoth(a, b);
  });
});

describe('sieve', () => {
  const survivors = (...args) => [...sieve(...args)].flatMap((mark, k) => (mark ? [] : [k]));

  function expectSieve(start, step, count, bound, safe, from = 3) {
    const primes = oddPrimesBelow(bound).filter((p) => p >= from);
    const expected = Array.from({ length: count }, (_, k) => k).filter((k) => {
      const n = start + BigInt(k) * step;
      return primes.every((p) => n % p > (safe ? 1n : 0n));
    });
    expect(survivors(toBytes(start), toBytes(step), count, bound, safe, from)).toEqual(expected);
    return expected;
  }

  test.each([false, true])('agrees with trial division when safe is %s', (safe) => {
    const random = seeded('sieve');
    for (const bits of [40, 64, 65, 128, 129, 1024]) {
      for (const step of [
        1n,
        2n,
        4n,
        24n,
        60n,
        4094n,
        4096n,
        2n * random.odd(70),
        210n * random.odd(300),
      ]) {
        expectSieve(random.odd(bits), step, 300, 3 + random.below(2000), safe);
      }
    }
  });

  test.each([false, true])('uses the primes of every segment when safe is %s', (safe) => {
    const start = 24n * seeded('segments').bits(200) + 23n;
    expect(expectSieve(start, 24n, 2500, 300_000, safe).length).toBeGreaterThan(20);
  });

  test.each([0, 7, 8, 65521, 65536, 65537, 65538, 131071, 150_000, 250_000])(
    'can start at %d',
    (from) => {
      expectSieve(seeded('from').odd(100), 24n, 60, 200_000, true, from);
      for (const p of [7, 65521, 65537, 131071]) {
        expect(sieve(toBytes(BigInt(p)), toBytes(2n), 1, 200_000, false, from)[0]).toBe(
          Number(p >= from),
        );
      }
    },
  );

  test('inverts the greatest small step modulo the greatest primes', () => {
    const p = MAX_SIEVE_BOUND - 57;
    const start = toBytes(BigInt(p) * groupPrime('modp2') - 4095n * 7n);
    const marks = sieve(start, toBytes(4095n), 10, MAX_SIEVE_BOUND, false, p);
    expect([...marks]).toEqual([0, 0, 0, 0, 0, 0, 0, 1, 0, 0]);
  });

  test('keeps all or nothing for a prime that divides the step', () => {
    const kept = (start, safe) => survivors(toBytes(start), toBytes(6n), 10, 4, safe).length;
    expect([999n, 1003n, 1001n].map((start) => kept(start, false))).toEqual([0, 10, 10]);
    expect([999n, 1003n, 1001n].map((start) => kept(start, true))).toEqual([0, 0, 10]);
  });

  test('keeps a safe prime through a deep sieve', () => {
    const start = toBytes(groupPrime('modp14') - 24n * 777n);
    expect(survivors(start, toBytes(24n), 1000, 2 ** 24, true)).toContain(777);
  });

  test('accepts no candidates, and bounds with no prime below them', () => {
    expectSieve(1001n, 2n, 0, 100, false);
    for (const bound of [0, 1, 2, 3, 4]) expectSieve(1001n, 2n, 9, bound, true);
  });

  test('refuses a count or a bound past its limit', () => {
    const one = toBytes(1n);
    expect(() => sieve(one, one, MAX_SIEVE_COUNT + 1, 10, false)).toThrow(/count must be/);
    expect(() => sieve(one, one, 1, MAX_SIEVE_BOUND + 1, false)).toThrow(/bound must be/);
  });
});

describe('smallFactor', () => {
  test.each([2, 3, 251, 65521, 65537, 131071, 16777213])('finds %d only below the bound', (p) => {
    const n = toBytes(BigInt(p) * groupPrime('modp2'));
    expect([smallFactor(n, p), smallFactor(n, p + 1)]).toEqual([0, p]);
  });

  test('finds the least factor of every small number', () => {
    const primes = [2n, ...oddPrimesBelow(50)];
    for (let n = 0n; n < 3000n; n++) {
      expect(smallFactor(toBytes(n), 50)).toBe(Number(primes.find((p) => n % p === 0n) ?? 0));
    }
  });
});
