// Candidates for a secret prime. Each is drawn afresh: a sieve would be a little faster, but its
// addresses would tell an observer the prime's residues. Here only a failure ends any work early.
import {
  fitTogether,
  jacobiVarTime,
  millerRabinOnBoth,
  Modulus,
  multiply,
  smallFactor,
  subtract,
} from '../../kernel/index.js';
import { bytesFor, wipe } from '../../runtime/bytes.js';
import { randomBytes } from '../../runtime/platform.js';
import { randomResidue } from '../random-residue.js';
import { passesBaseTwo } from './miller-rabin.js';
import { divisionBound } from './model.js';

/** About how many numbers it takes to find a candidate. A call of the generator costs more than its bytes. */
const TRIES_A_CALL = 8;

/** Whether gcd(p - 1, e) = 1. A random unit blinds p - 1, so that the timing shows no more. */
function suitsExponent(p: Uint8Array, e: Modulus): boolean {
  const isUnit = (n: Uint8Array): boolean => jacobiVarTime(n, e.bytes) !== 0;
  let blind = randomResidue(e);
  while (!isUnit(blind)) blind = randomResidue(e);
  const order = subtract(e, p, Uint8Array.of(1));
  const blinded = multiply(e, order, blind);
  const suits = isUnit(blinded);
  wipe(blind, order, blinded);
  return suits;
}

/** An odd n with its top two bits set, no small factor, and n - 1 coprime to the odd `exponent`. */
function drawCandidate(bits: number, exponent: bigint): Uint8Array {
  const length = bytesFor(bits);
  const bound = divisionBound(bits);
  const e = exponent > 1n ? Modulus.public(exponent) : null;
  for (;;) {
    const tries = randomBytes(TRIES_A_CALL * length);
    try {
      for (let start = 0; start < tries.length; start += length) {
        const n = tries.subarray(start, start + length);
        n[0] &= 0xff >> (8 * length - bits);
        for (const bit of [0, bits - 2, bits - 1]) n[length - 1 - (bit >> 3)] |= 1 << (bit & 7);
        if (!smallFactor(n, bound) && (!e || suitsExponent(n, e))) return n.slice();
      }
    } finally {
      wipe(tries);
    }
  }
}

/** Which of one or two candidates is the first to pass a round to base 2, or -1. */
function firstToPass(candidates: Uint8Array[]): number {
  if (candidates.length === 1) return passesBaseTwo(candidates[0], 'secret') ? 0 : -1;
  const [first, second] = candidates.map((n) => Modulus.secret(n));
  const index = millerRabinOnBoth(first, second).indexOf(true);
  first.wipe();
  second.wipe();
  return index;
}

/**
 * Draws about `count` candidates, two at a time if the kernel can test two at once, until one passes
 * a round to base 2. Gives that one, and how many were drawn up to it.
 */
export function drawLikelyPrime(
  bits: number,
  exponent: bigint,
  count: number,
): { drawn: number; n?: Uint8Array } {
  const length = fitTogether(bits, bits) ? 2 : 1;
  let drawn = 0;
  for (; drawn < count; drawn += length) {
    const candidates = Array.from({ length }, () => drawCandidate(bits, exponent));
    const index = firstToPass(candidates);
    wipe(...candidates.filter((_, i) => i !== index));
    if (index >= 0) return { drawn: drawn + index + 1, n: candidates[index] };
  }
  return { drawn };
}
