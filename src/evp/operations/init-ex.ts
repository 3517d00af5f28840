// The `_init` functions that take settings too.
import { entriesOf, type OSSL_PARAM, type Params } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import type { Nullable } from '../../runtime/ref.js';
import { applyKnown } from '../context/controls.js';
import { EVP_PKEY_CTX, type Context } from '../context/object.js';
import { EVP_PKEY_derive_init } from './derive.js';
import { EVP_PKEY_decrypt_init, EVP_PKEY_encrypt_init } from './encrypt.js';
import { EVP_PKEY_sign_init, EVP_PKEY_verify_init, EVP_PKEY_verify_recover_init } from './sign.js';

function initWith(
  fn: string,
  init: (ctx: Context) => number,
  ctx: Context,
  params: Nullable<Params>,
): number {
  check(fn).optional.live(EVP_PKEY_CTX, { ctx });
  const settings = entriesOf(fn, { params });
  const code = init(ctx);
  if (code <= 0 || !ctx || applyKnown(ctx, settings)) return code;
  ctx.begin(null);
  return 0;
}

/**
 * As {@link EVP_PKEY_derive_init}, and then {@link EVP_PKEY_CTX_set_params}. If a setting is bad,
 * the result is 0 and the context has no operation.
 */
export function EVP_PKEY_derive_init_ex(
  ctx: Nullable<EVP_PKEY_CTX>,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  return initWith('EVP_PKEY_derive_init_ex', EVP_PKEY_derive_init, ctx, params);
}

/** As {@link EVP_PKEY_encrypt_init}, with settings as in {@link EVP_PKEY_derive_init_ex}. */
export function EVP_PKEY_encrypt_init_ex(
  ctx: Nullable<EVP_PKEY_CTX>,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  return initWith('EVP_PKEY_encrypt_init_ex', EVP_PKEY_encrypt_init, ctx, params);
}

/** As {@link EVP_PKEY_decrypt_init}, with settings as in {@link EVP_PKEY_derive_init_ex}. */
export function EVP_PKEY_decrypt_init_ex(
  ctx: Nullable<EVP_PKEY_CTX>,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  return initWith('EVP_PKEY_decrypt_init_ex', EVP_PKEY_decrypt_init, ctx, params);
}

/** As {@link EVP_PKEY_sign_init}, with settings as in {@link EVP_PKEY_derive_init_ex}. */
export function EVP_PKEY_sign_init_ex(
  ctx: Nullable<EVP_PKEY_CTX>,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  return initWith('EVP_PKEY_sign_init_ex', EVP_PKEY_sign_init, ctx, params);
}

/** As {@link EVP_PKEY_verify_init}, with settings as in {@link EVP_PKEY_derive_init_ex}. */
export function EVP_PKEY_verify_init_ex(
  ctx: Nullable<EVP_PKEY_CTX>,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  return initWith('EVP_PKEY_verify_init_ex', EVP_PKEY_verify_init, ctx, params);
}

/** As {@link EVP_PKEY_verify_recover_init}, with settings as in {@link EVP_PKEY_derive_init_ex}. */
export function EVP_PKEY_verify_recover_init_ex(
  ctx: Nullable<EVP_PKEY_CTX>,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  return initWith('EVP_PKEY_verify_recover_init_ex', EVP_PKEY_verify_recover_init, ctx, params);
}
