// Blinding: for a random r, (x * r^e)^d / r = x^d mod n, and nobody knows what was exponentiated.
import type { BIGNUM } from '../../bn/bignum.js';
import { inverseMod } from '../../bn/integer/bigint.js';
import { modularPower } from '../../bn/modular/power.js';
import { randomResidue } from '../../bn/random-residue.js';
import { multiply, type BlindingPair, type Modulus } from '../../kernel/index.js';
import { copyOf, fromBigInt, toBigInt, wipe } from '../../runtime/bytes.js';
import { sameNumber } from '../../runtime/constant-time.js';
import { fail } from '../../runtime/error-queue.js';
import { BN_R_TOO_MANY_ITERATIONS } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';

/** How many pairs come from one r, each the square of the one before. OpenSSL's number. */
const USES = 32;

/** Only a modulus with tiny factors needs a second draw. */
const MAX_DRAWS = 100;

function drawPair(n: Modulus, e: BIGNUM): BlindingPair {
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    // Inversion is variable time, so it sees only r * s, which says nothing of r: 1 / r = s / (r * s).
    const [r, s] = [randomResidue(n), randomResidue(n)];
    const inverse = inverseMod(toBigInt(multiply(n, r, s)), toBigInt(n.bytes));
    try {
      if (inverse !== null)
        return [modularPower(n, r, e, 'exponent'), multiply(n, s, fromBigInt(inverse))];
    } finally {
      wipe(r, s);
    }
  }
  fail(ERR_LIB_BN, BN_R_TOO_MANY_ITERATIONS, 'hardly any number has an inverse modulo n');
}

/** The source of one key's blinding pairs. It starts afresh whenever n or e has changed. */
export class Blinding {
  #next: { pair: BlindingPair; n: Modulus; e: Uint8Array; uses: number } | null = null;

  /** A pair that no other operation gets. The caller wipes it. */
  take(n: Modulus, e: BIGNUM): BlindingPair {
    let next = this.#next;
    if (!next || next.uses === USES || !next.n.equals(n.bytes) || !sameNumber(next.e, e.bytes)) {
      this.wipe();
      next = this.#next = { pair: drawPair(n, e), n, e: copyOf(e.bytes), uses: 0 };
    }
    const [blind, unblind] = next.pair;
    next.pair = [multiply(n, blind, blind), multiply(n, unblind, unblind)];
    next.uses++;
    return [blind, unblind];
  }

  wipe(): void {
    if (this.#next) wipe(...this.#next.pair);
    this.#next = null;
  }
}
