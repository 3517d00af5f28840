// What a context tells of itself, and the other ways to set one up.
import * as modp from 'modp';
import { agrees } from '../support/differential.js';
import { libcrypto } from '../support/libcrypto.js';
import {
  contextOf,
  FFDHE,
  numberOf,
  pairIn,
  paramsOf,
  pkeyOf,
  result,
  table,
  written,
} from '../support/pkey.js';
import { bn } from '../support/values.js';

const OPERATIONS = {
  RSA: ['keygen', 'sign', 'verify', 'verify_recover', 'encrypt', 'decrypt'],
  DSA: ['paramgen', 'sign'],
  DH: ['paramgen', 'derive'],
  DHX: ['paramgen', 'derive'],
};
const EVERY = Object.entries(OPERATIONS).flatMap(([type, all]) => all.map((one) => [type, one]));
const started = (api, type, operation, settings) =>
  contextOf(api, pkeyOf(api, type), operation, settings);
const peerOf = (api) => pkeyOf(api, 'DH', pairIn(FFDHE, 'theirs'));

/** A setting as text and as a number, or the code if it cannot be had so. */
function read(api, ctx, key) {
  const [text, number] = [new Uint8Array(40), api.ref(99)];
  return [
    api.OSSL_PARAM_construct_utf8_string(key, text, 40),
    api.OSSL_PARAM_construct_int(key, number),
  ].map((param) => {
    const code = result(
      api,
      api.EVP_PKEY_CTX_get_params(ctx, [param, api.OSSL_PARAM_construct_end()]),
    );
    if (code !== 1 || !api.OSSL_PARAM_modified(param)) return { code };
    return param.data_type === api.OSSL_PARAM_INTEGER
      ? number.value
      : Buffer.from(text).toString('utf8', 0, param.return_size);
  });
}

const RSA_KEYS = ['pad-mode', 'digest', 'mgf1-digest', 'saltlen', 'unknown'];
const KDF_KEYS = ['kdf-type', 'kdf-digest', 'kdf-outlen', 'cekalg', 'pad'];

agrees(
  'settings are read back, as words or numbers',
  (api) =>
    [
      ['RSA', 'sign', {}, RSA_KEYS],
      ['RSA', 'sign', { 'pad-mode': 'pss' }, RSA_KEYS],
      ['RSA', 'verify', { 'pad-mode': 'pss', digest: 'SHA256', saltlen: 20 }, RSA_KEYS],
      ['RSA', 'sign', { 'pad-mode': 'pss', 'mgf1-digest': 'SHA384', saltlen: 'max' }, RSA_KEYS],
      ['RSA', 'decrypt', {}, [...RSA_KEYS, 'implicit-rejection']],
      ['RSA', 'encrypt', { 'pad-mode': 'oaep' }, RSA_KEYS],
      ['RSA', 'encrypt', { 'pad-mode': 'oaep', digest: 'SHA256' }, RSA_KEYS],
      ['DSA', 'sign', { digest: 'SHA224' }, ['digest', 'nonce-type']],
      ['DH', 'derive', {}, KDF_KEYS],
      [
        'DHX',
        'derive',
        {
          'kdf-type': 'X942KDF-ASN1',
          'kdf-digest': 'SHA256',
          'kdf-outlen': 9,
          cekalg: 'AES-128-WRAP',
        },
        KDF_KEYS,
      ],
      ['RSA', 'keygen', {}, ['bits']],
      ['RSA', null, null, ['digest']],
    ].map(([type, operation, settings, keys]) => {
      const [ctx, md] = [started(api, type, operation, settings), api.ref(null)];
      const code = result(api, api.EVP_PKEY_CTX_get_signature_md(ctx, md));
      return [
        table(keys, (key) => read(api, ctx, key)),
        code,
        md.value && api.EVP_MD_get_type(md.value),
      ];
    }),
  { needs: 'RSA_PSS_SALTLEN_AUTO_DIGEST_MAX' },
);

test.each(EVERY)('the lists of settings of %s %s are among those of OpenSSL', (type, operation) => {
  const KINDS = [null, 'integer', 'integer', null, 'text', 'bytes', null, 'bytes'];
  const NEWER = /implicit-rejection|nonce-type/;
  for (const list of ['settable', 'gettable']) {
    const [ours, theirs] = [modp, libcrypto.api].map((api) =>
      (api[`EVP_PKEY_CTX_${list}_params`](started(api, type, operation)) ?? [])
        .filter(({ key }) => key && !NEWER.test(key))
        .map(({ key, data_type }) => `${key} ${KINDS[data_type]}`),
    );
    expect(theirs).toEqual(expect.arrayContaining(ours));
    expect(ours.length > 0).toBe(theirs.length > 0);
  }
});

agrees('a context with no operation has no settings, but has a type and data', (api) => {
  const [ctx, data] = [started(api, 'DHX'), {}];
  return [
    [api.EVP_PKEY_CTX_settable_params(ctx), api.EVP_PKEY_CTX_gettable_params(ctx)],
    ['DHX', 'dhx', 'X9.42 DH', 'DH'].map((name) => api.EVP_PKEY_CTX_is_a(ctx, name)),
    [api.EVP_PKEY_CTX_get_app_data(ctx), api.EVP_PKEY_CTX_set_app_data(ctx, data)],
    api.EVP_PKEY_CTX_get_app_data(ctx) === data,
    [api.EVP_PKEY_CTX_get0_peerkey(ctx), api.EVP_PKEY_CTX_get_cb(ctx)],
    [-1, 5].map((idx) => api.EVP_PKEY_CTX_get_keygen_info(ctx, idx)),
  ];
});

agrees(
  'a copy keeps the operation, settings and peer, and then goes its own way',
  (api) => {
    const [ctx, peer] = [started(api, 'DH', 'derive', { pad: 1 }), peerOf(api)];
    api.EVP_PKEY_derive_set_peer(ctx, peer);
    const [lent, copy] = [api.EVP_PKEY_CTX_get0_peerkey(ctx), api.EVP_PKEY_CTX_dup(ctx)];
    api.EVP_PKEY_CTX_set_params(ctx, paramsOf(api, { 'kdf-type': 'X942KDF-ASN1' }));
    api.EVP_PKEY_CTX_free(ctx);
    api.EVP_PKEY_free(peer);
    return [
      lent === peer,
      written(api, (out, length) => api.EVP_PKEY_derive(copy, out, length)),
      [...EVERY, ['RSA', null]].map((args) =>
        result(api, api.EVP_PKEY_CTX_dup(started(api, ...args)) !== null),
      ),
    ];
  },
  { needs: "the peer of a provider's context" },
);

for (const [type, operation, key, good] of [
  ['DH', 'derive', 'kdf-type', 'X942KDF-ASN1'],
  ...['encrypt', 'decrypt', 'sign', 'verify', 'verify_recover'].map((one) => [
    'RSA',
    one,
    'pad-mode',
    'none',
  ]),
]) {
  agrees(
    `EVP_PKEY_${operation}_init_ex takes settings, and starts nothing if one is bad`,
    (api) => {
      const [ctx, init] = [started(api, type), api[`EVP_PKEY_${operation}_init_ex`]];
      return [
        [{ [key]: good }, null, { digest: 'none', 'kdf-digest': 'none' }].map((values) => [
          result(api, init(ctx, values && paramsOf(api, values))),
          // OpenSSL leaves an exchange set up without the settings that failed.
          (values?.digest && type === 'DH') || read(api, ctx, key)[0],
        ]),
        result(api, init(started(api, type === 'DH' ? 'RSA' : 'DH'), null)),
      ];
    },
  );
}

describe('EVP_PKEY_CTX_ctrl', () => {
  const ctrl = (api, ctx, name, p1, p2 = null, [keytype, optype] = [-1, -1]) =>
    result(
      api,
      Math.min(
        1,
        api.EVP_PKEY_CTX_ctrl(ctx, keytype, optype, api[`EVP_PKEY_CTRL_${name}`], p1, p2),
      ),
    );

  function got(api, ctx, name, types) {
    const out = api.ref(name.endsWith('MD') ? null : 0);
    const code = ctrl(api, ctx, name, 0, out, types);
    return [code, name.endsWith('MD') && out.value ? api.EVP_MD_get_type(out.value) : out.value];
  }

  agrees('sets and gets what RSA signs with', (api) => {
    const ctx = started(api, 'RSA', 'sign');
    return [
      ctrl(api, ctx, 'RSA_PADDING', api.RSA_PKCS1_PSS_PADDING),
      ctrl(api, ctx, 'MD', 0, api.EVP_sha256()),
      ctrl(api, ctx, 'RSA_MGF1_MD', 0, api.EVP_sha1()),
      ctrl(api, ctx, 'RSA_PSS_SALTLEN', 0),
      ['GET_RSA_PADDING', 'GET_RSA_PSS_SALTLEN', 'GET_RSA_MGF1_MD'].map((name) =>
        got(api, ctx, name),
      ),
      written(api, (out, length) => api.EVP_PKEY_sign(ctx, out, length, new Uint8Array(32), 32)),
    ];
  });

  agrees('sets and gets OAEP', (api) => {
    const [ctx, out, length] = [started(api, 'RSA', 'encrypt'), new Uint8Array(128), api.ref(128)];
    const settings = { 'pad-mode': 'oaep', digest: 'SHA256', 'oaep-label': Buffer.from('label') };
    return [
      ctrl(api, ctx, 'RSA_PADDING', api.RSA_PKCS1_OAEP_PADDING),
      ctrl(api, ctx, 'RSA_OAEP_MD', 0, api.EVP_sha256()),
      ctrl(api, ctx, 'RSA_OAEP_LABEL', 5, 'label'),
      got(api, ctx, 'GET_RSA_OAEP_MD'),
      api.EVP_PKEY_encrypt(ctx, out, length, 'text', 4),
      written(api, (to, room) =>
        api.EVP_PKEY_decrypt(started(api, 'RSA', 'decrypt', settings), to, room, out, 128),
      ),
    ];
  });

  agrees('sets up an exchange and its KDF', (api) => {
    const [ctx, types] = [
      started(api, 'DHX', 'derive'),
      [api.EVP_PKEY_DHX, api.EVP_PKEY_OP_DERIVE],
    ];
    const padded = started(api, 'DH', 'derive');
    api.EVP_PKEY_derive_set_peer(ctx, pkeyOf(api, 'DHX'));
    return [
      ctrl(api, padded, 'DH_PAD', 1, null, [api.EVP_PKEY_DH, api.EVP_PKEY_OP_DERIVE]),
      ctrl(api, ctx, 'DH_KDF_TYPE', 2, null, types),
      ctrl(api, ctx, 'DH_KDF_MD', 0, api.EVP_sha256(), types),
      ctrl(api, ctx, 'DH_KDF_OUTLEN', 16, null, types),
      ctrl(api, ctx, 'DH_KDF_UKM', 3, 'ukm', types),
      ctrl(api, ctx, 'DH_KDF_OID', 0, api.OBJ_nid2obj(api.NID_id_aes128_wrap), types),
      got(api, ctx, 'GET_DH_KDF_MD', types),
      written(api, (out, length) => api.EVP_PKEY_derive(ctx, out, length)),
    ];
  });

  agrees('sets up generation', (api) =>
    [
      [
        'RSA',
        'keygen',
        'e',
        [
          ['RSA_KEYGEN_BITS', 512],
          ['RSA_KEYGEN_PRIMES', 2],
          ['RSA_KEYGEN_PUBEXP', 0, bn(api, 17)],
        ],
      ],
      [
        'DH',
        'paramgen',
        'g',
        [
          ['DH_PARAMGEN_PRIME_LEN', 512],
          ['DH_PARAMGEN_GENERATOR', 5],
        ],
      ],
      ['DH', 'paramgen', 'p', [['DH_NID', api.NID_ffdhe3072]]],
      ['DHX', 'paramgen', 'q', [['DH_RFC5114', 2]]],
      [
        'DHX',
        'paramgen',
        'n',
        [
          ['DH_PARAMGEN_PRIME_LEN', 1024],
          ['DH_PARAMGEN_SUBPRIME_LEN', 160],
        ],
      ],
      [
        'DSA',
        'paramgen',
        'n',
        [
          ['DSA_PARAMGEN_BITS', 1024],
          ['DSA_PARAMGEN_Q_BITS', 160],
          ['DSA_PARAMGEN_MD', 0, api.EVP_sha1()],
        ],
      ],
    ].map(([type, operation, name, commands]) => {
      const [ctx, pkey] = [contextOf(api, type, operation), api.ref(null)];
      const codes = commands.map((command) => ctrl(api, ctx, ...command));
      return [
        codes,
        api.EVP_PKEY_generate(ctx, pkey),
        api.EVP_PKEY_get_bits(pkey.value),
        numberOf(api, pkey.value, name),
      ];
    }),
  );

  test('chooses a way to generate, on which OpenSSL crashes', () => {
    const [ctx, pkey] = [contextOf(modp, 'DH', 'paramgen'), modp.ref()];
    expect([1, 3].map((type) => ctrl(modp, ctx, 'DH_PARAMGEN_TYPE', type))).toEqual([0, 1]);
    expect([modp.EVP_PKEY_generate(ctx, pkey), numberOf(modp, pkey.value, 'p')]).toEqual([
      1,
      FFDHE.p,
    ]);
  });

  agrees('refuses the wrong context, operation, command or value', (api) => {
    const signing = started(api, 'RSA', 'sign');
    return [
      ctrl(api, null, 'RSA_PADDING', 1),
      ctrl(api, started(api, 'RSA'), 'RSA_PADDING', 1),
      ctrl(api, signing, 'RSA_PADDING', 1, null, [api.EVP_PKEY_RSA, api.EVP_PKEY_OP_TYPE_CRYPT]),
      ctrl(api, signing, 'RSA_PADDING', 1, null, [api.EVP_PKEY_RSA, api.EVP_PKEY_OP_TYPE_SIG]),
      ctrl(api, signing, 'RSA_PADDING', api.RSA_PKCS1_OAEP_PADDING),
      ctrl(api, signing, 'RSA_KEYGEN_BITS', 1024),
      ctrl(api, signing, 'DH_PAD', 1),
      result(api, api.EVP_PKEY_CTX_ctrl(signing, -1, -1, 9999, 0, null)),
    ];
  });
});

agrees('a callback hears of generation, and can cancel it', (api) =>
  [1, 0].map((verdict) => {
    const [ctx, seen] = [contextOf(api, 'DSA', 'paramgen', { pbits: 1024, qbits: 160 }), new Set()];
    const callback = (given) => {
      const info = (idx) => api.EVP_PKEY_CTX_get_keygen_info(given, idx);
      seen.add(`${api.EVP_PKEY_CTX_get_app_data(given)} ${info(-1)} ${info(0)} ${info(7)}`);
      return verdict;
    };
    api.EVP_PKEY_CTX_set_app_data(ctx, 'data');
    api.EVP_PKEY_CTX_set_cb(ctx, callback);
    const code = result(api, api.EVP_PKEY_generate(ctx, api.ref(null)));
    return [api.EVP_PKEY_CTX_get_cb(ctx) === callback, code, [...seen].sort()];
  }),
);
