#include <openssl/asn1.h>
#include <openssl/obj_mac.h>

CONSTANTS(OBJ_*);
