// The public names of this layer.
export {
  EVP_PKEY_assign,
  EVP_PKEY_assign_DH,
  EVP_PKEY_assign_DSA,
  EVP_PKEY_assign_RSA,
  EVP_PKEY_get0_DH,
  EVP_PKEY_get0_DSA,
  EVP_PKEY_get0_RSA,
  EVP_PKEY_get1_DH,
  EVP_PKEY_get1_DSA,
  EVP_PKEY_get1_RSA,
  EVP_PKEY_set1_DH,
  EVP_PKEY_set1_DSA,
  EVP_PKEY_set1_RSA,
} from './pkey/bridges.js';
export {
  EVP_PKEY_DH,
  EVP_PKEY_DHX,
  EVP_PKEY_DSA,
  EVP_PKEY_KEY_PARAMETERS,
  EVP_PKEY_KEYPAIR,
  EVP_PKEY_NONE,
  EVP_PKEY_PRIVATE_KEY,
  EVP_PKEY_PUBLIC_KEY,
  EVP_PKEY_RSA,
} from './constants.js';
export * from './pkey/lifetime.js';
export type { EVP_PKEY } from './pkey/object.js';
export {
  EVP_PKEY_base_id,
  EVP_PKEY_bits,
  EVP_PKEY_get_base_id,
  EVP_PKEY_get_bits,
  EVP_PKEY_get_id,
  EVP_PKEY_get_security_bits,
  EVP_PKEY_get_size,
  EVP_PKEY_id,
  EVP_PKEY_is_a,
  EVP_PKEY_size,
} from './pkey/properties.js';
export {
  EVP_PKEY_check,
  EVP_PKEY_pairwise_check,
  EVP_PKEY_param_check,
  EVP_PKEY_private_check,
  EVP_PKEY_public_check,
} from './operations/check.js';
export {
  EVP_PKEY_cmp,
  EVP_PKEY_copy_parameters,
  EVP_PKEY_dup,
  EVP_PKEY_eq,
  EVP_PKEY_parameters_eq,
} from './pkey/compare.js';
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
export { EVP_PKEY_fromdata, EVP_PKEY_fromdata_init, EVP_PKEY_todata } from './pkey/data.js';
export {
  EVP_PKEY_derive,
  EVP_PKEY_derive_init,
  EVP_PKEY_derive_set_peer,
  EVP_PKEY_derive_set_peer_ex,
} from './operations/derive.js';
export {
  EVP_DigestSign,
  EVP_DigestSignFinal,
  EVP_DigestSignInit,
  EVP_DigestSignUpdate,
  EVP_DigestVerify,
  EVP_DigestVerifyFinal,
  EVP_DigestVerifyInit,
  EVP_DigestVerifyUpdate,
} from './operations/digest-sign.js';
export {
  EVP_PKEY_decrypt,
  EVP_PKEY_decrypt_init,
  EVP_PKEY_encrypt,
  EVP_PKEY_encrypt_init,
} from './operations/encrypt.js';
export {
  EVP_PKEY_generate,
  EVP_PKEY_keygen,
  EVP_PKEY_keygen_init,
  EVP_PKEY_paramgen,
  EVP_PKEY_paramgen_init,
} from './operations/generate.js';
export {
  EVP_PKEY_get1_encoded_public_key,
  EVP_PKEY_get_bn_param,
  EVP_PKEY_get_int_param,
  EVP_PKEY_get_octet_string_param,
  EVP_PKEY_get_utf8_string_param,
  EVP_PKEY_set1_encoded_public_key,
} from './pkey/getters.js';
export { EVP_PKEY_CTX_ctrl_str } from './context/options.js';
export * from './context/rsa-controls.js';
export {
  EVP_PKEY_sign,
  EVP_PKEY_sign_init,
  EVP_PKEY_verify,
  EVP_PKEY_verify_init,
} from './operations/sign.js';
export type { EVP_PKEY_CTX } from './context/object.js';
