#include <openssl/crypto.h>

typedef struct { size_t length; char data[length]; size_t max; } BUF_MEM;
