// The public names of this layer.
export * from './engine/index.js';
export {
  OSSL_PARAM_construct_BN,
  OSSL_PARAM_construct_end,
  OSSL_PARAM_construct_int,
  OSSL_PARAM_construct_octet_string,
  OSSL_PARAM_construct_size_t,
  OSSL_PARAM_construct_uint,
  OSSL_PARAM_construct_utf8_string,
  OSSL_PARAM_free,
  OSSL_PARAM_get_BN,
  OSSL_PARAM_get_int,
  OSSL_PARAM_locate,
  OSSL_PARAM_merge,
} from './params/arrays.js';
export {
  OSSL_PARAM_BLD_free,
  OSSL_PARAM_BLD_new,
  OSSL_PARAM_BLD_push_BN,
  OSSL_PARAM_BLD_push_int,
  OSSL_PARAM_BLD_push_octet_string,
  OSSL_PARAM_BLD_push_size_t,
  OSSL_PARAM_BLD_push_uint,
  OSSL_PARAM_BLD_push_utf8_string,
  OSSL_PARAM_BLD_to_param,
} from './params/builder.js';
export type { OSSL_PARAM_BLD } from './params/builder.js';
export * from './params/names.js';
export type { OSSL_PARAM } from './params/param.js';
