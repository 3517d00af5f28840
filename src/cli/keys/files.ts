// The keys that commands read and write.
import { ENCRYPTED_KEY, kindOf } from '../../encoding/der/kind.js';
import { d2iFrom, i2dTo } from '../../encoding/format.js';
import type { BIO } from '../../encoding/io/bio.js';
import { print } from '../../encoding/text.js';
import type { EVP_PKEY } from '../../evp/pkey/object.js';
import type { Part } from '../../key/fields.js';
import type { EVP_CIPHER } from '../../keyfiles/encryption/cipher.js';
import {
  anyPrivateKey,
  ownFormat,
  ownFormats,
  publicKeyInfo,
  typeOfKey,
} from '../../keyfiles/formats.js';
import { PEM_read_bio_PUBKEY, PEM_write_bio_PUBKEY } from '../../keyfiles/public.js';
import { d2i_PKCS8PrivateKey_bio, PEM_read_bio_PrivateKey } from '../../keyfiles/read-private.js';
import { PEM_write_bio_PrivateKey, writeTraditional } from '../../keyfiles/write-private.js';
import { wipe } from '../../runtime/bytes.js';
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

export function mustWrite(written: number): void {
  if (!written) stop('cannot write the output');
}

export function writePublicKey(out: BIO, pkey: EVP_PKEY, encoding: Encoding): void {
  mustWrite(
    encoding === 'PEM'
      ? PEM_write_bio_PUBKEY(out, pkey)
      : i2dTo(FN, publicKeyInfo, { out }, { pkey }),
  );
}

export interface PrivateForm {
  /** DER is never encrypted, and as in OpenSSL is traditional wherever the algorithm allows. */
  readonly encoding: Encoding;
  readonly isTraditional: boolean;
  readonly cipher: EVP_CIPHER | null;
  readonly password: Password;
}

export function writePrivateKey(out: BIO, pkey: EVP_PKEY, form: PrivateForm): void {
  const [enc, cb] = [form.cipher, form.password.callback];
  const write = (): number => {
    if (form.encoding === 'DER') return i2dTo(FN, anyPrivateKey, { out }, { pkey });
    if (!form.isTraditional) return PEM_write_bio_PrivateKey(out, pkey, enc, null, 0, cb);
    return writeTraditional(FN, ownFormat(typeOfKey(pkey), 'private'), { out }, pkey, { enc, cb });
  };
  mustWrite(attempt(0, write));
}

/** Writes a key as text, and nothing more private than `part`. */
export function writeText(out: BIO, { held }: EVP_PKEY, part: Part): void {
  mustWrite(print(FN, { out }, () => held?.type.describe(held.key, part) ?? giveUp()));
}
