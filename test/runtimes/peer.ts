import { createDiffieHellman } from 'node:crypto';
import { BN_bn2hex, DH_get0_p, DH_new_by_nid, NID_ffdhe2048 } from 'modp';

/**
 * Plays node:crypto's side of an exchange in a named group. `otherSide` takes its public key and
 * gives `{ publicKey, secret }`, all in hexadecimal. Returns all that it gave.
 */
export async function expectAgreement(otherSide, nid = NID_ffdhe2048) {
  const peer = createDiffieHellman(BN_bn2hex(DH_get0_p(DH_new_by_nid(nid))), 'hex', 2);
  const result = await otherSide(peer.generateKeys('hex'));
  expect(result).toHaveProperty('secret');
  expect(result.secret).toBe(peer.computeSecret(result.publicKey, 'hex', 'hex'));
  return result;
}
