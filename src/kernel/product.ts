// Which of the kernel's two products does the work. They give the same results.

import { type Kernel, kernel, withKernel } from './instance.js';

/** The product on fused multiply-adds of floating-point numbers, or Montgomery's on integers. */
export type Product = 'fma' | 'montgomery';

/** The last line of the table in assembly/fma/digits.ts. Beyond it, a fold table is too large. */
const MAX_FMA_BITS = 17855;
/** Its second line. Longer numbers fill the processor as well alone, and two have twice the table. */
const MAX_PAIRED_BITS = 4591;

let isForced: boolean | undefined;
/** Whether the engine fuses `relaxed_madd`, for all that it has shown so far. */
let fuses: boolean | undefined;

/** Deno is left out, since it would ask its user for leave to look. */
function isForcedByEnvironment(): boolean {
  const host = globalThis as { process?: { env?: Record<string, string | undefined> } };
  return !('Deno' in host) && host.process?.env?.MODP_PRODUCT === 'montgomery';
}

/** Rules out the FMA product, or allows it again. This overrides the variable MODP_PRODUCT. */
export function forceMontgomery(force: boolean): void {
  isForced = force;
}

/** The product for all but the longest moduli. The first call probes the engine. */
export function productInUse(): Product {
  isForced ??= isForcedByEnvironment();
  return !isForced && (fuses ??= kernel().hasAlwaysFused() === 1) ? 'fma' : 'montgomery';
}

export const productFor = (bits: number): Product =>
  bits <= MAX_FMA_BITS ? productInUse() : 'montgomery';

/** Whether the kernel can work on two moduli of these lengths at once, one in each lane. */
export const fitTogether = (bits: number, otherBits: number): boolean =>
  Math.abs(bits - otherBits) <= 64 &&
  Math.max(bits, otherBits) <= MAX_PAIRED_BITS &&
  productInUse() === 'fma';

/**
 * Runs an operation that opens a modulus. Should the engine have stopped fusing, its result is
 * dropped, and it runs again on Montgomery's product, as all later ones do.
 */
export function withProduct<T>(operation: (kernel: Kernel) => T): T {
  const result = withKernel(operation);
  if (!fuses || kernel().hasAlwaysFused()) return result;
  fuses = false;
  if (result instanceof Uint8Array) result.fill(0);
  return withKernel(operation);
}
