import {
  BN_bin2bn,
  BN_bn2binpad,
  BN_get_product,
  DH_compute_key_padded,
  DH_free,
  DH_generate_key,
  DH_get0_pub_key,
  DH_new_by_nid,
  DH_size,
  ERR_error_string,
  ERR_get_error,
  NID_ffdhe2048,
} from 'modp';
import { fromHex, toHex } from './hex.js';

/** One side of an ffdhe2048 exchange, in hexadecimal, and the product that was still in use after it. */
export function exchange(peerKey) {
  const dh = DH_new_by_nid(NID_ffdhe2048);
  const peer = BN_bin2bn(fromHex(peerKey), peerKey.length / 2, null);
  const secret = new Uint8Array(DH_size(dh));
  if (DH_generate_key(dh) !== 1 || DH_compute_key_padded(secret, peer, dh) <= 0) {
    throw new Error(ERR_error_string(ERR_get_error()));
  }
  const publicKey = new Uint8Array(DH_size(dh));
  BN_bn2binpad(DH_get0_pub_key(dh), publicKey, publicKey.length);
  DH_free(dh);
  return { publicKey: toHex(publicKey), secret: toHex(secret), product: BN_get_product() };
}
