import { checkPrimeSync } from 'node:crypto';
import { ERR_clear_error, ERR_get_error, ERR_peek_error, BN_div, BN_new } from 'modp';
import { isProbablyPrime, modInv, modPow } from 'modp/bigint';
import { powMod, seeded } from '../support/values.js';

const random = seeded('bigint');
const mod = (x, m) => ((x % m) + m) % m;
const gcd = (a, b) => (b ? gcd(b, a % b) : a);
const exactly = (bits) => random.bits(bits) | (1n << BigInt(bits - 1));

// Both sides of every length at which the method changes.
const MODULI = [2, 8, 31, 32, 62, 63, 64, 65, 66, 128, 521, 1000, 1001, 1024]
  .map(exactly)
  .flatMap((m) => [m | 1n, m & ~1n])
  .concat(0xb504f333n, 0xb504f334n);
const basesFor = (m) => [0n, 1n, -1n, 2n, m - 1n, m, m + 1n, random.bits(70) - m, m * m + 5n];

describe('modPow', () => {
  test('is the plain loop, for any base and any modulus', () => {
    const exponents = [
      0n,
      1n,
      2n,
      65537n,
      ...[30, 31, 32, 60, 61, 128, 129].map(exactly),
      2n ** 130n,
    ];
    for (const m of [1n, ...MODULI]) {
      const cases = basesFor(m).flatMap((base) => exponents.map((e) => [base, e]));
      expect(cases.map(([base, e]) => modPow(base, e, m))).toEqual(
        cases.map(([base, e]) => powMod(mod(base, m), e, m) % m),
      );
    }
  });

  test.each([12000, 32769])('is right modulo a number of %d bits', (bits) => {
    const [m, base, e] = [exactly(bits) | 1n, random.bits(bits), exactly(33)];
    expect(modPow(base, e, m) === powMod(base, e, m)).toBe(true);
  });

  test('raises the inverse for a negative exponent, and refuses where there is none', () => {
    for (const m of MODULI) {
      for (const base of basesFor(m)) {
        const e = exactly(random.pick([1, 20, 200]));
        if (gcd(m, mod(base, m)) !== 1n) expect(() => modPow(base, -e, m)).toThrow(RangeError);
        else expect((modPow(base, -e, m) * modPow(base, e, m)) % m).toBe(1n);
      }
    }
    expect([modPow(3n, -1n, 7n), modPow(-3n, -3n, 10n), modPow(0n, -1n, 1n)]).toEqual([5n, 7n, 0n]);
  });
});

test('modInv gives the reduced inverse, or refuses', () => {
  for (const m of [1n, ...MODULI]) {
    for (const a of [...basesFor(m), random.bits(1100), -random.bits(1100)]) {
      if (gcd(m, mod(a, m)) !== 1n) {
        expect(() => modInv(a, m)).toThrow(RangeError);
      } else {
        const inverse = modInv(a, m);
        expect([mod(inverse * a - 1n, m), mod(inverse, m)]).toEqual([0n, inverse]);
      }
    }
  }
});

describe('isProbablyPrime', () => {
  test("agrees with Node's on small numbers, and across each change of method", () => {
    const starts = [0n, 1700n, 3215031700n, 3825123056546413000n, 3317044064679887385961900n];
    const numbers = [...starts, 2n ** 64n, 2n ** 256n].flatMap((start) =>
      Array.from({ length: 400 }, (_, i) => start + BigInt(i)),
    );
    expect(numbers.filter(isProbablyPrime)).toEqual(numbers.filter((n) => checkPrimeSync(n)));
  });

  test('is not fooled by the least strong pseudoprimes to the first primes', () => {
    const liars = [2047n, 1373653n, 25326001n, 3215031751n, 2152302898747n, 3474749660383n];
    liars.push(341550071728321n, 3825123056546413051n, 318665857834031151167461n);
    expect([...liars, 3317044064679887385961981n].filter(isProbablyPrime)).toEqual([]);
  });

  test('knows large primes from their products, and has no negative ones', () => {
    const [p, q] = [2n ** 521n - 1n, 2n ** 607n - 1n];
    const verdicts = [p, q, p * q, p * p, -p, -2n].map(isProbablyPrime);
    expect(verdicts).toEqual([true, true, false, false, false, false]);
  });

  // One real round would take many seconds, so the exponentiation is a stand-in.
  test("gives a number beyond the kernel's reach 128 rounds with random bases", () => {
    const n = 43n ** 6040n;
    const [path, power] = ['../../src/bn/integer/bigint.js', jest.fn(() => n - 1n)];
    jest.resetModules();
    jest.doMock(path, () => ({ ...jest.requireActual(path), powerMod: power }));
    const { isProbablyPrime } = require('modp/bigint');
    const passed = isProbablyPrime(n);
    const bases = new Set(power.mock.calls.map(([base]) => base));
    power.mockReturnValue(0n);
    const verdicts = [passed, isProbablyPrime(n)];
    expect([verdicts, bases.size]).toEqual([[true, false], 128]);
  });
});

test.each([
  [() => modPow(2n, 3n, 0n), RangeError, 'modPow: modulus must be at least 1'],
  [() => modPow(2n, 0n, -5n), RangeError, 'modPow: modulus must be at least 1'],
  [() => modInv(2n, -5n), RangeError, 'modInv: modulus must be at least 1'],
  [() => modInv(2n, 4n), RangeError, 'modInv: a has no inverse'],
  [() => modPow(2n, -1n, 4n), RangeError, 'modPow: base has no inverse'],
  [() => modPow(2, 3n, 5n), TypeError, 'modPow: base must be a bigint, not 2'],
  [() => modPow(2n, '3', 5n), TypeError, 'modPow: exponent must be a bigint, not string'],
  [() => modInv(2n), TypeError, 'modInv: modulus must be a bigint, not undefined'],
  [() => isProbablyPrime(7), TypeError, 'isProbablyPrime: n must be a bigint, not 7'],
])('misuse %# throws, and leaves the error queue as it was', (call, type, message) => {
  ERR_clear_error();
  BN_div(BN_new(), null, BN_new(), BN_new());
  const queued = ERR_peek_error();
  expect(call).toThrow(type);
  expect(call).toThrow(message);
  expect([queued > 0, ERR_get_error(), ERR_get_error()]).toEqual([true, queued, 0]);
});
