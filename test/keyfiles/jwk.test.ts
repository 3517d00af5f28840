// JWKs, and keys that cross to and from node:crypto and Web Crypto.
import { createPrivateKey, createPublicKey, sign, verify, webcrypto } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as modp from 'modp';
import { errorData } from '../support/encoding.js';
import { contentsOf, pkeyOf } from '../support/pkey.js';
import { keyOf, nodeKeyOf, rsaOf } from '../support/rsa.js';

const { EVP_PKEY_KEYPAIR, EVP_PKEY_PUBLIC_KEY, EVP_PKEY_read_any, EVP_PKEY_to_jwk } = modp;
const { subtle } = webcrypto;
const MESSAGE = Buffer.from('a message');
const ALGORITHM = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' };
const input = (name) => readFileSync(`${__dirname}/../inputs/${name}`);
const jwkOf = (key) => key.export({ format: 'jwk' });

function pkeyFrom(numbers) {
  const pkey = modp.EVP_PKEY_new();
  modp.EVP_PKEY_assign_RSA(pkey, rsaOf(modp, numbers));
  return pkey;
}

function signed(pkey) {
  const [ctx, length] = [modp.EVP_MD_CTX_new(), modp.ref(modp.EVP_PKEY_get_size(pkey))];
  const signature = new Uint8Array(length.value);
  modp.EVP_DigestSignInit(ctx, null, modp.EVP_sha256(), null, pkey);
  expect(modp.EVP_DigestSign(ctx, signature, length, MESSAGE, MESSAGE.length)).toBe(1);
  return signature;
}

function verdict(pkey, signature) {
  const ctx = modp.EVP_MD_CTX_new();
  modp.EVP_DigestVerifyInit(ctx, null, modp.EVP_sha256(), null, pkey);
  return modp.EVP_DigestVerify(ctx, signature, signature.length, MESSAGE, MESSAGE.length);
}

beforeEach(() => modp.ERR_clear_error());

test.each([512, 521, 530, 1024])("a key of %i bits has node:crypto's JWK, in its order", (bits) => {
  const [pkey, key] = [pkeyFrom(keyOf(bits)), nodeKeyOf(keyOf(bits))];
  expect(JSON.stringify(EVP_PKEY_to_jwk(pkey, EVP_PKEY_KEYPAIR))).toBe(JSON.stringify(jwkOf(key)));
  expect(Object.entries(EVP_PKEY_to_jwk(pkey, EVP_PKEY_PUBLIC_KEY))).toEqual(
    Object.entries(jwkOf(createPublicKey(key))),
  );
});

test("zeros for the primes give node:crypto's JWK too, which reads back", () => {
  const jwk = EVP_PKEY_to_jwk(EVP_PKEY_read_any(input('zero-crt.pem')), EVP_PKEY_KEYPAIR);
  expect(jwk).toEqual(jwkOf(createPrivateKey(input('zero-crt.pem'))));
  expect(EVP_PKEY_to_jwk(EVP_PKEY_read_any(jwk), EVP_PKEY_KEYPAIR)).toEqual(jwk);
});

test('further primes go in oth, and come back', () => {
  const pkey = EVP_PKEY_read_any(input('three-primes.pem'));
  const { oth, ...rest } = EVP_PKEY_to_jwk(pkey, EVP_PKEY_KEYPAIR);
  // Node 26 exports oth too, and earlier releases leave it out.
  expect({ ...rest, oth }).toEqual({ oth, ...jwkOf(createPrivateKey(input('three-primes.pem'))) });
  expect(oth.map(Object.keys)).toEqual([['r', 'd', 't']]);
  expect(modp.EVP_PKEY_check(modp.EVP_PKEY_CTX_new(EVP_PKEY_read_any({ ...rest, oth })))).toBe(1);
  expect(Object.keys(EVP_PKEY_to_jwk(pkey, EVP_PKEY_PUBLIC_KEY))).toEqual(['kty', 'n', 'e']);
});

test('a JWK may stop at e, d or q', () => {
  const whole = jwkOf(nodeKeyOf(keyOf(1024)));
  const { kty, n, e, d, p, q } = whole;
  const again = (jwk) => EVP_PKEY_to_jwk(EVP_PKEY_read_any(jwk), EVP_PKEY_KEYPAIR);
  expect(again({ kty, n, e })).toEqual({ kty, n, e });
  expect(again({ kty, n, e, d })).toEqual({ kty, n, e, d });
  expect(again({ kty, n, e, d, p, q })).toEqual(whole);
});

test('padding, the other alphabet and leading zeros change nothing', () => {
  const { n, e } = keyOf(1024);
  const loose = Buffer.from(`00${n.toString(16)}`, 'hex').toString('base64');
  expect(
    contentsOf(modp, EVP_PKEY_read_any({ kty: 'RSA', n: loose, e: 'AAEAAQ==' })),
  ).toMatchObject({ n, e });
});

test('a private number from a JWK has not been a bigint', () => {
  const { d } = EVP_PKEY_read_any(input('jwk.json')).held.key;
  d.flags = 0;
  expect(d.isPublic).toBe(false);
});

test('keys cross with node:crypto', () => {
  const [ours, theirs] = [pkeyFrom(keyOf(1024)), nodeKeyOf(keyOf(530))];
  const exported = (selection) => ({ key: EVP_PKEY_to_jwk(ours, selection), format: 'jwk' });
  expect(verdict(ours, sign('sha256', MESSAGE, createPrivateKey(exported(EVP_PKEY_KEYPAIR))))).toBe(
    1,
  );
  expect(
    verify('sha256', MESSAGE, createPublicKey(exported(EVP_PKEY_PUBLIC_KEY)), signed(ours)),
  ).toBe(true);
  expect(verify('sha256', MESSAGE, theirs, signed(EVP_PKEY_read_any(jwkOf(theirs))))).toBe(true);
  expect(
    verdict(EVP_PKEY_read_any(jwkOf(createPublicKey(theirs))), sign('sha256', MESSAGE, theirs)),
  ).toBe(1);
});

test('keys go to Web Crypto', async () => {
  const pkey = pkeyFrom(keyOf(1024));
  const imported = (selection, use) =>
    subtle.importKey('jwk', EVP_PKEY_to_jwk(pkey, selection), ALGORITHM, false, [use]);
  const signature = await subtle.sign(ALGORITHM, await imported(EVP_PKEY_KEYPAIR, 'sign'), MESSAGE);
  expect(verdict(pkey, new Uint8Array(signature))).toBe(1);
  expect(
    await subtle.verify(
      ALGORITHM,
      await imported(EVP_PKEY_PUBLIC_KEY, 'verify'),
      signed(pkey),
      MESSAGE,
    ),
  ).toBe(true);
});

test('keys come from Web Crypto, in each of its formats', async () => {
  const sizes = { modulusLength: 1024, publicExponent: Uint8Array.of(1, 0, 1) };
  const { privateKey, publicKey } = await subtle.generateKey({ ...ALGORITHM, ...sizes }, true, [
    'sign',
    'verify',
  ]);
  const read = async (format, key) => EVP_PKEY_read_any(await subtle.exportKey(format, key));
  const signature = new Uint8Array(await subtle.sign(ALGORITHM, privateKey, MESSAGE));
  for (const format of ['jwk', 'pkcs8'])
    expect(signed(await read(format, privateKey))).toEqual(signature);
  for (const format of ['jwk', 'spki'])
    expect(verdict(await read(format, publicKey), signature)).toBe(1);
});

test.each(
  [
    [/DH keys have no JWK/, () => pkeyOf(modp, 'DH')],
    [/DSA keys have no JWK/, () => pkeyOf(modp, 'DSA')],
    [/RSA-PSS keys have no JWK/, () => EVP_PKEY_read_any(input('java-pss.der'))],
    [/is empty/, () => modp.EVP_PKEY_new()],
    [/there is no n/, () => pkeyFrom({})],
    [/e is negative/, () => pkeyFrom({ n: 35n, e: -5n })],
    [/select EVP_PKEY_PUBLIC_KEY/, () => pkeyOf(modp, 'RSA'), modp.EVP_PKEY_KEY_PARAMETERS],
  ].map(([words, make, selection = EVP_PKEY_KEYPAIR]) => [words, make, selection]),
)('EVP_PKEY_to_jwk gives null and says %s', (words, make, selection) => {
  expect([EVP_PKEY_to_jwk(make(), selection), errorData()]).toEqual([
    null,
    expect.stringMatching(words),
  ]);
});
