import { type Address, BOTH_LANES, type Kernel, read, write } from './instance.js';
import type { Modulus } from './modulus.js';

/** Brings a number into the kernel as a residue of the current modulus. */
export function residue(kernel: Kernel, bytes: Uint8Array): Address {
  return kernel.toResidue(write(bytes), bytes.length);
}

/**
 * Runs an operation that ends in a residue, and returns the number that it stands for, times a
 * `factor` that is no longer than m.
 */
export function evaluate(
  m: Modulus,
  operation: (kernel: Kernel) => Address,
  factor?: Uint8Array,
): Uint8Array {
  const length = m.byteLength;
  return m.run((kernel) =>
    read(kernel.fromResidue(operation(kernel), factor ? write(factor, length) : 0, 0), length),
  );
}

function sum(m: Modulus, a: Uint8Array, b: Uint8Array, sign: 1 | -1): Uint8Array {
  return evaluate(m, (kernel) => {
    const x = residue(kernel, a);
    kernel.add(x, x, residue(kernel, b), sign, BOTH_LANES);
    return x;
  });
}

/** a mod m. */
export function reduce(m: Modulus, a: Uint8Array): Uint8Array {
  return evaluate(m, (kernel) => residue(kernel, a));
}

/** a + b mod m. */
export function add(m: Modulus, a: Uint8Array, b: Uint8Array): Uint8Array {
  return sum(m, a, b, 1);
}

/** a - b mod m. */
export function subtract(m: Modulus, a: Uint8Array, b: Uint8Array): Uint8Array {
  return sum(m, a, b, -1);
}

/** a * b mod m. */
export function multiply(m: Modulus, a: Uint8Array, b: Uint8Array): Uint8Array {
  if (b.length <= m.byteLength) return evaluate(m, (kernel) => residue(kernel, a), b);
  return evaluate(m, (kernel) => {
    const x = residue(kernel, a);
    kernel.multiply(x, x, residue(kernel, b));
    return x;
  });
}
