// The nonce k, which gives the private key away if it repeats or if a few bits of it are known.
import { BIGNUM, BN_FLG_CONSTTIME } from '../../bn/bignum.js';
import { bitAt, byteAt } from '../../bn/integer/magnitude.js';
import { randomBelow } from '../../bn/random.js';
import { EVP_sha256 } from '../../digest/algorithms.js';
import { increment } from '../../ffc/fips186.js';
import { bytesFor, resize, wipe } from '../../runtime/bytes.js';
import { randomBytes } from '../../runtime/platform.js';

const FRESH_BYTES = 32;

/**
 * A uniform k from 1 to q - 1. Candidates are blocks of SHA-256(fresh bytes, counter, x, digest), and
 * those out of range are dropped. Should the platform's generator fail or repeat itself, k is still
 * unknown to whoever lacks x, and still differs between digests.
 */
export function hedgedNonce(q: Uint8Array, x: Uint8Array, digest: Uint8Array): Uint8Array {
  const sha256 = EVP_sha256();
  const fresh = randomBytes(FRESH_BYTES);
  const counter = new Uint8Array(4);
  const k = randomBelow(q, 1, (bits) => {
    const candidate = new Uint8Array(bytesFor(bits));
    for (let at = 0; at < candidate.length; at += sha256.size) {
      const block = sha256.hash(fresh, increment(counter), x, digest);
      for (let i = 0; i < block.length && at + i < candidate.length; i++) {
        candidate[at + i] = block[i];
      }
      wipe(block);
    }
    candidate[0] &= 0xff >> (-bits & 7);
    return candidate;
  });
  wipe(fresh);
  return k;
}

/**
 * Whichever of k + q and k + 2q has one bit more than q. It is as good an exponent as k, and a
 * method's own `bn_mod_exp` cannot give its length away.
 */
export function paddedNonce(k: Uint8Array, q: BIGNUM): BIGNUM {
  const bits = q.bitLength;
  const padded = resize(k, bytesFor(bits + 1));
  for (let round = 0; round < 2; round++) {
    const isShort = bitAt(padded, bits) - 1;
    for (let i = 0, sum = 0; i < padded.length; i++) {
      sum = (sum >> 8) + byteAt(padded, i) + (byteAt(q.bytes, i) & isShort);
      padded[padded.length - 1 - i] = sum;
    }
  }
  return Object.assign(BIGNUM.fromBytes(padded, bits + 1), { flags: BN_FLG_CONSTTIME });
}
