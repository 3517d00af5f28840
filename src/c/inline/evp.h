/* Programs still begin and end with these, which OpenSSL no longer needs either. */
#define OpenSSL_add_all_algorithms() OPENSSL_init_crypto(0, NULL)
#define OpenSSL_add_all_ciphers() OPENSSL_init_crypto(0, NULL)
#define OpenSSL_add_all_digests() OPENSSL_init_crypto(0, NULL)
#define EVP_cleanup() ((void)0)
