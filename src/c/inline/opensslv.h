#define OPENSSL_VERSION_MAJOR 3
#define OPENSSL_VERSION_MINOR 5
#define OPENSSL_VERSION_PATCH 0
#define OPENSSL_VERSION_STR "3.5.0"
#define OPENSSL_VERSION_TEXT "OpenSSL 3.5.0 (modp)"
#define OPENSSL_VERSION_PREREQ(major, minor) (((major) << 16) + (minor) <= (3 << 16) + 5)
