#include <openssl/crypto.h>
#include <stdarg.h>

CONSTANTS(BIO_*);

const BIO_METHOD *BIO_s_file(void);
OPENS BIO *BIO_new_file(const char *filename, const char *mode);
BIO *BIO_new_fp(FILE *stream, int close_flag);
BIO *BIO_new(const BIO_METHOD *type);
int BIO_free(BIO *a);
int BIO_read(BIO *b, void data[dlen], int dlen);
int BIO_gets(BIO *b, char buf[size], int size);
int BIO_write(BIO *b, const void data[dlen], int dlen);
int BIO_puts(BIO *b, const char buf[strlen(buf) + 1]);
void BIO_free_all(BIO *a);
const BIO_METHOD *BIO_s_mem(void);
BIO *BIO_new_mem_buf(KEPT const void buf[len < 0 ? strlen(buf) + 1 : len], int len);

// Macros in OpenSSL.
OPENS int BIO_read_filename(BIO *b, const char *name);
long BIO_set_fp(BIO *b, FILE *fp, int flags);
int BIO_eof(BIO *b);
int BIO_pending(BIO *b);
int BIO_reset(BIO *b);
int BIO_flush(BIO *b);
long BIO_get_mem_data(BIO *b, char **pp[return]);
