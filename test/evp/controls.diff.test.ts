// The setters and getters of dh.h, dsa.h and rsa.h, in every state of a context.
import * as modp from 'modp';
import { agrees, expectAgreement, firstError } from '../support/differential.js';
import {
  contentsOf,
  contextOf,
  FFDHE,
  pairIn,
  pkeyOf,
  result,
  table,
  VALUES,
  written,
} from '../support/pkey.js';
import { big, bn, hex } from '../support/values.js';

const AES128_WRAP = 788;
const BYTES = Uint8Array.of(1, 2, 3);

const STATES = {
  null: null,
  ...table(
    // prettier-ignore
    ['DH', 'RSA', 'DH paramgen', 'DH keygen', 'DHX paramgen', 'DHX keygen', 'DSA paramgen', 'DSA keygen',
      'RSA keygen', 'DH derive', 'DHX derive', 'DSA sign', 'RSA sign', 'RSA verify', 'RSA encrypt'],
    (state) => state.split(' '),
  ),
  PSS: ['RSA', 'sign', { 'pad-mode': 'pss' }],
  'PSS, all set': [
    'RSA',
    'sign',
    { 'pad-mode': 'pss', digest: 'SHA256', 'mgf1-digest': 'SHA384', saltlen: 12 },
  ],
  'PSS, the most salt': ['RSA', 'verify', { 'pad-mode': 'pss', digest: 'SHA256', saltlen: 'max' }],
  OAEP: ['RSA', 'encrypt', { 'pad-mode': 'oaep' }],
  'OAEP, all set': [
    'RSA',
    'decrypt',
    { 'pad-mode': 'oaep', digest: 'SHA256', 'mgf1-digest': 'SHA384', 'oaep-label': BYTES },
  ],
  KDF: [
    'DH',
    'derive',
    { 'kdf-type': 'X942KDF-ASN1', 'kdf-digest': 'SHA256', 'kdf-outlen': 24, 'kdf-ukm': BYTES },
  ],
};

function inEveryState(api, call, states = STATES) {
  const keys = table(['DH', 'DHX', 'DSA', 'RSA'], (type) => pkeyOf(api, type));
  return table(states, (state) =>
    call(state && contextOf(api, keys[state[0]], state[1], state[2])),
  );
}

const sha256 = (api) => api.EVP_sha256();
const needs = 'the setters and getters of 3.5';

for (const [name, ...calls] of [
  ['set_dh_kdf_type', [1], [2], [3], [-2]],
  ['get_dh_kdf_type', []],
  ['set_dh_kdf_md', [sha256], [null]],
  ['set_dh_kdf_outlen', [5], [0], [-1]],
  [
    'set0_dh_kdf_oid',
    [(api) => api.OBJ_nid2obj(AES128_WRAP)],
    [(api) => api.OBJ_nid2obj(64)],
    [null],
  ],
  ['set0_dh_kdf_ukm', [BYTES, 3], [null, 0], [null, -1]],
  ['set_dh_paramgen_gindex', [1], [-1]],
  ['set_dh_paramgen_seed', [BYTES, 3], [null, 0]],
  ['set_dh_rfc5114', [0], [1], [4]],
  ['set_dhx_rfc5114', [3], [modp.NID_ffdhe2048]],
  ['set_dsa_paramgen_gindex', [1]],
  ['set_dsa_paramgen_md', [sha256], [null]],
  ['set_dsa_paramgen_md_props', ['SHA1', null], ['nothing', '']],
  ['set_dsa_paramgen_seed', [BYTES, 3]],
  ['set_dsa_paramgen_type', ['fips186_4'], ['default'], ['nothing']],
  ['set_rsa_mgf1_md_name', ['SHA256', null], ['nothing', null], [null, null]],
  ['set_rsa_oaep_md_name', ['SHA256', null], ['nothing', null], [null, null]],
  ['set_rsa_keygen_pubexp', [(api) => bn(api, 3n)]],
]) {
  agrees(
    `${name} returns OpenSSL's codes`,
    (api) =>
      calls.map((args) =>
        inEveryState(api, (ctx) => {
          const values = args.map((arg) => (typeof arg === 'function' ? arg(api) : arg));
          return result(api, api[`EVP_PKEY_CTX_${name}`](ctx, ...values));
        }),
      ),
    { needs },
  );
}

const digestOf = (api, md) => md && api.EVP_MD_get_type(md);
const bytesOf = (_, bytes) => bytes && hex(bytes);

for (const [name, initial, show = (_, value) => value] of [
  ['get_dh_kdf_md', null, digestOf],
  ['get_dh_kdf_outlen', 77],
  ['get0_dh_kdf_ukm', null, bytesOf],
  ['get0_dh_kdf_oid', null],
  ['get0_rsa_oaep_label', null, bytesOf],
  ['get_rsa_mgf1_md', null, digestOf],
  ['get_rsa_oaep_md', null, digestOf],
  ['get_rsa_pss_saltlen', 77],
]) {
  // OpenSSL crashes on a null context for that one.
  const states = name === 'get_rsa_oaep_md' ? { ...STATES, null: ['RSA'] } : STATES;
  agrees(
    `${name} gives OpenSSL's codes and values`,
    (api) =>
      inEveryState(
        api,
        (ctx) => {
          const out = api.ref(initial);
          return [result(api, api[`EVP_PKEY_CTX_${name}`](ctx, out)), show(api, out.value)];
        },
        states,
      ),
    { needs },
  );
}

function generate(api, ctx) {
  const pkey = api.ref(null);
  expect(api.EVP_PKEY_generate(ctx, pkey)).toBe(1);
  return pkey.value;
}

agrees('the digests that are set by name are the ones that are read', (api) => {
  const [ctx, oaep, mgf1] = [
    contextOf(api, pkeyOf(api, 'RSA'), 'encrypt'),
    api.ref(null),
    api.ref(null),
  ];
  api.EVP_PKEY_CTX_set_rsa_oaep_md_name(ctx, 'SHA2-256', null);
  api.EVP_PKEY_CTX_set_rsa_mgf1_md_name(ctx, 'sha384', null);
  api.EVP_PKEY_CTX_get_rsa_oaep_md(ctx, oaep);
  api.EVP_PKEY_CTX_get_rsa_mgf1_md(ctx, mgf1);
  return [oaep, mgf1].map(({ value }) => digestOf(api, value));
});

agrees(
  'paramgen gives the groups of RFC 5114',
  (api) =>
    [1, 2, 3].map((gen) => {
      const ctx = contextOf(api, 'DHX', 'paramgen');
      api.EVP_PKEY_CTX_set_dhx_rfc5114(ctx, gen);
      return contentsOf(api, generate(api, ctx));
    }),
  { needs },
);

test.each([
  ['DSA', 'dsa'],
  ['DHX', 'dh'],
])('the setters derive a %s group from its seed', (type, prefix) => {
  const sizes = { pbits: 1024, qbits: 160 };
  const model = generate(
    modp,
    contextOf(modp, type, 'paramgen', { ...sizes, type: 'fips186_4', digest: 'SHA256', gindex: 7 }),
  );
  const { seed } = model.held.key;
  const made = expectAgreement((api) => {
    const ctx = contextOf(api, type, 'paramgen', sizes);
    api.EVP_PKEY_CTX_set_dsa_paramgen_type(ctx, 'fips186_4');
    api.EVP_PKEY_CTX_set_dsa_paramgen_md_props(ctx, 'SHA256', null);
    api[`EVP_PKEY_CTX_set_${prefix}_paramgen_gindex`](ctx, 7);
    api[`EVP_PKEY_CTX_set_${prefix}_paramgen_seed`](ctx, seed, seed.length);
    return contentsOf(api, generate(api, ctx));
  });
  expect(made).toEqual(contentsOf(modp, model));
});

agrees('set_dh_paramgen_type needs a context that makes DH parameters', (api) =>
  [null, contextOf(api, 'DH'), contextOf(api, pkeyOf(api, 'DH'), 'derive')].map((ctx) =>
    result(api, api.EVP_PKEY_CTX_set_dh_paramgen_type(ctx, api.DH_PARAMGEN_TYPE_GROUP)),
  ),
);

// In such a context OpenSSL 3.5 crashes in this setter, so its text form stands in.
test('set_dh_paramgen_type does what dh_paramgen_type does', () => {
  const attempts = (api, set) =>
    table(['DH', 'DHX'], (type) =>
      [0, 1, 2, 3].map((typ) => result(api, set(contextOf(api, type, 'paramgen'), typ))),
    );
  expect(attempts(modp, modp.EVP_PKEY_CTX_set_dh_paramgen_type)).toEqual(
    expectAgreement((api) =>
      attempts(api, (ctx, typ) => api.EVP_PKEY_CTX_ctrl_str(ctx, 'dh_paramgen_type', `${typ}`)),
    ),
  );
  const ctx = contextOf(modp, 'DH', 'paramgen');
  expect(result(modp, modp.EVP_PKEY_CTX_set_dh_paramgen_type(ctx, 4))).toBe(0);
  modp.EVP_PKEY_CTX_set_dh_paramgen_type(ctx, modp.DH_PARAMGEN_TYPE_GROUP);
  expect(contentsOf(modp, generate(modp, ctx)).p).toBe(FFDHE.p);
});

test('the context uses the exponent that it is handed, and frees it last', () => {
  const [ctx, e] = [contextOf(modp, 'RSA', 'keygen', { bits: 512 }), bn(modp, 17n)];
  modp.EVP_PKEY_CTX_set_rsa_keygen_pubexp(ctx, e);
  expect([contentsOf(modp, generate(modp, ctx)).e, big(modp, e)]).toEqual([17n, 17n]);
  modp.EVP_PKEY_CTX_free(ctx);
  expect(() => modp.BN_free(e)).toThrow(/freed/);
});

agrees('the setters put a secret through the KDF', (api) =>
  [AES128_WRAP, 789, 790, 246, 64].map((nid) => {
    const ctx = contextOf(api, pkeyOf(api, 'DH'), 'derive');
    api.EVP_PKEY_derive_set_peer(ctx, pkeyOf(api, 'DH', pairIn(FFDHE, 'theirs')));
    api.EVP_PKEY_CTX_set_dh_kdf_type(ctx, modp.EVP_PKEY_DH_KDF_X9_42);
    api.EVP_PKEY_CTX_set_dh_kdf_md(ctx, api.EVP_sha256());
    api.EVP_PKEY_CTX_set_dh_kdf_outlen(ctx, 40);
    api.EVP_PKEY_CTX_set0_dh_kdf_oid(ctx, api.OBJ_nid2obj(nid));
    api.EVP_PKEY_CTX_set0_dh_kdf_ukm(ctx, BYTES, 3);
    return written(api, (key, length) => api.EVP_PKEY_derive(ctx, key, length));
  }),
);

test('the key wrap that was set can be read back', () => {
  const [ctx, oid] = [contextOf(modp, pkeyOf(modp, 'DH'), 'derive'), modp.ref(null)];
  modp.EVP_PKEY_CTX_set0_dh_kdf_oid(ctx, modp.OBJ_nid2obj(AES128_WRAP));
  expect([modp.EVP_PKEY_CTX_get0_dh_kdf_oid(ctx, oid), modp.OBJ_obj2nid(oid.value)]).toEqual([
    1,
    AES128_WRAP,
  ]);
});

agrees('DH_KDF_X9_42 derives keys, and refuses other OIDs and empty buffers', (api) =>
  table(
    {
      plain: {},
      ukm: { ukm: BYTES },
      'an empty ukm': { ukm: BYTES, ukmlen: 0 },
      'a length without a ukm': { ukmlen: 3 },
      'triple DES': { nid: 246, length: 24 },
      long: { nid: 790, length: 100 },
      'no wrap': { nid: 419 },
      'no OID': { nid: null },
      'no key': { length: 0 },
      'no secret': { Zlen: 0 },
    },
    ({ nid = AES128_WRAP, length = 16, Zlen = 3, ukm = null, ukmlen = ukm?.length ?? 0 }) => {
      const out = new Uint8Array(length + 1);
      const code = api.DH_KDF_X9_42(
        out,
        length,
        BYTES,
        Zlen,
        nid && api.OBJ_nid2obj(nid),
        ukm,
        ukmlen,
        api.EVP_sha1(),
      );
      firstError(api);
      return [code, hex(out)];
    },
  ),
);

agrees('EVP_RSA_gen makes a key of the size, or none', (api) =>
  [0, 511, 512].map((bits) => {
    const pkey = api.EVP_RSA_gen(bits);
    return [
      firstError(api) !== null,
      pkey && [api.EVP_PKEY_get_bits(pkey), contentsOf(api, pkey).e],
    ];
  }),
);

agrees('an old name for a setting applies only to its own operation', (api) =>
  table(
    [
      'RSA sign rsa_oaep_md sha256',
      'RSA encrypt rsa_oaep_md sha256',
      'RSA-PSS sign rsa_pss_keygen_md sha256',
      'RSA-PSS sign rsa_pss_keygen_saltlen 4',
      'RSA-PSS keygen rsa_pss_keygen_saltlen 4',
      'RSA-PSS keygen rsa_pss_saltlen 4',
      'RSA-PSS keygen rsa_mgf1_md sha256',
      'DSA sign dsa_paramgen_md sha256',
    ],
    (words) => {
      const [type, operation, ...option] = words.split(' ');
      const ctx = contextOf(api, pkeyOf(api, type, VALUES[type.slice(0, 3)]), operation);
      return result(api, api.EVP_PKEY_CTX_ctrl_str(ctx, ...option));
    },
  ),
);
