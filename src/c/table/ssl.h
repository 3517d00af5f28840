// libssl's functions are for the differential tests alone: compiled C cannot call them.

#include <openssl/pem.h>

CONSTANTS(SSL_*, TLS1_*);

typedef DH *modp_tmp_dh(SSL *ssl, int is_export, int keylength);

SSL *SSL_new(SSL_CTX *ctx);
void SSL_free(SSL *ssl);
int SSL_set0_tmp_dh_pkey(SSL *ssl, EVP_PKEY *dhpkey);
void SSL_set_tmp_dh_callback(SSL *ssl, modp_tmp_dh *dh);
long SSL_set_dh_auto(SSL *ssl, int onoff);
long SSL_set_tmp_dh(SSL *ssl, DH *dh);

SSL_CTX *SSL_CTX_new(const SSL_METHOD *method);
void SSL_CTX_free(SSL_CTX *ctx);
int SSL_CTX_set0_tmp_dh_pkey(SSL_CTX *ctx, EVP_PKEY *dhpkey);
void SSL_CTX_set_tmp_dh_callback(SSL_CTX *ctx, modp_tmp_dh *dh);
long SSL_CTX_set_dh_auto(SSL_CTX *ctx, int onoff);
long SSL_CTX_set_tmp_dh(SSL_CTX *ctx, DH *dh);

uint64_t SSL_CTX_get_options(const SSL_CTX *ctx);
uint64_t SSL_CTX_set_options(SSL_CTX *ctx, uint64_t options);
int SSL_CTX_set_cipher_list(SSL_CTX *ctx, const char *str);
long SSL_CTX_set_max_proto_version(SSL_CTX *ctx, int version);
long SSL_CTX_set_min_proto_version(SSL_CTX *ctx, int version);
void SSL_CTX_set_security_level(SSL_CTX *ctx, int level);
int SSL_CTX_use_certificate_chain_file(SSL_CTX *ctx, const char *file);
int SSL_CTX_use_PrivateKey_file(SSL_CTX *ctx, const char *file, int type);
const SSL_METHOD *TLS_method(void);
const SSL_METHOD *TLS_server_method(void);
