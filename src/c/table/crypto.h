#include <openssl/core.h>
#include <openssl/opensslv.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

CONSTANTS(CRYPTO_*, OPENSSL_*);

typedef void CRYPTO_EX_new(OBJECT void *parent, void *ptr, CRYPTO_EX_DATA *ad, int idx, long argl,
    void *argp);
typedef void CRYPTO_EX_free(OBJECT void *parent, void *ptr, CRYPTO_EX_DATA *ad, int idx, long argl,
    void *argp);
typedef int CRYPTO_EX_dup(CRYPTO_EX_DATA *to, const CRYPTO_EX_DATA *from, void **from_d, int idx,
    long argl, void *argp);

void OPENSSL_cleanse(void ptr[len], size_t len);
int CRYPTO_memcmp(const void a[len], const void b[len], size_t len);
int OPENSSL_init_crypto(uint64_t opts, const OPENSSL_INIT_SETTINGS *settings);

// Macros in OpenSSL.
IN_C void *OPENSSL_malloc(size_t num);
IN_C void *OPENSSL_zalloc(size_t num);
IN_C void OPENSSL_free(void *addr);
IN_C void OPENSSL_clear_free(void *addr, size_t num);
IN_C NEW char *OPENSSL_strdup(const char *str);

int CRYPTO_get_ex_new_index(int class_index, long argl, void *argp, CRYPTO_EX_new *new_func,
    CRYPTO_EX_dup *dup_func, CRYPTO_EX_free *free_func);
int CRYPTO_free_ex_index(int class_index, int idx);
