// The public names of this layer.
export * from './accessors.js';
export * from './check.js';
export * from './constants.js';
export * from './method/engine.js';
export * from './encoding.js';
export {
  RSA_generate_key,
  RSA_generate_key_async,
  RSA_generate_key_ex,
  RSA_generate_multi_prime_key,
} from './generate.js';
export * from './lifetime.js';
export * from './multi-prime.js';
export * from './method/table.js';
export {
  RSA_private_decrypt,
  RSA_private_encrypt,
  RSA_public_decrypt,
  RSA_public_encrypt,
} from './operations.js';
export * from './padding/functions.js';
export * from './padding/oaep-functions.js';
export * from './padding/pss-functions.js';
export { RSA_print, RSA_print_fp } from './print.js';
export { RSA_blinding_off, RSA_blinding_on } from './method/private.js';
export type { RSA, RSA_METHOD, RSA_operation } from './object.js';
export {
  RSA_sign,
  RSA_sign_ASN1_OCTET_STRING,
  RSA_verify,
  RSA_verify_ASN1_OCTET_STRING,
} from './sign.js';
export { RSA_padding_add_X931, RSA_padding_check_X931, RSA_X931_hash_id } from './padding/x931.js';
