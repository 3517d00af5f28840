// Programs include this by habit.
#include <openssl/bio.h>
