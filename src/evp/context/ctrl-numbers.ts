// The numbers of EVP_PKEY_CTX_ctrl: its operations, and its commands.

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
/** Sets the padding to `p1`. */
export const EVP_PKEY_CTRL_RSA_PADDING = 0x1001;
/** Sets the salt's length to `p1`. */
export const EVP_PKEY_CTRL_RSA_PSS_SALTLEN = 0x1002;
/** Sets the bits of a new key to `p1`. */
export const EVP_PKEY_CTRL_RSA_KEYGEN_BITS = 0x1003;
/** Sets the e of a new key to a copy of the number `p2`. */
export const EVP_PKEY_CTRL_RSA_KEYGEN_PUBEXP = 0x1004;
/** Sets the mask's digest to `p2`. */
export const EVP_PKEY_CTRL_RSA_MGF1_MD = 0x1005;
/** Stores the padding in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_RSA_PADDING = 0x1006;
/** Stores the salt's length in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_RSA_PSS_SALTLEN = 0x1007;
/** Stores the mask's digest in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_RSA_MGF1_MD = 0x1008;
/** Sets OAEP's digest to `p2`. */
export const EVP_PKEY_CTRL_RSA_OAEP_MD = 0x1009;
/** Sets OAEP's label to a copy of `p1` bytes of `p2`. */
export const EVP_PKEY_CTRL_RSA_OAEP_LABEL = 0x100a;
/** Stores OAEP's digest in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_RSA_OAEP_MD = 0x100b;
/** Sets the number of primes of a new key to `p1`. */
export const EVP_PKEY_CTRL_RSA_KEYGEN_PRIMES = 0x100d;
/** Sets the bits of p to `p1`. */
export const EVP_PKEY_CTRL_DH_PARAMGEN_PRIME_LEN = 0x1001;
/** Sets g to `p1`. */
export const EVP_PKEY_CTRL_DH_PARAMGEN_GENERATOR = 0x1002;
/** Chooses group `p1`, from 1 to 3, of RFC 5114. */
export const EVP_PKEY_CTRL_DH_RFC5114 = 0x1003;
/** Sets the bits of q to `p1`. */
export const EVP_PKEY_CTRL_DH_PARAMGEN_SUBPRIME_LEN = 0x1004;
/** Sets the way of generating a group to `p1`. */
export const EVP_PKEY_CTRL_DH_PARAMGEN_TYPE = 0x1005;
/** Sets no KDF if `p1` is 1, and X9.42's if it is 2. */
export const EVP_PKEY_CTRL_DH_KDF_TYPE = 0x1006;
/** Sets the KDF's digest to `p2`. */
export const EVP_PKEY_CTRL_DH_KDF_MD = 0x1007;
/** Stores the KDF's digest in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_DH_KDF_MD = 0x1008;
/** Sets the length of the KDF's output to `p1`. */
export const EVP_PKEY_CTRL_DH_KDF_OUTLEN = 0x1009;
/** Stores the length of the KDF's output in the Ref `p2`. */
export const EVP_PKEY_CTRL_GET_DH_KDF_OUTLEN = 0x100a;
/** Sets the KDF's keying material to a copy of `p1` bytes of `p2`. */
export const EVP_PKEY_CTRL_DH_KDF_UKM = 0x100b;
/** Sets the KDF's key wrap to the object `p2`. */
export const EVP_PKEY_CTRL_DH_KDF_OID = 0x100d;
/** Chooses the group whose NID is `p1`. */
export const EVP_PKEY_CTRL_DH_NID = 0x100f;
/** Pads the secret if `p1` is not 0. */
export const EVP_PKEY_CTRL_DH_PAD = 0x1010;
/** Sets the bits of p to `p1`. */
export const EVP_PKEY_CTRL_DSA_PARAMGEN_BITS = 0x1001;
/** Sets the bits of q to `p1`. */
export const EVP_PKEY_CTRL_DSA_PARAMGEN_Q_BITS = 0x1002;
/** Sets the digest that generates a group to `p2`. */
export const EVP_PKEY_CTRL_DSA_PARAMGEN_MD = 0x1003;
