import { isOdd } from '../runtime/bytes.js';
import { residue } from './arithmetic.js';
import { memory, withKernel, write } from './instance.js';
import type { Modulus } from './modulus.js';
import { fitTogether, withProduct } from './product.js';

/** The largest bound on the primes that {@link sieve} and {@link smallFactor} divide by. */
export const MAX_SIEVE_BOUND = 1 << 28;
/** The most candidates in one call of {@link sieve}. Each takes a byte of scratch memory. */
export const MAX_SIEVE_COUNT = 1 << 22;

function checkLimit(name: string, value: number, limit: number): void {
  if (!Number.isInteger(value) || value < 0 || value > limit) {
    throw new RangeError(`${name} must be an integer from 0 to ${limit}, not ${value}`);
  }
}

function passes(m: Modulus, base: Uint8Array, isPublic: boolean): boolean {
  const isTwo = base.length === 1 && base[0] === 2;
  return m.run((kernel) => {
    const bytes = write(m.bytes);
    return kernel.millerRabin(bytes, bytes, isTwo ? 0 : residue(kernel, base), isPublic) !== 0;
  });
}

/**
 * Whether m is a strong probable prime to this base. The single byte 2 is the fastest base.
 * Beyond lengths, the timing reveals only how often 2 divides m - 1, if that is over 16 times.
 */
export const millerRabin = (m: Modulus, base: Uint8Array): boolean => passes(m, base, false);

/** The same as {@link millerRabin}, and faster. The timing reveals m. */
export const millerRabinVarTime = (m: Modulus, base: Uint8Array): boolean => passes(m, base, true);

/** {@link millerRabin} to base 2 on two moduli: at once, where they {@link fitTogether}. */
export function millerRabinOnBoth(first: Modulus, second: Modulus): [boolean, boolean] {
  const lanes = withProduct((kernel) => {
    const [a, b] = [write(first.bytes), write(second.bytes)];
    if (fitTogether(first.bits, second.bits)) {
      first.open(kernel, second);
      return kernel.millerRabin(a, b, 0, false);
    }
    first.open(kernel);
    const firstLane = kernel.millerRabin(a, a, 0, false) & 1;
    second.open(kernel);
    return firstLane | (kernel.millerRabin(b, b, 0, false) & 2);
  });
  return [(lanes & 1) !== 0, (lanes & 2) !== 0];
}

/**
 * A byte for each k in [0, count), which is set if n = start + k * step, or when `safe` (n - 1) / 2,
 * has an odd prime factor in [from, bound). A small prime counts as its own factor. Variable time.
 *
 * The cost is nearly all per prime, whatever the count: so ask for enough candidates at once.
 */
export function sieve(
  start: Uint8Array,
  step: Uint8Array,
  count: number,
  bound: number,
  safe: boolean,
  from = 3,
): Uint8Array {
  checkLimit('count', count, MAX_SIEVE_COUNT);
  checkLimit('bound', bound, MAX_SIEVE_BOUND);
  return withKernel((kernel) => {
    const at = kernel.sieve(
      write(start),
      start.length,
      write(step),
      step.length,
      count,
      bound,
      safe,
      from,
    );
    return memory().slice(at, at + count);
  });
}

/** The least prime below `bound` that divides n (2 and n itself included), or 0. Variable time. */
export function smallFactor(n: Uint8Array, bound: number): number {
  checkLimit('bound', bound, MAX_SIEVE_BOUND);
  if (bound > 2 && !isOdd(n)) return 2;
  return withKernel((kernel) => kernel.smallFactor(write(n), n.length, bound));
}
