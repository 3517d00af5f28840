// Miller-Rabin on a bigint of any size: in the kernel where that can take it and is faster.
import { bitLengthOf, powerMod, splitTwos } from '../bn/integer/bigint.js';
import { passesRounds, roundsForAny } from '../bn/prime/miller-rabin.js';
import { trialDivide } from '../bn/prime/primality.js';
import { MAX_MODULUS_BITS } from '../kernel/index.js';
import { bytesFor, fromBigInt, toBigInt } from '../runtime/bytes.js';
import { randomBytes } from '../runtime/platform.js';

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/**
 * The least composites that pass for the first 4, 9 and 13 primes as bases (OEIS A014233). Below
 * each, those bases decide.
 */
const FIRST_LIARS: [liar: bigint, bases: number][] = [
  [3215031751n, 4],
  [3825123056546413051n, 9],
  [3317044064679887385961981n, 13],
];

/** Whether an odd n > 1 is a strong probable prime to a base that it does not divide. */
function passes(n: bigint, base: bigint): boolean {
  const minusOne = n - 1n;
  const [odd, twos] = splitTwos(minusOne);
  let x = powerMod(base, odd, n);
  if (x === 1n) return true;
  for (let i = 1; i < twos && x !== minusOne; i++) x = (x * x) % n;
  return x === minusOne;
}

function passesRandomBases(n: bigint, bits: number): boolean {
  for (let round = 0; round < roundsForAny(bits); round++) {
    if (!passes(n, 1n + (toBigInt(randomBytes(bytesFor(bits) + 16)) % (n - 1n)))) return false;
  }
  return true;
}

export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (const p of SMALL_PRIMES) {
    if (n % p === 0n) return n === p;
  }
  if (n < 43n * 43n) return true;
  const [, count] = FIRST_LIARS.find(([liar]) => n < liar) ?? [];
  if (count) return SMALL_PRIMES.slice(0, count).every((base) => passes(n, base));

  const bits = bitLengthOf(n);
  if (bits > MAX_MODULUS_BITS) return passesRandomBases(n, bits);
  const bytes = fromBigInt(n);
  return !trialDivide(bytes) && passesRounds(bytes, 'public', roundsForAny(bits));
}
