#include <openssl/bn.h>
#include <openssl/core.h>
#include <openssl/err.h>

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
IN_C OSSL_PARAM OSSL_PARAM_construct_int32(KEPT const char *key, KEPT int32_t *buf);
IN_C OSSL_PARAM OSSL_PARAM_construct_uint32(KEPT const char *key, KEPT uint32_t *buf);
IN_C OSSL_PARAM OSSL_PARAM_construct_int64(KEPT const char *key, KEPT int64_t *buf);
IN_C OSSL_PARAM OSSL_PARAM_construct_uint64(KEPT const char *key, KEPT uint64_t *buf);
IN_C OSSL_PARAM OSSL_PARAM_construct_long(KEPT const char *key, KEPT long *buf);
IN_C OSSL_PARAM OSSL_PARAM_construct_ulong(KEPT const char *key, KEPT unsigned long *buf);
const OSSL_PARAM *OSSL_PARAM_locate_const(const OSSL_PARAM p[], const char *key);
NEW OSSL_PARAM *OSSL_PARAM_dup(const OSSL_PARAM src[]);
int OSSL_PARAM_modified(const OSSL_PARAM *p);
int OSSL_PARAM_get_uint(const OSSL_PARAM *p, unsigned int *val);
int OSSL_PARAM_get_size_t(const OSSL_PARAM *p, size_t *val);
int OSSL_PARAM_get_octet_string(const OSSL_PARAM *p, NEW void **val[max_len], size_t max_len,
    size_t *used_len);
int OSSL_PARAM_get_utf8_string(const OSSL_PARAM *p, NEW char **val[max_len], size_t max_len);
int OSSL_PARAM_set_int(OSSL_PARAM *p, int val);
int OSSL_PARAM_set_BN(OSSL_PARAM *p, const BIGNUM *val);
int OSSL_PARAM_set_utf8_string(OSSL_PARAM *p, const char *val);
int OSSL_PARAM_set_octet_string(OSSL_PARAM *p, const void val[len], size_t len);
