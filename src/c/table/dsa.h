#include <openssl/dh.h>

CONSTANTS(DSA_*, OPENSSL_DSA_*);

DSA_SIG *DSA_SIG_new(void);
void DSA_SIG_free(DSA_SIG *sig);
DSA_SIG *d2i_DSA_SIG(DSA_SIG **psig, CURSOR const unsigned char **ppin[len], long len);
int i2d_DSA_SIG(const DSA_SIG *sig, CURSOR unsigned char **ppout[return]);
void DSA_SIG_get0(const DSA_SIG *sig, const BIGNUM **pr, const BIGNUM **ps);
int DSA_SIG_set0(DSA_SIG *sig, BIGNUM *r, BIGNUM *s);
DSA *DSAparams_dup(const DSA *dsa);
DSA_SIG *DSA_do_sign(const unsigned char dgst[dlen], int dlen, DSA *dsa);
int DSA_do_verify(const unsigned char dgst[dgst_len], int dgst_len, DSA_SIG *sig, DSA *dsa);
const DSA_METHOD *DSA_OpenSSL(void);
void DSA_set_default_method(const DSA_METHOD *meth);
const DSA_METHOD *DSA_get_default_method(void);
int DSA_set_method(DSA *dsa, const DSA_METHOD *meth);
const DSA_METHOD *DSA_get_method(DSA *dsa);
DSA *DSA_new(void);
DSA *DSA_new_method(ENGINE *engine);
void DSA_free(DSA *dsa);
int DSA_up_ref(DSA *dsa);
int DSA_size(const DSA *dsa);
int DSA_bits(const DSA *dsa);
int DSA_security_bits(const DSA *dsa);
int DSA_sign_setup(DSA *dsa, BN_CTX *ctx_in, BIGNUM **kinvp, BIGNUM **rp);
int DSA_sign(int type, const unsigned char dgst[dlen], int dlen, unsigned char sig[DSA_size(dsa)],
    unsigned int *siglen, DSA *dsa);
int DSA_verify(int type, const unsigned char dgst[dgst_len], int dgst_len,
    const unsigned char sigbuf[siglen], int siglen, DSA *dsa);
int DSA_set_ex_data(DSA *dsa, int idx, void *arg);
void *DSA_get_ex_data(const DSA *dsa, int idx);
DSA *d2i_DSAPublicKey(DSA **a, CURSOR const unsigned char **pp[length], long length);
int i2d_DSAPublicKey(const DSA *a, CURSOR unsigned char **pp[return]);
DSA *d2i_DSAPrivateKey(DSA **a, CURSOR const unsigned char **pp[length], long length);
int i2d_DSAPrivateKey(const DSA *a, CURSOR unsigned char **pp[return]);
DSA *d2i_DSAparams(DSA **a, CURSOR const unsigned char **pp[length], long length);
int i2d_DSAparams(const DSA *a, CURSOR unsigned char **pp[return]);
DSA *DSA_generate_parameters(int bits, unsigned char seed[seed_len], int seed_len, int *counter_ret,
    unsigned long *h_ret, modp_old_progress *callback, void *cb_arg);
int DSA_generate_parameters_ex(DSA *dsa, int bits, const unsigned char seed[seed_len], int seed_len,
    int *counter_ret, unsigned long *h_ret, BN_GENCB *cb);
int DSA_generate_key(DSA *dsa);
int DSAparams_print(BIO *bp, const DSA *x);
int DSA_print(BIO *bp, const DSA *x, int off);
int DSAparams_print_fp(FILE *fp, const DSA *x);
int DSA_print_fp(FILE *fp, const DSA *x, int off);
DH *DSA_dup_DH(const DSA *dsa);
void DSA_get0_pqg(const DSA *dsa, const BIGNUM **p, const BIGNUM **q, const BIGNUM **g);
int DSA_set0_pqg(DSA *dsa, BIGNUM *p, BIGNUM *q, BIGNUM *g);
void DSA_get0_key(const DSA *dsa, const BIGNUM **pub_key, const BIGNUM **priv_key);
int DSA_set0_key(DSA *dsa, BIGNUM *pub_key, BIGNUM *priv_key);
const BIGNUM *DSA_get0_p(const DSA *dsa);
const BIGNUM *DSA_get0_q(const DSA *dsa);
const BIGNUM *DSA_get0_g(const DSA *dsa);
const BIGNUM *DSA_get0_pub_key(const DSA *dsa);
const BIGNUM *DSA_get0_priv_key(const DSA *dsa);
void DSA_clear_flags(DSA *dsa, int flags);
int DSA_test_flags(const DSA *dsa, int flags);
void DSA_set_flags(DSA *dsa, int flags);
ENGINE *DSA_get0_engine(DSA *dsa);
DSA_METHOD *DSA_meth_new(const char *name, int flags);
void DSA_meth_free(DSA_METHOD *meth);
DSA_METHOD *DSA_meth_dup(const DSA_METHOD *meth);
const char *DSA_meth_get0_name(const DSA_METHOD *meth);
int DSA_meth_set1_name(DSA_METHOD *meth, const char *name);
int DSA_meth_get_flags(const DSA_METHOD *meth);
int DSA_meth_set_flags(DSA_METHOD *meth, int flags);
void *DSA_meth_get0_app_data(const DSA_METHOD *meth);
int DSA_meth_set0_app_data(DSA_METHOD *meth, void *app_data);

// Macros in OpenSSL.
int DSA_get_ex_new_index(long argl, void *argp, CRYPTO_EX_new *new_func, CRYPTO_EX_dup *dup_func,
    CRYPTO_EX_free *free_func)
  = CRYPTO_get_ex_new_index(7, argl, argp, new_func, dup_func, free_func);
DSA *d2i_DSAparams_bio(BIO *bp, DSA **x);
int i2d_DSAparams_bio(BIO *bp, const DSA *x);
DSA *d2i_DSAparams_fp(FILE *fp, DSA **x);
int i2d_DSAparams_fp(FILE *fp, const DSA *x);

// The slots of a method.
typedef int modp_dsa_hook(DSA *dsa);
typedef DSA_SIG *modp_dsa_sign(const unsigned char dgst[dlen], int dlen, DSA *dsa);
typedef int modp_dsa_sign_setup(DSA *dsa, BN_CTX *ctx, BIGNUM **kinvp, BIGNUM **rp);
typedef int modp_dsa_verify(const unsigned char dgst[dgst_len], int dgst_len, DSA_SIG *sig,
    DSA *dsa);
typedef int modp_dsa_mod_exp(DSA *dsa, BIGNUM *rr, const BIGNUM *a1, const BIGNUM *p1,
    const BIGNUM *a2, const BIGNUM *p2, const BIGNUM *m, BN_CTX *ctx, BN_MONT_CTX *in_mont);
typedef int modp_dsa_bn_mod_exp(DSA *dsa, BIGNUM *r, const BIGNUM *a, const BIGNUM *p,
    const BIGNUM *m, BN_CTX *ctx, BN_MONT_CTX *m_ctx);
typedef int modp_dsa_paramgen(DSA *dsa, int bits, const unsigned char seed[seed_len], int seed_len,
    int *counter_ret, unsigned long *h_ret, BN_GENCB *cb);
modp_dsa_hook *DSA_meth_get_init(const DSA_METHOD *meth);
int DSA_meth_set_init(DSA_METHOD *meth, modp_dsa_hook *init);
modp_dsa_hook *DSA_meth_get_finish(const DSA_METHOD *meth);
int DSA_meth_set_finish(DSA_METHOD *meth, modp_dsa_hook *finish);
modp_dsa_hook *DSA_meth_get_keygen(const DSA_METHOD *meth);
int DSA_meth_set_keygen(DSA_METHOD *meth, modp_dsa_hook *keygen);
modp_dsa_sign *DSA_meth_get_sign(const DSA_METHOD *meth);
int DSA_meth_set_sign(DSA_METHOD *meth, modp_dsa_sign *sign);
modp_dsa_sign_setup *DSA_meth_get_sign_setup(const DSA_METHOD *meth);
int DSA_meth_set_sign_setup(DSA_METHOD *meth, modp_dsa_sign_setup *sign_setup);
modp_dsa_verify *DSA_meth_get_verify(const DSA_METHOD *meth);
int DSA_meth_set_verify(DSA_METHOD *meth, modp_dsa_verify *verify);
modp_dsa_mod_exp *DSA_meth_get_mod_exp(const DSA_METHOD *meth);
int DSA_meth_set_mod_exp(DSA_METHOD *meth, modp_dsa_mod_exp *mod_exp);
modp_dsa_bn_mod_exp *DSA_meth_get_bn_mod_exp(const DSA_METHOD *meth);
int DSA_meth_set_bn_mod_exp(DSA_METHOD *meth, modp_dsa_bn_mod_exp *bn_mod_exp);
modp_dsa_paramgen *DSA_meth_get_paramgen(const DSA_METHOD *meth);
int DSA_meth_set_paramgen(DSA_METHOD *meth, modp_dsa_paramgen *paramgen);
