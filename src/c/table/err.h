#include <openssl/bio.h>
#include <errno.h>
#include <limits.h>

CONSTANTS(ERR_*);

typedef int modp_error_printer(const char *str, size_t len, void *u);

int ERR_GET_LIB(unsigned long e);
int ERR_GET_REASON(unsigned long e);
unsigned long ERR_get_error(void);
unsigned long ERR_peek_error(void);
unsigned long ERR_peek_error_data(const char **data, int *flags);
unsigned long ERR_peek_last_error(void);
unsigned long ERR_peek_last_error_data(const char **data, int *flags);
void ERR_clear_error(void);
IN_C char *ERR_error_string(unsigned long e, char buf[256]);
void ERR_error_string_n(unsigned long e, char buf[len], size_t len);
const char *ERR_lib_error_string(unsigned long e);
const char *ERR_reason_error_string(unsigned long e);
void ERR_print_errors_cb(modp_error_printer *cb, void *u);
void ERR_print_errors_fp(FILE *fp);
void ERR_print_errors(BIO *bp);
int ERR_set_mark(void);
int ERR_pop_to_mark(void);

// Macros in OpenSSL.
void ERR_raise(int lib, int reason);
IN_C unsigned long ERR_PACK(int lib, int func, int reason);
int ERR_load_crypto_strings(void) = OPENSSL_init_crypto(OPENSSL_INIT_LOAD_CRYPTO_STRINGS, NULL);
void ERR_free_strings(void);
