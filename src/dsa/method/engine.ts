// The ENGINE functions that name DSA.
import type { ENGINE } from '../../key/engine/engine.js';
import * as registry from '../../key/engine/registry.js';
import type { Nullable } from '../../runtime/ref.js';
import type { DSA_METHOD } from '../object.js';
import { dsaAlgorithm } from './builtin.js';

/** Gives `e` its DSA method, which is not copied. Null takes it away. Returns 1. */
export function ENGINE_set_DSA(e: ENGINE, meth: Nullable<DSA_METHOD>): number {
  return registry.setEngineMethod(dsaAlgorithm, e, meth);
}

/** Returns the engine's DSA method, or null. */
export function ENGINE_get_DSA(e: ENGINE): Readonly<DSA_METHOD> | null {
  return registry.getEngineMethod(dsaAlgorithm, e);
}

/**
 * Offers `e` for DSA, if it has such a method. While there is no default engine, the next {@link DSA_new}
 * makes the first registered engine that starts the default. Registering takes no reference.
 *
 * @returns 1.
 */
export function ENGINE_register_DSA(e: ENGINE): number {
  return registry.registerEngine('DSA', e);
}

/** Withdraws `e` for DSA, as the default too. Objects that use it already go on doing so. */
export function ENGINE_unregister_DSA(e: Nullable<ENGINE>): void {
  registry.unregisterEngine('DSA', e);
}

/**
 * {@link ENGINE_set_default} for DSA alone. It does nothing if `e` has no such method.
 *
 * @returns 1, or 0 with an error if the engine's init function refuses.
 */
export function ENGINE_set_default_DSA(e: ENGINE): number {
  return registry.setDefaultEngine('DSA', e);
}

/** Returns a functional reference to the default DSA engine, for {@link ENGINE_finish}; or null. */
export function ENGINE_get_default_DSA(): ENGINE | null {
  return registry.getDefaultEngine('DSA');
}
