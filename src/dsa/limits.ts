// What is asked of a DSA object and a digest before they are used.
import type { BIGNUM } from '../bn/bignum.js';
import type { Group } from '../ffc/group.js';
import { requireOdd } from '../key/odd-modulus.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { inputBytes } from '../runtime/input.js';
import { ERR_LIB_DSA } from '../runtime/reasons/common.js';
import { DSA_R_MISSING_PARAMETERS } from '../runtime/reasons/dsa.js';
import { DSA_FLAG_CACHE_MONT_P } from './constants.js';
import type { DSA } from './object.js';

/** The first `length` bytes of a digest, which may be null if that is none. */
export function digestOf(fn: string, dgst: Uint8Array | string, length: number): Uint8Array {
  return inputBytes(fn, { dgst }, { "dgst's length": length });
}

export function parametersOf({ p, q, g }: DSA): Group {
  if (!p || !q || !g) fail(ERR_LIB_DSA, DSA_R_MISSING_PARAMETERS, 'p, q and g are all needed');
  return { p, q, g };
}

/** Fails as making a Montgomery context for p does. */
export function requireMontgomery(p: BIGNUM): void {
  if (p.isZero) giveUp();
  requireOdd(p, 'p', true);
}

/** p, once it has been checked, if the object's flags promise a slot a Montgomery context for it. */
export function montgomeryModulus(dsa: DSA, p: BIGNUM): BIGNUM | null {
  if (!(dsa.flags & DSA_FLAG_CACHE_MONT_P)) return null;
  requireMontgomery(p);
  return p;
}
