ASN1_INTEGER *ASN1_INTEGER_new(void);
void ASN1_INTEGER_free(ASN1_INTEGER *a);
ASN1_INTEGER *BN_to_ASN1_INTEGER(const BIGNUM *bn, ASN1_INTEGER *ai);
BIGNUM *ASN1_INTEGER_to_BN(const ASN1_INTEGER *ai, BIGNUM *bn);
ASN1_INTEGER *d2i_ASN1_INTEGER(ASN1_INTEGER **a, CURSOR const unsigned char **pp[length],
    long length);
int i2d_ASN1_INTEGER(const ASN1_INTEGER *a, CURSOR unsigned char **pp[return]);
