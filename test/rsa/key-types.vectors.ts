// RSA-PSS and multi-prime keys from OpenSSL's tests and pyca's, and OpenSSL's scripts for RSA through EVP_PKEY.
import { readdirSync } from 'node:fs';
import * as modp from 'modp';
import { allErrors, expectAgreement } from '../support/differential.js';
import { bioOf } from '../support/encoding.js';
import { decoded, formsOf } from '../support/key-files.js';
import { contextOf, written } from '../support/pkey.js';
import { hex, unhex } from '../support/values.js';
import { readVector, vectorPath } from '../support/vectors.js';

const FILES = ['openssl', 'pyca'].flatMap((maker) =>
  readdirSync(vectorPath(`rsa-key-types/${maker}`))
    .filter((name) => /\.(pem|der)$/.test(name))
    .map((name) => `rsa-key-types/${maker}/${name}`),
);

const fromPem = (api, text) =>
  api[/PUBLIC KEY/.test(text) ? 'PEM_read_bio_PUBKEY' : 'PEM_read_bio_PrivateKey'](
    bioOf(api, text),
    null,
    null,
    null,
  );

afterEach(() => modp.ERR_clear_error());

test('the key files are all there', () => expect(FILES).toHaveLength(13));

test.each(FILES)('%s is read, checked and written as by OpenSSL', (name) => {
  const file = readVector(name);
  const [forms] = expectAgreement((api) => {
    const pkey = name.endsWith('.der')
      ? decoded(api, 'd2i_PUBKEY', hex(file)).object
      : fromPem(api, file.toString());
    const verdict = api.EVP_PKEY_check(contextOf(api, pkey));
    const { type, der, pem } = formsOf(api, pkey);
    return [{ type, publicKey: der[2] }, name.endsWith('.der') || [der[0], pem], verdict];
  });
  expect(forms.type).toBe(name.includes('pss') ? modp.EVP_PKEY_RSA_PSS : modp.EVP_PKEY_RSA);
});

/** The keys of a script by their names, and its other paragraphs, each field with all its values. */
function scriptOf(name) {
  const keys = {};
  const text = readVector(`rsa-key-types/openssl/${name}`)
    .toString()
    .replace(/^#.*\n/gm, '')
    .replace(
      /^(?:Private|Public)Key *= *(\S+)\s+(-----BEGIN[^]*?-----END.*\n)/gm,
      (_, key, pem) => ((keys[key] = pem), '\n'),
    );
  const cases = text.split(/\n\s*\n/).map((paragraph) => {
    const fields = { Ctrl: [], text: paragraph.trim().slice(0, 150) };
    for (const [, key, value] of paragraph.matchAll(/^(\w+) *= *(.*?) *$/gm)) {
      if (key === 'Ctrl') fields.Ctrl.push(value);
      else fields[key] = value;
    }
    return fields;
  });
  // FIPS refuses more, and MDC-2 is in the legacy provider. A version below 3.5 marks an old answer.
  const applies = ({ Availablein = 'default', FIPSversion = '' }) =>
    Availablein.includes('default') && !FIPSversion.startsWith('<');
  return { keys, cases: cases.filter(applies) };
}

const bytesOf = (value = '') =>
  value.startsWith('"') ? Buffer.from(value.slice(1, -1)) : unhex(value);

/** What a case ends in, in the script's words; or undefined if it gives its output. */
function resultOf(operation, pem, { Ctrl, Input, Output }) {
  const [ctx, input, output] = [
    contextOf(modp, fromPem(modp, pem)),
    bytesOf(Input),
    bytesOf(Output),
  ];
  if (modp[`EVP_PKEY_${operation}_init`](ctx) <= 0) return 'KEYOP_INIT_ERROR';
  if (!Ctrl.every((option) => modp.EVP_PKEY_CTX_ctrl_str(ctx, ...option.split(':')) > 0))
    return 'PKEY_CTRL_ERROR';
  if (operation === 'verify')
    return modp.EVP_PKEY_verify(ctx, output, output.length, input, input.length) > 0
      ? undefined
      : 'VERIFY_ERROR';
  const made = written(
    modp,
    (out, length) => modp[`EVP_PKEY_${operation}`](ctx, out, length, input, input.length),
    1024,
  );
  return typeof made !== 'string'
    ? 'KEYOP_ERROR'
    : made === hex(output)
      ? undefined
      : 'another output';
}

describe.each([
  ['evppkey_rsa.txt', 50],
  ['evppkey_rsa_common.txt', 150],
])('%s', (name, least) => {
  const { keys, cases } = scriptOf(name);

  test('gives the result of each signature, verification and decryption', () => {
    const runs = cases.flatMap((item) =>
      ['Sign', 'Verify', 'Decrypt']
        .filter((operation) => item[operation])
        .map((operation) => [operation, item]),
    );
    const wrong = runs.flatMap(([operation, item]) => {
      const result = resultOf(operation.toLowerCase(), keys[item[operation]], item);
      const errors = allErrors(modp);
      return result === item.Result ? [] : [[item.text, item.Result, result, errors[0]]];
    });
    expect(wrong).toEqual([]);
    expect(runs.length).toBeGreaterThan(least);
  });

  test('pairs its private and public keys', () => {
    const pairs = cases.filter(({ PrivPubKeyPair }) => PrivPubKeyPair);
    const verdicts = pairs.map(({ PrivPubKeyPair }) =>
      modp.EVP_PKEY_eq(...PrivPubKeyPair.split(':').map((key) => fromPem(modp, keys[key]))),
    );
    expect(verdicts).toEqual(pairs.map(({ Result }) => Number(!Result)));
    expect(pairs).not.toEqual([]);
  });
});
