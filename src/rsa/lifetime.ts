// Making, sharing and freeing RSA keys.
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
import { newRSA } from './method/builtin.js';
import { RSA } from './object.js';

/**
 * Makes an empty key, with the default engine's method if there is one, and else the default method.
 *
 * @returns The key, for {@link RSA_free}; or null if the method's `init` fails.
 */
export function RSA_new(): RSA | null {
  return newRSA('RSA_new');
}

/**
 * As {@link RSA_new}, with the method of `engine`, to which the key takes a functional reference.
 *
 * @returns Null also if the engine does not start, or has no RSA method.
 */
export function RSA_new_method(engine?: Nullable<ENGINE>): RSA | null {
  return newRSA('RSA_new_method', engine);
}

/** Adds a reference, which takes one more {@link RSA_free}. Returns 1. */
export function RSA_up_ref(rsa: RSA): number {
  return upRef('RSA_up_ref', RSA, { rsa });
}

/**
 * Drops a reference. The last one runs the method's `finish`, releases the engine, calls the
 * ex_data callbacks, and then wipes and frees the numbers. Null is ignored.
 */
export function RSA_free(rsa: Nullable<RSA>): void {
  free('RSA_free', RSA, { rsa });
}

/**
 * Reserves an ex_data slot in every RSA key. The callbacks may be null.
 *
 * @returns The slot's index.
 */
export function RSA_get_ex_new_index(
  argl: number,
  argp?: unknown,
  new_func?: Nullable<CRYPTO_EX_new<RSA>>,
  dup_func?: Nullable<CRYPTO_EX_dup>,
  free_func?: Nullable<CRYPTO_EX_free<RSA>>,
): number {
  return newExIndex('RSA', { argl, argp, new_func, dup_func, free_func });
}

/** Stores any value in a slot of `rsa`. Returns 1, or 0 if `idx` is negative. */
export function RSA_set_ex_data(rsa: RSA, idx: number, arg: unknown): number {
  return slotsOf('RSA_set_ex_data', RSA, { rsa }, idx).set(idx, arg);
}

/** Returns the value in a slot of `rsa`, or null if none was stored. */
export function RSA_get_ex_data(rsa: RSA, idx: number): unknown {
  return slotsOf('RSA_get_ex_data', RSA, { rsa }, idx).get(idx);
}

/** Stores any value in slot 0 of `rsa`. Returns 1. */
export function RSA_set_app_data(rsa: RSA, arg: unknown): number {
  return slotsOf('RSA_set_app_data', RSA, { rsa }, 0).set(0, arg);
}

/** Returns the value in slot 0 of `rsa`, or null if none was stored. */
export function RSA_get_app_data(rsa: RSA): unknown {
  return slotsOf('RSA_get_app_data', RSA, { rsa }, 0).get(0);
}
