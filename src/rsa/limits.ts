// The sizes past which a key is refused, before any long work.
import type { BIGNUM } from '../bn/bignum.js';
import { compare } from '../runtime/constant-time.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../runtime/reasons/common.js';
import {
  RSA_R_BAD_E_VALUE,
  RSA_R_INVALID_MULTI_PRIME_KEY,
  RSA_R_MODULUS_TOO_LARGE,
} from '../runtime/reasons/rsa.js';
import {
  OPENSSL_RSA_MAX_MODULUS_BITS,
  OPENSSL_RSA_MAX_PUBEXP_BITS,
  OPENSSL_RSA_SMALL_MODULUS_BITS,
  RSA_ASN1_VERSION_MULTI,
} from './constants.js';
import type { RSA } from './object.js';

/** Refuses a number of a key that is longer than the largest modulus. */
export function limitLength(name: string, bits: number): void {
  if (bits <= OPENSSL_RSA_MAX_MODULUS_BITS) return;
  const detail = `${name} has ${bits} bits, the maximum is ${OPENSSL_RSA_MAX_MODULUS_BITS}`;
  fail(ERR_LIB_RSA, name === 'e' ? RSA_R_BAD_E_VALUE : RSA_R_MODULUS_TOO_LARGE, detail);
}

/** Refuses a public key, which may be a stranger's, whose operations would be slow. */
export function limitPublicKey(n: BIGNUM, e: BIGNUM): void {
  const bits = n.bitLength;
  limitLength('n', bits);
  const eBits = e.bitLength;
  if (eBits >= bits && compare(e.bytes, n.bytes) >= 0) {
    fail(ERR_LIB_RSA, RSA_R_BAD_E_VALUE, 'e is not below n');
  }
  if (bits > OPENSSL_RSA_SMALL_MODULUS_BITS && eBits > OPENSSL_RSA_MAX_PUBEXP_BITS) {
    const detail = `e has ${eBits} bits, the maximum for this n is ${OPENSSL_RSA_MAX_PUBEXP_BITS}`;
    fail(ERR_LIB_RSA, RSA_R_BAD_E_VALUE, detail);
  }
}

/** The most primes that a key can be used with. */
export const MAX_PRIMES = 5;

/** The most that it can hold, which is as many as params have names for. */
export const MAX_HELD_PRIMES = 10;

/** The most primes that leave a modulus of `bits` bits as hard to factor as two do. */
export const mostPrimesFor = (bits: number): number =>
  bits < 1024 ? 2 : bits < 4096 ? 3 : bits < 8192 ? 4 : MAX_PRIMES;

/** Refuses a key whose version promises more than two primes, unless it has from 3 to `most`. */
export function limitPrimes({ version, crtFields: { length } }: RSA, most: number): void {
  if (version !== RSA_ASN1_VERSION_MULTI || (length > 2 && length <= most)) return;
  const detail =
    length > 2
      ? `the key has ${length} primes, and may have ${most}`
      : 'the version promises a third prime';
  fail(ERR_LIB_RSA, RSA_R_INVALID_MULTI_PRIME_KEY, detail);
}
