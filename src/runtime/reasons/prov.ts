// The reason codes of ERR_LIB_PROV that this library raises.

export const PROV_R_BAD_DECRYPT = 100;
export const PROV_R_INSUFFICIENT_DRBG_STRENGTH = 181;
