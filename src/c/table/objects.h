#include <openssl/asn1.h>
#include <openssl/obj_mac.h>

CONSTANTS(OBJ_*);

ASN1_OBJECT *OBJ_nid2obj(int n);
const char *OBJ_nid2ln(int n);
const char *OBJ_nid2sn(int n);
int OBJ_obj2nid(const ASN1_OBJECT *o);
int OBJ_sn2nid(const char *s);
int OBJ_txt2nid(const char *s);
