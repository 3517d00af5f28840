// The constants of dh.h.

/** The largest p or q, in bits, with which keys are made and secrets computed. */
export const OPENSSL_DH_MAX_MODULUS_BITS = 10000;
/** The largest p, in bits, that the checks look at. */
export const OPENSSL_DH_CHECK_MAX_MODULUS_BITS = 32768;

/** Has the built-in method pass a `BN_MONT_CTX` to `bn_mod_exp`. Its `init` sets this flag. */
export const DH_FLAG_CACHE_MONT_P = 1;
/** Has no effect: exponentiation is always constant time. */
export const DH_FLAG_NO_EXP_CONSTTIME = 0;
/** The bits of the flags that hold the type of the parameters. */
export const DH_FLAG_TYPE_MASK = 0xf000;
/** The type of PKCS#3 parameters: p and g. */
export const DH_FLAG_TYPE_DH = 0;
/** The type of X9.42 parameters: p, g and q. */
export const DH_FLAG_TYPE_DHX = 0x1000;

/** The usual generator, and the fastest. */
export const DH_GENERATOR_2 = 2;
/** The generator 3. */
export const DH_GENERATOR_3 = 3;
/** The generator 5. */
export const DH_GENERATOR_5 = 5;

/** From {@link DH_check}: p is composite. */
export const DH_CHECK_P_NOT_PRIME = 1;
/** From {@link DH_check}: there is no q, and (p - 1) / 2 is composite. */
export const DH_CHECK_P_NOT_SAFE_PRIME = 2;
/** The older name of `DH_CHECK_P_NOT_SAFE_PRIME`. */
export const DH_CHECK_P_NOT_STRONG_PRIME = 2;
/** Never set, as in OpenSSL 3. */
export const DH_UNABLE_TO_CHECK_GENERATOR = 4;
/** From {@link DH_check}: g is outside (1, p - 1), or its order is not q. */
export const DH_NOT_SUITABLE_GENERATOR = 8;
/** From {@link DH_check}: q is composite. */
export const DH_CHECK_Q_NOT_PRIME = 16;
/** From {@link DH_check}: q does not divide p - 1. */
export const DH_CHECK_INVALID_Q_VALUE = 32;
/** From {@link DH_check}: the cofactor j is not (p - 1) / q. */
export const DH_CHECK_INVALID_J_VALUE = 64;
/** From {@link DH_check}: p has under 512 bits. */
export const DH_MODULUS_TOO_SMALL = 128;
/** From {@link DH_check}: p has over 10000 bits. */
export const DH_MODULUS_TOO_LARGE = 256;

/** From {@link DH_check_pub_key}: the key is 1 or less. */
export const DH_CHECK_PUBKEY_TOO_SMALL = 1;
/** From {@link DH_check_pub_key}: the key is p - 1 or more. */
export const DH_CHECK_PUBKEY_TOO_LARGE = 2;
/** From {@link DH_check_pub_key}: the key is outside the subgroup of order q. */
export const DH_CHECK_PUBKEY_INVALID = 4;

/** For {@link EVP_PKEY_CTX_set_dh_paramgen_type}: a safe prime and a small generator. */
export const DH_PARAMGEN_TYPE_GENERATOR = 0;
/** For {@link EVP_PKEY_CTX_set_dh_paramgen_type}: p and q from a seed, by FIPS 186-2. */
export const DH_PARAMGEN_TYPE_FIPS_186_2 = 1;
/** For {@link EVP_PKEY_CTX_set_dh_paramgen_type}: p and q from a seed, by FIPS 186-4. */
export const DH_PARAMGEN_TYPE_FIPS_186_4 = 2;
/** For {@link EVP_PKEY_CTX_set_dh_paramgen_type}: the group of RFC 7919 that has the prime's length. */
export const DH_PARAMGEN_TYPE_GROUP = 3;

/** For {@link EVP_PKEY_CTX_set_dh_kdf_type}: the raw secret. */
export const EVP_PKEY_DH_KDF_NONE = 1;
/** For {@link EVP_PKEY_CTX_set_dh_kdf_type}: a key from {@link DH_KDF_X9_42}. */
export const EVP_PKEY_DH_KDF_X9_42 = 2;

/** Sets the bits of p to `p1`. */
export const EVP_PKEY_CTRL_DH_PARAMGEN_PRIME_LEN = 0x1001;
/** Sets g to `p1`. */
export const EVP_PKEY_CTRL_DH_PARAMGEN_GENERATOR = 0x1002;
/** Chooses group `p1`, from 1 to 3, of RFC 5114. */
export const EVP_PKEY_CTRL_DH_RFC5114 = 0x1003;
/** Sets the bits of q to `p1`. */
export const EVP_PKEY_CTRL_DH_PARAMGEN_SUBPRIME_LEN = 0x1004;
/** Sets the way of generating a group to `p1`. */
export const EVP_PKEY_CTRL_DH_PARAMGEN_TYPE = 0x1005;
/** Sets no KDF if `p1` is 1, and X9.42's if it is 2. */
export const EVP_PKEY_CTRL_DH_KDF_TYPE = 0x1006;
/** Sets the KDF's digest to `p2`. */
export const EVP_PKEY_CTRL_DH_KDF_MD = 0x1007;
/** Stores the KDF's digest in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_DH_KDF_MD = 0x1008;
/** Sets the length of the KDF's output to `p1`. */
export const EVP_PKEY_CTRL_DH_KDF_OUTLEN = 0x1009;
/** Stores the length of the KDF's output in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_DH_KDF_OUTLEN = 0x100a;
/** Sets the KDF's keying material to a copy of `p1` bytes of `p2`. */
export const EVP_PKEY_CTRL_DH_KDF_UKM = 0x100b;
/** Sets the KDF's key wrap to the object `p2`. */
export const EVP_PKEY_CTRL_DH_KDF_OID = 0x100d;
/** Chooses the group whose NID is `p1`. */
export const EVP_PKEY_CTRL_DH_NID = 0x100f;
/** Pads the secret if `p1` is not 0. */
export const EVP_PKEY_CTRL_DH_PAD = 0x1010;
