// The reason codes of ERR_LIB_PROV that this library raises.

export const PROV_R_BAD_DECRYPT = 100;
export const PROV_R_INVALID_SALT_LENGTH = 112;
export const PROV_R_PSS_SALTLEN_TOO_SMALL = 172;
export const PROV_R_DIGEST_NOT_ALLOWED = 174;
export const PROV_R_INSUFFICIENT_DRBG_STRENGTH = 181;
