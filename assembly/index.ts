// What src/kernel calls. One operation makes its calls in this order:
//
//   1. `open` a modulus.
//   2. `prepare` its constants, or copy in those that an earlier `prepare` left.
//   3. `toResidue`, any arithmetic, and `fromResidue`.
//   4. Perhaps from 1 again, with another modulus. Bytes outlive that change, and residues do not.
//   5. `release`, whatever has happened. After the FMA product, ask `hasAlwaysFused` too.
//
// `allocate` and `reverseBytes` may come at any point before 5. The sieve, the Jacobi symbol and
// integers.ts need no modulus.
//
// The leak rule, for all of assembly/: branches and addresses depend only on lengths, unless a
// function's name ends in VarTime or its comment says otherwise.

export { buildComb, combPower, combSize } from './comb';
export { hasAlwaysFused } from './fma/guard';
export { combineIntegers, multiplyIntegers, reduceInteger, shiftBytes } from './integers';
export { jacobiVarTime } from './jacobi';
export { TABLES_END, TABLES_START, allocate, release, reverseBytes } from './memory';
export { millerRabin } from './miller-rabin';
export { power, powerOfTwo } from './power';
export { add, areCongruent, fromResidue, multiply, open, prepare, toResidue } from './residues';
export { sieve, smallFactor } from './sieve';
export { doublePowerVarTime } from './sliding-window';
