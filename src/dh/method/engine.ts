// The ENGINE functions that name DH.
import type { ENGINE } from '../../key/engine/engine.js';
import * as registry from '../../key/engine/registry.js';
import type { Nullable } from '../../runtime/ref.js';
import type { DH_METHOD } from '../object.js';
import { dhAlgorithm } from './builtin.js';

/** Gives `e` its DH method, which is not copied. Null takes it away. Returns 1. */
export function ENGINE_set_DH(e: ENGINE, meth: Nullable<DH_METHOD>): number {
  return registry.setEngineMethod(dhAlgorithm, e, meth);
}

/** Returns the engine's DH method, or null. */
export function ENGINE_get_DH(e: ENGINE): Readonly<DH_METHOD> | null {
  return registry.getEngineMethod(dhAlgorithm, e);
}

/**
 * Offers `e` for DH, if it has such a method. While there is no default engine, the next {@link DH_new}
 * makes the first registered engine that starts the default. Registering takes no reference.
 *
 * @returns 1.
 */
export function ENGINE_register_DH(e: ENGINE): number {
  return registry.registerEngine('DH', e);
}

/** Withdraws `e` for DH, as the default too. Objects that use it already go on doing so. */
export function ENGINE_unregister_DH(e: Nullable<ENGINE>): void {
  registry.unregisterEngine('DH', e);
}

/**
 * {@link ENGINE_set_default} for DH alone. It does nothing if `e` has no such method.
 *
 * @returns 1, or 0 with an error if the engine's init function refuses.
 */
export function ENGINE_set_default_DH(e: ENGINE): number {
  return registry.setDefaultEngine('DH', e);
}

/** Returns a functional reference to the default DH engine, for {@link ENGINE_finish}; or null. */
export function ENGINE_get_default_DH(): ENGINE | null {
  return registry.getDefaultEngine('DH');
}
