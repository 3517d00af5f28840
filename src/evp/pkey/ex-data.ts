// A program's own values on a key.
import {
  newExIndex,
  slotsOf,
  type CRYPTO_EX_dup,
  type CRYPTO_EX_free,
  type CRYPTO_EX_new,
} from '../../runtime/ex-data.js';
import type { Nullable } from '../../runtime/ref.js';
import { EVP_PKEY } from './object.js';

/** As {@link RSA_get_ex_new_index}, for `EVP_PKEY`. `dup_func` runs in {@link EVP_PKEY_dup}. */
export function EVP_PKEY_get_ex_new_index(
  argl: number,
  argp?: unknown,
  new_func?: Nullable<CRYPTO_EX_new<EVP_PKEY>>,
  dup_func?: Nullable<CRYPTO_EX_dup>,
  free_func?: Nullable<CRYPTO_EX_free<EVP_PKEY>>,
): number {
  return newExIndex('EVP_PKEY', { argl, argp, new_func, dup_func, free_func });
}

/** Stores any value in slot `idx`. Returns 1, or 0 with an error if `idx` is negative. */
export function EVP_PKEY_set_ex_data(key: EVP_PKEY, idx: number, arg: unknown): number {
  return slotsOf('EVP_PKEY_set_ex_data', EVP_PKEY, { key }, idx).set(idx, arg);
}

/** Returns the value in slot `idx`, or null if there is none. */
export function EVP_PKEY_get_ex_data(key: EVP_PKEY, idx: number): unknown {
  return slotsOf('EVP_PKEY_get_ex_data', EVP_PKEY, { key }, idx).get(idx);
}
