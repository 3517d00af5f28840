// For the UI_METHOD of a key loader, which modp only passes on.
#include <openssl/pem.h>
