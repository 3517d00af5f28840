CONSTANTS(SHA*);

unsigned char *SHA1(const unsigned char d[n], size_t n, unsigned char md[20]);
unsigned char *SHA224(const unsigned char d[n], size_t n, unsigned char md[28]);
unsigned char *SHA256(const unsigned char d[n], size_t n, unsigned char md[32]);
unsigned char *SHA384(const unsigned char d[n], size_t n, unsigned char md[48]);
unsigned char *SHA512(const unsigned char d[n], size_t n, unsigned char md[64]);
