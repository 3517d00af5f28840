// What modp's key readers and writers do where OpenSSL prompts, crashes, takes long or gives up.
import { generateKeyPairSync } from 'node:crypto';
import * as modp from 'modp';
import { modpPrime } from '../support/dh.js';
import { KEY } from '../support/dsa.js';
import { bioOf, derSequence, errorData, mutate, pem, tlv, written } from '../support/encoding.js';
import {
  answering,
  byScrypt,
  decoded,
  encryptedByNode,
  KEYS,
  OID,
  pbes2,
  pkcs8,
  readBack,
} from '../support/key-files.js';
import { hex, seeded, unhex } from '../support/values.js';

const PLAIN = KEYS.RSA.private;
const encrypted = (der) => pem('ENCRYPTED PRIVATE KEY', der);
const ENCRYPTED = encrypted(pbes2(PLAIN, 'word'));
const TRADITIONAL = encryptedByNode('RSA', 'pkcs1', 'des-ede3-cbc', 'word');
const rsaKey = () => decoded(modp, 'd2i_AutoPrivateKey', PLAIN).object;

beforeEach(() => modp.ERR_clear_error());

describe('files as people save them', () => {
  test.each([
    ['CRLF and a byte order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['prose around it', (text) => `Bag Attributes\n  name: key\n${text}The end`],
    ['an indent', (text) => text.replace(/^/gm, '    ')],
    ['one line', (text) => text.replace(/\n+/g, ' ')],
    ['JSON', (text) => JSON.stringify({ private_key: text })],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'an indent, before a public key',
      (text) => text.replace(/^/gm, '  ') + `\n${pem('RSA PUBLIC KEY', KEYS.RSA.ownPublic)}`,
    ],
    ['no last line feed', (text) => text.trim()],
  ])('are read with %s', (_, save) => {
    for (const text of [pem('PRIVATE KEY', PLAIN), ENCRYPTED, TRADITIONAL]) {
      expect(readBack(save(text), 'word')).toBe(PLAIN);
    }
  });
});

describe('an error says what is wrong', () => {
  const withFields = (...fields) => encrypted(pbes2(PLAIN, 'word', { fields }));
  const withScrypt = (...fields) => encrypted(pbes2(PLAIN, 'word', { kdf: OID.scrypt, fields }));
  const pkcs12 = (scheme, count, data = 'ab'.repeat(8)) =>
    encrypted(
      derSequence(derSequence(OID.pkcs12(scheme), derSequence('040101', count)), tlv('04', data)),
    );
  const other = (type, options, form = 'pkcs8') =>
    generateKeyPairSync(type, options).privateKey.export({ type: form, format: 'pem' });
  const { p, q, g } = KEY;
  const HUGE = 2n ** 800_000n + 1n;
  const plain = (...args) => pem('PRIVATE KEY', pkcs8(...args));

  test.each([
    ['too many iterations', withFields(10_000_001n), /10000001 iterations.*10 million/],
    ['a vast count', withFields(2n ** 200n), /over 2\^47 iterations/],
    ['no iterations', withFields(0n), /no iterations/],
    ['a negative count', withFields('0201ff'), /no iterations/],
    ['too many iterations of PKCS#12', pkcs12(3, 2n ** 31n), /2147483648 iterations/],
    ['RC2', pkcs12(6, 1n), /PKCS#12 with RC2 or RC4.* is not offered/],
    ['scrypt with too much memory', withScrypt(2n ** 15n, 8n, 1n), /limit of 32 MiB/],
    ['scrypt with too much work', withScrypt(2n ** 14n, 8n, 33n), /more work than the limit/],
    ['scrypt with a vast p', withScrypt(2n, 1n, 2n ** 30n), /limit of 32 MiB/],
    ['scrypt with an N that is no power of 2', withScrypt(1000n, 8n, 1n), /is not defined/],
    ['scrypt with a negative r', withScrypt(16n, '0201ff', 1n), /is not defined/],
    [
      'a traditional EC key before another',
      other('ec', { namedCurve: 'P-256' }, 'sec1') + pem('PRIVATE KEY', PLAIN),
      /EC is not offered/,
    ],
    [
      'an unknown function',
      withFields(3n, derSequence('06022a03')),
      /PBKDF2 function 1.2.3 is not/,
    ],
    [
      'Camellia',
      encryptedByNode('RSA', 'pkcs1', 'camellia-128-cbc', 'word'),
      /CAMELLIA-128-CBC is not/,
    ],
    ['half a block', pkcs12(3, 1n, 'abcd'), /cut short/],
    ['a huge ciphertext', pkcs12(3, 1n, 'ab'.repeat(70_000)), /limit is 64 KiB/],
    ['a key of Ed25519', other('ed25519') + pem('PRIVATE KEY', PLAIN), /ED25519 is not offered/],
    ['a key of EC', other('ec', { namedCurve: 'P-256' }), /EC is not offered/],
    ['a public key', pem('PUBLIC KEY', KEYS.DH.public), /found PUBLIC KEY/],
    ['DER', unhex(PLAIN), /what may be DER/],
    ['a huge DH p', plain(OID.dh, derSequence(HUGE, 2n), 5n), /800001 bits, the maximum/],
    ['a huge DSA p', plain(OID.dsa, derSequence(HUGE, q, g), 5n), /800001 bits, the maximum/],
    ['a huge DH x', plain(OID.dh, derSequence(modpPrime(18), 2n), HUGE), /over 10000 bits/],
    ['a huge DSA x', plain(OID.dsa, derSequence(p, q, g), HUGE), /over 10000 bits/],
    ['a negative x', plain(OID.dh, derSequence(p, g), '0201ff'), /private key is negative/],
    [
      'endless damage',
      pem('PRIVATE KEY', '3000').repeat(100) + pem('PRIVATE KEY', PLAIN),
      /expected an INTEGER/,
    ],
  ])('for %s, before any password is asked for', (_, text, words) => {
    const { callback, calls } = answering('word');
    expect(modp.PEM_read_bio_PrivateKey(bioOf(modp, text), null, callback)).toBeNull();
    expect([errorData(), calls.size]).toEqual([expect.stringMatching(words), 0]);
  });

  test('for every wrong password, even one that happens to give sound padding', () => {
    for (let i = 0; i < 1000; i++) {
      expect(readBack(ENCRYPTED + pem('PRIVATE KEY', PLAIN), `wrong ${i}`)).toBeNull();
      expect(modp.ERR_GET_REASON(modp.ERR_peek_last_error())).toBe(modp.PEM_R_BAD_DECRYPT);
    }
    expect(errorData()).toMatch(/wrong password/);
  });

  test('for a missing password, when reading and when writing', () => {
    expect([readBack(ENCRYPTED), errorData()]).toEqual([
      null,
      expect.stringMatching(/password is needed/),
    ]);
    const write = (bio) => modp.PEM_write_bio_PrivateKey(bio, rsaKey(), modp.EVP_aes_128_cbc());
    expect(written(modp, write)).toEqual({ result: 0, text: '' });
    expect(errorData()).toMatch(/password is needed/);
  });

  test('and earlier errors stay in front', () => {
    modp.BIO_new_mem_buf(null, 0);
    const earlier = modp.ERR_peek_error();
    modp.PEM_read_bio_PUBKEY(bioOf(modp, 'prose'));
    expect(modp.ERR_peek_error()).toBe(earlier);
    expect(modp.ERR_GET_REASON(modp.ERR_peek_last_error())).toBe(modp.PEM_R_NO_START_LINE);
  });
});

describe('passwords', () => {
  test("as bytes end at a NUL or at the array's end, and are left as they were", () => {
    for (const text of ['word', 'word\0more']) {
      const bytes = Buffer.from(text);
      expect([readBack(ENCRYPTED, bytes), String(bytes)]).toEqual([PLAIN, text]);
    }
  });

  test('a callback is asked once, gets u, and has its buffer wiped', () => {
    const [u, buffers] = [{ password: 'word' }, []];
    const callback = (buf, size, rwflag, data) => (
      buffers.push(buf),
      answering(data.password).callback(buf)
    );
    expect(modp.PEM_read_bio_PrivateKey(bioOf(modp, ENCRYPTED), null, callback, u)).not.toBeNull();
    expect(buffers).toEqual([new Uint8Array(1024)]);
  });

  test("a callback's exception passes through", () => {
    const callback = () => {
      throw new Error('cancelled');
    };
    expect(() => modp.PEM_read_bio_PrivateKey(bioOf(modp, TRADITIONAL), null, callback)).toThrow(
      'cancelled',
    );
    expect(readBack(TRADITIONAL, 'word')).toBe(PLAIN);
  });

  test.each([
    [/cb must be a function/, () => modp.PEM_read_bio_PrivateKey(bioOf(modp, ''), null, 'word')],
    [/u must be a Uint8Array or a string/, () => readBack(ENCRYPTED, 1234)],
    [
      /cb's result must be an integer/,
      () => modp.PEM_read_bio_PrivateKey(bioOf(modp, ENCRYPTED), null, () => 'word'),
    ],
    [
      /enc must be of type EVP_CIPHER/,
      (bio) => modp.PEM_write_bio_PrivateKey(bio, rsaKey(), 'aes128'),
    ],
    [
      /kstr must hold 9 bytes/,
      (bio) => modp.PEM_write_bio_PrivateKey(bio, rsaKey(), modp.EVP_aes_128_cbc(), 'word', 9),
    ],
    [
      /klen must be an integer/,
      (bio) => modp.PEM_write_bio_PrivateKey(bio, rsaKey(), modp.EVP_aes_128_cbc(), 'word'),
    ],
    [/x must be of type RSA/, (bio) => modp.PEM_write_bio_RSAPrivateKey(bio, rsaKey())],
  ])('misuse throws %s', (words, call) => expect(() => written(modp, call)).toThrow(words));
});

test('a private number that was read has not been a bigint, and is wiped with its key', () => {
  for (const name of ['DH', 'DSA', 'RSA']) {
    const pkey = modp.PEM_read_bio_PrivateKey(bioOf(modp, pem('PRIVATE KEY', KEYS[name].private)));
    const number = pkey.held.key.priv_key ?? pkey.held.key.d;
    number.flags = 0;
    const { bytes, isPublic } = number;
    modp.EVP_PKEY_free(pkey);
    expect([isPublic, bytes.some(Boolean)]).toEqual([false, false]);
  }
});

describe('seeded mutations never throw, and every refusal has an error', () => {
  const ROUNDS = Number(process.env.MODP_FUZZ_ROUNDS ?? 400);
  const DER_BYTES = [0, 1, 2, 3, 4, 5, 6, 0x24, 0x30, 0x7f, 0x80, 0x81, 0x82, 0xa0, 0xff];
  const PEM_BYTES = [...Buffer.from('-\n\r =:,A0\0\\')];
  const fromDer = (name) => (bytes) => modp[name](null, modp.ref(bytes), bytes.length);
  const fromBio = (name) => (bytes) => modp[name](bioOf(modp, bytes), null, null, 'word');
  const SCRYPT = byScrypt(pkcs8(OID.dsa, derSequence(23n, 11n, 4n), 5n), 'word');
  function decoding(bytes) {
    const pkey = modp.ref(null);
    using ctx = modp.OSSL_DECODER_CTX_new_for_pkey(pkey, null, null, null, 0);
    modp.OSSL_DECODER_CTX_set_passphrase(ctx, 'word', 4);
    modp.OSSL_DECODER_from_data(ctx, modp.ref(bytes), modp.ref(bytes.length));
    return pkey.value;
  }
  const all = (...forms) =>
    Object.values(KEYS).flatMap((key) => forms.map((form) => key[form]).filter(Boolean));

  test.each([
    [
      'private DER',
      fromDer('d2i_AutoPrivateKey'),
      all('private', 'ownPrivate').map(unhex),
      DER_BYTES,
    ],
    [
      'any DER',
      decoding,
      [...all('private', 'public', 'ownPrivate', 'ownPublic'), SCRYPT].map(unhex),
      DER_BYTES,
    ],
    [
      'mislabelled PEM',
      decoding,
      ['RSA PRIVATE KEY', 'RSA PUBLIC KEY'].flatMap((label) =>
        Object.values(KEYS.RSA).map((der) => Buffer.from(pem(label, der))),
      ),
      PEM_BYTES,
    ],
    ['scrypt', fromBio('d2i_PKCS8PrivateKey_bio'), [unhex(SCRYPT)], DER_BYTES],
    ['public DER', fromDer('d2i_PUBKEY'), all('public').map(unhex), DER_BYTES],
    [
      'encrypted DER',
      fromBio('d2i_PKCS8PrivateKey_bio'),
      ['aes-256-cbc', 'des-ede3-cbc'].map((cipher) =>
        unhex(pbes2(pkcs8(OID.dsa, derSequence(23n, 11n, 4n), 5n), 'word', { cipher })),
      ),
      DER_BYTES,
    ],
    [
      'private PEM',
      fromBio('PEM_read_bio_PrivateKey'),
      [ENCRYPTED, TRADITIONAL, pem('PRIVATE KEY', KEYS.DH.private)].map((text) =>
        Buffer.from(text),
      ),
      PEM_BYTES,
    ],
    [
      'public PEM',
      fromBio('PEM_read_bio_PUBKEY'),
      all('public').map((der) => Buffer.from(pem('PUBLIC KEY', der))),
      PEM_BYTES,
    ],
  ])('of %s', (name, read, samples, alphabet) => {
    const random = seeded(name);
    const outcomes = new Set();
    for (let round = 0; round < ROUNDS; round++) {
      const input = mutate(random, random.pick(samples), alphabet);
      modp.ERR_clear_error();
      const pkey = read(input);
      if (!pkey === !modp.ERR_peek_error())
        throw new Error(`the result and the queue disagree on ${hex(input)}`);
      if (pkey)
        expect(Math.max(modp.i2d_PUBKEY(pkey), modp.i2d_KeyParams(pkey))).toBeGreaterThan(0);
      outcomes.add(pkey !== null);
    }
    expect(outcomes.size).toBe(2);
  });
});

test.each(['md5', 'ripemd160', 'sha3-224', 'sha3-256', 'sha3-384', 'sha3-512'])(
  'PBKDF2 with %s is read',
  (prf) => {
    expect(readBack(encrypted(pbes2(PLAIN, 'word', { prf })), 'word')).toBe(PLAIN);
  },
);

test.each([[[2, 1, 1]], [[1024, 3, 2]]])('scrypt with %j is read', (costs) => {
  expect(readBack(encrypted(byScrypt(PLAIN, 'word', costs)), 'word')).toBe(PLAIN);
});

test('a curve is not passed over for the next parameters', () => {
  const text =
    pem('EC PARAMETERS', '06082a8648ce3d030107') + pem('DH PARAMETERS', derSequence(23n, 5n));
  expect([modp.PEM_read_bio_Parameters(bioOf(modp, text)), errorData()]).toEqual([
    null,
    expect.stringMatching(/EC is not offered/),
  ]);
});
