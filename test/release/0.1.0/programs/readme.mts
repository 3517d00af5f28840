import {
  DH_compute_key_padded,
  DH_generate_key,
  DH_new_by_nid,
  DH_size,
  NID_ffdhe2048,
} from 'modp';

using alice = DH_new_by_nid(NID_ffdhe2048); // `using` is optional: DH_free works, and so does forgetting
using bob = DH_new_by_nid(NID_ffdhe2048);
if (!alice || !bob || !DH_generate_key(alice) || !DH_generate_key(bob)) throw new Error('no keys');

const secret = new Uint8Array(DH_size(alice));
if (!bob.pub_key || DH_compute_key_padded(secret, bob.pub_key, alice) <= 0)
  throw new Error('no secret');
console.log(secret.length); // 256
