// The numbers of EVP_PKEY_CTX_ctrl: its operations, and the commands that every type has.

/** Generating parameters, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_PARAMGEN = 0x2;
/** Generating a key, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_KEYGEN = 0x4;
/** Making a key from params, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_FROMDATA = 0x8;
/** Signing a digest, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_SIGN = 0x10;
/** Verifying a digest, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_VERIFY = 0x20;
/** Recovering what was signed, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_VERIFYRECOVER = 0x40;
/** Signing a message, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_SIGNCTX = 0x80;
/** Verifying a message, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_VERIFYCTX = 0x100;
/** Encrypting, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_ENCRYPT = 0x200;
/** Decrypting, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_DECRYPT = 0x400;
/** Agreeing on a secret, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_DERIVE = 0x800;
/** Any signing or verifying, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_TYPE_SIG = 0xc1f0;
/** Encrypting or decrypting, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_TYPE_CRYPT = 0x600;
/** Any generating, as the `optype` of {@link EVP_PKEY_CTX_ctrl}. */
export const EVP_PKEY_OP_TYPE_GEN = 0x6;

/** Sets a signature's digest to `p2`. */
export const EVP_PKEY_CTRL_MD = 1;
/** Stores a signature's digest in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_MD = 13;
