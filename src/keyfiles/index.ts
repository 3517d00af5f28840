// The public names of key files.
export { EVP_aes_128_cbc, EVP_aes_256_cbc, type EVP_CIPHER } from './encryption/cipher.js';
export * from './der.js';
export * from './public.js';
export * from './read-private.js';
export * from './write-private.js';
export * from './der-streams.js';
export {
  OSSL_DECODER_CTX_new_for_pkey,
  OSSL_DECODER_CTX_free,
  OSSL_DECODER_CTX_get_num_decoders,
  OSSL_DECODER_CTX_set_passphrase,
  OSSL_DECODER_CTX_set_pem_password_cb,
  OSSL_DECODER_from_bio,
  OSSL_DECODER_from_fp,
  OSSL_DECODER_from_data,
  type OSSL_DECODER_CTX,
} from './decoder.js';
export {
  OSSL_ENCODER_CTX_new_for_pkey,
  OSSL_ENCODER_CTX_free,
  OSSL_ENCODER_CTX_get_num_encoders,
  OSSL_ENCODER_CTX_set_cipher,
  OSSL_ENCODER_CTX_set_passphrase,
  OSSL_ENCODER_CTX_set_pem_password_cb,
  OSSL_ENCODER_to_bio,
  OSSL_ENCODER_to_fp,
  OSSL_ENCODER_to_data,
  type OSSL_ENCODER_CTX,
} from './encoder.js';
export {
  EVP_PKEY2PKCS8,
  EVP_PKCS82PKEY,
  PKCS8_PRIV_KEY_INFO_free,
  d2i_PKCS8_PRIV_KEY_INFO,
  i2d_PKCS8_PRIV_KEY_INFO,
  type PKCS8_PRIV_KEY_INFO,
} from './pkcs8.js';
export {
  OSSL_KEYMGMT_SELECT_PRIVATE_KEY,
  OSSL_KEYMGMT_SELECT_PUBLIC_KEY,
  OSSL_KEYMGMT_SELECT_KEYPAIR,
  OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS,
  OSSL_KEYMGMT_SELECT_ALL_PARAMETERS,
  OSSL_KEYMGMT_SELECT_ALL,
} from './selection.js';
export { EVP_PKEY_to_jwk, type JWK } from './any/jwk.js';
export { EVP_PKEY_read_any } from './any/read.js';
