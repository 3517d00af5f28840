// The public names of this layer.
export * from './crypto.js';
export * from './err.js';
export * from './err-program.js';
export type { CRYPTO_EX_DATA, CRYPTO_EX_dup, CRYPTO_EX_free, CRYPTO_EX_new } from './ex-data.js';
export * from './ex-index.js';
export * from './nid.js';
export * from './rand.js';
export * from './reasons/bn.js';
export {
  ERR_LIB_ASN1,
  ERR_LIB_BIO,
  ERR_LIB_BN,
  ERR_LIB_DH,
  ERR_LIB_DSA,
  ERR_LIB_ENGINE,
  ERR_LIB_EVP,
  ERR_LIB_NONE,
  ERR_LIB_PEM,
  ERR_LIB_RSA,
  ERR_LIB_SSL,
  ERR_LIB_SYS,
  ERR_LIB_USER,
  ERR_R_INTERNAL_ERROR,
  ERR_R_MALLOC_FAILURE,
  ERR_R_PASSED_NULL_PARAMETER,
} from './reasons/common.js';
export * from './reasons/dh.js';
export * from './reasons/dsa.js';
export {
  PEM_R_BAD_BASE64_DECODE,
  PEM_R_BAD_DECRYPT,
  PEM_R_BAD_END_LINE,
  PEM_R_BAD_PASSWORD_READ,
  PEM_R_NO_START_LINE,
} from './reasons/pem.js';
export * from './reasons/rsa.js';
export { ref, type Ref } from './ref.js';
export * from './to-error.js';
