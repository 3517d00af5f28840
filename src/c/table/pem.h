#include <openssl/x509.h>

CONSTANTS(PEM_*);

RSA *PEM_read_bio_RSAPrivateKey(BIO *bp, RSA **x, pem_password_cb *cb, PASSWORD void *u);
RSA *PEM_read_RSAPrivateKey(FILE *fp, RSA **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_RSAPrivateKey(BIO *bp, const RSA *x, const EVP_CIPHER *enc,
    const unsigned char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_RSAPrivateKey(FILE *fp, const RSA *x, const EVP_CIPHER *enc,
    const unsigned char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
RSA *PEM_read_bio_RSAPublicKey(BIO *bp, RSA **x, pem_password_cb *cb, PASSWORD void *u);
RSA *PEM_read_RSAPublicKey(FILE *fp, RSA **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_RSAPublicKey(BIO *bp, const RSA *x);
int PEM_write_RSAPublicKey(FILE *fp, const RSA *x);
RSA *PEM_read_bio_RSA_PUBKEY(BIO *bp, RSA **x, pem_password_cb *cb, PASSWORD void *u);
RSA *PEM_read_RSA_PUBKEY(FILE *fp, RSA **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_RSA_PUBKEY(BIO *bp, const RSA *x);
int PEM_write_RSA_PUBKEY(FILE *fp, const RSA *x);
DSA *PEM_read_bio_DSAPrivateKey(BIO *bp, DSA **x, pem_password_cb *cb, PASSWORD void *u);
DSA *PEM_read_DSAPrivateKey(FILE *fp, DSA **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_DSAPrivateKey(BIO *bp, const DSA *x, const EVP_CIPHER *enc,
    const unsigned char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_DSAPrivateKey(FILE *fp, const DSA *x, const EVP_CIPHER *enc,
    const unsigned char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
DSA *PEM_read_bio_DSA_PUBKEY(BIO *bp, DSA **x, pem_password_cb *cb, PASSWORD void *u);
DSA *PEM_read_DSA_PUBKEY(FILE *fp, DSA **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_DSA_PUBKEY(BIO *bp, const DSA *x);
int PEM_write_DSA_PUBKEY(FILE *fp, const DSA *x);
DSA *PEM_read_bio_DSAparams(BIO *bp, DSA **x, pem_password_cb *cb, PASSWORD void *u);
DSA *PEM_read_DSAparams(FILE *fp, DSA **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_DSAparams(BIO *bp, const DSA *x);
int PEM_write_DSAparams(FILE *fp, const DSA *x);
DH *PEM_read_bio_DHparams(BIO *bp, DH **x, pem_password_cb *cb, PASSWORD void *u);
DH *PEM_read_DHparams(FILE *fp, DH **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_DHparams(BIO *bp, const DH *dh);
int PEM_write_DHparams(FILE *fp, const DH *dh);
int PEM_write_bio_DHxparams(BIO *bp, const DH *dh);
int PEM_write_DHxparams(FILE *fp, const DH *dh);
EVP_PKEY *PEM_read_bio_PrivateKey(BIO *bp, EVP_PKEY **x, pem_password_cb *cb, PASSWORD void *u);
EVP_PKEY *PEM_read_PrivateKey(FILE *fp, EVP_PKEY **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_PrivateKey(BIO *bp, const EVP_PKEY *x, const EVP_CIPHER *enc,
    const unsigned char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_PrivateKey(FILE *fp, const EVP_PKEY *x, const EVP_CIPHER *enc,
    const unsigned char kstr[klen], int klen, pem_password_cb *cb, PASSWORD void *u);
EVP_PKEY *PEM_read_bio_PUBKEY(BIO *bp, EVP_PKEY **x, pem_password_cb *cb, PASSWORD void *u);
EVP_PKEY *PEM_read_PUBKEY(FILE *fp, EVP_PKEY **x, pem_password_cb *cb, PASSWORD void *u);
int PEM_write_bio_PUBKEY(BIO *bp, const EVP_PKEY *x);
int PEM_write_PUBKEY(FILE *fp, const EVP_PKEY *x);
EVP_PKEY *d2i_PKCS8PrivateKey_bio(BIO *bp, EVP_PKEY **x, pem_password_cb *cb, PASSWORD void *u);
EVP_PKEY *d2i_PKCS8PrivateKey_fp(FILE *fp, EVP_PKEY **x, pem_password_cb *cb, PASSWORD void *u);
EVP_PKEY *PEM_read_bio_Parameters(BIO *bp, EVP_PKEY **x);
int PEM_write_bio_Parameters(BIO *bp, const EVP_PKEY *x);
