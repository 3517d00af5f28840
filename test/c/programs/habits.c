// What only C has, in the headers of src/c/inline.
#include "tour.h"
#include <openssl/rand.h>

static void *allocate(size_t size) { return OPENSSL_malloc(size); }
static void *allocate_zeros(size_t size) { return OPENSSL_zalloc(size); }

static void allocation(void) {
  // The compiler may drop an allocation that it can see through.
  void *(*volatile allocators[])(size_t) = {allocate, allocate_zeros};
  for (int i = 0; i < 2; i++) {
    SHOW(allocators[i](0) == NULL);
    SHOW(ERR_peek_error());
    SHOW(allocators[i]((size_t)-100) == NULL);
    show_error();
  }
  SHOW(!OPENSSL_realloc(NULL, 0) && !OPENSSL_realloc(OPENSSL_malloc(3), 0));
  SHOW(!OPENSSL_memdup("a", 0) && !OPENSSL_memdup(NULL, 1) && !OPENSSL_memdup("a", (size_t)-1));
  SHOW(!OPENSSL_strdup(NULL) && !OPENSSL_strndup(NULL, 1));
  SHOW(ERR_peek_error());

  char *texts[] = {OPENSSL_strndup("abc", 0), OPENSSL_strndup("abc", 2), OPENSSL_strndup("abc", 9),
                   OPENSSL_realloc(OPENSSL_memdup("copy", 5), 100000)};
  for (int i = 0; i < 4; i++) SHOW_TEXT(texts[i]), OPENSSL_free(texts[i]);
  void *zeros = OPENSSL_secure_zalloc(4);
  show_bytes("zeros", zeros, 4);
  OPENSSL_secure_clear_free(zeros, 4);
  OPENSSL_secure_free(OPENSSL_secure_malloc(4));
}

// The buffer outlives a BIO that does not close it, and is then the program's to free.
static void taking_a_buffer(int skipped) {
  BIO *bio = BIO_new(BIO_s_mem());
  BUF_MEM *buffer;
  char start[32];
  BIO_puts(bio, "a text of which some may have been read");
  BIO_read(bio, start, skipped);
  BIO_get_mem_ptr(bio, &buffer);
  SHOW(BIO_set_close(bio, BIO_NOCLOSE));
  BIO_free(bio);
  // Only the pointer that malloc gave can be freed, and that is aligned.
  SHOW((size_t)buffer->data % 8);
  printf("%.*s\n", (int)buffer->length, buffer->data);
  BUF_MEM_free(buffer);
  BUF_MEM_free(NULL);
}

void habits(void) {
  SHOW(OpenSSL_add_all_algorithms() + OpenSSL_add_all_ciphers() + OpenSSL_add_all_digests());
  SHOW(OpenSSL_version_num() >> 20);
  allocation();
  taking_a_buffer(0), taking_a_buffer(21);
  puts(OSSL_PKEY_RSA_PAD_MODE_NONE OSSL_PKEY_RSA_PAD_MODE_PKCSV15 OSSL_PKEY_RSA_PAD_MODE_OAEP
       OSSL_PKEY_RSA_PAD_MODE_X931 OSSL_PKEY_RSA_PAD_MODE_PSS);
  puts(OSSL_PKEY_RSA_PSS_SALT_LEN_DIGEST OSSL_PKEY_RSA_PSS_SALT_LEN_MAX
       OSSL_PKEY_RSA_PSS_SALT_LEN_AUTO OSSL_PKEY_RSA_PSS_SALT_LEN_AUTO_DIGEST_MAX);
  ENGINE_cleanup();
  RAND_cleanup();
  EVP_cleanup();
  CRYPTO_cleanup_all_ex_data();
}
