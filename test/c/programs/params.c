// OSSL_PARAM arrays on the stack, and those that the library allocates.
#include "tour.h"

static EVP_PKEY *from_data(OSSL_PARAM *params) {
  EVP_PKEY *key = NULL;
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new_from_name(NULL, "DH", NULL);
  if (EVP_PKEY_fromdata_init(ctx) <= 0 || EVP_PKEY_fromdata(ctx, &key, EVP_PKEY_KEYPAIR, params) <= 0) abort();
  EVP_PKEY_CTX_free(ctx);
  return key;
}

static void derive(EVP_PKEY *ours, EVP_PKEY *peer) {
  int pad = 0;
  OSSL_PARAM settings[] = {OSSL_PARAM_int(OSSL_EXCHANGE_PARAM_PAD, &pad), OSSL_PARAM_END};
  unsigned char secret[256];
  size_t length = 0;
  // A param points to its variable.
  pad = 1;
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new_from_pkey(NULL, ours, NULL);
  SHOW(EVP_PKEY_derive_init(ctx) + EVP_PKEY_CTX_set_params(ctx, settings) + EVP_PKEY_derive_set_peer(ctx, peer));
  SHOW(EVP_PKEY_derive(ctx, NULL, &length) && EVP_PKEY_derive(ctx, secret, &length));
  show_bytes("secret", secret, length);
  EVP_PKEY_CTX_free(ctx);
}

static void label(void) {
  EVP_PKEY *key = rsa_key();
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new(key, NULL);
  unsigned char sealed[128], padded[128], opened[128];
  size_t length = sizeof sealed;
  EVP_PKEY_encrypt_init(ctx);
  EVP_PKEY_CTX_set_rsa_padding(ctx, RSA_PKCS1_OAEP_PADDING);
  // The context takes the label over.
  SHOW(EVP_PKEY_CTX_set0_rsa_oaep_label(ctx, OPENSSL_strdup("label"), 5));
  SHOW(EVP_PKEY_encrypt(ctx, sealed, &length, (const unsigned char *)"hello", 5));
  RSA *rsa = EVP_PKEY_get1_RSA(key);
  RSA_private_decrypt(128, sealed, padded, rsa, RSA_NO_PADDING);
  show_bytes("opened", opened, RSA_padding_check_PKCS1_OAEP(opened, 128, padded, 128, 128, (const unsigned char *)"label", 5));
  RSA_free(rsa), EVP_PKEY_CTX_free(ctx), EVP_PKEY_free(key);
}

static void outputs(void) {
  EVP_PKEY *key = rsa_key();
  int bits = 0, padding = 0;
  unsigned char n[128];
  OSSL_PARAM wanted[] = {OSSL_PARAM_int(OSSL_PKEY_PARAM_BITS, &bits), OSSL_PARAM_BN("n", n, sizeof n),
                         OSSL_PARAM_BN("d", NULL, 0), OSSL_PARAM_int("unknown", &padding), OSSL_PARAM_END};
  SHOW(EVP_PKEY_get_params(key, wanted));
  printf("%d %d %d\n", bits, OSSL_PARAM_modified(&wanted[2]), OSSL_PARAM_modified(&wanted[3]));
  show_bytes("n", n, wanted[1].return_size);

  const EVP_MD *md = NULL;
  EVP_PKEY_CTX *ctx = EVP_PKEY_CTX_new(key, NULL);
  EVP_PKEY_sign_init(ctx);
  SHOW(EVP_PKEY_CTX_ctrl(ctx, -1, -1, EVP_PKEY_CTRL_MD, 0, (void *)EVP_sha256()));
  SHOW(EVP_PKEY_CTX_ctrl(ctx, -1, -1, EVP_PKEY_CTRL_GET_MD, 0, &md) && EVP_MD_get_size(md) == 32);
  SHOW(EVP_PKEY_CTX_ctrl(ctx, EVP_PKEY_RSA, -1, EVP_PKEY_CTRL_GET_RSA_PADDING, 0, &padding) > 0 && padding == RSA_PKCS1_PADDING);
  SHOW(OSSL_PARAM_locate_const(EVP_PKEY_CTX_settable_params(ctx), "pad-mode") != NULL);
  EVP_PKEY_CTX_free(ctx), EVP_PKEY_free(key);
}

// The decoder keeps the address of `copy`, and writes there in a later call.
static void coders(void) {
  EVP_PKEY *key = EVP_PKEY_Q_keygen(NULL, NULL, "RSA", (size_t)512), *copy = NULL;
  unsigned char *der = NULL;
  size_t length = 0;
  OSSL_ENCODER_CTX *encoder = OSSL_ENCODER_CTX_new_for_pkey(key, EVP_PKEY_KEYPAIR, "DER", NULL, NULL);
  SHOW(OSSL_ENCODER_to_data(encoder, &der, &length));
  const unsigned char *next = der;
  OSSL_DECODER_CTX *decoder = OSSL_DECODER_CTX_new_for_pkey(&copy, "DER", NULL, "RSA", 0, NULL, NULL);
  SHOW(OSSL_DECODER_from_data(decoder, &next, &length) && length == 0 && next > der);
  SHOW(EVP_PKEY_eq(key, copy) * EVP_PKEY_get_bits(copy));
  OSSL_ENCODER_CTX_free(encoder), OSSL_DECODER_CTX_free(decoder);
  OPENSSL_free(der), EVP_PKEY_free(key), EVP_PKEY_free(copy);
}

static void three_primes(void) {
  RSA *rsa = RSA_new();
  BIGNUM *e = BN_new();
  const BIGNUM *primes[1] = {(BIGNUM *)1};
  BN_set_word(e, RSA_F4);
  SHOW(RSA_generate_multi_prime_key(rsa, 1024, 3, e, NULL));
  SHOW(RSA_get0_multi_prime_factors(rsa, primes) && BN_num_bits(primes[0]) > 300);
  RSA_free(rsa), BN_free(e);
}

// The macro, unlike the function, does not measure a text of size 0.
static void unsized_name(void) {
  char text[16] = "old", *into = text;
  OSSL_PARAM group[] = {OSSL_PARAM_utf8_string(OSSL_PKEY_PARAM_GROUP_NAME, "ffdhe3072", 0), OSSL_PARAM_END};
  EVP_PKEY *key = from_data(group);
  SHOW(EVP_PKEY_get_bits(key));
  SHOW(OSSL_PARAM_get_utf8_string(group, &into, sizeof text));
  SHOW_TEXT(text);
  group[0].data = strcpy(text, "has no room");
  SHOW(EVP_PKEY_get_params(key, group));
  SHOW_TEXT(text);
  EVP_PKEY_free(key), ERR_clear_error();
}

void params(void) {
  unsized_name();
  DH *dh = fixed_dh("C0FFEE");
  unsigned char pub[256], priv[3] = {0xEF, 0xBE, 0}, *encoded;
  BN_bn2lebinpad(DH_get0_pub_key(dh), pub, sizeof pub);
  OSSL_PARAM stack[] = {
      OSSL_PARAM_construct_utf8_string(OSSL_PKEY_PARAM_GROUP_NAME, "ffdhe2048", 0),
      OSSL_PARAM_construct_BN(OSSL_PKEY_PARAM_PUB_KEY, pub, sizeof pub),
      OSSL_PARAM_construct_end(),
  };
  SHOW(OSSL_PARAM_locate(stack, "pub") == &stack[1] && !OSSL_PARAM_locate(stack, "priv"));
  SHOW(stack[0].data_size + (stack[0].return_size == OSSL_PARAM_UNMODIFIED));
  EVP_PKEY *peer = from_data(stack);

  OSSL_PARAM_BLD *builder = OSSL_PARAM_BLD_new();
  BIGNUM *number = BN_lebin2bn(priv, 3, NULL);
  char seed[] = "early";
  OSSL_PARAM_BLD_push_BN(builder, OSSL_PKEY_PARAM_PRIV_KEY, number);
  OSSL_PARAM_BLD_push_octet_string(builder, "unknown", seed, 5);
  OSSL_PARAM_BLD_push_int(builder, "number", -7);
  strcpy(seed, "later");
  OSSL_PARAM *built = OSSL_PARAM_BLD_to_param(builder);
  OSSL_PARAM_BLD_free(builder), BN_free(number);
  for (OSSL_PARAM *p = built; p->key; p++) show_bytes(p->key, p->data, p->data_size);
  SHOW(*(int *)built[2].data);
  OSSL_PARAM *merged = OSSL_PARAM_merge(stack, built), *exported;
  SHOW(OSSL_PARAM_locate(merged, "pub")->data == pub);
  EVP_PKEY *ours = from_data(merged);
  OSSL_PARAM_free(built), OSSL_PARAM_free(merged);
  derive(ours, peer);

  number = NULL;
  SHOW(EVP_PKEY_todata(ours, EVP_PKEY_KEYPAIR, &exported));
  SHOW(OSSL_PARAM_get_BN(OSSL_PARAM_locate(exported, OSSL_PKEY_PARAM_PRIV_KEY), &number));
  show_number("private key", number);
  SHOW_TEXT((char *)OSSL_PARAM_locate(exported, OSSL_PKEY_PARAM_GROUP_NAME)->data);
  size_t length = EVP_PKEY_get1_encoded_public_key(peer, &encoded);
  show_bytes("encoded", encoded, length);
  OPENSSL_free(encoded), OSSL_PARAM_free(exported), BN_free(number);
  EVP_PKEY_free(ours), EVP_PKEY_free(peer), DH_free(dh);
  label();
  outputs();
  coders();
  three_primes();
}
