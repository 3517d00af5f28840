// The public names of this layer.
export * from './algorithms.js';
export {
  EVP_MD_CTX_copy,
  EVP_MD_CTX_copy_ex,
  EVP_MD_CTX_create,
  EVP_MD_CTX_destroy,
  EVP_MD_CTX_free,
  EVP_MD_CTX_get0_md,
  EVP_MD_CTX_new,
  EVP_MD_CTX_reset,
  type EVP_MD_CTX,
} from './context.js';
export {
  HMAC,
  HMAC_CTX_free,
  HMAC_CTX_new,
  HMAC_CTX_reset,
  HMAC_Final,
  HMAC_Init_ex,
  HMAC_size,
  HMAC_Update,
  PKCS5_PBKDF2_HMAC,
  type HMAC_CTX,
} from './hmac.js';
export {
  EVP_get_digestbyname,
  EVP_get_digestbynid,
  EVP_MD_fetch,
  EVP_MD_free,
  EVP_MD_get0_name,
  EVP_MD_is_a,
} from './lookup.js';
export * from './low-level.js';
export {
  EVP_MD_get_block_size,
  EVP_MD_get_size,
  EVP_MD_get_type,
  EVP_MD_size,
  EVP_MD_type,
  type EVP_MD,
} from './md.js';
export {
  EVP_DigestFinal,
  EVP_DigestFinal_ex,
  EVP_DigestInit,
  EVP_DigestInit_ex,
  EVP_DigestInit_ex2,
  EVP_DigestUpdate,
  EVP_SignInit,
  EVP_SignInit_ex,
  EVP_SignUpdate,
  EVP_VerifyInit,
  EVP_VerifyInit_ex,
  EVP_VerifyUpdate,
} from './message.js';
export * from './nid.js';
export * from './one-shot.js';
