// The two encodings of DH parameters.
import { fromDerInteger, toDerIntegers } from '../bn/convert/der.js';
import { INTEGER, SEQUENCE } from '../encoding/der/header.js';
import { DerReader } from '../encoding/der/reader.js';
import * as der from '../encoding/der/writer.js';
import type { PemFormat } from '../encoding/format.js';
import { copyOf, fromBigInt } from '../runtime/bytes.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { ASN1_R_TOO_LARGE } from '../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1 } from '../runtime/reasons/common.js';
import { DH_FLAG_TYPE_DH, DH_FLAG_TYPE_DHX, DH_FLAG_TYPE_MASK } from './constants.js';
import { newDH } from './method/builtin.js';
import { DH } from './object.js';

/** Reads PKCS#3's third field, where X9.42 has q. */
function readPrivateLength(fields: DerReader): number {
  if (!fields.has(INTEGER)) return 0;
  const field = fields.any();
  if (field.length > 16) {
    const detail =
      'found a large third integer, as in X9.42 or DSA parameters, for the private length';
    fail(ERR_LIB_ASN1, ASN1_R_TOO_LARGE, detail);
  }
  return new DerReader(field).int32();
}

function finish(dh: DH, type: number): DH {
  dh.flags = (dh.flags & ~DH_FLAG_TYPE_MASK) | type;
  return dh.recognize();
}

/** PKCS#3: `SEQUENCE { p, g, privateValueLength OPTIONAL }`. */
export const pkcs3: PemFormat<DH> = {
  type: DH,
  label: 'DH PARAMETERS',
  reuses: true,

  decode(input, reused) {
    const { p, g, length } = input.sequence((fields) => ({
      p: fromDerInteger(fields.integer(), reused?.p),
      g: fromDerInteger(fields.integer(), reused?.g),
      length: readPrivateLength(fields),
    }));
    const dh = reused ?? newDH('d2i_DHparams') ?? giveUp();
    return finish(Object.assign(dh, { p, g, length }), DH_FLAG_TYPE_DH);
  },

  encode: ({ p, g, length }) =>
    der.sequence(toDerIntegers({ p, g }), length ? der.int32(length) : null),
};

/** The seed and the counter. As in OpenSSL, a counter that overflows is cut to an `int`. */
function readValidation(fields: DerReader): Pick<DH, 'seed' | 'counter'> {
  const seed = copyOf(fields.bitString());
  const value = fromDerInteger(fields.integer()).valueVarTime();
  return {
    seed: seed.length ? seed : null,
    counter: value >> 64n ? -1 : Number(BigInt.asIntN(32, value)),
  };
}

function writeValidation({ seed, counter }: DH): der.Der | null {
  if (!seed?.length || counter === -1) return null;
  const word = fromBigInt(BigInt.asUintN(64, BigInt(counter)));
  return der.sequence(der.bitString([seed]), der.integer(word));
}

/** X9.42, as in RFC 3279: `SEQUENCE { p, g, q, j OPTIONAL, SEQUENCE { seed, counter } OPTIONAL }`. */
export const x942: PemFormat<DH> = {
  type: DH,
  label: 'X9.42 DH PARAMETERS',

  decode(input) {
    const parameters = input.sequence((fields) => ({
      p: fromDerInteger(fields.integer()),
      g: fromDerInteger(fields.integer()),
      q: fromDerInteger(fields.integer()),
      j: fields.has(INTEGER) ? fromDerInteger(fields.integer()) : null,
      ...(fields.has(SEQUENCE) ? fields.sequence(readValidation) : null),
    }));
    const dh = newDH('d2i_DHxparams') ?? giveUp();
    return finish(Object.assign(dh, parameters), DH_FLAG_TYPE_DHX);
  },

  encode(dh) {
    const { p, g, q, j } = dh;
    return der.sequence(toDerIntegers({ p, g, q }), j && toDerIntegers({ j }), writeValidation(dh));
  },
};

/** The format that `dh` was read in, or is marked for. */
export const formatOf = (dh: DH): PemFormat<DH> =>
  (dh.flags & DH_FLAG_TYPE_MASK) === DH_FLAG_TYPE_DHX ? x942 : pkcs3;
