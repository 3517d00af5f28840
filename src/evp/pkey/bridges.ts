// Between EVP_PKEY and the DH, DSA and RSA objects that it holds.
import { dhKeyType, keyTypeOfDH } from '../../dh/key-type.js';
import { DH } from '../../dh/object.js';
import { dsaKeyType } from '../../dsa/key-type.js';
import { DSA } from '../../dsa/object.js';
import { raising } from '../../key/errors.js';
import type { Key } from '../../key/fields.js';
import type { KeyType } from '../../key/key-type.js';
import { rsaKeyType } from '../../rsa/key-type.js';
import { RSA } from '../../rsa/object.js';
import { check } from '../../runtime/arguments.js';
import { attempt } from '../../runtime/error-queue.js';
import {
  EVP_R_EXPECTING_A_DH_KEY,
  EVP_R_EXPECTING_A_DSA_KEY,
  EVP_R_EXPECTING_AN_RSA_KEY,
} from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import type { ResourceType } from '../../runtime/resource.js';
import { requireType } from '../types.js';
import { EVP_PKEY } from './object.js';

function assign(fn: string, pkey: Nullable<EVP_PKEY>, type: KeyType, key: Nullable<Key>): number {
  check(fn).optional.live(EVP_PKEY, { pkey }).live(type.object, { key });
  if (!pkey || !key) return 0;
  pkey.hold(type, key);
  return 1;
}

/** As `assign`, but the caller keeps its own reference. */
function share(fn: string, pkey: Nullable<EVP_PKEY>, type: KeyType, key: Key): number {
  check(fn).live(type.object, { key }).optional.live(EVP_PKEY, { pkey });
  return pkey ? assign(fn, pkey, type, key.retain()) : 0;
}

function objectIn<T extends Key>(
  fn: string,
  pkey: EVP_PKEY,
  object: ResourceType<T>,
  reason: number,
): T | null {
  check(fn).live(EVP_PKEY, { pkey });
  const { held } = pkey;
  if (held?.type.object !== object)
    return raising(null, reason, `the key's type is ${held?.type.name ?? 'none'}`);
  check(fn).live(object, { 'pkey.key': held.key });
  return held.key as T;
}

/**
 * Hands `key` to `pkey`, which frees it in the end, and frees the key that it held before.
 *
 * @param type `EVP_PKEY_DH`, `EVP_PKEY_DHX`, `EVP_PKEY_DSA`, `EVP_PKEY_RSA` or `EVP_PKEY_RSA_PSS`, to match `key`.
 * @returns 1; or 0, with `pkey` as it was, for a null argument or another type.
 */
export function EVP_PKEY_assign(
  pkey: Nullable<EVP_PKEY>,
  type: number,
  key: Nullable<DH | DSA | RSA>,
): number {
  const fn = 'EVP_PKEY_assign';
  check(fn).int({ type });
  return attempt(0, () => assign(fn, pkey, requireType(type), key));
}

/** As {@link EVP_PKEY_assign} with `EVP_PKEY_DH`, whether or not `key` has a q. */
export function EVP_PKEY_assign_DH(pkey: Nullable<EVP_PKEY>, key: Nullable<DH>): number {
  return assign('EVP_PKEY_assign_DH', pkey, dhKeyType, key);
}

/** As {@link EVP_PKEY_assign} with `EVP_PKEY_DSA`. */
export function EVP_PKEY_assign_DSA(pkey: Nullable<EVP_PKEY>, key: Nullable<DSA>): number {
  return assign('EVP_PKEY_assign_DSA', pkey, dsaKeyType, key);
}

/** As {@link EVP_PKEY_assign} with `EVP_PKEY_RSA`. */
export function EVP_PKEY_assign_RSA(pkey: Nullable<EVP_PKEY>, key: Nullable<RSA>): number {
  return assign('EVP_PKEY_assign_RSA', pkey, rsaKeyType, key);
}

/**
 * Makes `pkey` share `key`, which the caller must still free. The type becomes `EVP_PKEY_DHX` if
 * `key` has a q and is not in a group of RFC 7919 or RFC 3526, and otherwise `EVP_PKEY_DH`.
 *
 * @returns 1, or 0 if `pkey` is null.
 */
export function EVP_PKEY_set1_DH(pkey: Nullable<EVP_PKEY>, key: DH): number {
  check('EVP_PKEY_set1_DH').live(DH, { key });
  return share('EVP_PKEY_set1_DH', pkey, keyTypeOfDH(key), key);
}

/** Makes `pkey` share `key`, which the caller must still free. Returns 1, or 0 if `pkey` is null. */
export function EVP_PKEY_set1_DSA(pkey: Nullable<EVP_PKEY>, key: DSA): number {
  return share('EVP_PKEY_set1_DSA', pkey, dsaKeyType, key);
}

/** Makes `pkey` share `key`, which the caller must still free. Returns 1, or 0 if `pkey` is null. */
export function EVP_PKEY_set1_RSA(pkey: Nullable<EVP_PKEY>, key: RSA): number {
  return share('EVP_PKEY_set1_RSA', pkey, rsaKeyType, key);
}

/**
 * Lends the DH object of a DH or DHX key: do not free it. It is the key itself and never a copy, so
 * a change to it is a change to `pkey`.
 *
 * @returns Null, with an error, for a key of another type.
 */
export function EVP_PKEY_get0_DH(pkey: EVP_PKEY): DH | null {
  return objectIn('EVP_PKEY_get0_DH', pkey, DH, EVP_R_EXPECTING_A_DH_KEY);
}

/** As {@link EVP_PKEY_get0_DH}, for a DSA key. */
export function EVP_PKEY_get0_DSA(pkey: EVP_PKEY): DSA | null {
  return objectIn('EVP_PKEY_get0_DSA', pkey, DSA, EVP_R_EXPECTING_A_DSA_KEY);
}

/** As {@link EVP_PKEY_get0_DH}, for an RSA key. */
export function EVP_PKEY_get0_RSA(pkey: EVP_PKEY): RSA | null {
  return objectIn('EVP_PKEY_get0_RSA', pkey, RSA, EVP_R_EXPECTING_AN_RSA_KEY);
}

/** As {@link EVP_PKEY_get0_DH}, with a reference for {@link DH_free}. */
export function EVP_PKEY_get1_DH(pkey: EVP_PKEY): DH | null {
  return objectIn('EVP_PKEY_get1_DH', pkey, DH, EVP_R_EXPECTING_A_DH_KEY)?.retain() ?? null;
}

/** As {@link EVP_PKEY_get0_DSA}, with a reference for {@link DSA_free}. */
export function EVP_PKEY_get1_DSA(pkey: EVP_PKEY): DSA | null {
  return objectIn('EVP_PKEY_get1_DSA', pkey, DSA, EVP_R_EXPECTING_A_DSA_KEY)?.retain() ?? null;
}

/** As {@link EVP_PKEY_get0_RSA}, with a reference for {@link RSA_free}. */
export function EVP_PKEY_get1_RSA(pkey: EVP_PKEY): RSA | null {
  return objectIn('EVP_PKEY_get1_RSA', pkey, RSA, EVP_R_EXPECTING_AN_RSA_KEY)?.retain() ?? null;
}
