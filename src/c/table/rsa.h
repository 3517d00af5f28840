#include <openssl/asn1.h>

CONSTANTS(RSA_*, OPENSSL_RSA_*);

RSA *RSA_new(void);
RSA *RSA_new_method(ENGINE *engine);
int RSA_bits(const RSA *rsa);
int RSA_size(const RSA *rsa);
int RSA_security_bits(const RSA *rsa);
int RSA_set0_key(RSA *rsa, BIGNUM *n, BIGNUM *e, BIGNUM *d);
int RSA_set0_factors(RSA *rsa, BIGNUM *p, BIGNUM *q);
int RSA_set0_crt_params(RSA *rsa, BIGNUM *dmp1, BIGNUM *dmq1, BIGNUM *iqmp);
void RSA_get0_key(const RSA *rsa, const BIGNUM **n, const BIGNUM **e, const BIGNUM **d);
void RSA_get0_factors(const RSA *rsa, const BIGNUM **p, const BIGNUM **q);
void RSA_get0_crt_params(const RSA *rsa, const BIGNUM **dmp1, const BIGNUM **dmq1,
    const BIGNUM **iqmp);
const BIGNUM *RSA_get0_n(const RSA *rsa);
const BIGNUM *RSA_get0_e(const RSA *rsa);
const BIGNUM *RSA_get0_d(const RSA *rsa);
const BIGNUM *RSA_get0_p(const RSA *rsa);
const BIGNUM *RSA_get0_q(const RSA *rsa);
const BIGNUM *RSA_get0_dmp1(const RSA *rsa);
const BIGNUM *RSA_get0_dmq1(const RSA *rsa);
const BIGNUM *RSA_get0_iqmp(const RSA *rsa);
void RSA_clear_flags(RSA *rsa, int flags);
int RSA_test_flags(const RSA *rsa, int flags);
void RSA_set_flags(RSA *rsa, int flags);
int RSA_get_version(RSA *rsa);
ENGINE *RSA_get0_engine(const RSA *rsa);
RSA *RSA_generate_key(int bits, unsigned long e, modp_old_progress *callback, void *cb_arg);
int RSA_generate_key_ex(RSA *rsa, int bits, BIGNUM *e, BN_GENCB *cb);
int RSA_check_key(const RSA *rsa);
int RSA_check_key_ex(const RSA *rsa, BN_GENCB *cb);
int RSA_public_encrypt(int flen, const unsigned char from[flen], unsigned char to[RSA_size(rsa)],
    RSA *rsa, int padding);
int RSA_private_encrypt(int flen, const unsigned char from[flen], unsigned char to[RSA_size(rsa)],
    RSA *rsa, int padding);
int RSA_public_decrypt(int flen, const unsigned char from[flen], unsigned char to[RSA_size(rsa)],
    RSA *rsa, int padding);
int RSA_private_decrypt(int flen, const unsigned char from[flen], unsigned char to[RSA_size(rsa)],
    RSA *rsa, int padding);
void RSA_free(RSA *rsa);
int RSA_up_ref(RSA *rsa);
int RSA_flags(const RSA *rsa);
void RSA_set_default_method(const RSA_METHOD *meth);
const RSA_METHOD *RSA_get_default_method(void);
const RSA_METHOD *RSA_null_method(void);
const RSA_METHOD *RSA_get_method(const RSA *rsa);
int RSA_set_method(RSA *rsa, const RSA_METHOD *meth);
const RSA_METHOD *RSA_PKCS1_OpenSSL(void);
RSA *d2i_RSAPublicKey(RSA **a, CURSOR const unsigned char **pp[length], long length);
int i2d_RSAPublicKey(const RSA *a, CURSOR unsigned char **pp[return]);
RSA *d2i_RSAPrivateKey(RSA **a, CURSOR const unsigned char **pp[length], long length);
int i2d_RSAPrivateKey(const RSA *a, CURSOR unsigned char **pp[return]);
int RSA_print_fp(FILE *fp, const RSA *rsa, int offset);
int RSA_print(BIO *bp, const RSA *rsa, int offset);
int RSA_sign(int type, const unsigned char m[m_length], unsigned int m_length,
    unsigned char sigret[RSA_size(rsa)], unsigned int *siglen, RSA *rsa);
int RSA_verify(int type, const unsigned char m[m_length], unsigned int m_length,
    const unsigned char sigbuf[siglen], unsigned int siglen, RSA *rsa);
int RSA_blinding_on(RSA *rsa, BN_CTX *ctx);
void RSA_blinding_off(RSA *rsa);
int RSA_padding_add_PKCS1_type_1(unsigned char to[tlen], int tlen, const unsigned char f[fl],
    int fl);
int RSA_padding_check_PKCS1_type_1(unsigned char to[tlen], int tlen, const unsigned char f[fl],
    int fl, int rsa_len);
int RSA_padding_add_PKCS1_type_2(unsigned char to[tlen], int tlen, const unsigned char f[fl],
    int fl);
int RSA_padding_check_PKCS1_type_2(unsigned char to[tlen], int tlen, const unsigned char f[fl],
    int fl, int rsa_len);
int PKCS1_MGF1(unsigned char mask[len], long len, const unsigned char seed[seedlen], long seedlen,
    const EVP_MD *dgst);
int RSA_padding_add_PKCS1_OAEP(unsigned char to[tlen], int tlen, const unsigned char f[fl], int fl,
    const unsigned char p[pl], int pl);
int RSA_padding_check_PKCS1_OAEP(unsigned char to[tlen], int tlen, const unsigned char f[fl],
    int fl, int rsa_len, const unsigned char p[pl], int pl);
int RSA_padding_add_PKCS1_OAEP_mgf1(unsigned char to[tlen], int tlen, const unsigned char f[fl],
    int fl, const unsigned char p[pl], int pl, const EVP_MD *md, const EVP_MD *mgf1md);
int RSA_padding_check_PKCS1_OAEP_mgf1(unsigned char to[tlen], int tlen, const unsigned char f[fl],
    int fl, int rsa_len, const unsigned char p[pl], int pl, const EVP_MD *md,
    const EVP_MD *mgf1md);
int RSA_padding_add_none(unsigned char to[tlen], int tlen, const unsigned char f[fl], int fl);
int RSA_padding_check_none(unsigned char to[tlen], int tlen, const unsigned char f[fl], int fl,
    int rsa_len);
int RSA_verify_PKCS1_PSS(RSA *rsa, const unsigned char mHash[EVP_MD_get_size(Hash)],
    const EVP_MD *Hash, const unsigned char EM[RSA_size(rsa)], int sLen);
int RSA_padding_add_PKCS1_PSS(RSA *rsa, unsigned char EM[RSA_size(rsa)],
    const unsigned char mHash[EVP_MD_get_size(Hash)], const EVP_MD *Hash, int sLen);
int RSA_verify_PKCS1_PSS_mgf1(RSA *rsa, const unsigned char mHash[EVP_MD_get_size(Hash)],
    const EVP_MD *Hash, const EVP_MD *mgf1Hash, const unsigned char EM[RSA_size(rsa)], int sLen);
int RSA_padding_add_PKCS1_PSS_mgf1(RSA *rsa, unsigned char EM[RSA_size(rsa)],
    const unsigned char mHash[EVP_MD_get_size(Hash)], const EVP_MD *Hash, const EVP_MD *mgf1Hash,
    int sLen);
int RSA_set_ex_data(RSA *rsa, int idx, void *arg);
void *RSA_get_ex_data(const RSA *rsa, int idx);
RSA *RSAPublicKey_dup(const RSA *rsa);
RSA *RSAPrivateKey_dup(const RSA *rsa);
RSA_METHOD *RSA_meth_new(const char *name, int flags);
void RSA_meth_free(RSA_METHOD *meth);
RSA_METHOD *RSA_meth_dup(const RSA_METHOD *meth);
const char *RSA_meth_get0_name(const RSA_METHOD *meth);
int RSA_meth_set1_name(RSA_METHOD *meth, const char *name);
int RSA_meth_get_flags(const RSA_METHOD *meth);
int RSA_meth_set_flags(RSA_METHOD *meth, int flags);
void *RSA_meth_get0_app_data(const RSA_METHOD *meth);
int RSA_meth_set0_app_data(RSA_METHOD *meth, void *app_data);

// Macros in OpenSSL.
int RSA_get_ex_new_index(long argl, void *argp, CRYPTO_EX_new *new_func, CRYPTO_EX_dup *dup_func,
    CRYPTO_EX_free *free_func)
  = CRYPTO_get_ex_new_index(9, argl, argp, new_func, dup_func, free_func);
int RSA_set_app_data(RSA *rsa, void *arg) = RSA_set_ex_data(rsa, 0, arg);
void *RSA_get_app_data(const RSA *rsa) = RSA_get_ex_data(rsa, 0);
DROPPED const RSA_METHOD *RSA_get_default_openssl_method(void) = RSA_get_default_method;
DROPPED void RSA_set_default_openssl_method(const RSA_METHOD *meth) = RSA_set_default_method;
DROPPED const RSA_METHOD *RSA_PKCS1_SSLeay(void) = RSA_PKCS1_OpenSSL;

// The slots of a method.
typedef int modp_rsa_hook(RSA *rsa);
typedef int modp_rsa_operation(int flen, const unsigned char from[flen],
    unsigned char to[RSA_size(rsa)], RSA *rsa, int padding);
typedef int modp_rsa_mod_exp(BIGNUM *r0, const BIGNUM *i, RSA *rsa, BN_CTX *ctx);
typedef int modp_rsa_bn_mod_exp(BIGNUM *r, const BIGNUM *a, const BIGNUM *p, const BIGNUM *m,
    BN_CTX *ctx, BN_MONT_CTX *m_ctx);
typedef int modp_rsa_sign(int type, const unsigned char m[m_length], unsigned int m_length,
    unsigned char sigret[RSA_size(rsa)], unsigned int *siglen, const RSA *rsa);
typedef int modp_rsa_verify(int type, const unsigned char m[m_length], unsigned int m_length,
    const unsigned char sigbuf[siglen], unsigned int siglen, const RSA *rsa);
typedef int modp_rsa_keygen(RSA *rsa, int bits, BIGNUM *e, BN_GENCB *cb);
modp_rsa_hook *RSA_meth_get_init(const RSA_METHOD *meth);
int RSA_meth_set_init(RSA_METHOD *meth, modp_rsa_hook *init);
modp_rsa_hook *RSA_meth_get_finish(const RSA_METHOD *meth);
int RSA_meth_set_finish(RSA_METHOD *meth, modp_rsa_hook *finish);
modp_rsa_operation *RSA_meth_get_pub_enc(const RSA_METHOD *meth);
int RSA_meth_set_pub_enc(RSA_METHOD *meth, modp_rsa_operation *pub_enc);
modp_rsa_operation *RSA_meth_get_pub_dec(const RSA_METHOD *meth);
int RSA_meth_set_pub_dec(RSA_METHOD *meth, modp_rsa_operation *pub_dec);
modp_rsa_operation *RSA_meth_get_priv_enc(const RSA_METHOD *meth);
int RSA_meth_set_priv_enc(RSA_METHOD *meth, modp_rsa_operation *priv_enc);
modp_rsa_operation *RSA_meth_get_priv_dec(const RSA_METHOD *meth);
int RSA_meth_set_priv_dec(RSA_METHOD *meth, modp_rsa_operation *priv_dec);
modp_rsa_mod_exp *RSA_meth_get_mod_exp(const RSA_METHOD *meth);
int RSA_meth_set_mod_exp(RSA_METHOD *meth, modp_rsa_mod_exp *mod_exp);
modp_rsa_bn_mod_exp *RSA_meth_get_bn_mod_exp(const RSA_METHOD *meth);
int RSA_meth_set_bn_mod_exp(RSA_METHOD *meth, modp_rsa_bn_mod_exp *bn_mod_exp);
modp_rsa_sign *RSA_meth_get_sign(const RSA_METHOD *meth);
int RSA_meth_set_sign(RSA_METHOD *meth, modp_rsa_sign *sign);
modp_rsa_verify *RSA_meth_get_verify(const RSA_METHOD *meth);
int RSA_meth_set_verify(RSA_METHOD *meth, modp_rsa_verify *verify);
modp_rsa_keygen *RSA_meth_get_keygen(const RSA_METHOD *meth);
int RSA_meth_set_keygen(RSA_METHOD *meth, modp_rsa_keygen *keygen);
