// The reason codes of ERR_LIB_SSL that this library raises.

export const SSL_R_BAD_DH_VALUE = 102;
export const SSL_R_BAD_SSL_FILETYPE = 124;
export const SSL_R_CA_KEY_TOO_SMALL = 397;
export const SSL_R_CA_MD_TOO_WEAK = 398;
export const SSL_R_DH_KEY_TOO_SMALL = 394;
export const SSL_R_EE_KEY_TOO_SMALL = 399;
export const SSL_R_HTTP_REQUEST = 156;
export const SSL_R_MISSING_TMP_DH_KEY = 171;
export const SSL_R_NO_CIPHER_MATCH = 185;
export const SSL_R_NO_PROTOCOLS_AVAILABLE = 191;
export const SSL_R_NO_SHARED_CIPHER = 193;
export const SSL_R_NULL_SSL_CTX = 195;
export const SSL_R_NULL_SSL_METHOD_PASSED = 196;
export const SSL_R_PRIVATE_KEY_MISMATCH = 288;
export const SSL_R_READ_BIO_NOT_SET = 211;
export const SSL_R_SSL_HANDSHAKE_FAILURE = 229;
export const SSL_R_UNEXPECTED_EOF_WHILE_READING = 294;
export const SSL_R_UNSUPPORTED_PROTOCOL = 258;
export const SSL_R_WRONG_VERSION_NUMBER = 267;
