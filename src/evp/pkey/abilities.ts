// What a key's type is called, and how it signs.
import { EVP_get_digestbyname } from '../../digest/lookup.js';
import { EVP_PKEY_NONE } from '../../key/constants.js';
import { check } from '../../runtime/arguments.js';
import { type Nullable, type Ref } from '../../runtime/ref.js';
import { KEY_TYPES } from '../types.js';
import { EVP_PKEY, heldBy } from './object.js';

/** Returns the name of a key's type, such as `RSA` or `DHX`; or null for an empty key. */
export function EVP_PKEY_get0_type_name(key: EVP_PKEY): string | null {
  check('EVP_PKEY_get0_type_name').live(EVP_PKEY, { key });
  return key.held?.type.name ?? null;
}

/** The old numbers of RSA and DSA. */
const BASE_TYPES: Record<number, number | undefined> = { 19: 6, 67: 116 };

/** Returns the `EVP_PKEY_*` type that `type` is or is an old number for; or 0 if that is not offered. */
export function EVP_PKEY_type(type: number): number {
  check('EVP_PKEY_type').int({ type });
  return BASE_TYPES[type] ?? KEY_TYPES.find(({ id }) => id === type)?.id ?? EVP_PKEY_NONE;
}

/** Returns 1 if keys of this one's type can sign, even if it lacks its private half; otherwise 0. */
export function EVP_PKEY_can_sign(pkey: EVP_PKEY): number {
  check('EVP_PKEY_can_sign').live(EVP_PKEY, { pkey });
  return pkey.held?.type.signing ? 1 : 0;
}

/**
 * Stores in `pnid` the digest with which a key signs unless it is told another.
 *
 * @returns 1; 2 if the key allows no other; -2 if it does not sign; 0 for null or an empty key.
 */
export function EVP_PKEY_get_default_digest_nid(
  pkey: Nullable<EVP_PKEY>,
  pnid: Ref<number>,
): number {
  const fn = 'EVP_PKEY_get_default_digest_nid';
  check(fn).ref({ pnid });
  const held = pkey == null ? null : heldBy(fn, { pkey });
  if (!held) return 0;
  const { 'mandatory-digest': only, 'default-digest': usual } = held.type.properties(held.key);
  const md = EVP_get_digestbyname((only ?? usual) as Nullable<string>);
  if (!md) return -2;
  pnid.value = md.nid;
  return only ? 2 : 1;
}
