import type { BIGNUM } from '../../bn/bignum.js';
import { Modulus } from '../../kernel/index.js';

/** What the kernel has precomputed for the primes of one key. It is as secret as they are. */
export class PrimeCache {
  #moduli: Record<string, Modulus | undefined> = {};

  /** The modulus for the present value of `prime`, which must be odd and above 1. */
  get(field: string, prime: BIGNUM): Modulus {
    const known = this.#moduli[field];
    if (known?.equals(prime.bytes)) return known;
    known?.wipe();
    return (this.#moduli[field] = Modulus.secret(prime.bytes));
  }

  wipe(): void {
    for (const modulus of Object.values(this.#moduli)) modulus?.wipe();
    this.#moduli = {};
  }
}
