// Keys that an engine holds, and hands out by name.
import { ENGINE } from '../key/engine/engine.js';
import { isGiven } from '../key/engine/null-parameter.js';
import { check } from '../runtime/arguments.js';
import { afterCallback, returnsObject } from '../runtime/callback.js';
import { attempt, fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_ENGINE } from '../runtime/reasons/common.js';
import * as reasons from '../runtime/reasons/engine.js';
import type { Nullable } from '../runtime/ref.js';
import { EVP_PKEY } from './pkey/object.js';

/** Finds the key called `key_id`. It returns a key that the caller will free, or null. */
export type ENGINE_LOAD_KEY_PTR = (
  e: ENGINE,
  key_id: string | null,
  ui_method: unknown,
  callback_data: unknown,
) => EVP_PKEY | null;

type Loader = 'loadpriv_f' | 'loadpub_f';

function setLoader(fn: string, e: ENGINE, name: Loader, f: Nullable<ENGINE_LOAD_KEY_PTR>): number {
  check(fn)
    .live(ENGINE, { e })
    .optional.callback({ [name]: f });
  e[name] = f;
  return 1;
}

function load(
  fn: string,
  name: Loader,
  e: Nullable<ENGINE>,
  key_id: Nullable<string>,
  ui_method: unknown,
  callback_data: unknown,
): EVP_PKEY | null {
  check(fn).optional.live(ENGINE, { e }).string({ key_id });
  return attempt(null, () => {
    if (!isGiven(e, 'e')) giveUp();
    if (e.functionalReferences === 0) {
      fail(ERR_LIB_ENGINE, reasons.ENGINE_R_NOT_INITIALISED, 'call ENGINE_init first');
    }
    const loader = e[name] ?? fail(ERR_LIB_ENGINE, reasons.ENGINE_R_NO_LOAD_FUNCTION);
    const result = loader(e, key_id ?? null, ui_method ?? null, callback_data ?? null);
    const reason =
      name === 'loadpriv_f'
        ? reasons.ENGINE_R_FAILED_LOADING_PRIVATE_KEY
        : reasons.ENGINE_R_FAILED_LOADING_PUBLIC_KEY;
    return (
      afterCallback(fn, name, returnsObject(EVP_PKEY), result, [e]) ?? fail(ERR_LIB_ENGINE, reason)
    );
  });
}

/** Sets what {@link ENGINE_load_private_key} calls. Returns 1. */
export function ENGINE_set_load_privkey_function(
  e: ENGINE,
  loadpriv_f: Nullable<ENGINE_LOAD_KEY_PTR>,
): number {
  return setLoader('ENGINE_set_load_privkey_function', e, 'loadpriv_f', loadpriv_f);
}

/** Sets what {@link ENGINE_load_public_key} calls. Returns 1. */
export function ENGINE_set_load_pubkey_function(
  e: ENGINE,
  loadpub_f: Nullable<ENGINE_LOAD_KEY_PTR>,
): number {
  return setLoader('ENGINE_set_load_pubkey_function', e, 'loadpub_f', loadpub_f);
}

/**
 * Asks the engine for a private key. The last three arguments go to its loader as they are.
 *
 * @param e It must have a functional reference: see {@link ENGINE_init}.
 * @returns The key, for {@link EVP_PKEY_free}; or null with an error.
 */
export function ENGINE_load_private_key(
  e: Nullable<ENGINE>,
  key_id: Nullable<string>,
  ui_method?: unknown,
  callback_data?: unknown,
): EVP_PKEY | null {
  return load('ENGINE_load_private_key', 'loadpriv_f', e, key_id, ui_method, callback_data);
}

/** As {@link ENGINE_load_private_key}, for a public key. */
export function ENGINE_load_public_key(
  e: Nullable<ENGINE>,
  key_id: Nullable<string>,
  ui_method?: unknown,
  callback_data?: unknown,
): EVP_PKEY | null {
  return load('ENGINE_load_public_key', 'loadpub_f', e, key_id, ui_method, callback_data);
}
