// The selections of core_dispatch.h.
import type { Part } from '../key/fields.js';

/** Selects the private key. */
export const OSSL_KEYMGMT_SELECT_PRIVATE_KEY = 0x01;
/** Selects the public key. */
export const OSSL_KEYMGMT_SELECT_PUBLIC_KEY = 0x02;
/** Selects both keys. */
export const OSSL_KEYMGMT_SELECT_KEYPAIR = 0x03;
/** Selects the group. */
export const OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS = 0x04;
/** Selects the group and any other parameters. */
export const OSSL_KEYMGMT_SELECT_ALL_PARAMETERS = 0x84;
/** Selects everything. */
export const OSSL_KEYMGMT_SELECT_ALL = 0x87;

/** The most private part that is selected, which alone decides what is read or written. */
export function partOf(selection: number): Part | null {
  if (selection & OSSL_KEYMGMT_SELECT_PRIVATE_KEY) return 'private';
  if (selection & OSSL_KEYMGMT_SELECT_PUBLIC_KEY) return 'public';
  return selection & OSSL_KEYMGMT_SELECT_ALL_PARAMETERS ? 'parameters' : null;
}
