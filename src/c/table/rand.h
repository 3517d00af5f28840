#include <openssl/evp.h>

CONSTANTS(RAND_*);

int RAND_bytes(unsigned char buf[num], int num);
int RAND_priv_bytes(unsigned char buf[num], int num);
void RAND_seed(const void buf[num], int num);
void RAND_add(const void buf[num], int num, double randomness);
OPENS int RAND_load_file(const char *file, long max_bytes);
int RAND_status(void);
int RAND_poll(void);
int RAND_bytes_ex(OSSL_LIB_CTX *ctx, unsigned char buf[num], size_t num, unsigned int strength);
int RAND_priv_bytes_ex(OSSL_LIB_CTX *ctx, unsigned char buf[num], size_t num, unsigned int strength);
