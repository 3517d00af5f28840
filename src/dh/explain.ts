// The verdict of DH_check, for people.
import { rangeFault } from './check-public.js';
import {
  DH_CHECK_INVALID_J_VALUE,
  DH_CHECK_INVALID_Q_VALUE,
  DH_CHECK_P_NOT_PRIME,
  DH_CHECK_P_NOT_SAFE_PRIME,
  DH_CHECK_Q_NOT_PRIME,
  DH_MODULUS_TOO_LARGE,
  DH_MODULUS_TOO_SMALL,
  DH_NOT_SUITABLE_GENERATOR,
  OPENSSL_DH_CHECK_MAX_MODULUS_BITS,
  OPENSSL_DH_MAX_MODULUS_BITS,
} from './constants.js';
import { MIN_MODULUS_BITS } from './limits.js';
import type { DH } from './object.js';

function generatorFault({ p, g }: DH): string {
  return p && g && !rangeFault(g, p)
    ? 'The generator g does not have order q, so public keys fall outside the subgroup.'
    : 'The generator g is not suitable: it must be above 1 and below p - 1.';
}

/** A sentence for each fault in the `codes` that DH_check gave for `dh`. */
export function explainCheck(dh: DH, codes: number): string[] {
  const bits = dh.p?.bitLength ?? 0;
  const sentences: [flag: number, sentence: string][] = [
    [
      DH_MODULUS_TOO_SMALL,
      `The modulus p is too small: it has ${bits} bits, and the minimum is ${MIN_MODULUS_BITS}.`,
    ],
    [
      DH_MODULUS_TOO_LARGE,
      `The modulus p is too large: it has ${bits} bits, and the maximum is ${OPENSSL_DH_MAX_MODULUS_BITS}.`,
    ],
    [DH_CHECK_P_NOT_PRIME, 'The modulus p is not prime.'],
    [
      DH_CHECK_P_NOT_SAFE_PRIME,
      'The modulus p is not a safe prime: (p - 1) / 2 is composite, and with no q given, ' +
        "a peer's key cannot be checked for a small subgroup.",
    ],
    [DH_CHECK_Q_NOT_PRIME, 'The subgroup order q is not prime.'],
    [DH_CHECK_INVALID_Q_VALUE, 'The subgroup order q does not divide p - 1.'],
    [DH_CHECK_INVALID_J_VALUE, 'The cofactor j is not (p - 1) / q.'],
    [DH_NOT_SUITABLE_GENERATOR, generatorFault(dh)],
  ];
  // A p that is too large to test is flagged as composite, which nobody has shown.
  const faults = bits > OPENSSL_DH_CHECK_MAX_MODULUS_BITS ? codes & ~DH_CHECK_P_NOT_PRIME : codes;
  return sentences.filter(([flag]) => faults & flag).map(([, sentence]) => sentence);
}
