import * as modp from 'modp';
import { agrees, outcome } from '../support/differential.js';
import { dsaOf, KEY, numbersOf } from '../support/dsa.js';
import { written } from '../support/encoding.js';
import { powMod, seeded } from '../support/values.js';

/** Seeds number 66, 49, 35 and 677 give a prime q at the lengths at which they are used here. */
const seedOf = (number, length) => seeded(`dsa ${number}`).bytes(length);

/** Generates into `dsa`, for as long as `goesOn(event, n, count)`. */
function generate(api, dsa, bits, seed, goesOn = () => true, length = seed?.length ?? 0) {
  const [cb, counter, h, events] = [api.BN_GENCB_new(), api.ref(-7), api.ref(7), []];
  api.BN_GENCB_set(cb, (event, n) => Number(goesOn(event, n, events.push(`${event}:${n}`))));
  const result = outcome(
    api,
    api.DSA_generate_parameters_ex(dsa, bits, seed, length, counter, h, cb),
  );
  return { ...result, ...numbersOf(api, dsa), counter: counter.value, h: h.value, events };
}

for (const [standard, bits, seed] of [
  ['186-2', 512, seedOf(66, 20)],
  ['186-2', 1000, seedOf(66, 20)],
  ['186-4', 1024, seedOf(49, 21)],
  ['186-4', 1100, seedOf(35, 40)],
  ['186-4', 2048, seedOf(677, 32)],
]) {
  agrees(
    `a seed gives the same ${bits}-bit parameters, events and text by FIPS ${standard}`,
    (api) => {
      const dsa = api.DSA_new();
      const generated = generate(api, dsa, bits, seed);
      expect(generated.result).toBe(1);
      return [
        generated,
        written(api, (bio) => api.DSAparams_print(bio, dsa)),
        written(api, (bio) => api.DHparams_print(bio, api.DSA_dup_DH(dsa))),
        api.DSA_generate_key(dsa),
      ];
    },
  );
}

for (const [name, bits, seed, length] of [
  ['no seed', 520, null, 0],
  ['an empty seed', 512, seedOf(0, 20), 0],
  ['a seed that gives no q, by FIPS 186-2', 512, seedOf(0, 20), 20],
  ['no seed but a long seed_len', 1030, null, 32],
]) {
  agrees(`${name} leads to random parameters`, (api) => {
    const { result, p, q, g, h, events } = generate(
      api,
      api.DSA_new(),
      bits,
      seed,
      undefined,
      length,
    );
    expect([powMod(3n, p - 1n, p), powMod(3n, q - 1n, q), (p - 1n) % q]).toEqual([1n, 1n, 0n]);
    expect(g).toBe(powMod(BigInt(h), (p - 1n) / q, p));
    return [
      result,
      p.toString(2).length,
      q.toString(2).length,
      // One q in 100,000 has no p, and its events then come again.
      [...new Set(events.filter((event) => event > '2'))],
    ];
  });
}

for (const [name, bits, seed, length] of [
  ['511 bits', 511, null],
  ['0 bits', 0, null],
  ['a seed shorter than q', 1024, seedOf(66, 19)],
  ['a 20-byte seed at 2048 bits', 2048, seedOf(66, 20)],
  ['a negative seed_len', 1024, seedOf(66, 20), -1],
  ['a seed that gives no q, by FIPS 186-4', 1024, seedOf(0, 32)],
  ['1023 bits by FIPS 186-4', 1023, seedOf(49, 21)],
  ['a p no longer than q', 160, seedOf(49, 21)],
]) {
  agrees(`${name} is refused`, (api) => {
    const generated = generate(api, api.DSA_new(), bits, seed, undefined, length);
    expect(generated.result).toBe(0);
    return generated;
  });
}

agrees('the callback can cancel at every kind of event', (api) =>
  ['0:0', '1:-1', '1:3', '2:0', '3:0', '0:5', '2:1', '3:1'].map((last) =>
    generate(api, api.DSA_new(), 512, seedOf(66, 20), (event, n) => `${event}:${n}` !== last),
  ),
);

agrees('FIPS 186-2 keeps the p and q that an object has', (api) =>
  generate(api, dsaOf(api, KEY), 512, seedOf(66, 20)),
);

agrees('so does FIPS 186-4, and a second call changes only the counter', (api) => {
  const dsa = api.DSA_new();
  return [
    generate(api, dsaOf(api, KEY), 2048, seedOf(0, 3)),
    generate(api, dsa, 1100, seedOf(35, 40)),
    generate(api, dsa, 2048, null),
    written(api, (bio) => api.DSAparams_print(bio, dsa)),
  ];
});

agrees(
  'DSA_generate_parameters returns a new object, and passes its argument to the callback',
  (api) => {
    const [counter, h, events] = [api.ref(0), api.ref(0), []];
    const dsa = api.DSA_generate_parameters(
      512,
      seedOf(66, 20),
      20,
      counter,
      h,
      (...event) => void events.push(event),
      'arg',
    );
    return [
      numbersOf(api, dsa),
      counter.value,
      h.value,
      events,
      api.DSA_generate_parameters(256, null, 0, null, null, null, null),
    ];
  },
);

test('more than 10,000 bits are refused before any work', () => {
  expect(generate(modp, modp.DSA_new(), 10001, null)).toMatchObject({
    result: 0,
    error: expect.stringContaining('modulus too large'),
    events: [],
  });
});

test('a refused seed is forgotten', () => {
  const dsa = modp.DSA_new();
  expect([seedOf(0, 10), null].map((seed) => generate(modp, dsa, 512, seed).result)).toEqual([
    0, 1,
  ]);
});

test.each([{ q: KEY.p }, { q: 0n }, { p: 1n }, { p: 0n }, { p: -KEY.p }])(
  'p and q that have no generator end the search (%#)',
  (fault) => {
    expect(generate(modp, dsaOf(modp, { ...KEY, ...fault }), 512, null)).toMatchObject({
      result: 0,
      g: KEY.g,
    });
  },
);
