// Decides which fixed bases get a comb table, and shares out the kernel's space for such tables.

import { sameNumber } from '../runtime/constant-time.js';
import { residue } from './arithmetic.js';
import type { Address, Kernel } from './instance.js';
import type { Modulus } from './modulus.js';
import { type Product, productFor } from './product.js';

/** A table costs about as much to build as this many uses of it save, for a 225-bit exponent. */
const USES_BEFORE_TABLE = 5;
/** How many pairs of a base and an exponent length are remembered for one modulus. */
const COMBS_PER_MODULUS = 4;

interface Comb {
  readonly base: Uint8Array;
  readonly bits: number;
  readonly product: Product;
  uses: number;
  tables?: Address;
}

const combs = new WeakMap<Modulus, Comb[]>();

/** The combs that have tables, in the order of their addresses, and the bytes that those take. */
let built: Comb[] = [];
let usedSpace = 0;

function findComb(m: Modulus, base: Uint8Array, bits: number): Comb {
  const known = combs.get(m) ?? [];
  const product = productFor(m.bits);
  const matches = (other: Comb): boolean =>
    other.bits === bits && other.product === product && sameNumber(other.base, base);
  const comb = known.find(matches) ?? { base: new Uint8Array(base), bits, product, uses: 0 };
  if (comb !== known[0]) {
    combs.set(m, [comb, ...known.filter((other) => other !== comb)].slice(0, COMBS_PER_MODULUS));
  }
  return comb;
}

/** When the space is full, every table is dropped and has to be earned again. */
function reserve(kernel: Kernel, size: number): Address {
  const start = kernel.TABLES_START.value;
  if (start + usedSpace + size > kernel.TABLES_END.value) {
    for (const comb of built) Object.assign(comb, { uses: 0, tables: undefined });
    built = [];
    usedSpace = 0;
  }
  usedSpace += size;
  return start + usedSpace - size;
}

/** Counts a use of a base under the open modulus, and returns its tables if it has earned them. */
export function combTables(
  kernel: Kernel,
  m: Modulus,
  base: Uint8Array,
  bits: number,
): Address | undefined {
  // A base far longer than its modulus is no generator, and would take too much to remember.
  if (bits === 0 || base.length > 2 * m.byteLength + 8) return undefined;
  const comb = findComb(m, base, bits);
  if (comb.tables === undefined && ++comb.uses > USES_BEFORE_TABLE) {
    const tables = reserve(kernel, kernel.combSize(bits));
    kernel.buildComb(tables, residue(kernel, base), bits);
    comb.tables = tables;
    built.push(comb);
  }
  return comb.tables;
}
