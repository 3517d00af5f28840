// Making, sharing and freeing DSA objects.
import { newDH } from '../dh/method/builtin.js';
import type { DH } from '../dh/object.js';
import { copyGroup } from '../ffc/group.js';
import { copyNumbers } from '../key/fields.js';
import type { ENGINE } from '../key/engine/engine.js';
import {
  newExIndex,
  slotsOf,
  type CRYPTO_EX_dup,
  type CRYPTO_EX_free,
  type CRYPTO_EX_new,
} from '../runtime/ex-data.js';
import { free, upRef } from '../runtime/lifetime.js';
import type { Nullable } from '../runtime/ref.js';
import { newDSA } from './method/builtin.js';
import { DSA, requireDSA } from './object.js';

/**
 * Makes an empty object, with the default engine's method if there is one, and else the default method.
 *
 * @returns The object, for {@link DSA_free}; or null if the method's `init` fails.
 */
export function DSA_new(): DSA | null {
  return newDSA('DSA_new');
}

/**
 * As {@link DSA_new}, with the method of `engine`, to which the object takes a functional reference.
 *
 * @returns Null also if the engine does not start, or has no DSA method.
 */
export function DSA_new_method(engine?: Nullable<ENGINE>): DSA | null {
  return newDSA('DSA_new_method', engine);
}

/**
 * Makes a DH object with copies of the parameters and keys of `dsa`. Its p is not a safe prime, so
 * pass every peer's key through {@link DH_check_pub_key}.
 *
 * @returns The object, for {@link DH_free}; or null if `dsa` is null, or has a private key and no
 *   public one.
 */
export function DSA_dup_DH(dsa: Nullable<DSA>): DH | null {
  if (dsa == null) return null;
  const { pub_key, priv_key } = requireDSA('DSA_dup_DH', dsa);
  const dh = newDH('DSA_dup_DH');
  if (!dh || (priv_key && !pub_key)) return (dh?.release(), null);
  // OpenSSL never shows how the g of such an object was found.
  delete copyGroup(dh, dsa).origin;
  return copyNumbers(dh, dsa, 'public', 'private');
}

/** Adds a reference, which takes one more {@link DSA_free}. Returns 1. */
export function DSA_up_ref(dsa: DSA): number {
  return upRef('DSA_up_ref', DSA, { dsa });
}

/**
 * Drops a reference. The last one runs the method's `finish`, releases the engine, calls the
 * ex_data callbacks, and then wipes and frees the numbers. Null is ignored.
 */
export function DSA_free(dsa: Nullable<DSA>): void {
  free('DSA_free', DSA, { dsa });
}

/**
 * Reserves an ex_data slot in every DSA object. The callbacks may be null.
 *
 * @returns The slot's index.
 */
export function DSA_get_ex_new_index(
  argl: number,
  argp?: unknown,
  new_func?: Nullable<CRYPTO_EX_new<DSA>>,
  dup_func?: Nullable<CRYPTO_EX_dup>,
  free_func?: Nullable<CRYPTO_EX_free<DSA>>,
): number {
  return newExIndex('DSA', { argl, argp, new_func, dup_func, free_func });
}

/** Stores any value in a slot of `dsa`. Returns 1, or 0 if `idx` is negative. */
export function DSA_set_ex_data(dsa: DSA, idx: number, arg: unknown): number {
  return slotsOf('DSA_set_ex_data', DSA, { dsa }, idx).set(idx, arg);
}

/** Returns the value in a slot of `dsa`, or null if none was stored. */
export function DSA_get_ex_data(dsa: DSA, idx: number): unknown {
  return slotsOf('DSA_get_ex_data', DSA, { dsa }, idx).get(idx);
}
