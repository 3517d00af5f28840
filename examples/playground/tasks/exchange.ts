// Both sides of a key exchange.
import * as modp from 'modp';
import { fail, ffdhe } from '../library.js';
import { newKey } from './key.js';
import { readParameters } from './read.js';

/** The size of a group of RFC 7919, or parameters as PEM. */
export type Group = number | string;

/** In hex. */
export interface Side {
  publicKey: string;
  secret: string;
}

export interface Exchange {
  alice: Side;
  bob: Side;
  bits: number;
  milliseconds: number;
}

function agree(own: modp.DH, peer: modp.DH): Side {
  const peerKey = modp.DH_get0_pub_key(peer) ?? fail();
  const secret = new Uint8Array(modp.DH_size(own));
  if (!modp.DH_check_pub_key_ex(own, peerKey)) fail();
  if (modp.DH_compute_key_padded(secret, peerKey, own) <= 0) fail();
  return {
    publicKey: modp.BN_bn2hex(modp.DH_get0_pub_key(own) ?? fail()).toLowerCase(),
    secret: Array.from(secret, (byte) => byte.toString(16).padStart(2, '0')).join(''),
  };
}

function parametersOf(group: Group): modp.DH {
  if (typeof group === 'number') return ffdhe(group);
  return readParameters(new TextEncoder().encode(group))?.dh ?? fail();
}

export function* exchange(group: Group): Generator<Exchange> {
  using parameters = parametersOf(group);
  const start = performance.now();
  using alice = newKey(parameters) ?? fail();
  using bob = newKey(parameters) ?? fail();
  const sides = { alice: agree(alice, bob), bob: agree(bob, alice) };
  yield { ...sides, bits: modp.DH_bits(alice), milliseconds: performance.now() - start };
}
