import { agrees, outcome } from '../support/differential.js';
import { big, seeded } from '../support/values.js';
import { agreesOnRandom, integer, integers, make } from './trials.js';

/** Observes a function that returns its first argument, or a new number if that is null. */
const returning =
  (name) =>
  (api, r, ...args) => {
    const result = api[name](r, ...args);
    return [result === r, big(api, result)];
  };

describe('divisors', () => {
  const related = (random) => {
    const factor = random.pick([1n, 1n, integer(random)]);
    return integers(2)(random).map((x) => x * factor);
  };
  agreesOnRandom('BN_gcd', (random) => [0n, ...related(random)]);
  agreesOnRandom('BN_are_coprime', related, {
    call: (api, a, b) => [api.BN_are_coprime(a, b), api.BN_get_flags(a, api.BN_FLG_CONSTTIME)],
    needs: 'BN_are_coprime by way of an inverse',
  });

  const options = { call: returning('BN_mod_inverse'), fails: ['no inverse'], rounds: 600 };
  // Whether OpenSSL lets the result be the modulus depends on the course of its algorithm.
  agreesOnRandom('BN_mod_inverse', integers(3), {
    ...options,
    defined: ({ same }) => same[2] !== 0,
  });
  agreesOnRandom('BN_mod_inverse', (random) => [null, ...integers(2)(random)], {
    ...options,
    when: 'into a new number',
  });
});

describe('quadratic residues', () => {
  agreesOnRandom('BN_kronecker', integers(2), { rounds: 1000 });

  agrees('finds Kronecker symbols over numbers too long for the kernel', (api) => {
    const random = seeded('kronecker');
    return [100, 100, 100, 100, 32900, 32900, 32900, 32900].map((bits) =>
      api.BN_kronecker(make(api, -random.bits(bits)), make(api, random.bits(32900) | 1n)),
    );
  });

  // Primes that are 3 mod 4, 5 mod 8, and 1 mod 2^3, 2^16, 2^32 and 2^96.
  const primes = [2n ** 127n - 1n, 2n ** 255n - 19n, 1009n, 65537n];
  primes.push(2n ** 64n - 2n ** 32n + 1n, 2n ** 224n - 2n ** 96n + 1n);
  const call = returning('BN_mod_sqrt');
  agreesOnRandom(
    'BN_mod_sqrt',
    (random) => [0n, integer(random), random.pick(primes) * random.pick([1n, 1n, -1n])],
    { call, fails: ['not a square'], defined: ({ same }) => same[2] !== 0 },
  );

  agrees('finds the same root or failure for every small modulus, prime or not', (api) => {
    const observed = [];
    for (let p = -3n; p < 300n; p++) {
      for (const a of [-1n, 0n, 1n, 2n, 3n, 4n, 9n, 25n, p, p + 1n]) {
        observed.push([a, p, outcome(api, call(api, null, make(api, a), make(api, p)))]);
      }
    }
    return observed;
  });

  agrees('gives up on the square of a prime', (api) =>
    outcome(api, api.BN_mod_sqrt(null, make(api, 4n), make(api, primes[0] ** 2n))),
  );

  agrees('finds a root where all of 2 to 21 are squares', (api) => {
    const p = 8n * 3n * 5n * 7n * 11n * 13n * 17n * 19n * 5n + 1n;
    const root = big(api, api.BN_mod_sqrt(null, make(api, 1234n ** 2n), make(api, p)));
    return root === 1234n || root === p - 1234n;
  });
});
