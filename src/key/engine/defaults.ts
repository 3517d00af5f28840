// Making an engine the default for several algorithms at once.
import { check } from '../../runtime/arguments.js';
import { raise } from '../../runtime/error-queue.js';
import { ERR_LIB_ENGINE } from '../../runtime/reasons/common.js';
import { ENGINE_R_INVALID_STRING } from '../../runtime/reasons/engine.js';
import type { Nullable } from '../../runtime/ref.js';
import { ENGINE } from './engine.js';
import { setDefaultEngine } from './registry.js';

/** Selects RSA in {@link ENGINE_set_default}. */
export const ENGINE_METHOD_RSA = 1;
/** Selects DSA in {@link ENGINE_set_default}. */
export const ENGINE_METHOD_DSA = 2;
/** Selects DH in {@link ENGINE_set_default}. */
export const ENGINE_METHOD_DH = 4;
/** Selects every algorithm in {@link ENGINE_set_default}. */
export const ENGINE_METHOD_ALL = 0xffff;

/** The flag for a word of a list, or for the start of one. What no engine here can offer is 0. */
function flagFor(word: string): number | undefined {
  const flags = {
    ALL: ENGINE_METHOD_ALL,
    RSA: ENGINE_METHOD_RSA,
    DSA: ENGINE_METHOD_DSA,
    DH: ENGINE_METHOD_DH,
    EC: 0,
    RAND: 0,
    CIPHERS: 0,
    DIGESTS: 0,
    PKEY_CRYPTO: 0,
    PKEY_ASN1: 0,
  };
  return Object.entries(flags).find(([name]) => word !== '' && name.startsWith(word))?.[1];
}

/**
 * Makes `e` the default for each algorithm that `flags` selects and that it has a method for. Objects
 * made from then on use it, in preference to the default method. Each default holds a functional
 * reference, until another engine takes its place or `ENGINE_unregister_DH` or its like is called.
 *
 * @param flags `ENGINE_METHOD_*` bits.
 * @returns 1, or 0 with an error if the engine's init function refuses.
 */
export function ENGINE_set_default(e: ENGINE, flags: number): number {
  check('ENGINE_set_default').live(ENGINE, { e }).int({ flags });
  const selected = (['RSA', 'DSA', 'DH'] as const).filter((name) => flags & (flagFor(name) ?? 0));
  return Number(selected.every((name) => setDefaultEngine(name, e)));
}

/**
 * As {@link ENGINE_set_default}, with the algorithms named in a list such as `'RSA, DH'` or `'ALL'`.
 * OpenSSL's other words (`EC`, `RAND`, `CIPHERS`, `DIGESTS`, `PKEY`...) are accepted and select nothing.
 *
 * @returns 1, or 0 with an error if a word is unknown or the engine's init function refuses.
 */
export function ENGINE_set_default_string(e: ENGINE, def_list: Nullable<string>): number {
  check('ENGINE_set_default_string').live(ENGINE, { e }).optional.string({ def_list });
  let flags = 0;
  for (const word of (def_list ?? '').split(',')) {
    const flag = flagFor(word.trim());
    if (flag === undefined) {
      raise(ERR_LIB_ENGINE, ENGINE_R_INVALID_STRING, `str=${def_list}`);
      return 0;
    }
    flags |= flag;
  }
  return ENGINE_set_default(e, flags);
}
