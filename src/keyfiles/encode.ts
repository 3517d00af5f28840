// The chain of encoders, from a key to DER or to a PEM block. Every writer of an EVP_PKEY is on it.
import type { Format, PemFilter, PemFormat } from '../encoding/format.js';
import { i2dTo, pemWrite } from '../encoding/format.js';
import type { Channel } from '../encoding/io/bio.js';
import { EVP_PKEY } from '../evp/pkey/object.js';
import type { Part } from '../key/fields.js';
import { check } from '../runtime/arguments.js';
import { concat } from '../runtime/bytes.js';
import { attempt, fail } from '../runtime/error-queue.js';
import { ERR_LIB_PEM } from '../runtime/reasons/common.js';
import { PEM_R_UNSUPPORTED_ENCRYPTION } from '../runtime/reasons/pem.js';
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

const encrypted = (format: Format<EVP_PKEY>, encrypt: PemFilter): Format<EVP_PKEY> => ({
  ...format,
  encode: (pkey) =>
    withSecrets((secret) => [
      encrypt({ label: '', headers: [], body: secret(concat(format.encode(pkey))) }).body,
    ]),
});

/** Writes the one key in `subject`. Returns 1; or 0, with nothing written and the reason on the error queue. */
export function writeKey(
  fn: string,
  channel: Channel,
  subject: Record<string, EVP_PKEY>,
  form: Form,
): number {
  check(fn).live(EVP_PKEY, subject);
  return attempt(0, () => {
    const format = formatFor(Object.values(subject)[0], form);
    const lock = form.part === 'private' ? form.lock : null;
    const isPkcs8 = format === privateKeyInfo;
    const encrypt = lock
      ? (isPkcs8 ? encryptingPkcs8 : encryptingPem)(lock.cipher, lock.password)
      : undefined;
    if (form.encoding === 'PEM') return pemWrite(fn, format, channel, subject, encrypt);
    // OpenSSL would write the key in the clear.
    if (encrypt && !isPkcs8)
      fail(ERR_LIB_PEM, PEM_R_UNSUPPORTED_ENCRYPTION, 'a cipher needs PEM, or PKCS#8');
    return i2dTo(fn, encrypt ? encrypted(format, encrypt) : format, channel, subject);
  });
}
