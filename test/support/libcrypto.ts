// A real libcrypto behind modp's calling conventions: the one that MODP_LIBCRYPTO names, or else
// the one inside Node. The table describes its functions, and signatures/ what a row cannot.
import { appendFileSync, readdirSync } from 'node:fs';
import koffi from 'koffi';
import * as modp from 'modp';
import { tableSignatures } from './c-table.js';

/** Notes a function's first call in the file that MODP_CALL_LOG names, for test/exports.system.ts. */
function logged(name, fn) {
  const log = process.env.MODP_CALL_LOG;
  if (!log || typeof fn !== 'function') return fn;
  let isNew = true;
  return (...args) => {
    if (isNew) appendFileSync(log, `${name}\n`);
    isNew = false;
    return fn(...args);
  };
}

/** Puts a shared library behind `signatures`. Constants and `ref` are taken from modp. */
export function bindLibrary(handle, signatures) {
  const bound = { ref: modp.ref };
  let context;
  const library = {
    raw: (symbol, result, params) => handle.func(symbol, result, params),
    symbol: (name) => handle.symbol(name),
    scratchContext: () => (context ??= library.api.BN_CTX_new()),
    /** Undoes changes to the library's global state. They run when a scenario ends. */
    cleanups: [],
    api: new Proxy(bound, {
      get(_, name) {
        if (name in bound) return bound[name];
        if (name in signatures)
          return (bound[name] = logged(name, signatures[name](library, name)));
        if (typeof modp[name] === 'function') throw new Error(`${name} has no signature`);
        return modp[name];
      },
    }),
  };
  return library;
}

export const signatures = Object.assign(
  { ...tableSignatures },
  ...readdirSync(`${__dirname}/signatures`).map((file) => require(`./signatures/${file}`).default),
);

const path = process.env.MODP_LIBCRYPTO;

export const libcrypto = bindLibrary(
  path ? koffi.load(path, { deep: true }) : koffi.load(null),
  signatures,
);

libcrypto.api.OPENSSL_init_crypto(modp.OPENSSL_INIT_LOAD_CRYPTO_STRINGS);
