// Every export of 0.1.0, used at the type that it had. This is compiled, and never run.
/* eslint @typescript-eslint/no-unused-expressions: off */
import type { TLSSocket } from 'node:tls';
import type { Socket } from 'node:net';
import type { TlsOptions } from 'node:tls';
import * as modp from 'modp';
import * as ssl from 'modp/ssl';
import * as heimdal from 'modp/heimdal';
import * as dhkx from 'modp/dhkx';
import * as chilkat from 'modp/chilkat';
import * as diffieHellman from 'modp/diffie-hellman';

declare function some<T>(): T;

type Nullable<T> = T | null | undefined;
type Flag = number | boolean;
type OldCallback<T> = (event: number, n: number, arg: T) => void;
interface Method<Owner> {
  name?: string | null;
  init?: ((owner: Owner) => number) | null;
  finish?: ((owner: Owner) => number) | null;
  flags?: number;
  app_data?: unknown;
}
type NumberOut = Nullable<modp.Ref<modp.BIGNUM | null>>;
type Target<T> = Nullable<modp.Ref<T | null>>;
type Cursor = modp.Ref<Uint8Array | null>;
type NumberOut2 = Nullable<modp.Ref<modp.BIGNUM | null>>;
type Slots = Required<modp.DSA_METHOD>;
type NumberOut22 = Nullable<modp.Ref<modp.BIGNUM | null>>;
type Slots2 = Required<modp.RSA_METHOD>;
type TmpDhCallback = (ssl: ssl.SSL, is_export: number, keylength: number) => Nullable<modp.DH>;

type Old_modp_CRYPTO_EX_DATA = object;
(old: Old_modp_CRYPTO_EX_DATA): modp.CRYPTO_EX_DATA => old;
(now: modp.CRYPTO_EX_DATA): Old_modp_CRYPTO_EX_DATA => now;
type Old_modp_CRYPTO_EX_dup = (
  to: modp.CRYPTO_EX_DATA,
  from: modp.CRYPTO_EX_DATA,
  from_d: modp.Ref<unknown>,
  idx: number,
  argl: number,
  argp: unknown,
) => number;
(old: Old_modp_CRYPTO_EX_dup): modp.CRYPTO_EX_dup => old;
(now: modp.CRYPTO_EX_dup): Old_modp_CRYPTO_EX_dup => now;
type Old_modp_CRYPTO_EX_free<Parent> = modp.CRYPTO_EX_new<Parent>;
(old: Old_modp_CRYPTO_EX_free<[1]>): modp.CRYPTO_EX_free<[1]> => old;
(now: modp.CRYPTO_EX_free<[1]>): Old_modp_CRYPTO_EX_free<[1]> => now;
type Old_modp_CRYPTO_EX_new<Parent> = (
  parent: Parent,
  ptr: unknown,
  ad: modp.CRYPTO_EX_DATA,
  idx: number,
  argl: number,
  argp: unknown,
) => void;
(old: Old_modp_CRYPTO_EX_new<[1]>): modp.CRYPTO_EX_new<[1]> => old;
(now: modp.CRYPTO_EX_new<[1]>): Old_modp_CRYPTO_EX_new<[1]> => now;
modp.ERR_LIB_ASN1 satisfies number;
modp.ERR_LIB_BIO satisfies number;
modp.ERR_LIB_BN satisfies number;
modp.ERR_LIB_DH satisfies number;
modp.ERR_LIB_DSA satisfies number;
modp.ERR_LIB_ENGINE satisfies number;
modp.ERR_LIB_EVP satisfies number;
modp.ERR_LIB_PEM satisfies number;
modp.ERR_LIB_RSA satisfies number;
modp.ERR_LIB_SSL satisfies number;
modp.ERR_LIB_SYS satisfies number;
modp.ERR_LIB_USER satisfies number;
modp.ERR_R_INTERNAL_ERROR satisfies number;
modp.ERR_R_MALLOC_FAILURE satisfies number;
modp.ERR_R_PASSED_NULL_PARAMETER satisfies number;
modp.PEM_R_BAD_BASE64_DECODE satisfies number;
modp.PEM_R_BAD_DECRYPT satisfies number;
modp.PEM_R_BAD_END_LINE satisfies number;
modp.PEM_R_BAD_PASSWORD_READ satisfies number;
modp.PEM_R_NO_START_LINE satisfies number;
modp.ref satisfies <T = never>(initial?: null) => modp.Ref<T | null>;
modp.ref satisfies <T>(initial: T) => modp.Ref<T>;
interface Old_modp_Ref<T> {
  value: T;
}
(old: Old_modp_Ref<[1]>): modp.Ref<[1]> => old;
(now: modp.Ref<[1]>): Old_modp_Ref<[1]> => now;
modp.OPENSSL_init_crypto satisfies (opts: number, _settings?: null) => number;
modp.OPENSSL_malloc satisfies (num: number) => Uint8Array | null;
modp.OPENSSL_zalloc satisfies (num: number) => Uint8Array | null;
modp.OPENSSL_free satisfies (_addr: unknown) => void;
modp.OPENSSL_clear_free satisfies (addr: Nullable<Uint8Array | string>, num: number) => void;
modp.OPENSSL_cleanse satisfies (ptr: Uint8Array, len: number) => void;
modp.OPENSSL_strdup satisfies (str: string) => string;
modp.OPENSSL_strdup satisfies (str: Nullable<string>) => string | null;
modp.CRYPTO_memcmp satisfies (a: Uint8Array, b: Uint8Array, len: number) => number;
modp.OPENSSL_VERSION_NUMBER satisfies number;
modp.OPENSSL_INIT_LOAD_CRYPTO_STRINGS satisfies number;
modp.ERR_get_error satisfies () => number;
modp.ERR_peek_error satisfies () => number;
modp.ERR_peek_last_error satisfies () => number;
modp.ERR_peek_error_data satisfies (
  data?: Nullable<modp.Ref<string | null>>,
  flags?: Nullable<modp.Ref<number>>,
) => number;
modp.ERR_peek_last_error_data satisfies (
  data?: Nullable<modp.Ref<string | null>>,
  flags?: Nullable<modp.Ref<number>>,
) => number;
modp.ERR_clear_error satisfies () => void;
modp.ERR_raise satisfies (lib: number, reason: number) => void;
modp.ERR_set_mark satisfies () => number;
modp.ERR_pop_to_mark satisfies () => number;
modp.ERR_GET_LIB satisfies (e: number) => number;
modp.ERR_GET_REASON satisfies (e: number) => number;
modp.ERR_PACK satisfies (lib: number, func: number, reason: number) => number;
modp.ERR_lib_error_string satisfies (e: number) => string | null;
modp.ERR_reason_error_string satisfies (e: number) => string | null;
modp.ERR_error_string satisfies (e: number, buf?: Nullable<Uint8Array>) => string;
modp.ERR_error_string_n satisfies (e: number, buf: Uint8Array, len: number) => void;
modp.ERR_print_errors_cb satisfies <T>(
  cb: (str: string, len: number, u: T) => number,
  u?: T,
) => void;
modp.ERR_load_crypto_strings satisfies () => number;
modp.ERR_free_strings satisfies () => void;
modp.ERR_TXT_STRING satisfies number;
modp.NID_undef satisfies number;
modp.NID_ffdhe2048 satisfies number;
modp.NID_ffdhe3072 satisfies number;
modp.NID_ffdhe4096 satisfies number;
modp.NID_ffdhe6144 satisfies number;
modp.NID_ffdhe8192 satisfies number;
modp.NID_modp_1536 satisfies number;
modp.NID_modp_2048 satisfies number;
modp.NID_modp_3072 satisfies number;
modp.NID_modp_4096 satisfies number;
modp.NID_modp_6144 satisfies number;
modp.NID_modp_8192 satisfies number;
modp.RAND_bytes satisfies (buf: Uint8Array, num: number) => number;
modp.RAND_priv_bytes satisfies (buf: Uint8Array, num: number) => number;
modp.RAND_seed satisfies (buf: Uint8Array | string, num: number) => void;
modp.RAND_add satisfies (buf: Uint8Array | string, num: number, _randomness: number) => void;
modp.RAND_status satisfies () => number;
modp.RAND_poll satisfies () => number;
modp.BN_R_ARG2_LT_ARG3 satisfies number;
modp.BN_R_BAD_RECIPROCAL satisfies number;
modp.BN_R_BIGNUM_TOO_LONG satisfies number;
modp.BN_R_BITS_TOO_SMALL satisfies number;
modp.BN_R_CALLED_WITH_EVEN_MODULUS satisfies number;
modp.BN_R_DIV_BY_ZERO satisfies number;
modp.BN_R_ENCODING_ERROR satisfies number;
modp.BN_R_EXPAND_ON_STATIC_BIGNUM_DATA satisfies number;
modp.BN_R_INPUT_NOT_REDUCED satisfies number;
modp.BN_R_INVALID_LENGTH satisfies number;
modp.BN_R_INVALID_RANGE satisfies number;
modp.BN_R_INVALID_SHIFT satisfies number;
modp.BN_R_NOT_A_SQUARE satisfies number;
modp.BN_R_NOT_INITIALIZED satisfies number;
modp.BN_R_NO_INVERSE satisfies number;
modp.BN_R_NO_PRIME_CANDIDATE satisfies number;
modp.BN_R_NO_SOLUTION satisfies number;
modp.BN_R_NO_SUITABLE_DIGEST satisfies number;
modp.BN_R_PRIVATE_KEY_TOO_LARGE satisfies number;
modp.BN_R_P_IS_NOT_PRIME satisfies number;
modp.BN_R_TOO_MANY_ITERATIONS satisfies number;
modp.BN_R_TOO_MANY_TEMPORARY_VARIABLES satisfies number;
modp.DH_R_BAD_FFC_PARAMETERS satisfies number;
modp.DH_R_BAD_GENERATOR satisfies number;
modp.DH_R_BN_DECODE_ERROR satisfies number;
modp.DH_R_BN_ERROR satisfies number;
modp.DH_R_CHECK_INVALID_J_VALUE satisfies number;
modp.DH_R_CHECK_INVALID_Q_VALUE satisfies number;
modp.DH_R_CHECK_PUBKEY_INVALID satisfies number;
modp.DH_R_CHECK_PUBKEY_TOO_LARGE satisfies number;
modp.DH_R_CHECK_PUBKEY_TOO_SMALL satisfies number;
modp.DH_R_CHECK_P_NOT_PRIME satisfies number;
modp.DH_R_CHECK_P_NOT_SAFE_PRIME satisfies number;
modp.DH_R_CHECK_Q_NOT_PRIME satisfies number;
modp.DH_R_DECODE_ERROR satisfies number;
modp.DH_R_INVALID_PARAMETER_NAME satisfies number;
modp.DH_R_INVALID_PARAMETER_NID satisfies number;
modp.DH_R_INVALID_PUBKEY satisfies number;
modp.DH_R_INVALID_SECRET satisfies number;
modp.DH_R_INVALID_SIZE satisfies number;
modp.DH_R_KDF_PARAMETER_ERROR satisfies number;
modp.DH_R_KEYS_NOT_SET satisfies number;
modp.DH_R_MISSING_PUBKEY satisfies number;
modp.DH_R_MODULUS_TOO_LARGE satisfies number;
modp.DH_R_MODULUS_TOO_SMALL satisfies number;
modp.DH_R_NOT_SUITABLE_GENERATOR satisfies number;
modp.DH_R_NO_PARAMETERS_SET satisfies number;
modp.DH_R_NO_PRIVATE_VALUE satisfies number;
modp.DH_R_PARAMETER_ENCODING_ERROR satisfies number;
modp.DH_R_PEER_KEY_ERROR satisfies number;
modp.DH_R_Q_TOO_LARGE satisfies number;
modp.DH_R_SHARED_INFO_ERROR satisfies number;
modp.DH_R_UNABLE_TO_CHECK_GENERATOR satisfies number;
modp.DSA_R_BAD_FFC_PARAMETERS satisfies number;
modp.DSA_R_BAD_Q_VALUE satisfies number;
modp.DSA_R_BN_DECODE_ERROR satisfies number;
modp.DSA_R_BN_ERROR satisfies number;
modp.DSA_R_DECODE_ERROR satisfies number;
modp.DSA_R_INVALID_DIGEST_TYPE satisfies number;
modp.DSA_R_INVALID_PARAMETERS satisfies number;
modp.DSA_R_MISSING_PARAMETERS satisfies number;
modp.DSA_R_MISSING_PRIVATE_KEY satisfies number;
modp.DSA_R_MODULUS_TOO_LARGE satisfies number;
modp.DSA_R_NO_PARAMETERS_SET satisfies number;
modp.DSA_R_PARAMETER_ENCODING_ERROR satisfies number;
modp.DSA_R_P_NOT_PRIME satisfies number;
modp.DSA_R_Q_NOT_PRIME satisfies number;
modp.DSA_R_SEED_LEN_SMALL satisfies number;
modp.DSA_R_TOO_MANY_RETRIES satisfies number;
modp.RSA_R_ALGORITHM_MISMATCH satisfies number;
modp.RSA_R_BAD_E_VALUE satisfies number;
modp.RSA_R_BAD_FIXED_HEADER_DECRYPT satisfies number;
modp.RSA_R_BAD_PAD_BYTE_COUNT satisfies number;
modp.RSA_R_BAD_SIGNATURE satisfies number;
modp.RSA_R_BLOCK_TYPE_IS_NOT_01 satisfies number;
modp.RSA_R_BLOCK_TYPE_IS_NOT_02 satisfies number;
modp.RSA_R_DATA_GREATER_THAN_MOD_LEN satisfies number;
modp.RSA_R_DATA_TOO_LARGE satisfies number;
modp.RSA_R_DATA_TOO_LARGE_FOR_KEY_SIZE satisfies number;
modp.RSA_R_DATA_TOO_LARGE_FOR_MODULUS satisfies number;
modp.RSA_R_DATA_TOO_SMALL satisfies number;
modp.RSA_R_DATA_TOO_SMALL_FOR_KEY_SIZE satisfies number;
modp.RSA_R_DIGEST_DOES_NOT_MATCH satisfies number;
modp.RSA_R_DIGEST_NOT_ALLOWED satisfies number;
modp.RSA_R_DIGEST_TOO_BIG_FOR_RSA_KEY satisfies number;
modp.RSA_R_DMP1_NOT_CONGRUENT_TO_D satisfies number;
modp.RSA_R_DMQ1_NOT_CONGRUENT_TO_D satisfies number;
modp.RSA_R_D_E_NOT_CONGRUENT_TO_1 satisfies number;
modp.RSA_R_FIRST_OCTET_INVALID satisfies number;
modp.RSA_R_ILLEGAL_OR_UNSUPPORTED_PADDING_MODE satisfies number;
modp.RSA_R_INVALID_DIGEST satisfies number;
modp.RSA_R_INVALID_DIGEST_LENGTH satisfies number;
modp.RSA_R_INVALID_HEADER satisfies number;
modp.RSA_R_INVALID_KEYPAIR satisfies number;
modp.RSA_R_INVALID_KEY_LENGTH satisfies number;
modp.RSA_R_INVALID_LABEL satisfies number;
modp.RSA_R_INVALID_LENGTH satisfies number;
modp.RSA_R_INVALID_MESSAGE_LENGTH satisfies number;
modp.RSA_R_INVALID_MGF1_MD satisfies number;
modp.RSA_R_INVALID_MODULUS satisfies number;
modp.RSA_R_INVALID_MULTI_PRIME_KEY satisfies number;
modp.RSA_R_INVALID_OAEP_PARAMETERS satisfies number;
modp.RSA_R_INVALID_PADDING satisfies number;
modp.RSA_R_INVALID_PADDING_MODE satisfies number;
modp.RSA_R_INVALID_PSS_PARAMETERS satisfies number;
modp.RSA_R_INVALID_PSS_SALTLEN satisfies number;
modp.RSA_R_INVALID_REQUEST satisfies number;
modp.RSA_R_INVALID_SALT_LENGTH satisfies number;
modp.RSA_R_INVALID_STRENGTH satisfies number;
modp.RSA_R_INVALID_TRAILER satisfies number;
modp.RSA_R_INVALID_X931_DIGEST satisfies number;
modp.RSA_R_IQMP_NOT_INVERSE_OF_Q satisfies number;
modp.RSA_R_KEY_PRIME_NUM_INVALID satisfies number;
modp.RSA_R_KEY_SIZE_TOO_SMALL satisfies number;
modp.RSA_R_LAST_OCTET_INVALID satisfies number;
modp.RSA_R_MGF1_DIGEST_NOT_ALLOWED satisfies number;
modp.RSA_R_MISSING_PRIVATE_KEY satisfies number;
modp.RSA_R_MODULUS_TOO_LARGE satisfies number;
modp.RSA_R_MP_COEFFICIENT_NOT_INVERSE_OF_R satisfies number;
modp.RSA_R_MP_EXPONENT_NOT_CONGRUENT_TO_D satisfies number;
modp.RSA_R_MP_R_NOT_PRIME satisfies number;
modp.RSA_R_NO_PUBLIC_EXPONENT satisfies number;
modp.RSA_R_NULL_BEFORE_BLOCK_MISSING satisfies number;
modp.RSA_R_N_DOES_NOT_EQUAL_PRODUCT_OF_PRIMES satisfies number;
modp.RSA_R_N_DOES_NOT_EQUAL_P_Q satisfies number;
modp.RSA_R_OAEP_DECODING_ERROR satisfies number;
modp.RSA_R_OPERATION_NOT_SUPPORTED_FOR_THIS_KEYTYPE satisfies number;
modp.RSA_R_PADDING_CHECK_FAILED satisfies number;
modp.RSA_R_PAIRWISE_TEST_FAILURE satisfies number;
modp.RSA_R_PKCS_DECODING_ERROR satisfies number;
modp.RSA_R_PSS_SALTLEN_TOO_SMALL satisfies number;
modp.RSA_R_PUB_EXPONENT_OUT_OF_RANGE satisfies number;
modp.RSA_R_P_NOT_PRIME satisfies number;
modp.RSA_R_Q_NOT_PRIME satisfies number;
modp.RSA_R_RANDOMNESS_SOURCE_STRENGTH_INSUFFICIENT satisfies number;
modp.RSA_R_RSA_OPERATIONS_NOT_SUPPORTED satisfies number;
modp.RSA_R_SLEN_CHECK_FAILED satisfies number;
modp.RSA_R_SLEN_RECOVERY_FAILED satisfies number;
modp.RSA_R_SSLV3_ROLLBACK_ATTACK satisfies number;
modp.RSA_R_THE_ASN1_OBJECT_IDENTIFIER_IS_NOT_KNOWN_FOR_THIS_MD satisfies number;
modp.RSA_R_UNKNOWN_ALGORITHM_TYPE satisfies number;
modp.RSA_R_UNKNOWN_DIGEST satisfies number;
modp.RSA_R_UNKNOWN_MASK_DIGEST satisfies number;
modp.RSA_R_UNKNOWN_PADDING_TYPE satisfies number;
modp.RSA_R_UNSUPPORTED_ENCRYPTION_TYPE satisfies number;
modp.RSA_R_UNSUPPORTED_LABEL_SOURCE satisfies number;
modp.RSA_R_UNSUPPORTED_MASK_ALGORITHM satisfies number;
modp.RSA_R_UNSUPPORTED_MASK_PARAMETER satisfies number;
modp.RSA_R_UNSUPPORTED_SIGNATURE_TYPE satisfies number;
modp.RSA_R_VALUE_MISSING satisfies number;
modp.RSA_R_WRONG_SIGNATURE_LENGTH satisfies number;
modp.BIO_CLOSE satisfies number;
modp.BIO_FP_TEXT satisfies number;
modp.BIO_NOCLOSE satisfies number;
modp.BIO_free satisfies (a: Nullable<modp.BIO>) => number;
modp.BIO_free_all satisfies (a: Nullable<modp.BIO>) => void;
modp.BIO_new satisfies (type: modp.BIO_METHOD) => modp.BIO;
modp.BIO_new_file satisfies (filename: string, mode: string) => modp.BIO | null;
modp.BIO_new_fp satisfies (stream: modp.FILE, close_flag: Flag) => modp.BIO;
modp.BIO_new_mem_buf satisfies (buf: Nullable<Uint8Array | string>, len: number) => modp.BIO | null;
modp.BIO_read_filename satisfies (b: modp.BIO, name: string) => number;
modp.BIO_s_file satisfies () => modp.BIO_METHOD;
modp.BIO_s_mem satisfies () => modp.BIO_METHOD;
modp.BIO_set_fp satisfies (b: modp.BIO, fp: modp.FILE, flags: Flag) => number;
(it: modp.BIO) => {
  it[Symbol.toStringTag] satisfies 'BIO';
  it[Symbol.dispose] satisfies () => void;
};
interface Old_modp_BIO_METHOD {
  readonly name: string;
}
(old: Old_modp_BIO_METHOD): modp.BIO_METHOD => old;
(now: modp.BIO_METHOD): Old_modp_BIO_METHOD => now;
modp.fclose satisfies (stream: modp.FILE) => number;
modp.fopen satisfies (path: string, mode: string) => modp.FILE | null;
modp.stderr satisfies modp.FILE;
modp.stdout satisfies modp.FILE;
(it: modp.FILE) => {
  it[Symbol.toStringTag] satisfies 'FILE';
  it[Symbol.dispose] satisfies () => void;
};
type Old_modp_pem_password_cb<U = unknown> = (
  buf: Uint8Array,
  size: number,
  rwflag: number,
  u: U,
) => number;
(old: Old_modp_pem_password_cb<[1]>): modp.pem_password_cb<[1]> => old;
(now: modp.pem_password_cb<[1]>): Old_modp_pem_password_cb<[1]> => now;
modp.BIO_read satisfies (b: Nullable<modp.BIO>, data: Uint8Array, dlen: number) => number;
modp.BIO_gets satisfies (b: Nullable<modp.BIO>, buf: Uint8Array, size: number) => number;
modp.BIO_write satisfies (b: Nullable<modp.BIO>, data: Uint8Array | string, dlen: number) => number;
modp.BIO_puts satisfies (b: Nullable<modp.BIO>, buf: string | Uint8Array) => number;
modp.BIO_eof satisfies (b: modp.BIO) => number;
modp.BIO_pending satisfies (b: modp.BIO) => number;
modp.BIO_reset satisfies (b: modp.BIO) => number;
modp.BIO_flush satisfies (b: modp.BIO) => number;
modp.BIO_get_mem_data satisfies (b: modp.BIO, pp?: Nullable<modp.Ref<Uint8Array | null>>) => number;
modp.ERR_print_errors satisfies (bp: modp.BIO) => void;
modp.ERR_print_errors_fp satisfies (fp: modp.FILE) => void;
modp.RAND_load_file satisfies (file: string, max_bytes: number) => number;
modp.BN_FLG_CONSTTIME satisfies number;
modp.BN_FLG_SECURE satisfies number;
(it: modp.BIGNUM) => {
  it[Symbol.toStringTag] satisfies 'BIGNUM';
  it[Symbol.dispose] satisfies () => void;
};
modp.BN_CTX_end satisfies (ctx: Nullable<modp.BN_CTX>) => void;
modp.BN_CTX_free satisfies (ctx: Nullable<modp.BN_CTX>) => void;
modp.BN_CTX_get satisfies (ctx: modp.BN_CTX) => modp.BIGNUM;
modp.BN_CTX_new satisfies () => modp.BN_CTX;
modp.BN_CTX_secure_new satisfies () => modp.BN_CTX;
modp.BN_CTX_start satisfies (ctx: modp.BN_CTX) => void;
(it: modp.BN_CTX) => {
  it[Symbol.toStringTag] satisfies 'BN_CTX';
  it[Symbol.dispose] satisfies () => void;
};
modp.BN_GENCB_call satisfies (cb: Nullable<modp.BN_GENCB>, a: number, b: number) => number;
modp.BN_GENCB_free satisfies (cb: Nullable<modp.BN_GENCB>) => void;
modp.BN_GENCB_get_arg satisfies (cb: modp.BN_GENCB) => unknown;
modp.BN_GENCB_new satisfies () => modp.BN_GENCB;
modp.BN_GENCB_set satisfies (
  gencb: modp.BN_GENCB,
  callback: (event: number, n: number, cb: modp.BN_GENCB) => number,
  cb_arg?: unknown,
) => void;
modp.BN_GENCB_set_old satisfies <T>(
  gencb: modp.BN_GENCB,
  callback: Nullable<OldCallback<T>>,
  cb_arg?: T,
) => void;
(it: modp.BN_GENCB) => {
  it[Symbol.toStringTag] satisfies 'BN_GENCB';
  it[Symbol.dispose] satisfies () => void;
};
(it: modp.BN_MONT_CTX) => {
  it[Symbol.toStringTag] satisfies 'BN_MONT_CTX';
  it[Symbol.dispose] satisfies () => void;
};
modp.BN_get_rfc2409_prime_768 satisfies (bn?: Nullable<modp.BIGNUM>) => modp.BIGNUM;
modp.get_rfc2409_prime_768 satisfies typeof modp.BN_get_rfc2409_prime_768;
modp.BN_get_rfc2409_prime_1024 satisfies (bn?: Nullable<modp.BIGNUM>) => modp.BIGNUM;
modp.get_rfc2409_prime_1024 satisfies typeof modp.BN_get_rfc2409_prime_1024;
modp.BN_get_rfc3526_prime_1536 satisfies (bn?: Nullable<modp.BIGNUM>) => modp.BIGNUM;
modp.get_rfc3526_prime_1536 satisfies typeof modp.BN_get_rfc3526_prime_1536;
modp.BN_get_rfc3526_prime_2048 satisfies (bn?: Nullable<modp.BIGNUM>) => modp.BIGNUM;
modp.get_rfc3526_prime_2048 satisfies typeof modp.BN_get_rfc3526_prime_2048;
modp.BN_get_rfc3526_prime_3072 satisfies (bn?: Nullable<modp.BIGNUM>) => modp.BIGNUM;
modp.get_rfc3526_prime_3072 satisfies typeof modp.BN_get_rfc3526_prime_3072;
modp.BN_get_rfc3526_prime_4096 satisfies (bn?: Nullable<modp.BIGNUM>) => modp.BIGNUM;
modp.get_rfc3526_prime_4096 satisfies typeof modp.BN_get_rfc3526_prime_4096;
modp.BN_get_rfc3526_prime_6144 satisfies (bn?: Nullable<modp.BIGNUM>) => modp.BIGNUM;
modp.get_rfc3526_prime_6144 satisfies typeof modp.BN_get_rfc3526_prime_6144;
modp.BN_get_rfc3526_prime_8192 satisfies (bn?: Nullable<modp.BIGNUM>) => modp.BIGNUM;
modp.get_rfc3526_prime_8192 satisfies typeof modp.BN_get_rfc3526_prime_8192;
interface Old_modp_AsyncOptions {
  readonly signal?: Nullable<AbortSignal>;
  readonly threads?: Nullable<number>;
}
(old: Old_modp_AsyncOptions): modp.AsyncOptions => old;
(now: modp.AsyncOptions): Old_modp_AsyncOptions => now;
type Old_modp_BN_ULONG = number | bigint;
(old: Old_modp_BN_ULONG): modp.BN_ULONG => old;
(now: modp.BN_ULONG): Old_modp_BN_ULONG => now;
modp.BN_abs_is_word satisfies (a: modp.BIGNUM, w: modp.BN_ULONG) => number;
modp.BN_cmp satisfies (a: Nullable<modp.BIGNUM>, b: Nullable<modp.BIGNUM>) => number;
modp.BN_is_negative satisfies (a: modp.BIGNUM) => number;
modp.BN_is_odd satisfies (a: modp.BIGNUM) => number;
modp.BN_is_one satisfies (a: modp.BIGNUM) => number;
modp.BN_is_word satisfies (a: modp.BIGNUM, w: modp.BN_ULONG) => number;
modp.BN_is_zero satisfies (a: modp.BIGNUM) => number;
modp.BN_set_negative satisfies (b: modp.BIGNUM, n: Flag) => void;
modp.BN_ucmp satisfies (a: modp.BIGNUM, b: modp.BIGNUM) => number;
modp.BN_clear_bit satisfies (a: modp.BIGNUM, n: number) => number;
modp.BN_is_bit_set satisfies (a: modp.BIGNUM, n: number) => number;
modp.BN_lshift satisfies (r: modp.BIGNUM, a: modp.BIGNUM, n: number) => number;
modp.BN_lshift1 satisfies (r: modp.BIGNUM, a: modp.BIGNUM) => number;
modp.BN_mask_bits satisfies (a: modp.BIGNUM, n: number) => number;
modp.BN_num_bits satisfies (a: modp.BIGNUM) => number;
modp.BN_num_bytes satisfies (a: modp.BIGNUM) => number;
modp.BN_rshift satisfies (r: modp.BIGNUM, a: modp.BIGNUM, n: number) => number;
modp.BN_rshift1 satisfies (r: modp.BIGNUM, a: modp.BIGNUM) => number;
modp.BN_security_bits satisfies (L: number, N: number) => number;
modp.BN_set_bit satisfies (a: modp.BIGNUM, n: number) => number;
modp.BN_RAND_BOTTOM_ANY satisfies number;
modp.BN_RAND_BOTTOM_ODD satisfies number;
modp.BN_RAND_TOP_ANY satisfies number;
modp.BN_RAND_TOP_ONE satisfies number;
modp.BN_RAND_TOP_TWO satisfies number;
modp.BN_priv_rand satisfies (rnd: modp.BIGNUM, bits: number, top: number, bottom: Flag) => number;
modp.BN_priv_rand_range satisfies (rnd: modp.BIGNUM, range: modp.BIGNUM) => number;
modp.BN_pseudo_rand satisfies (rnd: modp.BIGNUM, bits: number, top: number, bottom: Flag) => number;
modp.BN_pseudo_rand_range satisfies (rnd: modp.BIGNUM, range: modp.BIGNUM) => number;
modp.BN_rand satisfies (rnd: modp.BIGNUM, bits: number, top: number, bottom: Flag) => number;
modp.BN_rand_range satisfies (rnd: modp.BIGNUM, range: modp.BIGNUM) => number;
modp.BN_add satisfies (r: modp.BIGNUM, a: modp.BIGNUM, b: modp.BIGNUM) => number;
modp.BN_div satisfies (
  dv: Nullable<modp.BIGNUM>,
  rem: Nullable<modp.BIGNUM>,
  a: modp.BIGNUM,
  d: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_exp satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  p: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mul satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_sqr satisfies (r: modp.BIGNUM, a: modp.BIGNUM, ctx?: Nullable<modp.BN_CTX>) => number;
modp.BN_sub satisfies (r: modp.BIGNUM, a: modp.BIGNUM, b: modp.BIGNUM) => number;
modp.BN_uadd satisfies (r: modp.BIGNUM, a: modp.BIGNUM, b: modp.BIGNUM) => number;
modp.BN_usub satisfies (r: modp.BIGNUM, a: modp.BIGNUM, b: modp.BIGNUM) => number;
modp.BN_mod satisfies (
  rem: modp.BIGNUM,
  a: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_add satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_add_quick satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  m: modp.BIGNUM,
) => number;
modp.BN_mod_lshift satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  n: number,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_lshift1 satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_lshift1_quick satisfies (r: modp.BIGNUM, a: modp.BIGNUM, m: modp.BIGNUM) => number;
modp.BN_mod_lshift_quick satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  n: number,
  m: modp.BIGNUM,
) => number;
modp.BN_mod_mul satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_sqr satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_sub satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_sub_quick satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  m: modp.BIGNUM,
) => number;
modp.BN_nnmod satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_exp satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  p: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_exp2_mont satisfies (
  r: modp.BIGNUM,
  a1: modp.BIGNUM,
  p1: modp.BIGNUM,
  a2: modp.BIGNUM,
  p2: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
  mont?: Nullable<modp.BN_MONT_CTX>,
) => number;
modp.BN_mod_exp_mont satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  p: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
  mont?: Nullable<modp.BN_MONT_CTX>,
) => number;
modp.BN_mod_exp_mont_consttime satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  p: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
  mont?: Nullable<modp.BN_MONT_CTX>,
) => number;
modp.BN_mod_exp_mont_word satisfies (
  r: modp.BIGNUM,
  a: modp.BN_ULONG,
  p: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
  mont?: Nullable<modp.BN_MONT_CTX>,
) => number;
modp.BN_mod_exp_simple satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  p: modp.BIGNUM,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_are_coprime satisfies (
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_gcd satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_mod_inverse satisfies (
  r: Nullable<modp.BIGNUM>,
  a: modp.BIGNUM,
  n: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => modp.BIGNUM | null;
modp.BN_check_prime satisfies (
  p: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
  cb?: Nullable<modp.BN_GENCB>,
) => number;
modp.BN_is_prime_ex satisfies (
  p: modp.BIGNUM,
  checks: number,
  ctx?: Nullable<modp.BN_CTX>,
  cb?: Nullable<modp.BN_GENCB>,
) => number;
modp.BN_is_prime_fasttest_ex satisfies (
  p: modp.BIGNUM,
  checks: number,
  ctx: Nullable<modp.BN_CTX>,
  do_trial_division: Flag,
  cb?: Nullable<modp.BN_GENCB>,
) => number;
modp.BN_is_prime satisfies <T>(
  p: modp.BIGNUM,
  checks: number,
  callback?: Nullable<OldCallback<T>>,
  ctx?: Nullable<modp.BN_CTX>,
  cb_arg?: T,
) => number;
modp.BN_is_prime_fasttest satisfies <T>(
  p: modp.BIGNUM,
  checks: number,
  callback: Nullable<OldCallback<T>>,
  ctx: Nullable<modp.BN_CTX>,
  cb_arg: T,
  do_trial_division: Flag,
) => number;
modp.BN_prime_checks satisfies number;
modp.BN_generate_prime_ex satisfies (
  ret: modp.BIGNUM,
  bits: number,
  safe: Flag,
  add?: Nullable<modp.BIGNUM>,
  rem?: Nullable<modp.BIGNUM>,
  cb?: Nullable<modp.BN_GENCB>,
) => number;
modp.BN_generate_prime satisfies <T>(
  ret: Nullable<modp.BIGNUM>,
  bits: number,
  safe: Flag,
  add?: Nullable<modp.BIGNUM>,
  rem?: Nullable<modp.BIGNUM>,
  callback?: Nullable<OldCallback<T>>,
  cb_arg?: T,
) => modp.BIGNUM | null;
modp.BN_generate_prime_async satisfies (
  ret: modp.BIGNUM,
  bits: number,
  safe: Flag,
  add?: Nullable<modp.BIGNUM>,
  rem?: Nullable<modp.BIGNUM>,
  cb?: Nullable<modp.BN_GENCB>,
  options?: Nullable<modp.AsyncOptions>,
) => Promise<number>;
modp.BN_new satisfies () => modp.BIGNUM;
modp.BN_secure_new satisfies () => modp.BIGNUM;
modp.BN_free satisfies (a: Nullable<modp.BIGNUM>) => void;
modp.BN_clear_free satisfies (a: Nullable<modp.BIGNUM>) => void;
modp.BN_clear satisfies (a: Nullable<modp.BIGNUM>) => void;
modp.BN_zero satisfies (a: modp.BIGNUM) => void;
modp.BN_one satisfies (a: modp.BIGNUM) => number;
modp.BN_value_one satisfies () => modp.BIGNUM;
modp.BN_copy satisfies (a: modp.BIGNUM, b: modp.BIGNUM) => modp.BIGNUM;
modp.BN_dup satisfies (a: modp.BIGNUM) => modp.BIGNUM;
modp.BN_dup satisfies (a: Nullable<modp.BIGNUM>) => modp.BIGNUM | null;
modp.BN_swap satisfies (a: modp.BIGNUM, b: modp.BIGNUM) => void;
modp.BN_set_flags satisfies (b: modp.BIGNUM, n: number) => void;
modp.BN_get_flags satisfies (b: modp.BIGNUM, n: number) => number;
modp.BN_with_flags satisfies (dest: modp.BIGNUM, b: modp.BIGNUM, flags: number) => void;
modp.BN_bin2bn satisfies (
  s: Nullable<Uint8Array>,
  len: number,
  ret?: Nullable<modp.BIGNUM>,
) => modp.BIGNUM | null;
modp.BN_lebin2bn satisfies (
  s: Nullable<Uint8Array>,
  len: number,
  ret?: Nullable<modp.BIGNUM>,
) => modp.BIGNUM | null;
modp.BN_bn2bin satisfies (a: modp.BIGNUM, to: Uint8Array) => number;
modp.BN_bn2binpad satisfies (a: modp.BIGNUM, to: Uint8Array, tolen: number) => number;
modp.BN_bn2lebinpad satisfies (a: modp.BIGNUM, to: Uint8Array, tolen: number) => number;
modp.BN_mpi2bn satisfies (
  s: Uint8Array,
  len: number,
  ret?: Nullable<modp.BIGNUM>,
) => modp.BIGNUM | null;
modp.BN_bn2mpi satisfies (a: modp.BIGNUM, to?: Nullable<Uint8Array>) => number;
modp.BN_hex2bn satisfies (
  a: Nullable<modp.Ref<modp.BIGNUM | null>>,
  str: Nullable<string>,
) => number;
modp.BN_dec2bn satisfies (
  a: Nullable<modp.Ref<modp.BIGNUM | null>>,
  str: Nullable<string>,
) => number;
modp.BN_asc2bn satisfies (a: modp.Ref<modp.BIGNUM | null>, str: string) => number;
modp.BN_bn2hex satisfies (a: modp.BIGNUM) => string;
modp.BN_bn2dec satisfies (a: modp.BIGNUM) => string;
modp.BN_to_bigint satisfies (a: modp.BIGNUM) => bigint;
modp.BN_from_bigint satisfies (value: bigint, ret?: Nullable<modp.BIGNUM>) => modp.BIGNUM | null;
modp.BN_num_bits_word satisfies (w: modp.BN_ULONG) => number;
modp.BN_set_word satisfies (a: modp.BIGNUM, w: modp.BN_ULONG) => number;
modp.BN_get_word satisfies (a: modp.BIGNUM) => number;
modp.BN_add_word satisfies (a: modp.BIGNUM, w: modp.BN_ULONG) => number;
modp.BN_sub_word satisfies (a: modp.BIGNUM, w: modp.BN_ULONG) => number;
modp.BN_mul_word satisfies (a: modp.BIGNUM, w: modp.BN_ULONG) => number;
modp.BN_mod_word satisfies (a: modp.BIGNUM, w: modp.BN_ULONG) => number;
modp.BN_div_word satisfies (a: modp.BIGNUM, w: modp.BN_ULONG) => number;
modp.BN_print satisfies (bp: modp.BIO, a: modp.BIGNUM) => number;
modp.BN_print_fp satisfies (fp: modp.FILE, a: modp.BIGNUM) => number;
modp.BN_MONT_CTX_new satisfies () => modp.BN_MONT_CTX;
modp.BN_MONT_CTX_free satisfies (mont: Nullable<modp.BN_MONT_CTX>) => void;
modp.BN_MONT_CTX_set satisfies (
  mont: modp.BN_MONT_CTX,
  m: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_MONT_CTX_copy satisfies (to: modp.BN_MONT_CTX, from: modp.BN_MONT_CTX) => modp.BN_MONT_CTX;
modp.BN_mod_mul_montgomery satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  b: modp.BIGNUM,
  mont: modp.BN_MONT_CTX,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_to_montgomery satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  mont: modp.BN_MONT_CTX,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_from_montgomery satisfies (
  r: modp.BIGNUM,
  a: modp.BIGNUM,
  mont: modp.BN_MONT_CTX,
  ctx?: Nullable<modp.BN_CTX>,
) => number;
modp.BN_kronecker satisfies (a: modp.BIGNUM, b: modp.BIGNUM, ctx?: Nullable<modp.BN_CTX>) => number;
modp.BN_mod_sqrt satisfies (
  r: Nullable<modp.BIGNUM>,
  a: modp.BIGNUM,
  p: modp.BIGNUM,
  ctx?: Nullable<modp.BN_CTX>,
) => modp.BIGNUM | null;
(it: modp.ENGINE) => {
  it[Symbol.toStringTag] satisfies 'ENGINE';
  it[Symbol.dispose] satisfies () => void;
};
type Old_modp_ENGINE_GEN_INT_FUNC_PTR = (e: modp.ENGINE) => number;
(old: Old_modp_ENGINE_GEN_INT_FUNC_PTR): modp.ENGINE_GEN_INT_FUNC_PTR => old;
(now: modp.ENGINE_GEN_INT_FUNC_PTR): Old_modp_ENGINE_GEN_INT_FUNC_PTR => now;
modp.ENGINE_add satisfies (e: Nullable<modp.ENGINE>) => number;
modp.ENGINE_by_id satisfies (id: Nullable<string>) => modp.ENGINE | null;
modp.ENGINE_get_first satisfies () => modp.ENGINE | null;
modp.ENGINE_get_next satisfies (e: Nullable<modp.ENGINE>) => modp.ENGINE | null;
modp.ENGINE_load_builtin_engines satisfies () => void;
modp.ENGINE_remove satisfies (e: Nullable<modp.ENGINE>) => number;
modp.ENGINE_set_default satisfies (e: modp.ENGINE, flags: number) => number;
modp.ENGINE_set_default_string satisfies (e: modp.ENGINE, def_list: Nullable<string>) => number;
modp.ENGINE_METHOD_RSA satisfies number;
modp.ENGINE_METHOD_DSA satisfies number;
modp.ENGINE_METHOD_DH satisfies number;
modp.ENGINE_METHOD_ALL satisfies number;
modp.ENGINE_set_id satisfies (e: modp.ENGINE, id: Nullable<string>) => number;
modp.ENGINE_get_id satisfies (e: modp.ENGINE) => string | null;
modp.ENGINE_set_name satisfies (e: modp.ENGINE, name: Nullable<string>) => number;
modp.ENGINE_get_name satisfies (e: modp.ENGINE) => string | null;
modp.ENGINE_set_init_function satisfies (
  e: modp.ENGINE,
  init_f: Nullable<modp.ENGINE_GEN_INT_FUNC_PTR>,
) => number;
modp.ENGINE_set_finish_function satisfies (
  e: modp.ENGINE,
  finish_f: Nullable<modp.ENGINE_GEN_INT_FUNC_PTR>,
) => number;
modp.ENGINE_set_destroy_function satisfies (
  e: modp.ENGINE,
  destroy_f: Nullable<modp.ENGINE_GEN_INT_FUNC_PTR>,
) => number;
modp.ENGINE_get_ex_new_index satisfies (
  argl: number,
  argp?: unknown,
  new_func?: Nullable<modp.CRYPTO_EX_new<modp.ENGINE>>,
  dup_func?: Nullable<modp.CRYPTO_EX_dup>,
  free_func?: Nullable<modp.CRYPTO_EX_free<modp.ENGINE>>,
) => number;
modp.ENGINE_set_ex_data satisfies (e: modp.ENGINE, idx: number, arg: unknown) => number;
modp.ENGINE_get_ex_data satisfies (e: modp.ENGINE, idx: number) => unknown;
modp.ENGINE_new satisfies () => modp.ENGINE;
modp.ENGINE_free satisfies (e: Nullable<modp.ENGINE>) => number;
modp.ENGINE_up_ref satisfies (e: Nullable<modp.ENGINE>) => number;
modp.ENGINE_init satisfies (e: Nullable<modp.ENGINE>) => number;
modp.ENGINE_finish satisfies (e: Nullable<modp.ENGINE>) => number;
modp.EVP_DigestFinal_ex satisfies (
  ctx: modp.EVP_MD_CTX,
  md: Uint8Array,
  s?: Nullable<modp.Ref<number>>,
) => number;
modp.EVP_DigestInit_ex satisfies (
  ctx: modp.EVP_MD_CTX,
  type: Nullable<modp.EVP_MD>,
  _impl?: unknown,
) => number;
modp.EVP_DigestUpdate satisfies (
  ctx: modp.EVP_MD_CTX,
  d: Nullable<Uint8Array>,
  cnt: number,
) => number;
modp.EVP_MD_CTX_create satisfies () => modp.EVP_MD_CTX;
modp.EVP_MD_CTX_destroy satisfies (ctx: Nullable<modp.EVP_MD_CTX>) => void;
modp.EVP_MD_CTX_free satisfies (ctx: Nullable<modp.EVP_MD_CTX>) => void;
modp.EVP_MD_CTX_new satisfies () => modp.EVP_MD_CTX;
modp.EVP_MD_CTX_reset satisfies (ctx: Nullable<modp.EVP_MD_CTX>) => number;
(it: modp.EVP_MD_CTX) => {
  it[Symbol.toStringTag] satisfies 'EVP_MD_CTX';
  it[Symbol.dispose] satisfies () => void;
};
modp.EVP_get_digestbyname satisfies (name: Nullable<string>) => modp.EVP_MD | null;
modp.EVP_get_digestbynid satisfies (type: number) => modp.EVP_MD | null;
modp.EVP_MD_get_size satisfies (md: Nullable<modp.EVP_MD>) => number;
modp.EVP_MD_get_type satisfies (md: modp.EVP_MD) => number;
modp.EVP_MD_size satisfies (md: Nullable<modp.EVP_MD>) => number;
modp.EVP_MD_type satisfies (md: modp.EVP_MD) => number;
(it: modp.EVP_MD) => {
  it[Symbol.toStringTag] satisfies 'EVP_MD';
  it[Symbol.dispose] satisfies () => void;
};
modp.EVP_md5 satisfies () => modp.EVP_MD;
modp.EVP_md5_sha1 satisfies () => modp.EVP_MD;
modp.EVP_sha1 satisfies () => modp.EVP_MD;
modp.EVP_ripemd160 satisfies () => modp.EVP_MD;
modp.EVP_sha224 satisfies () => modp.EVP_MD;
modp.EVP_sha256 satisfies () => modp.EVP_MD;
modp.EVP_sha384 satisfies () => modp.EVP_MD;
modp.EVP_sha512 satisfies () => modp.EVP_MD;
modp.EVP_sha512_224 satisfies () => modp.EVP_MD;
modp.EVP_sha512_256 satisfies () => modp.EVP_MD;
modp.EVP_sha3_224 satisfies () => modp.EVP_MD;
modp.EVP_sha3_256 satisfies () => modp.EVP_MD;
modp.EVP_sha3_384 satisfies () => modp.EVP_MD;
modp.EVP_sha3_512 satisfies () => modp.EVP_MD;
modp.NID_md5 satisfies number;
modp.NID_md5_sha1 satisfies number;
modp.NID_sha1 satisfies number;
modp.NID_ripemd160 satisfies number;
modp.NID_sha224 satisfies number;
modp.NID_sha256 satisfies number;
modp.NID_sha384 satisfies number;
modp.NID_sha512 satisfies number;
modp.NID_sha512_224 satisfies number;
modp.NID_sha512_256 satisfies number;
modp.NID_sha3_224 satisfies number;
modp.NID_sha3_256 satisfies number;
modp.NID_sha3_384 satisfies number;
modp.NID_sha3_512 satisfies number;
modp.EVP_Digest satisfies (
  data: Nullable<Uint8Array>,
  count: number,
  md: Uint8Array,
  size: Nullable<modp.Ref<number>>,
  type: Nullable<modp.EVP_MD>,
  _impl?: unknown,
) => number;
modp.MD5 satisfies (d: Nullable<Uint8Array>, n: number, md?: Nullable<Uint8Array>) => Uint8Array;
modp.SHA1 satisfies (d: Nullable<Uint8Array>, n: number, md?: Nullable<Uint8Array>) => Uint8Array;
modp.SHA224 satisfies (d: Nullable<Uint8Array>, n: number, md?: Nullable<Uint8Array>) => Uint8Array;
modp.SHA256 satisfies (d: Nullable<Uint8Array>, n: number, md?: Nullable<Uint8Array>) => Uint8Array;
modp.SHA384 satisfies (d: Nullable<Uint8Array>, n: number, md?: Nullable<Uint8Array>) => Uint8Array;
modp.SHA512 satisfies (d: Nullable<Uint8Array>, n: number, md?: Nullable<Uint8Array>) => Uint8Array;
modp.EVP_MAX_MD_SIZE satisfies number;
modp.MD5_DIGEST_LENGTH satisfies number;
modp.SHA_DIGEST_LENGTH satisfies number;
modp.SHA224_DIGEST_LENGTH satisfies number;
modp.SHA256_DIGEST_LENGTH satisfies number;
modp.SHA384_DIGEST_LENGTH satisfies number;
modp.SHA512_DIGEST_LENGTH satisfies number;
modp.OPENSSL_DH_MAX_MODULUS_BITS satisfies number;
modp.OPENSSL_DH_CHECK_MAX_MODULUS_BITS satisfies number;
modp.DH_FLAG_CACHE_MONT_P satisfies number;
modp.DH_FLAG_NO_EXP_CONSTTIME satisfies number;
modp.DH_FLAG_TYPE_MASK satisfies number;
modp.DH_FLAG_TYPE_DH satisfies number;
modp.DH_FLAG_TYPE_DHX satisfies number;
modp.DH_GENERATOR_2 satisfies number;
modp.DH_GENERATOR_3 satisfies number;
modp.DH_GENERATOR_5 satisfies number;
modp.DH_CHECK_P_NOT_PRIME satisfies number;
modp.DH_CHECK_P_NOT_SAFE_PRIME satisfies number;
modp.DH_CHECK_P_NOT_STRONG_PRIME satisfies number;
modp.DH_UNABLE_TO_CHECK_GENERATOR satisfies number;
modp.DH_NOT_SUITABLE_GENERATOR satisfies number;
modp.DH_CHECK_Q_NOT_PRIME satisfies number;
modp.DH_CHECK_INVALID_Q_VALUE satisfies number;
modp.DH_CHECK_INVALID_J_VALUE satisfies number;
modp.DH_MODULUS_TOO_SMALL satisfies number;
modp.DH_MODULUS_TOO_LARGE satisfies number;
modp.DH_CHECK_PUBKEY_TOO_SMALL satisfies number;
modp.DH_CHECK_PUBKEY_TOO_LARGE satisfies number;
modp.DH_CHECK_PUBKEY_INVALID satisfies number;
(it: modp.DH) => {
  it.p satisfies modp.BIGNUM | null;
  it.p = some<modp.BIGNUM | null>();
  it.q satisfies modp.BIGNUM | null;
  it.q = some<modp.BIGNUM | null>();
  it.g satisfies modp.BIGNUM | null;
  it.g = some<modp.BIGNUM | null>();
  it.j satisfies modp.BIGNUM | null;
  it.j = some<modp.BIGNUM | null>();
  it.seed satisfies Uint8Array | null;
  it.seed = some<Uint8Array | null>();
  it.length satisfies number;
  it.length = some<number>();
  it.pub_key satisfies modp.BIGNUM | null;
  it.pub_key = some<modp.BIGNUM | null>();
  it.priv_key satisfies modp.BIGNUM | null;
  it.priv_key = some<modp.BIGNUM | null>();
  it[Symbol.toStringTag] satisfies 'DH';
  it.meth satisfies modp.DH_METHOD;
  it.meth = some<modp.DH_METHOD>();
  it.engine satisfies modp.ENGINE | null;
  it.engine = some<modp.ENGINE | null>();
  it.flags satisfies number;
  it.flags = some<number>();
  it[Symbol.dispose] satisfies () => void;
};
interface Old_modp_DH_METHOD extends Method<modp.DH> {
  generate_key?: ((dh: modp.DH) => number) | null;
  compute_key?: ((key: Uint8Array, pub_key: modp.BIGNUM, dh: modp.DH) => number) | null;
  bn_mod_exp?:
    | ((
        dh: modp.DH,
        r: modp.BIGNUM,
        a: modp.BIGNUM,
        p: modp.BIGNUM,
        m: modp.BIGNUM,
        ctx: modp.BN_CTX | null,
        m_ctx: modp.BN_MONT_CTX | null,
      ) => number)
    | null;
  generate_params?:
    | ((dh: modp.DH, prime_len: number, generator: number, cb: modp.BN_GENCB | null) => number)
    | null;
}
(old: Old_modp_DH_METHOD): modp.DH_METHOD => old;
(now: modp.DH_METHOD): Old_modp_DH_METHOD => now;
modp.DH_check_pub_key satisfies (
  dh: modp.DH,
  pub_key: modp.BIGNUM,
  codes: modp.Ref<number>,
) => number;
modp.DH_check_pub_key_ex satisfies (dh: modp.DH, pub_key: modp.BIGNUM) => number;
modp.DH_check satisfies (dh: modp.DH, codes: modp.Ref<number>) => number;
modp.DH_check_ex satisfies (dh: modp.DH) => number;
modp.DH_check_params satisfies (dh: modp.DH, codes: modp.Ref<number>) => number;
modp.DH_check_params_ex satisfies (dh: modp.DH) => number;
modp.DHparams_print satisfies (bp: modp.BIO, x: modp.DH) => number;
modp.DHparams_print_fp satisfies (fp: modp.FILE, x: modp.DH) => number;
modp.DH_bits satisfies (dh: modp.DH) => number;
modp.DH_size satisfies (dh: modp.DH) => number;
modp.DH_security_bits satisfies (dh: modp.DH) => number;
modp.DH_get_nid satisfies (dh: Nullable<modp.DH>) => number;
modp.DH_get0_pqg satisfies (dh: modp.DH, p?: NumberOut, q?: NumberOut, g?: NumberOut) => void;
modp.DH_set0_pqg satisfies (
  dh: modp.DH,
  p: Nullable<modp.BIGNUM>,
  q: Nullable<modp.BIGNUM>,
  g: Nullable<modp.BIGNUM>,
) => number;
modp.DH_get0_key satisfies (dh: modp.DH, pub_key?: NumberOut, priv_key?: NumberOut) => void;
modp.DH_set0_key satisfies (
  dh: modp.DH,
  pub_key: Nullable<modp.BIGNUM>,
  priv_key?: Nullable<modp.BIGNUM>,
) => number;
modp.DH_get0_p satisfies (dh: modp.DH) => modp.BIGNUM | null;
modp.DH_get0_q satisfies (dh: modp.DH) => modp.BIGNUM | null;
modp.DH_get0_g satisfies (dh: modp.DH) => modp.BIGNUM | null;
modp.DH_get0_priv_key satisfies (dh: modp.DH) => modp.BIGNUM | null;
modp.DH_get0_pub_key satisfies (dh: modp.DH) => modp.BIGNUM | null;
modp.DH_get0_engine satisfies (dh: modp.DH) => modp.ENGINE | null;
modp.DH_get_length satisfies (dh: modp.DH) => number;
modp.DH_set_length satisfies (dh: modp.DH, length: number) => number;
modp.DH_set_flags satisfies (dh: modp.DH, flags: number) => void;
modp.DH_clear_flags satisfies (dh: modp.DH, flags: number) => void;
modp.DH_test_flags satisfies (dh: modp.DH, flags: number) => number;
modp.ENGINE_set_DH satisfies (e: modp.ENGINE, meth: Nullable<modp.DH_METHOD>) => number;
modp.ENGINE_get_DH satisfies (e: modp.ENGINE) => Readonly<modp.DH_METHOD> | null;
modp.ENGINE_register_DH satisfies (e: modp.ENGINE) => number;
modp.ENGINE_unregister_DH satisfies (e: Nullable<modp.ENGINE>) => void;
modp.ENGINE_set_default_DH satisfies (e: modp.ENGINE) => number;
modp.ENGINE_get_default_DH satisfies () => modp.ENGINE | null;
modp.DH_generate_key satisfies (dh: modp.DH) => number;
modp.DH_compute_key satisfies (key: Uint8Array, pub_key: modp.BIGNUM, dh: modp.DH) => number;
modp.DH_compute_key_padded satisfies (key: Uint8Array, pub_key: modp.BIGNUM, dh: modp.DH) => number;
modp.DH_new satisfies () => modp.DH | null;
modp.DH_new_method satisfies (engine?: Nullable<modp.ENGINE>) => modp.DH | null;
modp.DH_new_by_nid satisfies (nid: number) => modp.DH | null;
modp.DH_get_1024_160 satisfies () => modp.DH | null;
modp.DH_get_2048_224 satisfies () => modp.DH | null;
modp.DH_get_2048_256 satisfies () => modp.DH | null;
modp.DHparams_dup satisfies (dh: modp.DH) => modp.DH | null;
modp.DH_up_ref satisfies (dh: modp.DH) => number;
modp.DH_free satisfies (dh: Nullable<modp.DH>) => void;
modp.DH_get_ex_new_index satisfies (
  argl: number,
  argp?: unknown,
  new_func?: Nullable<modp.CRYPTO_EX_new<modp.DH>>,
  dup_func?: Nullable<modp.CRYPTO_EX_dup>,
  free_func?: Nullable<modp.CRYPTO_EX_free<modp.DH>>,
) => number;
modp.DH_set_ex_data satisfies (dh: modp.DH, idx: number, arg: unknown) => number;
modp.DH_get_ex_data satisfies (dh: modp.DH, idx: number) => unknown;
modp.DH_OpenSSL satisfies () => Readonly<modp.DH_METHOD>;
modp.DH_get_default_method satisfies () => Readonly<modp.DH_METHOD>;
modp.DH_set_default_method satisfies (meth: Nullable<modp.DH_METHOD>) => void;
modp.DH_set_method satisfies (dh: modp.DH, meth: modp.DH_METHOD) => number;
modp.DH_meth_new satisfies (name: string, flags: number) => modp.DH_METHOD & Disposable;
modp.DH_meth_dup satisfies (meth: modp.DH_METHOD) => modp.DH_METHOD & Disposable;
modp.DH_meth_free satisfies (meth: Nullable<modp.DH_METHOD>) => void;
modp.DH_meth_get0_name satisfies (meth: modp.DH_METHOD) => string | null;
modp.DH_meth_set1_name satisfies (meth: modp.DH_METHOD, name: string) => number;
modp.DH_meth_get_flags satisfies (meth: modp.DH_METHOD) => number;
modp.DH_meth_set_flags satisfies (meth: modp.DH_METHOD, flags: number) => number;
modp.DH_meth_get0_app_data satisfies (meth: modp.DH_METHOD) => unknown;
modp.DH_meth_set0_app_data satisfies (meth: modp.DH_METHOD, app_data: unknown) => number;
modp.DH_meth_get_generate_key satisfies (
  meth: modp.DH_METHOD,
) => Required<modp.DH_METHOD>['generate_key'];
modp.DH_meth_set_generate_key satisfies (
  meth: modp.DH_METHOD,
  generate_key: modp.DH_METHOD['generate_key'],
) => number;
modp.DH_meth_get_compute_key satisfies (
  meth: modp.DH_METHOD,
) => Required<modp.DH_METHOD>['compute_key'];
modp.DH_meth_set_compute_key satisfies (
  meth: modp.DH_METHOD,
  compute_key: modp.DH_METHOD['compute_key'],
) => number;
modp.DH_meth_get_bn_mod_exp satisfies (
  meth: modp.DH_METHOD,
) => Required<modp.DH_METHOD>['bn_mod_exp'];
modp.DH_meth_set_bn_mod_exp satisfies (
  meth: modp.DH_METHOD,
  bn_mod_exp: modp.DH_METHOD['bn_mod_exp'],
) => number;
modp.DH_meth_get_init satisfies (meth: modp.DH_METHOD) => Required<modp.DH_METHOD>['init'];
modp.DH_meth_set_init satisfies (meth: modp.DH_METHOD, init: modp.DH_METHOD['init']) => number;
modp.DH_meth_get_finish satisfies (meth: modp.DH_METHOD) => Required<modp.DH_METHOD>['finish'];
modp.DH_meth_set_finish satisfies (
  meth: modp.DH_METHOD,
  finish: modp.DH_METHOD['finish'],
) => number;
modp.DH_meth_get_generate_params satisfies (
  meth: modp.DH_METHOD,
) => Required<modp.DH_METHOD>['generate_params'];
modp.DH_meth_set_generate_params satisfies (
  meth: modp.DH_METHOD,
  generate_params: modp.DH_METHOD['generate_params'],
) => number;
modp.DH_get_default_openssl_method satisfies typeof modp.DH_get_default_method;
modp.DH_set_default_openssl_method satisfies typeof modp.DH_set_default_method;
modp.DH_generate_parameters_ex satisfies (
  dh: modp.DH,
  prime_len: number,
  generator: number,
  cb?: Nullable<modp.BN_GENCB>,
) => number;
modp.DH_generate_parameters satisfies <T>(
  prime_len: number,
  generator: number,
  callback?: Nullable<OldCallback<T>>,
  cb_arg?: T,
) => modp.DH | null;
modp.DH_generate_parameters_async satisfies (
  dh: modp.DH,
  prime_len: number,
  generator: number,
  cb?: Nullable<modp.BN_GENCB>,
  options?: Nullable<modp.AsyncOptions>,
) => Promise<number>;
modp.d2i_DHparams satisfies (a: Target<modp.DH>, pp: Cursor, length: number) => modp.DH | null;
modp.i2d_DHparams satisfies (dh: modp.DH, pp?: Nullable<Cursor>) => number;
modp.d2i_DHparams_bio satisfies (bp: Nullable<modp.BIO>, a?: Target<modp.DH>) => modp.DH | null;
modp.i2d_DHparams_bio satisfies (bp: modp.BIO, dh: modp.DH) => number;
modp.d2i_DHparams_fp satisfies (fp: modp.FILE, a?: Target<modp.DH>) => modp.DH | null;
modp.i2d_DHparams_fp satisfies (fp: modp.FILE, dh: modp.DH) => number;
modp.d2i_DHxparams satisfies (a: Target<modp.DH>, pp: Cursor, length: number) => modp.DH | null;
modp.i2d_DHxparams satisfies (dh: modp.DH, pp?: Nullable<Cursor>) => number;
modp.d2i_DHxparams_bio satisfies (bp: Nullable<modp.BIO>, a?: Target<modp.DH>) => modp.DH | null;
modp.i2d_DHxparams_bio satisfies (bp: modp.BIO, dh: modp.DH) => number;
modp.d2i_DHxparams_fp satisfies (fp: modp.FILE, a?: Target<modp.DH>) => modp.DH | null;
modp.i2d_DHxparams_fp satisfies (fp: modp.FILE, dh: modp.DH) => number;
modp.PEM_read_bio_DHparams satisfies <U>(
  bp: Nullable<modp.BIO>,
  x?: Target<modp.DH>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.DH | null;
modp.PEM_read_DHparams satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.DH>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.DH | null;
modp.PEM_write_bio_DHparams satisfies (bp: modp.BIO, dh: modp.DH) => number;
modp.PEM_write_DHparams satisfies (fp: modp.FILE, dh: modp.DH) => number;
modp.PEM_write_bio_DHxparams satisfies (bp: modp.BIO, dh: modp.DH) => number;
modp.PEM_write_DHxparams satisfies (fp: modp.FILE, dh: modp.DH) => number;
modp.DSA_FLAG_CACHE_MONT_P satisfies number;
modp.DSA_FLAG_NO_EXP_CONSTTIME satisfies number;
modp.OPENSSL_DSA_MAX_MODULUS_BITS satisfies number;
(it: modp.DSA) => {
  it.p satisfies modp.BIGNUM | null;
  it.p = some<modp.BIGNUM | null>();
  it.q satisfies modp.BIGNUM | null;
  it.q = some<modp.BIGNUM | null>();
  it.g satisfies modp.BIGNUM | null;
  it.g = some<modp.BIGNUM | null>();
  it.pub_key satisfies modp.BIGNUM | null;
  it.pub_key = some<modp.BIGNUM | null>();
  it.priv_key satisfies modp.BIGNUM | null;
  it.priv_key = some<modp.BIGNUM | null>();
  it[Symbol.toStringTag] satisfies 'DSA';
  it.meth satisfies modp.DSA_METHOD;
  it.meth = some<modp.DSA_METHOD>();
  it.engine satisfies modp.ENGINE | null;
  it.engine = some<modp.ENGINE | null>();
  it.flags satisfies number;
  it.flags = some<number>();
  it[Symbol.dispose] satisfies () => void;
};
interface Old_modp_DSA_METHOD extends Method<modp.DSA> {
  dsa_do_sign?: ((dgst: Uint8Array, dlen: number, dsa: modp.DSA) => modp.DSA_SIG | null) | null;
  dsa_sign_setup?:
    | ((
        dsa: modp.DSA,
        ctx: modp.BN_CTX | null,
        kinvp: modp.Ref<modp.BIGNUM | null>,
        rp: modp.Ref<modp.BIGNUM | null>,
      ) => number)
    | null;
  dsa_do_verify?:
    ((dgst: Uint8Array, dgst_len: number, sig: modp.DSA_SIG, dsa: modp.DSA) => number) | null;
  dsa_mod_exp?:
    | ((
        dsa: modp.DSA,
        rr: modp.BIGNUM,
        a1: modp.BIGNUM,
        p1: modp.BIGNUM,
        a2: modp.BIGNUM,
        p2: modp.BIGNUM,
        m: modp.BIGNUM,
        ctx: modp.BN_CTX,
        in_mont: modp.BN_MONT_CTX | null,
      ) => number)
    | null;
  bn_mod_exp?:
    | ((
        dsa: modp.DSA,
        r: modp.BIGNUM,
        a: modp.BIGNUM,
        p: modp.BIGNUM,
        m: modp.BIGNUM,
        ctx: modp.BN_CTX,
        m_ctx: modp.BN_MONT_CTX | null,
      ) => number)
    | null;
  dsa_paramgen?:
    | ((
        dsa: modp.DSA,
        bits: number,
        seed: Uint8Array | null,
        seed_len: number,
        counter_ret: modp.Ref<number> | null,
        h_ret: modp.Ref<number> | null,
        cb: modp.BN_GENCB | null,
      ) => number)
    | null;
  dsa_keygen?: ((dsa: modp.DSA) => number) | null;
}
(old: Old_modp_DSA_METHOD): modp.DSA_METHOD => old;
(now: modp.DSA_METHOD): Old_modp_DSA_METHOD => now;
modp.DSA_generate_key satisfies (dsa: modp.DSA) => number;
modp.DSA_generate_parameters satisfies <T>(
  bits: number,
  seed?: Nullable<Uint8Array>,
  seed_len?: number,
  counter_ret?: Nullable<modp.Ref<number>>,
  h_ret?: Nullable<modp.Ref<number>>,
  callback?: Nullable<OldCallback<T>>,
  cb_arg?: T,
) => modp.DSA | null;
modp.DSA_generate_parameters_ex satisfies (
  dsa: modp.DSA,
  bits: number,
  seed?: Nullable<Uint8Array>,
  seed_len?: number,
  counter_ret?: Nullable<modp.Ref<number>>,
  h_ret?: Nullable<modp.Ref<number>>,
  cb?: Nullable<modp.BN_GENCB>,
) => number;
modp.d2i_DSA_SIG satisfies (
  psig: Nullable<modp.Ref<modp.DSA_SIG | null>>,
  ppin: Cursor,
  len: number,
) => modp.DSA_SIG | null;
modp.i2d_DSA_SIG satisfies (sig: modp.DSA_SIG, ppout?: Nullable<Cursor>) => number;
modp.DSA_SIG_free satisfies (sig: Nullable<modp.DSA_SIG>) => void;
modp.DSA_SIG_get0 satisfies (
  sig: modp.DSA_SIG,
  pr?: Nullable<modp.Ref<modp.BIGNUM | null>>,
  ps?: Nullable<modp.Ref<modp.BIGNUM | null>>,
) => void;
modp.DSA_SIG_new satisfies () => modp.DSA_SIG;
modp.DSA_SIG_set0 satisfies (
  sig: modp.DSA_SIG,
  r: Nullable<modp.BIGNUM>,
  s: Nullable<modp.BIGNUM>,
) => number;
(it: modp.DSA_SIG) => {
  it.r satisfies modp.BIGNUM | null;
  it.r = some<modp.BIGNUM | null>();
  it.s satisfies modp.BIGNUM | null;
  it.s = some<modp.BIGNUM | null>();
  it[Symbol.toStringTag] satisfies 'DSA_SIG';
  it[Symbol.dispose] satisfies () => void;
};
modp.DSA_bits satisfies (dsa: modp.DSA) => number;
modp.DSA_security_bits satisfies (dsa: modp.DSA) => number;
modp.DSA_get0_pqg satisfies (dsa: modp.DSA, p?: NumberOut2, q?: NumberOut2, g?: NumberOut2) => void;
modp.DSA_set0_pqg satisfies (
  dsa: modp.DSA,
  p: Nullable<modp.BIGNUM>,
  q: Nullable<modp.BIGNUM>,
  g: Nullable<modp.BIGNUM>,
) => number;
modp.DSA_get0_key satisfies (dsa: modp.DSA, pub_key?: NumberOut2, priv_key?: NumberOut2) => void;
modp.DSA_set0_key satisfies (
  dsa: modp.DSA,
  pub_key: Nullable<modp.BIGNUM>,
  priv_key?: Nullable<modp.BIGNUM>,
) => number;
modp.DSA_get0_p satisfies (dsa: modp.DSA) => modp.BIGNUM | null;
modp.DSA_get0_q satisfies (dsa: modp.DSA) => modp.BIGNUM | null;
modp.DSA_get0_g satisfies (dsa: modp.DSA) => modp.BIGNUM | null;
modp.DSA_get0_pub_key satisfies (dsa: modp.DSA) => modp.BIGNUM | null;
modp.DSA_get0_priv_key satisfies (dsa: modp.DSA) => modp.BIGNUM | null;
modp.DSA_get0_engine satisfies (dsa: modp.DSA) => modp.ENGINE | null;
modp.DSA_set_flags satisfies (dsa: modp.DSA, flags: number) => void;
modp.DSA_clear_flags satisfies (dsa: modp.DSA, flags: number) => void;
modp.DSA_test_flags satisfies (dsa: modp.DSA, flags: number) => number;
modp.d2i_DSAparams satisfies (a: Target<modp.DSA>, pp: Cursor, length: number) => modp.DSA | null;
modp.i2d_DSAparams satisfies (a: modp.DSA, pp?: Nullable<Cursor>) => number;
modp.d2i_DSAparams_bio satisfies (bp: modp.BIO, x?: Target<modp.DSA>) => modp.DSA | null;
modp.i2d_DSAparams_bio satisfies (bp: modp.BIO, x: modp.DSA) => number;
modp.d2i_DSAparams_fp satisfies (fp: modp.FILE, x?: Target<modp.DSA>) => modp.DSA | null;
modp.i2d_DSAparams_fp satisfies (fp: modp.FILE, x: modp.DSA) => number;
modp.d2i_DSAPublicKey satisfies (
  a: Target<modp.DSA>,
  pp: Cursor,
  length: number,
) => modp.DSA | null;
modp.i2d_DSAPublicKey satisfies (a: modp.DSA, pp?: Nullable<Cursor>) => number;
modp.d2i_DSAPrivateKey satisfies (
  a: Target<modp.DSA>,
  pp: Cursor,
  length: number,
) => modp.DSA | null;
modp.i2d_DSAPrivateKey satisfies (a: modp.DSA, pp?: Nullable<Cursor>) => number;
modp.DSAparams_dup satisfies (dsa: Nullable<modp.DSA>) => modp.DSA | null;
modp.ENGINE_set_DSA satisfies (e: modp.ENGINE, meth: Nullable<modp.DSA_METHOD>) => number;
modp.ENGINE_get_DSA satisfies (e: modp.ENGINE) => Readonly<modp.DSA_METHOD> | null;
modp.ENGINE_register_DSA satisfies (e: modp.ENGINE) => number;
modp.ENGINE_unregister_DSA satisfies (e: Nullable<modp.ENGINE>) => void;
modp.ENGINE_set_default_DSA satisfies (e: modp.ENGINE) => number;
modp.ENGINE_get_default_DSA satisfies () => modp.ENGINE | null;
modp.DSA_new satisfies () => modp.DSA | null;
modp.DSA_new_method satisfies (engine?: Nullable<modp.ENGINE>) => modp.DSA | null;
modp.DSA_dup_DH satisfies (dsa: Nullable<modp.DSA>) => modp.DH | null;
modp.DSA_up_ref satisfies (dsa: modp.DSA) => number;
modp.DSA_free satisfies (dsa: Nullable<modp.DSA>) => void;
modp.DSA_get_ex_new_index satisfies (
  argl: number,
  argp?: unknown,
  new_func?: Nullable<modp.CRYPTO_EX_new<modp.DSA>>,
  dup_func?: Nullable<modp.CRYPTO_EX_dup>,
  free_func?: Nullable<modp.CRYPTO_EX_free<modp.DSA>>,
) => number;
modp.DSA_set_ex_data satisfies (dsa: modp.DSA, idx: number, arg: unknown) => number;
modp.DSA_get_ex_data satisfies (dsa: modp.DSA, idx: number) => unknown;
modp.DSA_OpenSSL satisfies () => Readonly<modp.DSA_METHOD>;
modp.DSA_get_default_method satisfies () => Readonly<modp.DSA_METHOD>;
modp.DSA_set_default_method satisfies (meth: Nullable<modp.DSA_METHOD>) => void;
modp.DSA_set_method satisfies (dsa: modp.DSA, meth: modp.DSA_METHOD) => number;
modp.DSA_get_method satisfies (dsa: modp.DSA) => Readonly<modp.DSA_METHOD>;
modp.DSA_meth_new satisfies (name: string, flags: number) => modp.DSA_METHOD & Disposable;
modp.DSA_meth_dup satisfies (meth: modp.DSA_METHOD) => modp.DSA_METHOD & Disposable;
modp.DSA_meth_free satisfies (meth: Nullable<modp.DSA_METHOD>) => void;
modp.DSA_meth_get0_name satisfies (meth: modp.DSA_METHOD) => string | null;
modp.DSA_meth_set1_name satisfies (meth: modp.DSA_METHOD, name: string) => number;
modp.DSA_meth_get_flags satisfies (meth: modp.DSA_METHOD) => number;
modp.DSA_meth_set_flags satisfies (meth: modp.DSA_METHOD, flags: number) => number;
modp.DSA_meth_get0_app_data satisfies (meth: modp.DSA_METHOD) => unknown;
modp.DSA_meth_set0_app_data satisfies (meth: modp.DSA_METHOD, app_data: unknown) => number;
modp.DSA_size satisfies (dsa: modp.DSA) => number;
modp.DSA_do_sign satisfies (dgst: Uint8Array, dlen: number, dsa: modp.DSA) => modp.DSA_SIG | null;
modp.DSA_do_verify satisfies (
  dgst: Uint8Array,
  dgst_len: number,
  sig: modp.DSA_SIG,
  dsa: modp.DSA,
) => number;
modp.DSA_sign satisfies (
  type: number,
  dgst: Uint8Array,
  dlen: number,
  sig: Nullable<Uint8Array>,
  siglen: modp.Ref<number>,
  dsa: modp.DSA,
) => number;
modp.DSA_verify satisfies (
  type: number,
  dgst: Uint8Array,
  dgst_len: number,
  sigbuf: Uint8Array,
  siglen: number,
  dsa: modp.DSA,
) => number;
modp.DSA_sign_setup satisfies (
  dsa: modp.DSA,
  ctx_in: Nullable<modp.BN_CTX>,
  kinvp: modp.Ref<modp.BIGNUM | null>,
  rp: modp.Ref<modp.BIGNUM | null>,
) => number;
modp.PEM_read_bio_DSAparams satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.DSA>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.DSA | null;
modp.PEM_read_DSAparams satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.DSA>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.DSA | null;
modp.PEM_write_bio_DSAparams satisfies (bp: modp.BIO, x: modp.DSA) => number;
modp.PEM_write_DSAparams satisfies (fp: modp.FILE, x: modp.DSA) => number;
modp.DSAparams_print satisfies (bp: modp.BIO, x: modp.DSA) => number;
modp.DSAparams_print_fp satisfies (fp: modp.FILE, x: modp.DSA) => number;
modp.DSA_print satisfies (bp: modp.BIO, x: modp.DSA, off: number) => number;
modp.DSA_print_fp satisfies (fp: modp.FILE, x: modp.DSA, off: number) => number;
modp.DSA_meth_get_sign satisfies (meth: modp.DSA_METHOD) => Slots['dsa_do_sign'];
modp.DSA_meth_set_sign satisfies (meth: modp.DSA_METHOD, sign: Slots['dsa_do_sign']) => number;
modp.DSA_meth_get_sign_setup satisfies (meth: modp.DSA_METHOD) => Slots['dsa_sign_setup'];
modp.DSA_meth_set_sign_setup satisfies (
  meth: modp.DSA_METHOD,
  sign_setup: Slots['dsa_sign_setup'],
) => number;
modp.DSA_meth_get_verify satisfies (meth: modp.DSA_METHOD) => Slots['dsa_do_verify'];
modp.DSA_meth_set_verify satisfies (
  meth: modp.DSA_METHOD,
  verify: Slots['dsa_do_verify'],
) => number;
modp.DSA_meth_get_mod_exp satisfies (meth: modp.DSA_METHOD) => Slots['dsa_mod_exp'];
modp.DSA_meth_set_mod_exp satisfies (
  meth: modp.DSA_METHOD,
  mod_exp: Slots['dsa_mod_exp'],
) => number;
modp.DSA_meth_get_bn_mod_exp satisfies (meth: modp.DSA_METHOD) => Slots['bn_mod_exp'];
modp.DSA_meth_set_bn_mod_exp satisfies (
  meth: modp.DSA_METHOD,
  bn_mod_exp: Slots['bn_mod_exp'],
) => number;
modp.DSA_meth_get_init satisfies (meth: modp.DSA_METHOD) => Slots['init'];
modp.DSA_meth_set_init satisfies (meth: modp.DSA_METHOD, init: Slots['init']) => number;
modp.DSA_meth_get_finish satisfies (meth: modp.DSA_METHOD) => Slots['finish'];
modp.DSA_meth_set_finish satisfies (meth: modp.DSA_METHOD, finish: Slots['finish']) => number;
modp.DSA_meth_get_paramgen satisfies (meth: modp.DSA_METHOD) => Slots['dsa_paramgen'];
modp.DSA_meth_set_paramgen satisfies (
  meth: modp.DSA_METHOD,
  paramgen: Slots['dsa_paramgen'],
) => number;
modp.DSA_meth_get_keygen satisfies (meth: modp.DSA_METHOD) => Slots['dsa_keygen'];
modp.DSA_meth_set_keygen satisfies (meth: modp.DSA_METHOD, keygen: Slots['dsa_keygen']) => number;
modp.OPENSSL_RSA_MAX_MODULUS_BITS satisfies number;
modp.OPENSSL_RSA_SMALL_MODULUS_BITS satisfies number;
modp.OPENSSL_RSA_MAX_PUBEXP_BITS satisfies number;
modp.RSA_3 satisfies number;
modp.RSA_F4 satisfies number;
modp.RSA_METHOD_FLAG_NO_CHECK satisfies number;
modp.RSA_FLAG_CACHE_PUBLIC satisfies number;
modp.RSA_FLAG_CACHE_PRIVATE satisfies number;
modp.RSA_FLAG_BLINDING satisfies number;
modp.RSA_FLAG_THREAD_SAFE satisfies number;
modp.RSA_FLAG_EXT_PKEY satisfies number;
modp.RSA_FLAG_SIGN_VER satisfies number;
modp.RSA_FLAG_NO_BLINDING satisfies number;
modp.RSA_FLAG_NO_CONSTTIME satisfies number;
modp.RSA_FLAG_NO_EXP_CONSTTIME satisfies number;
modp.RSA_PKCS1_PADDING satisfies number;
modp.RSA_NO_PADDING satisfies number;
modp.RSA_PKCS1_OAEP_PADDING satisfies number;
modp.RSA_PKCS1_PSS_PADDING satisfies number;
modp.RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING satisfies number;
modp.RSA_PKCS1_PADDING_SIZE satisfies number;
modp.RSA_PSS_SALTLEN_DIGEST satisfies number;
modp.RSA_PSS_SALTLEN_AUTO satisfies number;
modp.RSA_PSS_SALTLEN_MAX satisfies number;
modp.RSA_PSS_SALTLEN_AUTO_DIGEST_MAX satisfies number;
modp.RSA_PSS_SALTLEN_MAX_SIGN satisfies number;
modp.d2i_RSAPrivateKey satisfies (
  a: Target<modp.RSA>,
  pp: Cursor,
  length: number,
) => modp.RSA | null;
modp.d2i_RSAPublicKey satisfies (
  a: Target<modp.RSA>,
  pp: Cursor,
  length: number,
) => modp.RSA | null;
modp.i2d_RSAPrivateKey satisfies (a: modp.RSA, pp?: Nullable<Cursor>) => number;
modp.i2d_RSAPublicKey satisfies (a: modp.RSA, pp?: Nullable<Cursor>) => number;
modp.RSAPrivateKey_dup satisfies (rsa: Nullable<modp.RSA>) => modp.RSA | null;
modp.RSAPublicKey_dup satisfies (rsa: Nullable<modp.RSA>) => modp.RSA | null;
modp.RSA_private_decrypt satisfies (
  flen: number,
  from: Uint8Array,
  to: Uint8Array,
  rsa: modp.RSA,
  padding: number,
) => number;
modp.RSA_private_encrypt satisfies (
  flen: number,
  from: Uint8Array,
  to: Uint8Array,
  rsa: modp.RSA,
  padding: number,
) => number;
modp.RSA_public_decrypt satisfies (
  flen: number,
  from: Uint8Array,
  to: Uint8Array,
  rsa: modp.RSA,
  padding: number,
) => number;
modp.RSA_public_encrypt satisfies (
  flen: number,
  from: Uint8Array,
  to: Uint8Array,
  rsa: modp.RSA,
  padding: number,
) => number;
modp.RSA_print satisfies (bp: modp.BIO, rsa: modp.RSA, offset: number) => number;
modp.RSA_print_fp satisfies (fp: modp.FILE, rsa: modp.RSA, offset: number) => number;
modp.RSA_blinding_off satisfies (rsa: modp.RSA) => void;
modp.RSA_blinding_on satisfies (rsa: modp.RSA, ctx?: Nullable<modp.BN_CTX>) => number;
(it: modp.RSA) => {
  it.version satisfies number;
  it.version = some<number>();
  it.n satisfies modp.BIGNUM | null;
  it.n = some<modp.BIGNUM | null>();
  it.e satisfies modp.BIGNUM | null;
  it.e = some<modp.BIGNUM | null>();
  it.d satisfies modp.BIGNUM | null;
  it.d = some<modp.BIGNUM | null>();
  it.p satisfies modp.BIGNUM | null;
  it.p = some<modp.BIGNUM | null>();
  it.q satisfies modp.BIGNUM | null;
  it.q = some<modp.BIGNUM | null>();
  it.dmp1 satisfies modp.BIGNUM | null;
  it.dmp1 = some<modp.BIGNUM | null>();
  it.dmq1 satisfies modp.BIGNUM | null;
  it.dmq1 = some<modp.BIGNUM | null>();
  it.iqmp satisfies modp.BIGNUM | null;
  it.iqmp = some<modp.BIGNUM | null>();
  it[Symbol.toStringTag] satisfies 'RSA';
  it.meth satisfies modp.RSA_METHOD;
  it.meth = some<modp.RSA_METHOD>();
  it.engine satisfies modp.ENGINE | null;
  it.engine = some<modp.ENGINE | null>();
  it.flags satisfies number;
  it.flags = some<number>();
  it[Symbol.dispose] satisfies () => void;
};
interface Old_modp_RSA_METHOD extends Method<modp.RSA> {
  rsa_pub_enc?: modp.RSA_operation | null;
  rsa_pub_dec?: modp.RSA_operation | null;
  rsa_priv_enc?: modp.RSA_operation | null;
  rsa_priv_dec?: modp.RSA_operation | null;
  rsa_mod_exp?:
    ((r0: modp.BIGNUM, I: modp.BIGNUM, rsa: modp.RSA, ctx: modp.BN_CTX | null) => number) | null;
  bn_mod_exp?:
    | ((
        r: modp.BIGNUM,
        a: modp.BIGNUM,
        p: modp.BIGNUM,
        m: modp.BIGNUM,
        ctx: modp.BN_CTX | null,
        m_ctx: modp.BN_MONT_CTX | null,
      ) => number)
    | null;
  rsa_sign?:
    | ((
        type: number,
        m: Uint8Array,
        m_length: number,
        sigret: Uint8Array,
        siglen: modp.Ref<number>,
        rsa: modp.RSA,
      ) => number)
    | null;
  rsa_verify?:
    | ((
        type: number,
        m: Uint8Array,
        m_length: number,
        sigbuf: Uint8Array,
        siglen: number,
        rsa: modp.RSA,
      ) => number)
    | null;
  rsa_keygen?:
    ((rsa: modp.RSA, bits: number, e: modp.BIGNUM, cb: modp.BN_GENCB | null) => number) | null;
  check_key?: ((rsa: modp.RSA, cb: modp.BN_GENCB | null) => number) | null;
}
(old: Old_modp_RSA_METHOD): modp.RSA_METHOD => old;
(now: modp.RSA_METHOD): Old_modp_RSA_METHOD => now;
type Old_modp_RSA_operation = (
  flen: number,
  from: Uint8Array,
  to: Uint8Array,
  rsa: modp.RSA,
  padding: number,
) => number;
(old: Old_modp_RSA_operation): modp.RSA_operation => old;
(now: modp.RSA_operation): Old_modp_RSA_operation => now;
modp.RSA_sign satisfies (
  type: number,
  m: Uint8Array,
  m_length: number,
  sigret: Uint8Array,
  siglen: modp.Ref<number>,
  rsa: modp.RSA,
) => number;
modp.RSA_verify satisfies (
  type: number,
  m: Uint8Array,
  m_length: number,
  sigbuf: Uint8Array,
  siglen: number,
  rsa: modp.RSA,
) => number;
modp.RSA_bits satisfies (rsa: modp.RSA) => number;
modp.RSA_size satisfies (rsa: modp.RSA) => number;
modp.RSA_security_bits satisfies (rsa: modp.RSA) => number;
modp.RSA_get_version satisfies (rsa: modp.RSA) => number;
modp.RSA_set0_key satisfies (
  rsa: modp.RSA,
  n: Nullable<modp.BIGNUM>,
  e: Nullable<modp.BIGNUM>,
  d?: Nullable<modp.BIGNUM>,
) => number;
modp.RSA_get0_key satisfies (
  rsa: modp.RSA,
  n?: NumberOut22,
  e?: NumberOut22,
  d?: NumberOut22,
) => void;
modp.RSA_set0_factors satisfies (
  rsa: modp.RSA,
  p: Nullable<modp.BIGNUM>,
  q: Nullable<modp.BIGNUM>,
) => number;
modp.RSA_get0_factors satisfies (rsa: modp.RSA, p?: NumberOut22, q?: NumberOut22) => void;
modp.RSA_set0_crt_params satisfies (
  rsa: modp.RSA,
  dmp1: Nullable<modp.BIGNUM>,
  dmq1: Nullable<modp.BIGNUM>,
  iqmp: Nullable<modp.BIGNUM>,
) => number;
modp.RSA_get0_crt_params satisfies (
  rsa: modp.RSA,
  dmp1?: NumberOut22,
  dmq1?: NumberOut22,
  iqmp?: NumberOut22,
) => void;
modp.RSA_get0_n satisfies (rsa: modp.RSA) => modp.BIGNUM | null;
modp.RSA_get0_e satisfies (rsa: modp.RSA) => modp.BIGNUM | null;
modp.RSA_get0_d satisfies (rsa: modp.RSA) => modp.BIGNUM | null;
modp.RSA_get0_p satisfies (rsa: modp.RSA) => modp.BIGNUM | null;
modp.RSA_get0_q satisfies (rsa: modp.RSA) => modp.BIGNUM | null;
modp.RSA_get0_dmp1 satisfies (rsa: modp.RSA) => modp.BIGNUM | null;
modp.RSA_get0_dmq1 satisfies (rsa: modp.RSA) => modp.BIGNUM | null;
modp.RSA_get0_iqmp satisfies (rsa: modp.RSA) => modp.BIGNUM | null;
modp.RSA_get0_engine satisfies (rsa: modp.RSA) => modp.ENGINE | null;
modp.RSA_set_flags satisfies (rsa: modp.RSA, flags: number) => void;
modp.RSA_clear_flags satisfies (rsa: modp.RSA, flags: number) => void;
modp.RSA_test_flags satisfies (rsa: modp.RSA, flags: number) => number;
modp.RSA_check_key satisfies (rsa: modp.RSA) => number;
modp.RSA_check_key_ex satisfies (rsa: modp.RSA, cb?: Nullable<modp.BN_GENCB>) => number;
modp.ENGINE_set_RSA satisfies (e: modp.ENGINE, meth: Nullable<modp.RSA_METHOD>) => number;
modp.ENGINE_get_RSA satisfies (e: modp.ENGINE) => Readonly<modp.RSA_METHOD> | null;
modp.ENGINE_register_RSA satisfies (e: modp.ENGINE) => number;
modp.ENGINE_unregister_RSA satisfies (e: Nullable<modp.ENGINE>) => void;
modp.ENGINE_set_default_RSA satisfies (e: modp.ENGINE) => number;
modp.ENGINE_get_default_RSA satisfies () => modp.ENGINE | null;
modp.RSA_generate_key_ex satisfies (
  rsa: modp.RSA,
  bits: number,
  e: modp.BIGNUM,
  cb?: Nullable<modp.BN_GENCB>,
) => number;
modp.RSA_generate_key satisfies <T>(
  bits: number,
  e: number,
  callback?: Nullable<OldCallback<T>>,
  cb_arg?: T,
) => modp.RSA | null;
modp.RSA_generate_key_async satisfies (
  rsa: modp.RSA,
  bits: number,
  e: modp.BIGNUM,
  cb?: Nullable<modp.BN_GENCB>,
  options?: Nullable<modp.AsyncOptions>,
) => Promise<number>;
modp.RSA_new satisfies () => modp.RSA | null;
modp.RSA_new_method satisfies (engine?: Nullable<modp.ENGINE>) => modp.RSA | null;
modp.RSA_up_ref satisfies (rsa: modp.RSA) => number;
modp.RSA_free satisfies (rsa: Nullable<modp.RSA>) => void;
modp.RSA_get_ex_new_index satisfies (
  argl: number,
  argp?: unknown,
  new_func?: Nullable<modp.CRYPTO_EX_new<modp.RSA>>,
  dup_func?: Nullable<modp.CRYPTO_EX_dup>,
  free_func?: Nullable<modp.CRYPTO_EX_free<modp.RSA>>,
) => number;
modp.RSA_set_ex_data satisfies (rsa: modp.RSA, idx: number, arg: unknown) => number;
modp.RSA_get_ex_data satisfies (rsa: modp.RSA, idx: number) => unknown;
modp.RSA_set_app_data satisfies (rsa: modp.RSA, arg: unknown) => number;
modp.RSA_get_app_data satisfies (rsa: modp.RSA) => unknown;
modp.RSA_PKCS1_OpenSSL satisfies () => Readonly<modp.RSA_METHOD>;
modp.RSA_null_method satisfies () => modp.RSA_METHOD | null;
modp.RSA_get_method satisfies (rsa: modp.RSA) => Readonly<modp.RSA_METHOD>;
modp.RSA_flags satisfies (rsa: Nullable<modp.RSA>) => number;
modp.RSA_get_default_method satisfies () => Readonly<modp.RSA_METHOD>;
modp.RSA_set_default_method satisfies (meth: Nullable<modp.RSA_METHOD>) => void;
modp.RSA_set_method satisfies (rsa: modp.RSA, meth: modp.RSA_METHOD) => number;
modp.RSA_meth_new satisfies (name: string, flags: number) => modp.RSA_METHOD & Disposable;
modp.RSA_meth_dup satisfies (meth: modp.RSA_METHOD) => modp.RSA_METHOD & Disposable;
modp.RSA_meth_free satisfies (meth: Nullable<modp.RSA_METHOD>) => void;
modp.RSA_meth_get0_name satisfies (meth: modp.RSA_METHOD) => string | null;
modp.RSA_meth_set1_name satisfies (meth: modp.RSA_METHOD, name: string) => number;
modp.RSA_meth_get_flags satisfies (meth: modp.RSA_METHOD) => number;
modp.RSA_meth_set_flags satisfies (meth: modp.RSA_METHOD, flags: number) => number;
modp.RSA_meth_get0_app_data satisfies (meth: modp.RSA_METHOD) => unknown;
modp.RSA_meth_set0_app_data satisfies (meth: modp.RSA_METHOD, app_data: unknown) => number;
modp.RSA_meth_get_pub_enc satisfies (meth: modp.RSA_METHOD) => Slots2['rsa_pub_enc'];
modp.RSA_meth_set_pub_enc satisfies (
  meth: modp.RSA_METHOD,
  pub_enc: Slots2['rsa_pub_enc'],
) => number;
modp.RSA_meth_get_pub_dec satisfies (meth: modp.RSA_METHOD) => Slots2['rsa_pub_dec'];
modp.RSA_meth_set_pub_dec satisfies (
  meth: modp.RSA_METHOD,
  pub_dec: Slots2['rsa_pub_dec'],
) => number;
modp.RSA_meth_get_priv_enc satisfies (meth: modp.RSA_METHOD) => Slots2['rsa_priv_enc'];
modp.RSA_meth_set_priv_enc satisfies (
  meth: modp.RSA_METHOD,
  priv_enc: Slots2['rsa_priv_enc'],
) => number;
modp.RSA_meth_get_priv_dec satisfies (meth: modp.RSA_METHOD) => Slots2['rsa_priv_dec'];
modp.RSA_meth_set_priv_dec satisfies (
  meth: modp.RSA_METHOD,
  priv_dec: Slots2['rsa_priv_dec'],
) => number;
modp.RSA_meth_get_mod_exp satisfies (meth: modp.RSA_METHOD) => Slots2['rsa_mod_exp'];
modp.RSA_meth_set_mod_exp satisfies (
  meth: modp.RSA_METHOD,
  mod_exp: Slots2['rsa_mod_exp'],
) => number;
modp.RSA_meth_get_bn_mod_exp satisfies (meth: modp.RSA_METHOD) => Slots2['bn_mod_exp'];
modp.RSA_meth_set_bn_mod_exp satisfies (
  meth: modp.RSA_METHOD,
  bn_mod_exp: Slots2['bn_mod_exp'],
) => number;
modp.RSA_meth_get_init satisfies (meth: modp.RSA_METHOD) => Slots2['init'];
modp.RSA_meth_set_init satisfies (meth: modp.RSA_METHOD, init: Slots2['init']) => number;
modp.RSA_meth_get_finish satisfies (meth: modp.RSA_METHOD) => Slots2['finish'];
modp.RSA_meth_set_finish satisfies (meth: modp.RSA_METHOD, finish: Slots2['finish']) => number;
modp.RSA_meth_get_sign satisfies (meth: modp.RSA_METHOD) => Slots2['rsa_sign'];
modp.RSA_meth_set_sign satisfies (meth: modp.RSA_METHOD, sign: Slots2['rsa_sign']) => number;
modp.RSA_meth_get_verify satisfies (meth: modp.RSA_METHOD) => Slots2['rsa_verify'];
modp.RSA_meth_set_verify satisfies (meth: modp.RSA_METHOD, verify: Slots2['rsa_verify']) => number;
modp.RSA_meth_get_keygen satisfies (meth: modp.RSA_METHOD) => Slots2['rsa_keygen'];
modp.RSA_meth_set_keygen satisfies (meth: modp.RSA_METHOD, keygen: Slots2['rsa_keygen']) => number;
modp.RSA_meth_get_check_key satisfies (meth: modp.RSA_METHOD) => Slots2['check_key'];
modp.RSA_meth_set_check_key satisfies (
  meth: modp.RSA_METHOD,
  check_key: Slots2['check_key'],
) => number;
modp.RSA_PKCS1_SSLeay satisfies typeof modp.RSA_PKCS1_OpenSSL;
modp.RSA_get_default_openssl_method satisfies typeof modp.RSA_get_default_method;
modp.RSA_set_default_openssl_method satisfies typeof modp.RSA_set_default_method;
modp.RSA_padding_add_PKCS1_type_1 satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
) => number;
modp.RSA_padding_check_PKCS1_type_1 satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
  rsa_len: number,
) => number;
modp.RSA_padding_add_PKCS1_type_2 satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
) => number;
modp.RSA_padding_check_PKCS1_type_2 satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
  rsa_len: number,
) => number;
modp.RSA_padding_add_none satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
) => number;
modp.RSA_padding_check_none satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
  _rsa_len: number,
) => number;
modp.PKCS1_MGF1 satisfies (
  mask: Uint8Array,
  len: number,
  seed: Uint8Array,
  seedlen: number,
  dgst: modp.EVP_MD,
) => number;
modp.RSA_padding_add_PKCS1_OAEP satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
  p: Nullable<Uint8Array>,
  pl: number,
) => number;
modp.RSA_padding_add_PKCS1_OAEP_mgf1 satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
  p: Nullable<Uint8Array>,
  pl: number,
  md?: Nullable<modp.EVP_MD>,
  mgf1md?: Nullable<modp.EVP_MD>,
) => number;
modp.RSA_padding_check_PKCS1_OAEP satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
  rsa_len: number,
  p: Nullable<Uint8Array>,
  pl: number,
) => number;
modp.RSA_padding_check_PKCS1_OAEP_mgf1 satisfies (
  to: Uint8Array,
  tlen: number,
  f: Uint8Array,
  fl: number,
  rsa_len: number,
  p: Nullable<Uint8Array>,
  pl: number,
  md?: Nullable<modp.EVP_MD>,
  mgf1md?: Nullable<modp.EVP_MD>,
) => number;
modp.RSA_padding_add_PKCS1_PSS satisfies (
  rsa: modp.RSA,
  EM: Uint8Array,
  mHash: Uint8Array,
  Hash: modp.EVP_MD,
  sLen: number,
) => number;
modp.RSA_padding_add_PKCS1_PSS_mgf1 satisfies (
  rsa: modp.RSA,
  EM: Uint8Array,
  mHash: Uint8Array,
  Hash: modp.EVP_MD,
  mgf1Hash: Nullable<modp.EVP_MD>,
  sLen: number,
) => number;
modp.RSA_verify_PKCS1_PSS satisfies (
  rsa: modp.RSA,
  mHash: Uint8Array,
  Hash: modp.EVP_MD,
  EM: Uint8Array,
  sLen: number,
) => number;
modp.RSA_verify_PKCS1_PSS_mgf1 satisfies (
  rsa: modp.RSA,
  mHash: Uint8Array,
  Hash: modp.EVP_MD,
  mgf1Hash: Nullable<modp.EVP_MD>,
  EM: Uint8Array,
  sLen: number,
) => number;
modp.EVP_PKEY_assign satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  type: number,
  key: Nullable<modp.DH | modp.DSA | modp.RSA>,
) => number;
modp.EVP_PKEY_assign_DH satisfies (pkey: Nullable<modp.EVP_PKEY>, key: Nullable<modp.DH>) => number;
modp.EVP_PKEY_assign_DSA satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  key: Nullable<modp.DSA>,
) => number;
modp.EVP_PKEY_assign_RSA satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  key: Nullable<modp.RSA>,
) => number;
modp.EVP_PKEY_get0_DH satisfies (pkey: modp.EVP_PKEY) => modp.DH | null;
modp.EVP_PKEY_get0_DSA satisfies (pkey: modp.EVP_PKEY) => modp.DSA | null;
modp.EVP_PKEY_get0_RSA satisfies (pkey: modp.EVP_PKEY) => modp.RSA | null;
modp.EVP_PKEY_get1_DH satisfies (pkey: modp.EVP_PKEY) => modp.DH | null;
modp.EVP_PKEY_get1_DSA satisfies (pkey: modp.EVP_PKEY) => modp.DSA | null;
modp.EVP_PKEY_get1_RSA satisfies (pkey: modp.EVP_PKEY) => modp.RSA | null;
modp.EVP_PKEY_set1_DH satisfies (pkey: Nullable<modp.EVP_PKEY>, key: modp.DH) => number;
modp.EVP_PKEY_set1_DSA satisfies (pkey: Nullable<modp.EVP_PKEY>, key: modp.DSA) => number;
modp.EVP_PKEY_set1_RSA satisfies (pkey: Nullable<modp.EVP_PKEY>, key: modp.RSA) => number;
modp.EVP_PKEY_DH satisfies number;
modp.EVP_PKEY_DHX satisfies number;
modp.EVP_PKEY_DSA satisfies number;
modp.EVP_PKEY_KEY_PARAMETERS satisfies number;
modp.EVP_PKEY_KEYPAIR satisfies number;
modp.EVP_PKEY_NONE satisfies number;
modp.EVP_PKEY_PRIVATE_KEY satisfies number;
modp.EVP_PKEY_PUBLIC_KEY satisfies number;
modp.EVP_PKEY_RSA satisfies number;
(it: modp.EVP_PKEY) => {
  it[Symbol.toStringTag] satisfies 'EVP_PKEY';
  it[Symbol.dispose] satisfies () => void;
};
modp.EVP_PKEY_base_id satisfies (pkey: modp.EVP_PKEY) => number;
modp.EVP_PKEY_bits satisfies (pkey: Nullable<modp.EVP_PKEY>) => number;
modp.EVP_PKEY_get_base_id satisfies (pkey: modp.EVP_PKEY) => number;
modp.EVP_PKEY_get_bits satisfies (pkey: Nullable<modp.EVP_PKEY>) => number;
modp.EVP_PKEY_get_id satisfies (pkey: modp.EVP_PKEY) => number;
modp.EVP_PKEY_get_security_bits satisfies (pkey: Nullable<modp.EVP_PKEY>) => number;
modp.EVP_PKEY_get_size satisfies (pkey: Nullable<modp.EVP_PKEY>) => number;
modp.EVP_PKEY_id satisfies (pkey: modp.EVP_PKEY) => number;
modp.EVP_PKEY_is_a satisfies (pkey: Nullable<modp.EVP_PKEY>, name: string) => number;
modp.EVP_PKEY_size satisfies (pkey: Nullable<modp.EVP_PKEY>) => number;
modp.EVP_PKEY_check satisfies (ctx: modp.EVP_PKEY_CTX) => number;
modp.EVP_PKEY_pairwise_check satisfies (ctx: modp.EVP_PKEY_CTX) => number;
modp.EVP_PKEY_param_check satisfies (ctx: modp.EVP_PKEY_CTX) => number;
modp.EVP_PKEY_private_check satisfies (ctx: modp.EVP_PKEY_CTX) => number;
modp.EVP_PKEY_public_check satisfies (ctx: modp.EVP_PKEY_CTX) => number;
modp.EVP_PKEY_cmp satisfies (a: Nullable<modp.EVP_PKEY>, b: Nullable<modp.EVP_PKEY>) => number;
modp.EVP_PKEY_copy_parameters satisfies (to: modp.EVP_PKEY, from: modp.EVP_PKEY) => number;
modp.EVP_PKEY_dup satisfies (pkey: Nullable<modp.EVP_PKEY>) => modp.EVP_PKEY | null;
modp.EVP_PKEY_eq satisfies (a: Nullable<modp.EVP_PKEY>, b: Nullable<modp.EVP_PKEY>) => number;
modp.EVP_PKEY_parameters_eq satisfies (a: modp.EVP_PKEY, b: modp.EVP_PKEY) => number;
modp.EVP_PKEY_CTX_free satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => void;
modp.EVP_PKEY_CTX_get0_pkey satisfies (ctx: modp.EVP_PKEY_CTX) => modp.EVP_PKEY | null;
modp.EVP_PKEY_CTX_new satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  e?: Nullable<modp.ENGINE>,
) => modp.EVP_PKEY_CTX | null;
modp.EVP_PKEY_CTX_new_from_name satisfies (
  _libctx: unknown,
  name: Nullable<string>,
  _propquery?: Nullable<string>,
) => modp.EVP_PKEY_CTX | null;
modp.EVP_PKEY_CTX_new_from_pkey satisfies (
  _libctx: unknown,
  pkey: Nullable<modp.EVP_PKEY>,
  _propquery?: Nullable<string>,
) => modp.EVP_PKEY_CTX | null;
modp.EVP_PKEY_CTX_new_id satisfies (
  id: number,
  e?: Nullable<modp.ENGINE>,
) => modp.EVP_PKEY_CTX | null;
modp.EVP_PKEY_CTX_set_dh_nid satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>, nid: number) => number;
modp.EVP_PKEY_CTX_set_dh_pad satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>, pad: Flag) => number;
modp.EVP_PKEY_CTX_set_dh_paramgen_generator satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  gen: number,
) => number;
modp.EVP_PKEY_CTX_set_dh_paramgen_prime_len satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  pbits: number,
) => number;
modp.EVP_PKEY_CTX_set_dh_paramgen_subprime_len satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  qbits: number,
) => number;
modp.EVP_PKEY_CTX_set_dsa_paramgen_bits satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  nbits: number,
) => number;
modp.EVP_PKEY_CTX_set_dsa_paramgen_q_bits satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  qbits: number,
) => number;
modp.EVP_PKEY_CTX_set_group_name satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  name: Nullable<string>,
) => number;
modp.EVP_PKEY_CTX_set_params satisfies (
  ctx: modp.EVP_PKEY_CTX,
  params: Nullable<readonly modp.OSSL_PARAM[]>,
) => number;
modp.EVP_PKEY_CTX_set_signature_md satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  md: Nullable<modp.EVP_MD>,
) => number;
modp.EVP_PKEY_fromdata satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  ppkey: Nullable<modp.Ref<modp.EVP_PKEY | null>>,
  selection: number,
  params: Nullable<readonly modp.OSSL_PARAM[]>,
) => number;
modp.EVP_PKEY_fromdata_init satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => number;
modp.EVP_PKEY_todata satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  selection: number,
  params: Nullable<modp.Ref<modp.OSSL_PARAM[] | null>>,
) => number;
modp.EVP_PKEY_derive satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  key: Nullable<Uint8Array>,
  keylen: Nullable<modp.Ref<number>>,
) => number;
modp.EVP_PKEY_derive_init satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => number;
modp.EVP_PKEY_derive_set_peer satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  peer: Nullable<modp.EVP_PKEY>,
) => number;
modp.EVP_PKEY_derive_set_peer_ex satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  peer: Nullable<modp.EVP_PKEY>,
  validate_peer: Flag,
) => number;
modp.EVP_DigestSign satisfies (
  ctx: modp.EVP_MD_CTX,
  sig: Nullable<Uint8Array>,
  siglen: modp.Ref<number>,
  tbs: Nullable<Uint8Array>,
  tbslen: number,
) => number;
modp.EVP_DigestSignFinal satisfies (
  ctx: modp.EVP_MD_CTX,
  sig: Nullable<Uint8Array>,
  siglen: modp.Ref<number>,
) => number;
modp.EVP_DigestSignInit satisfies (
  ctx: modp.EVP_MD_CTX,
  pctx: Nullable<modp.Ref<modp.EVP_PKEY_CTX | null>>,
  type: Nullable<modp.EVP_MD>,
  _e: unknown,
  pkey: Nullable<modp.EVP_PKEY>,
) => number;
modp.EVP_DigestSignUpdate satisfies (
  ctx: modp.EVP_MD_CTX,
  data: Nullable<Uint8Array>,
  dsize: number,
) => number;
modp.EVP_DigestVerify satisfies (
  ctx: modp.EVP_MD_CTX,
  sig: Nullable<Uint8Array>,
  siglen: number,
  tbs: Nullable<Uint8Array>,
  tbslen: number,
) => number;
modp.EVP_DigestVerifyFinal satisfies (
  ctx: modp.EVP_MD_CTX,
  sig: Nullable<Uint8Array>,
  siglen: number,
) => number;
modp.EVP_DigestVerifyInit satisfies (
  ctx: modp.EVP_MD_CTX,
  pctx: Nullable<modp.Ref<modp.EVP_PKEY_CTX | null>>,
  type: Nullable<modp.EVP_MD>,
  _e: unknown,
  pkey: Nullable<modp.EVP_PKEY>,
) => number;
modp.EVP_DigestVerifyUpdate satisfies (
  ctx: modp.EVP_MD_CTX,
  data: Nullable<Uint8Array>,
  dsize: number,
) => number;
modp.EVP_PKEY_decrypt satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  out: Nullable<Uint8Array>,
  outlen: modp.Ref<number>,
  input: Nullable<Uint8Array>,
  inlen: number,
) => number;
modp.EVP_PKEY_decrypt_init satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => number;
modp.EVP_PKEY_encrypt satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  out: Nullable<Uint8Array>,
  outlen: modp.Ref<number>,
  input: Nullable<Uint8Array>,
  inlen: number,
) => number;
modp.EVP_PKEY_encrypt_init satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => number;
modp.EVP_PKEY_generate satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  ppkey: Nullable<modp.Ref<modp.EVP_PKEY | null>>,
) => number;
modp.EVP_PKEY_keygen satisfies (
  ctx: modp.EVP_PKEY_CTX,
  ppkey: Nullable<modp.Ref<modp.EVP_PKEY | null>>,
) => number;
modp.EVP_PKEY_keygen_init satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => number;
modp.EVP_PKEY_paramgen satisfies (
  ctx: modp.EVP_PKEY_CTX,
  ppkey: Nullable<modp.Ref<modp.EVP_PKEY | null>>,
) => number;
modp.EVP_PKEY_paramgen_init satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => number;
modp.EVP_PKEY_get1_encoded_public_key satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  ppub: modp.Ref<Uint8Array | null>,
) => number;
modp.EVP_PKEY_get_bn_param satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  key_name: Nullable<string>,
  bn: modp.Ref<modp.BIGNUM | null>,
) => number;
modp.EVP_PKEY_get_int_param satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  key_name: Nullable<string>,
  out: modp.Ref<number>,
) => number;
modp.EVP_PKEY_get_octet_string_param satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  key_name: Nullable<string>,
  buf: Nullable<Uint8Array>,
  max_buf_sz: number,
  out_len?: Nullable<modp.Ref<number>>,
) => number;
modp.EVP_PKEY_get_utf8_string_param satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  key_name: Nullable<string>,
  buf: Nullable<Uint8Array>,
  max_buf_sz: number,
  out_len?: Nullable<modp.Ref<number>>,
) => number;
modp.EVP_PKEY_set1_encoded_public_key satisfies (
  pkey: Nullable<modp.EVP_PKEY>,
  pub: Nullable<Uint8Array>,
  publen: number,
) => number;
modp.EVP_PKEY_CTX_ctrl_str satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  name: string,
  value: string,
) => number;
modp.EVP_PKEY_sign satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  sig: Nullable<Uint8Array>,
  siglen: modp.Ref<number>,
  tbs: Nullable<Uint8Array>,
  tbslen: number,
) => number;
modp.EVP_PKEY_sign_init satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => number;
modp.EVP_PKEY_verify satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  sig: Nullable<Uint8Array>,
  siglen: number,
  tbs: Nullable<Uint8Array>,
  tbslen: number,
) => number;
modp.EVP_PKEY_verify_init satisfies (ctx: Nullable<modp.EVP_PKEY_CTX>) => number;
modp.OSSL_PARAM_construct_BN satisfies (
  key: string,
  buf: Uint8Array,
  bsize: number,
) => modp.OSSL_PARAM;
modp.OSSL_PARAM_construct_end satisfies () => modp.OSSL_PARAM;
modp.OSSL_PARAM_construct_int satisfies (key: string, buf: modp.Ref<number>) => modp.OSSL_PARAM;
modp.OSSL_PARAM_construct_octet_string satisfies (
  key: string,
  buf: Nullable<Uint8Array>,
  bsize: number,
) => modp.OSSL_PARAM;
modp.OSSL_PARAM_construct_size_t satisfies (key: string, buf: modp.Ref<number>) => modp.OSSL_PARAM;
modp.OSSL_PARAM_construct_uint satisfies (key: string, buf: modp.Ref<number>) => modp.OSSL_PARAM;
modp.OSSL_PARAM_construct_utf8_string satisfies (
  key: string,
  buf: string,
  bsize?: number,
) => modp.OSSL_PARAM;
modp.OSSL_PARAM_free satisfies (params: Nullable<modp.OSSL_PARAM[]>) => void;
modp.OSSL_PARAM_get_BN satisfies (
  p: Nullable<modp.OSSL_PARAM>,
  val: Nullable<modp.Ref<modp.BIGNUM | null>>,
) => number;
modp.OSSL_PARAM_get_int satisfies (
  p: Nullable<modp.OSSL_PARAM>,
  val: Nullable<modp.Ref<number>>,
) => number;
modp.OSSL_PARAM_locate satisfies (
  p: Nullable<readonly modp.OSSL_PARAM[]>,
  key: Nullable<string>,
) => modp.OSSL_PARAM | null;
modp.OSSL_PARAM_merge satisfies (
  p1: Nullable<readonly modp.OSSL_PARAM[]>,
  p2: Nullable<readonly modp.OSSL_PARAM[]>,
) => modp.OSSL_PARAM[] | null;
modp.OSSL_PARAM_BLD_free satisfies (bld: Nullable<modp.OSSL_PARAM_BLD>) => void;
modp.OSSL_PARAM_BLD_new satisfies () => modp.OSSL_PARAM_BLD;
modp.OSSL_PARAM_BLD_push_BN satisfies (
  bld: modp.OSSL_PARAM_BLD,
  key: string,
  bn: Nullable<modp.BIGNUM>,
) => number;
modp.OSSL_PARAM_BLD_push_int satisfies (
  bld: modp.OSSL_PARAM_BLD,
  key: string,
  num: number,
) => number;
modp.OSSL_PARAM_BLD_push_octet_string satisfies (
  bld: modp.OSSL_PARAM_BLD,
  key: string,
  buf: Nullable<Uint8Array>,
  bsize: number,
) => number;
modp.OSSL_PARAM_BLD_push_size_t satisfies (
  bld: modp.OSSL_PARAM_BLD,
  key: string,
  num: number,
) => number;
modp.OSSL_PARAM_BLD_push_uint satisfies (
  bld: modp.OSSL_PARAM_BLD,
  key: string,
  num: number,
) => number;
modp.OSSL_PARAM_BLD_push_utf8_string satisfies (
  bld: modp.OSSL_PARAM_BLD,
  key: string,
  buf: string,
  bsize?: number,
) => number;
modp.OSSL_PARAM_BLD_to_param satisfies (bld: modp.OSSL_PARAM_BLD) => modp.OSSL_PARAM[];
(it: modp.EVP_PKEY_CTX) => {
  it[Symbol.toStringTag] satisfies 'EVP_PKEY_CTX';
  it[Symbol.dispose] satisfies () => void;
};
(it: modp.OSSL_PARAM_BLD) => {
  it[Symbol.toStringTag] satisfies 'OSSL_PARAM_BLD';
  it[Symbol.dispose] satisfies () => void;
};
interface Old_modp_OSSL_PARAM {
  key: string | null;
  data_type: number;
  data: Uint8Array | modp.Ref<number> | null;
  data_size: number;
}
(old: Old_modp_OSSL_PARAM): modp.OSSL_PARAM => old;
(now: modp.OSSL_PARAM): Old_modp_OSSL_PARAM => now;
modp.EVP_aes_128_cbc satisfies () => modp.EVP_CIPHER;
modp.EVP_aes_256_cbc satisfies () => modp.EVP_CIPHER;
(it: modp.EVP_CIPHER) => {
  it[Symbol.toStringTag] satisfies 'EVP_CIPHER';
  it[Symbol.dispose] satisfies () => void;
};
modp.PEM_write_bio_DSAPrivateKey satisfies <U>(
  bp: modp.BIO,
  x: modp.DSA,
  enc?: Nullable<modp.EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => number;
modp.PEM_write_bio_PrivateKey satisfies <U>(
  bp: modp.BIO,
  x: modp.EVP_PKEY,
  enc?: Nullable<modp.EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => number;
modp.PEM_write_bio_RSAPrivateKey satisfies <U>(
  bp: modp.BIO,
  x: modp.RSA,
  enc?: Nullable<modp.EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => number;
modp.PEM_write_DSAPrivateKey satisfies <U>(
  fp: modp.FILE,
  x: modp.DSA,
  enc?: Nullable<modp.EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => number;
modp.PEM_write_PrivateKey satisfies <U>(
  fp: modp.FILE,
  x: modp.EVP_PKEY,
  enc?: Nullable<modp.EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => number;
modp.PEM_write_RSAPrivateKey satisfies <U>(
  fp: modp.FILE,
  x: modp.RSA,
  enc?: Nullable<modp.EVP_CIPHER>,
  kstr?: Nullable<Uint8Array | string>,
  klen?: number,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => number;
modp.d2i_PUBKEY satisfies (
  a: Target<modp.EVP_PKEY>,
  pp: Cursor,
  length: number,
) => modp.EVP_PKEY | null;
modp.i2d_PUBKEY satisfies (a: Nullable<modp.EVP_PKEY>, pp?: Nullable<Cursor>) => number;
modp.d2i_RSA_PUBKEY satisfies (a: Target<modp.RSA>, pp: Cursor, length: number) => modp.RSA | null;
modp.i2d_RSA_PUBKEY satisfies (a: Nullable<modp.RSA>, pp?: Nullable<Cursor>) => number;
modp.d2i_DSA_PUBKEY satisfies (a: Target<modp.DSA>, pp: Cursor, length: number) => modp.DSA | null;
modp.i2d_DSA_PUBKEY satisfies (a: Nullable<modp.DSA>, pp?: Nullable<Cursor>) => number;
modp.d2i_AutoPrivateKey satisfies (
  a: Target<modp.EVP_PKEY>,
  pp: Cursor,
  length: number,
) => modp.EVP_PKEY | null;
modp.d2i_PrivateKey satisfies (
  type: number,
  a: Target<modp.EVP_PKEY>,
  pp: Cursor,
  length: number,
) => modp.EVP_PKEY | null;
modp.i2d_PrivateKey satisfies (a: modp.EVP_PKEY, pp?: Nullable<Cursor>) => number;
modp.d2i_PublicKey satisfies (
  type: number,
  a: Target<modp.EVP_PKEY>,
  pp: Cursor,
  length: number,
) => modp.EVP_PKEY | null;
modp.i2d_PublicKey satisfies (a: modp.EVP_PKEY, pp?: Nullable<Cursor>) => number;
modp.PEM_read_bio_PUBKEY satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.EVP_PKEY>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.EVP_PKEY | null;
modp.PEM_read_PUBKEY satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.EVP_PKEY>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.EVP_PKEY | null;
modp.PEM_write_bio_PUBKEY satisfies (bp: modp.BIO, x: modp.EVP_PKEY) => number;
modp.PEM_write_PUBKEY satisfies (fp: modp.FILE, x: modp.EVP_PKEY) => number;
modp.PEM_read_bio_RSA_PUBKEY satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.RSA>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.RSA | null;
modp.PEM_read_RSA_PUBKEY satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.RSA>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.RSA | null;
modp.PEM_write_bio_RSA_PUBKEY satisfies (bp: modp.BIO, x: modp.RSA) => number;
modp.PEM_write_RSA_PUBKEY satisfies (fp: modp.FILE, x: modp.RSA) => number;
modp.PEM_read_bio_DSA_PUBKEY satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.DSA>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.DSA | null;
modp.PEM_read_DSA_PUBKEY satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.DSA>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.DSA | null;
modp.PEM_write_bio_DSA_PUBKEY satisfies (bp: modp.BIO, x: modp.DSA) => number;
modp.PEM_write_DSA_PUBKEY satisfies (fp: modp.FILE, x: modp.DSA) => number;
modp.PEM_read_bio_RSAPublicKey satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.RSA>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.RSA | null;
modp.PEM_read_RSAPublicKey satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.RSA>,
  _cb?: Nullable<modp.pem_password_cb<U>>,
  _u?: U,
) => modp.RSA | null;
modp.PEM_write_bio_RSAPublicKey satisfies (bp: modp.BIO, x: modp.RSA) => number;
modp.PEM_write_RSAPublicKey satisfies (fp: modp.FILE, x: modp.RSA) => number;
modp.PEM_read_bio_Parameters satisfies (
  bp: modp.BIO,
  x?: Target<modp.EVP_PKEY>,
) => modp.EVP_PKEY | null;
modp.PEM_write_bio_Parameters satisfies (bp: modp.BIO, x: modp.EVP_PKEY) => number;
modp.PEM_read_bio_PrivateKey satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.EVP_PKEY>,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => modp.EVP_PKEY | null;
modp.PEM_read_PrivateKey satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.EVP_PKEY>,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => modp.EVP_PKEY | null;
modp.PEM_read_bio_RSAPrivateKey satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.RSA>,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => modp.RSA | null;
modp.PEM_read_RSAPrivateKey satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.RSA>,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => modp.RSA | null;
modp.PEM_read_bio_DSAPrivateKey satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.DSA>,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => modp.DSA | null;
modp.PEM_read_DSAPrivateKey satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.DSA>,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => modp.DSA | null;
modp.d2i_PKCS8PrivateKey_bio satisfies <U>(
  bp: modp.BIO,
  x?: Target<modp.EVP_PKEY>,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => modp.EVP_PKEY | null;
modp.d2i_PKCS8PrivateKey_fp satisfies <U>(
  fp: modp.FILE,
  x?: Target<modp.EVP_PKEY>,
  cb?: Nullable<modp.pem_password_cb<U>>,
  u?: U,
) => modp.EVP_PKEY | null;
modp.EVP_PKEY_new satisfies () => modp.EVP_PKEY;
modp.EVP_PKEY_up_ref satisfies (pkey: modp.EVP_PKEY) => number;
modp.EVP_PKEY_free satisfies (pkey: Nullable<modp.EVP_PKEY>) => void;
modp.EVP_PKEY_CTX_set_rsa_keygen_bits satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  bits: number,
) => number;
modp.EVP_PKEY_CTX_set1_rsa_keygen_pubexp satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  pubexp: modp.BIGNUM,
) => number;
modp.EVP_PKEY_CTX_set_rsa_padding satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  pad_mode: number,
) => number;
modp.EVP_PKEY_CTX_get_rsa_padding satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  pad_mode: modp.Ref<number>,
) => number;
modp.EVP_PKEY_CTX_set_rsa_oaep_md satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  md: Nullable<modp.EVP_MD>,
) => number;
modp.EVP_PKEY_CTX_set_rsa_mgf1_md satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  md: Nullable<modp.EVP_MD>,
) => number;
modp.EVP_PKEY_CTX_set0_rsa_oaep_label satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  label: Nullable<Uint8Array>,
  llen: number,
) => number;
modp.EVP_PKEY_CTX_set_rsa_pss_saltlen satisfies (
  ctx: Nullable<modp.EVP_PKEY_CTX>,
  saltlen: number,
) => number;
modp.OSSL_PARAM_INTEGER satisfies number;
modp.OSSL_PARAM_UNSIGNED_INTEGER satisfies number;
modp.OSSL_PARAM_UTF8_STRING satisfies number;
modp.OSSL_PARAM_OCTET_STRING satisfies number;
modp.OSSL_PKEY_PARAM_BITS satisfies string;
modp.OSSL_PKEY_PARAM_SECURITY_BITS satisfies string;
modp.OSSL_PKEY_PARAM_MAX_SIZE satisfies string;
modp.OSSL_PKEY_PARAM_GROUP_NAME satisfies string;
modp.OSSL_PKEY_PARAM_PUB_KEY satisfies string;
modp.OSSL_PKEY_PARAM_PRIV_KEY satisfies string;
modp.OSSL_PKEY_PARAM_ENCODED_PUBLIC_KEY satisfies string;
modp.OSSL_PKEY_PARAM_FFC_P satisfies string;
modp.OSSL_PKEY_PARAM_FFC_Q satisfies string;
modp.OSSL_PKEY_PARAM_FFC_G satisfies string;
modp.OSSL_PKEY_PARAM_FFC_PBITS satisfies string;
modp.OSSL_PKEY_PARAM_FFC_QBITS satisfies string;
modp.OSSL_PKEY_PARAM_FFC_TYPE satisfies string;
modp.OSSL_PKEY_PARAM_FFC_DIGEST satisfies string;
modp.OSSL_PKEY_PARAM_FFC_SEED satisfies string;
modp.OSSL_PKEY_PARAM_FFC_GINDEX satisfies string;
modp.OSSL_PKEY_PARAM_DH_GENERATOR satisfies string;
modp.OSSL_PKEY_PARAM_DH_PRIV_LEN satisfies string;
modp.OSSL_PKEY_PARAM_RSA_BITS satisfies string;
modp.OSSL_PKEY_PARAM_RSA_N satisfies string;
modp.OSSL_PKEY_PARAM_RSA_E satisfies string;
modp.OSSL_PKEY_PARAM_RSA_D satisfies string;
modp.OSSL_PKEY_PARAM_RSA_FACTOR1 satisfies string;
modp.OSSL_PKEY_PARAM_RSA_FACTOR2 satisfies string;
modp.OSSL_PKEY_PARAM_RSA_EXPONENT1 satisfies string;
modp.OSSL_PKEY_PARAM_RSA_EXPONENT2 satisfies string;
modp.OSSL_PKEY_PARAM_RSA_COEFFICIENT1 satisfies string;
modp.OSSL_EXCHANGE_PARAM_PAD satisfies string;
modp.OSSL_SIGNATURE_PARAM_DIGEST satisfies string;
modp.OSSL_SIGNATURE_PARAM_PAD_MODE satisfies string;
modp.OSSL_SIGNATURE_PARAM_MGF1_DIGEST satisfies string;
modp.OSSL_SIGNATURE_PARAM_PSS_SALTLEN satisfies string;
modp.OSSL_ASYM_CIPHER_PARAM_PAD_MODE satisfies string;
modp.OSSL_ASYM_CIPHER_PARAM_OAEP_DIGEST satisfies string;
modp.OSSL_ASYM_CIPHER_PARAM_MGF1_DIGEST satisfies string;
modp.OSSL_ASYM_CIPHER_PARAM_OAEP_LABEL satisfies string;

ssl.SSL_accept satisfies (ssl: ssl.SSL) => Promise<number>;
ssl.SSL_free satisfies (ssl: Nullable<ssl.SSL>) => void;
ssl.SSL_get_stream satisfies (ssl: ssl.SSL) => TLSSocket | null;
ssl.SSL_new satisfies (ctx: Nullable<ssl.SSL_CTX>) => ssl.SSL | null;
ssl.SSL_set_fd satisfies (ssl: ssl.SSL, socket: Socket) => number;
(it: ssl.SSL) => {
  it[Symbol.toStringTag] satisfies 'SSL';
  it[Symbol.dispose] satisfies () => void;
};
ssl.SSL_CTX_free satisfies (ctx: Nullable<ssl.SSL_CTX>) => void;
ssl.SSL_CTX_get_options satisfies (ctx: ssl.SSL_CTX) => number;
ssl.SSL_CTX_new satisfies (method: Nullable<ssl.SSL_METHOD>) => ssl.SSL_CTX | null;
ssl.SSL_CTX_set_cipher_list satisfies (ctx: ssl.SSL_CTX, str: string) => number;
ssl.SSL_CTX_set_max_proto_version satisfies (ctx: ssl.SSL_CTX, version: number) => number;
ssl.SSL_CTX_set_min_proto_version satisfies (ctx: ssl.SSL_CTX, version: number) => number;
ssl.SSL_CTX_set_options satisfies (ctx: ssl.SSL_CTX, op: number) => number;
ssl.SSL_CTX_set_security_level satisfies (ctx: ssl.SSL_CTX, level: number) => void;
ssl.SSL_OP_SINGLE_DH_USE satisfies number;
ssl.TLS1_2_VERSION satisfies number;
ssl.TLS1_3_VERSION satisfies number;
ssl.TLS_method satisfies () => ssl.SSL_METHOD;
ssl.TLS_server_method satisfies () => ssl.SSL_METHOD;
(it: ssl.SSL_CTX) => {
  it[Symbol.toStringTag] satisfies 'SSL_CTX';
  it[Symbol.dispose] satisfies () => void;
};
interface Old_ssl_SSL_METHOD {
  readonly name: 'TLS';
}
(old: Old_ssl_SSL_METHOD): ssl.SSL_METHOD => old;
(now: ssl.SSL_METHOD): Old_ssl_SSL_METHOD => now;
ssl.SSL_CTX_get_node_options satisfies (ctx: ssl.SSL_CTX) => TlsOptions | null;
ssl.SSL_CTX_use_certificate_chain_file satisfies (ctx: ssl.SSL_CTX, file: string) => number;
ssl.SSL_CTX_use_PrivateKey_file satisfies (ctx: ssl.SSL_CTX, file: string, type: number) => number;
ssl.SSL_FILETYPE_PEM satisfies number;
ssl.SSL_CTX_set_tmp_dh satisfies (ctx: ssl.SSL_CTX, dh: Nullable<modp.DH>) => number;
ssl.SSL_set_tmp_dh satisfies (ssl: ssl.SSL, dh: Nullable<modp.DH>) => number;
ssl.SSL_CTX_set0_tmp_dh_pkey satisfies (
  ctx: ssl.SSL_CTX,
  dhpkey: Nullable<modp.EVP_PKEY>,
) => number;
ssl.SSL_set0_tmp_dh_pkey satisfies (ssl: ssl.SSL, dhpkey: Nullable<modp.EVP_PKEY>) => number;
ssl.SSL_CTX_set_tmp_dh_callback satisfies (ctx: ssl.SSL_CTX, dh: Nullable<TmpDhCallback>) => void;
ssl.SSL_set_tmp_dh_callback satisfies (ssl: ssl.SSL, dh: Nullable<TmpDhCallback>) => void;
ssl.SSL_CTX_set_dh_auto satisfies (ctx: ssl.SSL_CTX, onoff: Flag) => number;
ssl.SSL_set_dh_auto satisfies (ssl: ssl.SSL, onoff: Flag) => number;

heimdal.DH_CHECK_PUBKEY_TOO_LARGE satisfies typeof modp.DH_CHECK_PUBKEY_TOO_LARGE;
heimdal.DH_CHECK_PUBKEY_TOO_SMALL satisfies typeof modp.DH_CHECK_PUBKEY_TOO_SMALL;
some<heimdal.DH>();
some<heimdal.DH_METHOD>();
heimdal.i2d_DHparams satisfies typeof modp.i2d_DHparams;
heimdal.DH_free satisfies typeof modp.DH_free;
heimdal.DH_set_method satisfies typeof modp.DH_set_method;
some<heimdal.ENGINE>();
heimdal.ref satisfies typeof modp.ref;
some<heimdal.Ref<1>>();
heimdal.DH_check_pubkey satisfies (
  dh: modp.DH,
  pub_key: modp.BIGNUM,
  codes: modp.Ref<number>,
) => number;
heimdal.DH_ltm_method satisfies () => Readonly<modp.DH_METHOD>;
heimdal.DH_null_method satisfies () => Readonly<modp.DH_METHOD>;
heimdal.BN_FLG_CONSTTIME satisfies typeof modp.BN_FLG_CONSTTIME;
heimdal.BN_FLG_SECURE satisfies typeof modp.BN_FLG_SECURE;
some<heimdal.BIGNUM>();
heimdal.BN_CTX_end satisfies typeof modp.BN_CTX_end;
heimdal.BN_CTX_free satisfies typeof modp.BN_CTX_free;
heimdal.BN_CTX_get satisfies typeof modp.BN_CTX_get;
heimdal.BN_CTX_new satisfies typeof modp.BN_CTX_new;
heimdal.BN_CTX_secure_new satisfies typeof modp.BN_CTX_secure_new;
heimdal.BN_CTX_start satisfies typeof modp.BN_CTX_start;
some<heimdal.BN_CTX>();
heimdal.BN_GENCB_call satisfies typeof modp.BN_GENCB_call;
heimdal.BN_GENCB_free satisfies typeof modp.BN_GENCB_free;
heimdal.BN_GENCB_get_arg satisfies typeof modp.BN_GENCB_get_arg;
heimdal.BN_GENCB_new satisfies typeof modp.BN_GENCB_new;
heimdal.BN_GENCB_set satisfies typeof modp.BN_GENCB_set;
heimdal.BN_GENCB_set_old satisfies typeof modp.BN_GENCB_set_old;
some<heimdal.BN_GENCB>();
some<heimdal.BN_MONT_CTX>();
heimdal.BN_get_rfc2409_prime_768 satisfies typeof modp.BN_get_rfc2409_prime_768;
heimdal.get_rfc2409_prime_768 satisfies typeof modp.get_rfc2409_prime_768;
heimdal.BN_get_rfc2409_prime_1024 satisfies typeof modp.BN_get_rfc2409_prime_1024;
heimdal.get_rfc2409_prime_1024 satisfies typeof modp.get_rfc2409_prime_1024;
heimdal.BN_get_rfc3526_prime_1536 satisfies typeof modp.BN_get_rfc3526_prime_1536;
heimdal.get_rfc3526_prime_1536 satisfies typeof modp.get_rfc3526_prime_1536;
heimdal.BN_get_rfc3526_prime_2048 satisfies typeof modp.BN_get_rfc3526_prime_2048;
heimdal.get_rfc3526_prime_2048 satisfies typeof modp.get_rfc3526_prime_2048;
heimdal.BN_get_rfc3526_prime_3072 satisfies typeof modp.BN_get_rfc3526_prime_3072;
heimdal.get_rfc3526_prime_3072 satisfies typeof modp.get_rfc3526_prime_3072;
heimdal.BN_get_rfc3526_prime_4096 satisfies typeof modp.BN_get_rfc3526_prime_4096;
heimdal.get_rfc3526_prime_4096 satisfies typeof modp.get_rfc3526_prime_4096;
heimdal.BN_get_rfc3526_prime_6144 satisfies typeof modp.BN_get_rfc3526_prime_6144;
heimdal.get_rfc3526_prime_6144 satisfies typeof modp.get_rfc3526_prime_6144;
heimdal.BN_get_rfc3526_prime_8192 satisfies typeof modp.BN_get_rfc3526_prime_8192;
heimdal.get_rfc3526_prime_8192 satisfies typeof modp.get_rfc3526_prime_8192;
some<heimdal.AsyncOptions>();
some<heimdal.BN_ULONG>();
heimdal.BN_abs_is_word satisfies typeof modp.BN_abs_is_word;
heimdal.BN_cmp satisfies typeof modp.BN_cmp;
heimdal.BN_is_negative satisfies typeof modp.BN_is_negative;
heimdal.BN_is_odd satisfies typeof modp.BN_is_odd;
heimdal.BN_is_one satisfies typeof modp.BN_is_one;
heimdal.BN_is_word satisfies typeof modp.BN_is_word;
heimdal.BN_is_zero satisfies typeof modp.BN_is_zero;
heimdal.BN_set_negative satisfies typeof modp.BN_set_negative;
heimdal.BN_ucmp satisfies typeof modp.BN_ucmp;
heimdal.BN_clear_bit satisfies typeof modp.BN_clear_bit;
heimdal.BN_is_bit_set satisfies typeof modp.BN_is_bit_set;
heimdal.BN_lshift satisfies typeof modp.BN_lshift;
heimdal.BN_lshift1 satisfies typeof modp.BN_lshift1;
heimdal.BN_mask_bits satisfies typeof modp.BN_mask_bits;
heimdal.BN_num_bits satisfies typeof modp.BN_num_bits;
heimdal.BN_num_bytes satisfies typeof modp.BN_num_bytes;
heimdal.BN_rshift satisfies typeof modp.BN_rshift;
heimdal.BN_rshift1 satisfies typeof modp.BN_rshift1;
heimdal.BN_security_bits satisfies typeof modp.BN_security_bits;
heimdal.BN_set_bit satisfies typeof modp.BN_set_bit;
heimdal.BN_RAND_BOTTOM_ANY satisfies typeof modp.BN_RAND_BOTTOM_ANY;
heimdal.BN_RAND_BOTTOM_ODD satisfies typeof modp.BN_RAND_BOTTOM_ODD;
heimdal.BN_RAND_TOP_ANY satisfies typeof modp.BN_RAND_TOP_ANY;
heimdal.BN_RAND_TOP_ONE satisfies typeof modp.BN_RAND_TOP_ONE;
heimdal.BN_RAND_TOP_TWO satisfies typeof modp.BN_RAND_TOP_TWO;
heimdal.BN_priv_rand satisfies typeof modp.BN_priv_rand;
heimdal.BN_priv_rand_range satisfies typeof modp.BN_priv_rand_range;
heimdal.BN_pseudo_rand satisfies typeof modp.BN_pseudo_rand;
heimdal.BN_pseudo_rand_range satisfies typeof modp.BN_pseudo_rand_range;
heimdal.BN_rand satisfies typeof modp.BN_rand;
heimdal.BN_rand_range satisfies typeof modp.BN_rand_range;
heimdal.BN_add satisfies typeof modp.BN_add;
heimdal.BN_div satisfies typeof modp.BN_div;
heimdal.BN_exp satisfies typeof modp.BN_exp;
heimdal.BN_mul satisfies typeof modp.BN_mul;
heimdal.BN_sqr satisfies typeof modp.BN_sqr;
heimdal.BN_sub satisfies typeof modp.BN_sub;
heimdal.BN_uadd satisfies typeof modp.BN_uadd;
heimdal.BN_usub satisfies typeof modp.BN_usub;
heimdal.BN_mod satisfies typeof modp.BN_mod;
heimdal.BN_mod_add satisfies typeof modp.BN_mod_add;
heimdal.BN_mod_add_quick satisfies typeof modp.BN_mod_add_quick;
heimdal.BN_mod_lshift satisfies typeof modp.BN_mod_lshift;
heimdal.BN_mod_lshift1 satisfies typeof modp.BN_mod_lshift1;
heimdal.BN_mod_lshift1_quick satisfies typeof modp.BN_mod_lshift1_quick;
heimdal.BN_mod_lshift_quick satisfies typeof modp.BN_mod_lshift_quick;
heimdal.BN_mod_mul satisfies typeof modp.BN_mod_mul;
heimdal.BN_mod_sqr satisfies typeof modp.BN_mod_sqr;
heimdal.BN_mod_sub satisfies typeof modp.BN_mod_sub;
heimdal.BN_mod_sub_quick satisfies typeof modp.BN_mod_sub_quick;
heimdal.BN_nnmod satisfies typeof modp.BN_nnmod;
heimdal.BN_mod_exp satisfies typeof modp.BN_mod_exp;
heimdal.BN_mod_exp2_mont satisfies typeof modp.BN_mod_exp2_mont;
heimdal.BN_mod_exp_mont satisfies typeof modp.BN_mod_exp_mont;
heimdal.BN_mod_exp_mont_consttime satisfies typeof modp.BN_mod_exp_mont_consttime;
heimdal.BN_mod_exp_mont_word satisfies typeof modp.BN_mod_exp_mont_word;
heimdal.BN_mod_exp_simple satisfies typeof modp.BN_mod_exp_simple;
heimdal.BN_are_coprime satisfies typeof modp.BN_are_coprime;
heimdal.BN_gcd satisfies typeof modp.BN_gcd;
heimdal.BN_mod_inverse satisfies typeof modp.BN_mod_inverse;
heimdal.BN_check_prime satisfies typeof modp.BN_check_prime;
heimdal.BN_is_prime_ex satisfies typeof modp.BN_is_prime_ex;
heimdal.BN_is_prime_fasttest_ex satisfies typeof modp.BN_is_prime_fasttest_ex;
heimdal.BN_is_prime satisfies typeof modp.BN_is_prime;
heimdal.BN_is_prime_fasttest satisfies typeof modp.BN_is_prime_fasttest;
heimdal.BN_prime_checks satisfies typeof modp.BN_prime_checks;
heimdal.BN_generate_prime_ex satisfies typeof modp.BN_generate_prime_ex;
heimdal.BN_generate_prime satisfies typeof modp.BN_generate_prime;
heimdal.BN_generate_prime_async satisfies typeof modp.BN_generate_prime_async;
heimdal.BN_new satisfies typeof modp.BN_new;
heimdal.BN_secure_new satisfies typeof modp.BN_secure_new;
heimdal.BN_free satisfies typeof modp.BN_free;
heimdal.BN_clear_free satisfies typeof modp.BN_clear_free;
heimdal.BN_clear satisfies typeof modp.BN_clear;
heimdal.BN_zero satisfies typeof modp.BN_zero;
heimdal.BN_one satisfies typeof modp.BN_one;
heimdal.BN_value_one satisfies typeof modp.BN_value_one;
heimdal.BN_copy satisfies typeof modp.BN_copy;
heimdal.BN_dup satisfies typeof modp.BN_dup;
heimdal.BN_swap satisfies typeof modp.BN_swap;
heimdal.BN_set_flags satisfies typeof modp.BN_set_flags;
heimdal.BN_get_flags satisfies typeof modp.BN_get_flags;
heimdal.BN_with_flags satisfies typeof modp.BN_with_flags;
heimdal.BN_bin2bn satisfies typeof modp.BN_bin2bn;
heimdal.BN_lebin2bn satisfies typeof modp.BN_lebin2bn;
heimdal.BN_bn2bin satisfies typeof modp.BN_bn2bin;
heimdal.BN_bn2binpad satisfies typeof modp.BN_bn2binpad;
heimdal.BN_bn2lebinpad satisfies typeof modp.BN_bn2lebinpad;
heimdal.BN_mpi2bn satisfies typeof modp.BN_mpi2bn;
heimdal.BN_bn2mpi satisfies typeof modp.BN_bn2mpi;
heimdal.BN_hex2bn satisfies typeof modp.BN_hex2bn;
heimdal.BN_dec2bn satisfies typeof modp.BN_dec2bn;
heimdal.BN_asc2bn satisfies typeof modp.BN_asc2bn;
heimdal.BN_bn2hex satisfies typeof modp.BN_bn2hex;
heimdal.BN_bn2dec satisfies typeof modp.BN_bn2dec;
heimdal.BN_to_bigint satisfies typeof modp.BN_to_bigint;
heimdal.BN_from_bigint satisfies typeof modp.BN_from_bigint;
heimdal.BN_num_bits_word satisfies typeof modp.BN_num_bits_word;
heimdal.BN_set_word satisfies typeof modp.BN_set_word;
heimdal.BN_get_word satisfies typeof modp.BN_get_word;
heimdal.BN_add_word satisfies typeof modp.BN_add_word;
heimdal.BN_sub_word satisfies typeof modp.BN_sub_word;
heimdal.BN_mul_word satisfies typeof modp.BN_mul_word;
heimdal.BN_mod_word satisfies typeof modp.BN_mod_word;
heimdal.BN_div_word satisfies typeof modp.BN_div_word;
heimdal.BN_print satisfies typeof modp.BN_print;
heimdal.BN_print_fp satisfies typeof modp.BN_print_fp;
heimdal.BN_MONT_CTX_new satisfies typeof modp.BN_MONT_CTX_new;
heimdal.BN_MONT_CTX_free satisfies typeof modp.BN_MONT_CTX_free;
heimdal.BN_MONT_CTX_set satisfies typeof modp.BN_MONT_CTX_set;
heimdal.BN_MONT_CTX_copy satisfies typeof modp.BN_MONT_CTX_copy;
heimdal.BN_mod_mul_montgomery satisfies typeof modp.BN_mod_mul_montgomery;
heimdal.BN_to_montgomery satisfies typeof modp.BN_to_montgomery;
heimdal.BN_from_montgomery satisfies typeof modp.BN_from_montgomery;
heimdal.BN_kronecker satisfies typeof modp.BN_kronecker;
heimdal.BN_mod_sqrt satisfies typeof modp.BN_mod_sqrt;
heimdal.DH_new satisfies () => modp.DH;
heimdal.DH_new_method satisfies (engine?: Nullable<modp.ENGINE>) => modp.DH | null;
heimdal.DH_up_ref satisfies (dh: modp.DH) => number;
heimdal.DH_size satisfies (dh: modp.DH) => number;
heimdal.DH_set_ex_data satisfies (dh: modp.DH, idx: number, data: unknown) => number;
heimdal.DH_get_ex_data satisfies (dh: modp.DH, idx: number) => unknown;
heimdal.DH_get_default_method satisfies () => Readonly<modp.DH_METHOD>;
heimdal.DH_set_default_method satisfies (meth: Nullable<modp.DH_METHOD>) => void;
heimdal.DH_generate_parameters_ex satisfies (
  dh: modp.DH,
  prime_len: number,
  generator: number,
  cb?: Nullable<modp.BN_GENCB>,
) => number;
heimdal.DH_generate_key satisfies (dh: modp.DH) => number;
heimdal.DH_compute_key satisfies (
  shared_key: Uint8Array,
  peer_pub_key: modp.BIGNUM,
  dh: modp.DH,
) => number;

dhkx.CreateGroup satisfies (prime: Nullable<bigint>, generator: Nullable<bigint>) => dhkx.DHGroup;
(it: dhkx.DHGroup) => {
  it.P satisfies () => bigint | null;
  it.G satisfies () => bigint | null;
  it.GeneratePrivateKey satisfies (randReader?: Nullable<dhkx.Reader>) => dhkx.Result<dhkx.DHKey>;
  it.ComputeKey satisfies (
    pubkey: Nullable<dhkx.DHKey>,
    privkey: Nullable<dhkx.DHKey>,
  ) => dhkx.Result<dhkx.DHKey>;
};
dhkx.DHGroup satisfies new () => dhkx.DHGroup;
dhkx.GetGroup satisfies (groupID: number) => dhkx.Result<dhkx.DHGroup>;
(it: dhkx.DHKey) => {
  it.Bytes satisfies () => Uint8Array;
  it.String satisfies () => string;
  it.IsPrivateKey satisfies () => boolean;
};
dhkx.DHKey satisfies new () => dhkx.DHKey;
dhkx.NewPublicKey satisfies (s: Uint8Array) => dhkx.DHKey;
interface Old_dhkx_Reader {
  Read(buffer: Uint8Array): readonly [n: number, err: Error | null];
}
(old: Old_dhkx_Reader): dhkx.Reader => old;
(now: dhkx.Reader): Old_dhkx_Reader => now;
type Old_dhkx_Result<T> = [value: T, err: null] | [value: null, err: Error];
(old: Old_dhkx_Result<[1]>): dhkx.Result<[1]> => old;
(now: dhkx.Result<[1]>): Old_dhkx_Result<[1]> => now;

(it: chilkat.CkDh) => {
  it.G satisfies number;
  it.get_G satisfies () => number;
  it.P satisfies string;
  it.get_P satisfies (outStr: chilkat.CkString) => void;
  it.p satisfies () => string;
  it.UseKnownPrime satisfies (index: number) => void;
  it.GenPG satisfies (numBits: number, G: number) => boolean;
  it.SetPG satisfies (p: Nullable<string>, g: number) => boolean;
  it.createE satisfies (numBits: number) => string | null;
  it.CreateE satisfies (numBits: number, outStr: chilkat.CkString) => boolean;
  it.findK satisfies (E: Nullable<string>) => string | null;
  it.FindK satisfies (E: Nullable<string>, outStr: chilkat.CkString) => boolean;
  it.dispose satisfies () => void;
  it.DebugLogFilePath satisfies string;
  it.DebugLogFilePath = some<string>();
  it.LastMethodSuccess satisfies boolean;
  it.LastMethodSuccess = some<boolean>();
  it.Utf8 satisfies boolean;
  it.Utf8 = some<boolean>();
  it.VerboseLogging satisfies boolean;
  it.VerboseLogging = some<boolean>();
  it.SaveLastError satisfies (path: string) => boolean;
  it.UnlockComponent satisfies (_unlockCode?: Nullable<string>) => boolean;
  it.LastErrorText satisfies string;
  it.LastErrorHtml satisfies string;
  it.LastErrorXml satisfies string;
  it.Version satisfies string;
  it.get_LastErrorText satisfies (outStr: chilkat.CkString) => void;
  it.lastErrorText satisfies () => string;
  it.get_LastErrorHtml satisfies (outStr: chilkat.CkString) => void;
  it.lastErrorHtml satisfies () => string;
  it.get_LastErrorXml satisfies (outStr: chilkat.CkString) => void;
  it.lastErrorXml satisfies () => string;
  it.get_Version satisfies (outStr: chilkat.CkString) => void;
  it.version satisfies () => string;
  it.get_DebugLogFilePath satisfies (outStr: chilkat.CkString) => void;
  it.debugLogFilePath satisfies () => string;
  it.put_DebugLogFilePath satisfies (newVal: Nullable<string>) => void;
  it.get_LastMethodSuccess satisfies () => boolean;
  it.put_LastMethodSuccess satisfies (newVal: Flag) => void;
  it.get_Utf8 satisfies () => boolean;
  it.put_Utf8 satisfies (newVal: Flag) => void;
  it.get_VerboseLogging satisfies () => boolean;
  it.put_VerboseLogging satisfies (newVal: Flag) => void;
};
chilkat.CkDh satisfies new () => chilkat.CkDh;
(it: chilkat.CkString) => {
  it.getString satisfies () => string;
  it.getStringUtf8 satisfies () => string;
  it.getUtf8 satisfies () => string;
  it.toString satisfies () => string;
  it.setString satisfies (s: string) => void;
  it.setStringUtf8 satisfies (s: string) => void;
  it.append satisfies (s: string) => void;
  it.appendUtf8 satisfies (s: string) => void;
  it.clear satisfies () => void;
  it.isEmpty satisfies () => boolean;
  it.getNumChars satisfies () => number;
  it.equals satisfies (s: string) => boolean;
};
chilkat.CkString satisfies new () => chilkat.CkString;

diffieHellman.default satisfies {
  createDiffieHellman: typeof diffieHellman.createDiffieHellman;
  createDiffieHellmanGroup: typeof diffieHellman.getDiffieHellman;
  getDiffieHellman: typeof diffieHellman.getDiffieHellman;
  DiffieHellman: diffieHellman.Constructor<
    diffieHellman.GroupArguments,
    diffieHellman.DiffieHellman
  >;
  DiffieHellmanGroup: diffieHellman.Constructor<[name: string], diffieHellman.DiffieHellmanGroup>;
};
diffieHellman.createDiffieHellman satisfies (
  ...args: diffieHellman.GroupArguments
) => diffieHellman.DiffieHellman;
diffieHellman.getDiffieHellman satisfies (name: string) => diffieHellman.DiffieHellmanGroup;
type Old_diffieHellman_GroupArguments =
  | [primeLength: number, generator?: number]
  | [
      prime: diffieHellman.Input,
      generator?: number | diffieHellman.Input,
      generatorEncoding?: diffieHellman.Encoding,
    ]
  | [
      prime: diffieHellman.Input,
      primeEncoding: diffieHellman.Encoding | diffieHellman.NoEncoding | undefined,
      generator?: number | diffieHellman.Input,
      generatorEncoding?: diffieHellman.Encoding,
    ];
(old: Old_diffieHellman_GroupArguments): diffieHellman.GroupArguments => old;
type Old_diffieHellman_Encoding =
  | 'hex'
  | 'base64'
  | 'base64url'
  | 'latin1'
  | 'binary'
  | 'ascii'
  | 'utf8'
  | 'utf-8'
  | 'utf16le'
  | 'utf-16le'
  | 'ucs2'
  | 'ucs-2';
(old: Old_diffieHellman_Encoding): diffieHellman.Encoding => old;
(now: diffieHellman.Encoding): Old_diffieHellman_Encoding => now;
type Old_diffieHellman_Bytes = typeof globalThis extends {
  Buffer: { alloc(size: number): infer B };
}
  ? B
  : Uint8Array;
(old: Old_diffieHellman_Bytes): diffieHellman.Bytes => old;
(now: diffieHellman.Bytes): Old_diffieHellman_Bytes => now;
type Old_diffieHellman_Input = string | ArrayBufferView | ArrayBufferLike;
(old: Old_diffieHellman_Input): diffieHellman.Input => old;
(now: diffieHellman.Input): Old_diffieHellman_Input => now;
type Old_diffieHellman_NoEncoding = 'buffer' | null;
(old: Old_diffieHellman_NoEncoding): diffieHellman.NoEncoding => old;
(now: diffieHellman.NoEncoding): Old_diffieHellman_NoEncoding => now;
interface Old_diffieHellman_Constructor<Args extends unknown[], Instance> {
  new (...args: Args): Instance;
  (...args: Args): Instance;
  readonly prototype: Instance;
}
(old: Old_diffieHellman_Constructor<[1], [1]>): diffieHellman.Constructor<[1], [1]> => old;
(now: diffieHellman.Constructor<[1], [1]>): Old_diffieHellman_Constructor<[1], [1]> => now;
diffieHellman.DiffieHellman satisfies diffieHellman.Constructor<
  diffieHellman.GroupArguments,
  diffieHellman.DiffieHellman
>;
(it: diffieHellman.DiffieHellman) => {
  it.setPublicKey satisfies (
    key: diffieHellman.Input,
    encoding?: diffieHellman.Encoding | diffieHellman.NoEncoding,
  ) => diffieHellman.DiffieHellman;
  it.setPrivateKey satisfies (
    key: diffieHellman.Input,
    encoding?: diffieHellman.Encoding | diffieHellman.NoEncoding,
  ) => diffieHellman.DiffieHellman;
  it.verifyError satisfies number;
  it.generateKeys satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.generateKeys satisfies (encoding: diffieHellman.Encoding) => string;
  it.computeSecret satisfies (
    key: diffieHellman.Input,
    inputEncoding?: diffieHellman.Encoding | diffieHellman.NoEncoding,
    outputEncoding?: diffieHellman.NoEncoding,
  ) => diffieHellman.Bytes;
  it.computeSecret satisfies (
    key: diffieHellman.Input,
    inputEncoding: diffieHellman.Encoding | diffieHellman.NoEncoding | undefined,
    outputEncoding: diffieHellman.Encoding,
  ) => string;
  it.getPrime satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.getPrime satisfies (encoding: diffieHellman.Encoding) => string;
  it.getGenerator satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.getGenerator satisfies (encoding: diffieHellman.Encoding) => string;
  it.getPublicKey satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.getPublicKey satisfies (encoding: diffieHellman.Encoding) => string;
  it.getPrivateKey satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.getPrivateKey satisfies (encoding: diffieHellman.Encoding) => string;
};
diffieHellman.DiffieHellmanGroup satisfies diffieHellman.Constructor<
  [name: string],
  diffieHellman.DiffieHellmanGroup
>;
(it: diffieHellman.DiffieHellmanGroup) => {
  it.verifyError satisfies number;
  it.generateKeys satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.generateKeys satisfies (encoding: diffieHellman.Encoding) => string;
  it.computeSecret satisfies (
    key: diffieHellman.Input,
    inputEncoding?: diffieHellman.Encoding | diffieHellman.NoEncoding,
    outputEncoding?: diffieHellman.NoEncoding,
  ) => diffieHellman.Bytes;
  it.computeSecret satisfies (
    key: diffieHellman.Input,
    inputEncoding: diffieHellman.Encoding | diffieHellman.NoEncoding | undefined,
    outputEncoding: diffieHellman.Encoding,
  ) => string;
  it.getPrime satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.getPrime satisfies (encoding: diffieHellman.Encoding) => string;
  it.getGenerator satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.getGenerator satisfies (encoding: diffieHellman.Encoding) => string;
  it.getPublicKey satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.getPublicKey satisfies (encoding: diffieHellman.Encoding) => string;
  it.getPrivateKey satisfies (encoding?: diffieHellman.NoEncoding) => diffieHellman.Bytes;
  it.getPrivateKey satisfies (encoding: diffieHellman.Encoding) => string;
};
diffieHellman.createDiffieHellmanGroup satisfies typeof diffieHellman.getDiffieHellman;
