// The chain of encoders, from a key to DER or to a PEM block.
import type { Format, PemFilter, PemFormat } from '../encoding/format.js';
import { i2dTo, pemWrite } from '../encoding/format.js';
import type { Channel } from '../encoding/io/bio.js';
import { EVP_PKEY } from '../evp/pkey/object.js';
import type { Part } from '../key/fields.js';
import { check } from '../runtime/arguments.js';
import { concat } from '../runtime/bytes.js';
import { attempt, raise } from '../runtime/error-queue.js';
import { ERR_LIB_PEM } from '../runtime/reasons/common.js';
import { PEM_R_UNSUPPORTED_ENCRYPTION } from '../runtime/reasons/pem.js';
import type { Resource } from '../runtime/resource.js';
import { withSecrets } from '../runtime/wiping.js';
import { decodeDer } from './decode.js';
import type { EVP_CIPHER } from './encryption/cipher.js';
import { encryptingPem, encryptingPkcs8 } from './encryption/encrypt.js';
import type { PasswordSource } from './encryption/password.js';
import { ownFormat, privateKeyInfo, publicKeyInfo, typeOfKey } from './formats.js';

export interface Form {
  /** The most private part that is written. */
  readonly part: Part;
  readonly encoding: 'PEM' | 'DER';
  /**
   * The type's `own`; or the one that is `wrapped` with an identifier, PKCS#8 or SubjectPublicKeyInfo.
   * By default it is the type's own where it has one.
   */
  readonly structure?: 'own' | 'wrapped';
  /** Only a private key is encrypted. */
  readonly lock?: { readonly cipher: EVP_CIPHER; readonly password: PasswordSource } | null;
}

function formatFor(
  pkey: EVP_PKEY,
  { part, structure }: Pick<Form, 'part' | 'structure'>,
): PemFormat<EVP_PKEY> {
  const isOwn =
    part === 'parameters' || (structure ? structure === 'own' : pkey.held?.type.files.own[part]);
  if (isOwn) return ownFormat(typeOfKey(pkey), part);
  return part === 'private' ? privateKeyInfo : publicKeyInfo;
}

/** Reads any private key that is not encrypted. Writes the type's own form, or else PKCS#8. */
export const anyPrivateKey: Format<EVP_PKEY> = {
  type: EVP_PKEY,
  decode: (input) => decodeDer(input, { part: 'private' }),
  encode: (pkey) => formatFor(pkey, { part: 'private' }).encode(pkey),
};

const encrypted = <T extends Resource>(format: Format<T>, encrypt: PemFilter): Format<T> => ({
  ...format,
  encode: (key) =>
    withSecrets((secret) => [
      encrypt({ label: '', headers: [], body: secret(concat(format.encode(key))) }).body,
    ]),
});

/** The rest of the chain once the structure is known, as it is for an RSA or DSA object. */
export function writeAs<T extends Resource>(
  fn: string,
  format: PemFormat<T>,
  channel: Channel,
  subject: Record<string, T>,
  form: Omit<Form, 'structure'>,
): number {
  const lock = form.part === 'private' ? form.lock : null;
  const isPkcs8 = format.label === privateKeyInfo.label;
  const encrypt = lock
    ? (isPkcs8 ? encryptingPkcs8 : encryptingPem)(lock.cipher, lock.password)
    : undefined;
  if (form.encoding === 'PEM') return pemWrite(fn, format, channel, subject, encrypt);
  // OpenSSL would write the key in the clear.
  if (encrypt && !isPkcs8)
    return (raise(ERR_LIB_PEM, PEM_R_UNSUPPORTED_ENCRYPTION, 'a cipher needs PEM, or PKCS#8'), 0);
  return i2dTo(fn, encrypt ? encrypted(format, encrypt) : format, channel, subject);
}

/** Writes the one key in `subject`. Returns 1; or 0, with nothing written and the reason on the error queue. */
export function writeKey(
  fn: string,
  channel: Channel,
  subject: Record<string, EVP_PKEY>,
  form: Form,
): number {
  check(fn).live(EVP_PKEY, subject);
  return attempt(0, () =>
    writeAs(fn, formatFor(Object.values(subject)[0], form), channel, subject, form),
  );
}
