/* eslint @typescript-eslint/no-non-null-assertion: off */
import * as hc from 'modp/heimdal';

function newParty(): hc.DH {
  const dh = hc.DH_new();
  dh.p = hc.BN_get_rfc3526_prime_2048();
  dh.g = hc.BN_bin2bn(Uint8Array.of(2), 1, null);
  if (hc.DH_generate_key(dh) !== 1) throw new Error('no key');
  return dh;
}

const [alice, bob] = [newParty(), newParty()];
const secret = new Uint8Array(hc.DH_size(alice));
const length = hc.DH_compute_key(secret, bob.pub_key!, alice);
if (length <= 0) throw new Error('bad public key');
console.log(length > 240); // Leading zeros are stripped, so the length varies.
hc.DH_free(alice);
hc.DH_free(bob);
