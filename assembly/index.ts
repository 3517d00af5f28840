// What src/kernel calls. The number format and the leak rule are in digits.ts.

export { buildComb, combPower, combSize } from './comb';
export { fromResidue, toResidue } from './convert';
export { addMultiple } from './digits';
export {
  combineIntegers,
  divideProductByRadix,
  multiplyIntegers,
  reduceInteger,
  shiftInteger,
} from './integers';
export { jacobiVarTime } from './jacobi';
export { TABLES_END, TABLES_START, allocate, release, reverseBytes } from './memory';
export { millerRabin } from './miller-rabin';
export { constantsSize, multiply, open } from './montgomery';
export { power, powerOfTwo } from './power';
export { prepare } from './prepare';
export { sieve, smallFactor } from './sieve';
export { doublePowerVarTime } from './sliding-window';
