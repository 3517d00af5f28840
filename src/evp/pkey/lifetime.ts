// Making, sharing and freeing EVP_PKEY objects.
import { free, upRef } from '../../runtime/lifetime.js';
import type { Nullable } from '../../runtime/ref.js';
import { EVP_PKEY } from './object.js';

/** Makes an object that holds no key yet, for {@link EVP_PKEY_free}. */
export function EVP_PKEY_new(): EVP_PKEY {
  return new EVP_PKEY();
}

/** Adds a reference, which takes one more {@link EVP_PKEY_free}. Returns 1. */
export function EVP_PKEY_up_ref(pkey: EVP_PKEY): number {
  return upRef('EVP_PKEY_up_ref', EVP_PKEY, { pkey });
}

/** Drops a reference. The last one drops the reference to the key inside. Null is ignored. */
export function EVP_PKEY_free(pkey: Nullable<EVP_PKEY>): void {
  free('EVP_PKEY_free', EVP_PKEY, { pkey });
}
