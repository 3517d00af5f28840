// EVP_PKEY_read_any: every form of a key gives that key, and all else a cause.
import { createHash, generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as modp from 'modp';
import { modpPrime } from '../support/dh.js';
import { KEY } from '../support/dsa.js';
import { derSequence, errorData, mutate, pem, tlv } from '../support/encoding.js';
import { encryptedByNode, KEYS, OID, pbes2, pkcs8 } from '../support/key-files.js';
import { contentsOf } from '../support/pkey.js';
import { keyOf, nodeKeyOf } from '../support/rsa.js';
import { hex, seeded, unhex } from '../support/values.js';

const K = 'da0cfdab2f6232b2';
const input = (name) => readFileSync(`${__dirname}/../inputs/${name}`);
const base64 = (data, alphabet = 'base64') => Buffer.from(data).toString(alphabet);

function read(content, password = 'secret') {
  const pkey = modp.EVP_PKEY_read_any(content, password);
  expect(errorData()).toBe('');
  return pkey;
}

function derOf(pkey, writer = 'i2d_PUBKEY') {
  const der = modp.ref(null);
  modp[writer](pkey, der);
  return hex(der.value);
}

const nameOf = (pkey) =>
  createHash('sha256')
    .update(unhex(derOf(pkey)))
    .digest('hex')
    .slice(0, 16);
const isPrivate = (pkey) => pkey.held.key.summary().isPrivate;

const JWK = JSON.parse(input('jwk.json'));
const PRIVATE = pem('PRIVATE KEY', KEYS.RSA.private);
const PUBLIC = pem('PUBLIC KEY', KEYS.RSA.public);
const P = modpPrime(1);
const { p, q, g } = KEY;

beforeEach(() => modp.ERR_clear_error());

test.each([
  ...[
    'bare-base64-spki.txt',
    'base64-of-pem.txt',
    'service-account-u003d.json',
    'jwk.json',
    'certificate.pem',
    'label-pkcs1-as-public-key.pem',
    'label-pkcs8-as-rsa-private-key.pem',
    'label-encrypted-as-private-key.pem',
    'label-spki-as-rsa-public-key.pem',
    'x500-rsa-oid.pem',
    'scrypt.pem',
    'zero-crt.pem',
  ].map((name) => [name, K]),
  ['java-pss.der', 'b1ec0ff621abe583'],
  ['java-pss-pub.der', 'b1ec0ff621abe583'],
  ['three-primes.pem', '807608b68f65c66f'],
])('%s gives its key', (name, key) => expect(nameOf(read(input(name)))).toBe(key));

const TEXT_FORMS = {
  'as it is': (text) => text,
  'as bytes': (text) => Buffer.from(text),
  'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'with a byte order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  indented: (text) => text.replace(/^/gm, '  '),
  'on one line': (text) => text.replace(/\n+/g, ' '),
  'in a string of JSON': (text) => JSON.stringify(text),
  'with doubled escapes': (text) =>
    JSON.stringify(
      JSON.stringify(text)
        .replaceAll('=', '\\u003d')
        .replaceAll('+', '\\u002B')
        .replaceAll('/', '\\/'),
    ),
};

describe.each(Object.entries(TEXT_FORMS))('text %s', (_, save) => {
  test.each([
    ['PEM', PRIVATE],
    ['PEM with headers', encryptedByNode('RSA', 'pkcs1', 'aes-128-cbc', 'secret')],
    ['base64', base64(unhex(KEYS.RSA.private)).replace(/.{64}/g, '$&\n')],
    ['base64url', base64(unhex(KEYS.RSA.ownPrivate), 'base64url')],
    ['PEM in base64', base64(PRIVATE)],
    ['a JWK', JSON.stringify(nodeKeyOf(keyOf(1024)).export({ format: 'jwk' }), null, 2)],
  ])('is read if it is %s', (_, text) => {
    expect(derOf(read(save(text)), 'i2d_PrivateKey')).toBe(KEYS.RSA.ownPrivate);
  });
});

test.each(Object.keys(KEYS))('each structure of %s is read as DER and under any label', (name) => {
  const structures = { ...KEYS[name], encryptedPrivate: pbes2(KEYS[name].private, 'secret') };
  for (const [structure, der] of Object.entries(structures)) {
    const labels = [
      'PRIVATE KEY',
      'ENCRYPTED PRIVATE KEY',
      'PUBLIC KEY',
      'DSA PRIVATE KEY',
      'CERTIFICATE',
      'EC PARAMETERS',
      'MINE',
    ];
    const forms = [
      unhex(der),
      new Uint8Array(unhex(der)).buffer,
      unhex(`${der}0a`),
      ...labels.map((label) => pem(label, der)),
    ];
    for (const pkey of forms.map((form) => read(form))) {
      expect([derOf(pkey), isPrivate(pkey)]).toEqual([
        KEYS[name].public,
        /private/i.test(structure),
      ]);
    }
  }
});

test('a certificate is read as DER too, and whatever its signature', () => {
  const der = Buffer.from(String(input('certificate.pem')).replace(/-----.*/g, ''), 'base64');
  der[der.length - 1] ^= 1;
  expect(
    [der, base64(der), pem('TRUSTED CERTIFICATE', `${hex(der)}3000`)].map((form) =>
      nameOf(read(form)),
    ),
  ).toEqual([K, K, K]);
});

test.each([
  ['DH', derSequence(P, 2n), { id: modp.EVP_PKEY_DH, p: P, g: 2n }],
  ['DH with an odd g', derSequence(P, 65537n), { id: modp.EVP_PKEY_DH, g: 65537n }],
  ['DH with a length', derSequence(P, 5n, 200n), { id: modp.EVP_PKEY_DH, priv_len: 200n }],
  ['RSA with a small e', derSequence(keyOf(1024).n, 5n), { id: modp.EVP_PKEY_RSA, e: 5n }],
  ['DSA', derSequence(p, q, g), { id: modp.EVP_PKEY_DSA, q, g }],
  ['DHX', derSequence(p, g, q), { id: modp.EVP_PKEY_DHX, q, g }],
  [
    'DHX with a g that divides p - 1',
    derSequence(P, 2n, P >> 1n),
    { id: modp.EVP_PKEY_DHX, g: 2n },
  ],
  ['DHX with a cofactor', derSequence(p, g, q, p / q), { id: modp.EVP_PKEY_DHX, q, g }],
])('bare integers are told by their arithmetic: %s', (_, der, contents) => {
  for (const form of [unhex(der), pem('PUBLIC KEY', der)]) {
    expect(contentsOf(modp, modp.EVP_PKEY_read_any(form))).toMatchObject(contents);
  }
});

test('a request gives its key, and a list of revocations none', () => {
  const algorithm = derSequence(OID.dsa);
  const signed = (...fields) =>
    unhex(derSequence(derSequence(...fields), algorithm, tlv('03', '00'.repeat(129))));
  expect(derOf(read(signed(0n, '3000', KEYS.DSA.public, 'a000')))).toBe(KEYS.DSA.public);
  expect(modp.EVP_PKEY_read_any(signed(1n, algorithm, '3000'))).toBeNull();
  expect(errorData()).toMatch(/holds no public key/);
});

test('a faulty group is read under its label, so that it can be checked', () => {
  expect(modp.EVP_PKEY_get_id(read(pem('DH PARAMETERS', derSequence(P + 2n, 2n))))).toBe(
    modp.EVP_PKEY_DH,
  );
  expect(modp.EVP_PKEY_get_id(read(pem('DSA PARAMETERS', derSequence(p, q + 2n, g))))).toBe(
    modp.EVP_PKEY_DSA,
  );
});

test.each([
  ['its public key', PUBLIC + PRIVATE],
  ['its certificate', `${input('certificate.pem')}${input('label-pkcs8-as-rsa-private-key.pem')}`],
  [
    'its parameters',
    pem('DSA PARAMETERS', derSequence(p, q, g)) + pem('PRIVATE KEY', KEYS.DSA.private),
  ],
])('a private key is read beside %s', (_, text) => expect(isPrivate(read(text))).toBe(true));

test('a set of one JWK is read', () => {
  const forms = [
    { keys: [JWK] },
    JSON.stringify({ keys: [JWK] }),
    [JWK],
    base64(JSON.stringify(JWK), 'base64url'),
  ];
  expect(forms.map((form) => nameOf(read(form)))).toEqual([K, K, K, K]);
});

const ec = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;
const OTHER = pem('PRIVATE KEY', KEYS.DSA.private);

test.each([
  ['two keys', input('two-keys-first-mislabelled.pem'), /ambiguous.*different keys/],
  ['an indented key before another', PRIVATE.replace(/^/gm, ' ') + `\n${OTHER}`, /ambiguous/],
  [
    'a key labelled as a curve before another',
    pem('EC PARAMETERS', KEYS.RSA.private) + OTHER,
    /ambiguous/,
  ],
  [
    'a curve alone',
    pem('EC PARAMETERS', '06082a8648ce3d030107'),
    /EC PARAMETERS block holds no key/,
  ],
  ['a type with control characters', { kty: 'a\n\x1b' }, /"a\?\?" is not offered/],
  ["a stranger's certificate", PRIVATE + input('certificate.pem'), /ambiguous/],
  ['other parameters', pem('DH PARAMETERS', derSequence(P, 2n)) + OTHER, /ambiguous/],
  ['two JWKs', { keys: [JWK, { ...JWK, e: 'Aw' }] }, /ambiguous/],
  ['a JWK with another key in it', JSON.stringify({ ...JWK, pem: OTHER }), /ambiguous/],
  ['two elements of DER', unhex(KEYS.RSA.public + KEYS.DSA.public), /ambiguous.*more data/],
  ['many blocks', PRIVATE.repeat(5), /ambiguous.*over 4/],
  [
    'a modulus labelled as a group',
    pem('DH PARAMETERS', KEYS.RSA.ownPublic),
    /ambiguous.*RSA PUBLIC KEY/,
  ],
  ['a group labelled as another', pem('DSA PARAMETERS', derSequence(p, g, q)), /ambiguous.*X9\.42/],
  ['integers that fit nothing', unhex(derSequence(p, g, g)), /ambiguous.*3 integers/],
  ['integers that fit two', unhex(derSequence(p, q, q)), /ambiguous.*DSA PARAMETERS or X9/],
  [
    'a damaged key before another',
    PRIVATE.replace('MII', 'M!I') + OTHER,
    /PRIVATE KEY block is damaged/,
  ],
  ['a cut block', PRIVATE.slice(0, 200), /no matching END/],
  ['a block with no head', PRIVATE.slice(40) + OTHER, /no BEGIN/],
  ['cut DER', unhex(KEYS.RSA.private).subarray(0, 99), /cut short/],
  [
    'cut base64',
    base64(unhex(KEYS.RSA.private)).slice(0, 101),
    /base64 without armour, but is damaged/,
  ],
  ['a cut JWK', JSON.stringify(JWK).slice(0, -9), /JWK, but is not one value of JSON/],
  ['an OpenSSH line', input('ssh-rsa.pub'), /OpenSSH public key.*ssh-keygen/],
  ['an OpenSSH block', pem('OPENSSH PRIVATE KEY', '6f70656e'), /OpenSSH private key.*ssh-keygen/],
  ['PKCS#12', input('key.p12'), /PKCS#12 container.*openssl/],
  ['PKCS#12 in base64', base64(input('key.p12')), /PKCS#12 container in base64.*base64 -di/],
  ['a blob in quoted base64', '"BgIAAACkAABSU0ExAAgAAA=="', /Microsoft key blob in base64/],
  ['PBES1', input('java-PBEWithMD5AndDES.pem'), /-provider legacy -provider default/],
  ['XML', '<RSAKeyValue><Modulus>AQ==</Modulus></RSAKeyValue>', /\.NET's XML/],
  [
    'an EC key',
    pem('EC PARAMETERS', '06082a8648ce3d030107') + ec.export({ type: 'sec1', format: 'pem' }),
    /EC is not offered/,
  ],
  ['an EC JWK', ec.export({ format: 'jwk' }), /"EC" is not offered/],
  ['nothing', '', /empty file/],
  ['prose', '0 keys were found', /not PEM, DER/],
  ['a path', './keys/server.pem', /not PEM, DER/],
  ['another object', { n: JWK.n }, /no "kty"/],
  ['an empty set', { keys: [] }, /set of JWKs is empty/],
  ['a JWK without e', { kty: 'RSA', n: JWK.n }, /lacks "e"/],
  ['a JWK with primes but no d', { ...JWK, d: undefined }, /lacks "d"/],
  ['a JWK with some CRT values', { ...JWK, dq: undefined }, /lacks "dq"/],
  ['a JWK with an empty n', { ...JWK, n: '' }, /is empty/],
  ['a JWK with a plain number', { ...JWK, e: 65537 }, /"e" is not a number in base64url/],
  ['a JWK with a bad digit', { ...JWK, d: `${JWK.d}!` }, /"d" is not a number in base64url/],
  ['a JWK with a bad oth', { ...JWK, oth: [null] }, /"oth" is not a list/],
  ['a vast n', { ...JWK, n: 'A'.repeat(8000) }, /over 32768 bits/],
  ['a vast integer', unhex(derSequence(1n << 40000n, 3n)), /over 32768 bits/],
  ['a vast p', unhex(pkcs8(OID.dh, derSequence((1n << 800_000n) + 1n, 2n), 5n)), /the maximum/],
  [
    'too many iterations',
    unhex(pbes2(KEYS.RSA.private, 'secret', { fields: [10_000_001n] })),
    /10 million/,
  ],
  ['a JWK of over 1 MiB', JSON.stringify(JWK).padEnd(2 ** 20 + 1), /limit of 1 MiB/],
  ['over 16 MiB', PRIVATE.padEnd(2 ** 24 + 1), /limit of 16 MiB/],
])('the first error names the cause for %s', (_, content, words) => {
  expect(modp.EVP_PKEY_read_any(content, 'secret')).toBeNull();
  expect(errorData().split('\n')[0]).toMatch(words);
});

test('a password is a string or bytes, and a missing or wrong one is named', () => {
  const file = input('label-encrypted-as-private-key.pem');
  expect(nameOf(read(file, Buffer.from('secret')))).toBe(K);
  expect([modp.EVP_PKEY_read_any(file), errorData()]).toEqual([
    null,
    expect.stringMatching(/password is needed/),
  ]);
  expect([modp.EVP_PKEY_read_any(file, 'wrong'), errorData()]).toEqual([
    null,
    expect.stringMatching(/wrong password/),
  ]);
});

test("the caller's bytes stay as they were, and the key has one reference", () => {
  const bytes = Buffer.from(PUBLIC + PRIVATE);
  const pkey = read(bytes);
  const { d } = pkey.held.key;
  modp.EVP_PKEY_free(pkey);
  expect([String(bytes), d.isFreed]).toEqual([PUBLIC + PRIVATE, true]);
});

test('misuse throws', () => {
  expect(() => modp.EVP_PKEY_read_any(null)).toThrow(/input must be a string, bytes or a JWK/);
  expect(() => modp.EVP_PKEY_read_any(PRIVATE, 1234)).toThrow(/password must be/);
});

describe('seeded mutations never throw, and every refusal has an error', () => {
  const ROUNDS = Number(process.env.MODP_FUZZ_ROUNDS ?? 400);
  const certificate = Buffer.from(
    String(input('certificate.pem')).replace(/-----.*/g, ''),
    'base64',
  );
  const files = [
    'bare-base64-spki.txt',
    'base64-of-pem.txt',
    'service-account-u003d.json',
    'certificate.pem',
  ];
  const lists = [
    KEYS.RSA.ownPublic,
    KEYS.DSA.ownPublic,
    derSequence(P, 5n),
    derSequence(p, g, q),
    derSequence(23n, 11n, 4n),
  ];

  test.each([
    [
      'DER',
      [certificate, ...[...lists, KEYS.RSA.private].map(unhex)],
      [0, 1, 2, 3, 4, 0x30, 0x80, 0x81, 0x82, 0xa0, 0xff],
    ],
    [
      'text',
      [...files.map(input), Buffer.from(PUBLIC + PRIVATE)],
      [...Buffer.from('-\n =:A0\0\\u"')],
    ],
    [
      'a JWK',
      [
        input('jwk.json'),
        Buffer.from(JSON.stringify({ keys: [{ ...JWK, dp: null, dq: null, qi: null }] })),
      ],
      [...Buffer.from('{}[]",:A_\\')],
    ],
  ])('of %s', (name, samples, alphabet) => {
    const random = seeded(name);
    const outcomes = new Set();
    for (let round = 0; round < ROUNDS; round++) {
      const bytes = mutate(random, random.pick(samples), alphabet);
      modp.ERR_clear_error();
      const pkey = modp.EVP_PKEY_read_any(bytes);
      if (!pkey === !modp.ERR_peek_error())
        throw new Error(`the result and the queue disagree on ${hex(bytes)}`);
      if (pkey)
        expect(Math.max(modp.i2d_PUBKEY(pkey), modp.i2d_KeyParams(pkey))).toBeGreaterThan(0);
      outcomes.add(pkey !== null);
    }
    expect(outcomes.size).toBe(2);
  });
});
