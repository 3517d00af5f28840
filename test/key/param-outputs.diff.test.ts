import * as modp from 'modp';
import { agrees } from '../support/differential.js';
import { result } from '../support/pkey.js';
import { big, bn, hex } from '../support/values.js';

const INTEGERS = ['int', 'uint', 'int32', 'uint32', 'size_t', 'int64', 'uint64', 'long', 'ulong'];
const needs = { needs: 'reasons for refused params' };

/** Params of each type and of several sizes, with and without data. */
const targets = (api) => [
  ...INTEGERS.flatMap((type) =>
    [api.ref(7), null].map((buf) => api[`OSSL_PARAM_construct_${type}`]('k', buf)),
  ),
  ...['BN', 'octet_string', 'utf8_string'].flatMap((type) => [
    api[`OSSL_PARAM_construct_${type}`]('k', null, 0),
    ...[1, 2, 3, 4, 12].map((size) =>
      api[`OSSL_PARAM_construct_${type}`]('k', new Uint8Array(13).fill(7), size),
    ),
  ]),
  ...[1, 2, 12].map((data_size) => ({
    key: 'k',
    data_type: api.OSSL_PARAM_INTEGER,
    data: new Uint8Array(data_size),
    data_size,
    return_size: api.OSSL_PARAM_UNMODIFIED,
  })),
];

const contents = ({ data, data_size }) =>
  data && ('value' in data ? data.value : hex(data.subarray(0, data_size)));

const written = (api, write) =>
  targets(api).map((p) => {
    const [before, code] = [api.OSSL_PARAM_modified(p), write(p)];
    const { data_type, data_size, return_size } = p;
    return {
      data_type,
      data_size,
      before,
      outcome: result(api, code),
      return_size,
      after: api.OSSL_PARAM_modified(p),
      data: code ? contents(p) : null,
    };
  });

for (const value of [0, 200, -128, 70000, -(2 ** 31)]) {
  agrees(
    `the int ${value} is written to any integer that holds it`,
    (api) => written(api, (p) => api.OSSL_PARAM_set_int(p, value)),
    needs,
  );
}

for (const value of [0n, 0xffn, -0x102n, 2n ** 32n - 1n, 2n ** 90n]) {
  agrees(
    `the number ${value} is padded, or measured`,
    (api) => written(api, (p) => api.OSSL_PARAM_set_BN(p, bn(api, value))),
    needs,
  );
}

agrees(
  'strings are written to their own type, or measured',
  (api) => [
    written(api, (p) => api.OSSL_PARAM_set_utf8_string(p, 'aé')),
    written(api, (p) => api.OSSL_PARAM_set_octet_string(p, Uint8Array.of(1, 0, 2), 3)),
  ],
  needs,
);

agrees(
  'a null param or value is refused',
  (api) => [
    api.OSSL_PARAM_modified(null),
    result(api, api.OSSL_PARAM_set_int(null, 1)),
    result(api, api.OSSL_PARAM_set_BN(null, bn(api, 1))),
    result(api, api.OSSL_PARAM_set_BN(targets(api)[0], null)),
    result(api, api.OSSL_PARAM_dup(null)),
  ],
  needs,
);

agrees(
  'integers of each type are pushed, and read if they fit',
  (api) => {
    const builder = api.OSSL_PARAM_BLD_new();
    for (const type of INTEGERS) {
      const values = [5, 2 ** 31 - 1, /^(u|size)/.test(type) ? 2 ** 32 - 1 : -5];
      if (/64|long/.test(type)) values.push(2n ** 52n);
      for (const value of values) api[`OSSL_PARAM_BLD_push_${type}`](builder, type, value);
    }
    return api
      .OSSL_PARAM_BLD_to_param(builder)
      .slice(0, -1)
      .map((p) => [
        [p.key, p.data_type, p.data_size, p.return_size],
        ...['int', 'uint', 'size_t'].map((type) => {
          const value = api.ref(7);
          return [result(api, api[`OSSL_PARAM_get_${type}`](p, value)), value.value];
        }),
      ]);
  },
  needs,
);

agrees('64 bits survive as a bigint', (api) => {
  const [variable, number, builder] = [
    api.ref(2n ** 64n - 1n),
    api.ref(null),
    api.OSSL_PARAM_BLD_new(),
  ];
  const p = api.OSSL_PARAM_construct_uint64('k', variable);
  api.OSSL_PARAM_BLD_push_uint64(builder, 'k', 2n ** 64n - 3n);
  return [
    [p, api.OSSL_PARAM_BLD_to_param(builder)[0]].map(
      (one) => (api.OSSL_PARAM_get_BN(one, number), big(api, number.value)),
    ),
    api.OSSL_PARAM_set_BN(p, bn(api, 2n ** 63n + 1n)),
    variable.value,
  ];
});

test('a value that a number cannot hold is refused, not rounded', () => {
  const variable = modp.ref(7);
  const p = modp.OSSL_PARAM_construct_uint64('k', variable);
  expect([modp.OSSL_PARAM_set_BN(p, bn(modp, 2n ** 53n + 1n)), variable.value]).toEqual([0, 7]);
  const wide = modp.OSSL_PARAM_construct_uint64('k', modp.ref(2n ** 53n + 1n));
  expect([modp.OSSL_PARAM_get_size_t(wide, variable), variable.value]).toEqual([0, 7]);
});

agrees(
  'a number is pushed with padding, if it fits',
  (api) => {
    const builder = api.OSSL_PARAM_BLD_new();
    const pushed = [
      [0x102, 1],
      [0x102, 2],
      [0x102, 9],
      [0, 0],
      [0, 3],
    ].map(([value, size]) =>
      result(api, api.OSSL_PARAM_BLD_push_BN_pad(builder, 'k', bn(api, value), size)),
    );
    return [pushed, api.OSSL_PARAM_BLD_to_param(builder).map(contents)];
  },
  needs,
);

agrees(
  'strings are copied out, to a buffer that is long enough or to a new one',
  (api) =>
    [
      api.OSSL_PARAM_construct_octet_string('k', Uint8Array.of(1, 0, 2), 3),
      api.OSSL_PARAM_construct_octet_string('k', null, 3),
      api.OSSL_PARAM_construct_utf8_string('k', 'aé', 0),
      api.OSSL_PARAM_construct_utf8_string('k', Buffer.from('a\0\0x'), 3),
      api.OSSL_PARAM_construct_utf8_string('k', Buffer.from('abc\0x'), 0),
      api.OSSL_PARAM_construct_int('k', api.ref(1)),
      null,
    ].flatMap((p) =>
      ['octet', 'utf8'].flatMap((type) =>
        [2, 3, 4, 'new', 'none'].map((room) => {
          const val =
            room === 'none' ? null : api.ref(room === 'new' ? null : new Uint8Array(5).fill(7));
          const used = api.ref(99);
          const code = api[`OSSL_PARAM_get_${type}_string`](p, val, Number(room) || 0, used);
          const value = code && val?.value;
          return [type, room, result(api, code), used.value, value?.buffer ? hex(value) : value];
        }),
      ),
    ),
  needs,
);

agrees('a duplicate has values of its own', (api) => {
  const [variable, bytes] = [api.ref(5), Uint8Array.of(1, 2, 3)];
  const copy = api.OSSL_PARAM_dup([
    api.OSSL_PARAM_construct_int('i', variable),
    api.OSSL_PARAM_construct_octet_string('o', bytes, 2),
    api.OSSL_PARAM_construct_utf8_string('t', 'text', 0),
    api.OSSL_PARAM_construct_end(),
  ]);
  bytes[0] = variable.value = 9;
  const seen = [
    api.OSSL_PARAM_get_int(api.OSSL_PARAM_locate_const(copy, 'i'), variable),
    variable.value,
    copy.slice(1).map(contents),
    api.OSSL_PARAM_locate_const(copy, 'I'),
  ];
  api.OSSL_PARAM_free(copy);
  return [seen, hex(bytes)];
});
