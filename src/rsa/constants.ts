// The constants of rsa.h.

/** The largest modulus, in bits, that is generated, checked or computed with. */
export const OPENSSL_RSA_MAX_MODULUS_BITS = 16384;
/** A modulus of more bits than this limits e to {@link OPENSSL_RSA_MAX_PUBEXP_BITS}. */
export const OPENSSL_RSA_SMALL_MODULUS_BITS = 3072;
/** The longest e, in bits, for a modulus above {@link OPENSSL_RSA_SMALL_MODULUS_BITS}. */
export const OPENSSL_RSA_MAX_PUBEXP_BITS = 64;

/** The usual number of primes. */
export const RSA_DEFAULT_PRIME_NUM = 2;
/** The version of a key with two primes. */
export const RSA_ASN1_VERSION_DEFAULT = 0;
/** The version of a key with more than two primes. */
export const RSA_ASN1_VERSION_MULTI = 1;

/** The public exponent 3. */
export const RSA_3 = 3;
/** The usual public exponent, 65537. */
export const RSA_F4 = 0x10001;

/** Tells a program not to compare this method's private keys with a certificate. */
export const RSA_METHOD_FLAG_NO_CHECK = 1;
/** Has `bn_mod_exp` given a `BN_MONT_CTX` for n. The built-in method's `init` sets this flag. */
export const RSA_FLAG_CACHE_PUBLIC = 2;
/** Has `bn_mod_exp` given a `BN_MONT_CTX` for p and q. The built-in method's `init` sets this flag. */
export const RSA_FLAG_CACHE_PRIVATE = 4;
/** Records a call of {@link RSA_blinding_on}. Blinding is on without it too. */
export const RSA_FLAG_BLINDING = 8;
/** Has no effect. */
export const RSA_FLAG_THREAD_SAFE = 0x10;
/**
 * Says that the private key is elsewhere: `rsa_mod_exp` is called even without CRT values, and bad
 * v1.5 padding is an error, because implicit rejection needs d.
 */
export const RSA_FLAG_EXT_PKEY = 0x20;
/** Has no effect: `rsa_sign` and `rsa_verify` are called whenever a method has them. */
export const RSA_FLAG_SIGN_VER = 0x40;
/** Turns blinding off, as {@link RSA_blinding_off} does. */
export const RSA_FLAG_NO_BLINDING = 0x80;
/** Has no effect: private operations are always constant time. */
export const RSA_FLAG_NO_CONSTTIME = 0;
/** Has no effect: private operations are always constant time. */
export const RSA_FLAG_NO_EXP_CONSTTIME = 0;

/** The bits of the flags that hold the type of the key. */
export const RSA_FLAG_TYPE_MASK = 0xf000;
/** The type of an ordinary key. */
export const RSA_FLAG_TYPE_RSA = 0;
/** The type of a key that was made or read as an `EVP_PKEY_RSA_PSS`. */
export const RSA_FLAG_TYPE_RSASSAPSS = 0x1000;

/** PKCS#1 v1.5 padding. Decryption answers bad padding with a made-up message, and no error. */
export const RSA_PKCS1_PADDING = 1;
/** No padding: the input is a number below n, in `RSA_size` bytes. */
export const RSA_NO_PADDING = 3;
/** OAEP, for encryption. The raw operations use it with SHA-1 and no label. */
export const RSA_PKCS1_OAEP_PADDING = 4;
/** ANSI X9.31's padding, for signatures. In `EVP_PKEY`, set the digest before it. */
export const RSA_X931_PADDING = 5;
/** PSS, for `EVP_PKEY` signatures. With an `RSA`, use {@link RSA_padding_add_PKCS1_PSS}. */
export const RSA_PKCS1_PSS_PADDING = 6;
/** PKCS#1 v1.5 decryption that reports bad padding. Whoever learns of the reports can decrypt. */
export const RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING = 8;
/** The least that PKCS#1 v1.5 padding adds to a message, in bytes. */
export const RSA_PKCS1_PADDING_SIZE = 11;

/** A PSS salt as long as the digest. */
export const RSA_PSS_SALTLEN_DIGEST = -1;
/** Accepts a PSS salt of any length, and makes the longest that fits. */
export const RSA_PSS_SALTLEN_AUTO = -2;
/** The longest PSS salt that fits. */
export const RSA_PSS_SALTLEN_MAX = -3;
/** Accepts a PSS salt of any length, and makes the longest that fits, up to the digest's length. */
export const RSA_PSS_SALTLEN_AUTO_DIGEST_MAX = -4;
/** The old name for the longest PSS salt that fits, when signing. */
export const RSA_PSS_SALTLEN_MAX_SIGN = -2;

/** Sets the padding to `p1`. */
export const EVP_PKEY_CTRL_RSA_PADDING = 0x1001;
/** Sets the salt's length to `p1`. */
export const EVP_PKEY_CTRL_RSA_PSS_SALTLEN = 0x1002;
/** Sets the bits of a new key to `p1`. */
export const EVP_PKEY_CTRL_RSA_KEYGEN_BITS = 0x1003;
/** Sets the e of a new key to a copy of the number `p2`. */
export const EVP_PKEY_CTRL_RSA_KEYGEN_PUBEXP = 0x1004;
/** Sets the mask's digest to `p2`. */
export const EVP_PKEY_CTRL_RSA_MGF1_MD = 0x1005;
/** Stores the padding in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_RSA_PADDING = 0x1006;
/** Stores the salt's length in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_RSA_PSS_SALTLEN = 0x1007;
/** Stores the mask's digest in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_RSA_MGF1_MD = 0x1008;
/** Sets OAEP's digest to `p2`. */
export const EVP_PKEY_CTRL_RSA_OAEP_MD = 0x1009;
/** Sets OAEP's label to a copy of `p1` bytes of `p2`. */
export const EVP_PKEY_CTRL_RSA_OAEP_LABEL = 0x100a;
/** Stores OAEP's digest in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_RSA_OAEP_MD = 0x100b;
/** Sets the number of primes of a new key to `p1`. */
export const EVP_PKEY_CTRL_RSA_KEYGEN_PRIMES = 0x100d;
