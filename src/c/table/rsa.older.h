int RSA_sign_ASN1_OCTET_STRING(int type, const unsigned char m[m_length], unsigned int m_length,
    unsigned char sigret[RSA_size(rsa)], unsigned int *siglen, RSA *rsa);
int RSA_verify_ASN1_OCTET_STRING(int type, const unsigned char m[m_length], unsigned int m_length,
    unsigned char sigbuf[siglen], unsigned int siglen, RSA *rsa);
int RSA_padding_add_X931(unsigned char to[tlen], int tlen, const unsigned char f[fl], int fl);
int RSA_padding_check_X931(unsigned char to[tlen], int tlen, const unsigned char f[fl], int fl,
    int rsa_len);
int RSA_X931_hash_id(int nid);
