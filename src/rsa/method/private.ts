// x^d mod n: blinded, by the Chinese remainder theorem, and verified before it is released.
import { BIGNUM } from '../../bn/bignum.js';
import { BN_CTX } from '../../bn/context.js';
import { BN_mod_exp_mont } from '../../bn/modular/exponent.js';
import {
  add,
  crtPower,
  multiply,
  reduce,
  subtract,
  type BlindingPair,
  type Modulus,
} from '../../kernel/index.js';
import { check } from '../../runtime/arguments.js';
import { copyOf } from '../../runtime/bytes.js';
import { sameNumber } from '../../runtime/constant-time.js';
import { fail, succeeds } from '../../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../../runtime/reasons/common.js';
import {
  RSA_R_MISSING_PRIVATE_KEY,
  RSA_R_NO_PUBLIC_EXPONENT,
  RSA_R_VALUE_MISSING,
} from '../../runtime/reasons/rsa.js';
import type { Nullable } from '../../runtime/ref.js';
import { withSecrets } from '../../runtime/wiping.js';
import {
  RSA_ASN1_VERSION_MULTI,
  RSA_FLAG_BLINDING,
  RSA_FLAG_EXT_PKEY,
  RSA_FLAG_NO_BLINDING,
} from '../constants.js';
import { limitLength, limitPrimes, MAX_PRIMES } from '../limits.js';
import { crtRowsOf, hasNumbers, requireRSA, RSA, type RSAWith } from '../object.js';
import {
  keyPower,
  modulusOf,
  privateExponent,
  requireOddIn,
  residueBySlot,
} from './exponentiate.js';

const CRT_FIELDS = ['p', 'q', 'dmp1', 'dmq1', 'iqmp'] as const;

type CrtKey = RSAWith<'n' | (typeof CRT_FIELDS)[number]>;

/** Returns `rsa` once it has a d of bounded length. */
export function requireD(rsa: RSAWith<'n'>): RSAWith<'n' | 'd'> {
  if (!hasNumbers(rsa, 'd')) fail(ERR_LIB_RSA, RSA_R_MISSING_PRIVATE_KEY, 'the key has no d');
  limitLength('d', rsa.d.bitLength);
  return rsa;
}

/** Returns `rsa` once it has an e of bounded length. */
function requireE<Key extends RSA>(rsa: Key): Key & RSAWith<'e'> {
  if (!hasNumbers(rsa, 'e')) fail(ERR_LIB_RSA, RSA_R_NO_PUBLIC_EXPONENT, 'blinding needs e');
  limitLength('e', rsa.e.bitLength);
  return rsa;
}

/** Whether the CRT values have lengths that the kernel takes, and that bound the work by n's. */
function isPlausible(rsa: CrtKey, n: Modulus): boolean {
  const fits = (field: string | null): boolean =>
    field === null || (rsa.numbers[field] as BIGNUM).bitLength <= n.bits;
  return crtRowsOf(rsa).every(
    (row) => row.every(fits) && (rsa.numbers[row[0]] as BIGNUM).bitLength > 1,
  );
}

/**
 * Garner's formula. If y is x^d modulo the product R of some primes, and a is x^d modulo another, r,
 * then y + R ((a - y) / R mod r) is x^d modulo R r.
 */
function recombinedPower(fn: string, rsa: CrtKey, n: Modulus, x: Uint8Array): Uint8Array {
  const numbers = rsa.numbers as Record<string, BIGNUM>;
  return withSecrets((secret) => {
    let [y, before]: Uint8Array[] = [];
    for (const [prime, exponent, coefficient] of crtRowsOf(rsa)) {
      const r = rsa.primes.get(prime, numbers[prime]);
      const a = secret(keyPower(fn, rsa, x, exponent, r, prime));
      if (coefficient) {
        const steps = secret(multiply(r, secret(subtract(r, a, y)), numbers[coefficient].bytes));
        y = secret(add(n, y, secret(multiply(n, steps, before))));
        before = secret(multiply(n, before, r.bytes));
      } else [y, before] = [a, r.bytes];
    }
    return copyOf(y);
  });
}

/** Refuses primes that the arithmetic cannot take. Some programs write zeros for those that they lack. */
function requireOddPrimes(rsa: CrtKey): void {
  limitPrimes(rsa, MAX_PRIMES);
  if (rsa.p.isZero || rsa.q.isZero) {
    const zeros = CRT_FIELDS.filter((field) => rsa[field].isZero).join(', ');
    fail(ERR_LIB_RSA, RSA_R_VALUE_MISSING, `these numbers of the key are zero: ${zeros}`);
  }
  for (const prime of ['p', ...crtRowsOf(rsa).map(([name]) => name)]) requireOddIn(rsa, prime);
}

/**
 * x^d for an x below n. A result that is right modulo only one prime would give that prime away, so
 * one that e does not lead back to x is dropped, and d does the work again, without the primes.
 */
function verifiedPower(fn: string, rsa: CrtKey, n: Modulus, x: Uint8Array): Uint8Array {
  requireOddPrimes(rsa);
  if (rsa.e && isPlausible(rsa, n)) {
    const verified = withSecrets((secret) => {
      const y = secret(recombinedPower(fn, rsa, n, x));
      const back = secret(keyPower(fn, requireE(rsa), y, 'e', n));
      return sameNumber(back, x) ? y.slice() : null;
    });
    if (verified) return verified;
  }
  return keyPower(fn, requireD(rsa), x, 'd', n);
}

/** The built-in `rsa_mod_exp`. */
export function builtinModExp(r0: BIGNUM, I: BIGNUM, rsa: RSA, ctx?: Nullable<BN_CTX>): number {
  const fn = 'rsa_mod_exp';
  check(fn).writable(BIGNUM, { r0 }).live(BIGNUM, { I }).optional.live(BN_CTX, { ctx });
  const key = requireRSA(fn, rsa, 'n', ...CRT_FIELDS);
  return succeeds(() => {
    limitLength('n', key.n.bitLength);
    const n = modulusOf(key);
    withSecrets((secret) => r0.setBytes(verifiedPower(fn, key, n, secret(reduce(n, I.bytes)))));
  });
}

function unblindedPower(fn: string, rsa: RSAWith<'n'>, n: Modulus, x: Uint8Array): Uint8Array {
  if (!(rsa.flags & RSA_FLAG_EXT_PKEY) && !hasNumbers(rsa, ...CRT_FIELDS)) {
    return keyPower(fn, requireD(rsa), x, 'd', n);
  }
  if (rsa.slot(fn, 'rsa_mod_exp') === builtinModExp)
    return verifiedPower(fn, requireRSA(fn, rsa, 'n', ...CRT_FIELDS), n, x);
  return residueBySlot(n, x, null, (r0, I, ctx) =>
    rsa.invoke(fn, 'rsa_mod_exp', [r0, I, rsa, ctx]),
  );
}

/**
 * The same work with its blinding, in one operation of the kernel, where no slot has to see a step
 * of it. Null if it cannot be done so, or fails its check: the steps above then find out why.
 */
function powerInKernel(
  fn: string,
  rsa: RSAWith<'n'>,
  n: Modulus,
  x: Uint8Array,
  blinding?: BlindingPair,
): Uint8Array | null {
  if (rsa.version === RSA_ASN1_VERSION_MULTI) return null;
  if (!hasNumbers(rsa, 'e', ...CRT_FIELDS) || !rsa.p.isOdd || !rsa.q.isOdd || !isPlausible(rsa, n))
    return null;
  if (
    rsa.slot(fn, 'rsa_mod_exp') !== builtinModExp ||
    rsa.slot(fn, 'bn_mod_exp') !== BN_mod_exp_mont
  )
    return null;
  const [p, q] = [rsa.primes.get('p', rsa.p), rsa.primes.get('q', rsa.q)];
  const key = {
    n,
    e: requireE(rsa).e.bytes,
    p: { prime: p, exponent: privateExponent(rsa.dmp1, p) },
    q: { prime: q, exponent: privateExponent(rsa.dmq1, q) },
    qInverse: rsa.iqmp.bytes,
  };
  return crtPower(key, x, blinding);
}

const blindingPair = (rsa: RSAWith<'n'>, n: Modulus): BlindingPair =>
  rsa.blinding.take(n, requireE(rsa).e);

/** x^d mod n, in n's length, for an x below an n whose length has been limited. */
export function privatePower(fn: string, rsa: RSAWith<'n'>, x: Uint8Array): Uint8Array {
  const n = modulusOf(rsa);
  if (rsa.flags & RSA_FLAG_NO_BLINDING)
    return powerInKernel(fn, rsa, n, x) ?? unblindedPower(fn, rsa, n, x);
  return withSecrets((secret) => {
    const pair = blindingPair(rsa, n);
    const [blind, unblind] = pair.map(secret);
    return (
      powerInKernel(fn, rsa, n, x, pair) ??
      multiply(n, secret(unblindedPower(fn, rsa, n, secret(multiply(n, x, blind)))), unblind)
    );
  });
}

/**
 * Undoes {@link RSA_blinding_off}, and draws a new blinding factor. A new key has blinding on.
 *
 * @returns 1, or 0 if the key has no e, or an n that cannot be used.
 */
export function RSA_blinding_on(rsa: RSA, ctx?: Nullable<BN_CTX>): number {
  check('RSA_blinding_on').optional.live(BN_CTX, { ctx });
  requireRSA('RSA_blinding_on', rsa);
  return succeeds(() => {
    const key = requireRSA('RSA_blinding_on', requireE(rsa), 'n');
    limitLength('n', key.n.bitLength);
    rsa.blinding.wipe();
    withSecrets((secret) => blindingPair(key, modulusOf(key)).map(secret));
    rsa.flags = (rsa.flags | RSA_FLAG_BLINDING) & ~RSA_FLAG_NO_BLINDING;
  });
}

/** Turns off the blinding of private operations. The arithmetic is still constant time. */
export function RSA_blinding_off(rsa: RSA): void {
  check('RSA_blinding_off').live(RSA, { rsa });
  rsa.blinding.wipe();
  rsa.flags = (rsa.flags | RSA_FLAG_NO_BLINDING) & ~RSA_FLAG_BLINDING;
}
