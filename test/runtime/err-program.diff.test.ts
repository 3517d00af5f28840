import * as modp from 'modp';
import { agrees, allErrors, outcome } from '../support/differential.js';

/** Calls a reader of the queue with an output for each of `fields`. */
function report(api, name, fields) {
  const outputs = fields.split(' ').map((field) => api.ref(/line|flags/.test(field) ? -1 : null));
  const code = api[name](...outputs);
  // The other flag tells of memory that an earlier error left in OpenSSL's slot.
  if (fields.endsWith('flags')) outputs.at(-1).value &= api.ERR_TXT_STRING;
  return [code, outputs.map(({ value }) => value)];
}

agrees("a program's error keeps its place, and gathers detail", (api) => {
  const all = 'file line func data flags';
  const fill = () => {
    api.ERR_put_error(api.ERR_LIB_USER, 7, 1, 'engine.c', 42);
    api.ERR_add_error_data(3, 'id=', null, 'é', 'unused');
    api.ERR_add_error_data(1, '!');
    api.ERR_put_error(api.ERR_LIB_NONE, 0, 2, null, 0);
  };
  const drain = (name, fields) => (fill(), [1, 2, 3].map(() => report(api, name, fields)));
  return [
    drain('ERR_get_error_all', all),
    drain('ERR_get_error_line', 'file line'),
    drain('ERR_get_error_line_data', 'file line data flags'),
    drain('ERR_peek_error_all', all),
    report(api, 'ERR_peek_last_error_all', all),
    api.ERR_get_error_all(null, null, null, null, null),
    api.ERR_func_error_string(api.ERR_peek_error()),
    api.ERR_error_string(api.ERR_get_error()),
    api.ERR_add_error_data(1, 'with nothing to add to'),
  ];
});

agrees('a printed error shows its place', (api) => {
  const lines = [];
  api.ERR_put_error(api.ERR_LIB_DH, 0, api.DH_R_BAD_GENERATOR, 'a.c', 3);
  api.ERR_print_errors_cb((line) => lines.push(line.replace(/^\w+/, '')), null);
  return lines;
});

agrees('the old macros raise in their libraries', (api) => {
  api.DHerr(0, api.DH_R_BAD_GENERATOR);
  api.DSAerr(5, api.DSA_R_BAD_Q_VALUE);
  api.RSAerr(api.RSA_F_RSA_OSSL_PRIVATE_ENCRYPT, api.ERR_R_MALLOC_FAILURE);
  return allErrors(api);
});

agrees('clearing a mark keeps the errors after it', (api) => {
  const seen = [api.ERR_clear_last_mark()];
  for (const reason of [101, 102, 103]) {
    api.DHerr(0, reason);
    if (reason < 103) api.ERR_set_mark();
  }
  seen.push(api.ERR_clear_last_mark(), api.ERR_peek_last_error(), api.ERR_pop_to_mark());
  return [seen, api.ERR_clear_last_mark(), allErrors(api)];
});

agrees('a program gets a library of its own, with words', (api) => {
  const [first, second] = [api.ERR_get_next_error_library(), api.ERR_get_next_error_library()];
  // The real library keeps the words for the test files that follow, so no other uses this number.
  const lib = 231;
  const strings = [
    { error: lib << 23, string: 'token routines' },
    { error: 100, string: 'no token' },
    { error: 0, string: null },
    { error: 101, string: 'past the end' },
  ];
  return [
    [first >= api.ERR_LIB_USER, second - first, api.ERR_load_strings(lib, strings)],
    [100, 101, api.ERR_R_INTERNAL_ERROR].map((reason) =>
      api.ERR_error_string(api.ERR_PACK(lib, 0, reason)),
    ),
    api.ERR_reason_error_string(api.ERR_PACK(lib + 1, 0, 100)),
  ];
});

agrees('an index by class belongs to that type, until it is freed', (api) =>
  ['DH', 'DSA', 'RSA', 'ENGINE'].map((type) => {
    const [log, kind] = [[], api[`CRYPTO_EX_INDEX_${type}`]];
    const note = (event) => (_parent, _ptr, _ad, _idx, argl) => void log.push([event, argl]);
    const index = api.CRYPTO_get_ex_new_index(kind, 5, null, note('new'), null, note('free'));
    const live = () => api[`${type}_free`](api[`${type}_new`]());
    live();
    log.push(api[`${type}_get_ex_new_index`](0, null, null, null, null) - index);
    log.push([index, 0, -1, 9999].map((idx) => api.CRYPTO_free_ex_index(kind, idx)));
    live();
    return log;
  }),
);

agrees('there are only so many classes', (api) =>
  [-1, 18].flatMap((kind) => [
    outcome(api, api.CRYPTO_get_ex_new_index(kind, 0, null, null, null, null)),
    outcome(api, api.CRYPTO_free_ex_index(kind, 1)),
  ]),
);

agrees('random bytes have at most 256 bits of strength', (api) =>
  ['RAND_bytes_ex', 'RAND_priv_bytes_ex'].flatMap((name) =>
    [0, 256, 257].map((strength) => {
      const bytes = new Uint8Array(33);
      const { result, error } = outcome(api, api[name](null, bytes, 32, strength));
      return [result, Boolean(error), bytes.some(Boolean), bytes[32]];
    }),
  ),
);

test('too few texts, or strings of the wrong shape, throw', () => {
  expect(() => modp.ERR_add_error_data(2, 'one')).toThrow(
    'num must be at most the number of texts',
  );
  expect(() => modp.ERR_load_strings(200, ['text'])).toThrow('str[0] must be an ERR_STRING_DATA');
});
