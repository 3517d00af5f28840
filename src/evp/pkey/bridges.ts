// Between EVP_PKEY and the DH, DSA and RSA objects that it holds.
import { DH } from '../../dh/object.js';
import { DSA } from '../../dsa/object.js';
import { RSA } from '../../rsa/object.js';
import { check } from '../../runtime/arguments.js';
import { raise } from '../../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import {
  EVP_R_EXPECTING_A_DH_KEY,
  EVP_R_EXPECTING_A_DSA_KEY,
  EVP_R_EXPECTING_AN_RSA_KEY,
  EVP_R_UNSUPPORTED_ALGORITHM,
} from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import type { ResourceType } from '../../runtime/resource.js';
import { EVP_PKEY_DH, EVP_PKEY_DHX, EVP_PKEY_DSA, EVP_PKEY_RSA } from '../constants.js';
import { EVP_PKEY, type Key } from './object.js';
import { typeName, unsupported } from '../types.js';

function assign(
  fn: string,
  pkey: Nullable<EVP_PKEY>,
  type: number,
  keyType: ResourceType,
  key: Nullable<Key>,
): number {
  check(fn).optional.live(EVP_PKEY, { pkey }).live(keyType, { key });
  if (!pkey || !key) return 0;
  pkey.hold(type, key);
  return 1;
}

/** As `assign`, but the caller keeps its own reference. */
function share(
  fn: string,
  pkey: Nullable<EVP_PKEY>,
  type: number,
  keyType: ResourceType,
  key: Key,
): number {
  check(fn).live(keyType, { key }).optional.live(EVP_PKEY, { pkey });
  return pkey ? assign(fn, pkey, type, keyType, key.retain()) : 0;
}

function held<T extends Key>(
  fn: string,
  pkey: EVP_PKEY,
  keyType: ResourceType<T>,
  reason: number,
): T | null {
  check(fn).live(EVP_PKEY, { pkey });
  if (pkey.key instanceof (keyType as never)) {
    check(fn).live(keyType, { 'pkey.key': pkey.key });
    return pkey.key as T;
  }
  raise(ERR_LIB_EVP, reason, `the key's type is ${typeName(pkey.type)}`);
  return null;
}

/** Whether the group is one of RFC 7919 or RFC 3526. */
export const isNamedSafePrime = (dh: DH): boolean =>
  dh.namedGroup?.name.startsWith('dh_') === false;

/** The type that goes with a DH object: DHX if it has a q, unless its group is a named safe prime. */
export function typeOfDH(dh: DH): number {
  return dh.q && !isNamedSafePrime(dh) ? EVP_PKEY_DHX : EVP_PKEY_DH;
}

/**
 * Hands `key` to `pkey`, which frees it in the end, and frees the key that it held before.
 *
 * @param type `EVP_PKEY_DH`, `EVP_PKEY_DHX`, `EVP_PKEY_DSA` or `EVP_PKEY_RSA`, to match `key`.
 * @returns 1; or 0, with `pkey` as it was, for a null argument or another type.
 */
export function EVP_PKEY_assign(
  pkey: Nullable<EVP_PKEY>,
  type: number,
  key: Nullable<DH | DSA | RSA>,
): number {
  const fn = 'EVP_PKEY_assign';
  check(fn).int({ type });
  if (type === EVP_PKEY_DH || type === EVP_PKEY_DHX) return assign(fn, pkey, type, DH, key);
  if (type === EVP_PKEY_DSA) return assign(fn, pkey, type, DSA, key);
  if (type === EVP_PKEY_RSA) return assign(fn, pkey, type, RSA, key);
  raise(ERR_LIB_EVP, EVP_R_UNSUPPORTED_ALGORITHM, unsupported(type));
  return 0;
}

/** As {@link EVP_PKEY_assign} with `EVP_PKEY_DH`, whether or not `key` has a q. */
export function EVP_PKEY_assign_DH(pkey: Nullable<EVP_PKEY>, key: Nullable<DH>): number {
  return assign('EVP_PKEY_assign_DH', pkey, EVP_PKEY_DH, DH, key);
}

/** As {@link EVP_PKEY_assign} with `EVP_PKEY_DSA`. */
export function EVP_PKEY_assign_DSA(pkey: Nullable<EVP_PKEY>, key: Nullable<DSA>): number {
  return assign('EVP_PKEY_assign_DSA', pkey, EVP_PKEY_DSA, DSA, key);
}

/** As {@link EVP_PKEY_assign} with `EVP_PKEY_RSA`. */
export function EVP_PKEY_assign_RSA(pkey: Nullable<EVP_PKEY>, key: Nullable<RSA>): number {
  return assign('EVP_PKEY_assign_RSA', pkey, EVP_PKEY_RSA, RSA, key);
}

/**
 * Makes `pkey` share `key`, which the caller must still free. The type becomes `EVP_PKEY_DHX` if
 * `key` has a q and is not in a group of RFC 7919 or RFC 3526, and otherwise `EVP_PKEY_DH`.
 *
 * @returns 1, or 0 if `pkey` is null.
 */
export function EVP_PKEY_set1_DH(pkey: Nullable<EVP_PKEY>, key: DH): number {
  check('EVP_PKEY_set1_DH').live(DH, { key });
  return share('EVP_PKEY_set1_DH', pkey, typeOfDH(key), DH, key);
}

/** Makes `pkey` share `key`, which the caller must still free. Returns 1, or 0 if `pkey` is null. */
export function EVP_PKEY_set1_DSA(pkey: Nullable<EVP_PKEY>, key: DSA): number {
  return share('EVP_PKEY_set1_DSA', pkey, EVP_PKEY_DSA, DSA, key);
}

/** Makes `pkey` share `key`, which the caller must still free. Returns 1, or 0 if `pkey` is null. */
export function EVP_PKEY_set1_RSA(pkey: Nullable<EVP_PKEY>, key: RSA): number {
  return share('EVP_PKEY_set1_RSA', pkey, EVP_PKEY_RSA, RSA, key);
}

/**
 * Lends the DH object of a DH or DHX key: do not free it. It is the key itself and never a copy, so
 * a change to it is a change to `pkey`.
 *
 * @returns Null, with an error, for a key of another type.
 */
export function EVP_PKEY_get0_DH(pkey: EVP_PKEY): DH | null {
  return held('EVP_PKEY_get0_DH', pkey, DH, EVP_R_EXPECTING_A_DH_KEY);
}

/** As {@link EVP_PKEY_get0_DH}, for a DSA key. */
export function EVP_PKEY_get0_DSA(pkey: EVP_PKEY): DSA | null {
  return held('EVP_PKEY_get0_DSA', pkey, DSA, EVP_R_EXPECTING_A_DSA_KEY);
}

/** As {@link EVP_PKEY_get0_DH}, for an RSA key. */
export function EVP_PKEY_get0_RSA(pkey: EVP_PKEY): RSA | null {
  return held('EVP_PKEY_get0_RSA', pkey, RSA, EVP_R_EXPECTING_AN_RSA_KEY);
}

/** As {@link EVP_PKEY_get0_DH}, with a reference for {@link DH_free}. */
export function EVP_PKEY_get1_DH(pkey: EVP_PKEY): DH | null {
  return held('EVP_PKEY_get1_DH', pkey, DH, EVP_R_EXPECTING_A_DH_KEY)?.retain() ?? null;
}

/** As {@link EVP_PKEY_get0_DSA}, with a reference for {@link DSA_free}. */
export function EVP_PKEY_get1_DSA(pkey: EVP_PKEY): DSA | null {
  return held('EVP_PKEY_get1_DSA', pkey, DSA, EVP_R_EXPECTING_A_DSA_KEY)?.retain() ?? null;
}

/** As {@link EVP_PKEY_get0_RSA}, with a reference for {@link RSA_free}. */
export function EVP_PKEY_get1_RSA(pkey: EVP_PKEY): RSA | null {
  return held('EVP_PKEY_get1_RSA', pkey, RSA, EVP_R_EXPECTING_AN_RSA_KEY)?.retain() ?? null;
}
