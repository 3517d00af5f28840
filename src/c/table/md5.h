CONSTANTS(MD5_*);

unsigned char *MD5(const unsigned char d[n], size_t n, unsigned char md[16]);
