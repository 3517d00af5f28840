// Choosing and building DSA method tables.
import { check } from '../../runtime/arguments.js';
import type { Nullable } from '../../runtime/ref.js';
import { DSA, type DSA_METHOD } from '../object.js';
import { builtinMethod, dsaAlgorithm } from './builtin.js';

/** Returns the built-in method. To change a slot, change a {@link DSA_meth_dup} or a spread copy. */
export function DSA_OpenSSL(): Readonly<DSA_METHOD> {
  return builtinMethod;
}

/** Returns the method that new objects get when there is no default engine. */
export function DSA_get_default_method(): Readonly<DSA_METHOD> {
  return dsaAlgorithm.defaultMethod;
}

/**
 * Sets the method of objects made from now on, without copying it. A default engine takes
 * precedence. Null restores the built-in method.
 */
export function DSA_set_default_method(meth: Nullable<DSA_METHOD>): void {
  dsaAlgorithm.setDefault('DSA_set_default_method', meth);
}

/**
 * Runs the old method's `finish`, releases the engine, and runs the `init` of `meth`, which is not
 * copied. The object keeps its flags.
 *
 * @returns 1, whatever `init` returns.
 */
export function DSA_set_method(dsa: DSA, meth: DSA_METHOD): number {
  check('DSA_set_method').live(DSA, { dsa });
  return dsa.setMethod('DSA_set_method', meth);
}

/** Returns the object's method table. */
export function DSA_get_method(dsa: DSA): Readonly<DSA_METHOD> {
  check('DSA_get_method').live(DSA, { dsa });
  return dsa.meth;
}

/** Makes a table with empty slots, for {@link DSA_meth_free}. An object literal does as well. */
export function DSA_meth_new(name: string, flags: number): DSA_METHOD & Disposable {
  return dsaAlgorithm.methods.create('DSA_meth_new', name, flags);
}

/** Makes a copy of a table, for {@link DSA_meth_free}. */
export function DSA_meth_dup(meth: DSA_METHOD): DSA_METHOD & Disposable {
  return dsaAlgorithm.methods.dup('DSA_meth_dup', meth);
}

/** Frees a table from {@link DSA_meth_new} or {@link DSA_meth_dup}. Null is ignored. */
export function DSA_meth_free(meth: Nullable<DSA_METHOD>): void {
  dsaAlgorithm.methods.free('DSA_meth_free', meth);
}

/** Returns the table's name. */
export function DSA_meth_get0_name(meth: DSA_METHOD): string | null {
  return dsaAlgorithm.methods.get('DSA_meth_get0_name', meth, 'name');
}

/** Sets the table's name. Returns 1. */
export function DSA_meth_set1_name(meth: DSA_METHOD, name: string): number {
  return dsaAlgorithm.methods.set('DSA_meth_set1_name', meth, 'name', name);
}

/** Returns the flags with which the table's objects start. */
export function DSA_meth_get_flags(meth: DSA_METHOD): number {
  return dsaAlgorithm.methods.get('DSA_meth_get_flags', meth, 'flags') ?? 0;
}

/** Sets the flags with which the table's objects start. Returns 1. */
export function DSA_meth_set_flags(meth: DSA_METHOD, flags: number): number {
  return dsaAlgorithm.methods.set('DSA_meth_set_flags', meth, 'flags', flags);
}

/** Returns the value that the program stored in the table, or null. */
export function DSA_meth_get0_app_data(meth: DSA_METHOD): unknown {
  return dsaAlgorithm.methods.get('DSA_meth_get0_app_data', meth, 'app_data');
}

/** Stores any value in the table. Returns 1. */
export function DSA_meth_set0_app_data(meth: DSA_METHOD, app_data: unknown): number {
  return dsaAlgorithm.methods.set('DSA_meth_set0_app_data', meth, 'app_data', app_data);
}
