// Reading private keys from memory. Native times include koffi's calls.
import * as modp from 'modp';
import type { Native, Pointer } from '../native.js';
import { must } from '../numbers.js';
import type { Row, Suite } from '../suite.js';

const PASSWORD = 'correct horse';

function newKey(algorithm: string, group?: string): modp.EVP_PKEY {
  const ctx = must(modp.EVP_PKEY_CTX_new_from_name(null, algorithm));
  const pkey = modp.ref<modp.EVP_PKEY>();
  must(modp.EVP_PKEY_keygen_init(ctx));
  if (group) must(modp.EVP_PKEY_CTX_set_group_name(ctx, group));
  must(modp.EVP_PKEY_keygen(ctx, pkey));
  return must(pkey.value);
}

function reading(
  { func }: Native,
  what: string,
  key: modp.EVP_PKEY,
  cipher?: modp.EVP_CIPHER,
): Row {
  const [bio, written] = [modp.BIO_new(modp.BIO_s_mem()), modp.ref<Uint8Array>()];
  must(modp.PEM_write_bio_PrivateKey(bio, key, cipher, null, 0, null, PASSWORD));
  modp.BIO_get_mem_data(bio, written);
  const text = must(written.value);

  const open = func<Pointer>('void *BIO_new_mem_buf(void *, int)');
  const read = func<Pointer>('void *PEM_read_bio_PrivateKey(void *, void *, void *, const char *)');
  const [close, free] = [func('int BIO_free(void *)'), func('void EVP_PKEY_free(void *)')];
  return {
    name: `PEM_read_bio_PrivateKey, ${what}`,
    modp() {
      const input = must(modp.BIO_new_mem_buf(text, text.length));
      modp.EVP_PKEY_free(must(modp.PEM_read_bio_PrivateKey(input, null, null, PASSWORD)));
      modp.BIO_free(input);
    },
    baseline() {
      const input = open(text, text.length);
      free(must(read(input, null, null, PASSWORD)));
      close(input);
    },
  };
}

export default {
  rows(native) {
    const rsa = newKey('RSA');
    return [
      reading(must(native), 'ffdhe2048', newKey('DH', 'ffdhe2048')),
      reading(must(native), 'RSA-2048', rsa),
      { ...reading(must(native), 'RSA-2048 under PBES2', rsa, modp.EVP_aes_256_cbc()), target: 2 },
    ];
  },
} satisfies Suite;
