import {
  BN_free,
  BN_hex2bn,
  DH_check_pub_key,
  DH_compute_key_padded,
  DH_free,
  DH_new_by_nid,
  DH_set0_key,
  NID_ffdhe2048,
  ref,
  type BIGNUM,
} from 'modp';

function agree(priv_hex: string, peer_hex: string): number {
  const dh = DH_new_by_nid(NID_ffdhe2048);
  const priv = ref<BIGNUM>(),
    peer = ref<BIGNUM>();
  const secret = new Uint8Array(256);
  const codes = ref(0);
  try {
    if (!dh || !BN_hex2bn(priv, priv_hex) || !DH_set0_key(dh, null, priv.value)) return -1;
    if (!BN_hex2bn(peer, peer_hex) || !peer.value) return -1;
    if (!DH_check_pub_key(dh, peer.value, codes) || codes.value !== 0) return -1;
    return DH_compute_key_padded(secret, peer.value, dh);
  } finally {
    BN_free(peer.value);
    DH_free(dh);
  }
}

console.log(agree('C0FFEE', '4'), agree('C0FFEE', '1'));
