// The public names of this layer. Those that name an algorithm are in its own layer, as engine.ts.
export * from './control.js';
export * from './defaults.js';
export type {
  ENGINE,
  ENGINE_CMD_DEFN,
  ENGINE_CTRL_FUNC_PTR,
  ENGINE_GEN_INT_FUNC_PTR,
} from './engine.js';
export * from './flags.js';
export {
  ENGINE_add,
  ENGINE_by_id,
  ENGINE_get_first,
  ENGINE_get_last,
  ENGINE_get_next,
  ENGINE_get_prev,
  ENGINE_load_builtin_engines,
  ENGINE_remove,
} from './list.js';
export * from './properties.js';
export * from './references.js';
export * from './register-all.js';
