/* A param points into the program's own memory, and so is made here. */
#undef OSSL_PARAM_UNMODIFIED
#define OSSL_PARAM_UNMODIFIED ((size_t)-1)
#define OSSL_PARAM_END {NULL, 0, NULL, 0, 0}
#define OSSL_PARAM_DEFN(key, type, addr, size) {(key), (type), (addr), (size), OSSL_PARAM_UNMODIFIED}
#define MODP_SIGNED(key, addr, size) OSSL_PARAM_DEFN(key, OSSL_PARAM_INTEGER, addr, size)
#define OSSL_PARAM_BN(key, addr, size) OSSL_PARAM_DEFN(key, OSSL_PARAM_UNSIGNED_INTEGER, addr, size)
#define OSSL_PARAM_utf8_string(key, addr, size) OSSL_PARAM_DEFN(key, OSSL_PARAM_UTF8_STRING, addr, size)
#define OSSL_PARAM_octet_string(key, addr, size) OSSL_PARAM_DEFN(key, OSSL_PARAM_OCTET_STRING, addr, size)
#define OSSL_PARAM_int(key, addr) MODP_SIGNED(key, addr, sizeof(int))
#define OSSL_PARAM_uint(key, addr) OSSL_PARAM_BN(key, addr, sizeof(unsigned int))
#define OSSL_PARAM_long(key, addr) MODP_SIGNED(key, addr, sizeof(long))
#define OSSL_PARAM_ulong(key, addr) OSSL_PARAM_BN(key, addr, sizeof(unsigned long))
#define OSSL_PARAM_int32(key, addr) MODP_SIGNED(key, addr, sizeof(int32_t))
#define OSSL_PARAM_uint32(key, addr) OSSL_PARAM_BN(key, addr, sizeof(uint32_t))
#define OSSL_PARAM_int64(key, addr) MODP_SIGNED(key, addr, sizeof(int64_t))
#define OSSL_PARAM_uint64(key, addr) OSSL_PARAM_BN(key, addr, sizeof(uint64_t))
#define OSSL_PARAM_size_t(key, addr) OSSL_PARAM_BN(key, addr, sizeof(size_t))

#define MODP_CONSTRUCTOR(name, parameters, value) \
  MODP_INLINE OSSL_PARAM OSSL_PARAM_construct_##name parameters { \
    OSSL_PARAM param = value; \
    return param; \
  }
MODP_CONSTRUCTOR(int, (const char *key, int *buf), OSSL_PARAM_int(key, buf))
MODP_CONSTRUCTOR(uint, (const char *key, unsigned int *buf), OSSL_PARAM_uint(key, buf))
MODP_CONSTRUCTOR(long, (const char *key, long *buf), OSSL_PARAM_long(key, buf))
MODP_CONSTRUCTOR(ulong, (const char *key, unsigned long *buf), OSSL_PARAM_ulong(key, buf))
MODP_CONSTRUCTOR(int32, (const char *key, int32_t *buf), OSSL_PARAM_int32(key, buf))
MODP_CONSTRUCTOR(uint32, (const char *key, uint32_t *buf), OSSL_PARAM_uint32(key, buf))
MODP_CONSTRUCTOR(int64, (const char *key, int64_t *buf), OSSL_PARAM_int64(key, buf))
MODP_CONSTRUCTOR(uint64, (const char *key, uint64_t *buf), OSSL_PARAM_uint64(key, buf))
MODP_CONSTRUCTOR(size_t, (const char *key, size_t *buf), OSSL_PARAM_size_t(key, buf))
MODP_CONSTRUCTOR(BN, (const char *key, unsigned char *buf, size_t bsize), OSSL_PARAM_BN(key, buf, bsize))
MODP_CONSTRUCTOR(octet_string, (const char *key, void *buf, size_t bsize),
                 OSSL_PARAM_octet_string(key, buf, bsize))
MODP_CONSTRUCTOR(utf8_string, (const char *key, char *buf, size_t bsize),
                 OSSL_PARAM_utf8_string(key, buf, buf && !bsize ? __builtin_strlen(buf) : bsize))
MODP_CONSTRUCTOR(end, (void), OSSL_PARAM_END)
