import { bitLengthVarTime, fromBigInt, isOdd } from '../runtime/bytes.js';
import { sameNumber } from '../runtime/constant-time.js';
import { type Kernel, memory, write } from './instance.js';
import { type Product, productFor, withProduct } from './product.js';

export const MAX_MODULUS_BITS = 32768;

/** How many public moduli are remembered, and how many bytes of constants: at most 1.4 MB each. */
const CACHED_MODULI = 64;
const CACHED_BYTES = 4 << 20;

/** The public moduli, most recently used first. */
const cache: Modulus[] = [];

function cached(matches: (m: Modulus) => boolean, create: () => Modulus): Modulus {
  const index = cache.findIndex(matches);
  if (index === 0) return cache[0];
  const m = index < 0 ? create() : cache.splice(index, 1)[0];
  if (cache.unshift(m) > CACHED_MODULI) cache.pop();
  return m;
}

/** What the kernel has precomputed for one modulus, or for two at once, which then share it. */
interface Constants {
  readonly bytes: Uint8Array;
  readonly first: Modulus;
  readonly second?: Modulus;
  /** Null once they are wiped. */
  product: Product | null;
}

/** An odd modulus of 2 to {@link MAX_MODULUS_BITS} bits, with what the kernel precomputes for it. */
export class Modulus {
  readonly bits: number;
  readonly byteLength: number;
  /** The number itself, without leading zeros. Not to be changed. */
  readonly bytes: Uint8Array;
  private constants?: Constants;
  private isNew = true;
  private value?: bigint;

  private constructor(
    bytes: Uint8Array,
    private readonly shared: boolean,
  ) {
    this.bits = bitLengthVarTime(bytes);
    if (this.bits < 2 || this.bits > MAX_MODULUS_BITS || !isOdd(bytes)) {
      throw new RangeError(`a modulus must be odd and have 2 to ${MAX_MODULUS_BITS} bits`);
    }
    this.byteLength = (this.bits + 7) >> 3;
    this.bytes = new Uint8Array(bytes.subarray(bytes.length - this.byteLength));
  }

  /** A modulus that is no secret. Recent ones are remembered by content, so asking again is cheap. */
  static public(number: Uint8Array | bigint): Modulus {
    if (typeof number === 'bigint') {
      const m = cached(
        ({ value }) => value === number,
        () => new Modulus(fromBigInt(number < 0n ? 0n : number), true),
      );
      m.value = number;
      return m;
    }
    // Standard groups share their first and last bytes, but not their middle ones.
    const probe = (bytes: Uint8Array, m: Modulus): number =>
      bytes[bytes.length - 1 - (m.byteLength >> 1)];
    return cached(
      (m) => probe(number, m) === probe(m.bytes, m) && m.equals(number),
      () => new Modulus(number, true),
    );
  }

  /** A modulus of which only the bit length is public. The caller keeps it, and wipes it. */
  static secret(bytes: Uint8Array): Modulus {
    return new Modulus(bytes, false);
  }

  /** Whether this is the given number. Constant time. */
  equals(bytes: Uint8Array): boolean {
    return sameNumber(this.bytes, bytes);
  }

  /** Erases a secret modulus, which cannot be used afterwards. A public one is left alone. */
  wipe(): void {
    if (this.shared) return;
    this.bytes.fill(0);
    this.replaceConstants();
  }

  private replaceConstants(constants?: Constants): void {
    if (this.constants) {
      this.constants.bytes.fill(0);
      this.constants.product = null;
    }
    this.constants = constants;
    if (!this.shared) return;
    let total = 0;
    const excess = cache.findIndex((m) => (total += m.constants?.bytes.length ?? 0) > CACHED_BYTES);
    if (excess >= 0) cache.length = excess;
  }

  /**
   * Opens this modulus, with a `second` in the other lane if the two `fitTogether`. For src/kernel
   * alone, within `withProduct`.
   */
  open(kernel: Kernel, second?: Modulus): void {
    if (!isOdd(this.bytes) || (second && !isOdd(second.bytes))) {
      throw new Error('this modulus has been wiped');
    }
    const product = productFor(this.bits);
    const start = kernel.open(product === 'fma', this.bits, second?.bits ?? 0);
    const known = this.constants;
    if (known?.product === product && known.first === this && known.second === second) {
      return memory().set(known.bytes, start);
    }
    const length = Math.max(this.byteLength, second?.byteLength ?? 0);
    const size = kernel.prepare(
      write(this.bytes, length),
      second ? write(second.bytes, length) : 0,
    );
    // The FMA product's table takes as long to keep as to compute, and many moduli are used once.
    const isWorthKeeping = product === 'montgomery' || !this.isNew;
    this.isNew = false;
    if (!isWorthKeeping) return;
    const constants = { bytes: memory().slice(start, start + size), first: this, second, product };
    this.replaceConstants(constants);
    if (second !== this) second?.replaceConstants(constants);
  }

  /** Runs one operation of the kernel modulo this number. For src/kernel alone. */
  run<T>(operation: (kernel: Kernel) => T): T {
    return withProduct((kernel) => {
      this.open(kernel);
      return operation(kernel);
    });
  }
}
