// Checking a peer's public key.
import { BIGNUM } from '../bn/bignum.js';
import { isAboveOne, isBelowPredecessor } from '../bn/range.js';
import { isInSubgroup } from '../ffc/subgroup.js';
import { check } from '../runtime/arguments.js';
import { compare } from '../runtime/constant-time.js';
import { raise, succeeds } from '../runtime/error-queue.js';
import { ERR_LIB_DH } from '../runtime/reasons/common.js';
import {
  DH_R_CHECK_PUBKEY_INVALID,
  DH_R_CHECK_PUBKEY_TOO_LARGE,
  DH_R_CHECK_PUBKEY_TOO_SMALL,
} from '../runtime/reasons/dh.js';
import type { Ref } from '../runtime/ref.js';
import {
  DH_CHECK_INVALID_Q_VALUE,
  DH_CHECK_PUBKEY_INVALID,
  DH_CHECK_PUBKEY_TOO_LARGE,
  DH_CHECK_PUBKEY_TOO_SMALL,
  DH_MODULUS_TOO_LARGE,
  OPENSSL_DH_CHECK_MAX_MODULUS_BITS,
} from './constants.js';
import { limitModulusSize } from './limits.js';
import { DH, requireDH } from './object.js';

/** Whether y, as long as p, has leading bytes above 0 and below p's. It settles nearly every key. */
function isPlainlyInRange(y: BIGNUM, p: BIGNUM): boolean {
  const [key, prime] = [y.bytes, p.bytes];
  if (y.isNegative || p.isNegative || key.length !== prime.length || key.length < 3) return false;
  const [ours, limit] = [256 * key[0] + key[1], 256 * prime[0] + prime[1]];
  return ours > 0 && ours < limit - 1;
}

/** The flag for a key outside 1 < y < p - 1, or else 0. */
export function rangeFault(y: BIGNUM, p: BIGNUM): number {
  if (isPlainlyInRange(y, p)) return 0;
  if (!isAboveOne(y)) return DH_CHECK_PUBKEY_TOO_SMALL;
  return isBelowPredecessor(y, p) ? 0 : DH_CHECK_PUBKEY_TOO_LARGE;
}

function checkPublicKey(fn: string, dh: DH, pub_key: BIGNUM, codes: Ref<number>): number {
  check(fn).live(DH, { dh }).live(BIGNUM, { pub_key }).ref({ codes });
  const { p, q } = requireDH(fn, dh, 'p');
  if (!succeeds(() => limitModulusSize(p.bitLength, OPENSSL_DH_CHECK_MAX_MODULUS_BITS))) {
    codes.value = DH_MODULUS_TOO_LARGE | DH_CHECK_PUBKEY_INVALID;
    return 0;
  }
  if (q && compare(p.bytes, q.bytes) < 0) {
    codes.value = DH_CHECK_INVALID_Q_VALUE | DH_CHECK_PUBKEY_INVALID;
    return 1;
  }
  codes.value = rangeFault(pub_key, p);
  if (q && !codes.value && !isInSubgroup(pub_key, p, q)) codes.value = DH_CHECK_PUBKEY_INVALID;
  return 1;
}

/**
 * Checks that 1 < `pub_key` < p - 1 and, if there is a q, that `pub_key` is in its subgroup.
 *
 * @param codes Receives the `DH_CHECK_PUBKEY_*` flags.
 * @returns 1 if the check could be made, **even when the key is bad**: it is good only if `codes` is
 *   0 as well. 0 if p has over 32768 bits.
 */
export function DH_check_pub_key(dh: DH, pub_key: BIGNUM, codes: Ref<number>): number {
  return checkPublicKey('DH_check_pub_key', dh, pub_key, codes);
}

/**
 * As {@link DH_check_pub_key}, with the fault on the error queue in place of flags.
 *
 * @returns 1 if the key is good, and otherwise 0.
 */
export function DH_check_pub_key_ex(dh: DH, pub_key: BIGNUM): number {
  const codes = { value: 0 };
  if (!checkPublicKey('DH_check_pub_key_ex', dh, pub_key, codes)) return 0;
  if (codes.value & DH_CHECK_PUBKEY_TOO_SMALL) raise(ERR_LIB_DH, DH_R_CHECK_PUBKEY_TOO_SMALL);
  if (codes.value & DH_CHECK_PUBKEY_TOO_LARGE) raise(ERR_LIB_DH, DH_R_CHECK_PUBKEY_TOO_LARGE);
  if (codes.value & DH_CHECK_PUBKEY_INVALID) raise(ERR_LIB_DH, DH_R_CHECK_PUBKEY_INVALID);
  return Number(codes.value === 0);
}
