// How deep to sieve, and how long a search should then take.
//
// Each bound is near the measured point at which dividing by one more prime costs as much as the
// exponentiations that it saves. The optimum is flat: a factor of two changes the time by under 3%.
import { MAX_SIEVE_BOUND, MAX_SIEVE_COUNT } from '../../kernel/index.js';

/** e^γ. By Mertens' theorem, a share of 1 / (e^γ ln B) of all numbers has no factor below B. */
const MERTENS = 1.781072418;

/** The twin-prime constant, which also governs how common safe primes are. */
const TWIN_PRIMES = 0.660161816;

/** Low enough that a small number is never its own divisor, nor that of its half. */
const capped = (bound: number, bits: number): number =>
  Math.floor(Math.min(bound, MAX_SIEVE_BOUND, 2 ** (bits / 2 - 1)));

/** The bound on the trial divisors of a candidate that was drawn on its own. */
export const divisionBound = (bits: number): number => capped(bits ** 2 / 128, bits);

/** The bound on the primes to sieve by: 2^23 for a safe prime of 1024 bits, and 2^27 at 2048. */
export const sieveBound = (bits: number, safe: boolean): number =>
  capped(safe ? (bits / 19) ** 4 : (bits / 16) ** 3, bits);

/** How many terms of a progression to sieve at once: enough to expect four primes among them. */
export function sieveWindow(bits: number, safe: boolean): number {
  const log = bits * Math.LN2;
  return Math.min(MAX_SIEVE_COUNT, Math.ceil(safe ? log ** 2 / (3 * TWIN_PRIMES) : 2 * log));
}

/** The mean number of candidates up to the first prime, when none has a factor below `bound`. */
export function candidatesAfterSieving(bits: number, safe: boolean, bound: number): number {
  // A candidate is about 0.75 * 2^bits. The two halves of a safe one are as good as independent.
  const tries = ((bits - 0.4) * Math.LN2) / (MERTENS * Math.log(Math.max(bound, 2)));
  return Math.max(1, safe ? tries ** 2 : tries);
}

/**
 * The mean number of events 0 in a search for a safe prime, on any number of threads. The number is
 * geometric: after n events, a search has ended with probability 1 - exp(-n / mean).
 */
export const expectedCandidates = (bits: number): number =>
  candidatesAfterSieving(bits, true, sieveBound(bits, true));

/** The cost of an exponentiation, in those of 1024 bits. */
const costOf = (bits: number): number => (bits / 1024) ** 3;

/** How many exponentiations make a job of some milliseconds, beside which its messages cost little. */
export const powersPerJob = (bits: number): number => Math.ceil(8 / costOf(bits));

/** The most threads that repay their start, which costs some 50 exponentiations of 1024 bits. */
export const threadsFor = (powers: number, bits: number): number =>
  Math.ceil((powers * costOf(bits)) / 50);

/** The same for a search. */
export const usefulThreads = (bits: number, safe: boolean): number =>
  threadsFor(candidatesAfterSieving(bits, safe, sieveBound(bits, safe)), bits);
