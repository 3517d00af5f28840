// libssl's rows. Those that C has as macros go through SSL_CTX_ctrl and SSL_ctrl.
import { dirname, join } from 'node:path';
import koffi from 'koffi';
import { direct, table } from '../c-table.js';
import { fn, int, long, ptr } from '../c-types.js';

let libssl;

/** The libssl that goes with the libcrypto under comparison. */
function inLibssl(library) {
  const path = process.env.MODP_LIBCRYPTO;
  libssl ??= path
    ? koffi.load(join(dirname(path), 'libssl.so.3'), { deep: true })
    : koffi.load(null);
  return { ...library, raw: (...args) => libssl.func(...args) };
}

const control = (command, isPointer) => (library, name) => {
  const symbol = name.startsWith('SSL_CTX_') ? 'SSL_CTX_ctrl' : 'SSL_ctrl';
  const ctrl = fn(long, [ptr, int, long, ptr])(inLibssl(library), symbol);
  return (object, value) => ctrl(object, command, isPointer ? 0 : value, isPointer ? value : null);
};

const rows = [...table.rows.values()].filter(({ header }) => header === 'ssl.h');

export default {
  ...Object.fromEntries(
    rows.map(({ name }) => [name, (library) => direct(name)(inLibssl(library))]),
  ),
  SSL_CTX_set_dh_auto: control(118),
  SSL_CTX_set_max_proto_version: control(124),
  SSL_CTX_set_min_proto_version: control(123),
  SSL_CTX_set_tmp_dh: control(3, true),
  SSL_set_dh_auto: control(118),
  SSL_set_tmp_dh: control(3, true),
};
