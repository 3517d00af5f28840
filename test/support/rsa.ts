// RSA keys for tests, as bigints that are the same in every run, and ways to use them on an `api`.
import { checkPrimeSync, createPrivateKey } from 'node:crypto';
import { allErrors } from './differential.js';
import { big, bn, hex, seeded, unhex } from './values.js';

export const FIELDS = ['n', 'e', 'd', 'p', 'q', 'dmp1', 'dmq1', 'iqmp'];

export function inverse(a, m) {
  let [r, nextR, t, nextT] = [m, a % m, 0n, 1n];
  while (nextR) [r, nextR, t, nextT] = [nextR, r % nextR, nextT, t - (r / nextR) * nextT];
  return r === 1n ? (t + m) % m : null;
}

export function keyFromPrimes(p, q, e) {
  const d = inverse(e, (p - 1n) * (q - 1n));
  return { n: p * q, e, d, p, q, dmp1: d % (p - 1n), dmq1: d % (q - 1n), iqmp: inverse(q, p) };
}

/** The numbers of a key whose n has `bits` bits. */
export function keyOf(bits, { e = 65537n, pBits = bits - (bits >> 1), seed = '' } = {}) {
  const random = seeded(`rsa ${bits} ${seed}`);
  const primeOf = (length) => {
    let p = random.bits(length) | (3n << BigInt(length - 2)) | 1n;
    while (!checkPrimeSync(p) || !inverse(e, p - 1n)) p += 2n;
    return p;
  };
  return keyFromPrimes(primeOf(pBits), primeOf(bits - pBits), e);
}

/** A new RSA with those of the numbers that are given. */
export function rsaOf(api, numbers, rsa = api.RSA_new()) {
  const [n, e, d, p, q, dmp1, dmq1, iqmp] = FIELDS.map((field) => bn(api, numbers[field]));
  api.RSA_set0_key(rsa, n, e, d);
  api.RSA_set0_factors(rsa, p, q);
  api.RSA_set0_crt_params(rsa, dmp1, dmq1, iqmp);
  return rsa;
}

export const numbersOf = (api, rsa) =>
  Object.fromEntries(FIELDS.map((field) => [field, big(api, api[`RSA_get0_${field}`](rsa))]));

export const valueOf = (bytes) => BigInt(`0x0${hex(bytes)}`);

export const blockOf = (value, size) => unhex(value.toString(16).padStart(2 * size, '0'));

export function nodeKeyOf({ n, e, d, p, q, dmp1: dp, dmq1: dq, iqmp: qi }) {
  const fields = Object.entries({ n, e, d, p, q, dp, dq, qi }).map(([name, value]) => [
    name,
    Buffer.from(unhex(value.toString(16))).toString('base64url'),
  ]);
  return createPrivateKey({ format: 'jwk', key: { kty: 'RSA', ...Object.fromEntries(fields) } });
}

/** Runs a raw operation, such as `private_decrypt`. Returns all that it returns, writes and queues. */
export function operate(api, operation, rsa, from, padding, flen = from.length) {
  const to = new Uint8Array(api.RSA_size(rsa) + 1).fill(0xa5);
  const length = api[`RSA_${operation}`](flen, from, to, rsa, padding);
  const bytes = to.slice(0, Math.max(length, 0));
  const isRestIntact = to.subarray(bytes.length).every((byte) => byte === 0xa5);
  return { length, bytes, isRestIntact, errors: allErrors(api) };
}

/** The signature from RSA_sign, or null. */
export function signatureOf(api, rsa, type, digest) {
  const [signature, length] = [new Uint8Array(api.RSA_size(rsa)), api.ref(0)];
  const signed = api.RSA_sign(type, digest, digest.length, signature, length, rsa);
  return signed ? signature.subarray(0, length.value) : null;
}

export const verdictOn = (api, rsa, type, digest, signature) =>
  api.RSA_verify(type, digest, digest.length, signature, signature.length, rsa);

/** Runs `work` with a random generator that gives `bytes`, all of them at once. */
export function drawing(bytes, work) {
  const generator = jest.spyOn(crypto, 'getRandomValues').mockImplementation((target) => {
    expect(target).toHaveLength(bytes.length);
    target.set(bytes);
  });
  try {
    return work();
  } finally {
    generator.mockRestore();
  }
}

/** The numbers of a key with `count` primes. `others` has a prime, an exponent and a coefficient for each after q. */
export function multiPrimeKeyOf(bits, count, first = 0) {
  const primes = Array.from(
    { length: count },
    (_, i) => keyOf(2 * Math.ceil(bits / count), { seed: first + i }).p,
  );
  const [p, q] = primes;
  const product = (factors) => factors.reduce((a, b) => a * b);
  const d = inverse(65537n, product(primes.map((r) => r - 1n)));
  const others = primes
    .slice(2)
    .map((r, i) => [r, d % (r - 1n), inverse(product(primes.slice(0, i + 2)), r)]);
  return { ...keyFromPrimes(p, q, 65537n), n: product(primes), d, others };
}

/** A new RSA with the numbers of such a key. */
export function multiPrimeOf(api, key) {
  const rsa = rsaOf(api, key);
  const columns = [0, 1, 2].map((column) => key.others.map((row) => bn(api, row[column])));
  expect(api.RSA_set0_multi_prime_params(rsa, ...columns, key.others.length)).toBe(1);
  return rsa;
}

/** The numbers of a key, by the names of their params. */
export const paramValuesOf = ({ n, e, d, p, q, dmp1, dmq1, iqmp, others = [] }) => ({
  n,
  e,
  d,
  ...Object.fromEntries(
    [[p, dmp1], [q, dmq1, iqmp], ...others].flatMap(([prime, exponent, coefficient], i) => [
      [`rsa-factor${i + 1}`, prime],
      [`rsa-exponent${i + 1}`, exponent],
      ...(i ? [[`rsa-coefficient${i}`, coefficient]] : []),
    ]),
  ),
});
