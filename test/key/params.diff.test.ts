import { agrees } from '../support/differential.js';
import { paramsOf, result } from '../support/pkey.js';
import { big, bn, hex } from '../support/values.js';

function describeParam(api, param) {
  if (!param?.key) return param && 'end';
  const { key, data_type, data_size, data } = param;
  const [number, integer] = [api.ref(null), api.ref(7)];
  return {
    key,
    data_type,
    data_size,
    text: data_type > 2 ? hex(data.subarray(0, data_size)) : null,
    number: [result(api, api.OSSL_PARAM_get_BN(param, number)), big(api, number.value)],
    integer: [result(api, api.OSSL_PARAM_get_int(param, integer)), integer.value],
  };
}

const describeAll = (api, params) => params && params.map((param) => describeParam(api, param));

agrees('constructed params have their types and sizes, and numbers are little-endian', (api) =>
  describeAll(api, [
    api.OSSL_PARAM_construct_uint('a', api.ref(2 ** 31)),
    api.OSSL_PARAM_construct_size_t('b', api.ref(2048)),
    api.OSSL_PARAM_construct_BN('c', Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10), 9),
    api.OSSL_PARAM_construct_BN('d', Uint8Array.of(1, 2, 0xff), 3),
    api.OSSL_PARAM_construct_utf8_string('e', 'größe', 0),
    api.OSSL_PARAM_construct_utf8_string('f', 'ffdhe2048', 5),
    api.OSSL_PARAM_construct_octet_string('g', Uint8Array.of(9, 8, 7), 2),
    api.OSSL_PARAM_construct_end(),
  ]),
);

agrees(
  'signed values keep their sign',
  (api) => [
    describeAll(
      api,
      [5, -5].map((value) => api.OSSL_PARAM_construct_int('a', api.ref(value))),
    ),
    describeAll(api, paramsOf(api, { a: -1, b: -1n, c: -128n, d: -(2n ** 70n) })),
  ],
  { needs: 'signed numbers in params' },
);

agrees('a builder copies its values, and is empty afterwards', (api) => {
  const builder = api.OSSL_PARAM_BLD_new();
  const number = bn(api, 0x1234567890abcdef01n);
  const pushed = [
    api.OSSL_PARAM_BLD_push_BN(builder, 'n', number),
    api.OSSL_PARAM_BLD_push_uint(builder, 'u', 3),
    api.OSSL_PARAM_BLD_push_size_t(builder, 's', 2 ** 40),
    api.OSSL_PARAM_BLD_push_utf8_string(builder, 't', 'abcdef', 3),
    api.OSSL_PARAM_BLD_push_octet_string(builder, 'o', Uint8Array.of(1, 0, 2), 3),
  ];
  const params = api.OSSL_PARAM_BLD_to_param(builder);
  api.BN_free(number);
  const seen = [
    pushed,
    describeAll(api, params),
    describeAll(api, api.OSSL_PARAM_BLD_to_param(builder)),
  ];
  api.OSSL_PARAM_BLD_free(builder);
  api.OSSL_PARAM_BLD_free(null);
  api.OSSL_PARAM_free(params);
  api.OSSL_PARAM_free(null);
  return seen;
});

agrees('locating finds the first exact key before the end', (api) => {
  const one = (key, value) => api.OSSL_PARAM_construct_uint(key, api.ref(value));
  const params = [
    one('a', 1),
    one('b', 2),
    one('b', 3),
    api.OSSL_PARAM_construct_end(),
    one('c', 4),
  ];
  return [
    ...['a', 'b', 'B', 'c', null].map((key) =>
      describeParam(api, api.OSSL_PARAM_locate(params, key)),
    ),
    api.OSSL_PARAM_locate(null, 'a'),
  ];
});

agrees('merging sorts, and the second array wins', (api) => {
  const [first, second, empty] = [{ z: 1n, b: 2n, m: 'x' }, { B: 3n, a: 4n }, {}].map((values) =>
    paramsOf(api, values),
  );
  return [
    [first, second],
    [second, first],
    [first, null],
    [empty, second],
    [empty, empty],
    [null, null],
  ].map(([p1, p2]) => {
    const merged = api.OSSL_PARAM_merge(p1, p2);
    const seen = result(api, describeAll(api, merged));
    api.OSSL_PARAM_free(merged);
    return seen;
  });
});

agrees('a number is read into the one that is given, and a null param is not read', (api) => {
  const old = bn(api, 5);
  const target = api.ref(old);
  return [
    api.OSSL_PARAM_get_BN(paramsOf(api, { a: 77n })[0], target),
    target.value === old,
    big(api, old),
    result(api, api.OSSL_PARAM_get_BN(null, target)),
    result(api, api.OSSL_PARAM_get_int(null, api.ref(0))),
  ];
});
