// Whether a number is prime, wherever it came from.
import { MAX_MODULUS_BITS, smallFactor } from '../../kernel/index.js';
import { copyOf, isOdd, wipe } from '../../runtime/bytes.js';
import { bitLength, compare } from '../../runtime/constant-time.js';
import { fail } from '../../runtime/error-queue.js';
import { BN_R_BIGNUM_TOO_LONG } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { report, type BN_GENCB } from '../gencb.js';
import { roundsForAny, type Secrecy } from './miller-rabin.js';
import { powersPerJob, threadsFor } from './model.js';
import { runBlocking, type Stage, type Task } from './task.js';

export interface TestOptions {
  /** More rounds than {@link roundsForAny}. Asking for fewer has no effect. */
  readonly rounds?: number;
  /** False to go straight to Miller-Rabin. */
  readonly trialDivision?: boolean;
  /** By default, n is taken for a secret. */
  readonly secrecy?: Secrecy;
}

/** The last trial divisor. These are OpenSSL's, so that a callback hears the same events. */
function lastDivisor(bits: number): number {
  if (bits <= 1024) return bits <= 512 ? 311 : 719;
  return bits <= 2048 ? 2657 : bits <= 4096 ? 8161 : 17863;
}

/** The least prime factor of n among the trial divisors, or 0. It may be n itself. */
export const trialDivide = (n: Uint8Array): number => smallFactor(n, lastDivisor(bitLength(n)) + 1);

/** Refuses a number that is too long to test. */
export function limitPrimeBits(bits: number): void {
  if (bits <= MAX_MODULUS_BITS) return;
  fail(ERR_LIB_BN, BN_R_BIGNUM_TOO_LONG, `a prime has at most ${MAX_MODULUS_BITS} bits`);
}

/** Whether n is prime, if that is clear without Miller-Rabin; or else null. */
function quickVerdict(
  n: Uint8Array,
  cb: Nullable<BN_GENCB>,
  trialDivision: boolean,
): boolean | null {
  const bits = bitLength(n);
  if (bits <= 2) return bits === 2;
  if (!isOdd(n)) return false;
  limitPrimeBits(bits);
  if (!trialDivision) return null;
  const factor = trialDivide(n);
  if (factor) return compare(n, Uint8Array.of(factor >> 8, factor)) === 0;
  report(cb, 1, -1);
  return null;
}

/**
 * Whether n is prime, with an error of at most 2^-128 for every n. A prime may be a secret: only a
 * composite ends the test early. Gives up if `cb` cancels, or if n is odd and too long. The task's
 * first step copies n.
 */
export function* testPrimality(
  number: Uint8Array,
  cb?: Nullable<BN_GENCB>,
  { rounds = 0, trialDivision = true, secrecy = 'secret' }: TestOptions = {},
): Task<boolean> {
  const n = copyOf(number);
  try {
    const verdict = quickVerdict(n, cb, trialDivision);
    if (verdict !== null) return verdict;
    const bits = bitLength(n);
    const [total, perJob] = [Math.max(rounds, roundsForAny(bits)), powersPerJob(bits)];
    let done = 0;
    const stage = (length: number): Stage => {
      const countOf = (index: number): number => Math.min(perJob, length - index * perJob);
      return {
        count: Math.ceil(length / perJob),
        threads: threadsFor(length, bits),
        job: (index) => ({ kind: 'rounds', bytes: copyOf(n), secrecy, count: countOf(index) }),
        take({ passed }, index) {
          for (let i = 0; i < passed; i++) report(cb, 1, done++);
          return passed < countOf(index);
        },
      };
    };
    // Nearly every composite fails its first round, so the others are not begun before that is in.
    yield stage(1);
    if (done === 1) yield stage(total - 1);
    return done === total;
  } finally {
    wipe(n);
  }
}

export const isProbablePrime = (n: Uint8Array): boolean => runBlocking(testPrimality(n));
