CONSTANTS(MD5_*);

unsigned char *MD5(const unsigned char d[n], size_t n, unsigned char md[16]);

typedef BYTES(92) MD5_CTX;

int MD5_Init(MD5_CTX *c);
int MD5_Update(MD5_CTX *c, const void data[len], size_t len);
int MD5_Final(unsigned char md[16], MD5_CTX *c);
