// The headers from C++, with the usual wrappers.
#include <cstdio>
#include <memory>
#include <string>
#include <vector>

struct evp_pkey_st;
typedef struct bignum_st BIGNUM;

#include <openssl/core_names.h>
#include <openssl/engine.h>
#include <openssl/pem.h>

template <auto Free> struct Deleter {
  template <typename T> void operator()(T *object) const { Free(object); }
};
using Key = std::unique_ptr<EVP_PKEY, Deleter<EVP_PKEY_free>>;
using Context = std::unique_ptr<EVP_PKEY_CTX, Deleter<EVP_PKEY_CTX_free>>;
using Bio = std::unique_ptr<BIO, decltype(&BIO_free)>;

static Key generate() {
  Context ctx(EVP_PKEY_CTX_new_from_name(nullptr, "DH", nullptr));
  std::string group = "ffdhe2048";
  OSSL_PARAM params[] = {OSSL_PARAM_utf8_string(OSSL_PKEY_PARAM_GROUP_NAME, group.data(), group.size()), OSSL_PARAM_END};
  EVP_PKEY *key = nullptr;
  EVP_PKEY_keygen_init(ctx.get());
  EVP_PKEY_CTX_set_params(ctx.get(), params);
  EVP_PKEY_generate(ctx.get(), &key);
  return Key(key);
}

static std::vector<unsigned char> derive(const Key &ours, const Key &peer) {
  Context ctx(EVP_PKEY_CTX_new(ours.get(), nullptr));
  std::vector<unsigned char> secret(EVP_PKEY_get_size(ours.get()));
  size_t length = secret.size();
  EVP_PKEY_derive_init(ctx.get());
  EVP_PKEY_CTX_set_dh_pad(ctx.get(), 1);
  EVP_PKEY_derive_set_peer(ctx.get(), peer.get());
  secret.resize(EVP_PKEY_derive(ctx.get(), secret.data(), &length) == 1 ? length : 0);
  return secret;
}

int main() {
  Key alice = generate(), bob = generate();
  auto secret = derive(alice, bob);
  std::printf("%zu bytes, agreed %d\n", secret.size(), secret == derive(bob, alice));

  Bio pem(BIO_new(BIO_s_mem()), BIO_free);
  const char *text;
  PEM_write_bio_Parameters(pem.get(), alice.get());
  long length = BIO_get_mem_data(pem.get(), &text);
  std::printf("%s", std::string(text, length).c_str());

  std::string password = "sesame";
  auto ask = [](char *buf, int size, int, void *u) { return int(static_cast<std::string *>(u)->copy(buf, size)); };
  PEM_write_bio_PrivateKey(pem.get(), alice.get(), EVP_aes_256_cbc(), nullptr, 0, ask, &password);
  Key copy(PEM_read_bio_PrivateKey(pem.get(), nullptr, ask, &password));
  std::printf("the same key %d\n", EVP_PKEY_eq(copy.get(), alice.get()));
}
