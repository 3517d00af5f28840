#include <openssl/asn1.h>

CONSTANTS(DH_*, OPENSSL_DH_*);

DH *DHparams_dup(const DH *dh);
const DH_METHOD *DH_OpenSSL(void);
void DH_set_default_method(const DH_METHOD *meth);
const DH_METHOD *DH_get_default_method(void);
int DH_set_method(DH *dh, const DH_METHOD *meth);
DH *DH_new_method(ENGINE *engine);
DH *DH_new(void);
void DH_free(DH *dh);
int DH_up_ref(DH *dh);
int DH_bits(const DH *dh);
int DH_size(const DH *dh);
int DH_security_bits(const DH *dh);
int DH_set_ex_data(DH *dh, int idx, void *arg);
void *DH_get_ex_data(const DH *dh, int idx);
int DH_generate_parameters_ex(DH *dh, int prime_len, int generator, BN_GENCB *cb);
int DH_check_params_ex(const DH *dh);
int DH_check_ex(const DH *dh);
int DH_check_pub_key_ex(const DH *dh, const BIGNUM *pub_key);
int DH_check_params(const DH *dh, int *codes);
int DH_check(const DH *dh, int *codes);
int DH_check_pub_key(const DH *dh, const BIGNUM *pub_key, int *codes);
int DH_generate_key(DH *dh);
int DH_compute_key(unsigned char key[DH_size(dh)], const BIGNUM *pub_key, DH *dh);
int DH_compute_key_padded(unsigned char key[DH_size(dh)], const BIGNUM *pub_key, DH *dh);
DH *d2i_DHparams(DH **a, CURSOR const unsigned char **pp[length], long length);
int i2d_DHparams(const DH *dh, CURSOR unsigned char **pp[return]);
DH *d2i_DHxparams(DH **a, CURSOR const unsigned char **pp[length], long length);
int i2d_DHxparams(const DH *dh, CURSOR unsigned char **pp[return]);
int DHparams_print_fp(FILE *fp, const DH *x);
int DHparams_print(BIO *bp, const DH *x);
DH *DH_get_1024_160(void);
DH *DH_get_2048_224(void);
DH *DH_get_2048_256(void);
DH *DH_new_by_nid(int nid);
int DH_get_nid(const DH *dh);
void DH_get0_pqg(const DH *dh, const BIGNUM **p, const BIGNUM **q, const BIGNUM **g);
int DH_set0_pqg(DH *dh, BIGNUM *p, BIGNUM *q, BIGNUM *g);
void DH_get0_key(const DH *dh, const BIGNUM **pub_key, const BIGNUM **priv_key);
int DH_set0_key(DH *dh, BIGNUM *pub_key, BIGNUM *priv_key);
const BIGNUM *DH_get0_p(const DH *dh);
const BIGNUM *DH_get0_q(const DH *dh);
const BIGNUM *DH_get0_g(const DH *dh);
const BIGNUM *DH_get0_priv_key(const DH *dh);
const BIGNUM *DH_get0_pub_key(const DH *dh);
void DH_clear_flags(DH *dh, int flags);
int DH_test_flags(const DH *dh, int flags);
void DH_set_flags(DH *dh, int flags);
ENGINE *DH_get0_engine(DH *dh);
long DH_get_length(const DH *dh);
int DH_set_length(DH *dh, long length);
DH_METHOD *DH_meth_new(const char *name, int flags);
void DH_meth_free(DH_METHOD *meth);
DH_METHOD *DH_meth_dup(const DH_METHOD *meth);
const char *DH_meth_get0_name(const DH_METHOD *meth);
int DH_meth_set1_name(DH_METHOD *meth, const char *name);
int DH_meth_get_flags(const DH_METHOD *meth);
int DH_meth_set_flags(DH_METHOD *meth, int flags);
void *DH_meth_get0_app_data(const DH_METHOD *meth);
int DH_meth_set0_app_data(DH_METHOD *meth, void *app_data);
DH *DH_generate_parameters(int prime_len, int generator, modp_old_progress *callback, void *cb_arg);

// Macros in OpenSSL.
int DH_get_ex_new_index(long argl, void *argp, CRYPTO_EX_new *new_func, CRYPTO_EX_dup *dup_func,
    CRYPTO_EX_free *free_func)
  = CRYPTO_get_ex_new_index(6, argl, argp, new_func, dup_func, free_func);
DH *d2i_DHparams_bio(BIO *bp, DH **a);
int i2d_DHparams_bio(BIO *bp, const DH *dh);
DH *d2i_DHparams_fp(FILE *fp, DH **a);
int i2d_DHparams_fp(FILE *fp, const DH *dh);
DH *d2i_DHxparams_bio(BIO *bp, DH **a);
int i2d_DHxparams_bio(BIO *bp, const DH *dh);
DH *d2i_DHxparams_fp(FILE *fp, DH **a);
int i2d_DHxparams_fp(FILE *fp, const DH *dh);
DROPPED const DH_METHOD *DH_get_default_openssl_method(void) = DH_get_default_method;
DROPPED void DH_set_default_openssl_method(const DH_METHOD *meth) = DH_set_default_method;

// The slots of a method.
typedef int modp_dh_hook(DH *dh);
typedef int modp_dh_compute_key(unsigned char key[DH_size(dh)], const BIGNUM *pub_key, DH *dh);
typedef int modp_dh_bn_mod_exp(const DH *dh, BIGNUM *r, const BIGNUM *a, const BIGNUM *p,
    const BIGNUM *m, BN_CTX *ctx, BN_MONT_CTX *m_ctx);
typedef int modp_dh_generate_params(DH *dh, int prime_len, int generator, BN_GENCB *cb);
modp_dh_hook *DH_meth_get_init(const DH_METHOD *meth);
int DH_meth_set_init(DH_METHOD *meth, modp_dh_hook *init);
modp_dh_hook *DH_meth_get_finish(const DH_METHOD *meth);
int DH_meth_set_finish(DH_METHOD *meth, modp_dh_hook *finish);
modp_dh_hook *DH_meth_get_generate_key(const DH_METHOD *meth);
int DH_meth_set_generate_key(DH_METHOD *meth, modp_dh_hook *generate_key);
modp_dh_compute_key *DH_meth_get_compute_key(const DH_METHOD *meth);
int DH_meth_set_compute_key(DH_METHOD *meth, modp_dh_compute_key *compute_key);
modp_dh_bn_mod_exp *DH_meth_get_bn_mod_exp(const DH_METHOD *meth);
int DH_meth_set_bn_mod_exp(DH_METHOD *meth, modp_dh_bn_mod_exp *bn_mod_exp);
modp_dh_generate_params *DH_meth_get_generate_params(const DH_METHOD *meth);
int DH_meth_set_generate_params(DH_METHOD *meth, modp_dh_generate_params *generate_params);
