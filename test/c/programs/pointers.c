// Which pointers are equal, how long they last, and who frees them.
#include "tour.h"

static void same_object(void) {
  DH *dh = fixed_dh("C0FFEE");
  // Outputs may hold anything beforehand.
  const BIGNUM *p = (BIGNUM *)1, *g = (BIGNUM *)-8;
  DH_get0_pqg(dh, &p, NULL, &g);
  SHOW(p == DH_get0_p(dh) && g == DH_get0_g(dh) && p != g);
  EVP_PKEY *key = EVP_PKEY_new();
  EVP_PKEY_set1_DH(key, dh);
  SHOW(EVP_PKEY_get0_DH(key) == dh);
  DH_free(dh);
  SHOW(BN_num_bits(p));
  EVP_PKEY_free(key);
  BIGNUM *a = BN_new(), *before = a;
  SHOW(BN_dec2bn(&a, "12345") && a == before && BN_bin2bn((const unsigned char *)"a", 1, a) == a);
  SHOW(EVP_sha256() == EVP_get_digestbyname("SHA256") && BN_value_one() == BN_value_one());
  BN_free(a);
}

static void words(void) {
  BIGNUM *a = NULL;
  BN_hex2bn(&a, "123456789ABCDEF0FEDCBA9876543210");
  printf("%llx\n", (unsigned long long)BN_mod_word(a, 0xFFFFFFFFFFFFFFC5));
  printf("%llx\n", (unsigned long long)BN_div_word(a, 0xF000000000000001));
  printf("%llx\n", (unsigned long long)BN_get_word(a));
  SHOW(BN_set_word(a, (BN_ULONG)-2) && BN_get_word(a) == (BN_ULONG)-2);
  SHOW(BN_add_word(a, 5) && BN_get_word(a) == (BN_ULONG)-1);
  SHOW(BN_mod_word(a, 0) == (BN_ULONG)-1);
  BN_free(a);
}

static void strings(void) {
  static const char id[] = "mine";
  DH_METHOD *one = DH_meth_new("the first", 0), *two = DH_meth_new("the second", 0);
  const char *first = DH_meth_get0_name(one);
  const char *reason = ERR_reason_error_string(ERR_PACK(ERR_LIB_DH, 0, DH_R_BAD_GENERATOR));
  for (int i = 0; i < 500; i++) {
    char name[16];
    snprintf(name, sizeof name, "name %d", i);
    DH_meth_set1_name(two, name);
    if (strcmp(DH_meth_get0_name(two), name)) abort();
    ERR_reason_error_string(ERR_PACK(ERR_LIB_RSA, 0, i));
  }
  DH_meth_free(two);
  SHOW(first == DH_meth_get0_name(one));
  printf("%s, %s\n", first, reason);
  DH_meth_free(one);

  ENGINE *e = ENGINE_new();
  ENGINE_set_id(e, id);
  SHOW(ENGINE_get_id(e) == id);
  ENGINE_free(e);

  char line[256], *copy = OPENSSL_strdup("copied");
  SHOW(ERR_error_string(ERR_PACK(ERR_LIB_BN, 0, BN_R_DIV_BY_ZERO), line) == line);
  printf("%s, %s\n", line, copy);
  OPENSSL_clear_free(copy, strlen(copy));
  unsigned char digest[32], *zeros = OPENSSL_zalloc(4);
  SHOW(SHA256(zeros, 4, digest) == digest);
  show_bytes("static", SHA256(zeros, 4, NULL), 32);
  OPENSSL_free(zeros);
}

static void memory_bio(void) {
  BIO *bio = BIO_new(BIO_s_mem());
  char *data, *again, taken[4];
  SHOW(BIO_printf(bio, "%s %05d %.2f %llu", "text", 42, 1.5, 1ULL << 40));
  long length = BIO_get_mem_data(bio, &data);
  grow_heap();
  SHOW(BIO_get_mem_data(bio, &again) == length && again == data);
  BIO_read(bio, taken, 4);
  SHOW(BIO_get_mem_data(bio, &again) == length - 4 && again == data + 4);
  printf("%.*s\n", (int)length, data);
  BIO_free(bio);

  // The buffer is not copied, so what is written to it later is read.
  char buffer[8] = "before";
  const unsigned char *start;
  bio = BIO_new_mem_buf(buffer, -1);
  strcpy(buffer, "behind");
  SHOW(BIO_get_mem_data(bio, &start) == 6 && (const char *)start == buffer);
  SHOW(BIO_read(bio, taken, 4));
  printf("%.4s\n", taken);
  BIO_free(bio);
}

static void cursors(void) {
  DH *dh = DH_get_1024_160();
  unsigned char both[1024], *end = both, *allocated = NULL;
  int length = i2d_DHparams(dh, NULL);
  SHOW(i2d_DHparams(dh, &end) == length && end == both + length);
  SHOW(i2d_DHxparams(dh, &end));
  SHOW(i2d_DHparams(dh, &allocated) == length && !memcmp(allocated, both, length));
  OPENSSL_free(allocated);

  const unsigned char *next = both;
  DH *first = d2i_DHparams(NULL, &next, end - both), *second = NULL;
  SHOW(next - both);
  SHOW(d2i_DHxparams(&second, &next, end - next) == second && next == end);
  show_number("q", DH_get0_q(second));
  next = both;
  SHOW(d2i_DHparams(NULL, &next, 20) == NULL && next == both);
  ERR_clear_error();
  DH_free(first), DH_free(second), DH_free(dh);
}

void pointers(void) {
  SHOW(OPENSSL_VERSION_NUMBER >> 20);
  SHOW(OPENSSL_VERSION_PREREQ(3, 5) && !OPENSSL_VERSION_PREREQ(4, 0));
  same_object();
  words();
  strings();
  memory_bio();
  cursors();
}
