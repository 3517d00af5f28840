// The ENGINE functions that name RSA.
import type { ENGINE } from '../../key/engine/engine.js';
import * as registry from '../../key/engine/registry.js';
import type { Nullable } from '../../runtime/ref.js';
import type { RSA_METHOD } from '../object.js';
import { rsaAlgorithm } from './builtin.js';

/** Gives `e` its RSA method, which is not copied. Null takes it away. Returns 1. */
export function ENGINE_set_RSA(e: ENGINE, meth: Nullable<RSA_METHOD>): number {
  return registry.setEngineMethod(rsaAlgorithm, e, meth);
}

/** Returns the engine's RSA method, or null. */
export function ENGINE_get_RSA(e: ENGINE): Readonly<RSA_METHOD> | null {
  return registry.getEngineMethod(rsaAlgorithm, e);
}

/**
 * Offers `e` for RSA, if it has such a method. While there is no default engine, the next {@link RSA_new}
 * makes the first registered engine that starts the default. Registering takes no reference.
 *
 * @returns 1.
 */
export function ENGINE_register_RSA(e: ENGINE): number {
  return registry.registerEngine('RSA', e);
}

/** Withdraws `e` for RSA, as the default too. Objects that use it already go on doing so. */
export function ENGINE_unregister_RSA(e: Nullable<ENGINE>): void {
  registry.unregisterEngine('RSA', e);
}

/**
 * {@link ENGINE_set_default} for RSA alone. It does nothing if `e` has no such method.
 *
 * @returns 1, or 0 with an error if the engine's init function refuses.
 */
export function ENGINE_set_default_RSA(e: ENGINE): number {
  return registry.setDefaultEngine('RSA', e);
}

/** Returns a functional reference to the default RSA engine, for {@link ENGINE_finish}; or null. */
export function ENGINE_get_default_RSA(): ENGINE | null {
  return registry.getDefaultEngine('RSA');
}
