// The public names of this layer.
export * from './pkey/bridges.js';
export * from '../key/constants.js';
export * from './pkey/lifetime.js';
export type { EVP_PKEY } from './pkey/object.js';
export * from './pkey/properties.js';
export * from './operations/check.js';
export * from './pkey/compare.js';
export {
  EVP_PKEY_CTX_free,
  EVP_PKEY_CTX_get0_pkey,
  EVP_PKEY_CTX_new,
  EVP_PKEY_CTX_new_from_name,
  EVP_PKEY_CTX_new_from_pkey,
  EVP_PKEY_CTX_new_id,
} from './context/object.js';
export {
  EVP_PKEY_CTX_set_dh_nid,
  EVP_PKEY_CTX_set_dh_pad,
  EVP_PKEY_CTX_set_dh_paramgen_generator,
  EVP_PKEY_CTX_set_dh_paramgen_prime_len,
  EVP_PKEY_CTX_set_dh_paramgen_subprime_len,
  EVP_PKEY_CTX_set_dsa_paramgen_bits,
  EVP_PKEY_CTX_set_dsa_paramgen_q_bits,
  EVP_PKEY_CTX_set_group_name,
  EVP_PKEY_CTX_set_params,
  EVP_PKEY_CTX_set_signature_md,
} from './context/controls.js';
export * from './pkey/data.js';
export * from './operations/derive.js';
export * from './operations/digest-sign.js';
export * from './operations/encrypt.js';
export {
  EVP_PKEY_generate,
  EVP_PKEY_generate_async,
  EVP_PKEY_keygen,
  EVP_PKEY_keygen_init,
  EVP_PKEY_paramgen,
  EVP_PKEY_paramgen_init,
  EVP_PKEY_Q_keygen,
  EVP_RSA_gen,
} from './operations/generate.js';
export * from './pkey/getters.js';
export { EVP_PKEY_CTX_ctrl_str } from './context/options.js';
export * from './context/dh-kdf.js';
export * from './context/group-controls.js';
export * from './context/rsa-controls.js';
export * from './context/rsa-getters.js';
export {
  EVP_PKEY_sign,
  EVP_PKEY_sign_init,
  EVP_PKEY_verify,
  EVP_PKEY_verify_init,
  EVP_PKEY_verify_recover,
  EVP_PKEY_verify_recover_init,
} from './operations/sign.js';
export type { EVP_PKEY_CTX, EVP_PKEY_gen_cb } from './context/object.js';
export * from './context/rsa-keygen.js';
export * from './key-loaders.js';
export * from './context/accessors.js';
export * from './context/ctrl.js';
export * from './context/ctrl-numbers.js';
export * from './operations/init-ex.js';
export * from './operations/sign-final.js';
export * from './pkey/abilities.js';
export * from './pkey/ex-data.js';
export * from './pkey/print.js';
export {
  EVP_PKEY_CTX_get_params,
  EVP_PKEY_CTX_get_signature_md,
  EVP_PKEY_CTX_gettable_params,
  EVP_PKEY_CTX_settable_params,
} from './context/params.js';
