// The lengths of p and q in FIPS 186. As in OpenSSL, the errors are DSA's even for DH.
import { fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_DSA } from '../runtime/reasons/common.js';
import { DSA_R_BAD_FFC_PARAMETERS, DSA_R_MODULUS_TOO_LARGE } from '../runtime/reasons/dsa.js';

/** The longest p, in bits, that any DSA operation accepts. */
export const OPENSSL_DSA_MAX_MODULUS_BITS = 10000;

/** The lengths of q that FIPS 186 defines. */
export const Q_BITS: readonly number[] = [160, 224, 256];

/** The sizes of p and q that SP 800-56A allows in a group with no name. */
export const FIPS_SIZES = ['1024/160', '2048/224', '2048/256'];

export function limitPrimeSize(bits: number): void {
  if (bits <= OPENSSL_DSA_MAX_MODULUS_BITS) return;
  const detail = `p has ${bits} bits, the maximum is ${OPENSSL_DSA_MAX_MODULUS_BITS}`;
  fail(ERR_LIB_DSA, DSA_R_MODULUS_TOO_LARGE, detail);
}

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
  limitPrimeSize(bits);
}
