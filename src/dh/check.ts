// Checking a group.
import { BIGNUM } from '../bn/bignum.js';
import { abs } from '../bn/integer/bigint.js';
import { testPrimality, trialDivide } from '../bn/prime/primality.js';
import { outcomeOf, publicPower, runBlocking, succeeding, type Task } from '../bn/prime/task.js';
import { runThreaded, type AsyncOptions } from '../bn/prime/threaded.js';
import { isKnownSafePrime, rememberSafePrime } from '../ffc/safe-primes.js';
import { isInSubgroup } from '../ffc/subgroup.js';
import { check } from '../runtime/arguments.js';
import { compare } from '../runtime/constant-time.js';
import { fail, raise, succeeds } from '../runtime/error-queue.js';
import { BN_R_DIV_BY_ZERO } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_DH } from '../runtime/reasons/common.js';
import * as reasons from '../runtime/reasons/dh.js';
import type { Nullable, Ref } from '../runtime/ref.js';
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
import { explainCheck } from './explain.js';
import { limitModulusSize, MIN_MODULUS_BITS } from './limits.js';
import { DH, requireDH } from './object.js';

/** Each flag with its error, in the order in which {@link DH_check_ex} queues them. */
const faults = (): [flag: number, reason: number][] => [
  [DH_NOT_SUITABLE_GENERATOR, reasons.DH_R_NOT_SUITABLE_GENERATOR],
  [DH_CHECK_Q_NOT_PRIME, reasons.DH_R_CHECK_Q_NOT_PRIME],
  [DH_CHECK_INVALID_Q_VALUE, reasons.DH_R_CHECK_INVALID_Q_VALUE],
  [DH_CHECK_INVALID_J_VALUE, reasons.DH_R_CHECK_INVALID_J_VALUE],
  [DH_CHECK_P_NOT_PRIME, reasons.DH_R_CHECK_P_NOT_PRIME],
  [DH_CHECK_P_NOT_SAFE_PRIME, reasons.DH_R_CHECK_P_NOT_SAFE_PRIME],
  [DH_MODULUS_TOO_SMALL, reasons.DH_R_MODULUS_TOO_SMALL],
  [DH_MODULUS_TOO_LARGE, reasons.DH_R_MODULUS_TOO_LARGE],
];

/** Queues an error for each flag in `codes`, and returns 1 if there is none. */
function verdict(dh: DH, codes: number, order = faults()): number {
  for (const [flag, reason] of order) {
    if (codes & flag) raise(ERR_LIB_DH, reason, explainCheck(dh, flag)[0]);
  }
  return Number(codes === 0);
}

const flagIf = (fault: boolean, flag: number): number => (fault ? flag : 0);

/** The flags that need no exponentiation. */
function quickFlags({ p, g }: DH): number {
  if (!p || !g) return DH_CHECK_P_NOT_PRIME | DH_NOT_SUITABLE_GENERATOR;
  return (
    flagIf(!p.isOdd, DH_CHECK_P_NOT_PRIME) |
    flagIf(rangeFault(g, p) !== 0, DH_NOT_SUITABLE_GENERATOR) |
    flagIf(p.bitLength < MIN_MODULUS_BITS, DH_MODULUS_TOO_SMALL) |
    flagIf(p.bitLength > OPENSSL_DH_MAX_MODULUS_BITS, DH_MODULUS_TOO_LARGE)
  );
}

function* isPrime(n: BIGNUM): Task<boolean> {
  return !n.isNegative && (yield* testPrimality(n.bytes, null, { secrecy: 'public' }));
}

/**
 * What p is. It is called safe only if `maybeSafe`, and then Miller-Rabin is for its half alone: if
 * that is prime and p passes to base 2, p is prime by Pocklington's theorem.
 */
function* classify(p: BIGNUM, maybeSafe: boolean): Task<'composite' | 'prime' | 'safe'> {
  const value = p.valueVarTime();
  if (maybeSafe && value > 3n) {
    if (isKnownSafePrime(p)) return 'safe';
    const factor = trialDivide(p.bytes);
    const isLikely = factor
      ? BigInt(factor) === value
      : (yield* outcomeOf({ kind: 'screen', numbers: [value] })).passed;
    if (!isLikely) return 'composite';
    if (yield* isPrime(BIGNUM.fromValue(value >> 1n))) {
      rememberSafePrime(p);
      return 'safe';
    }
  }
  return (yield* isPrime(p)) ? 'prime' : 'composite';
}

/** Adds the flags that take real work. As in OpenSSL, those found before a failure stay. */
function* testGroup(dh: DH, codes: Ref<number>): Task<void> {
  // The program may change its numbers while a task waits.
  const [p, g] = [dh.p, dh.g].map((number) => (number as BIGNUM).clone());
  const [q, j] = [dh.q?.clone(), dh.j?.clone()];
  const modulus = p.valueVarTime();
  const kind = yield* classify(
    p,
    !q || (q.bitLength <= p.bitLength && q.valueVarTime() === modulus >> 1n),
  );
  if (q && compare(q.bytes, p.bytes) >= 0) {
    codes.value |= DH_CHECK_INVALID_Q_VALUE;
  } else if (q) {
    const order = q.valueVarTime();
    if (!(codes.value & DH_NOT_SUITABLE_GENERATOR)) {
      // Modulo a safe prime, that takes no exponentiation.
      const hasOrder =
        kind === 'safe'
          ? isInSubgroup(g, p, q)
          : (yield* publicPower(g.valueVarTime(), abs(order), modulus)) === 1n;
      if (!hasOrder) codes.value |= DH_NOT_SUITABLE_GENERATOR;
    }
    if (kind !== 'safe' && !(yield* isPrime(q))) codes.value |= DH_CHECK_Q_NOT_PRIME;
    if (q.isZero) fail(ERR_LIB_BN, BN_R_DIV_BY_ZERO, 'q is zero');
    if (modulus % order !== 1n) codes.value |= DH_CHECK_INVALID_Q_VALUE;
    if (j && j.compare(BIGNUM.fromValue(modulus / order)) !== 0)
      codes.value |= DH_CHECK_INVALID_J_VALUE;
  }
  if (kind === 'composite') codes.value |= DH_CHECK_P_NOT_PRIME;
  if (kind === 'prime' && !q) codes.value |= DH_CHECK_P_NOT_SAFE_PRIME;
}

/** The work of {@link DH_check}, which writes `codes` only at its end. */
function* checkGroup(fn: string, dh: DH, codes: Ref<number>): Task<number> {
  const { p, g, namedGroup } = requireDH(fn, dh);
  check(fn).ref({ codes });
  const found = { value: namedGroup ? 0 : quickFlags(dh) };
  let result = 1;
  if (!namedGroup && p && g) {
    result = succeeds(() => limitModulusSize(p.bitLength, OPENSSL_DH_CHECK_MAX_MODULUS_BITS));
    if (result) result = yield* succeeding(testGroup(dh, found));
    else found.value = DH_MODULUS_TOO_LARGE | DH_CHECK_P_NOT_PRIME;
  }
  codes.value = found.value;
  return result;
}

/**
 * Checks a group thoroughly: that p is prime, and that either (p - 1) / 2 is prime too or, if there
 * is a q, that q is a prime which divides p - 1 and is the order of g. A named group passes at
 * once. Any other takes some 65 exponentiations, twice that above 2048 bits, and minutes at the
 * largest sizes: bound `DH_bits` before you check a stranger's group.
 *
 * @param codes Receives the `DH_CHECK_*`, `DH_NOT_SUITABLE_GENERATOR` and `DH_MODULUS_*` flags.
 * @returns 1 if the check could be made, **even when the group is bad**: it is good only if `codes`
 *   is 0 as well. 0 if p has over 32768 bits, or q is zero.
 */
export function DH_check(dh: DH, codes: Ref<number>): number {
  return runBlocking(checkGroup('DH_check', dh, codes));
}

/**
 * As {@link DH_check}, with the rounds spread over the cores. The verdict is on the numbers that `dh`
 * has at the call.
 *
 * @returns A promise of 1 or 0: **look at `codes` too**. It rejects with the reason of an aborted
 *   signal, and for a misused argument, such as a `dh` that was freed meanwhile.
 */
export function DH_check_async(
  dh: DH,
  codes: Ref<number>,
  options?: Nullable<AsyncOptions>,
): Promise<number> {
  const fn = 'DH_check_async';
  return runThreaded(
    fn,
    options,
    () => requireDH(fn, dh),
    () => checkGroup(fn, dh, codes),
  );
}

/**
 * As {@link DH_check}, with an error on the queue in place of each flag.
 *
 * @returns 1 if the group is good, and otherwise 0.
 */
export function DH_check_ex(dh: DH): number {
  const codes = { value: 0 };
  return runBlocking(checkGroup('DH_check_ex', dh, codes)) && verdict(dh, codes.value);
}

/**
 * The quick part of {@link DH_check}: that p is odd and has 512 to 10000 bits, and that
 * 1 < g < p - 1. It does not test whether anything is prime.
 *
 * @returns 1, **even when the group is bad**: look at `codes`.
 */
export function DH_check_params(dh: DH, codes: Ref<number>): number {
  check('DH_check_params').live(DH, { dh }).ref({ codes });
  codes.value = quickFlags(requireDH('DH_check_params', dh));
  return 1;
}

/**
 * As {@link DH_check_params}, with an error on the queue in place of each flag.
 *
 * @returns 1 if nothing is wrong, and otherwise 0.
 */
export function DH_check_params_ex(dh: DH): number {
  const codes = quickFlags(requireDH('DH_check_params_ex', dh));
  // This function alone queues them in the order of their flags.
  const order = faults().sort(([a], [b]) => a - b);
  return verdict(dh, codes, order);
}
