#include <openssl/evp.h>

CONSTANTS(HMAC_*);

HMAC_CTX *HMAC_CTX_new(void);
int HMAC_CTX_reset(HMAC_CTX *ctx);
void HMAC_CTX_free(HMAC_CTX *ctx);
size_t HMAC_size(const HMAC_CTX *ctx);
int HMAC_Init_ex(HMAC_CTX *ctx, const void key[len], int len, const EVP_MD *md, ENGINE *impl);
int HMAC_Update(HMAC_CTX *ctx, const unsigned char data[len], size_t len);
int HMAC_Final(HMAC_CTX *ctx, unsigned char md[EVP_MAX_MD_SIZE], unsigned int *len);
unsigned char *HMAC(const EVP_MD *evp_md, const void key[key_len], int key_len,
    const unsigned char data[data_len], size_t data_len, unsigned char md[EVP_MAX_MD_SIZE],
    unsigned int *md_len);
