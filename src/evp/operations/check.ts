// Validating parameters and keys.
import type { BIGNUM } from '../../bn/bignum.js';
import { gcd, powerMod } from '../../bn/integer/bigint.js';
import { isProbablePrime } from '../../bn/prime/primality.js';
import { isAboveOne, isAboveOneAndBelow } from '../../bn/range.js';
import { DH_check_pub_key_ex, rangeFault } from '../../dh/check-public.js';
import { DH_check_ex } from '../../dh/check.js';
import { DH } from '../../dh/object.js';
import { refuseLargeModulus } from '../../dh/limits.js';
import { isInSubgroup } from '../../ffc/subgroup.js';
import { Q_BITS } from '../../dsa/constants.js';
import { DSA } from '../../dsa/object.js';
import { limitModulus } from '../../dsa/fields.js';
import { requireSizes } from '../../dsa/limits.js';
import { fixedBasePower, Modulus, smallFactor } from '../../kernel/index.js';
import { RSA_check_key } from '../../rsa/check.js';
import { limitLength } from '../../rsa/limits.js';
import { RSA } from '../../rsa/object.js';
import { check } from '../../runtime/arguments.js';
import { compare } from '../../runtime/constant-time.js';
import { fail, giveUp, succeeds } from '../../runtime/error-queue.js';
import { ERR_LIB_DH, ERR_LIB_DSA, ERR_LIB_EVP, ERR_LIB_RSA } from '../../runtime/reasons/common.js';
import { DH_R_NOT_SUITABLE_GENERATOR } from '../../runtime/reasons/dh.js';
import * as dsaReasons from '../../runtime/reasons/dsa.js';
import { EVP_R_INVALID_KEY } from '../../runtime/reasons/evp.js';
import {
  RSA_R_INVALID_MODULUS,
  RSA_R_PUB_EXPONENT_OUT_OF_RANGE,
} from '../../runtime/reasons/rsa.js';
import { isNamedSafePrime } from '../pkey/bridges.js';
import { EVP_PKEY_CTX, noKey } from '../context/object.js';
import type { Key } from '../pkey/object.js';

/** SP 800-89, 5.3.3: an RSA modulus has no factor below this. */
const SMALLEST_FACTOR = 752;

function invalid(detail: string): never {
  fail(ERR_LIB_EVP, EVP_R_INVALID_KEY, detail);
}

const present = (number: BIGNUM | null, name: string): BIGNUM =>
  number ?? invalid(`there is no ${name}`);

/** p and q, once they are of sizes that bound the work. */
function boundedGroup({ p, q }: DSA): { p: BIGNUM; q: BIGNUM } {
  if (!p || !q) fail(ERR_LIB_DSA, dsaReasons.DSA_R_BAD_FFC_PARAMETERS, 'p or q is missing');
  limitModulus(p.bitLength);
  if (q.bitLength >= p.bitLength)
    fail(ERR_LIB_DSA, dsaReasons.DSA_R_BAD_Q_VALUE, 'q is as long as p');
  return { p, q };
}

function checkDsaGroup(dsa: DSA): void {
  const { p, q } = boundedGroup(dsa);
  if (!Q_BITS.includes(q.bitLength)) invalid(`q has ${q.bitLength} bits`);
  requireSizes(p.bitLength, q.bitLength, dsa.isLegacy);
  const g = present(dsa.g, 'g');
  if (!isAboveOneAndBelow(g, p) || !isInSubgroup(g, p, q)) {
    fail(ERR_LIB_DH, DH_R_NOT_SUITABLE_GENERATOR, 'the order of g is not q');
  }
  if (q.isNegative || !isProbablePrime(q.bytes)) fail(ERR_LIB_DSA, dsaReasons.DSA_R_Q_NOT_PRIME);
  if (!isProbablePrime(p.bytes)) fail(ERR_LIB_DSA, dsaReasons.DSA_R_P_NOT_PRIME);
}

function checkGroup(key: Key): void {
  if (key instanceof DSA) checkDsaGroup(key);
  else if (key instanceof DH && !DH_check_ex(key)) giveUp();
}

function checkRsaPublicKey(rsa: RSA): void {
  const [n, e] = [present(rsa.n, 'n'), present(rsa.e, 'e')];
  limitLength('n', n.bitLength);
  if (!n.isOdd || !isAboveOne(n)) fail(ERR_LIB_RSA, RSA_R_INVALID_MODULUS, 'n is even, or under 2');
  if (!e.isOdd || !isAboveOne(e)) fail(ERR_LIB_RSA, RSA_R_PUB_EXPONENT_OUT_OF_RANGE);
  if (smallFactor(n.bytes, SMALLEST_FACTOR))
    fail(ERR_LIB_RSA, RSA_R_INVALID_MODULUS, 'n has a small factor');
  // If n is a power of a prime p, then p - 1 divides n - 1, and so p divides 2^(n-1) - 1.
  if (gcd(powerMod(2n, n.valueVarTime() - 1n, n.valueVarTime()) - 1n, n.valueVarTime()) !== 1n) {
    fail(
      ERR_LIB_RSA,
      RSA_R_INVALID_MODULUS,
      'n is a prime or a power of one, or is easily factored',
    );
  }
}

function checkMember(key: DH | DSA, member: BIGNUM | null): void {
  const y = present(member, 'public key');
  if (key instanceof DH) {
    const p = present(key.p, 'p');
    // Once in range, a key outside a safe prime's subgroup can learn one bit of ours and no more.
    if (isNamedSafePrime(key)) {
      if (rangeFault(y, p)) invalid('the public key is not between 1 and p - 1');
    } else if (!DH_check_pub_key_ex(key, y)) giveUp();
  } else {
    const { p, q } = boundedGroup(key);
    if (rangeFault(y, p) || !isInSubgroup(y, p, q))
      invalid('the public key is outside the subgroup');
  }
}

const checkPublicKey = (key: Key): void =>
  key instanceof RSA ? checkRsaPublicKey(key) : checkMember(key, key.pub_key);

/** In constant time, but for the key's length where that is the rule. */
function isPrivateKeyInRange(key: Key): boolean {
  const x = present(key instanceof RSA ? key.d : key.priv_key, 'private key');
  const isBelow = (limit: BIGNUM): boolean =>
    !x.isNegative && !x.isZero && compare(x.bytes, limit.bytes) < 0;
  if (key instanceof RSA) return isBelow(present(key.n, 'n'));
  if (key instanceof DSA) return isBelow(boundedGroup(key).q);
  const { q, length, namedGroup } = key;
  if (q) return isBelow(q) && (!namedGroup || !length || x.bitLength <= length);
  return length
    ? x.bitLength === length
    : x.bitLength > 1 && x.bitLength < present(key.p, 'p').bitLength;
}

function checkPrivateKey(key: Key): void {
  if (!isPrivateKeyInRange(key)) invalid('the private key is out of range');
}

function checkPair(key: Key): void {
  if (key instanceof RSA) {
    if (RSA_check_key(key) <= 0) giveUp();
    return;
  }
  checkPublicKey(key);
  checkPrivateKey(key);
  const [p, g] = [present(key.p, 'p'), present(key.g, 'g')];
  const [x, y] = [present(key.priv_key, 'private key'), present(key.pub_key, 'public key')];
  refuseLargeModulus(p.bitLength);
  if (!p.isOdd) invalid('p is even');
  if (compare(fixedBasePower(Modulus.public(p.bytes), g.bytes, x.bytes, x.width), y.bytes) !== 0) {
    invalid('the public key does not belong to the private key');
  }
}

/** Checks `y` as a public key in `group`. Returns 1; or 0, with the reason on the error queue. */
export const hasValidPublicKey = (group: DH, y: BIGNUM | null): number =>
  succeeds(() => checkMember(group, y));

function validate(fn: string, ctx: EVP_PKEY_CTX, test: (key: Key) => void): number {
  check(fn).live(EVP_PKEY_CTX, { ctx });
  const key = ctx.key(fn);
  return key ? succeeds(() => test(key)) : noKey();
}

/**
 * Checks the parameters of the context's key: DH's by {@link DH_check_ex}, and for DSA the sizes, that
 * p and q are prime, and that g has order q. RSA has none, and passes. No `_init` is needed.
 *
 * @returns 1; or 0, with the reason on the error queue.
 */
export function EVP_PKEY_param_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_param_check', ctx, checkGroup);
}

/**
 * Checks the public key. For DH and DSA it is between 1 and p - 1, and in the subgroup if there is a
 * q. As in OpenSSL, the groups of RFC 7919 and RFC 3526 get only the first test, and
 * {@link DH_check_pub_key} makes both. For RSA, e is odd and above 1, and n is odd, has no small
 * factor and is no power of a prime.
 *
 * @returns 1; or 0, with the reason on the error queue.
 */
export function EVP_PKEY_public_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_public_check', ctx, checkPublicKey);
}

/** Checks that the private key is in its range. Returns 1; or 0, with the reason on the error queue. */
export function EVP_PKEY_private_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_private_check', ctx, checkPrivateKey);
}

/**
 * Checks both keys, and that they belong together; for RSA, by {@link RSA_check_key}. A public key
 * alone fails. The parameters are left to {@link EVP_PKEY_param_check}.
 *
 * @returns 1; or 0, with the reason on the error queue.
 */
export function EVP_PKEY_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_check', ctx, checkPair);
}

/** The same as {@link EVP_PKEY_check}. */
export function EVP_PKEY_pairwise_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_pairwise_check', ctx, checkPair);
}
