// Making DH objects, and what they hold beside their numbers.
import { DH, requireDH, type DH_METHOD } from '../../dh/object.js';
import { Algorithm } from '../../key/algorithm.js';
import { ENGINE } from '../../key/engine/engine.js';
import { check } from '../../runtime/arguments.js';
import { returnsAnything } from '../../runtime/callback.js';
import { slotsOf } from '../../runtime/ex-data.js';
import { upRef } from '../../runtime/lifetime.js';
import { ERR_LIB_DH } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { ltmMethod } from './methods.js';

const heimdal = /* @__PURE__ */ new Algorithm<DH, DH_METHOD>('DH', ERR_LIB_DH, ltmMethod);

/** Unlike `Dispatcher.open`, this knows no default engine, copies no flags, and outlives a failed `init`. */
function create(fn: string, meth: DH_METHOD, engine: ENGINE | null): DH {
  const dh = Object.assign(new DH(heimdal), { meth, engine });
  if (dh.table(fn).init) dh.invoke(fn, 'init', [dh], returnsAnything);
  return dh;
}

/**
 * Makes an empty object with this module's default method, whatever that method's `init` returns.
 *
 * @returns The object, for {@link DH_free}.
 */
export function DH_new(): DH {
  return create('DH_new', heimdal.defaultMethod, null);
}

/**
 * As {@link DH_new}, with the method of `engine` unless that is null. Engines are made with `modp`.
 *
 * @returns The object; or null if the engine has no DH method, or does not start.
 */
export function DH_new_method(engine?: Nullable<ENGINE>): DH | null {
  check('DH_new_method').optional.live(ENGINE, { engine });
  if (!engine) return DH_new();
  const meth = heimdal.methodOf(engine);
  return meth && engine.acquire() ? create('DH_new_method', meth, engine) : null;
}

/** Adds a reference, which takes one more {@link DH_free}. Returns the new count. */
export function DH_up_ref(dh: DH): number {
  upRef('DH_up_ref', DH, { dh });
  return dh.references;
}

/** Returns the length of p in bytes, which is the most that a secret takes. p must be set. */
export function DH_size(dh: DH): number {
  return requireDH('DH_size', dh, 'p').p.byteLength;
}

/** Stores any value in the object's only slot: `idx` is ignored. Returns 1. */
export function DH_set_ex_data(dh: DH, idx: number, data: unknown): number {
  return slotsOf('DH_set_ex_data', DH, { dh }, idx).set(0, data);
}

/** Returns the value in the object's only slot, or null: `idx` is ignored. */
export function DH_get_ex_data(dh: DH, idx: number): unknown {
  return slotsOf('DH_get_ex_data', DH, { dh }, idx).get(0);
}

/** Returns the method that new objects get. It is separate from the default of `modp`. */
export function DH_get_default_method(): Readonly<DH_METHOD> {
  return heimdal.defaultMethod;
}

/** Sets the method of objects made from now on, without copying it. Null restores the built-in one. */
export function DH_set_default_method(meth: Nullable<DH_METHOD>): void {
  heimdal.setDefault('DH_set_default_method', meth);
}
