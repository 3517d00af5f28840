typedef struct { unsigned long error; const char *string; } ERR_STRING_DATA;

unsigned long ERR_get_error_all(const char **file, int *line, const char **func,
    const char **data, int *flags);
unsigned long ERR_peek_error_all(const char **file, int *line, const char **func,
    const char **data, int *flags);
unsigned long ERR_peek_last_error_all(const char **file, int *line, const char **func,
    const char **data, int *flags);
unsigned long ERR_get_error_line(const char **file, int *line);
unsigned long ERR_get_error_line_data(const char **file, int *line, const char **data, int *flags);
const char *ERR_func_error_string(unsigned long e);
void ERR_add_error_data(int num, ...) EACH(num, const char *text);
int ERR_load_strings(int lib, ERR_STRING_DATA str[]);
int ERR_get_next_error_library(void);
int ERR_clear_last_mark(void);

// Macros in OpenSSL.
void ERR_put_error(int lib, int func, int reason, const char *file, int line);
void DHerr(int f, int r) = ERR_raise(ERR_LIB_DH, r);
void DSAerr(int f, int r) = ERR_raise(ERR_LIB_DSA, r);
void RSAerr(int f, int r) = ERR_raise(ERR_LIB_RSA, r);
