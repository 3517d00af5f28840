/** Set by the built-in method's `init`: `bn_mod_exp` and `dsa_mod_exp` get a Montgomery context for p. */
export const DSA_FLAG_CACHE_MONT_P = 1;
/** Zero, as in OpenSSL: constant time cannot be turned off. */
export const DSA_FLAG_NO_EXP_CONSTTIME = 0;

/** Sets the bits of p to `p1`. */
export const EVP_PKEY_CTRL_DSA_PARAMGEN_BITS = 0x1001;
/** Sets the bits of q to `p1`. */
export const EVP_PKEY_CTRL_DSA_PARAMGEN_Q_BITS = 0x1002;
/** Sets the digest that generates a group to `p2`. */
export const EVP_PKEY_CTRL_DSA_PARAMGEN_MD = 0x1003;
