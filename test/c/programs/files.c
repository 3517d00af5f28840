// The library and the program share one stdio.
#include "tour.h"

static void show_line(FILE *fp) {
  char line[80];
  printf("%s", fgets(line, sizeof line, fp) ? line : "the end\n");
}

// After each read by the library, the program reads on from just behind what that took.
static void read_back(FILE *fp) {
  show_line(fp);
  DH *pem = PEM_read_DHparams(fp, NULL, NULL, NULL);
  show_line(fp);
  DH *der = d2i_DHparams_fp(fp, NULL);
  show_line(fp);
  show_line(fp);
  SHOW(DH_bits(pem) + DH_bits(der));
  DH_free(pem), DH_free(der);
}

void files(void) {
  EVP_PKEY *key = rsa_key();
  printf("before, without a line feed ");
  PEM_write_PUBKEY(stdout, key);
  BIO *out = BIO_new_fp(stdout, BIO_NOCLOSE);
  printf("one ");
  BIO_printf(out, "two ");
  BN_print_fp(stdout, BN_value_one());
  puts(" four");
  BIO_free(out), EVP_PKEY_free(key);

  DH *dh = DH_get_1024_160();
  FILE *fp = fopen("mixed.txt", "w+");
  fputs("first\n", fp);
  for (int i = 0; i < 2000; i++) fputs("A long preamble.\n", fp);
  PEM_write_DHparams(fp, dh);
  fputs("second\n", fp);
  i2d_DHparams_fp(fp, dh);
  fputs("third\n", fp);
  rewind(fp);
  read_back(fp);
  fclose(fp);

  char text[80];
  BIO *file = BIO_new_file("short.txt", "w");
  BIO_puts(file, "flushed\nand more");
  SHOW(BIO_flush(file));
  fp = fopen("short.txt", "r");
  show_line(fp);
  BIO_free(file);
  file = BIO_new_fp(fp, BIO_CLOSE);
  SHOW(BIO_eof(file));
  SHOW(BIO_read(file, text, sizeof text));
  SHOW(BIO_eof(file));
  SHOW(BIO_reset(file));
  SHOW(BIO_gets(file, text, sizeof text));
  SHOW(ftell(fp));
  SHOW(BIO_read_filename(file, "mixed.txt") && BIO_gets(file, text, sizeof text));
  errno = ENOENT;
  SHOW(BIO_write(file, "x", 1) <= 0);
  // OpenSSL queues no reason for that. modp's is EBADF, and not what errno held before.
  SHOW(!ERR_peek_error() || ERR_GET_REASON(ERR_peek_error()) == 9);
  ERR_clear_error();
  BIO_free(file), DH_free(dh);
  SHOW(RAND_load_file("short.txt", -1));
  SHOW(BIO_new_file("missing.txt", "r") == NULL);
  show_error();
  char long_name[400] = "";
  // Emscripten's own fopen takes a name that is too long for a missing one.
  int reason = !fopen(memset(long_name, 'a', sizeof long_name - 1), "r") && errno == ENOENT ? 2 : 36;
  SHOW(!BIO_new_file(long_name, "r") && ERR_GET_REASON(ERR_get_error()) == reason);
  ERR_clear_error();
  // The standard input is a pipe, which cannot seek.
  read_back(stdin);
}
