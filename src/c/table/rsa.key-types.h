typedef int modp_rsa_multi_prime_keygen(RSA *rsa, int bits, int primes, BIGNUM *e, BN_GENCB *cb);

int RSA_generate_multi_prime_key(RSA *rsa, int bits, int primes, BIGNUM *e, BN_GENCB *cb);
int RSA_set0_multi_prime_params(RSA *rsa, BIGNUM *primes[pnum], BIGNUM *exps[pnum],
    BIGNUM *coeffs[pnum], int pnum);
int RSA_get_multi_prime_extra_count(const RSA *rsa);
int RSA_get0_multi_prime_factors(const RSA *rsa,
    const BIGNUM *primes[RSA_get_multi_prime_extra_count(rsa)]);
int RSA_get0_multi_prime_crt_params(const RSA *rsa,
    const BIGNUM *exps[RSA_get_multi_prime_extra_count(rsa)],
    const BIGNUM *coeffs[RSA_get_multi_prime_extra_count(rsa)]);
modp_rsa_multi_prime_keygen *RSA_meth_get_multi_prime_keygen(const RSA_METHOD *meth);
int RSA_meth_set_multi_prime_keygen(RSA_METHOD *meth, modp_rsa_multi_prime_keygen *keygen);

int EVP_PKEY_CTX_set_rsa_keygen_primes(EVP_PKEY_CTX *ctx, int primes);
int EVP_PKEY_CTX_set_rsa_pss_keygen_md(EVP_PKEY_CTX *ctx, const EVP_MD *md);
int EVP_PKEY_CTX_set_rsa_pss_keygen_md_name(EVP_PKEY_CTX *ctx, const char *mdname,
    const char *mdprops);
int EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md(EVP_PKEY_CTX *ctx, const EVP_MD *md);
int EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md_name(EVP_PKEY_CTX *ctx, const char *mdname);
int EVP_PKEY_CTX_set_rsa_pss_keygen_saltlen(EVP_PKEY_CTX *ctx, int saltlen);
