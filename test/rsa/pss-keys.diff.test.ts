import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as modp from 'modp';
import { agrees, allErrors, expectAgreement } from '../support/differential.js';
import { encoded } from '../support/dsa.js';
import { derInteger, derSequence, errorData, tlv } from '../support/encoding.js';
import { decoded, formsOf, KEYS } from '../support/key-files.js';
import { libcrypto } from '../support/libcrypto.js';
import { contextOf, paramsOf, pkeyOf, result, table, VALUES, written } from '../support/pkey.js';
import { hex, seeded, unhex } from '../support/values.js';

const RESTRICTIONS = {
  none: {},
  defaults: { saltlen: 20 },
  digest: { digest: 'SHA256' },
  mask: { 'mgf1-digest': 'SHA512-224', mgf: 'MGF1' },
  all: { digest: 'SHA256', 'mgf1-digest': 'SHA384', saltlen: 40 },
  'no salt': { digest: 'SHA512', saltlen: 0 },
  'too much salt': { saltlen: 109 },
};

const keyWith = (api, restrictions) => pkeyOf(api, 'RSA-PSS', { ...VALUES.RSA, ...restrictions });
/** A code, whatever errors came with it. */
const code = (api, value) => (allErrors(api), value);

function textOf(api, pkey, name) {
  const [buffer, length] = [new Uint8Array(32), api.ref(0)];
  const found = api.EVP_PKEY_get_utf8_string_param(pkey, name, buffer, 32, length);
  return found ? Buffer.from(buffer).toString('latin1', 0, length.value) : null;
}

function restrictionsOf(api, pkey) {
  const salt = api.ref(-1);
  api.EVP_PKEY_get_int_param(pkey, 'saltlen', salt);
  return [
    salt.value,
    ...['digest', 'mgf1-digest', 'default-digest', 'mandatory-digest'].map((name) =>
      textOf(api, pkey, name),
    ),
  ];
}

const PSS = '06092a864886f70d01010a';
const SHA256 = derSequence('0609608648016503040201', '0500');
const MGF1 = '06092a864886f70d010108';
const publicKeyWith = (parameters) =>
  derSequence(derSequence(PSS, parameters), tlv('03', '00', KEYS.RSA.ownPublic));

afterEach(() => modp.ERR_clear_error());

agrees('the type has its names, and is not RSA', (api) => {
  const [pkey, plain] = [keyWith(api, {}), pkeyOf(api, 'RSA')];
  return [
    [
      api.EVP_PKEY_get_id(pkey),
      api.EVP_PKEY_get_base_id(pkey),
      api.EVP_PKEY_get_bits(pkey),
      api.EVP_PKEY_get_size(pkey),
    ],
    ['RSA-PSS', 'rsassa-pss', 'RSASSAPSS', '1.2.840.113549.1.1.10', 'RSA'].map((name) =>
      api.EVP_PKEY_is_a(pkey, name),
    ),
    [
      api.EVP_PKEY_eq(pkey, keyWith(api, RESTRICTIONS.all)),
      code(api, api.EVP_PKEY_eq(pkey, plain)),
    ],
    api.RSA_test_flags(api.EVP_PKEY_get0_RSA(pkey), api.RSA_FLAG_TYPE_MASK),
    api.EVP_PKEY_check(contextOf(api, pkey)),
    api.EVP_PKEY_CTX_new_id(api.EVP_PKEY_RSA_PSS, null) !== null,
  ];
});

agrees('it neither encrypts nor derives', (api) =>
  ['encrypt', 'decrypt', 'derive'].map((name) =>
    code(api, api[`EVP_PKEY_${name}_init`](contextOf(api, keyWith(api, {})))),
  ),
);

agrees('restrictions are among the other parameters, and are no group', (api) =>
  [0x04, 0x07, 0x80, 0x83].map((selection) => {
    const [params, pkey] = [api.ref(null), api.ref(null)];
    const all = paramsOf(api, { ...VALUES.RSA, ...RESTRICTIONS.all });
    return [
      code(api, api.EVP_PKEY_todata(keyWith(api, RESTRICTIONS.all), selection, params)),
      api.OSSL_PARAM_locate(params.value, 'saltlen') !== null,
      code(
        api,
        api.EVP_PKEY_fromdata(contextOf(api, 'RSA-PSS', 'fromdata'), pkey, selection, all),
      ) && restrictionsOf(api, pkey.value),
    ];
  }),
);

test.each(['none', 'all'])(
  'its RSA, under the restrictions "%s", makes a plain RSA key',
  (name) => {
    const pkey = modp.EVP_PKEY_new();
    modp.EVP_PKEY_set1_RSA(pkey, modp.EVP_PKEY_get0_RSA(keyWith(modp, RESTRICTIONS[name])));
    expect(encoded(modp, 'i2d_PUBKEY', pkey)).toBe(KEYS.RSA.public);
    expect(sign(modp, pkey)).toBe(sign(libcrypto.api, pkeyOf(libcrypto.api, 'RSA')));
  },
);

agrees('restrictions go through params, copies and every form of file', (api) =>
  table(RESTRICTIONS, (restrictions) => {
    const pkey = keyWith(api, restrictions);
    const [params, again] = [api.ref(null), api.ref(null)];
    api.EVP_PKEY_todata(pkey, api.EVP_PKEY_KEYPAIR, params);
    api.EVP_PKEY_fromdata(
      contextOf(api, 'RSA-PSS', 'fromdata'),
      again,
      api.EVP_PKEY_KEYPAIR,
      params.value,
    );
    const read = ['PUBKEY', 'PrivateKey'].map(
      (name) =>
        decoded(
          api,
          name === 'PUBKEY' ? 'd2i_PUBKEY' : 'd2i_AutoPrivateKey',
          encoded(api, `i2d_${name}`, pkey),
        ).object,
    );
    const { der, pem } = formsOf(api, pkey);
    return [
      der[0],
      der[2],
      pem,
      [pkey, again.value, api.EVP_PKEY_dup(pkey), ...read].map((key) => [
        api.EVP_PKEY_get_id(key),
        restrictionsOf(api, key),
      ]),
    ];
  }),
);

agrees('bad restrictions are refused, as are any for a plain RSA key', (api) =>
  [
    ['RSA-PSS', { digest: 'nothing' }],
    ['RSA-PSS', { mgf: 'MGF2' }],
    ['RSA-PSS', { saltlen: 'x' }],
    ['RSA', { digest: 'SHA256' }],
    ['RSA', { saltlen: 20 }],
  ].map(([type, values]) =>
    code(
      api,
      api.EVP_PKEY_fromdata(
        contextOf(api, type, 'fromdata'),
        api.ref(null),
        api.EVP_PKEY_KEYPAIR,
        paramsOf(api, { ...VALUES.RSA, ...values }),
      ),
    ),
  ),
);

const SETTINGS = [
  ...['SHA1', 'SHA256'].flatMap((name) => [{ digest: name }, { 'mgf1-digest': name }]),
  { 'mgf1-digest': 'SHA384' },
  ...['pss', 'pkcs1', 'none'].map((mode) => ({ 'pad-mode': mode })),
  ...[0, 19, 20, 39, 40, 'digest', 'max', 'auto', 'auto-digestmax'].map((saltlen) => ({ saltlen })),
];

agrees(
  'a context takes only the settings that the key allows',
  (api) =>
    table(RESTRICTIONS, (restrictions) =>
      ['sign', 'verify'].map((operation) => {
        const ctx = contextOf(api, keyWith(api, restrictions));
        const begin = () => code(api, api[`EVP_PKEY_${operation}_init`](ctx));
        if (begin() <= 0) return 'refused';
        return SETTINGS.map(
          (settings) =>
            begin() &&
            `${JSON.stringify(settings)} ${code(api, api.EVP_PKEY_CTX_set_params(ctx, paramsOf(api, settings)))}`,
        );
      }),
    ),
  { needs: 'RSA_PSS_SALTLEN_AUTO_DIGEST_MAX' },
);

const MESSAGE = seeded('pss').bytes(40);

/** Begins a message. Returns the context, or null if the digest or the settings are refused. */
function begin(api, direction, pkey, md, settings = {}) {
  const [ctx, pctx] = [api.EVP_MD_CTX_new(), api.ref(null)];
  const isBegun =
    api[`EVP_Digest${direction}Init`](
      ctx,
      pctx,
      md ? api.EVP_get_digestbyname(md) : null,
      null,
      pkey,
    ) > 0 && api.EVP_PKEY_CTX_set_params(pctx.value, paramsOf(api, settings)) > 0;
  return code(api, isBegun ? ctx : null);
}

function sign(api, ...args) {
  const ctx = begin(api, 'Sign', ...args);
  return ctx && written(api, (out, length) => api.EVP_DigestSign(ctx, out, length, MESSAGE, 40));
}

function verify(api, signature, ...args) {
  const ctx = begin(api, 'Verify', ...args);
  return ctx && code(api, api.EVP_DigestVerify(ctx, unhex(signature), 128, MESSAGE, 40));
}

test.each(['none', 'defaults', 'digest', 'mask', 'all', 'no salt'])(
  'signatures cross with OpenSSL, under the restrictions "%s"',
  (name) => {
    for (const signer of [modp, libcrypto.api]) {
      const signature = sign(signer, keyWith(signer, RESTRICTIONS[name]));
      expect(
        expectAgreement((api) => verify(api, signature, keyWith(api, RESTRICTIONS[name]))),
      ).toBe(1);
    }
  },
);

test("a restricted key accepts no signature outside its restrictions, whatever the verifier's settings", () => {
  const made = [
    [40, 'SHA384'],
    [41, 'SHA384'],
    [39, 'SHA384'],
    [40, 'SHA256'],
  ].map(([saltlen, mgf1]) =>
    sign(modp, keyWith(modp, {}), 'SHA256', { saltlen, 'mgf1-digest': mgf1 }),
  );
  const verdicts = expectAgreement((api) =>
    [
      [],
      ['SHA256', { saltlen: 41 }],
      ['SHA256', { saltlen: 39 }],
      ['SHA1'],
      [null, { 'mgf1-digest': 'SHA256' }],
    ].map((args) =>
      made.map((signature) => verify(api, signature, keyWith(api, RESTRICTIONS.all), ...args)),
    ),
  );
  expect(verdicts).toEqual([[1, 0, 0, 0], [0, 1, 0, 0], ...Array(3).fill(Array(4).fill(null))]);
  expect(
    made.map((signature) =>
      verify(modp, signature, keyWith(modp, RESTRICTIONS.all), null, { saltlen: 'auto' }),
    ),
  ).toEqual([1, 1, 0, 0]);
});

test('the longest salt makes no signature if the key asks for a longer one', () => {
  const signs = (saltlen) => sign(modp, keyWith(modp, { saltlen }), null, { saltlen: 'max' });
  expect(verify(modp, signs(106), keyWith(modp, { saltlen: 106 }))).toBe(1);
  expect(signs(107).code).toMatch('data too large');
});

agrees('a bare digest is signed with PSS, once the digest is known', (api) =>
  [
    [{}, null],
    [{}, { saltlen: 0 }],
    [{ saltlen: 0 }, null],
    [RESTRICTIONS['no salt'], null],
  ].map(([restrictions, settings]) =>
    written(api, (out, length) =>
      api.EVP_PKEY_sign(
        contextOf(api, keyWith(api, restrictions), 'sign', settings),
        out,
        length,
        MESSAGE,
        20,
      ),
    ),
  ),
);

describe('generation', () => {
  const SETTERS = {
    md: (api) => [api.EVP_sha384()],
    md_name: () => ['sha-224', null],
    mgf1_md: (api) => [api.EVP_sha256()],
    mgf1_md_name: () => ['SHA512-256'],
    saltlen: () => [7],
  };
  const set = (api, ctx, name) =>
    code(api, api[`EVP_PKEY_CTX_set_rsa_pss_keygen_${name}`](ctx, ...SETTERS[name](api)));

  function generated(api, prepare) {
    const [ctx, pkey] = [contextOf(api, 'RSA-PSS', 'keygen', { bits: 640 }), api.ref(null)];
    return [
      prepare(ctx),
      result(api, api.EVP_PKEY_keygen(ctx, pkey)),
      pkey.value && [api.EVP_PKEY_get_id(pkey.value), restrictionsOf(api, pkey.value)],
    ];
  }

  agrees('takes restrictions from each setter, and from text', (api) => [
    generated(api, () => 0),
    table(Object.keys(SETTERS), (name) => generated(api, (ctx) => set(api, ctx, name))),
    table(['md:sha256', 'mgf1_md:sha512', 'saltlen:9'], (option) =>
      generated(api, (ctx) =>
        api.EVP_PKEY_CTX_ctrl_str(ctx, ...`rsa_pss_keygen_${option}`.split(':')),
      ),
    ),
  ]);

  agrees('has setters that refuse any other context', (api) =>
    table(Object.keys(SETTERS), (name) =>
      [
        null,
        contextOf(api, 'RSA-PSS'),
        contextOf(api, 'RSA', 'keygen'),
        contextOf(api, 'DSA', 'keygen'),
        contextOf(api, keyWith(api, {}), 'sign'),
      ].map((ctx) => set(api, ctx, name)),
    ),
  );

  test.each([
    [{ saltlen: -1 }, 'must be from 0'],
    [{ digest: 'MD5' }, 'must be SHA-1 or SHA-2'],
    [{ saltlen: 43 }, 'has room for 0 to 42'],
    [{ digest: 'SHA512', saltlen: 20 }, 'asks for 20 bytes of salt'],
  ])('refuses %j, with which OpenSSL makes a key that is of no use', (settings, words) => {
    const ctx = contextOf(modp, 'RSA-PSS', 'keygen', { bits: 512 });
    expect(
      modp.EVP_PKEY_CTX_set_params(ctx, paramsOf(modp, settings)) &&
        modp.EVP_PKEY_keygen(ctx, modp.ref(null)),
    ).toBe(0);
    expect(String(errorData())).toMatch(words);
  });
});

describe('the parameters in a file', () => {
  agrees('are read as OpenSSL reads them', (api) =>
    table(
      {
        absent: '',
        empty: derSequence(),
        NULL: '0500',
        'a digest without its NULL': derSequence(tlv('a0', derSequence('0609608648016503040201'))),
        'stated defaults': derSequence(tlv('a2', derInteger(20n)), tlv('a3', derInteger(1n))),
        'a mask': derSequence(tlv('a1', derSequence(MGF1, SHA256))),
        'a mask without a digest': derSequence(tlv('a1', derSequence(MGF1))),
        'another mask': derSequence(tlv('a1', derSequence(PSS, SHA256))),
        'an unknown digest': derSequence(tlv('a0', derSequence(PSS))),
        'a negative salt': derSequence(tlv('a2', '0201ff')),
        'out of order': derSequence(tlv('a2', derInteger(1n)), tlv('a0', SHA256)),
      },
      (parameters) => {
        const { object: pkey } = decoded(api, 'd2i_PUBKEY', publicKeyWith(parameters));
        return (
          pkey && [
            restrictionsOf(api, pkey),
            code(api, api.EVP_PKEY_verify_init(contextOf(api, pkey))),
          ]
        );
      },
    ),
  );

  test.each([
    [derSequence(tlv('a3', derInteger(2n))), 'the trailer field is 2'],
    [derSequence(tlv('a0', derSequence('06082a864886f70d0205'))), 'not SHA-1 or SHA-2'],
    [derSequence(tlv('a1', derSequence(PSS, SHA256))), 'not MGF1'],
  ])('get a clear error if they cannot be used (%#)', (parameters, words) => {
    const der = unhex(publicKeyWith(parameters));
    expect(modp.d2i_PUBKEY(null, modp.ref(der), der.length)).toBeNull();
    expect(String(errorData())).toMatch(words);
  });

  test.each([
    ['java-pss.der', 'd2i_AutoPrivateKey'],
    ['java-pss-pub.der', 'd2i_PUBKEY'],
  ])('%s is the key that OpenSSL reads', (name, reader) => {
    const file = hex(readFileSync(`${__dirname}/../inputs/${name}`));
    const spki = expectAgreement((api) =>
      encoded(api, 'i2d_PUBKEY', decoded(api, reader, file).object),
    );
    expect(createHash('sha256').update(unhex(spki)).digest('hex')).toMatch(/^b1ec0ff621abe583/);
  });
});
