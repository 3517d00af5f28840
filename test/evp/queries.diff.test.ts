// What a key tells of itself.
import { readFileSync } from 'node:fs';
import { agrees } from '../support/differential.js';
import {
  contextOf,
  FFDHE,
  paramsOf,
  pkeyOf,
  result,
  SUBGROUP,
  table,
  TYPES,
  UNNAMED,
  VALUES,
} from '../support/pkey.js';
import { scratchFolder } from '../support/programs.js';
import { hex } from '../support/values.js';

const path = `${scratchFolder()}/text`;
const { n, e } = VALUES.RSA;

/** Whole keys, halves, parameters and nothing. */
const keys = (api) => ({
  ...table(TYPES, (type) => pkeyOf(api, type)),
  'RSA-PSS': pkeyOf(api, 'RSA-PSS', VALUES.RSA),
  restricted: pkeyOf(api, 'RSA-PSS', { ...VALUES.RSA, digest: 'SHA384' }),
  'public RSA': pkeyOf(api, 'RSA', { n, e }),
  'public DSA': pkeyOf(api, 'DSA', { ...SUBGROUP, pub: VALUES.DSA.pub }),
  'public DH': pkeyOf(api, 'DH', { ...FFDHE, pub: VALUES.DH.pub }),
  'DSA parameters': pkeyOf(api, 'DSA', SUBGROUP),
  'DH parameters': pkeyOf(api, 'DH', UNNAMED),
  empty: api.EVP_PKEY_new(),
});

for (const part of ['private', 'public', 'params']) {
  agrees(
    `the ${part} part is printed, to a BIO or a file`,
    (api) =>
      table(keys(api), (pkey) => {
        const [bio, text, fp] = [api.BIO_new(api.BIO_s_mem()), api.ref(null), api.fopen(path, 'w')];
        const codes = [
          result(api, api[`EVP_PKEY_print_${part}`](bio, pkey, 3, null)),
          result(api, api[`EVP_PKEY_print_${part}_fp`](fp, pkey, 0, null)),
        ];
        api.fclose(fp);
        api.BIO_get_mem_data(bio, text);
        // OpenSSL writes part of a text before it fails, and for RSA's parameters, numbers with no labels.
        if (codes[0] !== 1 || (part === 'params' && /^RSA/.test(api.EVP_PKEY_get0_type_name(pkey))))
          return codes;
        return [codes, Buffer.from(text.value).toString(), readFileSync(path, 'utf8')];
      }),
    { needs: 'text of half a key' },
  );
}

agrees('a key has a type, a usual digest, a group and parameters, or lacks them', (api) =>
  table(keys(api), (pkey) => {
    const [nid, bits, length, name] = [api.ref(-1), api.ref(7), api.ref(7), new Uint8Array(12)];
    return {
      name: api.EVP_PKEY_get0_type_name(pkey),
      signs: api.EVP_PKEY_can_sign(pkey),
      digest: [result(api, api.EVP_PKEY_get_default_digest_nid(pkey, nid)), nid.value],
      missing: api.EVP_PKEY_missing_parameters(pkey),
      same: result(api, api.EVP_PKEY_cmp_parameters(pkey, pkeyOf(api, 'DSA'))),
      bits: [result(api, api.EVP_PKEY_get_size_t_param(pkey, 'bits', bits)), bits.value],
      wide: result(api, api.EVP_PKEY_get_size_t_param(pkey, 'p', bits)),
      group: [
        result(api, api.EVP_PKEY_get_group_name(pkey, name, 12, length)),
        length.value,
        hex(name),
      ],
    };
  }),
);

agrees('null is no key, a key may lack its group, and a type has one base', (api) => [
  [null, pkeyOf(api, 'DSA', { pub: 5n })].map((pkey) => api.EVP_PKEY_missing_parameters(pkey)),
  result(api, api.EVP_PKEY_get_default_digest_nid(null, api.ref(0))),
  result(api, api.EVP_PKEY_get_params(null, paramsOf(api, {}))),
  [0, 6, 19, 28, 67, 116, 912, 920, 672, -1].map((type) => api.EVP_PKEY_type(type)),
]);

agrees(
  'values are written to params, measured, or passed over',
  (api) => {
    const wanted = (room) => {
      const buffer = () => (room ? new Uint8Array(room).fill(7) : null);
      return [
        ...['bits', 'security-bits', 'max-size', 'unknown'].map((key) =>
          api.OSSL_PARAM_construct_size_t(key, api.ref(7)),
        ),
        ...['n', 'e', 'd', 'rsa-factor1', 'p', 'g', 'pub', 'priv'].map((key) =>
          api.OSSL_PARAM_construct_BN(key, buffer(), room),
        ),
        ...['group', 'default-digest'].map((key) =>
          api.OSSL_PARAM_construct_utf8_string(key, buffer(), room),
        ),
        api.OSSL_PARAM_construct_octet_string('encoded-pub-key', buffer(), room),
      ];
    };
    return table(TYPES, (type) => {
      const get = (params) =>
        result(
          api,
          api.EVP_PKEY_get_params(pkeyOf(api, type), [...params, api.OSSL_PARAM_construct_end()]),
        );
      const full = [0, 300].map((room) => {
        const params = wanted(room);
        return [
          get(params),
          params.map(({ key, data, return_size }) => [
            key,
            return_size,
            data && (data.value ?? hex(data)),
          ]),
        ];
      });
      const wrongType = api.OSSL_PARAM_construct_utf8_string('bits', new Uint8Array(9), 9);
      return [full, get(wanted(4)) === 1, get([wrongType])];
    });
  },
  { needs: 'reasons for refused params' },
);

agrees(
  'the quick checks leave out the tests of primality',
  (api) => {
    const check = (name, type, values) =>
      result(api, api[`EVP_PKEY_${name}_check_quick`](contextOf(api, pkeyOf(api, type, values))));
    return [
      TYPES.map((type) => [check('param', type), check('public', type)]),
      [
        check('param', 'DH', { p: UNNAMED.p + 2n, g: 2n }),
        check('param', 'DH', { ...UNNAMED, g: 1n }),
      ],
      check('param', 'DSA', { ...SUBGROUP, g: 2n }),
      ['DH', 'DHX', 'DSA'].map((type) =>
        [1n, 7n].map((pub) => check('public', type, { ...VALUES[type], pub })),
      ),
    ];
  },
  { needs: 'only a range check of keys in named groups' },
);

agrees('ex_data follows a key from its making, through a copy, to its end', (api) => {
  const log = [];
  const note = (event) => (_parent, value) => void log.push([event, value]);
  const copy = (_to, _from, value) => ((value.value += ' copied'), 1);
  const index = api.EVP_PKEY_get_ex_new_index(0, null, note('new'), copy, note('free'));
  const pkey = pkeyOf(api, 'RSA');
  log.push(api.EVP_PKEY_get_ex_data(pkey, index), api.EVP_PKEY_set_ex_data(pkey, index, 'mine'));
  const duplicate = api.EVP_PKEY_dup(pkey);
  log.push(
    api.EVP_PKEY_get_ex_data(duplicate, index),
    result(api, api.EVP_PKEY_set_ex_data(pkey, -1, 'x')),
  );
  api.EVP_PKEY_free(pkey);
  api.EVP_PKEY_free(duplicate);
  api.CRYPTO_free_ex_index(api.CRYPTO_EX_INDEX_EVP_PKEY, index);
  return log;
});

agrees('an RSA key is generated in one call', (api) =>
  [['rsa', 512], ['RSA', 511], ['DH'], ['DSA'], ['none']].map((args) => {
    const pkey = api.EVP_PKEY_Q_keygen(null, null, ...args);
    api.ERR_clear_error();
    return pkey && [api.EVP_PKEY_get_bits(pkey), api.EVP_PKEY_check(contextOf(api, pkey))];
  }),
);
