/* Programs test this before they include ec.h. */
#define OPENSSL_NO_EC
