#include "tour.h"

void show_bytes(const char *name, const void *bytes, size_t length) {
  printf("%s: ", name);
  for (size_t i = 0; i < length; i++) printf("%02x", ((const unsigned char *)bytes)[i]);
  printf("\n");
}

void show_number(const char *name, const BIGNUM *number) {
  char *hex = BN_bn2hex(number);
  printf("%s: %s\n", name, hex);
  OPENSSL_free(hex);
}

void show_error(void) {
  SHOW_TEXT(ERR_error_string(ERR_get_error(), NULL));
  ERR_clear_error();
}

void grow_heap(void) {
  static void *volatile block;
  block = malloc(24 << 20);
  if (!block) abort();
}

DH *fixed_dh(const char *private_hex) {
  DH *dh = DH_new_by_nid(NID_ffdhe2048);
  BIGNUM *priv = NULL;
  if (!BN_hex2bn(&priv, private_hex) || !DH_set0_key(dh, NULL, priv) || !DH_generate_key(dh)) abort();
  return dh;
}

EVP_PKEY *rsa_key(void) {
  BIO *in = BIO_new_file("rsa.pem", "r");
  EVP_PKEY *key = PEM_read_bio_PrivateKey(in, NULL, NULL, NULL);
  BIO_free(in);
  if (!key) abort();
  return key;
}

// Shows its arguments, copies its input to its error stream, and ends with status 7.
static int echo(int argc, char **argv) {
  for (int i = 2; i < argc; i++) printf("[%s]", argv[i]);
  for (int c; (c = getchar()) != EOF;) fputc(c, stderr);
  printf("\n");
  exit(7);
}

int main(int argc, char **argv) {
  if (!strcmp(argv[1], "pointers")) pointers();
  else if (!strcmp(argv[1], "callbacks")) callbacks();
  else if (!strcmp(argv[1], "params")) params();
  else if (!strcmp(argv[1], "files")) files();
  else if (!strcmp(argv[1], "structs")) structs();
  else if (!strcmp(argv[1], "habits")) habits();
  else if (!strcmp(argv[1], "echo")) return echo(argc, argv);
  else fault(argv[1]);
  printf("done\n");
  return 0;
}
