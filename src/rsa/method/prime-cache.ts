import type { BIGNUM } from '../../bn/bignum.js';
import { Modulus } from '../../kernel/index.js';

/** What the kernel has precomputed for the primes of one key. It is as secret as they are. */
export class PrimeCache {
  #moduli: { p?: Modulus; q?: Modulus } = {};

  /** The modulus for the present value of `prime`, which must be odd and above 1. */
  get(field: 'p' | 'q', prime: BIGNUM): Modulus {
    const known = this.#moduli[field];
    if (known?.equals(prime.bytes)) return known;
    known?.wipe();
    return (this.#moduli[field] = Modulus.secret(prime.bytes));
  }

  wipe(): void {
    this.#moduli.p?.wipe();
    this.#moduli.q?.wipe();
    this.#moduli = {};
  }
}
