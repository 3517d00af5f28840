import {
  EVP_PKEY_CTX_new,
  EVP_PKEY_CTX_new_from_name,
  EVP_PKEY_CTX_set_dh_pad,
  EVP_PKEY_CTX_set_group_name,
  EVP_PKEY_derive,
  EVP_PKEY_derive_init,
  EVP_PKEY_derive_set_peer,
  EVP_PKEY_generate,
  EVP_PKEY_keygen_init,
  OPENSSL_malloc,
  ref,
  type EVP_PKEY,
} from 'modp';

const ours = ref<EVP_PKEY>(),
  peer = ref<EVP_PKEY>();
const length = ref(0);

const gen = EVP_PKEY_CTX_new_from_name(null, 'DH', null);
if (
  EVP_PKEY_keygen_init(gen) <= 0 ||
  EVP_PKEY_CTX_set_group_name(gen, 'ffdhe2048') <= 0 ||
  EVP_PKEY_generate(gen, ours) <= 0 ||
  EVP_PKEY_generate(gen, peer) <= 0
)
  process.exit(1);

const ctx = EVP_PKEY_CTX_new(ours.value, null);
if (
  EVP_PKEY_derive_init(ctx) <= 0 ||
  EVP_PKEY_CTX_set_dh_pad(ctx, 1) <= 0 ||
  EVP_PKEY_derive_set_peer(ctx, peer.value) <= 0 ||
  EVP_PKEY_derive(ctx, null, length) <= 0
)
  process.exit(1);

const secret = OPENSSL_malloc(length.value);
const result = EVP_PKEY_derive(ctx, secret, length);
console.log(result, length.value);
