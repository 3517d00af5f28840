// The other ways to sign and verify.
import { readFileSync } from 'node:fs';
import * as modp from 'modp';
import { agrees } from '../support/differential.js';
import { bioOf } from '../support/encoding.js';
import {
  announced,
  contextOf,
  paramsOf,
  pkeyOf,
  result,
  table,
  VALUES,
  written,
} from '../support/pkey.js';
import { projectRoot } from '../support/programs.js';
import { hex, seeded, unhex } from '../support/values.js';

const restricted = (api) => pkeyOf(api, 'RSA-PSS', { ...VALUES.RSA, digest: 'SHA384', saltlen: 0 });
const digest = seeded('a digest').bytes(32);

agrees('what was signed is recovered, under each padding and digest', (api) => {
  const pkey = pkeyOf(api, 'RSA');
  const SETTINGS = {
    bare: {},
    sha256: { digest: 'SHA256' },
    sha1: { digest: 'SHA1' },
    x931: { digest: 'SHA256', 'pad-mode': 'x931' },
    none: { 'pad-mode': 'none' },
    pss: { digest: 'SHA256', 'pad-mode': 'pss', saltlen: 0 },
  };
  const signatures = ['bare', 'sha256', 'pss', 'x931'].map((name) =>
    unhex(
      written(api, (sig, length) =>
        api.EVP_PKEY_sign(contextOf(api, pkey, 'sign', SETTINGS[name]), sig, length, digest, 32),
      ),
    ),
  );
  return table(['bare', 'sha256', 'sha1', 'none', 'x931'], (name) => {
    const ctx = contextOf(api, pkey, 'verify_recover', SETTINGS[name]);
    const recover = (sig) => (out, length) =>
      api.EVP_PKEY_verify_recover(ctx, out, length, sig, sig.length);
    return [
      announced(api, recover(signatures[0])),
      [...signatures, signatures[1].subarray(1)].map((sig) => written(api, recover(sig))),
    ];
  });
});

agrees(
  'recovery needs RSA, its own operation, and room',
  (api) => {
    const [pkey, sig] = [pkeyOf(api, 'RSA'), new Uint8Array(128)];
    api.EVP_PKEY_sign(
      contextOf(api, pkey, 'sign', { digest: 'SHA256' }),
      sig,
      api.ref(128),
      digest,
      32,
    );
    const recover = (ctx, room = 128) => {
      const length = api.ref(room);
      return [
        result(api, api.EVP_PKEY_verify_recover(ctx, new Uint8Array(128), length, sig, 128)),
        length.value,
      ];
    };
    const ctx = contextOf(api, pkey, 'verify_recover');
    return [
      ['DSA', 'DH'].map((type) =>
        result(api, api.EVP_PKEY_verify_recover_init(contextOf(api, pkeyOf(api, type)))),
      ),
      recover(contextOf(api, pkey, 'verify')),
      recover(null),
      [restricted(api)]
        .map((pss) => contextOf(api, pss))
        .flatMap((one) => [result(api, api.EVP_PKEY_verify_recover_init(one)), recover(one)]),
      result(api, api.EVP_PKEY_CTX_set_rsa_padding(ctx, api.RSA_PKCS1_PSS_PADDING)),
      [0, 32, 51, 128].map((room) =>
        [{}, { digest: 'SHA256' }].map((settings) =>
          recover(contextOf(api, pkey, 'verify_recover', settings), room),
        ),
      ),
    ];
  },
  { needs: 'room for recovered data' },
);

test('a digest is recovered from a known signature, which each name of the digest gives', () => {
  const file = readFileSync(`${projectRoot}/test/inputs/digest-names-and-recover.json`, 'utf8');
  const { key, message, names, signature, recovered } = JSON.parse(file);
  const pkey = modp.PEM_read_bio_PrivateKey(bioOf(modp, key));
  for (const name of names) {
    const [ctx, signing] = [
      contextOf(modp, pkey, 'verify_recover', { digest: name }),
      modp.EVP_MD_CTX_new(),
    ];
    modp.EVP_DigestSignInit_ex(signing, null, name, null, null, pkey, null);
    expect(
      written(modp, (sig, length) => modp.EVP_DigestSign(signing, sig, length, message, 3)),
    ).toBe(signature);
    expect(
      written(modp, (out, length) =>
        modp.EVP_PKEY_verify_recover(ctx, out, length, unhex(signature), 128),
      ),
    ).toBe(recovered);
  }
});

agrees('EVP_SignFinal signs the message so far, and EVP_VerifyFinal judges it', (api) =>
  table(['RSA', 'DSA', 'DH', 'empty'], (type) => {
    const pkey = type === 'empty' ? api.EVP_PKEY_new() : pkeyOf(api, type);
    const [ctx, sig, length] = [api.EVP_MD_CTX_new(), new Uint8Array(256), api.ref(1)];
    const verify = (count = length.value) =>
      result(api, api.EVP_VerifyFinal(ctx, sig, count, pkey));
    const unstarted = [
      result(api, api.EVP_SignFinal(ctx, sig, length, pkey)),
      length.value,
      verify(9),
    ];
    api.EVP_SignInit(ctx, api.EVP_sha256());
    api.EVP_SignUpdate(ctx, 'abc', 3);
    return [
      unstarted,
      [result(api, api.EVP_SignFinal(ctx, null, length, pkey)), length.value],
      result(api, api.EVP_SignFinal(ctx, sig, length, pkey)),
      type === 'DSA' || hex(sig.subarray(0, length.value)),
      [verify(), verify(9), api.EVP_VerifyUpdate(ctx, 'd', 1), verify()],
    ];
  }),
);

agrees('a restricted key signs with its own digest, fetched or unnamed', (api) =>
  [null, 'SHA384', 'SHA256'].map((name) => {
    const [ctx, byName] = [api.EVP_MD_CTX_new(), api.EVP_MD_CTX_new()];
    return [
      [
        ctx,
        api.EVP_DigestSignInit(
          ctx,
          null,
          name && api.EVP_MD_fetch(null, name, null),
          null,
          restricted(api),
        ),
      ],
      [byName, api.EVP_DigestSignInit_ex(byName, null, name, null, null, restricted(api), null)],
    ].map(
      ([one, code]) =>
        result(api, code) === 1 &&
        written(api, (sig, length) => api.EVP_DigestSign(one, sig, length, 'abc', 3)),
    );
  }),
);

agrees('the _ex forms take a digest by name, and settings', (api) =>
  [
    ['SHA384', null],
    [null, null],
    ['sha-256', { 'pad-mode': 'pss', saltlen: 0 }],
    ['none', null],
    ['SHA256', { saltlen: 5 }],
  ].map(([name, settings]) => {
    const [signing, verifying, pctx] = [api.EVP_MD_CTX_new(), api.EVP_MD_CTX_new(), api.ref(null)];
    const rest = [name, null, null, pkeyOf(api, 'RSA'), settings && paramsOf(api, settings)];
    const before = api.EVP_MD_CTX_get_pkey_ctx(signing);
    const code = result(api, api.EVP_DigestSignInit_ex(signing, pctx, ...rest));
    if (code !== 1) return code;
    const signature = written(api, (sig, length) =>
      api.EVP_DigestSign(signing, sig, length, 'abc', 3),
    );
    return [
      [before, api.EVP_MD_CTX_get_pkey_ctx(signing) === pctx.value],
      api.EVP_MD_get_type(api.EVP_MD_CTX_get0_md(signing)),
      name && api.EVP_MD_get0_name(api.EVP_MD_CTX_get0_md(signing)),
      signature,
      api.EVP_DigestVerifyInit_ex(verifying, null, ...rest),
      api.EVP_DigestVerify(verifying, unhex(signature), 128, 'abc', 3),
    ];
  }),
);
