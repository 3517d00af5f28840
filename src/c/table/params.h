#include <openssl/bn.h>
#include <openssl/core.h>

CONSTANTS(OSSL_PARAM_UNMODIFIED);

OSSL_PARAM *OSSL_PARAM_locate(OSSL_PARAM p[], const char *key);
IN_C OSSL_PARAM OSSL_PARAM_construct_int(KEPT const char *key, KEPT int *buf);
IN_C OSSL_PARAM OSSL_PARAM_construct_uint(KEPT const char *key, KEPT unsigned int *buf);
IN_C OSSL_PARAM OSSL_PARAM_construct_size_t(KEPT const char *key, KEPT size_t *buf);
IN_C OSSL_PARAM OSSL_PARAM_construct_BN(KEPT const char *key, KEPT unsigned char buf[bsize],
    size_t bsize);
IN_C OSSL_PARAM OSSL_PARAM_construct_utf8_string(KEPT const char *key, KEPT char buf[bsize],
    size_t bsize);
IN_C OSSL_PARAM OSSL_PARAM_construct_octet_string(KEPT const char *key, KEPT void buf[bsize],
    size_t bsize);
IN_C OSSL_PARAM OSSL_PARAM_construct_end(void);
int OSSL_PARAM_get_int(const OSSL_PARAM *p, int *val);
int OSSL_PARAM_get_BN(const OSSL_PARAM *p, BIGNUM **val);
NEW OSSL_PARAM *OSSL_PARAM_merge(const OSSL_PARAM p1[], const OSSL_PARAM p2[]);
void OSSL_PARAM_free(TAKEN OSSL_PARAM params[]);
