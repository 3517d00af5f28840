// The files that users bring: which are read, and what is said of the rest.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as modp from 'modp';
import { modpCommand } from '../support/command.js';
import { bioOf, derSequence, errorData, pem } from '../support/encoding.js';
import { KEYS } from '../support/key-files.js';
import { contentsOf, pkeyOf, VALUES } from '../support/pkey.js';
import { SECOND_KEYS } from './pairings.js';

const input = (name) => readFileSync(`${__dirname}/../inputs/${name}`);
const read = (reader, content) =>
  modp[`PEM_read_bio_${reader}`](bioOf(modp, content), null, null, 'secret');

beforeEach(() => modp.ERR_clear_error());

test.each([
  ['two-keys-first-mislabelled.pem', 'PrivateKey'],
  ['label-pkcs8-as-rsa-private-key.pem', 'PrivateKey'],
  ['label-encrypted-as-private-key.pem', 'PrivateKey'],
  ['label-spki-as-rsa-public-key.pem', 'PUBKEY'],
  ['x500-rsa-oid.pem', 'PUBKEY'],
  ['scrypt.pem', 'PrivateKey'],
])('%s gives its first key', (name, reader) => {
  const der = modp.ref(null);
  modp.i2d_PUBKEY(read(reader, input(name)), der);
  expect(createHash('sha256').update(der.value).digest('hex')).toMatch(/^da0cfdab2f6232b2/);
});

describe.each([
  ['a wrong label', input('label-pkcs1-as-public-key.pem'), /label is wrong.*RSA PUBLIC KEY/],
  ...['CERTIFICATE', 'MINE'].map((label) => [
    `a key labelled ${label}`,
    pem(label, KEYS.RSA.public),
    /label is wrong.*whose label is PUBLIC KEY\)$/,
  ]),
  ['bare base64', input('bare-base64-spki.txt'), /base64 without armour/],
  ['PEM in base64', input('base64-of-pem.txt'), /base64 without armour/],
  ['escapes', input('service-account-u003d.json'), /escapes/],
  ['a JWK', input('jwk.json'), /a JWK/],
  ['a JWK in UTF-16', Buffer.from(`\ufeff${input('jwk.json')}`, 'utf16le'), /a JWK/],
  ['XML', '<RSAKeyValue><Modulus>AQ==</Modulus></RSAKeyValue>', /\.NET's XML/],
  ['an OpenSSH line', input('ssh-rsa.pub'), /OpenSSH public key/],
  [
    'an OpenSSH block',
    '-----BEGIN OPENSSH PRIVATE KEY-----\nAAAA\n-----END OPENSSH PRIVATE KEY-----\n',
    /OpenSSH private key/,
  ],
  [
    'RFC 4716',
    '---- BEGIN SSH2 PUBLIC KEY ----\nAAAAB3NzaC1yc2E=\n---- END SSH2 PUBLIC KEY ----\n',
    /RFC 4716/,
  ],
  ['PuTTY', 'PuTTY-User-Key-File-3: ssh-rsa\nAAAAB3NzaC1yc2E=\n', /a PuTTY key/],
  ['PKCS#12', input('key.p12'), /PKCS#12 container/],
  ['a blob', Buffer.from('0602000000a4000052534131', 'hex'), /Microsoft key blob/],
  ['a blob in base64', 'BwIAAACkAABSU0EyAAgAAA==\r\n', /Microsoft key blob in base64/],
  ['a certificate', input('certificate.pem'), /CERTIFICATE: take its key out/],
  ['an empty file', '', /empty file/],
  ['text that starts with 0', '0 keys were found\n', /found no PEM$/m],
])('the refusal of %s names the cause', (_, content, words) => {
  test("in the first error's data", () => {
    expect(read('PUBKEY', content)).toBeNull();
    expect(errorData().split('\n')[0]).toMatch(words);
  });

  test("in the command's first line", () => {
    const { status, stderr } = modpCommand(['pkey', '-pubin'], { input: content });
    expect([status, stderr.split('\n')[0]]).toEqual([1, expect.stringMatching(words)]);
  });
});

describe("the advice for .NET's XML works", () => {
  const base64Of = (number) => {
    const digits = number.toString(16);
    return Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex').toString('base64');
  };

  /** The text of each element, under the name that the refusal gives for it. */
  function renamed(root, numbers, call) {
    const elements = Object.entries(numbers).map(([tag, n]) => `<${tag}>${base64Of(n)}</${tag}>`);
    const xml = `<${root}>${elements.join('')}</${root}>`;
    expect(read('PrivateKey', xml)).toBeNull();
    const [advice] = errorData().split('\n');
    expect(advice).toContain(`give ${call}`);
    return [...advice.matchAll(/(\w+) as (\w+)/g)].flatMap(([, tag, name]) => {
      const text = new RegExp(`<${tag}>(.*?)<`).exec(xml)?.[1];
      return text ? [[name, text]] : [];
    });
  }

  test.each([2, 8])('for an RSA key of %i numbers', (count) => {
    const tags = ['Modulus', 'Exponent', 'D', 'P', 'Q', 'DP', 'DQ', 'InverseQ'];
    const values = Object.entries(VALUES.RSA).slice(0, count);
    const numbers = Object.fromEntries(values.map(([, number], i) => [tags[i], number]));
    const members = Object.fromEntries(renamed('RSAKeyValue', numbers, 'EVP_PKEY_read_any'));
    expect(contentsOf(modp, modp.EVP_PKEY_read_any({ kty: 'RSA', ...members }))).toEqual(
      contentsOf(modp, pkeyOf(modp, 'RSA', Object.fromEntries(values))),
    );
  });

  test('for a DSA key', () => {
    const { p: P, q: Q, g: G, pub: Y, priv: X } = VALUES.DSA;
    const values = renamed('DSAKeyValue', { P, Q, G, Y, X }, 'EVP_PKEY_fromdata').map(
      ([name, text]) => [name, BigInt(`0x${Buffer.from(text, 'base64').toString('hex')}`)],
    );
    expect(contentsOf(modp, pkeyOf(modp, 'DSA', Object.fromEntries(values)))).toEqual(
      contentsOf(modp, pkeyOf(modp, 'DSA')),
    );
  });
});

describe('a mislabelled key is never passed over for the next', () => {
  const KEYS_AT_END = pem('RSA PRIVATE KEY', KEYS.RSA.public) + SECOND_KEYS;

  test.each([
    ['20000 certificates', pem('CERTIFICATE', '3000').repeat(20_000)],
    ['10000 blocks of parameters', pem('DH PARAMETERS', derSequence(23n, 5n)).repeat(10_000)],
    ['99 damaged blocks', pem('PUBLIC KEY', '3000').repeat(99)],
  ])('it is read after %s', (_, before) => {
    expect(modp.EVP_PKEY_get_bits(read('PUBKEY', before + KEYS_AT_END))).toBe(1024);
  });

  test.each([
    ['10000 keys of other kinds', pem('DH PARAMETERS', derSequence(23n, 5n)).repeat(10_001)],
    ['100 damaged blocks', pem('PUBLIC KEY', '3000').repeat(100)],
  ])('the read fails at the limit of %s', (limit, before) => {
    expect(read('PUBKEY', before + KEYS_AT_END)).toBeNull();
    expect(errorData()).toContain(`limit of ${limit}`);
    // The command would otherwise go on to the private key.
    const { status, stderr } = modpCommand(['pkey', '-pubin'], { input: before + KEYS_AT_END });
    expect([status, stderr]).toEqual([1, expect.stringContaining(`limit of ${limit}`)]);
  });
});

test('a private key labelled as a public one is named', () => {
  expect(read('PrivateKey', pem('PUBLIC KEY', KEYS.RSA.private))).toBeNull();
  expect(errorData()).toMatch(/label is wrong: it holds a PKCS#8 private key/);
});

test.each([
  ['key.p12', input('key.p12'), /PKCS#12 container/],
  ['a JWK', input('jwk.json'), /a JWK/],
  ['text that starts with 0', Buffer.from('0 keys were found\n'), /text, not DER/],
])('a reader of DER names %s', (_, bytes, words) => {
  expect(modp.d2i_AutoPrivateKey(null, modp.ref(bytes), bytes.length)).toBeNull();
  expect(errorData()).toMatch(words);
  expect(modp.d2i_PUBKEY_bio(bioOf(modp, bytes))).toBeNull();
  expect(errorData()).toMatch(words);
});
