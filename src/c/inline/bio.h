/* As in OpenSSL, any kind of pointer will do. */
#define BIO_get_mem_data(b, pp) BIO_get_mem_data(b, (char **)(pp))
#define BIO_get_mem_ptr(b, pp) BIO_get_mem_ptr(b, (BUF_MEM **)(pp))

MODP_INLINE __attribute__((format(printf, 2, 3))) int BIO_printf(BIO *bio, const char *format, ...) {
  va_list args;
  int length;
  char *text;
  va_start(args, format);
  length = vsnprintf(NULL, 0, format, args);
  va_end(args);
  if (length < 0 || !(text = (char *)malloc((size_t)length + 1))) return -1;
  va_start(args, format);
  vsnprintf(text, (size_t)length + 1, format, args);
  va_end(args);
  {
    int written = BIO_write(bio, text, length);
    OPENSSL_clear_free(text, (size_t)length);
    return written;
  }
}
