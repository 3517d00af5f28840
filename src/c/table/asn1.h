#include <openssl/bio.h>
#include <openssl/bn.h>

CONSTANTS(ASN1_*, V_ASN1_*);
