// OSSL_ENCODER and OSSL_DECODER, and the names that are one line over them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as modp from 'modp';
import { agrees, allErrors, outcome } from '../support/differential.js';
import { encoded } from '../support/dsa.js';
import { bioOf, errorData, pem, written } from '../support/encoding.js';
import { answering, decoded, formsOf, KEYS, pbes2 } from '../support/key-files.js';
import { table } from '../support/pkey.js';
import { scratchFolder } from '../support/programs.js';
import { hex, unhex } from '../support/values.js';

const path = join(scratchFolder(), 'key');
const needs = 'key readers that take only what was asked for';
const TYPES = ['RSA', 'DSA', 'DH', 'DHX'];
const WORD = Buffer.from('word');

const keyOf = (api, type) => decoded(api, 'd2i_AutoPrivateKey', KEYS[type].private).object;
const quiet = (api, value) => (allErrors(api), value);

function withFile(api, mode, use) {
  const file = api.fopen(path, mode);
  const result = use(file);
  api.fclose(file);
  return result;
}

/** The PKCS#8 of the key that is in `text` under `password`, by modp's reader, and its first line. */
function unlocked(text, password = 'word') {
  const pkey = modp.ref(null);
  using ctx = modp.OSSL_DECODER_CTX_new_for_pkey(pkey, null, null, null, modp.EVP_PKEY_KEYPAIR);
  modp.OSSL_DECODER_CTX_set_passphrase(ctx, password, password.length);
  modp.OSSL_DECODER_from_bio(ctx, bioOf(modp, Buffer.from(text, 'latin1')));
  return [/^-.*/.exec(text)?.[0], formsOf(modp, pkey.value)?.pem[0].text];
}

describe('an encoder', () => {
  const STRUCTURES = [
    null,
    'type-specific',
    'pkcs1',
    'DH',
    'PrivateKeyInfo',
    'EncryptedPrivateKeyInfo',
    'SubjectPublicKeyInfo',
    'pkcs8',
  ];

  for (const type of TYPES) {
    agrees(
      `writes the same for ${type} in every form`,
      (api) => {
        const pkey = keyOf(api, type);
        return table(['PEM', 'der', 'TEXT', 'HTML'], (output) =>
          table(STRUCTURES, (structure) =>
            [0x87, 0x86, ...(type === 'RSA' && output === 'TEXT' ? [] : [0x84])].map(
              (selection) => {
                const ctx = api.OSSL_ENCODER_CTX_new_for_pkey(
                  pkey,
                  selection,
                  output,
                  structure,
                  null,
                );
                const result = written(api, (bio) => api.OSSL_ENCODER_to_bio(ctx, bio));
                const isOffered = api.OSSL_ENCODER_CTX_get_num_encoders(ctx) > 0;
                api.OSSL_ENCODER_CTX_free(ctx);
                return quiet(api, [isOffered, result]);
              },
            ),
          ),
        );
      },
      { needs },
    );
  }

  agrees('encrypts with a passphrase or a callback', (api) =>
    [
      ['PEM', null],
      ['PEM', 'PrivateKeyInfo'],
      ['DER', 'EncryptedPrivateKeyInfo'],
    ].map(([output, structure]) =>
      [true, false].map((hasCallback) => {
        const ctx = api.OSSL_ENCODER_CTX_new_for_pkey(
          keyOf(api, 'RSA'),
          0x87,
          output,
          structure,
          null,
        );
        const { callback, calls } = answering('word');
        const set = [
          api.OSSL_ENCODER_CTX_set_cipher(ctx, 'aes-192-cbc', null),
          hasCallback
            ? api.OSSL_ENCODER_CTX_set_pem_password_cb(ctx, callback, null)
            : api.OSSL_ENCODER_CTX_set_passphrase(ctx, WORD, 4),
        ];
        const result = withFile(api, 'w', (file) => api.OSSL_ENCODER_to_fp(ctx, file));
        const text = readFileSync(path, 'latin1');
        return quiet(modp, [set, result, calls.size, unlocked(text), unlocked(text, 'wrong')]);
      }),
    ),
  );

  agrees('measures, allocates, or fills a buffer', (api) => {
    const ctx = api.OSSL_ENCODER_CTX_new_for_pkey(keyOf(api, 'RSA'), 0x86, 'DER', null, null);
    return [undefined, null, 200, 100].map((room) => {
      const buffer = room ? new Uint8Array(room) : null;
      const [data, length] = [room === undefined ? null : api.ref(buffer), api.ref(room ?? 0)];
      const result = api.OSSL_ENCODER_to_data(ctx, data, length);
      return [result, length.value, data?.value.length, hex(buffer ?? data?.value ?? [])];
    });
  });

  agrees('needs a key', (api) =>
    [null, api.EVP_PKEY_new()].map((pkey) =>
      outcome(api, api.OSSL_ENCODER_CTX_new_for_pkey(pkey, 0x87, 'PEM', null, null)),
    ),
  );

  test.each([
    ['AES-128-CBC', 'DER', 1, /needs PEM, or PKCS#8/],
    ['CAMELLIA-128-CBC', 'PEM', 0, /not offered/],
  ])('that was asked for %s in %s writes no key in the clear', (cipher, output, isSet, words) => {
    using ctx = modp.OSSL_ENCODER_CTX_new_for_pkey(keyOf(modp, 'RSA'), 0x87, output, null);
    modp.OSSL_ENCODER_CTX_set_passphrase(ctx, 'word', 4);
    expect(modp.OSSL_ENCODER_CTX_set_cipher(ctx, cipher)).toBe(isSet);
    expect(written(modp, (bio) => modp.OSSL_ENCODER_to_bio(ctx, bio))).toEqual({
      result: 0,
      text: '',
    });
    expect(errorData()).toMatch(words);
  });
});

describe('a decoder', () => {
  const contextFor = (api, pkey, input, type = null) =>
    api.OSSL_DECODER_CTX_new_for_pkey(pkey, input, null, type, 0, null, null);

  agrees(
    'takes one block a call, of whatever kind',
    (api) => {
      const pkey = api.ref(null);
      const ctx = contextFor(api, pkey, 'PEM');
      const bio = bioOf(
        api,
        pem('FOO', '3000') +
          pem('PUBLIC KEY', KEYS.DH.public) +
          pem('PRIVATE KEY', KEYS.RSA.private),
      );
      return [1, 2, 3, 4].map(() => [
        outcome(api, api.OSSL_DECODER_from_bio(ctx, bio)),
        pkey.value && api.EVP_PKEY_get_id(pkey.value),
      ]);
    },
    { needs },
  );

  agrees('moves through data, unless it fails', (api) =>
    [
      unhex(`${KEYS.RSA.public}0500`),
      Buffer.from(`${pem('PUBLIC KEY', KEYS.RSA.public)}rest`),
      unhex('3000'),
    ].map((bytes) => {
      const [pkey, data, length] = [api.ref(null), api.ref(bytes), api.ref(bytes.length)];
      const result = api.OSSL_DECODER_from_data(contextFor(api, pkey, null), data, length);
      return quiet(api, [
        result,
        length.value,
        data.value.length,
        formsOf(api, pkey.value)?.der[2],
      ]);
    }),
  );

  agrees('asks its callback for a password, from a file too', (api) =>
    ['word', 'wrong', null].map((password) => {
      const pkey = api.ref(null);
      const ctx = contextFor(api, pkey, 'DER');
      api.OSSL_DECODER_CTX_set_pem_password_cb(ctx, answering(password).callback, null);
      writeFileSync(path, unhex(pbes2(KEYS.DSA.private, 'word')));
      return quiet(api, [
        withFile(api, 'r', (file) => api.OSSL_DECODER_from_fp(ctx, file)),
        formsOf(api, pkey.value)?.der,
      ]);
    }),
  );

  agrees('has nothing for an unknown type', (api) => {
    const ctx = contextFor(api, api.ref(null), 'PEM', 'FOO');
    const counts = [ctx, null, contextFor(api, api.ref(null), 'PEM')].map(
      (one) => api.OSSL_DECODER_CTX_get_num_decoders(one) > 0,
    );
    return quiet(api, [
      counts,
      api.OSSL_DECODER_from_bio(ctx, bioOf(api, pem('PUBLIC KEY', KEYS.RSA.public))),
    ]);
  });
});

agrees('DER goes to and from BIOs and files, one element at a time', (api) =>
  Object.entries({
    PUBKEY: KEYS.DH.public,
    PrivateKey: KEYS.DSA.private,
    RSAPrivateKey: KEYS.RSA.ownPrivate,
    RSAPublicKey: KEYS.RSA.ownPublic,
    RSA_PUBKEY: KEYS.RSA.public,
    DSAPrivateKey: KEYS.DSA.ownPrivate,
    DSA_PUBKEY: KEYS.DSA.public,
  }).map(([name, der]) => {
    const bio = bioOf(api, unhex(`${der}${der}3000`));
    const [first, second, ...rest] = [1, 2, 3, 4].map(() => api[`d2i_${name}_bio`](bio, null));
    const result = withFile(api, 'w', (file) => api[`i2d_${name}_fp`](file, first));
    const again = withFile(api, 'r', (file) => api[`d2i_${name}_fp`](file, null));
    return quiet(api, [
      rest,
      result,
      [second, again].map((key) => written(api, (out) => api[`i2d_${name}_bio`](out, key))),
    ]);
  }),
);

agrees('the _ex readers do as the plain ones', (api) => {
  const from = (der) => [null, api.ref(unhex(der)), der.length / 2, null, null];
  return [
    api.d2i_PUBKEY_ex(...from(KEYS.RSA.public)),
    api.d2i_PrivateKey_ex(api.EVP_PKEY_DSA, ...from(KEYS.DSA.private)),
    api.PEM_read_bio_PUBKEY_ex(
      bioOf(api, pem('PUBLIC KEY', KEYS.DH.public)),
      null,
      null,
      null,
      null,
      null,
    ),
    api.PEM_read_bio_PrivateKey_ex(
      bioOf(api, pem('ENCRYPTED PRIVATE KEY', pbes2(KEYS.RSA.private, 'word'))),
      null,
      null,
      'word',
      null,
      null,
    ),
  ].map((pkey) => encoded(api, 'i2d_PUBKEY', pkey));
});

agrees('parameters go to DER and back', (api) =>
  table(TYPES, (type) => {
    const pkey = keyOf(api, type);
    const cursor = api.ref(null);
    const length = api.i2d_KeyParams(pkey, cursor);
    const bytes = length > 0 ? cursor.value : unhex('3000');
    const again = api.d2i_KeyParams(api.EVP_PKEY_get_id(pkey), null, api.ref(bytes), bytes.length);
    return quiet(api, [length, hex(bytes), again && encoded(api, 'i2d_KeyParams', again)]);
  }),
);

agrees('the writers of PKCS#8 and of the traditional forms take the same password', (api) =>
  table(
    [
      'PEM_write_bio_PKCS8PrivateKey',
      'PEM_write_PKCS8PrivateKey',
      'i2d_PKCS8PrivateKey_bio',
      'i2d_PKCS8PrivateKey_fp',
      'PEM_write_bio_PrivateKey_traditional',
    ],
    (name) =>
      [
        ['DSA', null, null, 0, null, null],
        ['DH', null, null, 0, null, null],
        ['RSA', api.EVP_aes_128_cbc(), WORD, 4, answering('other').callback, null],
        ['RSA', api.EVP_aes_256_cbc(), null, 0, null, 'word'],
      ].map(([type, ...protection]) => {
        const write = (out) => api[name](out, keyOf(api, type), ...protection);
        const { result, text } = name.includes('bio')
          ? written(api, write)
          : { result: withFile(api, 'w', write), text: readFileSync(path, 'latin1') };
        return quiet(api, [result, protection[0] ? unlocked(text) : text]);
      }),
  ),
);

agrees('a key goes to a PKCS8_PRIV_KEY_INFO and back', (api) => [
  table(TYPES, (type) => {
    const p8 = api.EVP_PKEY2PKCS8(keyOf(api, type));
    const again = decoded(api, 'd2i_PKCS8_PRIV_KEY_INFO', KEYS[type].private);
    const result = [
      encoded(api, 'i2d_PKCS8_PRIV_KEY_INFO', p8),
      again.left,
      written(api, (bio) => api.i2d_PKCS8PrivateKeyInfo_bio(bio, api.EVP_PKCS82PKEY(again.object))),
    ];
    api.PKCS8_PRIV_KEY_INFO_free(p8);
    return result;
  }),
  decoded(api, 'd2i_PKCS8_PRIV_KEY_INFO', KEYS.RSA.public).object,
  quiet(
    api,
    api.EVP_PKCS82PKEY(
      decoded(api, 'd2i_PKCS8_PRIV_KEY_INFO', '300c020100300406022a030401ff').object,
    ),
  ),
  quiet(api, api.EVP_PKEY2PKCS8(api.EVP_PKEY_new())),
]);
