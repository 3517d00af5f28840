// Asking a context about its settings.
import { EVP_get_digestbyname } from '../../digest/lookup.js';
import type { EVP_MD } from '../../digest/md.js';
import { answer, type Values } from '../../key/data.js';
import { raising } from '../../key/errors.js';
import { OSSL_PARAM_construct_end } from '../../key/params/construct.js';
import * as types from '../../key/params/names.js';
import { entriesOf, isText, paramOf, type OSSL_PARAM } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { succeeds } from '../../runtime/error-queue.js';
import { EVP_R_NO_OPERATION_SET } from '../../runtime/reasons/evp.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { SIGNATURE } from './controls.js';
import { EVP_PKEY_CTX, isReady } from './object.js';

/** What the context's operation tells of its settings. Some have both a word and a number. */
export const reportOf = ({ configurable, settings }: EVP_PKEY_CTX, asText: boolean): Values =>
  configurable?.report?.(settings, asText) ?? {};

/**
 * Writes the current settings to those of `params` that name one, and leaves the others unmodified.
 *
 * @returns 1; or 0 if there is no operation with settings to read, or a param is of the wrong type or
 * too small.
 */
export function EVP_PKEY_CTX_get_params(
  ctx: EVP_PKEY_CTX,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  check('EVP_PKEY_CTX_get_params').live(EVP_PKEY_CTX, { ctx });
  const wanted = entriesOf('EVP_PKEY_CTX_get_params', { params });
  if (!ctx.configurable?.report) return raising(0, EVP_R_NO_OPERATION_SET);
  return succeeds(() => wanted.forEach((param) => answer(param, reportOf(ctx, isText(param)))));
}

function listOf(
  fn: string,
  ctx: EVP_PKEY_CTX,
  keysOf: () => string[] | undefined,
): OSSL_PARAM[] | null {
  check(fn).live(EVP_PKEY_CTX, { ctx });
  const [keys, table] = [keysOf(), ctx.configurable?.table];
  if (!keys || !table) return null;
  const describe = {
    integer: (key: string) => paramOf(key, types.OSSL_PARAM_INTEGER, null, 4),
    text: (key: string) => paramOf(key, types.OSSL_PARAM_UTF8_STRING, null),
    bytes: (key: string) => paramOf(key, types.OSSL_PARAM_OCTET_STRING, null),
  };
  return [...keys.map((key) => describe[table[key].kind](key)), OSSL_PARAM_construct_end()];
}

/** Returns the keys and types that {@link EVP_PKEY_CTX_set_params} takes, or null with no operation. */
export function EVP_PKEY_CTX_settable_params(ctx: EVP_PKEY_CTX): readonly OSSL_PARAM[] | null {
  return listOf('EVP_PKEY_CTX_settable_params', ctx, () =>
    Object.keys(ctx.configurable?.table ?? {}),
  );
}

/** Returns the keys and types that {@link EVP_PKEY_CTX_get_params} gives, or null if there are none. */
export function EVP_PKEY_CTX_gettable_params(ctx: EVP_PKEY_CTX): readonly OSSL_PARAM[] | null {
  return listOf(
    'EVP_PKEY_CTX_gettable_params',
    ctx,
    () => ctx.configurable?.report && Object.keys(reportOf(ctx, true)),
  );
}

/** Stores the digest of a signature in `md`. Returns 1; 0 if none is set; or -2 for another operation. */
export function EVP_PKEY_CTX_get_signature_md(
  ctx: Nullable<EVP_PKEY_CTX>,
  md: Ref<EVP_MD | null>,
): number {
  check('EVP_PKEY_CTX_get_signature_md').ref({ md });
  if (!isReady('EVP_PKEY_CTX_get_signature_md', ctx, ...SIGNATURE)) return -2;
  const found = EVP_get_digestbyname(reportOf(ctx, true).digest as string);
  if (found) md.value = found;
  return found ? 1 : 0;
}
