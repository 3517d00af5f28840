// The key formats of PKCS#1.
import { fromDerInteger, toDerIntegers } from '../bn/convert/der.js';
import { SEQUENCE } from '../encoding/der/header.js';
import * as der from '../encoding/der/writer.js';
import type { PemFormat } from '../encoding/format.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../runtime/reasons/common.js';
import { RSA_R_INVALID_MULTI_PRIME_KEY } from '../runtime/reasons/rsa.js';
import { newRSA } from './method/builtin.js';
import { requireRSA, RSA, RSA_FIELDS } from './object.js';

const MULTI_PRIME_VERSION = 1;

/** Fills `reused`, or a new key, with the contents of INTEGERs, which are in the order of its fields. */
function keyOf(fn: string, integers: Uint8Array[], reused: RSA | null): RSA {
  const rsa = reused ? requireRSA(fn, reused) : (newRSA(fn) ?? giveUp());
  const names = Object.keys(RSA_FIELDS);
  integers.forEach((content, i) =>
    rsa.adopt({ [names[i]]: fromDerInteger(content, rsa.numbers[names[i]]) }),
  );
  return rsa;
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

  encode: (rsa) =>
    der.sequence(toDerIntegers({ n: requireRSA('i2d_RSAPublicKey', rsa).n, e: rsa.e })),
};

/** `SEQUENCE { version, n, e, d, p, q, dmp1, dmq1, iqmp }`. */
export const rsaPrivateKey: PemFormat<RSA> = {
  type: RSA,
  label: 'RSA PRIVATE KEY',
  reuses: true,

  decode(input, reused) {
    const [version, integers] = input.sequence((fields) => {
      const parsed = [fields.int32(), Object.keys(RSA_FIELDS).map(() => fields.integer())] as const;
      if (parsed[0] === MULTI_PRIME_VERSION || fields.has(SEQUENCE)) {
        fail(ERR_LIB_RSA, RSA_R_INVALID_MULTI_PRIME_KEY, 'multi-prime keys are not supported');
      }
      return parsed;
    });
    return Object.assign(keyOf('d2i_RSAPrivateKey', integers, reused), { version });
  },

  encode: (rsa) =>
    der.sequence(
      der.int32(rsa.version),
      toDerIntegers(requireRSA('i2d_RSAPrivateKey', rsa).parts()),
    ),
};
