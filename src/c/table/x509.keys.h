int i2d_PKCS8PrivateKeyInfo_bio(BIO *bp, const EVP_PKEY *key);
EVP_PKEY *d2i_PUBKEY_bio(BIO *bp, EVP_PKEY **a);
int i2d_PUBKEY_bio(BIO *bp, const EVP_PKEY *a);
EVP_PKEY *d2i_PUBKEY_fp(FILE *fp, EVP_PKEY **a);
int i2d_PUBKEY_fp(FILE *fp, const EVP_PKEY *a);
EVP_PKEY *d2i_PrivateKey_bio(BIO *bp, EVP_PKEY **a);
int i2d_PrivateKey_bio(BIO *bp, const EVP_PKEY *a);
EVP_PKEY *d2i_PrivateKey_fp(FILE *fp, EVP_PKEY **a);
int i2d_PrivateKey_fp(FILE *fp, const EVP_PKEY *a);
RSA *d2i_RSAPrivateKey_bio(BIO *bp, RSA **a);
int i2d_RSAPrivateKey_bio(BIO *bp, const RSA *a);
RSA *d2i_RSAPrivateKey_fp(FILE *fp, RSA **a);
int i2d_RSAPrivateKey_fp(FILE *fp, const RSA *a);
RSA *d2i_RSAPublicKey_bio(BIO *bp, RSA **a);
int i2d_RSAPublicKey_bio(BIO *bp, const RSA *a);
RSA *d2i_RSAPublicKey_fp(FILE *fp, RSA **a);
int i2d_RSAPublicKey_fp(FILE *fp, const RSA *a);
RSA *d2i_RSA_PUBKEY_bio(BIO *bp, RSA **a);
int i2d_RSA_PUBKEY_bio(BIO *bp, const RSA *a);
RSA *d2i_RSA_PUBKEY_fp(FILE *fp, RSA **a);
int i2d_RSA_PUBKEY_fp(FILE *fp, const RSA *a);
DSA *d2i_DSAPrivateKey_bio(BIO *bp, DSA **a);
int i2d_DSAPrivateKey_bio(BIO *bp, const DSA *a);
DSA *d2i_DSAPrivateKey_fp(FILE *fp, DSA **a);
int i2d_DSAPrivateKey_fp(FILE *fp, const DSA *a);
DSA *d2i_DSA_PUBKEY_bio(BIO *bp, DSA **a);
int i2d_DSA_PUBKEY_bio(BIO *bp, const DSA *a);
DSA *d2i_DSA_PUBKEY_fp(FILE *fp, DSA **a);
int i2d_DSA_PUBKEY_fp(FILE *fp, const DSA *a);
EVP_PKEY *d2i_PUBKEY_ex(EVP_PKEY **a, CURSOR const unsigned char **pp[length], long length,
    OSSL_LIB_CTX *libctx, const char *propq);

PKCS8_PRIV_KEY_INFO *EVP_PKEY2PKCS8(const EVP_PKEY *pkey);
EVP_PKEY *EVP_PKCS82PKEY(const PKCS8_PRIV_KEY_INFO *p8);
void PKCS8_PRIV_KEY_INFO_free(PKCS8_PRIV_KEY_INFO *a);
PKCS8_PRIV_KEY_INFO *d2i_PKCS8_PRIV_KEY_INFO(PKCS8_PRIV_KEY_INFO **a,
    CURSOR const unsigned char **pp[length], long length);
int i2d_PKCS8_PRIV_KEY_INFO(const PKCS8_PRIV_KEY_INFO *a, CURSOR unsigned char **pp[return]);
