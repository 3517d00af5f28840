CONSTANTS(SHA*);

unsigned char *SHA1(const unsigned char d[n], size_t n, unsigned char md[20]);
unsigned char *SHA224(const unsigned char d[n], size_t n, unsigned char md[28]);
unsigned char *SHA256(const unsigned char d[n], size_t n, unsigned char md[32]);
unsigned char *SHA384(const unsigned char d[n], size_t n, unsigned char md[48]);
unsigned char *SHA512(const unsigned char d[n], size_t n, unsigned char md[64]);

typedef BYTES(96) SHA_CTX;
typedef BYTES(112) SHA256_CTX;
typedef BYTES(216) SHA512_CTX;

int SHA1_Init(SHA_CTX *c);
int SHA1_Update(SHA_CTX *c, const void data[len], size_t len);
int SHA1_Final(unsigned char md[20], SHA_CTX *c);
int SHA224_Init(SHA256_CTX *c);
int SHA224_Update(SHA256_CTX *c, const void data[len], size_t len);
int SHA224_Final(unsigned char md[28], SHA256_CTX *c);
int SHA256_Init(SHA256_CTX *c);
int SHA256_Update(SHA256_CTX *c, const void data[len], size_t len);
int SHA256_Final(unsigned char md[32], SHA256_CTX *c);
int SHA384_Init(SHA512_CTX *c);
int SHA384_Update(SHA512_CTX *c, const void data[len], size_t len);
int SHA384_Final(unsigned char md[48], SHA512_CTX *c);
int SHA512_Init(SHA512_CTX *c);
int SHA512_Update(SHA512_CTX *c, const void data[len], size_t len);
int SHA512_Final(unsigned char md[64], SHA512_CTX *c);
