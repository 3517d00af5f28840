// The operations, as programs call them. The work is the method's.
import { BIGNUM } from '../../bn/bignum.js';
import { BN_GENCB } from '../../bn/gencb.js';
import { DH, requireDH } from '../../dh/object.js';
import { check } from '../../runtime/arguments.js';
import { returnsLength } from '../../runtime/callback.js';
import type { Nullable } from '../../runtime/ref.js';
import { isAcceptable } from './check.js';

/**
 * Sets p to a new safe prime of `prime_len` bits, from 512 to 10000, and g to `generator`.
 *
 * @param cb Hears of the search's progress, and may cancel it.
 * @returns 1; or 0, with the object as it was. A method with no `generate_params` always gives 0.
 */
export function DH_generate_parameters_ex(
  dh: DH,
  prime_len: number,
  generator: number,
  cb?: Nullable<BN_GENCB>,
): number {
  const fn = 'DH_generate_parameters_ex';
  check(fn).live(DH, { dh }).int({ prime_len, generator }).optional.live(BN_GENCB, { cb });
  if (!dh.table(fn).generate_params) return 0;
  return dh.invoke(fn, 'generate_params', [dh, prime_len, generator, cb ?? null]);
}

/**
 * Replaces `dh.pub_key` with g^x mod p, and frees the old one. Unless `dh.priv_key` is set, it draws
 * x first, one bit shorter than p: `dh.length` and `dh.q` are not read.
 *
 * @returns 1; or 0, with the keys as they were, if there is no usable group or the public key would
 *   fail {@link DH_check_pubkey}.
 */
export function DH_generate_key(dh: DH): number {
  check('DH_generate_key').live(DH, { dh });
  return dh.invoke('DH_generate_key', 'generate_key', [dh]);
}

/**
 * Writes the secret shared with the owner of `peer_pub_key`, without leading zero bytes. About one
 * secret in 256 is therefore short, and whoever can tell which ones learns about them (the Raccoon
 * attack), so use each private key once.
 *
 * @param shared_key At least `DH_size(dh)` bytes. Those past the secret are left as they were.
 * @returns The secret's length; or -1 if the peer's key fails {@link DH_check_pubkey}, or `dh` lacks
 *   either of its own keys.
 */
export function DH_compute_key(shared_key: Uint8Array, peer_pub_key: BIGNUM, dh: DH): number {
  const fn = 'DH_compute_key';
  check(fn).live(DH, { dh }).live(BIGNUM, { peer_pub_key });
  const group = requireDH(fn, dh, 'p', 'g');
  check(fn).bytes({ shared_key }, group.p.byteLength);
  if (!isAcceptable(group, peer_pub_key)) return -1;
  return dh.invoke(fn, 'compute_key', [shared_key, peer_pub_key, dh], returnsLength);
}
