/* What the library allocates for a program comes from the program's own malloc. */
MODP_INLINE void *OPENSSL_malloc(size_t num) { return malloc(num); }

MODP_INLINE void *OPENSSL_zalloc(size_t num) { return calloc(num, 1); }

MODP_INLINE void OPENSSL_free(void *addr) { free(addr); }

MODP_INLINE void OPENSSL_clear_free(void *addr, size_t num) {
  if (addr) OPENSSL_cleanse(addr, num);
  free(addr);
}

MODP_INLINE char *OPENSSL_strdup(const char *str) {
  size_t size = str ? __builtin_strlen(str) + 1 : 0;
  char *copy = str ? (char *)malloc(size) : NULL;
  return copy ? (char *)__builtin_memcpy(copy, str, size) : NULL;
}
