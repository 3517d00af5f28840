// NIST's CAVP files for DSA keys and signatures, and the DSA cases of RFC 6979.
import { createHash, createPublicKey } from 'node:crypto';
import * as modp from 'modp';
import { dsaOf, numbersOfKeyObject, pairOf, sigOf } from '../support/dsa.js';
import { readRecords, readVector } from '../support/vectors.js';
import { big, unhex } from '../support/values.js';

const digestOf = (hash, message) => createHash(hash).update(message).digest();

/** The cases of a file, each with the parameters that head its section. */
function casesOf(file) {
  let parameters;
  return readRecords(`dsa/${file}`).flatMap((record) => {
    const numbers = Object.fromEntries(
      [...'pqgxyrs']
        .filter((name) => record[name])
        .map((name) => [name, BigInt(`0x${record[name]}`)]),
    );
    if (record.p) parameters = numbers;
    const hash = /SHA-\d+/.exec(record.section)?.[0] ?? 'SHA-1';
    const digest = record.msg && digestOf(hash, unhex(record.msg));
    return record.y ? [{ ...record, ...parameters, ...numbers, digest }] : [];
  });
}

/** Expects `count` cases, and `passes` to hold for each. */
function expectAll(cases, count, passes) {
  expect(cases).toHaveLength(count);
  expect(cases.filter((item) => !passes(item)).map(({ line }) => line)).toEqual([]);
}

test.each([
  ['FIPS_186-2/SigVer.rsp', 15, 8],
  ['FIPS_186-2/SigGen.txt', 15, 0],
  ['FIPS_186-3/SigVer.rsp', 300, 160],
  ['FIPS_186-3/SigGen.rsp', 300, 0],
  ['FIPS_186-3/SigGen.txt', 300, 0],
])('%s: of %d signatures, %d are rejected', (file, count, rejected) => {
  const cases = casesOf(file);
  const isValid = ({ result = 'P' }) => result.startsWith('P');
  expect(cases.filter((item) => !isValid(item))).toHaveLength(rejected);
  expectAll(cases, count, (item) => {
    const { digest } = item;
    return (
      modp.DSA_do_verify(digest, digest.length, sigOf(modp, item), dsaOf(modp, item)) ===
      Number(isValid(item))
    );
  });
});

test.each([
  ['FIPS_186-2/SigGen.txt', 15],
  ['FIPS_186-3/SigGen.txt', 300],
])('%s: the published nonces give its %d signatures', (file, count) => {
  const hedgedNonce = jest.fn();
  jest.resetModules();
  jest.doMock('../../src/dsa/method/nonce.js', () => ({ hedgedNonce }));
  const api = require('modp');
  expectAll(casesOf(file), count, ({ k, digest, r, s, ...key }) => {
    hedgedNonce.mockReturnValueOnce(unhex(k));
    const pair = pairOf(api, api.DSA_do_sign(digest, digest.length, dsaOf(api, key)));
    return pair.r === r && pair.s === s;
  });
});

test.each([
  ['FIPS_186-2/KeyPair.rsp', 10],
  ['FIPS_186-3/KeyPair.rsp', 40],
])('%s: its %d private keys give their public keys', (file, count) => {
  expectAll(casesOf(file), count, ({ p, q, g, x, y }) => {
    const draw = (array) => (
      array.set(unhex(x.toString(16).padStart(2 * array.length, '0'))),
      array
    );
    const generator = jest.spyOn(crypto, 'getRandomValues').mockImplementationOnce(draw);
    const dsa = dsaOf(modp, { p, q, g });
    const result = modp.DSA_generate_key(dsa);
    generator.mockRestore();
    return result === 1 && big(modp, dsa.pub_key) === y;
  });
});

test('RFC 6979: its 20 signatures verify (making them is left out: nonces here are never deterministic)', () => {
  const file = 'dsa/evppkey_dsa_rfc6979.txt';
  const text = readVector(file).toString();
  const cases = readRecords(file).filter((record) => record.digestverify);
  expectAll(cases, 20, ({ digestverify, key, input, output }) => {
    const publicKey = createPublicKey(text.slice(text.indexOf(`PublicKey=${key}`)));
    const dsa = dsaOf(modp, numbersOfKeyObject(publicKey));
    const [digest, der] = [digestOf(digestverify, JSON.parse(input)), unhex(output)];
    return modp.DSA_verify(0, digest, digest.length, der, der.length, dsa) === 1;
  });
});
