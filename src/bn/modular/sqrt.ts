// Quadratic residues: the Kronecker symbol and square roots. All of it is variable time.
import { jacobiVarTime, MAX_MODULUS_BITS } from '../../kernel/index.js';
import { fromBigInt, toBigInt } from '../../runtime/bytes.js';
import { attempt, fail } from '../../runtime/error-queue.js';
import {
  BN_R_NOT_A_SQUARE,
  BN_R_P_IS_NOT_PRIME,
  BN_R_TOO_MANY_ITERATIONS,
} from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import type { BN_CTX } from '../context.js';
import { abs, mod, powerMod, splitTwos } from '../integer/bigint.js';
import { operands } from '../operands.js';
import { randomBelow } from '../random.js';

/** Whether (2 / n)^count is -1, for an odd n. */
const twosFlip = (n: bigint, count: number): boolean =>
  count % 2 === 1 && ((n & 7n) === 3n || (n & 7n) === 5n);

/** The Jacobi symbol, for an odd n > 0. Reciprocity shortens n until it fits the kernel. */
function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a = mod(a, n); n >> BigInt(MAX_MODULUS_BITS);) {
    if (a === 0n) return 0;
    const [odd, count] = splitTwos(a);
    if (twosFlip(n, count) !== ((odd & 3n & n) === 3n)) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return Math.imul(sign, jacobiVarTime(fromBigInt(a), fromBigInt(n)));
}

function kronecker(a: bigint, b: bigint): number {
  if (b === 0n) return Number(abs(a) === 1n);
  const [odd, count] = splitTwos(abs(b));
  if (count > 0 && (a & 1n) === 0n) return 0;
  return Math.imul(twosFlip(a, count) === (a < 0n && b < 0n) ? 1 : -1, jacobi(a, odd));
}

const notPrime = (): never => fail(ERR_LIB_BN, BN_R_P_IS_NOT_PRIME);
const notSquare = (): never => fail(ERR_LIB_BN, BN_R_NOT_A_SQUARE);

// The choice of non-residue decides which root is found, so the search is OpenSSL's: the numbers
// from 2 to 21 in order, and then 60 random ones.
const LAST_IN_ORDER = 21;
const RANDOM_TRIES = 60;

function nonResidue(p: bigint): bigint {
  for (let i = 2; i <= LAST_IN_ORDER + RANDOM_TRIES; i++) {
    const candidate = i <= LAST_IN_ORDER ? BigInt(i) : toBigInt(randomBelow(fromBigInt(p), 1));
    const symbol = jacobi(candidate, p);
    if (symbol === 0) notPrime();
    if (symbol < 0) return candidate;
  }
  fail(ERR_LIB_BN, BN_R_TOO_MANY_ITERATIONS, 'found no non-residue, so p is probably a square');
}

/** Tonelli and Shanks's method, which keeps root^2 = a * error while the error's order falls. */
function tonelliShanks(a: bigint, p: bigint): bigint {
  const [q, twos] = splitTwos(p - 1n);
  // The generator's order is 2^bound, and for a square the error's is lower.
  let bound = twos;
  let generator = powerMod(nonResidue(p), q, p);
  if (generator === 1n) notPrime();
  const partial = powerMod(a, q >> 1n, p);
  if (a === 0n || partial === 0n) return 0n;
  let root = (partial * a) % p;
  let error = (partial * root) % p;
  while (error !== 1n) {
    let order = 0;
    for (let x = error; x !== 1n; x = (x * x) % p) if (++order >= bound) notSquare();
    const correction = powerMod(generator, 1n << BigInt(bound - order - 1), p);
    generator = (correction * correction) % p;
    root = (root * correction) % p;
    error = (error * generator) % p;
    bound = order;
  }
  return root;
}

/** A root of the reduced `a`, if it has one and the odd `p` is prime. */
function candidateRoot(a: bigint, p: bigint): bigint {
  if (p % 4n === 3n) return powerMod(a, (p + 1n) / 4n, p);
  if (p % 8n === 1n) return tonelliShanks(a, p);
  // Atkin's method: 2 is no square, so 2ab^2 is a root of -1.
  const b = powerMod(2n * a, (p - 5n) / 8n, p);
  return mod(a * b * (2n * a * b * b - 1n), p);
}

function squareRoot(a: bigint, p: bigint): bigint {
  if (p === 2n) return a & 1n;
  if (p === 1n || p % 2n === 0n) notPrime();
  if (a === 0n || a === 1n) return a;
  const root = candidateRoot(mod(a, p), p);
  return (root * root - a) % p === 0n ? root : notSquare();
}

/**
 * The Kronecker symbol of `a` over `b`: -1, 0 or 1. For an odd prime `b`, it is 1 if `a` is a
 * non-zero square modulo `b`. Variable time. It is -2 past the engine's limit for a bigint.
 */
export function BN_kronecker(a: BIGNUM, b: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_kronecker', {}, { a, b }, ctx);
  return attempt(-2, () => kronecker(a.valueVarTime(), b.valueVarTime()));
}

/**
 * Finds a square root of `a` modulo the prime `|p|`. Of the two it is the one that OpenSSL finds,
 * which is either at random if all of 2 to 21 are squares. Variable time.
 *
 * @returns `r`, or a new number if that is null. Null if `a` has no root, or `p` shows itself
 * composite.
 */
export function BN_mod_sqrt(
  r: Nullable<BIGNUM>,
  a: BIGNUM,
  p: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): BIGNUM | null {
  operands('BN_mod_sqrt', {}, { a, p }, ctx).optional.writable(BIGNUM, { r });
  return attempt(null, () =>
    (r ?? new BIGNUM()).setValue(squareRoot(a.valueVarTime(), abs(p.valueVarTime())), a, p),
  );
}
