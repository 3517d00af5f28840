const EVP_CIPHER *EVP_aes_128_cbc(void);
const EVP_CIPHER *EVP_aes_256_cbc(void);
EVP_PKEY *d2i_PublicKey(int type, EVP_PKEY **a, CURSOR const unsigned char **pp[length],
    long length);
int i2d_PublicKey(const EVP_PKEY *a, CURSOR unsigned char **pp[return]);
EVP_PKEY *d2i_PrivateKey(int type, EVP_PKEY **a, CURSOR const unsigned char **pp[length],
    long length);
EVP_PKEY *d2i_AutoPrivateKey(EVP_PKEY **a, CURSOR const unsigned char **pp[length], long length);
int i2d_PrivateKey(const EVP_PKEY *a, CURSOR unsigned char **pp[return]);
EVP_PKEY *d2i_PrivateKey_ex(int type, EVP_PKEY **a, CURSOR const unsigned char **pp[length],
    long length, OSSL_LIB_CTX *libctx, const char *propq);
EVP_PKEY *d2i_KeyParams(int type, EVP_PKEY **a, CURSOR const unsigned char **pp[length],
    long length);
int i2d_KeyParams(const EVP_PKEY *a, CURSOR unsigned char **pp[return]);
