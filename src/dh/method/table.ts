// Choosing and building DH method tables.
import { check } from '../../runtime/arguments.js';
import type { Nullable } from '../../runtime/ref.js';
import { DH, type DH_METHOD } from '../object.js';
import { builtinMethod, dhAlgorithm } from './builtin.js';

/** Returns the built-in method. To change a slot, change a {@link DH_meth_dup} or a spread copy. */
export function DH_OpenSSL(): Readonly<DH_METHOD> {
  return builtinMethod;
}

/** Returns the method that new objects get when there is no default engine. */
export function DH_get_default_method(): Readonly<DH_METHOD> {
  return dhAlgorithm.defaultMethod;
}

/**
 * Sets the method of objects made from now on, without copying it. A default engine takes
 * precedence. Null restores the built-in method.
 */
export function DH_set_default_method(meth: Nullable<DH_METHOD>): void {
  dhAlgorithm.setDefault('DH_set_default_method', meth);
}

/** The name that {@link DH_get_default_method} had in the engine releases of OpenSSL 0.9.6. */
export const DH_get_default_openssl_method = DH_get_default_method;

/** The name that {@link DH_set_default_method} had in the engine releases of OpenSSL 0.9.6. */
export const DH_set_default_openssl_method = DH_set_default_method;

/**
 * Runs the old method's `finish`, releases the engine, and runs the `init` of `meth`, which is not
 * copied. The object keeps its flags.
 *
 * @returns 1, whatever `init` returns.
 */
export function DH_set_method(dh: DH, meth: DH_METHOD): number {
  check('DH_set_method').live(DH, { dh });
  return dh.setMethod('DH_set_method', meth);
}

/** Makes a table with empty slots, for {@link DH_meth_free}. An object literal does as well. */
export function DH_meth_new(name: string, flags: number): DH_METHOD & Disposable {
  return dhAlgorithm.methods.create('DH_meth_new', name, flags);
}

/** Makes a copy of a table, for {@link DH_meth_free}. */
export function DH_meth_dup(meth: DH_METHOD): DH_METHOD & Disposable {
  return dhAlgorithm.methods.dup('DH_meth_dup', meth);
}

/** Frees a table from {@link DH_meth_new} or {@link DH_meth_dup}. Null is ignored. */
export function DH_meth_free(meth: Nullable<DH_METHOD>): void {
  dhAlgorithm.methods.free('DH_meth_free', meth);
}

/** Returns the table's name. */
export function DH_meth_get0_name(meth: DH_METHOD): string | null {
  return dhAlgorithm.methods.get('DH_meth_get0_name', meth, 'name');
}

/** Sets the table's name. Returns 1. */
export function DH_meth_set1_name(meth: DH_METHOD, name: string): number {
  return dhAlgorithm.methods.set('DH_meth_set1_name', meth, 'name', name);
}

/** Returns the flags with which the table's objects start. */
export function DH_meth_get_flags(meth: DH_METHOD): number {
  return dhAlgorithm.methods.get('DH_meth_get_flags', meth, 'flags') ?? 0;
}

/** Sets the flags with which the table's objects start. Returns 1. */
export function DH_meth_set_flags(meth: DH_METHOD, flags: number): number {
  return dhAlgorithm.methods.set('DH_meth_set_flags', meth, 'flags', flags);
}

/** Returns the value that the program stored in the table, or null. */
export function DH_meth_get0_app_data(meth: DH_METHOD): unknown {
  return dhAlgorithm.methods.get('DH_meth_get0_app_data', meth, 'app_data');
}

/** Stores any value in the table. Returns 1. */
export function DH_meth_set0_app_data(meth: DH_METHOD, app_data: unknown): number {
  return dhAlgorithm.methods.set('DH_meth_set0_app_data', meth, 'app_data', app_data);
}

/** Returns the function behind {@link DH_generate_key}, or null. */
export function DH_meth_get_generate_key(meth: DH_METHOD): Required<DH_METHOD>['generate_key'] {
  return dhAlgorithm.methods.get('DH_meth_get_generate_key', meth, 'generate_key');
}

/** Sets the function behind {@link DH_generate_key}. Returns 1. */
export function DH_meth_set_generate_key(
  meth: DH_METHOD,
  generate_key: DH_METHOD['generate_key'],
): number {
  return dhAlgorithm.methods.set('DH_meth_set_generate_key', meth, 'generate_key', generate_key);
}

/** Returns the function behind {@link DH_compute_key}, or null. */
export function DH_meth_get_compute_key(meth: DH_METHOD): Required<DH_METHOD>['compute_key'] {
  return dhAlgorithm.methods.get('DH_meth_get_compute_key', meth, 'compute_key');
}

/** Sets the function behind {@link DH_compute_key}. Returns 1. */
export function DH_meth_set_compute_key(
  meth: DH_METHOD,
  compute_key: DH_METHOD['compute_key'],
): number {
  return dhAlgorithm.methods.set('DH_meth_set_compute_key', meth, 'compute_key', compute_key);
}

/** Returns the function that exponentiates for the built-in slots, or null. */
export function DH_meth_get_bn_mod_exp(meth: DH_METHOD): Required<DH_METHOD>['bn_mod_exp'] {
  return dhAlgorithm.methods.get('DH_meth_get_bn_mod_exp', meth, 'bn_mod_exp');
}

/** Sets the function that exponentiates for the built-in slots. Returns 1. */
export function DH_meth_set_bn_mod_exp(
  meth: DH_METHOD,
  bn_mod_exp: DH_METHOD['bn_mod_exp'],
): number {
  return dhAlgorithm.methods.set('DH_meth_set_bn_mod_exp', meth, 'bn_mod_exp', bn_mod_exp);
}

/** Returns the function that runs when an object takes the table, or null. */
export function DH_meth_get_init(meth: DH_METHOD): Required<DH_METHOD>['init'] {
  return dhAlgorithm.methods.get('DH_meth_get_init', meth, 'init');
}

/** Sets the function that runs when an object takes the table. Returns 1. */
export function DH_meth_set_init(meth: DH_METHOD, init: DH_METHOD['init']): number {
  return dhAlgorithm.methods.set('DH_meth_set_init', meth, 'init', init);
}

/** Returns the function that runs when an object leaves the table, or null. */
export function DH_meth_get_finish(meth: DH_METHOD): Required<DH_METHOD>['finish'] {
  return dhAlgorithm.methods.get('DH_meth_get_finish', meth, 'finish');
}

/** Sets the function that runs when an object leaves the table. Returns 1. */
export function DH_meth_set_finish(meth: DH_METHOD, finish: DH_METHOD['finish']): number {
  return dhAlgorithm.methods.set('DH_meth_set_finish', meth, 'finish', finish);
}

/** Returns the function behind {@link DH_generate_parameters_ex}, or null. */
export function DH_meth_get_generate_params(
  meth: DH_METHOD,
): Required<DH_METHOD>['generate_params'] {
  return dhAlgorithm.methods.get('DH_meth_get_generate_params', meth, 'generate_params');
}

/** Sets the function behind {@link DH_generate_parameters_ex}. Returns 1. */
export function DH_meth_set_generate_params(
  meth: DH_METHOD,
  generate_params: DH_METHOD['generate_params'],
): number {
  return dhAlgorithm.methods.set(
    'DH_meth_set_generate_params',
    meth,
    'generate_params',
    generate_params,
  );
}
