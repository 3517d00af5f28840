// The public names of this layer.
export * from './accessors.js';
export * from './check.js';
export {
  OPENSSL_RSA_MAX_MODULUS_BITS,
  OPENSSL_RSA_SMALL_MODULUS_BITS,
  OPENSSL_RSA_MAX_PUBEXP_BITS,
  RSA_3,
  RSA_F4,
  RSA_METHOD_FLAG_NO_CHECK,
  RSA_FLAG_CACHE_PUBLIC,
  RSA_FLAG_CACHE_PRIVATE,
  RSA_FLAG_BLINDING,
  RSA_FLAG_THREAD_SAFE,
  RSA_FLAG_EXT_PKEY,
  RSA_FLAG_SIGN_VER,
  RSA_FLAG_NO_BLINDING,
  RSA_FLAG_NO_CONSTTIME,
  RSA_FLAG_NO_EXP_CONSTTIME,
  RSA_PKCS1_PADDING,
  RSA_NO_PADDING,
  RSA_PKCS1_OAEP_PADDING,
  RSA_PKCS1_PSS_PADDING,
  RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING,
  RSA_PKCS1_PADDING_SIZE,
  RSA_PSS_SALTLEN_DIGEST,
  RSA_PSS_SALTLEN_AUTO,
  RSA_PSS_SALTLEN_MAX,
  RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
  RSA_PSS_SALTLEN_MAX_SIGN,
} from './constants.js';
export * from './method/engine.js';
export {
  d2i_RSAPrivateKey,
  d2i_RSAPublicKey,
  i2d_RSAPrivateKey,
  i2d_RSAPublicKey,
  RSAPrivateKey_dup,
  RSAPublicKey_dup,
} from './encoding.js';
export * from './generate.js';
export * from './lifetime.js';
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
export { RSA_sign, RSA_verify } from './sign.js';
