#include <openssl/crypto.h>

typedef struct buf_mem_st { size_t length; char data[length]; size_t max; } BUF_MEM;
