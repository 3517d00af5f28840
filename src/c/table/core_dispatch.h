#include <openssl/core.h>

CONSTANTS(OSSL_KEYMGMT_*);
