// The public names of key files.
export { EVP_aes_128_cbc, EVP_aes_256_cbc, type EVP_CIPHER } from './encryption/cipher.js';
export * from './der.js';
export * from './public.js';
export * from './read-private.js';
export {
  PEM_write_bio_DSAPrivateKey,
  PEM_write_bio_PrivateKey,
  PEM_write_bio_RSAPrivateKey,
  PEM_write_DSAPrivateKey,
  PEM_write_PrivateKey,
  PEM_write_RSAPrivateKey,
} from './write-private.js';
