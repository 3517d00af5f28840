import * as modp from 'modp';
import { dhOf, modpPrime, numbersOf } from '../support/dh.js';
import { agrees, allErrors, expectAgreement } from '../support/differential.js';
import {
  firstFrom,
  isPrime,
  isSafePrime,
  isStrongProbablePrime,
  arnault,
} from '../support/primes.js';
import { bn, powMod, seeded } from '../support/values.js';

/** All four checks, each with its flags and all of its errors. */
function checks(api, dh) {
  const flagged = (check) => {
    const codes = api.ref(0x4000);
    return [check(dh, codes), codes.value, allErrors(api)];
  };
  return {
    full: flagged(api.DH_check),
    quick: flagged(api.DH_check_params),
    fullEx: [api.DH_check_ex(dh), allErrors(api)],
    quickEx: [api.DH_check_params_ex(dh), allErrors(api)],
  };
}

const flagsOf = (numbers) => expectAgreement((api) => checks(api, dhOf(api, numbers))).full[1];

const random = seeded('groups');
const large = () => random.bits(520) | (1n << 519n);
const safe = modpPrime(1);
const unsafe = firstFrom(large() | 3n, 4n, (p) => isPrime(p) && !isSafePrime(p));
const q = firstFrom(random.bits(160) | 1n, 2n, isPrime);
const p = firstFrom((large() / q / 2n) * 2n * q + 1n, 2n * q, isPrime);
const g = powMod(2n, (p - 1n) / q, p);

test.each([
  ['a safe prime', { p: safe }, 0],
  ['a safe prime with any generator', { p: safe, g: safe - 2n }, 0],
  ['a safe prime with its q', { p: safe, q: safe >> 1n }, 0],
  ['a generator of order 2q', { p: safe, q: safe >> 1n, g: safe - 2n }, 8],
  ['a prime that is not safe', { p: unsafe }, 2],
  ['the same with a composite q', { p: unsafe, q: unsafe >> 1n, g: 4n }, 16],
  [
    'a composite whose half is prime',
    { p: 2n * firstFrom(unsafe, 2n, (n) => isPrime(n) && !isPrime(2n * n + 1n)) + 1n },
    1,
  ],
  ['a product of two primes', { p: unsafe * safe }, 1],
  ['an even p', { p: safe + 1n }, 1],
  ['an even p with a q', { p: safe + 1n, q, g: 3n }, 41],
  ['a negative p', { p: -safe }, 9],
  ['a small subgroup', { p, q, g }, 0],
  ['a generator outside it', { p, q, g: 2n }, 8],
  ['a multiple of its order', { p, q: 2n * q, g }, 16],
  ['a prime q that does not divide', { p: safe, q }, 40],
  ['a negative q', { p, q: -q, g }, 16],
  ['q = 1', { p, q: 1n, g }, 56],
  ['q = 0', { p, q: 0n, g }, 16],
  ['q = p', { p, q: p, g }, 32],
  ['an enormous q', { p, q: 1n << 100000n, g }, 32],
  ['a small safe prime', { p: 23n }, 128],
  ['p over 10000 bits', { p: 3n ** 6310n }, 257],
  ['p of 32768 bits', { p: (1n << 32768n) - 1n }, 257],
  ['p over 32768 bits', { p: (1n << 32768n) + 1n }, 257],
])('flags %s', (_, numbers, flags) => {
  expect(flagsOf(numbers)).toBe(flags);
});

agrees('wants 1 < g < p - 1', (api) =>
  [-2n, 0n, 1n, p - 1n, p, p + g].flatMap((g) =>
    [
      { p, g },
      { p, q, g },
    ].map((numbers) => checks(api, dhOf(api, numbers))),
  ),
);

agrees('judges every tiny group', (api) => {
  const results = [];
  for (let p = -3n; p < 50n; p++) {
    for (const q of [null, -3n, 0n, 1n, 2n, 3n, p >> 1n, p - 1n]) {
      for (const g of [2n, 3n]) results.push([p, q, g, checks(api, dhOf(api, { p, q, g }))]);
    }
  }
  return results;
});

test('a pseudoprime to base 2 is no prime, as p or as its half', () => {
  const n = arnault([3n, 5n, 7n], 313n, 353n);
  expect(isStrongProbablePrime(n, 2n)).toBe(true);
  expect(flagsOf({ p: n })).toBe(129);
  for (const half of [2047n, 3277n, 4033n, 4681n, 8321n, 15841n, 29341n, 42799n, 49141n, 52633n]) {
    expect(flagsOf({ p: 2n * half + 1n })).toBe(isPrime(2n * half + 1n) ? 130 : 129);
  }
});

agrees('passes the named groups, the largest included', (api) => [
  ...[5, 14, 18].map((group) => checks(api, dhOf(api, { p: modpPrime(group) }))),
  checks(api, api.DH_new_by_nid(modp.NID_ffdhe8192)),
  checks(api, api.DH_get_1024_160()),
  checks(api, dhOf(api, numbersOf(api, api.DH_get_2048_256()))),
]);

agrees('flags an object without parameters', (api) => checks(api, api.DH_new()), {
  needs: 'DH_check accepts an empty object',
});

test('flags a cofactor that is wrong', () => {
  const flags = [(p - 1n) / q, 2n].map(
    (j) => checks(modp, Object.assign(dhOf(modp, { p, q, g }), { j: bn(modp, j) })).full[1],
  );
  expect(flags).toEqual([0, modp.DH_CHECK_INVALID_J_VALUE]);
});

test('notices a number that was changed in place, in a named group or a verified one', () => {
  for (const p of [modpPrime(14), 1019n]) {
    const dh = dhOf(modp, { p });
    expect(checks(modp, dh).full[1] & 3).toBe(0);
    modp.BN_add_word(dh.p, 4);
    expect(checks(modp, dh).full[1] & 1).toBe(1);
  }
});
