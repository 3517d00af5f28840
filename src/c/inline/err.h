/* A constant expression, for tables of ERR_STRING_DATA. */
#define ERR_PACK(lib, func, reason) \
  (((unsigned long)(lib) & 0xFF) << 23 | ((unsigned long)(reason) & 0x7FFFFF))

/* OpenSSL 3 drops the function's code unseen, so that need not be defined. */
#define ERR_put_error(lib, func, reason, file, line) ERR_put_error(lib, 0, reason, file, line)
#define DHerr(f, r) DHerr(0, r)
#define DSAerr(f, r) DSAerr(0, r)
#define RSAerr(f, r) RSAerr(0, r)

MODP_INLINE char *ERR_error_string(unsigned long e, char *buf) {
  static char own[256];
  ERR_error_string_n(e, buf ? buf : own, sizeof own);
  return buf ? buf : own;
}
