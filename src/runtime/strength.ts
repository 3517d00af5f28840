import { fail } from './error-queue.js';
import { ERR_LIB_PROV } from './reasons/common.js';
import { PROV_R_INSUFFICIENT_DRBG_STRENGTH } from './reasons/prov.js';

/** Refuses to promise more bits of security than OpenSSL's generator does. C's argument is unsigned. */
export function limitStrength(strength: number): void {
  if (strength >= 0 && strength <= 256) return;
  fail(ERR_LIB_PROV, PROV_R_INSUFFICIENT_DRBG_STRENGTH, 'the limit is 256 bits');
}
