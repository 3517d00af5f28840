import { readdirSync } from 'node:fs';
import { allErrors, expectAgreement } from '../support/differential.js';
import { dhOf } from '../support/dh.js';
import { encoded } from '../support/dsa.js';
import { bioOf, written } from '../support/encoding.js';
import { decoded, formsOf } from '../support/key-files.js';
import { contextOf } from '../support/pkey.js';
import { big, hex } from '../support/values.js';
import { readRecords, readVector, vectorPath } from '../support/vectors.js';

const PASSWORDS = [
  [/\/key1\.pem|_private_key\.pem/, '123456'],
  [/\/key2\.pem/, 'a123456'],
  [/testrsa-encrypted/, 'password'],
  [/\/enc-rsa/, 'foobar'],
  [/\/enc2-rsa/, 'baz'],
];

const filesIn = (folder, pattern) =>
  readdirSync(vectorPath(folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

const FILES = [
  ...filesIn('keys', /\.(pem|der)$/),
  ...filesIn('dh', /^dh(key|pub|_key).*\.(pem|der)$/),
];

/** Reads a file with the function that its name calls for. */
function load(api, name, password) {
  const bytes = readVector(name);
  const isPublic = /pub/.test(name);
  if (name.endsWith('.pem')) {
    const kind = /param/.test(name) ? 'Parameters' : isPublic ? 'PUBKEY' : 'PrivateKey';
    return api[`PEM_read_bio_${kind}`](bioOf(api, bytes), null, null, password ?? '');
  }
  if (password) return api.d2i_PKCS8PrivateKey_bio(bioOf(api, bytes), null, null, password);
  const decode = (fn, ...before) => decoded(api, fn, hex(bytes), ...before).object;
  return isPublic
    ? (decode('d2i_PUBKEY') ?? decode('d2i_PublicKey', api.EVP_PKEY_RSA, null))
    : decode('d2i_AutoPrivateKey');
}

test('the files are all there', () => expect(FILES).toHaveLength(44));

describe.each(FILES)('%s', (name) => {
  const password = PASSWORDS.find(([pattern]) => pattern.test(name))?.[1];

  test('is read and written again as libcrypto does', () => {
    const forms = expectAgreement((api) => [
      formsOf(api, load(api, name, password)),
      allErrors(api).length > 0,
    ]);
    // A modulus of 256 bits is too small for either library.
    expect(forms[0] === null).toBe(name.endsWith('dh_key_256.pem'));
  });

  if (!password) return;
  test('is refused with a wrong password', () => {
    const refusal = expectAgreement((api) => [load(api, name, 'not this'), allErrors(api)[0]]);
    expect(refusal).toEqual([null, expect.stringContaining('bad decrypt')]);
  });
});

test.each(['dhkey', 'dhkey_rfc5114_2'])('%s has the published numbers', (name) => {
  const [{ p, g, x, y }] = readRecords(`dh/${name}.txt`);
  const numbers = expectAgreement((api) => {
    const dh = api.EVP_PKEY_get1_DH(load(api, `dh/${name}.pem`));
    return ['p', 'g', 'priv_key', 'pub_key'].map((field) => big(api, api[`DH_get0_${field}`](dh)));
  });
  expect(numbers).toEqual([p, g, x, y].map((digits) => BigInt(`0x${digits}`)));
});

/** The secret in hex, or the step that failed. */
function derive(api, key, peer, settings) {
  const ctx = contextOf(api, key, 'derive', settings);
  if (api.EVP_PKEY_derive_set_peer(ctx, peer) !== 1)
    return (allErrors(api), 'DERIVE_SET_PEER_ERROR');
  const [secret, length] = [new Uint8Array(1024), api.ref(1024)];
  return api.EVP_PKEY_derive(ctx, secret, length) === 1
    ? hex(secret.subarray(0, length.value))
    : 'DERIVE_ERROR';
}

test.each(readRecords('dh/bad_exchange.txt'))(
  'keys of different groups do not derive: $count',
  (record) => {
    const outcome = expectAgreement((api) => {
      const [ours, theirs] = [1, 2].map((side) => {
        const [p, priv, pub] = ['p', 'x', 'y'].map((field) => BigInt(record[field + side]));
        const pkey = api.EVP_PKEY_new();
        api.EVP_PKEY_assign_DH(pkey, dhOf(api, { p, g: BigInt(record.g), priv, pub }));
        const { text } = written(api, (bio) => api.PEM_write_bio_PrivateKey(bio, pkey));
        return api.PEM_read_bio_PrivateKey(bioOf(api, text));
      });
      return [derive(api, ours, theirs), derive(api, theirs, ours)];
    });
    expect(outcome).toEqual(['DERIVE_SET_PEER_ERROR', 'DERIVE_SET_PEER_ERROR']);
  },
);

const settingsOf = ({ ctrl, kdftype, kdfoutlen, kdfdigest, cekalg }) => ({
  pad: Number(ctrl === 'dh_pad:1'),
  ...(kdftype && {
    'kdf-type': kdftype,
    'kdf-outlen': Number(kdfoutlen),
    'kdf-digest': kdfdigest,
    cekalg,
  }),
});

describe.each([
  ['evppkey_dh.txt', 5, 0],
  ['evppkey_ffdhe.txt', 13, 10],
])('%s', (name, derivationCount, pairCount) => {
  const text = readVector(`dh/openssl/${name}`).toString();
  const records = readRecords(`dh/openssl/${name}`);

  /** The block that follows `PrivateKey=label` or `PublicKey=label`. */
  function keyCalled(api, label) {
    const heading = new RegExp(`^(Private|Public)Key *= *${label}$`, 'm').exec(text);
    const bio = bioOf(api, text.slice(heading.index));
    return heading[1] === 'Private'
      ? api.PEM_read_bio_PrivateKey(bio)
      : api.PEM_read_bio_PUBKEY(bio);
  }

  const derivations = records.filter((record) => record.derive);
  const pairs = [...text.matchAll(/^PrivPubKeyPair=(.*):(.*)$/gm)];

  test('has the expected cases', () =>
    expect([derivations.length, pairs.length]).toEqual([derivationCount, pairCount]));

  test.each(derivations)('line $line derives what is published', (record) => {
    const secret = expectAgreement((api) => {
      const [key, peer] = [record.derive, record.peerkey ?? record.peerkeyvalidate].map((label) =>
        keyCalled(api, label),
      );
      return derive(api, key, peer, settingsOf(record));
    });
    expect(secret).toBe(record.result ?? record.sharedsecret.toLowerCase());
  });

  for (const [, ...labels] of pairs) {
    test(`${labels[0]} yields the published public key`, () => {
      const [worked, published] = expectAgreement((api) =>
        labels.map((label) => encoded(api, 'i2d_PUBKEY', keyCalled(api, label))),
      );
      expect(worked).toBe(published);
    });
  }
});
