typedef void modp_engine_callback(void);
typedef int (*ENGINE_CTRL_FUNC_PTR)(ENGINE *e, int cmd, long i, void *p, modp_engine_callback *f);
typedef EVP_PKEY *(*ENGINE_LOAD_KEY_PTR)(ENGINE *e, const char *key_id, UI_METHOD *ui_method,
    void *callback_data);
typedef struct {
  unsigned int cmd_num; const char *cmd_name; const char *cmd_desc; unsigned int cmd_flags;
} ENGINE_CMD_DEFN;

int ENGINE_set_ctrl_function(ENGINE *e, ENGINE_CTRL_FUNC_PTR ctrl_f);
int ENGINE_set_cmd_defns(ENGINE *e, KEPT const ENGINE_CMD_DEFN defns[]);
int ENGINE_ctrl(ENGINE *e, int cmd, long i, void *p, modp_engine_callback *f)
  WHEN(cmd == ENGINE_CTRL_GET_CMD_FROM_NAME, const char *p)
  WHEN(cmd == ENGINE_CTRL_GET_NAME_FROM_CMD || cmd == ENGINE_CTRL_GET_DESC_FROM_CMD, char p[4096]);
int ENGINE_ctrl_cmd(ENGINE *e, const char *cmd_name, long i, void *p, modp_engine_callback *f,
    int cmd_optional);
int ENGINE_ctrl_cmd_string(ENGINE *e, const char *cmd_name, const char *arg, int cmd_optional);

int ENGINE_set_load_privkey_function(ENGINE *e, ENGINE_LOAD_KEY_PTR loadpriv_f);
int ENGINE_set_load_pubkey_function(ENGINE *e, ENGINE_LOAD_KEY_PTR loadpub_f);
EVP_PKEY *ENGINE_load_private_key(ENGINE *e, const char *key_id, UI_METHOD *ui_method,
    void *callback_data);
EVP_PKEY *ENGINE_load_public_key(ENGINE *e, const char *key_id, UI_METHOD *ui_method,
    void *callback_data);

int ENGINE_set_flags(ENGINE *e, int flags);
int ENGINE_get_flags(const ENGINE *e);
ENGINE *ENGINE_get_last(void);
ENGINE *ENGINE_get_prev(ENGINE *e);
int ENGINE_register_complete(ENGINE *e);
int ENGINE_register_all_complete(void);
void ENGINE_register_all_DH(void);
void ENGINE_register_all_DSA(void);
void ENGINE_register_all_RSA(void);
