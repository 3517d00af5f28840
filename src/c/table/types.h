// Every header includes this one. A type that is named in capitals and defined nowhere in the table is
// opaque: its pointers stand for objects.
#include <inttypes.h>
#include <limits.h>
#include <stddef.h>
#include <stdlib.h>
#include <sys/types.h>
#include <openssl/opensslconf.h>

typedef int pem_password_cb(char buf[size], int size, int rwflag, void *u);

// Programs declare these tags for themselves. Any other is the type's name in lower case, and `_st`.
typedef struct asn1_string_st ASN1_INTEGER;
typedef struct bignum_ctx BN_CTX;
typedef struct bignum_st BIGNUM;
typedef struct dh_method DH_METHOD;
typedef struct dsa_method DSA_METHOD;
typedef struct DSA_SIG_st DSA_SIG;
typedef struct ossl_init_settings_st OPENSSL_INIT_SETTINGS;
typedef struct rsa_meth_st RSA_METHOD;
