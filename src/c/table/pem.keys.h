int PEM_write_bio_PKCS8PrivateKey(BIO *bp, const EVP_PKEY *x, const EVP_CIPHER *enc,
    const char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_PKCS8PrivateKey(FILE *fp, const EVP_PKEY *x, const EVP_CIPHER *enc,
    const char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
int i2d_PKCS8PrivateKey_bio(BIO *bp, const EVP_PKEY *x, const EVP_CIPHER *enc,
    const char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
int i2d_PKCS8PrivateKey_fp(FILE *fp, const EVP_PKEY *x, const EVP_CIPHER *enc,
    const char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_PrivateKey_traditional(BIO *bp, const EVP_PKEY *x, const EVP_CIPHER *enc,
    const unsigned char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
EVP_PKEY *PEM_read_bio_PrivateKey_ex(BIO *bp, EVP_PKEY **x, pem_password_cb *cb, PASSWORD void *u,
    OSSL_LIB_CTX *libctx, const char *propq);
EVP_PKEY *PEM_read_bio_PUBKEY_ex(BIO *bp, EVP_PKEY **x, pem_password_cb *cb, PASSWORD void *u,
    OSSL_LIB_CTX *libctx, const char *propq);
