#if !defined(__wasm32__)
#error "These are modp's headers, which are for wasm32: see `modp config -help`."
#endif

/* Emscripten finds a function in a JavaScript library. For WASI it is an import. */
#ifdef __EMSCRIPTEN__
#define MODP_IMPORT(name)
#else
#define MODP_IMPORT(name) __attribute__((import_module("modp"), import_name(#name)))
/* The link takes these from here. In a program with a main, the linker makes every exported function
 * run the constructors and destructors again. */
__attribute__((weak)) struct modp_heap_st {
  void *(*allocate)(size_t);
  void (*release)(void *);
} modp_heap = {malloc, free};
#endif
#define MODP_INLINE static __inline__

/* A word has 64 bits, as in OpenSSL on a 64-bit machine. */
#define BN_ULONG unsigned long long

typedef void CRYPTO_RWLOCK;

typedef struct ossl_param_st {
  const char *key;
  unsigned int data_type;
  void *data;
  size_t data_size;
  size_t return_size;
} OSSL_PARAM;
