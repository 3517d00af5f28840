import type { BIGNUM } from '../bn/bignum.js';
import { fail } from '../runtime/error-queue.js';
import { BN_R_CALLED_WITH_EVEN_MODULUS, BN_R_NO_INVERSE } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../runtime/reasons/common.js';

/**
 * Refuses an even modulus, with the error of the step at which OpenSSL stumbles on it: an inversion
 * if it prepares a Montgomery context first, and otherwise the exponentiation.
 */
export function requireOdd(modulus: BIGNUM | null, name: string, hasContext = false): void {
  if (modulus?.isOdd) return;
  fail(ERR_LIB_BN, hasContext ? BN_R_NO_INVERSE : BN_R_CALLED_WITH_EVEN_MODULUS, `${name} is even`);
}
