#include <openssl/params.h>

OSSL_PARAM_BLD *OSSL_PARAM_BLD_new(void);
NEW OSSL_PARAM *OSSL_PARAM_BLD_to_param(OSSL_PARAM_BLD *bld);
void OSSL_PARAM_BLD_free(OSSL_PARAM_BLD *bld);
int OSSL_PARAM_BLD_push_int(OSSL_PARAM_BLD *bld, KEPT const char *key, int num);
int OSSL_PARAM_BLD_push_uint(OSSL_PARAM_BLD *bld, KEPT const char *key, unsigned int num);
int OSSL_PARAM_BLD_push_size_t(OSSL_PARAM_BLD *bld, KEPT const char *key, size_t num);
int OSSL_PARAM_BLD_push_BN(OSSL_PARAM_BLD *bld, KEPT const char *key, const BIGNUM *bn);
int OSSL_PARAM_BLD_push_utf8_string(OSSL_PARAM_BLD *bld, KEPT const char *key, KEPT const char *buf,
    size_t bsize);
int OSSL_PARAM_BLD_push_octet_string(OSSL_PARAM_BLD *bld, KEPT const char *key,
    KEPT const void buf[bsize], size_t bsize);
int OSSL_PARAM_BLD_push_int32(OSSL_PARAM_BLD *bld, KEPT const char *key, int32_t num);
int OSSL_PARAM_BLD_push_uint32(OSSL_PARAM_BLD *bld, KEPT const char *key, uint32_t num);
int OSSL_PARAM_BLD_push_int64(OSSL_PARAM_BLD *bld, KEPT const char *key, int64_t num);
int OSSL_PARAM_BLD_push_uint64(OSSL_PARAM_BLD *bld, KEPT const char *key, uint64_t num);
int OSSL_PARAM_BLD_push_long(OSSL_PARAM_BLD *bld, KEPT const char *key, long num);
int OSSL_PARAM_BLD_push_ulong(OSSL_PARAM_BLD *bld, KEPT const char *key, unsigned long num);
int OSSL_PARAM_BLD_push_BN_pad(OSSL_PARAM_BLD *bld, KEPT const char *key, const BIGNUM *bn,
    size_t sz);
