// Whether the numbers of a private key belong together.
import type { BIGNUM } from '../bn/bignum.js';
import { BN_GENCB, watching } from '../bn/gencb.js';
import { testPrimality } from '../bn/prime/primality.js';
import { attempting, runBlocking, type Task } from '../bn/prime/task.js';
import { runThreaded, type AsyncOptions } from '../bn/prime/threaded.js';
import { check } from '../runtime/arguments.js';
import { fail, raise, raiseAgain, setAside, succeeds } from '../runtime/error-queue.js';
import { BN_R_DIV_BY_ZERO } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_RSA } from '../runtime/reasons/common.js';
import * as reasons from '../runtime/reasons/rsa.js';
import type { Nullable } from '../runtime/ref.js';
import { withSecrets, type Scope } from '../runtime/wiping.js';
import { inverseOf, predecessor, productOf, remainderOf } from './derive.js';
import { limitLength, limitPrimes, mostPrimesFor } from './limits.js';
import { crtRowsOf, hasNumbers, requireRSA, type RSA, type RSAWith } from './object.js';

const REQUIRED = ['n', 'e', 'd', 'p', 'q'] as const;

type PrivateKey = RSAWith<(typeof REQUIRED)[number]>;

/** Queues an error for each fault but those of e and of primality. Gives up where it cannot go on. */
function checkArithmetic(secret: Scope, rsa: PrivateKey): void {
  const rows = crtRowsOf(rsa);
  const numbers = rsa.numbers as Record<string, BIGNUM>;
  const primes = rows.map(([prime]) => numbers[prime]);
  const expect = (actual: BIGNUM, expected: BIGNUM, reason: number): void => {
    if (actual.compare(expected) !== 0) raise(ERR_LIB_RSA, reason);
  };

  expect(
    rsa.n,
    productOf(secret, primes),
    rows.length > 2
      ? reasons.RSA_R_N_DOES_NOT_EQUAL_PRODUCT_OF_PRIMES
      : reasons.RSA_R_N_DOES_NOT_EQUAL_P_Q,
  );
  const orders = primes.map((prime) => predecessor(secret, prime));
  if (orders.some((order) => order.isZero)) fail(ERR_LIB_BN, BN_R_DIV_BY_ZERO, 'a prime is 1');
  const multiple = predecessor(secret, productOf(secret, [rsa.d, rsa.e]));
  if (!orders.every((order) => remainderOf(secret, multiple, order).isZero))
    raise(ERR_LIB_RSA, reasons.RSA_R_D_E_NOT_CONGRUENT_TO_1);

  const expectExponent = (i: number, reason: number): void =>
    expect(numbers[rows[i][1]], remainderOf(secret, rsa.d, orders[i]), reason);
  const expectCoefficient = (i: number, reason: number): void =>
    expect(
      numbers[rows[i][2] as string],
      inverseOf(secret, productOf(secret, primes.slice(0, i)), primes[i]),
      reason,
    );
  if (hasNumbers(rsa, 'dmp1', 'dmq1', 'iqmp')) {
    expectExponent(1, reasons.RSA_R_DMP1_NOT_CONGRUENT_TO_D);
    expectExponent(0, reasons.RSA_R_DMQ1_NOT_CONGRUENT_TO_D);
    expectCoefficient(1, reasons.RSA_R_IQMP_NOT_INVERSE_OF_Q);
  }
  for (let i = 2; i < rows.length; i++) {
    expectExponent(i, reasons.RSA_R_MP_EXPONENT_NOT_CONGRUENT_TO_D);
    expectCoefficient(i, reasons.RSA_R_MP_COEFFICIENT_NOT_INVERSE_OF_R);
  }
}

/** Queues an error for each fault, and returns C's verdict. */
function* judge(rsa: PrivateKey, cb: BN_GENCB | null): Task<number> {
  // All is read before the first wait, during which the program may change the key.
  const { result, errors } = setAside(() => withSecrets((secret) => checkArithmetic(secret, rsa)));
  const [q, p, ...others] = crtRowsOf(rsa).map(([prime]) => (rsa.numbers[prime] as BIGNUM).clone());
  const primes = [p, q, ...others];
  let isSound = errors.length === 0;
  const fault = (reason: number): void => {
    raise(ERR_LIB_RSA, reason);
    isSound = false;
  };
  try {
    if (!rsa.e.isOdd || (rsa.e.bitLength === 1 && !rsa.e.isNegative))
      fault(reasons.RSA_R_BAD_E_VALUE);
    for (const [i, { isNegative, bytes }] of primes.entries()) {
      // As in OpenSSL, a test that the callback cancels counts as failed.
      if (!isNegative && (yield* attempting(false, testPrimality(bytes, cb)))) continue;
      fault(
        [reasons.RSA_R_P_NOT_PRIME, reasons.RSA_R_Q_NOT_PRIME][i] ?? reasons.RSA_R_MP_R_NOT_PRIME,
      );
    }
  } finally {
    for (const prime of primes) prime.release();
  }
  raiseAgain(errors);
  return result === null ? -1 : Number(isSound);
}

function* checkKey(fn: string, rsa: RSA, cb: BN_GENCB | null): Task<number> {
  check(fn).optional.live(BN_GENCB, { cb });
  if (requireRSA(fn, rsa).table(fn).check_key) return rsa.invoke(fn, 'check_key', [rsa, cb]);
  if (!hasNumbers(rsa, ...REQUIRED)) {
    const missing = REQUIRED.filter((field) => !rsa[field]);
    raise(ERR_LIB_RSA, reasons.RSA_R_VALUE_MISSING, `the key has no ${missing.join(', ')}`);
    return 0;
  }
  const isBounded = succeeds(() => {
    limitPrimes(rsa, mostPrimesFor(rsa.n.bitLength));
    for (const [name, number] of Object.entries(rsa.parts()))
      limitLength(name, number?.bitLength ?? 0);
  });
  return isBounded && (yield* judge(rsa, watching(fn, cb, rsa)));
}

/** {@link RSA_check_key_ex} without a callback. Test for `=== 1`, since -1 is truthy. */
export function RSA_check_key(rsa: RSA): number {
  return runBlocking(checkKey('RSA_check_key', rsa, null));
}

/**
 * Checks a private key: that e is odd and not 1, its factors are prime and not too many, n is their
 * product, d is the inverse of e, and the CRT values, if they are there, follow from the rest. For a
 * sound key it is constant time. If the key's method has a `check_key`, that answers instead.
 *
 * @param cb Hears the primality tests.
 * @returns 1 for a sound key; 0, with an error for each fault, for any other, a public key included;
 *   or -1, which is truthy, if the numbers are so wrong that the arithmetic fails.
 */
export function RSA_check_key_ex(rsa: RSA, cb?: Nullable<BN_GENCB>): number {
  return runBlocking(checkKey('RSA_check_key_ex', rsa, cb ?? null));
}

/**
 * As {@link RSA_check_key}, with the rounds spread over the cores. The verdict is on the numbers that
 * `rsa` has at the call. A method's own `check_key` runs on this thread, and blocks it.
 *
 * @returns A promise of 1, 0 or -1. It rejects with the reason of an aborted signal, and for a misused
 *   argument, such as an `rsa` that was freed meanwhile.
 */
export function RSA_check_key_async(rsa: RSA, options?: Nullable<AsyncOptions>): Promise<number> {
  const fn = 'RSA_check_key_async';
  return runThreaded(
    fn,
    options,
    () => requireRSA(fn, rsa),
    () => checkKey(fn, rsa, null),
  );
}
