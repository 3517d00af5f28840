// JSON Web Keys (RFC 7517 and 7518). There is a member for each row of a key's table of fields.
import type { BIGNUM } from '../../bn/bignum.js';
import { MAX_INPUT } from '../../encoding/io/stream.js';
import { EVP_PKEY, heldBy } from '../../evp/pkey/object.js';
import { EVP_PKEY_KEYPAIR } from '../../key/constants.js';
import { selectsKeys, selectsPrivate } from '../../key/data.js';
import { invalidKey, invalidValue, present } from '../../key/errors.js';
import { intParam, paramOf, type OSSL_PARAM } from '../../key/params/param.js';
import { OSSL_PARAM_UNSIGNED_INTEGER } from '../../key/params/names.js';
import { rsaKeyType } from '../../rsa/key-type.js';
import { MAX_HELD_PRIMES } from '../../rsa/limits.js';
import type { RSA } from '../../rsa/object.js';
import { check } from '../../runtime/arguments.js';
import { resize, utf8 } from '../../runtime/bytes.js';
import { attempt, fail } from '../../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import { EVP_R_NO_KEY_SET, EVP_R_UNSUPPORTED_ALGORITHM } from '../../runtime/reasons/evp.js';
import { filled, withSecrets, type Scope } from '../../runtime/wiping.js';
import { bounded, refuse } from './refusal.js';
import { fromAnyBase64, toBase64Url } from './text.js';

/** A JSON Web Key, as Web Crypto and node:crypto have it. Its numbers are in base64url. */
export type JWK = {
  kty?: string;
  n?: string;
  e?: string;
  d?: string;
  p?: string;
  q?: string;
  dp?: string;
  dq?: string;
  qi?: string;
  /** The primes after the second. */
  oth?: { r?: string; d?: string; t?: string }[];
};

type Members = Record<string, unknown>;

export const isObject = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null;

/** The members that are not called what their fields are. */
const MEMBERS: Record<string, string | undefined> = { dmp1: 'dp', dmq1: 'dq', iqmp: 'qi' };

/** The members of each entry of `oth`, in the order of a row of `crtFields`. */
const OTHER_PRIME = ['r', 'd', 't'];

/** Each field of `rsa`, with its member and the object in `jwk` that has that. */
function placesOf(rsa: RSA, jwk: Members): [field: string, owner: Members, member: string][] {
  const others = rsa.crtFields.slice(2);
  return Object.keys(rsa.fields).map((field) => {
    const row = others.findIndex((fields) => fields.includes(field));
    if (row < 0) return [field, jwk, MEMBERS[field] ?? field];
    return [field, (jwk.oth as Members[])[row], OTHER_PRIME[others[row].indexOf(field)]];
  });
}

function memberOf(number: BIGNUM, name: string): string {
  if (number.isNegative) invalidKey(`${name} is negative`);
  return withSecrets((secret) => toBase64Url(secret(resize(number.bytes, number.byteLength))));
}

function toJwk(rsa: RSA, isPrivate: boolean): JWK {
  for (const field of rsa.fieldsOf('public')) present(rsa.numbers[field], field);
  const oth = rsa.crtFields.slice(2).map(() => ({}));
  const jwk: Members = { kty: 'RSA', oth };
  for (const [field, owner, member] of placesOf(rsa, jwk)) {
    const number = rsa.numbers[field];
    if (number && (isPrivate || rsa.fields[field][1] === 'public'))
      owner[member] = memberOf(number, field);
  }
  if (!isPrivate || oth.length === 0) delete jwk.oth;
  return jwk;
}

/**
 * Gives an RSA key as a JWK, equal to the one that node:crypto exports. Only a key of three or more
 * primes has `oth`, which Node 24 and earlier drop. DH, DSA and RSA-PSS keys have no JWK.
 *
 * **The private numbers become strings, which cannot be wiped.**
 *
 * @param selection `EVP_PKEY_PUBLIC_KEY`; or `EVP_PKEY_KEYPAIR`, for any private numbers too.
 * @returns A plain object; or null, with the reason on the error queue.
 */
export function EVP_PKEY_to_jwk(pkey: EVP_PKEY, selection: number): JWK | null {
  check('EVP_PKEY_to_jwk').int({ selection });
  const held = heldBy('EVP_PKEY_to_jwk', { pkey });
  return attempt(null, () => {
    if (!held) fail(ERR_LIB_EVP, EVP_R_NO_KEY_SET, 'the EVP_PKEY is empty');
    if (held.type !== rsaKeyType)
      fail(ERR_LIB_EVP, EVP_R_UNSUPPORTED_ALGORITHM, `${held.type.name} keys have no JWK`);
    if (!selectsKeys(selection)) invalidValue('select EVP_PKEY_PUBLIC_KEY or EVP_PKEY_KEYPAIR');
    return toJwk(held.key as RSA, selectsPrivate(selection) && !!(held.key as RSA).d);
  });
}

function paramFor(secret: Scope, key: string, member: string, value: unknown): OSSL_PARAM {
  const name = `the JWK's "${member}"`;
  const isText = typeof value === 'string' && value.length <= MAX_INPUT;
  const bytes =
    (isText && fromAnyBase64(secret(utf8(value)))) ||
    refuse(`${name} is not a number in base64url`);
  return paramOf(key, OSSL_PARAM_UNSIGNED_INTEGER, bounded(secret(bytes), name).reverse());
}

function fill(rsa: RSA, jwk: Members): void {
  const { oth = [] } = jwk;
  if (
    !Array.isArray(oth) ||
    oth.length > MAX_HELD_PRIMES - 2 ||
    ![...(oth as unknown[])].every(isObject)
  )
    refuse(`the JWK's "oth" is not a list of at most ${MAX_HELD_PRIMES - 2} primes`);
  const places = placesOf(rsa.setPrimeCount(2 + oth.length), jwk);
  const given = places.filter(([, owner, member]) => owner[member] != null);
  // RFC 7518 has three sets of members. Some programs add just p and q, from which the rest follows.
  const names = given.map(([, , member]) => member).join();
  const derives = names === 'n,e,d,p,q' && oth.length === 0;
  if (!derives && !(oth.length === 0 && ['n,e', 'n,e,d'].includes(names))) {
    const [, , missing] = places.find((place) => !given.includes(place)) ?? [];
    if (missing) refuse(`the JWK lacks "${missing}"`);
  }
  withSecrets((secret) => {
    const params = given.map(([field, owner, member]) =>
      paramFor(secret, rsa.fields[field][0], member, owner[member]),
    );
    if (params.slice(0, 2).some(({ data_size }) => data_size === 0))
      refuse(`the JWK's "n" or "e" is empty`);
    rsaKeyType.fromData(
      rsa,
      [...params, intParam('rsa-derive-from-pq', Number(derives))],
      EVP_PKEY_KEYPAIR,
    );
  });
}

/** Members that hold no number, such as `alg` and `use`, are ignored. */
export function fromJwk(fn: string, jwk: unknown): EVP_PKEY {
  if (!isObject(jwk) || typeof jwk.kty !== 'string')
    refuse(
      'the object has no "kty", so it is no JWK: pass other forms as a string or a Uint8Array',
    );
  // A stranger's text must not bring line breaks or escape codes into a log.
  const type = jwk.kty.slice(0, 16).replace(/[^ -~]/g, '?');
  if (type !== 'RSA') refuse(`a JWK of the type "${type}" is not offered, only "RSA"`);
  return EVP_PKEY.wrap(
    rsaKeyType,
    filled(rsaKeyType.create(fn), (rsa) => fill(rsa, jwk)),
  );
}
