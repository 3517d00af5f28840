// The primes p for which (p - 1) / 2 is known to be prime too. Modulo these, and no others, the
// subgroup of that order is the squares, so that a Jacobi symbol decides who belongs to it.
import type { BIGNUM } from '../bn/bignum.js';
import { ffdhePrime, isFfdheSize, isModpSize, modpPrime } from '../bn/well-known.js';

/** At 4 KB for the largest, they take at most 256 KB. */
const CAPACITY = 64;

/** By value, oldest first. */
const verified: bigint[] = [];

/** Remembers a safe prime that has just passed its tests. */
export function rememberSafePrime(p: BIGNUM): void {
  if (!isKnownSafePrime(p) && verified.push(p.valueVarTime()) > CAPACITY) verified.shift();
}

/** Whether `p` is built in, or was verified lately. False says nothing. */
export function isKnownSafePrime(p: BIGNUM): boolean {
  const [value, bitLength] = [p.valueVarTime(), p.bitLength];
  return (
    (isFfdheSize(bitLength) && value === ffdhePrime(bitLength)) ||
    (isModpSize(bitLength) && value === modpPrime(bitLength)) ||
    verified.includes(value)
  );
}
