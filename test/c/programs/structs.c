// Structs that the program lays out itself, untyped pointers, and variable arguments.
#include "tour.h"
#include <openssl/hmac.h>
#include <openssl/md5.h>
#include <openssl/sha.h>

static void digests(void) {
  unsigned char digest[SHA512_DIGEST_LENGTH];
  SHA256_CTX first, second;
  SHA256_Init(&first);
  SHA256_Update(&first, "a common start", 14);
  second = first;
  SHA256_Update(&first, "one", 3), SHA256_Update(&second, "two", 3);
  SHA256_Final(digest, &first), show_bytes("first", digest, SHA256_DIGEST_LENGTH);
  SHA256_Final(digest, &second), show_bytes("second", digest, SHA256_DIGEST_LENGTH);

  struct { char tag; MD5_CTX md5; SHA512_CTX sha512; } state, *copy = malloc(sizeof state);
  MD5_Init(&state.md5), MD5_Update(&state.md5, "abc", 3);
  SHA512_Init(&state.sha512), SHA512_Update(&state.sha512, "abc", 3);
  memcpy(copy, &state, sizeof state);
  OPENSSL_cleanse(&state, sizeof state);
  MD5_Final(digest, &copy->md5), show_bytes("MD5", digest, MD5_DIGEST_LENGTH);
  SHA512_Final(digest, &copy->sha512), show_bytes("SHA-512", digest, sizeof digest);
  free(copy);
  const unsigned char *mac = HMAC(EVP_sha1(), "key", 3, digest, 8, NULL, NULL);
  SHOW(HMAC(EVP_sha256(), "key", 3, digest, 8, NULL, NULL) == mac);
  show_bytes("HMAC", mac, 32);
}

static void param_outputs(void) {
  int number = 0;
  char text[8] = "", *into = text, *allocated = NULL;
  void *bytes = NULL;
  size_t used = 0;
  OSSL_PARAM list[] = {OSSL_PARAM_int("n", &number), OSSL_PARAM_BN("size", NULL, 0),
                       OSSL_PARAM_utf8_string("text", "short", 5),
                       OSSL_PARAM_octet_string("bytes", "\1\2\3", 3), OSSL_PARAM_END};
  SHOW(OSSL_PARAM_modified(list));
  SHOW(OSSL_PARAM_set_int(list, -9) && OSSL_PARAM_modified(list));
  SHOW(OSSL_PARAM_set_BN(&list[1], BN_value_one()));
  printf("%d %d %d\n", number, (int)list[0].return_size, (int)list[1].return_size);
  OSSL_PARAM *copy = OSSL_PARAM_dup(&list[2]);
  SHOW(copy->data != list[2].data);
  SHOW(OSSL_PARAM_get_utf8_string(copy, &into, sizeof text) && into == text);
  SHOW(OSSL_PARAM_get_utf8_string(copy, &into, 3));
  SHOW(OSSL_PARAM_get_utf8_string(copy, &allocated, 0));
  SHOW(OSSL_PARAM_get_octet_string(OSSL_PARAM_locate_const(copy, "bytes"), &bytes, 0, &used));
  printf("%s %s\n", text, allocated);
  show_bytes("bytes", bytes, used);
  OPENSSL_free(allocated), OPENSSL_free(bytes), OSSL_PARAM_free(copy);
  ERR_clear_error();
}

static void buffers(void) {
  BIO *bio = BIO_new(BIO_s_mem());
  BUF_MEM *buffer, *again;
  char *data;
  BIO_puts(bio, "one");
  BIO_get_mem_ptr(bio, &buffer);
  BIO_printf(bio, " and %0200d", 2);
  printf("%.*s\n", (int)buffer->length, buffer->data);
  SHOW(BIO_ctrl(bio, BIO_C_GET_BUF_MEM_PTR, 0, &again) && again == buffer);
  SHOW(BIO_ctrl(bio, BIO_CTRL_INFO, 0, &data) && data == buffer->data);
  BIO_free(bio);

  FILE *fp = fopen("rsa.pem", "r"), *given = NULL;
  bio = BIO_new(BIO_s_file());
  SHOW(BIO_ctrl(bio, BIO_C_SET_FILE_PTR, BIO_CLOSE, fp));
  SHOW(BIO_ctrl(bio, BIO_C_GET_FILE_PTR, 0, &given) && given == fp);
  SHOW(BIO_seek(bio, 5));
  SHOW(getc(fp));
  SHOW(BIO_tell(bio));
  BIO_free(bio);
}

static int control(ENGINE *e, int cmd, long i, void *p, void (*f)(void)) {
  printf("command %d, %ld, %s\n", cmd - ENGINE_CMD_BASE, i, p ? (char *)p : "nothing");
  if (f) f();
  return 1;
}

static void greet(void) { puts("called back"); }

static EVP_PKEY *load(ENGINE *e, const char *id, UI_METHOD *ui, void *data) {
  printf("%s for %s\n", id, (char *)data);
  return rsa_key();
}

static void engine_commands(void) {
  static const ENGINE_CMD_DEFN commands[] = {
      {ENGINE_CMD_BASE, "PIN", "The PIN", ENGINE_CMD_FLAG_STRING},
      {ENGINE_CMD_BASE + 1, "SLOT", "The slot", ENGINE_CMD_FLAG_NUMERIC},
      {0, NULL, NULL, 0},
  };
  char name[16];
  ENGINE *e = ENGINE_new();
  ENGINE_set_ctrl_function(e, control), ENGINE_set_cmd_defns(e, commands);
  ENGINE_set_load_privkey_function(e, load);
  SHOW(ENGINE_ctrl_cmd_string(e, "PIN", "1234", 0));
  SHOW(ENGINE_ctrl_cmd_string(e, "SLOT", "7", 0));
  SHOW(ENGINE_ctrl(e, ENGINE_CMD_BASE, -1, "direct", greet));
  SHOW(ENGINE_ctrl(e, ENGINE_CTRL_GET_CMD_FROM_NAME, 0, "SLOT", NULL));
  SHOW(ENGINE_ctrl(e, ENGINE_CTRL_GET_NAME_FROM_CMD, ENGINE_CMD_BASE, name, NULL));
  SHOW_TEXT(name);
  ENGINE_init(e);
  EVP_PKEY *key = ENGINE_load_private_key(e, "slot 7", NULL, "me");
  SHOW(EVP_PKEY_get_bits(key));
  EVP_PKEY_free(key), ENGINE_finish(e), ENGINE_free(e);
}

static void own_errors(void) {
  static ERR_STRING_DATA reasons[] = {{ERR_PACK(0, 0, 101), "no token"}, {0, NULL}};
  int library = ERR_get_next_error_library(), flags;
  const char *first, *second;
  ERR_load_strings(library, reasons);
  SHOW(ERR_GET_LIB(reasons[0].error) == library);
  ERR_put_error(library, A_FUNCTION_CODE_THAT_IS_IGNORED, 101, __FILE__, __LINE__);
  ERR_add_error_data(3, "slot ", "number ", "7");
  RSAerr(ANOTHER_THAT_IS_IGNORED, RSA_R_BAD_SIGNATURE);
  ERR_add_error_data(1, "more");
  SHOW_TEXT(ERR_reason_error_string(ERR_get_error_all(NULL, NULL, NULL, &first, &flags)));
  SHOW_TEXT(ERR_reason_error_string(ERR_get_error_all(NULL, NULL, NULL, &second, &flags)));
  printf("%s, %s\n", first, second);
}

static void formats(void) {
  BIO *out = BIO_new_fp(stdout, BIO_NOCLOSE);
  const char unended[3] = {'a', 'b', 'c'};
  SHOW(BIO_printf(out, "caf\xe9 %c %ld %lu %zx %lld %*.*s|%.3s %.2f %u%% %p\n", 'x', -5L, 4000000000UL,
                  (size_t)255, -(1LL << 40), 4, 2, unended, unended, 0.25, -1, (void *)0x1234));
  BIO_free(out);
}

void structs(void) {
  formats();
  digests();
  param_outputs();
  buffers();
  engine_commands();
  own_errors();
}
