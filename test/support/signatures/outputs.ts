import * as modp from 'modp';
import { param } from '../c-params.js';
import { fn, int, keptStr, macro, none, refTo, refToBytes, size, str } from '../c-types.js';

const buffer = refToBytes(([p]) => p.data_size);

/** C declares these on its stack. The table's test checks their sizes. */
const contexts = ['MD5_CTX', 'SHA_CTX', 'SHA256_CTX', 'SHA512_CTX'].map((name) => [
  name,
  macro(() => modp[name]),
]);

export default {
  ...Object.fromEntries(contexts),
  ERR_put_error: macro((_, library) => (lib, _func, reason, file, line) => {
    fn(none)(library, 'ERR_new')();
    fn(none, [keptStr, int, str])(library, 'ERR_set_debug')(file, line, null);
    fn(none, [int, int, str])(library, 'ERR_set_error')(lib, reason, null);
  }),
  OSSL_PARAM_get_octet_string: fn(int, [param, buffer, size, refTo(size)]),
  // Text that C allocates is a string.
  OSSL_PARAM_get_utf8_string: macro((_, library) => (p, val, length) => {
    const isNew = val?.value === null;
    const result = fn(int, [param, buffer, size])(library, 'OSSL_PARAM_get_utf8_string')(
      p,
      val,
      length,
    );
    if (isNew && val.value) [val.value] = Buffer.from(val.value).toString().split('\0');
    return result;
  }),
};
