// What C leaves undefined, and so is never run natively.
#include "tour.h"

#ifdef __wasm__
#define END_OF_MEMORY ((unsigned char *)(__builtin_wasm_memory_size(0) << 16))
#else
#define END_OF_MEMORY ((unsigned char *)NULL)
#endif

static DSA_SIG *sign_wrongly(const unsigned char *digest, int length, DSA *dsa) { return (DSA_SIG *)BN_new(); }

#define CASE(label, ...) if (!strcmp(name, label)) { __VA_ARGS__; }

void fault(const char *name) {
  DH *dh = fixed_dh("C0FFEE");
  const BIGNUM *pub = DH_get0_pub_key(dh);
  unsigned char buffer[256];
  CASE("freed", DH_free(dh); DH_size(dh))
  CASE("freed twice", DH_free(dh); DH_free(dh))
  CASE("freed with its owner", DH_free(dh); BN_num_bits(pub))
  CASE("freed long ago", DH_free(dh); for (int i = 0; i < 10000; i++) DH_free(DH_new()); BN_num_bits(pub))
  CASE("foreign", DH_compute_key(buffer, (BIGNUM *)0x1234, dh))
  CASE("wrong type", DH_compute_key(buffer, (BIGNUM *)dh, dh))
  CASE("wrong type behind a pointer", BN_hex2bn((BIGNUM **)&dh, "1"))
  CASE("null", DH_size(NULL))
  CASE("input outside", BN_bin2bn(END_OF_MEMORY - 8, 9, NULL))
  CASE("output outside", DH_compute_key(END_OF_MEMORY - 8, pub, dh))
  CASE("variable outside", DH_check_pub_key(dh, pub, (int *)(END_OF_MEMORY - 2)))
  CASE("string outside", EVP_get_digestbyname((char *)END_OF_MEMORY))
  CASE("cursor outside", unsigned char *p = END_OF_MEMORY - 8; i2d_DHparams(dh, &p))
  CASE("param outside", OSSL_PARAM p[] = {OSSL_PARAM_BN("p", END_OF_MEMORY, 8), OSSL_PARAM_END}; OSSL_PARAM_locate(p, "p"))
  CASE("params on the stack", OSSL_PARAM p[] = {OSSL_PARAM_END}; OSSL_PARAM_free(p))
  CASE("no function", BN_GENCB_set(BN_GENCB_new(), (int (*)(int, int, BN_GENCB *))99999, NULL))
  CASE("no file", BN_print_fp((FILE *)dh, pub))
  CASE("wrong result", DSA_METHOD *m = DSA_meth_new("", 0); DSA *dsa = DSA_new();
       DSA_meth_set_sign(m, sign_wrongly); DSA_set_method(dsa, m); DSA_do_sign(buffer, 20, dsa))
  CASE("followed", printf("%d\n", *(volatile int *)dh))
}
