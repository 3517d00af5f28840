// The public names of this layer.
export { OPENSSL_DSA_MAX_MODULUS_BITS } from '../ffc/sizes.js';
export * from './accessors.js';
export * from './constants.js';
export * from './encoding.js';
export type { DSA, DSA_METHOD } from './object.js';
export * from './method/engine.js';
export * from './generate-key.js';
export * from './lifetime.js';
export * from './method/table.js';
export * from './operations.js';
export {
  DSA_generate_parameters,
  DSA_generate_parameters_async,
  DSA_generate_parameters_ex,
} from './generate.js';

export * from './print.js';
export { d2i_DSA_SIG, i2d_DSA_SIG } from './signature-der.js';
export {
  DSA_SIG_free,
  DSA_SIG_get0,
  DSA_SIG_new,
  DSA_SIG_set0,
  type DSA_SIG,
} from './signature.js';
export * from './method/slots.js';
