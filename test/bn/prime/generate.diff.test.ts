import * as modp from 'modp';
import { agrees, expectAgreement, firstError, outcome } from '../../support/differential.js';
import { bitsOf, isPrime, isSafePrime, recorder, shapeOf } from '../../support/primes.js';
import { big, bn } from '../../support/values.js';

function generate(api, bits, safe, add, rem, cb) {
  const p = bn(api, 1);
  return {
    ...outcome(api, api.BN_generate_prime_ex(p, bits, safe, bn(api, add), bn(api, rem), cb)),
    p: big(api, p),
  };
}

const drawn = (count, draw) =>
  [...new Set(Array.from({ length: count }, draw))].sort((a, b) => Number(a - b));

test.each([0, 1])('with safe = %i, every size is met with its top two bits, or refused', (safe) => {
  const sizes = [...Array.from({ length: 42 }, (_, i) => i - 1), 63, 64, 65, 127, 129, 256];
  const results = expectAgreement((api) =>
    sizes.map((bits) => {
      const { p, ...rest } = generate(api, bits, safe);
      return rest.result ? (safe ? isSafePrime : isPrime)(p) && p >> BigInt(bits - 2) === 3n : rest;
    }),
  );
  expect(results).not.toContain(false);
});

agrees('every small prime of the form can come up', (api) => [
  drawn(300, () => generate(api, 7, 0).p),
  drawn(300, () => generate(api, 9, 1).p),
]);

agrees('add and rem fix the residue', (api) =>
  [
    [0, 10n, null],
    [0, 10n, 7n],
    [0, 10n, 27n],
    [0, 2n, 1n],
    [0, 1n << 60n, 12345n],
    [0, 7n, 4n],
    [1, 4n, null],
    [1, 24n, 23n],
    [1, 60n, 59n],
    [1, 10n, 3n],
    [1, 7n, 5n],
  ].map(([safe, add, rem]) => {
    const { p, result } = generate(api, 160, safe, add, rem);
    return [result, bitsOf(p), p % add, (safe ? isSafePrime : isPrime)(p)];
  }),
);

test('with add, every prime of the length can come up, and no longer one', () => {
  expect(drawn(400, () => generate(modp, 7, 0, 10n, 3n).p)).toEqual([73n, 83n, 103n, 113n]);
  expect(drawn(400, () => generate(modp, 8, 1, 12n, 11n).p)).toEqual([167n, 179n, 227n]);
});

test('add may be of any length or sign, and rem negative', () => {
  const add = 3n ** 100n;
  const { p } = generate(modp, 256, 1, -add, -1n);
  expect([bitsOf(p), p % add, isSafePrime(p)]).toEqual([256, add - 1n, true]);
});

agrees('the prime is longer when add leaves none that fits', (api) => [
  generate(api, 8, 0, 1000n, 1n),
  generate(api, 4, 1, 24n, 23n),
]);

agrees('the form with a pool makes the same primes, and refuses the same', (api) =>
  [1, 64].map((bits) => {
    const [p, ctx] = [bn(api, 1), api.BN_CTX_new()];
    const result = api.BN_generate_prime_ex2(p, bits, 1, bn(api, 24n), bn(api, 23n), null, ctx);
    return [outcome(api, result), result && isSafePrime(big(api, p)), big(api, p) % 24n];
  }),
);

agrees('an add of zero is refused', (api) =>
  outcome(api, api.BN_generate_prime_ex(api.BN_new(), 64, 0, bn(api, 0), null, null)),
);

test.each([
  [0, 6n, 3n],
  [0, 4n, 2n],
  [0, 35n, 0n],
  [1, 4n, 1n],
  [1, 3n, 1n],
  [1, 10n, 1n],
  [1, 12n, null],
])('a search that could never end is refused: safe %i, add %s, rem %s', (safe, add, rem) => {
  expect(generate(modp, 128, safe, add, rem)).toEqual({
    result: 0,
    error: expect.stringContaining('01800079'),
    p: 1n,
  });
});

test('a size of over 32768 bits is refused', () => {
  for (const bits of [32769, 2 ** 31 - 1])
    expect(generate(modp, bits, 1).error).toMatch('bignum too long');
  expect(generate(modp, 64, 0, 1n << 40000n).error).toMatch('bignum too long');
});

describe('the callback', () => {
  const shape = (api, ...args) => {
    const { cb, events } = recorder(api);
    generate(api, ...args, cb);
    return shapeOf(events);
  };

  agrees('hears the candidates and the rounds', (api) => [
    shape(api, 64, 0, null, null),
    shape(api, 256, 0, 10n, 3n),
    shape(api, 256, 1, null, null),
  ]);

  test('hears the few rounds that a large random candidate needs', () => {
    expect(shape(modp, 1024, 0, null, null).winner).toEqual(
      [0, 1, 2, 3, 4, 5, 6].map((i) => [1, i]),
    );
  });

  agrees('cancels at any event', (api) =>
    [0, 1, 2].map((last) => {
      const { cb, events } = recorder(api, (event) => Number(event !== last));
      const { result, error } = generate(api, 128, 1, null, null, cb);
      return [result, error, events.at(-1)[0]];
    }),
  );

  test('leaves the number as it was when it cancels or throws', () => {
    expect(generate(modp, 128, 0, null, null, recorder(modp, (event) => 1 - event).cb).p).toBe(1n);
    const p = bn(modp, 1);
    const { cb } = recorder(modp, () => JSON.parse('{'));
    expect(() => modp.BN_generate_prime_ex(p, 128, 0, null, null, cb)).toThrow(/JSON/);
    expect([big(modp, p), firstError(modp)]).toEqual([1n, null]);
  });
});

agrees('the old form fills a number or makes one', (api) => {
  const given = api.BN_new();
  const args = new Set();
  const callback = (_event, _n, arg) => void args.add(arg);
  return {
    same: api.BN_generate_prime(given, 96, 1, null, null, callback, 'mine') === given,
    safe: isSafePrime(big(api, given)),
    made: isPrime(big(api, api.BN_generate_prime(null, 96, 0, null, null, null, null))),
    refused: outcome(api, api.BN_generate_prime(null, 1, 0, null, null, null, null)),
    args: [...args],
  };
});
