// The public names of this layer.
export * from './engine/index.js';
export {
  OSSL_PARAM_dup,
  OSSL_PARAM_free,
  OSSL_PARAM_locate,
  OSSL_PARAM_locate_const,
  OSSL_PARAM_merge,
} from './params/arrays.js';
export {
  OSSL_PARAM_BLD_free,
  OSSL_PARAM_BLD_new,
  OSSL_PARAM_BLD_push_BN,
  OSSL_PARAM_BLD_push_BN_pad,
  OSSL_PARAM_BLD_push_int,
  OSSL_PARAM_BLD_push_int32,
  OSSL_PARAM_BLD_push_int64,
  OSSL_PARAM_BLD_push_long,
  OSSL_PARAM_BLD_push_octet_string,
  OSSL_PARAM_BLD_push_size_t,
  OSSL_PARAM_BLD_push_uint,
  OSSL_PARAM_BLD_push_uint32,
  OSSL_PARAM_BLD_push_uint64,
  OSSL_PARAM_BLD_push_ulong,
  OSSL_PARAM_BLD_push_utf8_string,
  OSSL_PARAM_BLD_to_param,
} from './params/builder.js';
export {
  OSSL_PARAM_construct_BN,
  OSSL_PARAM_construct_end,
  OSSL_PARAM_construct_int,
  OSSL_PARAM_construct_int32,
  OSSL_PARAM_construct_int64,
  OSSL_PARAM_construct_long,
  OSSL_PARAM_construct_octet_string,
  OSSL_PARAM_construct_size_t,
  OSSL_PARAM_construct_uint,
  OSSL_PARAM_construct_uint32,
  OSSL_PARAM_construct_uint64,
  OSSL_PARAM_construct_ulong,
  OSSL_PARAM_construct_utf8_string,
} from './params/construct.js';
export {
  OSSL_PARAM_get_BN,
  OSSL_PARAM_get_int,
  OSSL_PARAM_get_octet_string,
  OSSL_PARAM_get_size_t,
  OSSL_PARAM_get_uint,
  OSSL_PARAM_get_utf8_string,
} from './params/read.js';
export {
  OSSL_PARAM_modified,
  OSSL_PARAM_set_BN,
  OSSL_PARAM_set_int,
  OSSL_PARAM_set_octet_string,
  OSSL_PARAM_set_utf8_string,
} from './params/write.js';
export type { OSSL_PARAM_BLD } from './params/builder.js';
export * from './params/names.js';
export type { OSSL_PARAM } from './params/param.js';
