// Every header includes this one. A type that is named in capitals and defined nowhere in the table is
// opaque: its pointers stand for objects.
#include <stddef.h>
#include <stdint.h>

typedef int pem_password_cb(char buf[size], int size, int rwflag, void *u);
