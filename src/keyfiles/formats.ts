// The structures that hold an EVP_PKEY.
import { dsaKeyType } from '../dsa/key-type.js';
import { CONSTRUCTED, CONTEXT, INTEGER, SEQUENCE } from '../encoding/der/header.js';
import { readIdentifier, writeIdentifier, type Identifier } from '../encoding/der/identifier.js';
import { DerReader } from '../encoding/der/reader.js';
import * as der from '../encoding/der/writer.js';
import type { PemFormat } from '../encoding/format.js';
import { OID } from '../encoding/oids.js';
import { EVP_PKEY_get1_DSA, EVP_PKEY_get1_RSA } from '../evp/pkey/bridges.js';
import { EVP_PKEY, heldBy, type Held } from '../evp/pkey/object.js';
import { KEY_TYPES, requireType } from '../evp/types.js';
import { EVP_PKEY_NONE } from '../key/constants.js';
import type { Key, Part } from '../key/fields.js';
import type { KeyType } from '../key/key-type.js';
import { rsaKeyType } from '../rsa/key-type.js';
import { wipe } from '../runtime/bytes.js';
import { fail, giveUp, quietly } from '../runtime/error-queue.js';
import { ASN1_R_DECODE_ERROR, ASN1_R_UNSUPPORTED_TYPE } from '../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1, ERR_LIB_EVP } from '../runtime/reasons/common.js';
import { EVP_R_NO_KEY_SET } from '../runtime/reasons/evp.js';

const unwrap = (pkey: EVP_PKEY): Held =>
  heldBy('encoding a key', { pkey }) ??
  fail(ERR_LIB_EVP, EVP_R_NO_KEY_SET, 'the EVP_PKEY is empty');

/** Identifiers from before the standards, which OpenSSL still reads. */
const OLD_OIDS: Record<string, string | undefined> = {
  [OID.x500Rsa]: OID.rsaEncryption,
  [OID.oiwDsa]: OID.dsaEncryption,
};

export const typeByOid = (oid: string): KeyType | undefined =>
  KEY_TYPES.find((type) => type.oid === (OLD_OIDS[oid] ?? oid));

/** The algorithm that PKCS#8 or a SubjectPublicKeyInfo names, or null if it is damaged. */
export const algorithmOf = (bytes: Uint8Array): string | null =>
  quietly(() => {
    const fields = new DerReader(new DerReader(bytes).content(SEQUENCE));
    if (fields.has(INTEGER)) fields.any();
    return readIdentifier(fields).oid;
  });

function writePublicKeyInfo({ type, key }: Held): der.Der {
  const [parameters, content] = type.files.write('public', key);
  return der.sequence(writeIdentifier(type.oid, parameters), der.bitString(content));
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
    const type = typeByOid(oid) ?? requireType(oid);
    return EVP_PKEY.wrap(type, type.files.read('public', parameters, content));
  },

  encode: (pkey) => writePublicKeyInfo(unwrap(pkey)),
};

/** PKCS#8. */
export const privateKeyInfo: PemFormat<EVP_PKEY> = {
  type: EVP_PKEY,
  label: 'PRIVATE KEY',

  decode(input) {
    const { oid, parameters, content } = readPrivateKeyInfo(input);
    try {
      const type = typeByOid(oid) ?? requireType(oid);
      const key = type.files.read('private', parameters, new DerReader(content));
      return EVP_PKEY.wrap(type, key);
    } finally {
      // A string that came in pieces was copied to join them.
      if (content.buffer !== input.input.buffer) wipe(content);
    }
  },

  encode(pkey) {
    const { type, key } = unwrap(pkey);
    const [parameters, content] = type.files.write('private', key);
    const identifier = writeIdentifier(type.oid, parameters);
    return der.sequence(der.int32(0), identifier, der.octetString(content));
  },
};

/** A type's own structure for `part`, as a format of EVP_PKEY. Gives up if it has none. */
export function ownFormat(type: KeyType, part: Part): PemFormat<EVP_PKEY> {
  const format = type.files.own[part];
  if (!format) {
    const what = part === 'parameters' ? part : `traditional form of ${part} key`;
    fail(ERR_LIB_ASN1, ASN1_R_UNSUPPORTED_TYPE, `${type.name} has no ${what}`);
  }
  return {
    type: EVP_PKEY,
    label: format.label,
    decode: (input) => EVP_PKEY.wrap(type, format.decode(input, null)),
    encode: (pkey) => format.encode(unwrap(pkey).key),
  };
}

/** Those of all the `types` that have one. */
export const ownFormats = (part: Part, types = KEY_TYPES): PemFormat<EVP_PKEY>[] =>
  types.filter(({ files }) => files.own[part]).map((type) => ownFormat(type, part));

/** The fields of PKCS#8 that hold the key: `SEQUENCE { version, algorithm, OCTET STRING, [0] attributes, [1] public key }`. */
export const readPrivateKeyInfo = (input: DerReader): Identifier & { content: Uint8Array } =>
  input.sequence((fields) => {
    const version = fields.int32();
    if (version >>> 1) fail(ERR_LIB_ASN1, ASN1_R_DECODE_ERROR, `PKCS#8 has no version ${version}`);
    const wanted = { ...readIdentifier(fields), content: fields.octetString() };
    if (fields.has(CONTEXT + CONSTRUCTED)) fields.any();
    if (version === 1 && fields.has(CONTEXT + 1)) fields.any();
    return wanted;
  });

/** The key inside `pkey`, which is freed. Null, with an error, if `get1` wants another type. */
export function extract<K>(pkey: EVP_PKEY | null, get1: (pkey: EVP_PKEY) => K | null): K | null {
  const key = pkey && get1(pkey);
  pkey?.release();
  return key;
}

const publicKeyInfoOf = <K extends Key>(
  type: KeyType<K>,
  get1: (pkey: EVP_PKEY) => K | null,
): PemFormat<K> => ({
  type: type.object,
  label: publicKeyInfo.label,
  decode: (input) => extract(publicKeyInfo.decode(input, null), get1) ?? giveUp(),
  encode: (key) => writePublicKeyInfo({ type, key }),
});

export const rsaPublicKeyInfo = /* @__PURE__ */ publicKeyInfoOf(rsaKeyType, EVP_PKEY_get1_RSA);
export const dsaPublicKeyInfo = /* @__PURE__ */ publicKeyInfoOf(dsaKeyType, EVP_PKEY_get1_DSA);

/** The type of `pkey`. Gives up if it is empty. */
export const typeOfKey = (pkey: EVP_PKEY): KeyType => pkey.held?.type ?? requireType(EVP_PKEY_NONE);
