// The reason codes of ERR_LIB_OBJ that this library raises.

export const OBJ_R_UNKNOWN_NID = 101;
export const OBJ_R_UNKNOWN_OBJECT_NAME = 103;
