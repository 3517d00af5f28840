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

void params(void) {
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
}
