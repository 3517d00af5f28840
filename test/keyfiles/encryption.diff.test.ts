import { createPrivateKey } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as modp from 'modp';
import { agrees, expectAgreement, firstError } from '../support/differential.js';
import { encoded } from '../support/dsa.js';
import { bioOf, derSequence, pem, written } from '../support/encoding.js';
import { answering, decoded, encryptedByNode, KEYS, OID, pbes2 } from '../support/key-files.js';
import { libcrypto } from '../support/libcrypto.js';
import { scratchFolder } from '../support/programs.js';
import { hex, unhex } from '../support/values.js';

const folder = scratchFolder();
const CIPHERS = ['aes-128-cbc', 'aes-192-cbc', 'aes-256-cbc', 'des-ede3-cbc'];
const encrypted = (...args) => pem('ENCRYPTED PRIVATE KEY', pbes2(KEYS.RSA.private, ...args));

function read(api, text, cb, u) {
  const pkey = api.PEM_read_bio_PrivateKey(bioOf(api, text), null, cb, u);
  return pkey ? encoded(api, 'i2d_PrivateKey', pkey) : firstError(api);
}

const expectRead = (text, password) =>
  expect(expectAgreement((api) => read(api, text, null, password))).toBe(KEYS.RSA.ownPrivate);

/** PKCS#12's scheme, as libcrypto writes it. */
function pkcs12(nid, password) {
  const { api, raw } = libcrypto;
  const write = raw('PEM_write_bio_PKCS8PrivateKey_nid', 'int', [
    'void *',
    'void *',
    'int',
    'void *',
    'int',
    'void *',
    'void *',
  ]);
  const pkey = decoded(api, 'd2i_AutoPrivateKey', KEYS.RSA.private).object;
  const bytes = Buffer.from(password);
  return written(api, (bio) =>
    write(bio, pkey, nid, Buffer.from([...bytes, 0]), bytes.length, null, null),
  ).text;
}

describe('reading', () => {
  test.each([...CIPHERS, 'des-ede-cbc'])('PEM headers with %s', (cipher) =>
    expectRead(encryptedByNode('RSA', 'pkcs1', cipher, 'sésame'), 'sésame'),
  );

  test.each(CIPHERS)('PBES2 with %s', (cipher) =>
    expectRead(encrypted('sésame', { cipher }), 'sésame'),
  );

  test.each(['sha1', 'sha224', 'sha384', 'sha512', 'sha512-224', 'sha512-256'])(
    'PBKDF2 with %s',
    (prf) => expectRead(encrypted('word', { prf }), 'word'),
  );

  test('PBKDF2 with a key length, and with its default function', () =>
    expectRead(encrypted('word', { prf: 'sha1', fields: [3n, 16n] }), 'word'));

  test.each([
    ['ASCII', 'word'],
    ['empty', ''],
    ['long', 'word'.repeat(40)],
    ['Unicode', 'é€😀'],
    ['Latin-1', Uint8Array.of(0x61, 0xe9, 0x62)],
  ])('PKCS#12 with a password that is %s', (_, password) => {
    for (const nid of [146, 147])
      expectRead(pkcs12(nid, password), Buffer.from([...Buffer.from(password), 0]));
  });

  const traditional = pem('RSA PRIVATE KEY', 'ab'.repeat(64)).replace(
    '\n',
    `\nProc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,${'0F'.repeat(16)}\n\n`,
  );

  for (const password of ['word', 'wrong', '', null]) {
    agrees(
      `a callback that answers ${JSON.stringify(password)} has the same effect`,
      (api) =>
        [encrypted('word'), traditional].map((text) => {
          const { callback, calls } = answering(password);
          return [read(api, text, callback), [...calls]];
        }),
      { needs: 'key readers that take only what was asked for' },
    );
  }

  agrees('no password is asked for a key in the clear', (api) => {
    const { callback, calls } = answering(null);
    return [read(api, pem('PRIVATE KEY', KEYS.DH.private), callback), calls.size];
  });

  for (const [name, from, to] of [
    ['an unknown cipher', 'AES-128-CBC', 'FOO'],
    ['a short IV', ',0F', ','],
    ['no IV', /,0F.*/, ''],
    ['no DEK-Info', 'DEK-Info', 'Comment'],
    ['another Proc-Type', 'ENCRYPTED', 'MIC-ONLY'],
    ['no Proc-Type', 'Proc-Type', 'Comment'],
  ]) {
    agrees(
      `headers with ${name} give the same error`,
      (api) => read(api, traditional.replace(from, to), null, 'word'),
      { needs: 'key readers that take only what was asked for' },
    );
  }

  agrees('a key length that does not suit the cipher is refused', (api) =>
    read(
      api,
      encrypted('word', { fields: [3n, 32n, derSequence(OID.sha256)] }),
      null,
      'word',
    ).startsWith('error'),
  );

  agrees('DER is read from a BIO and from a file', (api) => {
    const [der, path] = [unhex(pbes2(KEYS.DHX.private, 'word')), join(folder, 'key.der')];
    writeFileSync(path, der);
    const file = api.fopen(path, 'rb');
    const keys = [
      api.d2i_PKCS8PrivateKey_bio(bioOf(api, der), null, null, 'word'),
      api.d2i_PKCS8PrivateKey_fp(file, null, answering('word').callback),
    ];
    api.fclose(file);
    return [
      keys.map((key) => encoded(api, 'i2d_PrivateKey', key)),
      api.d2i_PKCS8PrivateKey_bio(bioOf(api, der), null, null, 'wrong'),
    ];
  });
});

describe.each(['PrivateKey', 'RSAPrivateKey', 'DSAPrivateKey'])('PEM_write_bio_%s', (name) => {
  const original = KEYS[name.startsWith('DSA') ? 'DSA' : 'RSA'].private;

  function write(api, cipher, ...rest) {
    const key = api[`PEM_read_bio_${name}`](bioOf(api, pem('PRIVATE KEY', original)));
    return written(api, (bio) => api[`PEM_write_bio_${name}`](bio, key, api[cipher](), ...rest));
  }

  /** Which of the passwords opens `text`, in Node's hands. */
  const opener = (text) =>
    ['kstr', 'cb', 'user', ''].find((passphrase) => {
      try {
        return (
          hex(
            createPrivateKey({ key: text, passphrase }).export({ type: 'pkcs8', format: 'der' }),
          ) === original
        );
      } catch {
        return false;
      }
    });

  for (const [given, kstr, answer, u] of [
    ['kstr', 'kstr and more'],
    ['a callback', null, 'cb'],
    ['user data', null, undefined, 'user'],
    ['all three', 'kstr', 'cb', 'user'],
    ['kstr and user data', 'kstr', undefined, 'user'],
    ['an empty answer', null, ''],
    ['a refusal', null, null],
  ]) {
    agrees(`takes the same password from ${given}`, (api) => {
      const { callback, calls } = answering(answer);
      const { result, text } = write(
        api,
        'EVP_aes_128_cbc',
        kstr,
        4,
        answer === undefined ? null : callback,
        u,
      );
      return [result, text && opener(text), [...calls]];
    });
  }

  for (const cipher of ['EVP_aes_128_cbc', 'EVP_aes_256_cbc']) {
    agrees(
      `differs only in its random bytes with ${cipher}`,
      (api) => {
        const { text } = write(api, cipher, 'kstr', 4);
        const der = hex(Buffer.from(text.replace(/.*[-:].*/g, ''), 'base64'));
        const scheme =
          name === 'PrivateKey' && der.slice(0, 210).replace(/(?<=(3024|01(02|2a))0410).{32}/g, '');
        return [
          opener(text),
          text.replace(/^[\w+/=]+$|[\dA-F]{32}/gm, (run) => run.length),
          scheme,
        ];
      },
      { needs: 'PBES2 salts of 16 bytes' },
    );
  }

  test('never writes the same ciphertext twice', () => {
    const [first, second] = [1, 2].map(() => write(modp, 'EVP_aes_256_cbc', 'kstr', 4).text);
    expect(first).not.toBe(second);
  });
});
