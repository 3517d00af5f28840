// What an engine is called, what it runs as it starts and stops, and its ex_data.
import { check } from '../../runtime/arguments.js';
import {
  newExIndex,
  slotsOf,
  type CRYPTO_EX_dup,
  type CRYPTO_EX_free,
  type CRYPTO_EX_new,
} from '../../runtime/ex-data.js';
import type { Nullable } from '../../runtime/ref.js';
import { ENGINE, type ENGINE_GEN_INT_FUNC_PTR } from './engine.js';
import { isGiven } from './null-parameter.js';

type Hook = Nullable<ENGINE_GEN_INT_FUNC_PTR>;

function setLabel(fn: string, e: ENGINE, field: 'id' | 'name', text: Nullable<string>): number {
  check(fn)
    .live(ENGINE, { e })
    .optional.string({ [field]: text });
  if (!isGiven(text, field)) return 0;
  e[field] = text;
  return 1;
}

function setHook(fn: string, e: ENGINE, event: keyof ENGINE['hooks'], hook: Hook): number {
  check(fn)
    .live(ENGINE, { e })
    .optional.callback({ [`${event}_f`]: hook });
  e.hooks[event] = hook;
  return 1;
}

/** Sets the id by which {@link ENGINE_by_id} finds `e`. Returns 1, or 0 with an error for null. */
export function ENGINE_set_id(e: ENGINE, id: Nullable<string>): number {
  return setLabel('ENGINE_set_id', e, 'id', id);
}

/** Returns the engine's id, or null if it has none yet. */
export function ENGINE_get_id(e: ENGINE): string | null {
  check('ENGINE_get_id').live(ENGINE, { e });
  return e.id;
}

/** Sets the engine's description. Returns 1, or 0 with an error for null. */
export function ENGINE_set_name(e: ENGINE, name: Nullable<string>): number {
  return setLabel('ENGINE_set_name', e, 'name', name);
}

/** Returns the engine's description, or null if it has none yet. */
export function ENGINE_get_name(e: ENGINE): string | null {
  check('ENGINE_get_name').live(ENGINE, { e });
  return e.name;
}

/** Sets what runs before the first functional reference, which it refuses by returning 0. Returns 1. */
export function ENGINE_set_init_function(
  e: ENGINE,
  init_f: Nullable<ENGINE_GEN_INT_FUNC_PTR>,
): number {
  return setHook('ENGINE_set_init_function', e, 'init', init_f);
}

/** Sets what runs when the last functional reference is dropped. Returns 1. */
export function ENGINE_set_finish_function(
  e: ENGINE,
  finish_f: Nullable<ENGINE_GEN_INT_FUNC_PTR>,
): number {
  return setHook('ENGINE_set_finish_function', e, 'finish', finish_f);
}

/** Sets what runs when the last reference of any kind is dropped. Returns 1. */
export function ENGINE_set_destroy_function(
  e: ENGINE,
  destroy_f: Nullable<ENGINE_GEN_INT_FUNC_PTR>,
): number {
  return setHook('ENGINE_set_destroy_function', e, 'destroy', destroy_f);
}

/**
 * Reserves an ex_data slot in every engine. `new_func` runs as an engine is made and `free_func` as
 * it is destroyed; a copy of an engine starts with empty slots, so `dup_func` does not run.
 *
 * @returns The slot's index.
 */
export function ENGINE_get_ex_new_index(
  argl: number,
  argp?: unknown,
  new_func?: Nullable<CRYPTO_EX_new<ENGINE>>,
  dup_func?: Nullable<CRYPTO_EX_dup>,
  free_func?: Nullable<CRYPTO_EX_free<ENGINE>>,
): number {
  return newExIndex('ENGINE', { argl, argp, new_func, dup_func, free_func });
}

/** Stores any value in slot `idx`. Returns 1, or 0 with an error if `idx` is negative. */
export function ENGINE_set_ex_data(e: ENGINE, idx: number, arg: unknown): number {
  return slotsOf('ENGINE_set_ex_data', ENGINE, { e }, idx).set(idx, arg);
}

/** Returns the value in slot `idx`, or null if there is none. */
export function ENGINE_get_ex_data(e: ENGINE, idx: number): unknown {
  return slotsOf('ENGINE_get_ex_data', ENGINE, { e }, idx).get(idx);
}
