#include <openssl/buffer.h>
#include <openssl/dsa.h>
#include <openssl/evp.h>
#include <openssl/rsa.h>
#include <openssl/sha.h>
#include <string.h>

EVP_PKEY *d2i_PUBKEY(EVP_PKEY **a, CURSOR const unsigned char **pp[length], long length);
int i2d_PUBKEY(const EVP_PKEY *a, CURSOR unsigned char **pp[return]);
RSA *d2i_RSA_PUBKEY(RSA **a, CURSOR const unsigned char **pp[length], long length);
int i2d_RSA_PUBKEY(const RSA *a, CURSOR unsigned char **pp[return]);
DSA *d2i_DSA_PUBKEY(DSA **a, CURSOR const unsigned char **pp[length], long length);
int i2d_DSA_PUBKEY(const DSA *a, CURSOR unsigned char **pp[return]);
