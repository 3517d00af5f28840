typedef int EVP_PKEY_gen_cb(EVP_PKEY_CTX *ctx);

EVP_PKEY *EVP_PKEY_Q_keygen(OSSL_LIB_CTX *libctx, const char *propq, const char *type, ...)
  EACH(1, size_t bits);
int EVP_PKEY_type(int type);
const char *EVP_PKEY_get0_type_name(const EVP_PKEY *key);
int EVP_PKEY_can_sign(const EVP_PKEY *pkey);
int EVP_PKEY_get_default_digest_nid(EVP_PKEY *pkey, int *pnid);
int EVP_PKEY_missing_parameters(const EVP_PKEY *pkey);
int EVP_PKEY_cmp_parameters(const EVP_PKEY *a, const EVP_PKEY *b);
int EVP_PKEY_param_check_quick(EVP_PKEY_CTX *ctx);
int EVP_PKEY_public_check_quick(EVP_PKEY_CTX *ctx);
int EVP_PKEY_get_params(const EVP_PKEY *pkey, OSSL_PARAM params[]);
int EVP_PKEY_get_size_t_param(const EVP_PKEY *pkey, const char *key_name, size_t *out);
int EVP_PKEY_get_group_name(const EVP_PKEY *pkey, char name[name_sz], size_t name_sz,
    size_t *gname_len);
int EVP_PKEY_set_ex_data(EVP_PKEY *key, int idx, void *arg);
void *EVP_PKEY_get_ex_data(const EVP_PKEY *key, int idx);
int EVP_PKEY_get_ex_new_index(long argl, void *argp, CRYPTO_EX_new *new_func,
    CRYPTO_EX_dup *dup_func, CRYPTO_EX_free *free_func)
  = CRYPTO_get_ex_new_index(CRYPTO_EX_INDEX_EVP_PKEY, argl, argp, new_func, dup_func, free_func);
int EVP_PKEY_print_private(BIO *out, const EVP_PKEY *pkey, int indent, ASN1_PCTX *pctx);
int EVP_PKEY_print_private_fp(FILE *fp, const EVP_PKEY *pkey, int indent, ASN1_PCTX *pctx);
int EVP_PKEY_print_public(BIO *out, const EVP_PKEY *pkey, int indent, ASN1_PCTX *pctx);
int EVP_PKEY_print_public_fp(FILE *fp, const EVP_PKEY *pkey, int indent, ASN1_PCTX *pctx);
int EVP_PKEY_print_params(BIO *out, const EVP_PKEY *pkey, int indent, ASN1_PCTX *pctx);
int EVP_PKEY_print_params_fp(FILE *fp, const EVP_PKEY *pkey, int indent, ASN1_PCTX *pctx);

EVP_PKEY_CTX *EVP_PKEY_CTX_dup(const EVP_PKEY_CTX *ctx);
int EVP_PKEY_CTX_is_a(EVP_PKEY_CTX *ctx, const char *keytype);
EVP_PKEY *EVP_PKEY_CTX_get0_peerkey(EVP_PKEY_CTX *ctx);
int EVP_PKEY_CTX_get_params(EVP_PKEY_CTX *ctx, OSSL_PARAM params[]);
const OSSL_PARAM *EVP_PKEY_CTX_gettable_params(const EVP_PKEY_CTX *ctx);
const OSSL_PARAM *EVP_PKEY_CTX_settable_params(const EVP_PKEY_CTX *ctx);
int EVP_PKEY_CTX_get_signature_md(EVP_PKEY_CTX *ctx, const EVP_MD **md);
void EVP_PKEY_CTX_set_cb(EVP_PKEY_CTX *ctx, EVP_PKEY_gen_cb *cb);
EVP_PKEY_gen_cb *EVP_PKEY_CTX_get_cb(EVP_PKEY_CTX *ctx);
int EVP_PKEY_CTX_get_keygen_info(EVP_PKEY_CTX *ctx, int idx);
void EVP_PKEY_CTX_set_app_data(EVP_PKEY_CTX *ctx, void *data);
void *EVP_PKEY_CTX_get_app_data(EVP_PKEY_CTX *ctx);

// DH's commands share their numbers with RSA's. Where none of these holds, p2 is an object or NULL.
int EVP_PKEY_CTX_ctrl(EVP_PKEY_CTX *ctx, int keytype, int optype, int cmd, int p1, OBJECT void *p2)
  WHEN(cmd == EVP_PKEY_CTRL_GET_MD || cmd == EVP_PKEY_CTRL_GET_RSA_MGF1_MD, const EVP_MD **p2)
  WHEN(cmd == EVP_PKEY_CTRL_DH_KDF_MD && (optype == EVP_PKEY_OP_DERIVE || keytype == EVP_PKEY_DHX), const EVP_MD *p2)
  WHEN(cmd == EVP_PKEY_CTRL_GET_DH_KDF_OUTLEN && (optype == EVP_PKEY_OP_DERIVE || keytype == EVP_PKEY_DHX), int *p2)
  WHEN(cmd == EVP_PKEY_CTRL_DH_KDF_UKM && (optype == EVP_PKEY_OP_DERIVE || keytype == EVP_PKEY_DHX), const unsigned char p2[p1])
  WHEN(cmd == EVP_PKEY_CTRL_GET_RSA_PADDING || cmd == EVP_PKEY_CTRL_GET_RSA_PSS_SALTLEN, int *p2)
  WHEN(cmd == EVP_PKEY_CTRL_RSA_OAEP_LABEL, const unsigned char p2[p1])
  WHEN(cmd == EVP_PKEY_CTRL_GET_RSA_OAEP_MD, const EVP_MD **p2);

int EVP_PKEY_derive_init_ex(EVP_PKEY_CTX *ctx, const OSSL_PARAM params[]);
int EVP_PKEY_encrypt_init_ex(EVP_PKEY_CTX *ctx, const OSSL_PARAM params[]);
int EVP_PKEY_decrypt_init_ex(EVP_PKEY_CTX *ctx, const OSSL_PARAM params[]);
int EVP_PKEY_sign_init_ex(EVP_PKEY_CTX *ctx, const OSSL_PARAM params[]);
int EVP_PKEY_verify_init_ex(EVP_PKEY_CTX *ctx, const OSSL_PARAM params[]);
int EVP_PKEY_verify_recover_init_ex(EVP_PKEY_CTX *ctx, const OSSL_PARAM params[]);
int EVP_PKEY_verify_recover_init(EVP_PKEY_CTX *ctx);
int EVP_PKEY_verify_recover(EVP_PKEY_CTX *ctx, unsigned char rout[2048], size_t *routlen,
    const unsigned char sig[siglen], size_t siglen);

int EVP_SignFinal(EVP_MD_CTX *ctx, unsigned char sigret[EVP_PKEY_get_size(pkey)], unsigned int *siglen,
    EVP_PKEY *pkey);
int EVP_VerifyFinal(EVP_MD_CTX *ctx, const unsigned char sigbuf[siglen], unsigned int siglen,
    EVP_PKEY *pkey);
EVP_PKEY_CTX *EVP_MD_CTX_get_pkey_ctx(const EVP_MD_CTX *ctx);
int EVP_DigestSignInit_ex(EVP_MD_CTX *ctx, EVP_PKEY_CTX **pctx, const char *mdname,
    OSSL_LIB_CTX *libctx, const char *props, EVP_PKEY *pkey, const OSSL_PARAM params[]);
int EVP_DigestVerifyInit_ex(EVP_MD_CTX *ctx, EVP_PKEY_CTX **pctx, const char *mdname,
    OSSL_LIB_CTX *libctx, const char *props, EVP_PKEY *pkey, const OSSL_PARAM params[]);
