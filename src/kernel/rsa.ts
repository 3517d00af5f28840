// RSA's private operation in one run of the kernel, so that no value on the way leaves its memory.

import { residue } from './arithmetic.js';
import { type Address, BOTH_LANES, type Kernel, read, write } from './instance.js';
import type { Modulus } from './modulus.js';
import { termVarTime, writeExponent } from './power.js';
import { fitTogether, withProduct } from './product.js';

/** A prime, and the private exponent modulo one less, of which `width` bits are used. */
interface Half {
  readonly prime: Modulus;
  readonly exponent: { readonly bytes: Uint8Array; readonly width: number };
}

interface CrtKey {
  readonly n: Modulus;
  readonly e: Uint8Array;
  readonly p: Half;
  readonly q: Half;
  /** 1 / q mod p. */
  readonly qInverse: Uint8Array;
}

/** r^e and 1 / r, mod n. */
export type BlindingPair = [blind: Uint8Array, unblind: Uint8Array];

/** Little-endian bytes in the kernel's memory, which outlive a change of modulus. */
type Held = [bytes: Address, length: number];

/** x^d as a residue modulo p, which stays open in the first lane, and as a number modulo q. */
function raiseHalves(kernel: Kernel, { p, q }: CrtKey, x: Held): [Address, Held] {
  if (fitTogether(p.prime.bits, q.prime.bits)) {
    p.prime.open(kernel, q.prime);
    const bits = Math.max(p.exponent.width, q.exponent.width);
    const [first, second] = [p, q].map(({ exponent }) => writeExponent(exponent.bytes, bits));
    const both = kernel.power(kernel.toResidue(...x), first, second, 0, bits);
    return [both, [kernel.fromResidue(both, 0, 1), q.prime.byteLength]];
  }
  const raise = ({ prime, exponent }: Half): Address => {
    prime.open(kernel);
    const at = writeExponent(exponent.bytes, exponent.width);
    return kernel.power(kernel.toResidue(...x), at, at, 0, exponent.width);
  };
  const b = kernel.fromResidue(raise(q), 0, 0);
  return [raise(p), [b, q.prime.byteLength]];
}

/** Garner's formula, x^d = b + q ((a - b) / q mod p), as a residue modulo n, which stays open. */
function recombinedPower(kernel: Kernel, key: CrtKey, x: Held): Address {
  const [a, b] = raiseHalves(kernel, key, x);
  kernel.add(a, a, kernel.toResidue(...b), -1, BOTH_LANES);
  kernel.multiply(a, a, residue(kernel, key.qInverse));
  const steps = kernel.fromResidue(a, 0, 0);

  key.n.open(kernel);
  const y = kernel.toResidue(steps, key.p.prime.byteLength);
  kernel.multiply(y, y, residue(kernel, key.q.prime.bytes));
  kernel.add(y, y, kernel.toResidue(...b), 1, BOTH_LANES);
  return y;
}

/**
 * x^d mod n by the Chinese remainder theorem, as (x r^e)^d / r if there is a `blinding`. A result
 * that is right modulo only one prime would give that prime away, so it is null unless e leads back
 * to x. The timing reveals only that, e and the lengths.
 */
export function crtPower(key: CrtKey, x: Uint8Array, blinding?: BlindingPair): Uint8Array | null {
  const { n, e } = key;
  const length = n.byteLength;
  return withProduct((kernel) => {
    const [blind, unblind] = blinding?.map((factor) => write(factor, length)) ?? [0, 0];
    n.open(kernel);
    const blinded: Held = [kernel.fromResidue(residue(kernel, x), blind, 0), length];
    const y = recombinedPower(kernel, key, blinded);
    const back = kernel.doublePowerVarTime(...termVarTime(y, e), 0, 0, 0);
    if (!kernel.areCongruent(back, kernel.toResidue(...blinded))) return null;
    return read(kernel.fromResidue(y, unblind, 0), length);
  });
}
