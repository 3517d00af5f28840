// Function pointers in both directions. The heap grows inside several of them.
#include "tour.h"

static unsigned char *expected_key;

static int compute_key(unsigned char *key, const BIGNUM *peer, DH *dh) {
  SHOW(key == expected_key);
  grow_heap();
  int length = DH_meth_get_compute_key(DH_OpenSSL())(key, peer, dh);
  key[1] ^= 0xff;
  return length;
}

static int mod_exp(const DH *dh, BIGNUM *r, const BIGNUM *a, const BIGNUM *p, const BIGNUM *m,
                   BN_CTX *ctx, BN_MONT_CTX *mont) {
  SHOW(m == DH_get0_p(dh));
  return BN_mod_exp_mont(r, a, p, m, ctx, mont);
}

static int finish(DH *dh) {
  SHOW(DH_bits(dh));
  return DH_meth_get_finish(DH_OpenSSL())(dh);
}

static void dh_method(void) {
  DH_METHOD *meth = DH_meth_dup(DH_OpenSSL());
  SHOW(DH_meth_get_generate_key(meth) == DH_meth_get_generate_key(DH_OpenSSL()));
  DH_meth_set_compute_key(meth, compute_key);
  DH_meth_set_bn_mod_exp(meth, mod_exp);
  DH_meth_set_finish(meth, finish);
  SHOW(DH_meth_get_compute_key(meth) == compute_key);
  DH *ours = DH_new_by_nid(NID_ffdhe2048), *peer = fixed_dh("BEEF");
  DH_set_method(ours, meth);
  DH_set0_key(ours, NULL, BN_bin2bn((const unsigned char *)"key", 3, NULL));
  unsigned char *secret = expected_key = OPENSSL_malloc(256);
  show_bytes("secret", secret, DH_compute_key_padded(secret, DH_get0_pub_key(peer), ours));
  OPENSSL_free(secret);
  DH_free(ours), DH_free(peer);
  DH_meth_free(meth);
}

static int private_encrypt(int flen, const unsigned char *from, unsigned char *to, RSA *rsa, int padding) {
  grow_heap();
  show_bytes("to be signed", from, flen);
  return RSA_meth_get_priv_enc(RSA_PKCS1_OpenSSL())(flen, from, to, rsa, padding);
}

static int refuse(int flen, const unsigned char *from, unsigned char *to, RSA *rsa, int padding) {
  ERR_raise(ERR_LIB_RSA, RSA_R_BAD_SIGNATURE);
  return -1;
}

static int engine_hook(ENGINE *e) {
  SHOW_TEXT(ENGINE_get_id(e));
  return 1;
}

static void rsa_engine(void) {
  EVP_PKEY *key = rsa_key();
  const RSA *source = EVP_PKEY_get0_RSA(key);
  RSA_METHOD *meth = RSA_meth_dup(RSA_PKCS1_OpenSSL());
  RSA_meth_set_priv_enc(meth, private_encrypt);
  RSA_meth_set_priv_dec(meth, refuse);
  ENGINE *e = ENGINE_new();
  ENGINE_set_id(e, "tour"), ENGINE_set_name(e, "A tour"), ENGINE_set_RSA(e, meth);
  ENGINE_set_init_function(e, engine_hook), ENGINE_set_finish_function(e, engine_hook);
  SHOW(ENGINE_add(e) && ENGINE_by_id("tour") == e && ENGINE_free(e));

  RSA *rsa = RSA_new_method(e);
  RSA_set0_key(rsa, BN_dup(RSA_get0_n(source)), BN_dup(RSA_get0_e(source)), BN_dup(RSA_get0_d(source)));
  unsigned char digest[32] = {1, 2, 3}, signature[128];
  unsigned int length;
  SHOW(RSA_sign(NID_sha256, digest, 32, signature, &length, rsa));
  show_bytes("signature", signature, length);
  SHOW(RSA_private_decrypt(128, signature, signature, rsa, RSA_NO_PADDING));
  show_error();
  // The input and the output may be one buffer.
  show_bytes("recovered", signature, RSA_public_decrypt(128, signature, signature, rsa, RSA_PKCS1_PADDING));
  RSA_free(rsa);
  ENGINE_remove(e), ENGINE_free(e), RSA_meth_free(meth), EVP_PKEY_free(key);
}

static int progress(int event, int n, BN_GENCB *cb) {
  int *events = BN_GENCB_get_arg(cb);
  if (++*events == 1) grow_heap();
  return *events < 3;
}

static void old_progress(int event, int n, void *events) { *(int *)events = 1; }

static void generation(void) {
  int events = 0;
  BIGNUM *prime = BN_new();
  BN_GENCB *cb = BN_GENCB_new();
  BN_GENCB_set(cb, progress, &events);
  SHOW(BN_generate_prime_ex(prime, 256, 0, NULL, NULL, cb));
  SHOW(events);
  SHOW(BN_generate_prime(prime, 128, 0, NULL, NULL, old_progress, &events) == prime && events == 1);
  BN_GENCB_free(cb), BN_free(prime);
  ERR_clear_error();
}

static void *last_parent;

static void free_slot(void *parent, void *ptr, CRYPTO_EX_DATA *ad, int idx, long argl, void *argp) {
  printf("%d %s %ld %s\n", parent == last_parent, ptr ? (char *)ptr : "unset", argl, (char *)argp);
  OPENSSL_free(ptr);
}

static void ex_data(void) {
  int index = DSA_get_ex_new_index(-5, "argp", NULL, NULL, free_slot);
  DSA *dsa = last_parent = DSA_new();
  char *text = OPENSSL_strdup("mine");
  SHOW(DSA_set_ex_data(dsa, index, text) && DSA_get_ex_data(dsa, index) == text);
  BIGNUM *number = BN_new();
  SHOW(DSA_set_ex_data(dsa, 0, number) && DSA_get_ex_data(dsa, 0) == number);
  DSA_free(dsa), BN_free(number);
}

static int password(char *buf, int size, int rwflag, void *u) {
  grow_heap();
  SHOW(rwflag);
  return snprintf(buf, size, "%s", (char *)u);
}

static int print_line(const char *line, size_t length, void *u) {
  printf("%s %d\n", (char *)u, strlen(line) == length && strstr(line, "div by zero"));
  return 1;
}

static void passwords(void) {
  EVP_PKEY *key = rsa_key();
  BIO *bio = BIO_new(BIO_s_mem());
  // A password is bytes, and need not be UTF-8.
  char *word = "s\xe9same";
  SHOW(PEM_write_bio_PrivateKey(bio, key, EVP_aes_128_cbc(), NULL, 0, password, word));
  SHOW(PEM_write_bio_PrivateKey(bio, key, EVP_aes_128_cbc(), NULL, 0, NULL, word));
  EVP_PKEY *one = PEM_read_bio_PrivateKey(bio, NULL, NULL, word);
  EVP_PKEY *two = PEM_read_bio_PrivateKey(bio, NULL, password, word);
  SHOW(EVP_PKEY_eq(key, one) + EVP_PKEY_eq(key, two));
  EVP_PKEY_free(key), EVP_PKEY_free(one), EVP_PKEY_free(two), BIO_free(bio);
  ERR_clear_error();
  ERR_raise(ERR_LIB_BN, BN_R_DIV_BY_ZERO);
  ERR_print_errors_cb(print_line, "printed");
}

void callbacks(void) {
  dh_method();
  rsa_engine();
  generation();
  ex_data();
  passwords();
  // The library's own functions have addresses too.
  void (*destructor)(BIGNUM *) = BN_free;
  destructor(BN_new());
}
