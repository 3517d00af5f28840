// `modp/bigint`: modular arithmetic on plain bigints. All of it is variable time.
import { inverseMod, powerMod } from '../bn/integer/bigint.js';
import { check, misuse } from '../runtime/arguments.js';
import { isPrime } from './primality.js';

const isBigint = (value: unknown): boolean => typeof value === 'bigint';

/** Throws for the first of `args` that is no bigint, or else for the modulus. */
function refuseArguments(fn: string, args: Record<string, unknown>): never {
  check(fn).that('a bigint', isBigint, args);
  misuse(fn, 'modulus', 'must be at least 1', RangeError);
}

const noInverse = (fn: string, name: string): never =>
  misuse(fn, name, 'has no inverse: it shares a factor with the modulus', RangeError);

/**
 * `base` to the power `exponent`, from 0 to `modulus - 1`. A negative exponent raises the inverse.
 *
 * @throws RangeError if `modulus` is under 1, or if the exponent is negative and there is no inverse.
 */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (!(isBigint(base) && isBigint(exponent) && isBigint(modulus) && modulus > 0n)) {
    refuseArguments('modPow', { base, exponent, modulus });
  }
  if (exponent >= 0n) return powerMod(base, exponent, modulus);
  return powerMod(inverseMod(base, modulus) ?? noInverse('modPow', 'base'), -exponent, modulus);
}

/**
 * The number from 0 to `modulus - 1` whose product with `a` is 1 modulo `modulus`.
 *
 * @throws RangeError if there is none, or if `modulus` is under 1.
 */
export function modInv(a: bigint, modulus: bigint): bigint {
  if (!(isBigint(a) && isBigint(modulus) && modulus > 0n))
    refuseArguments('modInv', { a, modulus });
  return inverseMod(a, modulus) ?? noInverse('modInv', 'a');
}

/**
 * Whether `n` is prime. The answer is certain below 2^81. Above that, whoever chose `n`, a composite
 * passes at most once in 2^128 calls.
 */
export function isProbablyPrime(n: bigint): boolean {
  if (!isBigint(n)) refuseArguments('isProbablyPrime', { n });
  return isPrime(n);
}
