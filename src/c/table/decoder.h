#include <openssl/core.h>
#include <stdio.h>

OSSL_DECODER_CTX *OSSL_DECODER_CTX_new_for_pkey(KEPT EVP_PKEY **pkey, KEPT const char *input_type,
    KEPT const char *input_struct, const char *keytype, int selection, OSSL_LIB_CTX *libctx,
    const char *propquery);
void OSSL_DECODER_CTX_free(OSSL_DECODER_CTX *ctx);
int OSSL_DECODER_CTX_get_num_decoders(OSSL_DECODER_CTX *ctx);
int OSSL_DECODER_CTX_set_passphrase(OSSL_DECODER_CTX *ctx, const unsigned char kstr[klen],
    size_t klen);
int OSSL_DECODER_CTX_set_pem_password_cb(OSSL_DECODER_CTX *ctx, pem_password_cb *cb, void *cbarg);
int OSSL_DECODER_from_bio(OSSL_DECODER_CTX *ctx, BIO *bp);
int OSSL_DECODER_from_fp(OSSL_DECODER_CTX *ctx, FILE *fp);
int OSSL_DECODER_from_data(OSSL_DECODER_CTX *ctx, CURSOR const unsigned char **pdata[*pdata_len],
    size_t *pdata_len);
