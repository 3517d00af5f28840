// The public names of this layer.
export * from './accessors.js';
export * from './constants.js';
export type { DH, DH_METHOD } from './object.js';
export * from './method/engine.js';
export * from './operations.js';
export * from './lifetime.js';
export * from './method/table.js';
export { DH_check_pub_key, DH_check_pub_key_ex } from './check-public.js';
export * from './check.js';
export {
  DH_generate_parameters,
  DH_generate_parameters_async,
  DH_generate_parameters_ex,
} from './generate.js';
export * from './encoding.js';
export { DHparams_print, DHparams_print_fp } from './print.js';
export { DH_KDF_X9_42 } from './kdf.js';
