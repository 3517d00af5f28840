// The key exchange, as programs call it. The work is the method's.
import { BIGNUM } from '../bn/bignum.js';
import { check } from '../runtime/arguments.js';
import { returnsLength } from '../runtime/callback.js';
import { isZero } from '../runtime/constant-time.js';
import { DH, requireDH } from './object.js';

/**
 * Sets the public key to g^x mod p. It draws the private key x first, unless there is one already:
 * a second call makes no new pair.
 *
 * In a named group x is short (225 bits at 2048) or has the length from {@link DH_set_length}, which
 * must be at least twice the security level. In a group without q it has the set length, or nearly
 * that of p. A group with a q and no name is validated first and, as in OpenSSL, must have p and q of
 * 1024 and 160 bits, or of 2048 and 224 or 256: leave out the q of a safe prime.
 *
 * @returns 1; or 0, with the reason on the error queue and the keys as they were.
 */
export function DH_generate_key(dh: DH): number {
  check('DH_generate_key').live(DH, { dh });
  return dh.invoke('DH_generate_key', 'generate_key', [dh]);
}

function dispatch(fn: string, key: Uint8Array, pub_key: BIGNUM, dh: DH): number {
  check(fn).live(DH, { dh }).live(BIGNUM, { pub_key });
  check(fn).bytes({ key }, requireDH(fn, dh).p?.byteLength);
  return dh.invoke(fn, 'compute_key', [key, pub_key, dh], returnsLength);
}

/**
 * Writes the secret shared with the owner of `pub_key` to `key`, without leading zero bytes, and
 * fills the rest of `DH_size(dh)` bytes with zeros. About one secret in 256 is therefore short, and
 * whoever can tell which ones learns about them (the Raccoon attack): most protocols want
 * {@link DH_compute_key_padded}.
 *
 * It needs only p and the private key. It refuses a secret of 0, 1 or p - 1, and checks `pub_key`
 * no further: that is {@link DH_check_pub_key}.
 *
 * @param key At least `DH_size(dh)` bytes.
 * @returns The secret's length; or, with the reason on the error queue, 0 if p has under 512 bits
 *   and otherwise -1.
 */
export function DH_compute_key(key: Uint8Array, pub_key: BIGNUM, dh: DH): number {
  const length = dispatch('DH_compute_key', key, pub_key, dh);
  if (length <= 0) return length;
  // C would read as far as another method says that it has written.
  check('DH_compute_key').bytes({ key }, length);
  let zeros = 0;
  for (let i = 0, leading = 1; i < length; i++) zeros += leading &= isZero(key[i]);
  key.copyWithin(0, zeros, length).fill(0, length - zeros, length);
  return length - zeros;
}

/**
 * As {@link DH_compute_key}, but keeps the leading zeros, and takes the same time for every secret.
 *
 * @param key At least `DH_size(dh)` bytes.
 * @returns `DH_size(dh)`; or 0 or -1, with the reason on the error queue.
 */
export function DH_compute_key_padded(key: Uint8Array, pub_key: BIGNUM, dh: DH): number {
  const length = dispatch('DH_compute_key_padded', key, pub_key, dh);
  if (length <= 0) return length;
  // Another method's secret may come stripped.
  const size = requireDH('DH_compute_key_padded', dh, 'p').p.byteLength;
  if (length < size) key.copyWithin(size - length, 0, length).fill(0, 0, size - length);
  return size;
}
