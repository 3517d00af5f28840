/** Set by the built-in method's `init`: `bn_mod_exp` and `dsa_mod_exp` get a Montgomery context for p. */
export const DSA_FLAG_CACHE_MONT_P = 1;
/** Zero, as in OpenSSL: constant time cannot be turned off. */
export const DSA_FLAG_NO_EXP_CONSTTIME = 0;
