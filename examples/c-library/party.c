// One side of an ffdhe2048 exchange. Nothing here knows of modp or of JavaScript.
#include <openssl/bn.h>
#include <openssl/dh.h>
#include <openssl/obj_mac.h>

enum { KEY_SIZE = 256 };

// Makes a key pair, and writes its public key. Returns NULL if it fails.
DH *party_new(unsigned char public_key[KEY_SIZE]) {
  DH *dh = DH_new_by_nid(NID_ffdhe2048);
  if (dh && DH_generate_key(dh) && BN_bn2binpad(DH_get0_pub_key(dh), public_key, KEY_SIZE) > 0) {
    return dh;
  }
  DH_free(dh);
  return NULL;
}

// Writes the secret that is shared with the owner of `peer_key`, and frees the key pair. Returns 1 or 0.
int party_finish(DH *dh, const unsigned char peer_key[KEY_SIZE], unsigned char secret[KEY_SIZE]) {
  BIGNUM *peer = BN_bin2bn(peer_key, KEY_SIZE, NULL);
  int ok = peer && DH_check_pub_key_ex(dh, peer) && DH_compute_key_padded(secret, peer, dh) == KEY_SIZE;
  BN_free(peer);
  DH_free(dh);
  return ok;
}
