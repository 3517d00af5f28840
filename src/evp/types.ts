// The types of key, and finding one.
import { dhKeyType, dhxKeyType } from '../dh/key-type.js';
import { dsaKeyType } from '../dsa/key-type.js';
import { OID } from '../encoding/oids.js';
import { EVP_PKEY_NONE } from '../key/constants.js';
import type { KeyType } from '../key/key-type.js';
import { rsaKeyType } from '../rsa/key-type.js';
import { pssKeyType } from '../rsa/pss-key-type.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../runtime/reasons/common.js';
import { EVP_R_UNSUPPORTED_ALGORITHM } from '../runtime/reasons/evp.js';

export const KEY_TYPES: readonly KeyType[] = [
  rsaKeyType,
  dsaKeyType,
  dhKeyType,
  dhxKeyType,
  pssKeyType,
];

/** OpenSSL's other types, so that an error can name them. */
const OTHERS: readonly (readonly [name: string, id: number, oid?: string])[] = [
  ['none', EVP_PKEY_NONE],
  ['EC', 408, OID.ecPublicKey],
  ['HMAC', 855],
  ['CMAC', 894],

  ['scrypt', 973],
  ['TLS1-PRF', 1021],
  ['X25519', 1034, OID.X25519],
  ['X448', 1035, OID.X448],
  ['HKDF', 1036],
  ['Poly1305', 1061],
  ['SipHash', 1062],
  ['ED25519', 1087, OID.ED25519],
  ['ED448', 1088, OID.ED448],
  ['SM2', 1172],
];

/** Whether `type` has this name, in any case, or this object identifier. */
export const isCalled = ({ name, aliases, oid }: KeyType, wanted: string): boolean =>
  [name, ...aliases, oid].some((one) => one.toLowerCase() === wanted.toLowerCase());

export const findType = (wanted: number | string): KeyType | undefined =>
  KEY_TYPES.find((type) =>
    typeof wanted === 'number' ? type.id === wanted : isCalled(type, wanted),
  );

/** The name of a type that is given by its id, name or object identifier, whether it is offered or not. */
export function typeName(wanted: number | string): string {
  const name = findType(wanted)?.name ?? OTHERS.find((other) => other.includes(wanted))?.[0];
  if (typeof wanted === 'number') return name ?? `type ${wanted}`;
  return name ?? (/^\d+\./.test(wanted) ? `algorithm ${wanted}` : wanted);
}

/** The type with this id, name or object identifier. Gives up if there is none. */
export function requireType(wanted: number | string): KeyType {
  const type = findType(wanted);
  if (type) return type;
  const names = KEY_TYPES.map(({ name }) => name).sort();
  const offered = `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
  fail(
    ERR_LIB_EVP,
    EVP_R_UNSUPPORTED_ALGORITHM,
    `${typeName(wanted)} is not offered: the algorithms are ${offered}`,
  );
}
