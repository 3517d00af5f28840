/* As in OpenSSL, any kind of pointer will do. */
#define BIO_get_mem_data(b, pp) BIO_get_mem_data(b, (char **)(pp))
#define BIO_get_mem_ptr(b, pp) BIO_get_mem_ptr(b, (BUF_MEM **)(pp))

#define BIO_set_close(b, c) ((int)BIO_ctrl(b, BIO_CTRL_SET_CLOSE, c, NULL))
