#include <openssl/core.h>
#include <stdio.h>
