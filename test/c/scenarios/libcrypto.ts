// Stands in for support/libcrypto.ts: the "real library" is modp again, called from compiled C. Its
// headers have every row as a function or a macro, so little of signatures/ is needed.
import koffi from 'koffi';
import { rowsForC } from '../../../scripts/c/table.js';
import { direct, table } from '../../support/c-table.js';
import { fn, int, ptr, readBytes, size, str } from '../../support/c-types.js';
import { bindLibrary } from '../../support/libcrypto.ts';
import decoders from '../../support/signatures/decoder.js';
import methods from '../../support/signatures/methods.js';
import outputs from '../../support/signatures/outputs.js';
import { withArrays } from './koffi.js';

const allocator = (library, name) => (length) => {
  const pointer = fn(ptr, [size])(library, name)(Math.min(length, 2 ** 32 - 1));
  return pointer && readBytes(pointer, length);
};

/** The scenarios expect these types to have 64 bits. leftovers.linked.ts calls the real ones. */
const widened = Object.fromEntries(
  ['OSSL_PARAM_construct_', 'OSSL_PARAM_BLD_push_'].flatMap((prefix) =>
    Object.entries({ long: 'int64', ulong: 'uint64', size_t: 'uint64' }).flatMap(([type, wide]) => [
      [prefix + type, direct(prefix + wide)],
      [`${prefix}${type}_32`, direct(prefix + type)],
    ]),
  ),
);

/** The same for `%ld` and `%zu`, whose 32 bits programs/structs.c prints. */
function widePrintf(library, name) {
  const call = direct(name)(library);
  const widen = (format) => format.replace(/(%[-+ #\d.*]*)[lz](?!l)/g, '$1ll');
  return (bio, format, ...args) => call(bio, widen(format), ...args);
}

const plain = {
  ...Object.fromEntries(rowsForC(table).map(({ name }) => [name, direct(name)])),
  ...decoders,
  ...methods,
  ...widened,
  BIO_printf: widePrintf,
  fopen: fn(ptr, [str, str]),
  fclose: fn(int, [ptr]),
  OPENSSL_malloc: allocator,
  OPENSSL_zalloc: allocator,
  ...Object.fromEntries(
    Object.entries(outputs).filter(([name]) => /_CTX$|^OSSL_PARAM_get_/.test(name)),
  ),
};

export const signatures = Object.fromEntries(
  Object.entries(plain).map(([name, signature]) => [
    name,
    (library) => {
      const call = signature(library, name);
      return (...args) => withArrays(() => call(...args));
    },
  ]),
);

export const libcrypto = bindLibrary(koffi.load(), signatures);
