/* A constant expression, for tables of ERR_STRING_DATA. */
#define ERR_PACK(lib, func, reason) \
  (((unsigned long)(lib) & 0xFF) << 23 | ((unsigned long)(reason) & 0x7FFFFF))

MODP_INLINE char *ERR_error_string(unsigned long e, char *buf) {
  static char own[256];
  ERR_error_string_n(e, buf ? buf : own, sizeof own);
  return buf ? buf : own;
}
