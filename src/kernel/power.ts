import { bitLengthVarTime, isOdd } from '../runtime/bytes.js';
import { evaluate, residue } from './arithmetic.js';
import { combTables } from './comb.js';
import { type Address, type Term, write } from './instance.js';
import type { Modulus } from './modulus.js';

export function writeExponent(exponent: Uint8Array, bits: number): Address {
  return write(exponent, (bits + 7) >> 3);
}

/** base^exponent mod m, for exactly the low `exponentBits` bits. Missing bits are zero. */
export function power(
  m: Modulus,
  base: Uint8Array,
  exponent: Uint8Array,
  exponentBits: number,
): Uint8Array {
  return evaluate(m, (kernel) => {
    const bits = writeExponent(exponent, exponentBits);
    return kernel.power(residue(kernel, base), bits, bits, 0, exponentBits);
  });
}

/** The same as {@link power}, and faster, where the modulus and the base are public. */
export function fixedBasePower(
  m: Modulus,
  base: Uint8Array,
  exponent: Uint8Array,
  exponentBits: number,
): Uint8Array {
  return evaluate(m, (kernel) => {
    const tables = combTables(kernel, m, base, exponentBits);
    const bits = writeExponent(exponent, exponentBits);
    if (tables !== undefined) return kernel.combPower(tables, bits, exponentBits);
    if (bitLengthVarTime(base) === 2 && !isOdd(base))
      return kernel.powerOfTwo(bits, bits, 0, exponentBits);
    return kernel.power(residue(kernel, base), bits, bits, 0, exponentBits);
  });
}

export function termVarTime(base: Address, exponent: Uint8Array): Term {
  const bits = bitLengthVarTime(exponent);
  return [base, writeExponent(exponent, bits), bits];
}

/** base^exponent mod m. The timing reveals the exponent, but not the base. */
export function powerVarTime(m: Modulus, base: Uint8Array, exponent: Uint8Array): Uint8Array {
  return evaluate(m, (kernel) =>
    kernel.doublePowerVarTime(...termVarTime(residue(kernel, base), exponent), 0, 0, 0),
  );
}

/** a^x * b^y mod m. The timing reveals the exponents. */
export function doublePowerVarTime(
  m: Modulus,
  a: Uint8Array,
  x: Uint8Array,
  b: Uint8Array,
  y: Uint8Array,
): Uint8Array {
  return evaluate(m, (kernel) =>
    kernel.doublePowerVarTime(
      ...termVarTime(residue(kernel, a), x),
      ...termVarTime(residue(kernel, b), y),
    ),
  );
}
