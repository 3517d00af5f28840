// The reason codes of ERR_LIB_BIO that this library raises.

export const BIO_R_INVALID_ARGUMENT = 125;
export const BIO_R_LENGTH_TOO_LONG = 102;
export const BIO_R_NO_SUCH_FILE = 128;
export const BIO_R_UNINITIALIZED = 120;
export const BIO_R_WRITE_TO_READ_ONLY_BIO = 126;
export const BIO_R_BAD_FOPEN_MODE = 101;
