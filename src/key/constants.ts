// The key types and the selections of evp.h.

/** The type of an `EVP_PKEY` that holds no key yet. */
export const EVP_PKEY_NONE = 0;
/** The type of an RSA key. */
export const EVP_PKEY_RSA = 6;
/** The type of a Diffie-Hellman key with PKCS#3 parameters, p and g. */
export const EVP_PKEY_DH = 28;
/** The type of a DSA key. */
export const EVP_PKEY_DSA = 116;
/** The type of an RSA key that only signs, with PSS, and may restrict its digests and salt. */
export const EVP_PKEY_RSA_PSS = 912;
/** The number of the name RSASSA-PSS, which is `EVP_PKEY_RSA_PSS`. */
export const NID_rsassaPss = 912;
/** The type of a Diffie-Hellman key with X9.42 parameters, which include q. */
export const EVP_PKEY_DHX = 920;

/** Selects the group of a key, for {@link EVP_PKEY_fromdata} and {@link EVP_PKEY_todata}. */
export const EVP_PKEY_KEY_PARAMETERS = 0x84;
/** Selects the group and the private key. */
export const EVP_PKEY_PRIVATE_KEY = 0x85;
/** Selects the group and the public key. */
export const EVP_PKEY_PUBLIC_KEY = 0x86;
/** Selects the group and both keys. */
export const EVP_PKEY_KEYPAIR = 0x87;
