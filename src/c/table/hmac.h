#include <openssl/evp.h>

CONSTANTS(HMAC_*);
