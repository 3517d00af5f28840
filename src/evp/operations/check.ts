// Validating parameters and keys.
import { noKey } from '../../key/errors.js';
import type { KeyType } from '../../key/key-type.js';
import { check } from '../../runtime/arguments.js';
import { succeeds } from '../../runtime/error-queue.js';
import { EVP_PKEY_CTX } from '../context/object.js';

function validate(
  fn: string,
  ctx: EVP_PKEY_CTX,
  test: keyof KeyType & `check${string}`,
  isQuick = false,
): number {
  check(fn).live(EVP_PKEY_CTX, { ctx });
  const key = ctx.key(fn);
  return key ? succeeds(() => ctx.type[test](key, isQuick)) : noKey();
}

/**
 * Checks the parameters of the context's key: DH's by {@link DH_check_ex}, and for DSA the sizes, that
 * p and q are prime, and that g has order q. RSA has none, and passes. No `_init` is needed.
 *
 * @returns 1; or 0, with the reason on the error queue.
 */
export function EVP_PKEY_param_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_param_check', ctx, 'checkParameters');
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
  return validate('EVP_PKEY_public_check', ctx, 'checkPublicKey');
}

/** Checks that the private key is in its range. Returns 1; or 0, with the reason on the error queue. */
export function EVP_PKEY_private_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_private_check', ctx, 'checkPrivateKey');
}

/**
 * Checks both keys, and that they belong together; for RSA, by {@link RSA_check_key}. A public key
 * alone fails. The parameters are left to {@link EVP_PKEY_param_check}.
 *
 * @returns 1; or 0, with the reason on the error queue.
 */
export function EVP_PKEY_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_check', ctx, 'checkPair');
}

/** The same as {@link EVP_PKEY_check}. */
export function EVP_PKEY_pairwise_check(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_pairwise_check', ctx, 'checkPair');
}

/**
 * As {@link EVP_PKEY_param_check}, without the tests of primality: so it is **not enough** for a
 * stranger's group.
 */
export function EVP_PKEY_param_check_quick(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_param_check_quick', ctx, 'checkParameters', true);
}

/** The same as {@link EVP_PKEY_public_check}, as it is in OpenSSL for these types. */
export function EVP_PKEY_public_check_quick(ctx: EVP_PKEY_CTX): number {
  return validate('EVP_PKEY_public_check_quick', ctx, 'checkPublicKey');
}
