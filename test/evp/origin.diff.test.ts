// What a key remembers of how its group was found.
import * as modp from 'modp';
import { agrees, expectAgreement } from '../support/differential.js';
import { written } from '../support/encoding.js';
import { contextOf, paramsOf, pkeyOf, result, SUBGROUP, table } from '../support/pkey.js';

const NAMES = ['gindex', 'pcounter', 'hindex'];

const originOf = (api, pkey) =>
  table(NAMES, (name) => {
    const value = api.ref(77);
    return api.EVP_PKEY_get_int_param(pkey, name, value) && value.value;
  });

const textOf = (api, pkey) =>
  written(api, (bio) => api.EVP_PKEY_print_params(bio, pkey, 0, null)).text;

function generate(api, source, operation, settings) {
  const pkey = api.ref(null);
  expect(api.EVP_PKEY_generate(contextOf(api, source, operation, settings), pkey)).toBe(1);
  return pkey.value;
}

function throughData(api, type, pkey) {
  const [params, copy] = [api.ref(null), api.ref(null)];
  api.EVP_PKEY_todata(pkey, api.EVP_PKEY_KEY_PARAMETERS, params);
  api.EVP_PKEY_fromdata(
    contextOf(api, type, 'fromdata'),
    copy,
    api.EVP_PKEY_KEY_PARAMETERS,
    params.value,
  );
  return copy.value;
}

describe.each(['DHX', 'DSA'])('%s', (type) => {
  test.each([
    [
      { type: 'fips186_4', gindex: 3 },
      { gindex: 3, hindex: 0 },
    ],
    [{ type: 'fips186_4' }, { gindex: -1, hindex: 2 }],
    [
      { type: 'fips186_2', gindex: 0 },
      { gindex: 0, hindex: 2 },
    ],
  ])('keeps the origin of g for %j, and hands it on', (how, expected) => {
    const settings = { pbits: 1024, qbits: 160, ...how };
    const { seed } = generate(modp, type, 'paramgen', settings).held.key;
    const seen = expectAgreement((api) => {
      const pkey = generate(api, type, 'paramgen', { ...settings, seed });
      const heirs = [
        api.EVP_PKEY_dup(pkey),
        throughData(api, type, pkey),
        generate(api, pkey, 'keygen'),
      ];
      return [pkey, ...heirs].map((one) => ({ ...originOf(api, one), text: textOf(api, one) }));
    });
    for (const origin of seen) expect(origin).toMatchObject(expected);
  });
});

agrees('fromdata takes the origin of g, and has defaults for it', (api) =>
  table(['DH', 'DHX', 'DSA'], (type) => ({
    none: originOf(api, pkeyOf(api, type, SUBGROUP)),
    given: originOf(api, pkeyOf(api, type, { ...SUBGROUP, gindex: 300, hindex: -5, pcounter: 9 })),
    bad: ['gindex', 'hindex'].map((name) => {
      const params = paramsOf(api, { ...SUBGROUP, [name]: 'text' });
      const ctx = contextOf(api, type, 'fromdata');
      return result(api, api.EVP_PKEY_fromdata(ctx, api.ref(null), api.EVP_PKEY_KEYPAIR, params));
    }),
  })),
);

test('DSA_generate_parameters_ex leaves its h in the key', () => {
  const [dsa, h, pkey] = [modp.DSA_new(), modp.ref(0), modp.EVP_PKEY_new()];
  modp.DSA_generate_parameters_ex(dsa, 512, null, 0, null, h);
  modp.EVP_PKEY_set1_DSA(pkey, dsa);
  expect([h.value, originOf(modp, pkey).hindex]).toEqual([2, 2]);
});

agrees("the settings of keygen replace the template's origin", (api) =>
  table(['DHX', 'DSA'], (type) => {
    const template = pkeyOf(api, type, {
      ...SUBGROUP,
      seed: Uint8Array.of(1),
      pcounter: 9,
      hindex: 2,
    });
    return [
      { seed: Uint8Array.of(2) },
      { gindex: 4, pcounter: 5, hindex: 6 },
      { pcounter: 5, hindex: 6 },
    ].map((settings) => textOf(api, generate(api, template, 'keygen', settings)));
  }),
);
