// Modular arithmetic in WebAssembly: the only code that touches wasm memory.
//
// Numbers cross as big-endian bytes of any length, leading zeros allowed, and are never changed.
// They need not be reduced. A result is a new array of exactly `m.byteLength` bytes, fully reduced.
// Lengths are public. No branch or address depends on anything else, unless a function's name ends
// in VarTime or its comment says so, and scratch memory is wiped before every return.

export { add, multiply, reduce, subtract } from './arithmetic.js';
export { kernel as startKernel } from './instance.js';
export {
  absoluteSum,
  combination,
  montgomeryProduct,
  shifted,
  times,
  wrappedDifference,
} from './integers.js';
export { jacobiVarTime } from './jacobi.js';
export { MAX_MODULUS_BITS, Modulus } from './modulus.js';
export { doublePowerVarTime, fixedBasePower, power, powerVarTime } from './power.js';
export {
  MAX_SIEVE_BOUND,
  MAX_SIEVE_COUNT,
  millerRabin,
  millerRabinOnBoth,
  millerRabinVarTime,
  sieve,
  smallFactor,
} from './primes.js';
export { fitTogether, forceMontgomery, type Product, productInUse } from './product.js';
export { type BlindingPair, crtPower } from './rsa.js';
