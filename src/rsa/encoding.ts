// The key formats of PKCS#1.
import { BN_FLG_CONSTTIME } from '../bn/bignum.js';
import { fromDerInteger, toDerIntegers } from '../bn/convert/der.js';
import { SEQUENCE } from '../encoding/der/header.js';
import { DerReader } from '../encoding/der/reader.js';
import * as der from '../encoding/der/writer.js';
import { d2i, i2d, type Cursor, type PemFormat, type Target } from '../encoding/format.js';
import { concat } from '../runtime/bytes.js';
import { attempt, fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../runtime/reasons/common.js';
import { RSA_R_INVALID_MULTI_PRIME_KEY } from '../runtime/reasons/rsa.js';
import type { Nullable } from '../runtime/ref.js';
import { FIELDS, having, isPrivate, type Field } from './fields.js';
import { RSA } from './object.js';
import { withSecrets } from '../runtime/wiping.js';

const MULTI_PRIME_VERSION = 1;

/** Fills `reused`, or a new key, with the contents of INTEGERs, which are in the order of FIELDS. */
function keyOf(fn: string, integers: Uint8Array[], reused: RSA | null): RSA {
  const rsa = reused ? having(fn, reused) : (new RSA().open(fn) ?? giveUp());
  integers.forEach((content, i) => {
    const old = rsa[FIELDS[i]];
    const number = (rsa[FIELDS[i]] = fromDerInteger(content, old?.isStatic ? null : old));
    if (isPrivate(FIELDS[i])) number.flags |= BN_FLG_CONSTTIME;
  });
  return rsa;
}

function integersOf(fn: string, rsa: RSA, fields: readonly Field[]): der.Der {
  having(fn, rsa);
  return toDerIntegers(Object.fromEntries(fields.map((field) => [field, rsa[field]])));
}

/** `SEQUENCE { n, e }`. */
export const rsaPublicKey: PemFormat<RSA> = {
  type: RSA,
  label: 'RSA PUBLIC KEY',
  reuses: true,

  decode(input, reused) {
    const integers = input.sequence((fields) => [fields.integer(), fields.integer()]);
    return keyOf('d2i_RSAPublicKey', integers, reused);
  },

  encode: (rsa) => der.sequence(integersOf('i2d_RSAPublicKey', rsa, ['n', 'e'])),
};

/** `SEQUENCE { version, n, e, d, p, q, dmp1, dmq1, iqmp }`. */
export const rsaPrivateKey: PemFormat<RSA> = {
  type: RSA,
  label: 'RSA PRIVATE KEY',
  reuses: true,

  decode(input, reused) {
    const [version, integers] = input.sequence((fields) => {
      const parsed = [fields.int32(), FIELDS.map(() => fields.integer())] as const;
      if (parsed[0] === MULTI_PRIME_VERSION || fields.has(SEQUENCE)) {
        fail(ERR_LIB_RSA, RSA_R_INVALID_MULTI_PRIME_KEY, 'multi-prime keys are not supported');
      }
      return parsed;
    });
    return Object.assign(keyOf('d2i_RSAPrivateKey', integers, reused), { version });
  },

  encode: (rsa) =>
    der.sequence(der.int32(rsa.version), integersOf('i2d_RSAPrivateKey', rsa, FIELDS)),
};

/**
 * Decodes a PKCS#1 `RSAPublicKey` from `length` bytes at `pp`, which advances past it. For a
 * `SubjectPublicKeyInfo`, the commoner format, use {@link d2i_RSA_PUBKEY}.
 *
 * @param a If it holds a key, that key is filled in; a failure frees it and leaves null.
 * @returns The key, for {@link RSA_free}; or null, with the reason on the error queue.
 */
export function d2i_RSAPublicKey(a: Target<RSA>, pp: Cursor, length: number): RSA | null {
  return d2i('d2i_RSAPublicKey', rsaPublicKey, a, pp, length);
}

/**
 * Encodes n and e at `pp`, which advances. A null `pp` only measures, and a null `pp.value` allocates.
 *
 * @returns The length, or -1 if a number is missing.
 */
export function i2d_RSAPublicKey(a: RSA, pp?: Nullable<Cursor>): number {
  return i2d('i2d_RSAPublicKey', rsaPublicKey, { a }, pp);
}

/**
 * As {@link d2i_RSAPublicKey}, for a PKCS#1 `RSAPrivateKey`. The numbers are not validated: that is
 * {@link RSA_check_key}. A key with more than two primes is refused.
 */
export function d2i_RSAPrivateKey(a: Target<RSA>, pp: Cursor, length: number): RSA | null {
  return d2i('d2i_RSAPrivateKey', rsaPrivateKey, a, pp, length);
}

/** As {@link i2d_RSAPublicKey}, for a PKCS#1 `RSAPrivateKey`, which needs all eight numbers. */
export function i2d_RSAPrivateKey(a: RSA, pp?: Nullable<Cursor>): number {
  return i2d('i2d_RSAPrivateKey', rsaPrivateKey, { a }, pp);
}

function duplicate(fn: string, format: PemFormat<RSA>, rsa: Nullable<RSA>): RSA | null {
  if (rsa == null) return null;
  having(fn, rsa);
  return attempt(null, () =>
    withSecrets((secret) => format.decode(new DerReader(secret(concat(format.encode(rsa)))), null)),
  );
}

/**
 * Makes a key with copies of n and e, and with the default method.
 *
 * @returns The copy, for {@link RSA_free}; or null if `rsa` is null or lacks a number.
 */
export function RSAPublicKey_dup(rsa: Nullable<RSA>): RSA | null {
  return duplicate('RSAPublicKey_dup', rsaPublicKey, rsa);
}

/** As {@link RSAPublicKey_dup}, with all eight numbers, none of which may be missing. */
export function RSAPrivateKey_dup(rsa: Nullable<RSA>): RSA | null {
  return duplicate('RSAPrivateKey_dup', rsaPrivateKey, rsa);
}
