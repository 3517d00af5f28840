// A library, whose functions JavaScript calls.
#include <openssl/dh.h>
#include <openssl/engine.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/param_build.h>

#define EXPORT(name) __attribute__((export_name(#name))) name

int EXPORT(key_bits)(EVP_PKEY *key) { return EVP_PKEY_get_bits(key); }

DH *EXPORT(new_key)(void) {
  DH *dh = DH_new_by_nid(NID_ffdhe2048);
  DH_generate_key(dh);
  return dh;
}

void EXPORT(free_key)(DH *dh) { DH_free(dh); }

void EXPORT(fail)(void) { ERR_raise(ERR_LIB_DH, DH_R_BAD_GENERATOR); }

unsigned long EXPORT(next_error)(void) { return ERR_get_error(); }

static int refuse(DH *dh) {
  fail();
  return 0;
}

static DH_METHOD *refusing(void) {
  DH_METHOD *meth = DH_meth_dup(DH_OpenSSL());
  DH_meth_set_generate_key(meth, refuse);
  return meth;
}

void EXPORT(make_refuse)(DH *dh) { DH_set_method(dh, refusing()); }

static int frees;

static void count_free(void *parent, void *ptr, CRYPTO_EX_DATA *ad, int idx, long argl, void *argp) { frees++; }

int EXPORT(frees_seen)(void) { return frees; }

// Changes each kind of global state. Returns 1 if none had been changed before.
int EXPORT(change_defaults)(void) {
  ENGINE *e = ENGINE_new();
  int was_fresh = DH_get_default_method() == DH_OpenSSL() && !ENGINE_get_default_DH();
  ERR_STRING_DATA words[] = {{ERR_PACK(ERR_LIB_USER, 0, 100), "mine"}, {0, NULL}};
  was_fresh &= ERR_get_next_error_library() == ERR_LIB_USER && !ERR_reason_error_string(words[0].error);
  ERR_load_strings(ERR_LIB_USER, words);
  ENGINE_set_id(e, "mine"), ENGINE_set_name(e, "mine"), ENGINE_set_DH(e, refusing());
  DH_set_default_method(refusing());
  return was_fresh && ENGINE_add(e) && ENGINE_set_default_DH(e) &&
         DH_get_ex_new_index(0, NULL, NULL, NULL, count_free) == 1;
}

// Makes and frees each kind of thing for which the link holds memory.
static int pass_through(const DH *dh, BIGNUM *r, const BIGNUM *a, const BIGNUM *p, const BIGNUM *m,
                        BN_CTX *ctx, BN_MONT_CTX *mont) {
  BN_CTX_start(ctx);
  BN_CTX_get(ctx);
  BN_CTX_end(ctx);
  return BN_set_word(r, 4);
}

void EXPORT(churn)(int rounds) {
  while (rounds--) {
    DH_METHOD *meth = DH_meth_dup(DH_OpenSSL());
    DH *dh = DH_new_by_nid(NID_ffdhe2048);
    BIO *bio = BIO_new(BIO_s_mem());
    OSSL_PARAM *params;
    EVP_PKEY *key = EVP_PKEY_new();
    char *data;
    DH_meth_get0_name(meth);
    DH_meth_set_bn_mod_exp(meth, pass_through);
    DH_set_method(dh, meth);
    DH_generate_key(dh);
    OPENSSL_free(BN_bn2hex(DH_get0_pub_key(dh)));
    BIO_write(bio, "data", 4);
    BIO_get_mem_data(bio, &data);
    BIO_free(BIO_new_mem_buf(data, 4));
    EVP_PKEY_assign_DH(key, dh);
    if (EVP_PKEY_todata(key, EVP_PKEY_KEYPAIR, &params)) OSSL_PARAM_free(params);
    BIO_free(bio), EVP_PKEY_free(key), DH_meth_free(meth);
  }
}

// Has the library copy a secret in each way that it does, frees all that, and wipes its own copy.
int EXPORT(handle_secret)(unsigned char *secret, int length) {
  BIO *queue = BIO_new(BIO_s_mem()), *view = BIO_new_mem_buf(secret, length);
  char *data;
  OSSL_PARAM one[] = {OSSL_PARAM_octet_string("secret", secret, length), OSSL_PARAM_END};
  OSSL_PARAM *copy = OSSL_PARAM_dup(one);
  BIO_write(queue, secret, length);
  BIO_get_mem_data(queue, &data);
  int were_copied = !CRYPTO_memcmp(data, secret, length) && !CRYPTO_memcmp(copy->data, secret, length);
  BIO_free(queue), BIO_free(view), OSSL_PARAM_free(copy);
  OPENSSL_cleanse(secret, length);
  return were_copied;
}
