#include <openssl/buffer.h>

int BIO_printf(BIO *bio, const char format[strlen(format)], ...);
OPENS long BIO_ctrl(BIO *b, int cmd, long larg, void *parg)
  WHEN(cmd == BIO_CTRL_INFO, char **parg[return])
  WHEN(cmd == BIO_C_SET_FILE_PTR, FILE *parg)
  WHEN(cmd == BIO_C_GET_FILE_PTR, FILE **parg)
  WHEN(cmd == BIO_C_SET_FILENAME, const char *parg)
  WHEN(cmd == BIO_C_GET_BUF_MEM_PTR, BUF_MEM **parg);

// Macros in OpenSSL.
long BIO_get_mem_ptr(BIO *b, BUF_MEM **pp) = BIO_ctrl(b, BIO_C_GET_BUF_MEM_PTR, 0, pp);
int BIO_seek(BIO *b, long ofs) = BIO_ctrl(b, BIO_C_FILE_SEEK, ofs, NULL);
int BIO_tell(BIO *b) = BIO_ctrl(b, BIO_C_FILE_TELL, 0, NULL);
