// The layout of an error code, the libraries, and the reasons that all of them share.

export const LIBRARY_SHIFT = 23;
export const REASON_MASK = 0x7fffff;
/** Marks a code whose other 31 bits are an `errno`. */
export const SYSTEM_FLAG = 0x80000000;

/** No library in particular. */
export const ERR_LIB_NONE = 1;
/** The operating system, whose reasons are `errno` values. */
export const ERR_LIB_SYS = 2;
/** Big numbers, whose reasons are `BN_R_*`. */
export const ERR_LIB_BN = 3;
/** RSA, whose reasons are `RSA_R_*`. */
export const ERR_LIB_RSA = 4;
/** Diffie-Hellman, whose reasons are `DH_R_*`. */
export const ERR_LIB_DH = 5;
/** Digests, ciphers and `EVP_PKEY`. */
export const ERR_LIB_EVP = 6;
export const ERR_LIB_OBJ = 8;
/** PEM, whose reasons are `PEM_R_*`. */
export const ERR_LIB_PEM = 9;
/** DSA, whose reasons are `DSA_R_*`. */
export const ERR_LIB_DSA = 10;
/** DER. */
export const ERR_LIB_ASN1 = 13;
export const ERR_LIB_CRYPTO = 15;
/** TLS. */
export const ERR_LIB_SSL = 20;
/** Streams and files. */
export const ERR_LIB_BIO = 32;
export const ERR_LIB_RAND = 36;
/** Engines. */
export const ERR_LIB_ENGINE = 38;
export const ERR_LIB_PROV = 57;
export const ERR_LIB_OSSL_ENCODER = 59;
export const ERR_LIB_OSSL_DECODER = 60;
/** The first library number that is free for a program's own errors. */
export const ERR_LIB_USER = 128;

// A shared reason has bit 19 set, and a fatal one bit 18 too. "X lib" is X's number with bit 19.
export const ERR_R_SYS_LIB = 0x80002;
export const ERR_R_BN_LIB = 0x80003;
export const ERR_R_RSA_LIB = 0x80004;
export const ERR_R_DH_LIB = 0x80005;
export const ERR_R_EVP_LIB = 0x80006;
export const ERR_R_PEM_LIB = 0x80009;
export const ERR_R_DSA_LIB = 0x8000a;
export const ERR_R_ASN1_LIB = 0x8000d;
export const ERR_R_CRYPTO_LIB = 0x8000f;
export const ERR_R_BIO_LIB = 0x80020;
export const ERR_R_ENGINE_LIB = 0x80026;
/** The reason "malloc failure", in any library. */
export const ERR_R_MALLOC_FAILURE = 0xc0100;
export const ERR_R_SHOULD_NOT_HAVE_BEEN_CALLED = 0xc0101;
/** The reason "passed a null parameter", in any library. */
export const ERR_R_PASSED_NULL_PARAMETER = 0xc0102;
/** The reason "internal error", in any library. */
export const ERR_R_INTERNAL_ERROR = 0xc0103;
export const ERR_R_INIT_FAIL = 0xc0105;
export const ERR_R_PASSED_INVALID_ARGUMENT = 0x80106;
export const ERR_R_INTERRUPTED_OR_CANCELLED = 0x80109;
export const ERR_R_NESTED_ASN1_ERROR = 0x8010a;
export const ERR_R_UNSUPPORTED = 0x8010c;
