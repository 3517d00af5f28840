import * as modp from 'modp';
import { DIGEST, dsaOf, KEY, KEYS, nonceOf, pairOf } from '../support/dsa.js';
import { inverse } from '../support/rsa.js';
import { watch, watchedApi } from '../support/secrets.js';
import { big, seeded } from '../support/values.js';

const nonceFor = (key, digest) =>
  nonceOf(key, digest, pairOf(modp, modp.DSA_do_sign(digest, digest.length, dsaOf(modp, key))));

const replaceGenerator = (source) =>
  jest
    .spyOn(crypto, 'getRandomValues')
    .mockImplementation((array) => (array.set(source(array.length)), array));

afterEach(() => jest.restoreAllMocks());

test('the same digest gets a new nonce each time', () => {
  expect(nonceFor(KEY, DIGEST)).not.toBe(nonceFor(KEY, DIGEST));
});

test('with a generator that is stuck, the nonce still depends on the digest and on the key', () => {
  replaceGenerator((length) => new Uint8Array(length));
  const nonce = nonceFor(KEY, DIGEST);
  expect(nonceFor(KEY, DIGEST)).toBe(nonce);
  expect(nonceFor(KEY, DIGEST.with(19, DIGEST[19] ^ 1))).not.toBe(nonce);
  expect(nonceFor({ ...KEY, x: KEY.x ^ 1n }, DIGEST)).not.toBe(nonce);
});

// Reducing 256 bits modulo the first q would favour its lower part two to one. The second takes three blocks.
test.each([
  ['256', KEYS['2048/256'].q],
  ['521', 2n ** 521n - 1n],
])('nonces are uniform, at the top and at the bottom, below a %s-bit q', (_, q) => {
  replaceGenerator(seeded('uniform').bytes);
  const nonces = Array.from({ length: 640 }, () => nonceFor({ p: 101n, q, g: 2n, x: 5n }, DIGEST));
  for (const binOf of [(k) => (16n * k) / q, (k) => k % 16n]) {
    const counts = Array(16).fill(0);
    for (const k of nonces) counts[binOf(k)]++;
    const chiSquared = counts.reduce((sum, count) => sum + (count - 40) ** 2 / 40, 0);
    expect(chiSquared).toBeLessThan(37.7); // The 99.9th percentile, for 15 degrees of freedom.
  }
});

test("a method's bn_mod_exp gets an exponent of one length, which is wiped afterwards", () => {
  const key = KEYS['2048/256'];
  const dsa = dsaOf(modp, key);
  let exponent, value;
  const bn_mod_exp = (_dsa, r, _g, k) => (([exponent, value] = [k, big(modp, k)]), modp.BN_one(r));
  modp.DSA_set_method(dsa, { ...modp.DSA_OpenSSL(), bn_mod_exp });
  const multiples = new Set();
  for (let i = 0; i < 200; i++) {
    const k = nonceOf(key, DIGEST, pairOf(modp, modp.DSA_do_sign(DIGEST, 20, dsa)));
    expect([value % key.q, value >> 256n, exponent.isFreed]).toEqual([k, 1n, true]);
    multiples.add(value / key.q);
  }
  expect(multiples).toEqual(new Set([1n, 2n]));
});

test('neither the private key, the nonce nor its inverse becomes a bigint, or is left in memory', () => {
  const { result, bigints, isLeft } = watch((api) => {
    const [dsa, kinv] = [dsaOf(api, KEY), api.ref(null)];
    const signature = api.DSA_do_sign(DIGEST, 20, dsa);
    expect(api.DSA_sign_setup(dsa, null, kinv, api.ref(null))).toBe(1);
    api.BN_free(kinv.value);
    return signature;
  });
  expect(bigints.filter((value) => ![KEY.p, KEY.q, KEY.g].includes(value))).toEqual([]);
  const k = nonceOf(KEY, DIGEST, pairOf(watchedApi, result));
  expect([k, inverse(k, KEY.q)].filter(isLeft)).toEqual([]);
});
