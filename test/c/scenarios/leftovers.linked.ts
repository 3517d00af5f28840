// The functions that no scenario can compare with OpenSSL's.
import { agrees } from '../../support/differential.js';
import { bioOf, pem } from '../../support/encoding.js';
import { KEYS, pbes2 } from '../../support/key-files.js';
import { libcrypto } from './libcrypto.js';

agrees('the old names of the default methods', (api) =>
  [
    ['DH', api.DH_OpenSSL()],
    ['RSA', api.RSA_PKCS1_SSLeay()],
  ].map(([type, builtin]) => {
    const copy = api[`${type}_meth_dup`](builtin);
    api[`${type}_set_default_openssl_method`](copy);
    const wasSet = api[`${type}_get_default_method`]() === copy;
    api[`${type}_set_default_method`](builtin);
    return [wasSet, api[`${type}_get_default_openssl_method`]() === builtin];
  }),
);

test('freeing nothing does nothing', () => {
  const { api } = libcrypto;
  api.OPENSSL_free(null);
  api.OPENSSL_clear_free(null, 8);
  api.ERR_free_strings();
  expect(api.ERR_get_error()).toBe(0);
});

test.each([
  ['long', -(2 ** 31), 1],
  ['ulong', 2 ** 32 - 1, 2],
  ['size_t', 2 ** 32 - 1, 2],
])('a param of a %s has its 32 bits', (type, value, data_type) => {
  const { api } = libcrypto;
  const builder = api.OSSL_PARAM_BLD_new();
  api[`OSSL_PARAM_BLD_push_${type}_32`](builder, 'k', value);
  const made = api[`OSSL_PARAM_construct_${type}_32`]('k', api.ref(value));
  expect(made).toMatchObject({ data_type, data_size: 4 });
  for (const param of [made, api.OSSL_PARAM_BLD_to_param(builder)[0]]) {
    const number = api.ref(null);
    api.OSSL_PARAM_get_BN(param, number);
    expect(api.BN_bn2dec(number.value)).toBe(String(value));
  }
});

test('a number of more than 32 bits is no size_t', () => {
  const { api } = libcrypto;
  const param = api.OSSL_PARAM_construct_uint64('k', api.ref(2 ** 32));
  expect(api.OSSL_PARAM_get_size_t(param, api.ref(0))).toBe(0);
  api.ERR_clear_error();
});

test("a number in an engine's command stops at the limits of a long", () => {
  const { api } = libcrypto;
  const [e, seen] = [api.ENGINE_new(), []];
  const cmd_flags = api.ENGINE_CMD_FLAG_NUMERIC;
  api.ENGINE_set_cmd_defns(e, [{ cmd_num: api.ENGINE_CMD_BASE, cmd_name: 'SLOT', cmd_flags }]);
  api.ENGINE_set_ctrl_function(e, (_e, _cmd, i) => seen.push(i));
  for (const text of ['-7', '4000000000', '-4000000000'])
    api.ENGINE_ctrl_cmd_string(e, 'SLOT', text, 0);
  expect(seen).toEqual([-7, 2 ** 31 - 1, -(2 ** 31)]);
});

// The scenarios that have such a password need more than modp to make their files.
test('a password need not be UTF-8', () => {
  const { api } = libcrypto;
  const text = pem('ENCRYPTED PRIVATE KEY', pbes2(KEYS.RSA.private, Uint8Array.of(0x61, 0xe9)));
  const opens = (last) =>
    api.PEM_read_bio_PrivateKey(bioOf(api, text), null, null, Uint8Array.of(0x61, last, 0)) !==
    null;
  expect([0xe9, 0xe8].map(opens)).toEqual([true, false]);
  api.ERR_clear_error();
});

agrees('the type of DH parameters is set by its number', (api) => {
  const ctx = api.EVP_PKEY_CTX_new_from_name(null, 'DHX', null);
  api.EVP_PKEY_paramgen_init(ctx);
  return [1, 4].map((type) => api.EVP_PKEY_CTX_set_dh_paramgen_type(ctx, type));
});
