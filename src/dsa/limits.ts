import { fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_DSA } from '../runtime/reasons/common.js';
import { DSA_R_BAD_FFC_PARAMETERS } from '../runtime/reasons/dsa.js';
import { limitModulus } from './fields.js';

/**
 * Fails unless new parameters or keys may have a p and a q of these lengths. `isLegacy` selects the
 * rules of FIPS 186-2. Where nothing is queued, OpenSSL queues nothing either.
 */
export function requireSizes(bits: number, qBits: number, isLegacy: boolean): void {
  if (isLegacy ? bits < 512 : bits <= qBits) giveUp();
  if (!isLegacy && (bits < 1024 || qBits < 160)) {
    const detail = `p and q have ${bits} and ${qBits} bits, the minimum is 1024 and 160`;
    fail(ERR_LIB_DSA, DSA_R_BAD_FFC_PARAMETERS, detail);
  }
  limitModulus(bits);
}
