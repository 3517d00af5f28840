import { direct } from '../c-table.js';
import { fn, int, macro, none, ptr, readBytes, size, str } from '../c-types.js';

const allocator = (symbol) =>
  macro((_, library) => (length) => {
    const pointer = fn(ptr, [size, str, int])(library, symbol)(length);
    return pointer && readBytes(pointer, length);
  });

const isSystem = (code) => code >= 2 ** 31;

export default {
  // The index is given back when the scenario ends.
  CRYPTO_get_ex_new_index: macro((api, library) => (classIndex, ...rest) => {
    const index = direct('CRYPTO_get_ex_new_index')(library)(classIndex, ...rest);
    library.cleanups.push(() => api.CRYPTO_free_ex_index(classIndex, index));
    return index;
  }),
  ERR_GET_LIB: macro(() => (code) => (isSystem(code) ? 2 : code >>> 23)),
  ERR_GET_REASON: macro(() => (code) => code % 2 ** (isSystem(code) ? 31 : 23)),
  // A macro in C, so the library shows its result by queuing such an error.
  ERR_PACK: macro((api) => (lib, _func, reason) => {
    api.ERR_clear_error();
    api.ERR_raise(lib, reason);
    return api.ERR_get_error();
  }),
  ERR_raise: macro((_, library) => (lib, reason) => {
    fn(none)(library, 'ERR_new')();
    fn(none, [int, int, str])(library, 'ERR_set_error')(lib, reason, null);
  }),
  OPENSSL_malloc: allocator('CRYPTO_malloc'),
  OPENSSL_strdup: fn(str, [str, str, int], 'CRYPTO_strdup'),
  OPENSSL_zalloc: allocator('CRYPTO_zalloc'),
};
