// The public names of this layer.
export * from './accessors.js';
export {
  OPENSSL_DH_MAX_MODULUS_BITS,
  OPENSSL_DH_CHECK_MAX_MODULUS_BITS,
  DH_FLAG_CACHE_MONT_P,
  DH_FLAG_NO_EXP_CONSTTIME,
  DH_FLAG_TYPE_MASK,
  DH_FLAG_TYPE_DH,
  DH_FLAG_TYPE_DHX,
  DH_GENERATOR_2,
  DH_GENERATOR_3,
  DH_GENERATOR_5,
  DH_CHECK_P_NOT_PRIME,
  DH_CHECK_P_NOT_SAFE_PRIME,
  DH_CHECK_P_NOT_STRONG_PRIME,
  DH_UNABLE_TO_CHECK_GENERATOR,
  DH_NOT_SUITABLE_GENERATOR,
  DH_CHECK_Q_NOT_PRIME,
  DH_CHECK_INVALID_Q_VALUE,
  DH_CHECK_INVALID_J_VALUE,
  DH_MODULUS_TOO_SMALL,
  DH_MODULUS_TOO_LARGE,
  DH_CHECK_PUBKEY_TOO_SMALL,
  DH_CHECK_PUBKEY_TOO_LARGE,
  DH_CHECK_PUBKEY_INVALID,
} from './constants.js';
export type { DH, DH_METHOD } from './object.js';
export * from './method/engine.js';
export * from './operations.js';
export * from './lifetime.js';
export * from './method/table.js';
export { DH_check_pub_key, DH_check_pub_key_ex } from './check-public.js';
export { DH_check, DH_check_ex, DH_check_params, DH_check_params_ex } from './check.js';
export * from './generate.js';
export * from './encoding.js';
export { DHparams_print, DHparams_print_fp } from './print.js';
