// Reading a key without being told its form.
import { kindOf } from '../../encoding/der/kind.js';
import { DerReader } from '../../encoding/der/reader.js';
import { MAX_INPUT } from '../../encoding/io/stream.js';
import { EVP_PKEY_eq, EVP_PKEY_parameters_eq } from '../../evp/pkey/compare.js';
import type { EVP_PKEY, Held } from '../../evp/pkey/object.js';
import { check, isBytes } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import { attempt, fail, quietly } from '../../runtime/error-queue.js';
import { readable } from '../../runtime/input.js';
import { BIO_R_LENGTH_TOO_LONG } from '../../runtime/reasons/bio.js';
import { ERR_LIB_BIO, ERR_LIB_PEM } from '../../runtime/reasons/common.js';
import { PEM_R_PROBLEMS_GETTING_PASSWORD } from '../../runtime/reasons/pem.js';
import type { Nullable } from '../../runtime/ref.js';
import { withSecrets, type Scope } from '../../runtime/wiping.js';
import { decodeBlock, decodeDer } from '../decode.js';
import { MAX_PASSWORD, takePassword, type PasswordSource } from '../encryption/password.js';
import { inBytes, inObject, ONE_AT_A_TIME, type Finding } from './find.js';
import { labelOfIntegers } from './integers.js';
import { fromJwk, isObject, type JWK } from './jwk.js';
import { refuseAmbiguous } from './refusal.js';

const FN = 'EVP_PKEY_read_any';

/** By its tag, since one from another realm is no instance of ours. */
const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  Object.prototype.toString.call(value) === '[object ArrayBuffer]';

function findIn(secret: Scope, input: string | Uint8Array | ArrayBuffer | JWK): Finding[] {
  const data = isArrayBuffer(input) ? new Uint8Array(input) : input;
  if (typeof data !== 'string' && !isBytes(data)) return inObject(data);
  if (data.length > MAX_INPUT)
    fail(ERR_LIB_BIO, BIO_R_LENGTH_TOO_LONG, 'the input is over the limit of 16 MiB');
  return inBytes(secret, typeof data === 'string' ? secret(utf8(data)) : data);
}

function decode(finding: Finding, password: PasswordSource): EVP_PKEY {
  if ('jwk' in finding) return fromJwk(FN, finding.jwk);
  if ('encrypted' in finding)
    return decodeBlock(finding.encrypted, { part: 'private', password, labels: 'ignored' });
  const { der, label } = finding;
  // Any other structure says by its shape what it is.
  return decodeDer(
    new DerReader(der),
    { part: null, password },
    kindOf(der) ? undefined : labelOfIntegers(der, label),
  );
}

/** 2 for a private key, 1 for a public one and 0 for parameters. */
function rankOf(pkey: EVP_PKEY): number {
  const { key } = pkey.held as Held;
  return (['public', 'private'] as const).filter((part) =>
    key.fieldsOf(part).some((name) => key.numbers[name]),
  ).length;
}

/** The one of `pkeys` of which all the others are parts. */
function fullest(pkeys: EVP_PKEY[]): EVP_PKEY {
  const [best, ...others] = pkeys.sort((a, b) => rankOf(b) - rankOf(a));
  const isPart = (other: EVP_PKEY): boolean =>
    quietly(() => (rankOf(other) > 0 ? EVP_PKEY_eq : EVP_PKEY_parameters_eq)(best, other)) === 1;
  return others.every(isPart)
    ? best
    : refuseAmbiguous(`it holds different keys or parameters: ${ONE_AT_A_TIME}`);
}

/**
 * Reads a key or parameters, whatever their form: PEM under any label, also inside JSON and with
 * doubled escapes; DER; either of those in base64; or a JWK, as an object or as text.
 *
 * **From a certificate it takes the subject's key, and verifies nothing**: not the signature, the
 * issuer, the name or the dates. Nor are a key's numbers validated: that is {@link EVP_PKEY_check}.
 *
 * Ambiguous input is refused, such as two different keys or a chain of certificates. A key together
 * with its own certificate, public key or parameters gives the key.
 *
 * @param password For an encrypted key, as for {@link PEM_read_bio_PrivateKey}.
 * @returns The key, for {@link EVP_PKEY_free}; or null, with an error that names the cause.
 */
export function EVP_PKEY_read_any(
  input: string | Uint8Array | ArrayBuffer | JWK,
  password?: Nullable<string | Uint8Array>,
): EVP_PKEY | null {
  check(FN).that(
    'a string, bytes or a JWK',
    (value) => typeof value === 'string' || isObject(value),
    { input },
  );
  if (password != null && typeof password !== 'string') readable(FN, { password }, 0);
  const source: PasswordSource = () =>
    password == null
      ? fail(
          ERR_LIB_PEM,
          PEM_R_PROBLEMS_GETTING_PASSWORD,
          'the key is encrypted, so a password is needed',
        )
      : takePassword(FN, { password }, -1, MAX_PASSWORD);
  return attempt(null, () =>
    withSecrets((secret) =>
      fullest(findIn(secret, input).map((finding) => secret(decode(finding, source)))).retain(),
    ),
  );
}
