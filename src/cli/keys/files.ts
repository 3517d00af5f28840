// The keys that commands read and write.
import { ENCRYPTED_KEY, kindOf } from '../../encoding/der/kind.js';
import { d2iFrom, i2dTo, pemWrite, type PemFormat } from '../../encoding/format.js';
import type { BIO } from '../../encoding/io/bio.js';
import { print } from '../../encoding/text.js';
import type { Part } from '../../key/fields.js';
import { requireType } from '../../evp/types.js';
import type { EVP_CIPHER } from '../../keyfiles/encryption/cipher.js';
import {
  anyPrivateKey,
  ownFormat,
  ownFormats,
  privateKeyInfo,
  publicKeyInfo,
  typeOfKey,
} from '../../keyfiles/formats.js';
import { PEM_read_bio_Parameters, PEM_read_bio_PUBKEY } from '../../keyfiles/public.js';
import { d2i_PKCS8PrivateKey_bio, PEM_read_bio_PrivateKey } from '../../keyfiles/read-private.js';
import { PEM_write_bio_PrivateKey, writeTraditional } from '../../keyfiles/write-private.js';
import type { EVP_PKEY } from '../../evp/pkey/object.js';
import { EVP_PKEY_is_a } from '../../evp/index.js';
import { BIO_write } from '../../encoding/index.js';
import { encryptingPkcs8 } from '../../keyfiles/encryption/encrypt.js';
import { concat, wipe } from '../../runtime/bytes.js';
import { attempt, giveUp, quietly } from '../../runtime/error-queue.js';
import { stop } from '../command.js';
import type { Input } from '../input.js';
import type { Encoding } from '../options.js';
import type { Password } from './passwords.js';

const FN = 'modp';

function decodePrivate({ encoding, bytes, bio }: Input, password: Password): EVP_PKEY | null {
  if (encoding === 'PEM') return PEM_read_bio_PrivateKey(bio(), null, password.callback);
  return kindOf(bytes) === ENCRYPTED_KEY
    ? d2i_PKCS8PrivateKey_bio(bio(), null, password.callback)
    : d2iFrom(FN, anyPrivateKey, { in: bio() }, null);
}

function decodePublic({ encoding, bio }: Input): EVP_PKEY | null {
  if (encoding === 'PEM') return PEM_read_bio_PUBKEY(bio());
  for (const format of ownFormats('public')) {
    const pkey = quietly(() => d2iFrom(FN, format, { in: bio() }, null));
    if (pkey) return pkey;
  }
  return d2iFrom(FN, publicKeyInfo, { in: bio() }, null);
}

/** In UTF-16 each letter is next to a NUL. */
const PRIVATE_LABELS = ['PRIVATE KEY', [...'PRIVATE KEY'].join('\0')];

const holdsPrivateKey = ({ encoding, bytes }: Input): boolean =>
  encoding === 'PEM'
    ? PRIVATE_LABELS.some((label) => Buffer.from(bytes.buffer).includes(label))
    : (kindOf(bytes)?.endsWith('private key') ?? false);

/** Reads a private key, and wipes the input. */
export function readPrivateKey(input: Input, password: Password): EVP_PKEY {
  try {
    return (
      decodePrivate(input, password) ?? stop(`unable to load a private key from ${input.name}`)
    );
  } finally {
    wipe(input.bytes);
  }
}

/** Reads a public key or, as OpenSSL's commands do where there is none, a private one. */
export function readPublicKey(input: Input, password: Password): EVP_PKEY {
  if (!holdsPrivateKey(input)) {
    return decodePublic(input) ?? stop(`unable to load a public key from ${input.name}`);
  }
  const pkey = quietly(() => decodePublic(input)) ?? readPrivateKey(input, password);
  wipe(input.bytes);
  return pkey;
}

/** @param typeName The only type to accept. DER needs one, since it does not say what it holds. */
export function readParameters({ name, encoding, bio }: Input, typeName?: 'DSA'): EVP_PKEY {
  const pkey =
    encoding === 'PEM'
      ? PEM_read_bio_Parameters(bio())
      : d2iFrom(FN, ownFormat(requireType('DSA'), 'parameters'), { in: bio() }, null);
  if (!pkey) stop(`unable to load parameters from ${name}`);
  return !typeName || EVP_PKEY_is_a(pkey, typeName)
    ? pkey
    : stop(`the parameters in ${name} are not for ${typeName}`);
}

function writeAs(
  out: BIO,
  pkey: EVP_PKEY,
  encoding: Encoding,
  format: () => PemFormat<EVP_PKEY>,
): void {
  mustWrite(
    attempt(0, () => (encoding === 'PEM' ? pemWrite : i2dTo)(FN, format(), { out }, { pkey })),
  );
}

export function mustWrite(written: number): void {
  if (!written) stop('cannot write the output');
}

/** @param isTraditional Asks for the algorithm's own structure, not a SubjectPublicKeyInfo. */
export function writePublicKey(
  out: BIO,
  pkey: EVP_PKEY,
  encoding: Encoding,
  isTraditional = false,
): void {
  writeAs(out, pkey, encoding, () =>
    isTraditional ? ownFormat(typeOfKey(pkey), 'public') : publicKeyInfo,
  );
}

export function writeParameters(out: BIO, pkey: EVP_PKEY, encoding: Encoding): void {
  writeAs(out, pkey, encoding, () => ownFormat(typeOfKey(pkey), 'parameters'));
}

export interface PrivateForm {
  readonly encoding: Encoding;
  /** As in OpenSSL, the default is PKCS#8, but in DER the algorithm's own wherever it has one. */
  readonly structure?: 'PrivateKeyInfo' | 'type-specific';
  /** In DER it needs the structure `PrivateKeyInfo`. */
  readonly cipher?: EVP_CIPHER | null;
  readonly password?: Password;
}

export function writePrivateKey(out: BIO, pkey: EVP_PKEY, form: PrivateForm): void {
  const [enc, cb] = [form.cipher, form.password?.callback];
  const write = (): number => {
    if (form.encoding === 'DER') {
      const format = form.structure === 'PrivateKeyInfo' ? privateKeyInfo : anyPrivateKey;
      if (!enc) return i2dTo(FN, format, { out }, { pkey });
      const encrypt = encryptingPkcs8(enc, () => form.password?.require().slice() ?? null);
      const block = { label: '', headers: [], body: concat(privateKeyInfo.encode(pkey)) };
      const { body } = encrypt(block);
      wipe(block.body);
      return Number(BIO_write(out, body, body.length) > 0);
    }
    if (form.structure !== 'type-specific')
      return PEM_write_bio_PrivateKey(out, pkey, enc, null, 0, cb);
    return writeTraditional(FN, ownFormat(typeOfKey(pkey), 'private'), { out }, pkey, { enc, cb });
  };
  mustWrite(attempt(0, write));
}

/** Writes a key as text, and nothing more private than `part`. */
export function writeText(out: BIO, { held }: EVP_PKEY, part: Part): void {
  mustWrite(print(FN, { out }, () => held?.type.describe(held.key, part) ?? giveUp()));
}
