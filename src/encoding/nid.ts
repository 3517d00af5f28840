// OpenSSL's numbers for the types of key, for signatures and for key wraps.

/** The type of key `rsaEncryption`. */
export const NID_rsaEncryption = 6;
/** The type of key `dsaEncryption`. */
export const NID_dsa = 116;
/** The type of key `dhKeyAgreement`. */
export const NID_dhKeyAgreement = 28;
/** The type of key `X9.42 DH`. */
export const NID_dhpublicnumber = 920;
/** The signature `md5WithRSAEncryption`. */
export const NID_md5WithRSAEncryption = 8;
/** The signature `sha1WithRSAEncryption`. */
export const NID_sha1WithRSAEncryption = 65;
/** The signature `sha1WithRSA`. */
export const NID_sha1WithRSA = 115;
/** The signature `ripemd160WithRSA`. */
export const NID_ripemd160WithRSA = 119;
/** The signature `sha224WithRSAEncryption`. */
export const NID_sha224WithRSAEncryption = 671;
/** The signature `sha256WithRSAEncryption`. */
export const NID_sha256WithRSAEncryption = 668;
/** The signature `sha384WithRSAEncryption`. */
export const NID_sha384WithRSAEncryption = 669;
/** The signature `sha512WithRSAEncryption`. */
export const NID_sha512WithRSAEncryption = 670;
/** The signature `sha512-224WithRSAEncryption`. */
export const NID_sha512_224WithRSAEncryption = 1145;
/** The signature `sha512-256WithRSAEncryption`. */
export const NID_sha512_256WithRSAEncryption = 1146;
/** The signature `RSA-SHA3-224`. */
export const NID_RSA_SHA3_224 = 1116;
/** The signature `RSA-SHA3-256`. */
export const NID_RSA_SHA3_256 = 1117;
/** The signature `RSA-SHA3-384`. */
export const NID_RSA_SHA3_384 = 1118;
/** The signature `RSA-SHA3-512`. */
export const NID_RSA_SHA3_512 = 1119;
/** The signature `dsaWithSHA1`. */
export const NID_dsaWithSHA1 = 113;
/** The signature `dsa_with_SHA224`. */
export const NID_dsa_with_SHA224 = 802;
/** The signature `dsa_with_SHA256`. */
export const NID_dsa_with_SHA256 = 803;
/** The key wrap `id-smime-alg-CMS3DESwrap`, as X9.42's KDF may name it. */
export const NID_id_smime_alg_CMS3DESwrap = 246;
/** The key wrap `id-aes128-wrap`, as X9.42's KDF may name it. */
export const NID_id_aes128_wrap = 788;
/** The key wrap `id-aes192-wrap`, as X9.42's KDF may name it. */
export const NID_id_aes192_wrap = 789;
/** The key wrap `id-aes256-wrap`, as X9.42's KDF may name it. */
export const NID_id_aes256_wrap = 790;
