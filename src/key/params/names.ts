// The types of an OSSL_PARAM, and the names of the usual ones.

/** The `data_type` of a signed integer. */
export const OSSL_PARAM_INTEGER = 1;
/** The `data_type` of an unsigned integer. */
export const OSSL_PARAM_UNSIGNED_INTEGER = 2;
/** The `data_type` of text. */
export const OSSL_PARAM_UTF8_STRING = 4;
/** The `data_type` of bytes. */
export const OSSL_PARAM_OCTET_STRING = 5;

/** The length of the modulus in bits. */
export const OSSL_PKEY_PARAM_BITS = 'bits';
/** The security level in bits. */
export const OSSL_PKEY_PARAM_SECURITY_BITS = 'security-bits';
/** The length in bytes of the longest signature, ciphertext or secret. */
export const OSSL_PKEY_PARAM_MAX_SIZE = 'max-size';
/** The name of a DH group, such as `ffdhe2048`, `modp_3072` or `dh_2048_256`. */
export const OSSL_PKEY_PARAM_GROUP_NAME = 'group';
/** The public key of DH or DSA, as a number. */
export const OSSL_PKEY_PARAM_PUB_KEY = 'pub';
/** The private key of DH or DSA. */
export const OSSL_PKEY_PARAM_PRIV_KEY = 'priv';
/** The public key of DH as big-endian bytes, padded to the length of p. */
export const OSSL_PKEY_PARAM_ENCODED_PUBLIC_KEY = 'encoded-pub-key';
/** The prime modulus of DH or DSA. */
export const OSSL_PKEY_PARAM_FFC_P = 'p';
/** The order of the generator. */
export const OSSL_PKEY_PARAM_FFC_Q = 'q';
/** The generator. */
export const OSSL_PKEY_PARAM_FFC_G = 'g';
/** The length of the p to generate. */
export const OSSL_PKEY_PARAM_FFC_PBITS = 'pbits';
/** The length of the q to generate. */
export const OSSL_PKEY_PARAM_FFC_QBITS = 'qbits';
/** How to generate a group: `generator`, `group`, `fips186_2`, `fips186_4` or `default`. */
export const OSSL_PKEY_PARAM_FFC_TYPE = 'type';
/** The name of the digest that derives p and q from a seed. */
export const OSSL_PKEY_PARAM_FFC_DIGEST = 'digest';
/** The seed of p and q. */
export const OSSL_PKEY_PARAM_FFC_SEED = 'seed';
/** The index, from 0 to 255, with which g is derived from the seed. */
export const OSSL_PKEY_PARAM_FFC_GINDEX = 'gindex';
/** The generator that goes with a new safe prime. */
export const OSSL_PKEY_PARAM_DH_GENERATOR = 'safeprime-generator';
/** The length of a new private DH key in bits. */
export const OSSL_PKEY_PARAM_DH_PRIV_LEN = 'priv_len';
/** The length of the RSA modulus to generate. */
export const OSSL_PKEY_PARAM_RSA_BITS = 'bits';
/** The modulus of RSA. */
export const OSSL_PKEY_PARAM_RSA_N = 'n';
/** The public exponent. */
export const OSSL_PKEY_PARAM_RSA_E = 'e';
/** The private exponent. */
export const OSSL_PKEY_PARAM_RSA_D = 'd';
/** The first prime, p. */
export const OSSL_PKEY_PARAM_RSA_FACTOR1 = 'rsa-factor1';
/** The second prime, q. */
export const OSSL_PKEY_PARAM_RSA_FACTOR2 = 'rsa-factor2';
/** d mod (p - 1). */
export const OSSL_PKEY_PARAM_RSA_EXPONENT1 = 'rsa-exponent1';
/** d mod (q - 1). */
export const OSSL_PKEY_PARAM_RSA_EXPONENT2 = 'rsa-exponent2';
/** The inverse of q, mod p. */
export const OSSL_PKEY_PARAM_RSA_COEFFICIENT1 = 'rsa-coefficient1';
/** Whether a DH secret keeps its leading zeros. */
export const OSSL_EXCHANGE_PARAM_PAD = 'pad';
/** The name of the digest that is signed. */
export const OSSL_SIGNATURE_PARAM_DIGEST = 'digest';
/** The padding of an RSA signature: its number, or `pkcs1`, `pss` or `none`. */
export const OSSL_SIGNATURE_PARAM_PAD_MODE = 'pad-mode';
/** The name of the digest that masks a PSS signature. */
export const OSSL_SIGNATURE_PARAM_MGF1_DIGEST = 'mgf1-digest';
/** The length of a PSS salt: a number, or `digest`, `max`, `auto` or `auto-digestmax`. */
export const OSSL_SIGNATURE_PARAM_PSS_SALTLEN = 'saltlen';
/** The padding of RSA encryption: its number, or `pkcs1`, `oaep` or `none`. */
export const OSSL_ASYM_CIPHER_PARAM_PAD_MODE = 'pad-mode';
/** The name of the digest of OAEP. */
export const OSSL_ASYM_CIPHER_PARAM_OAEP_DIGEST = 'digest';
/** The name of the digest that masks an OAEP block. */
export const OSSL_ASYM_CIPHER_PARAM_MGF1_DIGEST = 'mgf1-digest';
/** The label of OAEP. */
export const OSSL_ASYM_CIPHER_PARAM_OAEP_LABEL = 'oaep-label';

/** The `return_size` of a param to which nothing has written: C's `(size_t)-1`. */
export const OSSL_PARAM_UNMODIFIED = -1;
