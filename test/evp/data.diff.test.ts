import { agrees } from '../support/differential.js';
import {
  contentsOf,
  contextOf,
  FFDHE,
  NUMBERS,
  paramsOf,
  pkeyOf,
  result,
  table,
  TYPES,
  UNNAMED,
  VALUES,
  written,
} from '../support/pkey.js';
import { blockOf } from '../support/rsa.js';
import { big, bn, hex } from '../support/values.js';

const SELECTIONS = {
  none: 0,
  parameters: 0x84,
  private: 0x85,
  public: 0x86,
  pair: 0x87,
  'keys alone': 3,
};

function imported(api, type, values, selection = api.EVP_PKEY_KEYPAIR) {
  const pkey = api.ref(null);
  const code = result(
    api,
    api.EVP_PKEY_fromdata(contextOf(api, type, 'fromdata'), pkey, selection, paramsOf(api, values)),
  );
  return code === 1 ? contentsOf(api, pkey.value) : code;
}

agrees('fromdata takes what is selected', (api) =>
  table(TYPES, (type) =>
    table(SELECTIONS, (selection) => imported(api, type, VALUES[type], selection)),
  ),
);

agrees('fromdata knows groups by name and by value, and validates nothing', (api) =>
  table(
    {
      named: { group: 'ffdhe3072', priv_len: 300 },
      'upper case': { group: 'MODP_1536' },
      rfc5114: { group: 'dh_1024_160' },
      unknown: { group: 'ffdhe1' },
      'a number for a name': { group: 5 },
      'text for a number': { p: '23', g: 2n },
      'bytes for a number': { ...FFDHE, pub: Uint8Array.of(5) },
      recognized: FFDHE,
      nonsense: { p: 4n, g: 9n, pub: 0n, j: 3n, unknown: 1 },
      nothing: {},
    },
    (values) => imported(api, 'DH', values),
  ),
);

const { n, e, d } = VALUES.RSA;

agrees(
  'RSA needs n and e, and its other numbers in whole sets',
  (api) =>
    table(
      {
        'no e': { n },
        'no n': { e },
        'd alone': { n, e, d },
        factors: {
          n,
          e,
          d,
          'rsa-factor1': VALUES.RSA['rsa-factor1'],
          'rsa-factor2': VALUES.RSA['rsa-factor2'],
        },
        'one factor': { n, e, d, 'rsa-factor1': VALUES.RSA['rsa-factor1'] },
        'no coefficient': { ...VALUES.RSA, 'rsa-coefficient1': null },
        'short n': { ...VALUES.RSA, n: 35n },
        'no d': { ...VALUES.RSA, d: null },
      },
      (values) => imported(api, 'RSA', values),
    ),
  { needs: 'RSA numbers in whole sets' },
);

agrees('fromdata fills an existing key, and needs its init and somewhere to write', (api) => {
  const [params, existing] = [paramsOf(api, FFDHE), api.EVP_PKEY_new()];
  const target = api.ref(existing);
  const call = (ctx, ppkey) =>
    result(api, api.EVP_PKEY_fromdata(ctx, ppkey, api.EVP_PKEY_KEY_PARAMETERS, params));
  return [
    call(contextOf(api, 'DH'), target),
    call(contextOf(api, 'DH', 'fromdata'), null),
    call(contextOf(api, 'DH', 'fromdata'), target),
    target.value === existing,
    contentsOf(api, existing),
  ];
});

agrees('todata gives what is selected', (api) =>
  table(TYPES, (type) =>
    table(SELECTIONS, (selection) => {
      const params = api.ref(null);
      const code = result(api, api.EVP_PKEY_todata(pkeyOf(api, type), selection, params));
      const found = table([...NUMBERS, 'group'], (name) => {
        const param = api.OSSL_PARAM_locate(params.value, name);
        return param && [param.data_type, hex(param.data)];
      });
      api.OSSL_PARAM_free(params.value);
      return [code, found];
    }),
  ),
);

agrees('a key survives todata and fromdata', (api) =>
  table(TYPES, (type) => {
    const [source, params, copy] = [pkeyOf(api, type), api.ref(null), api.ref(null)];
    api.EVP_PKEY_todata(source, api.EVP_PKEY_KEYPAIR, params);
    api.EVP_PKEY_fromdata(
      contextOf(api, type, 'fromdata'),
      copy,
      api.EVP_PKEY_KEYPAIR,
      params.value,
    );
    api.OSSL_PARAM_free(params.value);
    return [
      contentsOf(api, copy.value),
      result(api, api.EVP_PKEY_todata(source, api.EVP_PKEY_KEYPAIR, null)),
    ];
  }),
);

agrees(
  'getters give a value only in its own type',
  (api) =>
    table(
      {
        ...table(TYPES, (type) => [type]),
        seeded: ['DHX', { ...VALUES.DHX, seed: Uint8Array.of(1, 2), pcounter: 9, priv_len: 170 }],
      },
      (sample) => {
        const pkey = pkeyOf(api, ...sample);
        return table(
          [
            'bits',
            'security-bits',
            'max-size',
            'pcounter',
            'priv_len',
            'e',
            'n',
            'group',
            'seed',
            'encoded-pub-key',
            'default-digest',
            'unknown',
          ],
          (name) => {
            const integer = api.ref(-7);
            const string = (kind) =>
              written(api, (out, length) =>
                api[`EVP_PKEY_get_${kind}_string_param`](pkey, name, out, 256, length),
              );
            return [
              result(api, api.EVP_PKEY_get_int_param(pkey, name, integer)) === 1
                ? integer.value
                : null,
              string('octet'),
              string('utf8'),
            ];
          },
        );
      },
    ),
  { needs: 'signed numbers in params' },
);

agrees(
  'getters measure, refuse a short buffer, and reuse a number',
  (api) => {
    const [pkey, length, old] = [pkeyOf(api, 'DH'), api.ref(0), bn(api, 1)];
    const get = (kind, name, room) => {
      const buffer = room ? new Uint8Array(room) : null;
      const code = result(
        api,
        api[`EVP_PKEY_get_${kind}_string_param`](pkey, name, buffer, room, length),
      );
      return code === 1 ? length.value : code;
    };
    return [
      [0, 255, 256].map((room) => get('octet', 'encoded-pub-key', room)),
      [0, 8, 9, 10].map((room) => get('utf8', 'group', room)),
      api.EVP_PKEY_get_bn_param(pkey, 'g', api.ref(old)),
      big(api, old),
      [null, api.EVP_PKEY_new()].map((none) =>
        result(api, api.EVP_PKEY_get_bn_param(none, 'g', api.ref(null))),
      ),
    ];
  },
  { needs: 'a reason for a short buffer for a public key' },
);

function encoded(api, pkey) {
  const out = api.ref(null);
  const length = result(api, api.EVP_PKEY_get1_encoded_public_key(pkey, out));
  return length > 0 ? hex(out.value) : length;
}

agrees('only DH has an encoded public key, which is as long as p', (api) => [
  table(TYPES, (type) => encoded(api, pkeyOf(api, type))),
  encoded(api, pkeyOf(api, 'DH', { ...UNNAMED, pub: 5n })),
  encoded(api, pkeyOf(api, 'DH', UNNAMED)),
  encoded(api, api.EVP_PKEY_new()),
]);

agrees('an encoded public key must be in range', (api) =>
  table({ group: FFDHE, 'no group': {} }, (group) =>
    table(
      {
        good: [4n, 256],
        short: [4n, 1],
        long: [4n, 257],
        empty: [0n, 0],
        zero: [0n, 256],
        one: [1n, 256],
        'p - 2': [FFDHE.p - 2n, 256],
        'p - 1': [FFDHE.p - 1n, 256],
        p: [FFDHE.p, 256],
      },
      ([value, length]) => {
        const pkey = pkeyOf(api, 'DH', group);
        return [
          result(api, api.EVP_PKEY_set1_encoded_public_key(pkey, blockOf(value, length), length)),
          contentsOf(api, pkey).pub,
        ];
      },
    ),
  ),
);

agrees('a selection must name a part that the type has', (api) =>
  table(TYPES, (type) =>
    [0x04, 0x80].map((selection) => {
      const [ctx, params] = [contextOf(api, type, 'fromdata'), paramsOf(api, VALUES[type])];
      return [
        result(api, api.EVP_PKEY_todata(pkeyOf(api, type), selection, api.ref(null))),
        result(api, api.EVP_PKEY_fromdata(ctx, api.ref(null), selection, params)),
      ];
    }),
  ),
);
