// The key formats of PKCS#1.
import { fromDerInteger, toDerIntegers } from '../bn/convert/der.js';
import { SEQUENCE } from '../encoding/der/header.js';
import type { DerReader } from '../encoding/der/reader.js';
import * as der from '../encoding/der/writer.js';
import type { PemFormat } from '../encoding/format.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../runtime/reasons/common.js';
import { RSA_R_INVALID_MULTI_PRIME_KEY } from '../runtime/reasons/rsa.js';
import { RSA_ASN1_VERSION_MULTI } from './constants.js';
import { MAX_HELD_PRIMES } from './limits.js';
import { newRSA } from './method/builtin.js';
import { requireRSA, RSA, RSA_FIELDS } from './object.js';

/** Fills `reused`, or a new key, with the contents of INTEGERs, which are in the order of its fields. */
function keyOf(fn: string, integers: Uint8Array[], reused: RSA | null, primes?: number): RSA {
  const rsa = reused ? requireRSA(fn, reused) : (newRSA(fn) ?? giveUp());
  const names = Object.keys((primes ? rsa.setPrimeCount(primes) : rsa).fields);
  integers.forEach((content, i) =>
    rsa.adopt({ [names[i]]: fromDerInteger(content, rsa.numbers[names[i]]) }),
  );
  return rsa;
}

const integersOf = (rsa: RSA, names: readonly (string | null)[]): der.Der =>
  toDerIntegers(Object.fromEntries(names.map((name) => [name, rsa.numbers[name as string]])));

/** `SEQUENCE OF SEQUENCE { prime, exponent, coefficient }`, from inside. */
function readOtherPrimes(list: DerReader): Uint8Array[][] {
  const rows: Uint8Array[][] = [];
  while (!list.isAtEnd) {
    if (rows.length + 2 === MAX_HELD_PRIMES)
      fail(
        ERR_LIB_RSA,
        RSA_R_INVALID_MULTI_PRIME_KEY,
        `the key has over ${MAX_HELD_PRIMES} primes`,
      );
    rows.push(list.sequence((row) => [row.integer(), row.integer(), row.integer()]));
  }
  return rows;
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

  encode: (rsa) => der.sequence(integersOf(requireRSA('i2d_RSAPublicKey', rsa), ['n', 'e'])),
};

/** `SEQUENCE { version, n, e, d, p, q, dmp1, dmq1, iqmp, otherPrimeInfos OPTIONAL }`. */
export const rsaPrivateKey: PemFormat<RSA> = {
  type: RSA,
  label: 'RSA PRIVATE KEY',
  reuses: true,

  decode(input, reused) {
    const { version, integers, others } = input.sequence((fields) => ({
      version: fields.int32(),
      integers: Object.keys(RSA_FIELDS).map(() => fields.integer()),
      others: fields.has(SEQUENCE) ? fields.sequence(readOtherPrimes) : [],
    }));
    if (version === RSA_ASN1_VERSION_MULTI && others.length === 0) {
      fail(ERR_LIB_RSA, RSA_R_INVALID_MULTI_PRIME_KEY, 'the version promises a third prime');
    }
    const rsa = keyOf(
      'd2i_RSAPrivateKey',
      [...integers, ...others.flat()],
      reused,
      others.length + 2,
    );
    return Object.assign(rsa, { version });
  },

  encode(rsa) {
    const others = requireRSA('i2d_RSAPrivateKey', rsa)
      .crtFields.slice(2)
      .map((row) => der.sequence(integersOf(rsa, row)));
    return der.sequence(
      der.int32(rsa.version),
      integersOf(rsa, Object.keys(RSA_FIELDS)),
      others.length ? der.sequence(...others) : null,
    );
  },
};
