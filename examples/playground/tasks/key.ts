// Making a key as `openssl genpkey -paramfile` does.
import * as modp from 'modp';
import { fail, textOf } from '../library.js';

/**
 * A new key in the group, or null with the reason on the error queue. `DH_generate_key` would refuse
 * more: a bad private length, and the sizes of p and q that `dhparam -dsaparam 3072` writes.
 */
export function newKey(group: modp.DH): modp.DH | null {
  const isX942 = modp.DH_get0_q(group) && !modp.DH_get_length(group);
  const pem = textOf(group, isX942 ? modp.PEM_write_bio_DHxparams : modp.PEM_write_bio_DHparams);
  using bio = modp.BIO_new_mem_buf(pem, -1) ?? fail();
  using parameters = modp.PEM_read_bio_Parameters(bio, null) ?? fail();
  using ctx = modp.EVP_PKEY_CTX_new(parameters, null) ?? fail();
  const made = modp.ref<modp.EVP_PKEY>();
  if (modp.EVP_PKEY_keygen_init(ctx) <= 0 || modp.EVP_PKEY_keygen(ctx, made) <= 0) return null;
  using key = made.value ?? fail();
  return modp.EVP_PKEY_get1_DH(key);
}
