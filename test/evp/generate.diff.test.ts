import * as modp from 'modp';
import { modpPrime } from '../support/dh.js';
import { agrees, expectAgreement } from '../support/differential.js';
import {
  contentsOf,
  contextOf,
  FFDHE,
  numberOf,
  pkeyOf,
  result,
  SUBGROUP,
  table,
  UNNAMED,
} from '../support/pkey.js';
import { powMod } from '../support/values.js';

const bitsOf = (value) => value?.toString(2).length;

/** Runs an operation, and returns what `observe` sees in its key, or else its failure. */
function generated(api, source, operation, settings, observe = (contents) => contents) {
  const pkey = api.ref(null);
  const code = result(
    api,
    api[`EVP_PKEY_${operation}`](contextOf(api, source, operation, settings), pkey),
  );
  return code === 1 ? observe(contentsOf(api, pkey.value), pkey.value) : code;
}

/** A private key's length is random, but all of three are 24 bits short of the limit once in 2^72. */
function pairsOf(api, source, settings, limit) {
  const keys = [0, 1, 2].map(() => generated(api, source, 'keygen', settings));
  const longest = Math.max(...keys.map(({ priv }) => bitsOf(priv)));
  expect([longest <= limit, longest > limit - 24]).toEqual([true, true]);
  return keys.map(({ priv, pub, ...rest }) => ({
    ...rest,
    isPair: powMod(rest.g, priv, rest.p) === pub,
  }));
}

agrees('paramgen gives named groups', (api) =>
  table(['DH', 'DHX'], (type) =>
    [
      { group: 'ffdhe2048' },
      { group: 'modp_3072', priv_len: 300 },
      { group: 'dh_2048_224' },
      { type: 'group', pbits: 3072 },
      { type: 'group' },
      { type: 'group', pbits: 1024 },
    ].map((settings) => generated(api, type, 'paramgen', settings)),
  ),
);

agrees('keygen works in a named group or with the parameters of a key', (api) => ({
  named: pairsOf(api, 'DH', { group: 'ffdhe2048' }, 225),
  longer: pairsOf(api, 'DH', { group: 'ffdhe2048', priv_len: 400 }, 400),
  template: pairsOf(api, pkeyOf(api, 'DH'), {}, 225),
  'template and name': pairsOf(api, pkeyOf(api, 'DH'), { group: 'ffdhe3072' }, 225),
  'template with a length': pairsOf(
    api,
    pkeyOf(api, 'DH', { ...UNNAMED, priv_len: 200 }),
    {},
    1023,
  ),
  unnamed: pairsOf(api, pkeyOf(api, 'DH', UNNAMED), { priv_len: 200 }, 200),
  DHX: pairsOf(api, pkeyOf(api, 'DHX', SUBGROUP), {}, 160),
  DSA: pairsOf(api, pkeyOf(api, 'DSA', SUBGROUP), {}, 160),
}));

agrees('generation fails without parameters, and for sizes that will not do', (api) => ({
  ...table(['DH', 'DHX', 'DSA'], (type) => generated(api, type, 'keygen')),
  short: generated(api, 'DH', 'keygen', { group: 'ffdhe2048', priv_len: 100 }),
  tiny: generated(api, pkeyOf(api, 'DH', { p: 23n, g: 2n }), 'keygen'),
  small: generated(api, 'DH', 'paramgen', { pbits: 256 }),
  large: generated(api, 'DH', 'paramgen', { pbits: 10001 }),
  generator: generated(api, 'DH', 'paramgen', { pbits: 512, 'safeprime-generator': 1 }),
  'DHX sizes': generated(api, 'DHX', 'paramgen', { type: 'fips186_4', pbits: 1024, qbits: 224 }),
  'DSA sizes': generated(api, 'DSA', 'paramgen', { type: 'fips186_4', pbits: 512, qbits: 160 }),
  'DSA q': generated(api, 'DSA', 'paramgen', { pbits: 1024, qbits: 100 }),
  digest: generated(api, 'DSA', 'paramgen', { pbits: 1024, digest: 'nothing' }),
  seed: generated(api, 'DSA', 'paramgen', {
    type: 'fips186_4',
    pbits: 1024,
    qbits: 160,
    seed: new Uint8Array(20),
  }),
  nowhere: result(
    api,
    api.EVP_PKEY_keygen(contextOf(api, pkeyOf(api, 'DH', FFDHE), 'keygen'), null),
  ),
}));

agrees('an even e is refused', (api) => generated(api, 'RSA', 'keygen', { bits: 512, e: 4n }), {
  needs: 'RSA key generation checks e first',
});

agrees('paramgen finds a safe prime for the generator', (api) => {
  const [ctx, pkey] = [contextOf(api, 'DH', 'paramgen'), api.ref(null)];
  api.EVP_PKEY_CTX_set_dh_paramgen_prime_len(ctx, 512);
  api.EVP_PKEY_CTX_set_dh_paramgen_generator(ctx, 5);
  const code = api.EVP_PKEY_generate(ctx, pkey);
  const { p, q, g } = contentsOf(api, pkey.value);
  return [code, bitsOf(p), p % 60n, q, g, api.EVP_PKEY_param_check(contextOf(api, pkey.value))];
});

describe.each(['DHX', 'DSA'])('parameters for %s', (type) => {
  test.each([
    { pbits: 512 },
    { type: 'fips186_2', pbits: 512, qbits: 160 },
    { type: 'fips186_4', pbits: 1024, qbits: 160, digest: 'SHA256', gindex: 3 },
  ])('come from their seed as in OpenSSL: %j', (settings) => {
    const seed = generated(modp, type, 'paramgen', settings, (_, pkey) => pkey.held.key.seed);
    const { p } = expectAgreement((api) =>
      generated(api, type, 'paramgen', { ...settings, seed }, (contents, pkey) => {
        const counter = api.ref(0);
        return {
          ...contents,
          counter: api.EVP_PKEY_get_int_param(pkey, 'pcounter', counter) && counter.value,
        };
      }),
    );
    expect(bitsOf(p)).toBe(settings.pbits);
  });
});

agrees('keygen makes RSA keys of the size and exponent asked for', (api) =>
  [null, 3n].map((e) =>
    generated(api, 'RSA', 'keygen', { bits: 600, e }, ({ n, e }, pkey) => [
      bitsOf(n),
      e,
      api.EVP_PKEY_check(contextOf(api, pkey)),
    ]),
  ),
);

agrees('keygen fills the key that it is given, and makes a new pair each time', (api) => {
  const [ctx, existing] = [api.EVP_PKEY_CTX_new_id(api.EVP_PKEY_DH, null), api.EVP_PKEY_new()];
  const target = api.ref(existing);
  api.EVP_PKEY_keygen_init(ctx);
  api.EVP_PKEY_CTX_set_dh_nid(ctx, api.NID_ffdhe2048);
  const keys = [0, 1].map(() => api.EVP_PKEY_keygen(ctx, target) && numberOf(api, existing, 'pub'));
  return [
    target.value === existing,
    new Set(keys).size,
    api.DH_get_nid(api.EVP_PKEY_get0_DH(existing)),
  ];
});

/** Only the sizes and the order of g are tested before a key is made, so q need not be prime. */
function groupOfSizes(bits, qBits) {
  const p = modpPrime(2) ** BigInt(bits / 1024);
  return { p, q: 1n << BigInt(qBits - 1), g: p - 1n };
}

agrees(
  'keygen for X9.42 takes the sizes of FIPS 186-2, unless told otherwise',
  (api) =>
    table(['1024/160', '1024/224', '2048/160', '3072/224', '3072/256', '1024/192'], (sizes) =>
      table(['DH', 'DHX'], (type) =>
        [{}, type === 'DHX' ? { type: 'fips186_4' } : {}].map((settings) => {
          const group = pkeyOf(api, type, groupOfSizes(...sizes.split('/').map(Number)));
          return generated(api, group, 'keygen', settings, () => 'made');
        }),
      ),
    ),
  { needs: 'DH validation of an unnamed q' },
);

agrees('DH_generate_key takes those sizes in a group that FIPS 186-2 made', (api) => {
  const dsa = api.DSA_new();
  api.DSA_generate_parameters_ex(dsa, 512, null, 0, null, null, null);
  const fromEvp = generated(api, 'DHX', 'paramgen', { pbits: 512, qbits: 160 }, (_, pkey) =>
    api.EVP_PKEY_get1_DH(pkey),
  );
  return [api.DSA_dup_DH(dsa), api.DHparams_dup(api.DSA_dup_DH(dsa)), fromEvp].map((dh) =>
    result(api, api.DH_generate_key(dh)),
  );
});
