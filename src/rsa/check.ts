// Whether the numbers of a private key belong together. This runs once for a key, and uses bigint.
import type { BIGNUM } from '../bn/bignum.js';
import { BN_GENCB, watching } from '../bn/gencb.js';
import { gcd, inverseMod, mod } from '../bn/integer/bigint.js';
import { testPrimality } from '../bn/prime/primality.js';
import { attempting, runBlocking, type Task } from '../bn/prime/task.js';
import { runThreaded, type AsyncOptions } from '../bn/prime/threaded.js';
import { check } from '../runtime/arguments.js';
import { fromBigInt, toBigInt, wipe } from '../runtime/bytes.js';
import { fail, raise, succeeds } from '../runtime/error-queue.js';
import { BN_R_DIV_BY_ZERO, BN_R_NO_INVERSE } from '../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_RSA } from '../runtime/reasons/common.js';
import * as reasons from '../runtime/reasons/rsa.js';
import type { Nullable } from '../runtime/ref.js';
import { limitLength } from './limits.js';
import { hasNumbers, requireRSA, type RSA, type RSAWith } from './object.js';

const REQUIRED = ['n', 'e', 'd', 'p', 'q'] as const;

/** Unlike `number.value`, this leaves no bigint in the key. */
const valueOf = (number: BIGNUM): bigint => toBigInt(number.bytes) * (number.isNegative ? -1n : 1n);

/** As in OpenSSL, a test that the callback cancels counts as failed. */
function* isPrime(value: bigint, cb: BN_GENCB | null): Task<boolean> {
  if (value < 0n) return false;
  const bytes = fromBigInt(value);
  try {
    return yield* attempting(false, testPrimality(bytes, cb));
  } finally {
    wipe(bytes);
  }
}

/** Queues an error for each fault, and returns 1 if there is none. Gives up where the arithmetic cannot go on. */
function* judge(rsa: RSAWith<(typeof REQUIRED)[number]>, cb: BN_GENCB | null): Task<number> {
  // All is read before the first wait, during which the program may change the key.
  const [n, e, d, p, q] = REQUIRED.map((field) => valueOf(rsa[field]));
  const crt = hasNumbers(rsa, 'dmp1', 'dmq1', 'iqmp')
    ? [rsa.dmp1, rsa.dmq1, rsa.iqmp].map(valueOf)
    : null;
  let verdict = 1;
  const expect = (isSound: boolean, reason: number): void => {
    if (!isSound) raise(ERR_LIB_RSA, reason);
    verdict &= Number(isSound);
  };

  expect(e !== 1n && e % 2n !== 0n, reasons.RSA_R_BAD_E_VALUE);
  expect(yield* isPrime(p, cb), reasons.RSA_R_P_NOT_PRIME);
  expect(yield* isPrime(q, cb), reasons.RSA_R_Q_NOT_PRIME);
  expect(p * q === n, reasons.RSA_R_N_DOES_NOT_EQUAL_P_Q);

  if (p === 1n || q === 1n) fail(ERR_LIB_BN, BN_R_DIV_BY_ZERO, 'a prime is 1');
  const lambda = ((p - 1n) * (q - 1n)) / gcd(p - 1n, q - 1n);
  expect(mod(d * e, lambda) === 1n, reasons.RSA_R_D_E_NOT_CONGRUENT_TO_1);

  if (!crt) return verdict;
  const [dmp1, dmq1, iqmp] = crt;
  expect(d % (p - 1n) === dmp1, reasons.RSA_R_DMP1_NOT_CONGRUENT_TO_D);
  expect(d % (q - 1n) === dmq1, reasons.RSA_R_DMQ1_NOT_CONGRUENT_TO_D);
  const inverse = inverseMod(q, p);
  if (!inverse) fail(ERR_LIB_BN, BN_R_NO_INVERSE, 'q has no inverse mod p');
  expect(inverse === iqmp, reasons.RSA_R_IQMP_NOT_INVERSE_OF_Q);
  return verdict;
}

function* checkKey(fn: string, rsa: RSA, cb: BN_GENCB | null): Task<number> {
  check(fn).optional.live(BN_GENCB, { cb });
  if (requireRSA(fn, rsa).table(fn).check_key) return rsa.invoke(fn, 'check_key', [rsa, cb]);
  if (!hasNumbers(rsa, ...REQUIRED)) {
    const missing = REQUIRED.filter((field) => !rsa[field]);
    raise(ERR_LIB_RSA, reasons.RSA_R_VALUE_MISSING, `the key has no ${missing.join(', ')}`);
    return 0;
  }
  if (
    !succeeds(() =>
      Object.entries(rsa.parts()).forEach(([name, number]) =>
        limitLength(name, number?.bitLength ?? 0),
      ),
    )
  )
    return 0;
  return yield* attempting(-1, judge(rsa, watching(fn, cb, rsa)));
}

/** {@link RSA_check_key_ex} without a callback. Test for `=== 1`, since -1 is truthy. */
export function RSA_check_key(rsa: RSA): number {
  return runBlocking(checkKey('RSA_check_key', rsa, null));
}

/**
 * Checks a private key: that e is odd and not 1, p and q are prime, n is their product, d is the
 * inverse of e, and the CRT values, if all three are there, follow from the rest. It is not constant
 * time. If the key's method has a `check_key`, that answers instead.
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
