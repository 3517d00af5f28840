// One program, built natively and by both toolchains. Its first argument names the part to run.
#include <openssl/bn.h>
#include <openssl/core_names.h>
#include <openssl/decoder.h>
#include <openssl/dh.h>
#include <openssl/dsa.h>
#include <openssl/encoder.h>
#include <openssl/engine.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/param_build.h>
#include <openssl/pem.h>
#include <openssl/rsa.h>
#include <stdio.h>
#include <string.h>

#define SHOW(value) printf("%s: %lld\n", #value, (long long)(value))
#define SHOW_TEXT(text) printf("%s: %s\n", #text, (text))

void show_bytes(const char *name, const void *bytes, size_t length);
void show_number(const char *name, const BIGNUM *number);
void show_error(void);
// Makes the heap grow, which moves a WebAssembly memory.
void grow_heap(void);
// An ffdhe2048 key pair from a fixed private key.
DH *fixed_dh(const char *private_hex);
// The key in rsa.pem.
EVP_PKEY *rsa_key(void);

void pointers(void);
void callbacks(void);
void params(void);
void files(void);
void structs(void);
void habits(void);
void fault(const char *name);
