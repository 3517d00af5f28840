MODP_IMPORT(ERR_raise) void ERR_raise(int, int);

/* Queues ERR_LIB_CRYPTO's ERR_R_MALLOC_FAILURE if there is no block. */
MODP_INLINE void *modp_allocated(void *block) {
  if (!block) ERR_raise(15, 0xC0100);
  return block;
}

/* What the library allocates for a program comes from the program's own malloc. */
MODP_INLINE void *OPENSSL_malloc(size_t num) { return num ? modp_allocated(malloc(num)) : NULL; }

MODP_INLINE void *OPENSSL_zalloc(size_t num) { return num ? modp_allocated(calloc(num, 1)) : NULL; }

MODP_INLINE void OPENSSL_free(void *addr) { free(addr); }

MODP_INLINE void OPENSSL_clear_free(void *addr, size_t num) {
  if (addr) OPENSSL_cleanse(addr, num);
  free(addr);
}

MODP_INLINE void *OPENSSL_realloc(void *addr, size_t num) {
  if (!addr) return OPENSSL_malloc(num);
  if (num) return realloc(addr, num);
  free(addr);
  return NULL;
}

MODP_INLINE void *OPENSSL_memdup(const void *data, size_t num) {
  void *copy = data && num < 0x7FFFFFFF ? OPENSSL_malloc(num) : NULL;
  return copy ? __builtin_memcpy(copy, data, num) : NULL;
}

MODP_INLINE char *OPENSSL_strndup(const char *str, size_t limit) {
  size_t length = 0;
  char *copy;
  if (!str) return NULL;
  while (length < limit && str[length]) length++;
  copy = (char *)OPENSSL_zalloc(length + 1);
  return copy ? (char *)__builtin_memcpy(copy, str, length) : NULL;
}

MODP_INLINE char *OPENSSL_strdup(const char *str) { return OPENSSL_strndup(str, (size_t)-1); }

/* As in an OpenSSL that has been given no secure heap. */
#define OPENSSL_secure_malloc OPENSSL_malloc
#define OPENSSL_secure_zalloc OPENSSL_zalloc
#define OPENSSL_secure_free OPENSSL_free
#define OPENSSL_secure_clear_free OPENSSL_clear_free

#define OpenSSL_version_num() ((unsigned long)OPENSSL_VERSION_NUMBER)
#define CRYPTO_cleanup_all_ex_data() ((void)0)
