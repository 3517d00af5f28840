// The functions that no scenario can compare with OpenSSL's.
import { agrees } from '../../support/differential.js';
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
