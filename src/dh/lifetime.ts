// Making, sharing and freeing DH objects.
import { copyGroup } from '../ffc/group.js';
import { groupByNid, namedGroups } from '../ffc/groups.js';
import type { ENGINE } from '../key/engine/engine.js';
import { check } from '../runtime/arguments.js';
import { raise } from '../runtime/error-queue.js';
import {
  newExIndex,
  slotsOf,
  type CRYPTO_EX_dup,
  type CRYPTO_EX_free,
  type CRYPTO_EX_new,
} from '../runtime/ex-data.js';
import { free, upRef } from '../runtime/lifetime.js';
import { ERR_LIB_DH } from '../runtime/reasons/common.js';
import { DH_R_INVALID_PARAMETER_NID } from '../runtime/reasons/dh.js';
import type { Nullable } from '../runtime/ref.js';
import { newDH } from './method/builtin.js';
import { DH, requireDH } from './object.js';

/**
 * Makes an empty object, with the default engine's method if there is one, and else the default method.
 *
 * @returns The object, for {@link DH_free}; or null if the method's `init` fails.
 */
export function DH_new(): DH | null {
  return newDH('DH_new');
}

/**
 * As {@link DH_new}, with the method of `engine`, to which the object takes a functional reference.
 *
 * @returns Null also if the engine does not start, or has no DH method.
 */
export function DH_new_method(engine?: Nullable<ENGINE>): DH | null {
  return newDH('DH_new_method', engine);
}

/**
 * Makes an object for a group of RFC 7919 or RFC 3526, such as `NID_ffdhe2048`. Its p, q and g are
 * constants that all such objects share: change a {@link BN_dup} of one, never the number itself.
 *
 * @returns The object, for {@link DH_free}; or null, with an error, if no group has that NID.
 */
export function DH_new_by_nid(nid: number): DH | null {
  check('DH_new_by_nid').int({ nid });
  const group = groupByNid(nid);
  if (!group) {
    raise(ERR_LIB_DH, DH_R_INVALID_PARAMETER_NID, `no group has NID ${nid}`);
    return null;
  }
  return newDH('DH_new_by_nid')?.useGroup(group) ?? null;
}

/** As in OpenSSL, these objects are not marked as named, so their private keys are as long as q. */
function newRfc5114(fn: string, name: string): DH | null {
  const [group] = namedGroups().filter((group) => group.name === name);
  const { p, q, g } = group.numbers();
  const dh = newDH(fn);
  return dh && Object.assign(dh, { p: p.clone(), q: q.clone(), g: g.clone() });
}

/** Makes an object, for {@link DH_free}, with RFC 5114's 1024-bit group: too weak for new uses. */
export function DH_get_1024_160(): DH | null {
  return newRfc5114('DH_get_1024_160', 'dh_1024_160');
}

/**
 * Makes an object for the 2048-bit group of RFC 5114 with a 224-bit q. Its p is not a safe prime,
 * so pass every peer's key through {@link DH_check_pub_key}.
 */
export function DH_get_2048_224(): DH | null {
  return newRfc5114('DH_get_2048_224', 'dh_2048_224');
}

/** As {@link DH_get_2048_224}, for the group with a 256-bit q. */
export function DH_get_2048_256(): DH | null {
  return newRfc5114('DH_get_2048_256', 'dh_2048_256');
}

/**
 * Makes an object with a copy of the parameters of `dh`, and none of its keys, flags or ex_data. The
 * private length is copied only if there is no q, which a named group always has.
 *
 * @returns The copy, for {@link DH_free}; or null if the default method's `init` fails.
 */
export function DHparams_dup(dh: DH): DH | null {
  requireDH('DHparams_dup', dh);
  const copy = newDH('DHparams_dup');
  if (copy && !dh.q) copy.length = dh.length;
  return copy && copyGroup(copy, dh).nameAs(dh);
}

/** Adds a reference, which takes one more {@link DH_free}. Returns 1. */
export function DH_up_ref(dh: DH): number {
  return upRef('DH_up_ref', DH, { dh });
}

/**
 * Drops a reference. The last one runs the method's `finish`, releases the engine, calls the
 * ex_data callbacks, and then wipes and frees the numbers. Null is ignored.
 */
export function DH_free(dh: Nullable<DH>): void {
  free('DH_free', DH, { dh });
}

/**
 * Reserves an ex_data slot in every DH object. The callbacks may be null.
 *
 * @returns The slot's index.
 */
export function DH_get_ex_new_index(
  argl: number,
  argp?: unknown,
  new_func?: Nullable<CRYPTO_EX_new<DH>>,
  dup_func?: Nullable<CRYPTO_EX_dup>,
  free_func?: Nullable<CRYPTO_EX_free<DH>>,
): number {
  return newExIndex('DH', { argl, argp, new_func, dup_func, free_func });
}

/** Stores any value in a slot of `dh`. Returns 1, or 0 if `idx` is negative. */
export function DH_set_ex_data(dh: DH, idx: number, arg: unknown): number {
  return slotsOf('DH_set_ex_data', DH, { dh }, idx).set(idx, arg);
}

/** Returns the value in a slot of `dh`, or null if none was stored. */
export function DH_get_ex_data(dh: DH, idx: number): unknown {
  return slotsOf('DH_get_ex_data', DH, { dh }, idx).get(idx);
}
