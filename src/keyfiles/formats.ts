// The structures that hold an EVP_PKEY.
import { DSA } from '../dsa/object.js';
import { CONSTRUCTED, CONTEXT, INTEGER, SEQUENCE } from '../encoding/der/header.js';
import { DerReader } from '../encoding/der/reader.js';
import * as der from '../encoding/der/writer.js';
import type { Format, PemFormat } from '../encoding/format.js';
import { RSA } from '../rsa/object.js';
import { wipe } from '../runtime/bytes.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { ASN1_R_DECODE_ERROR, ASN1_R_UNSUPPORTED_TYPE } from '../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1, ERR_LIB_EVP } from '../runtime/reasons/common.js';
import { EVP_R_NO_KEY_SET } from '../runtime/reasons/evp.js';
import type { ResourceType } from '../runtime/resource.js';
import { EVP_PKEY_get1_DSA, EVP_PKEY_get1_RSA } from '../evp/pkey/bridges.js';
import { EVP_PKEY, keyOf, type Key } from '../evp/pkey/object.js';
import { typeName } from '../evp/types.js';
import {
  algorithmByOid,
  algorithmByType,
  ALGORITHMS,
  dsaKeys,
  rsaKeys,
  type KeyAlgorithm,
} from './algorithms.js';
import { readIdentifier, writeIdentifier } from '../encoding/der/identifier.js';

type Part = keyof KeyAlgorithm['own'];

const DSA_PRIVATE_FIELDS = 6;

function unwrap(pkey: EVP_PKEY): [KeyAlgorithm, Key] {
  const key = keyOf('encoding a key', { pkey });
  if (!key) fail(ERR_LIB_EVP, EVP_R_NO_KEY_SET, 'the EVP_PKEY is empty');
  return [algorithmByType(pkey.type), key];
}

function writePublicKeyInfo(algorithm: KeyAlgorithm, key: Key): der.Der {
  const [parameters, content] = algorithm.write('public', key);
  return der.sequence(writeIdentifier(algorithm.oid, parameters), der.bitString(content));
}

/** SubjectPublicKeyInfo: `SEQUENCE { algorithm, BIT STRING }`. */
export const publicKeyInfo: PemFormat<EVP_PKEY> = {
  type: EVP_PKEY,
  label: 'PUBLIC KEY',

  decode(input) {
    const { oid, parameters, content } = input.sequence((fields) => ({
      ...readIdentifier(fields),
      content: new DerReader(fields.bitString()),
    }));
    const algorithm = algorithmByOid(oid);
    return EVP_PKEY.wrap(algorithm.type, algorithm.read('public', parameters, content));
  },

  encode: (pkey) => writePublicKeyInfo(...unwrap(pkey)),
};

/** PKCS#8: `SEQUENCE { version, algorithm, OCTET STRING, [0] attributes, [1] public key }`. */
export const privateKeyInfo: PemFormat<EVP_PKEY> = {
  type: EVP_PKEY,
  label: 'PRIVATE KEY',

  decode(input) {
    const { oid, parameters, content } = input.sequence((fields) => {
      const version = fields.int32();
      if (version >>> 1)
        fail(ERR_LIB_ASN1, ASN1_R_DECODE_ERROR, `PKCS#8 has no version ${version}`);
      const wanted = { ...readIdentifier(fields), content: fields.octetString() };
      if (fields.has(CONTEXT + CONSTRUCTED)) fields.any();
      if (version === 1 && fields.has(CONTEXT + 1)) fields.any();
      return wanted;
    });
    try {
      const algorithm = algorithmByOid(oid);
      const key = algorithm.read('private', parameters, new DerReader(content));
      return EVP_PKEY.wrap(algorithm.type, key);
    } finally {
      // A string that came in pieces was copied to join them.
      if (content.buffer !== input.input.buffer) wipe(content);
    }
  },

  encode(pkey) {
    const [algorithm, key] = unwrap(pkey);
    const [parameters, content] = algorithm.write('private', key);
    const identifier = writeIdentifier(algorithm.oid, parameters);
    return der.sequence(der.int32(0), identifier, der.octetString(content));
  },
};

/** An algorithm's own structure for `part`, as a format of EVP_PKEY. Gives up if it has none. */
export function ownFormat(type: number, part: Part): PemFormat<EVP_PKEY> {
  const format = algorithmByType(type).own[part];
  if (!format) {
    const what = part === 'parameters' ? part : `traditional form of ${part} key`;
    fail(ERR_LIB_ASN1, ASN1_R_UNSUPPORTED_TYPE, `${typeName(type)} has no ${what}`);
  }
  return {
    type: EVP_PKEY,
    label: format.label,
    decode: (input) => EVP_PKEY.wrap(type, format.decode(input, null)),
    encode: (pkey) => format.encode(unwrap(pkey)[1]),
  };
}

/** Those of all the algorithms that have one. */
export const ownFormats = (part: Part): PemFormat<EVP_PKEY>[] =>
  ALGORITHMS.filter(({ own }) => own[part]).map(({ type }) => ownFormat(type, part));

/** DER has no label, but the first fields of a private key tell its structure. */
function privateFormatOf(input: DerReader): Format<EVP_PKEY> {
  const fields = new DerReader(new DerReader(input.input).content(SEQUENCE));
  let integers = 0;
  for (; integers <= DSA_PRIVATE_FIELDS && fields.has(INTEGER); integers++) fields.any();
  if (integers <= 1) return privateKeyInfo;
  return ownFormat(integers === DSA_PRIVATE_FIELDS ? dsaKeys.type : rsaKeys.type, 'private');
}

/** Reads any private key that is not encrypted. Writes the traditional form, or PKCS#8 for DH. */
export const anyPrivateKey: Format<EVP_PKEY> = {
  type: EVP_PKEY,
  decode: (input) => privateFormatOf(input).decode(input, null),
  encode(pkey) {
    const [{ own }, key] = unwrap(pkey);
    return own.private?.encode(key) ?? privateKeyInfo.encode(pkey);
  },
};

/** The key inside `pkey`, which is freed. Null, with an error, if `get1` wants another type. */
export function extract<K>(pkey: EVP_PKEY | null, get1: (pkey: EVP_PKEY) => K | null): K | null {
  const key = pkey && get1(pkey);
  pkey?.release();
  return key;
}

const publicKeyInfoOf = <K extends Key>(
  type: ResourceType<K>,
  algorithm: KeyAlgorithm<K>,
  get1: (pkey: EVP_PKEY) => K | null,
): PemFormat<K> => ({
  type,
  label: publicKeyInfo.label,
  decode: (input) => extract(publicKeyInfo.decode(input, null), get1) ?? giveUp(),
  encode: (key) => writePublicKeyInfo(algorithm, key),
});

export const rsaPublicKeyInfo = /* @__PURE__ */ publicKeyInfoOf(RSA, rsaKeys, EVP_PKEY_get1_RSA);
export const dsaPublicKeyInfo = /* @__PURE__ */ publicKeyInfoOf(DSA, dsaKeys, EVP_PKEY_get1_DSA);
