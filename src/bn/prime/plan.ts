// From what a caller asks for to a search that is sure to end.
import { fail } from '../../runtime/error-queue.js';
import {
  BN_R_BITS_TOO_SMALL,
  BN_R_DIV_BY_ZERO,
  BN_R_NO_PRIME_CANDIDATE,
} from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import { abs, bitLengthOf, gcd, mod } from '../integer/bigint.js';
import { limitPrimeBits } from './primality.js';

/** The prime to look for. Without `add`, its top two bits are set. */
export interface PrimeRequest {
  readonly bits: number;
  /** Whether (p - 1) / 2 must be prime too. */
  readonly safe?: boolean;
  /** Asks for p = rem (mod add). */
  readonly add?: bigint;
  /** By default 1, or 3 for a safe prime. */
  readonly rem?: bigint;
  /** An odd RSA exponent of at most 32768 bits, to share no factor with p - 1. Not with the above. */
  readonly coprimeTo?: bigint;
}

/** The numbers from `least` on that are `first` modulo `step`. */
export interface Progression {
  readonly first: bigint;
  readonly step: bigint;
  readonly least: bigint;
}

/** A search that can succeed. */
export interface Plan {
  readonly bits: number;
  readonly safe: boolean;
  /** Where to look. Without one, the prime is a secret, and candidates are drawn one by one. */
  readonly progression: Progression | null;
  readonly coprimeTo: bigint;
}

const noSuchPrimes = (safe: boolean): never =>
  fail(ERR_LIB_BN, BN_R_NO_PRIME_CANDIDATE, `add and rem rule out ${safe ? 'safe ' : ''}primes`);

/** The numbers that are `rem` modulo `add`, less those that 2 or 3 rule out. */
function progressionOf({ bits, safe = false, add, rem }: PrimeRequest): Progression {
  if (add === 0n) fail(ERR_LIB_BN, BN_R_DIV_BY_ZERO, 'add is zero');
  const modulus = abs(add ?? 1n);
  limitPrimeBits(bitLengthOf(modulus));

  // Primes are -1 modulo 2. Safe ones are -1 modulo 4 from 7 on, and modulo 12 from 11 on.
  const wheel = !safe ? 2n : bits > 3 ? 12n : 4n;
  const step = (modulus * wheel) / gcd(modulus, wheel);
  let first = mod(rem ?? (safe ? 3n : 1n), modulus);
  while (first < step && first % wheel !== wheel - 1n) first += modulus;
  const product = safe ? first * (first / 2n) : first;
  if (first >= step || gcd(product, step) !== 1n) noSuchPrimes(safe);

  const end = 1n << BigInt(bits);
  const least = add === undefined ? (end / 4n) * 3n : end / 2n;
  return { first, step, least: safe && least < 7n ? 7n : least };
}

/** Checks a request, and gives up if it cannot be met. */
export function planFor(request: PrimeRequest): Plan {
  const { bits, safe = false, add, coprimeTo = 1n } = request;
  // With its top two bits set, the least safe primes are 7 and 59.
  if (bits < 2 || (safe && add === undefined && bits < 6 && bits !== 3)) {
    fail(ERR_LIB_BN, BN_R_BITS_TOO_SMALL, `there is no such prime of ${bits} bits`);
  }
  limitPrimeBits(bits);
  const progression = safe || add !== undefined ? progressionOf(request) : null;
  if (progression && coprimeTo > 1n) throw new Error('an RSA prime cannot come from a sieve');
  return { bits, safe, progression, coprimeTo };
}
