// OSSL_ENCODER: the chain of encoders, as OpenSSL 3 programs call it.
import type { Cursor, pem_password_cb } from '../encoding/format.js';
import { BIO, type Channel } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { MemoryQueue } from '../encoding/io/memory.js';
import { print } from '../encoding/text.js';
import { EVP_PKEY, heldBy } from '../evp/pkey/object.js';
import type { Part } from '../key/fields.js';
import { check } from '../runtime/arguments.js';
import { copyOf } from '../runtime/bytes.js';
import { attempt, fail, giveUp, raise } from '../runtime/error-queue.js';
import { free } from '../runtime/lifetime.js';
import {
  ERR_LIB_OSSL_ENCODER,
  ERR_R_PASSED_INVALID_ARGUMENT,
  ERR_R_PASSED_NULL_PARAMETER,
  ERR_R_UNSUPPORTED,
} from '../runtime/reasons/common.js';
import type { Nullable, Ref } from '../runtime/ref.js';
import type { Resource } from '../runtime/resource.js';
import { Coder, isNamed } from './coder.js';
import { writeKey, type Form } from './encode.js';
import { aesCbc, type EVP_CIPHER } from './encryption/cipher.js';
import { partOf } from './selection.js';

/** The other names of a type's own structures, by how their labels start. */
const OWN_NAMES: Record<string, RegExp | undefined> = {
  pkcs1: /^RSA/,
  rsa: /^RSA /,
  dsa: /^DSA/,
  dh: /^DH/,
  pkcs3: /^DH/,
  dhx: /^X9/,
  'x9.42': /^X9/,
};

const WRAPPED_PARTS: Record<string, Part | undefined> = {
  privatekeyinfo: 'private',
  encryptedprivatekeyinfo: 'private',
  subjectpublickeyinfo: 'public',
};

interface Wanted {
  readonly pkey: EVP_PKEY;
  readonly part: Part;
  /** In upper case. */
  readonly output: string | undefined;
  /** In lower case. */
  readonly structure: string | undefined;
}

/** A key and how to write it, made by {@link OSSL_ENCODER_CTX_new_for_pkey}. */
export class OSSL_ENCODER_CTX extends Coder {
  /** @internal */
  readonly wanted: Wanted;
  /** @internal False after a name that was refused, so that the key is not written in the clear. */
  cipher: EVP_CIPHER | null | false = null;

  /** @internal */
  constructor(wanted: Wanted) {
    super();
    this.wanted = wanted;
  }

  get [Symbol.toStringTag](): 'OSSL_ENCODER_CTX' {
    return 'OSSL_ENCODER_CTX';
  }

  /** @internal */
  override parts(): Record<string, Resource> {
    return { pkey: this.wanted.pkey };
  }
}

const live = (fn: string, ctx: OSSL_ENCODER_CTX): OSSL_ENCODER_CTX => (
  check(fn).live(OSSL_ENCODER_CTX, { ctx }),
  ctx
);

function failToEncode(detail: string): never {
  fail(ERR_LIB_OSSL_ENCODER, ERR_R_UNSUPPORTED, detail);
}

function structureFor({
  wanted: { pkey, part, structure },
  cipher,
}: OSSL_ENCODER_CTX): Form['structure'] {
  if (structure === undefined) return undefined;
  if (structure.startsWith('encrypted') && !cipher)
    failToEncode('EncryptedPrivateKeyInfo needs a cipher');
  if (WRAPPED_PARTS[structure] === part) return 'wrapped';
  const label = pkey.held?.type.files.own[part]?.label ?? '';
  const isOwn =
    structure === 'type-specific' ||
    (Object.hasOwn(OWN_NAMES, structure) && OWN_NAMES[structure]?.test(label));
  return isOwn
    ? 'own'
    : failToEncode(`the structure ${structure} does not suit this key and selection`);
}

function encode(fn: string, ctx: OSSL_ENCODER_CTX, channel: Channel): number {
  const { wanted, cipher } = live(fn, ctx);
  const { pkey, part, output } = wanted;
  const held = heldBy(fn, { "ctx's key": pkey });
  return attempt(0, () => {
    if (output === 'TEXT') {
      if (wanted.structure !== undefined) failToEncode('text has no structure');
      return print(fn, channel, () => held?.type.describe(held.key, part) ?? giveUp());
    }
    if (output !== 'PEM' && output !== 'DER') failToEncode('the output must be PEM, DER or TEXT');
    if (cipher === false) failToEncode('the cipher that was asked for is not offered');
    const lock = cipher && { cipher, password: ctx.password(fn, 'writing', channel) };
    return writeKey(
      fn,
      channel,
      { pkey },
      { part, encoding: output, structure: structureFor(ctx), lock },
    );
  });
}

/**
 * Makes a context for writing `pkey`, to which it takes a reference.
 *
 * @param selection `EVP_PKEY_KEYPAIR`, `EVP_PKEY_PUBLIC_KEY` or `EVP_PKEY_KEY_PARAMETERS`.
 * @param output_type `PEM`, `DER` or `TEXT`.
 * @param output_struct `PrivateKeyInfo`, `EncryptedPrivateKeyInfo`, `SubjectPublicKeyInfo` or
 *   `type-specific`. **Null is `type-specific`** wherever the type has such a form: for RSA, PKCS#1.
 * @returns The context, for {@link OSSL_ENCODER_CTX_free}; or null, with an error, if there is no key
 *   or nothing is selected.
 */
export function OSSL_ENCODER_CTX_new_for_pkey(
  pkey: Nullable<EVP_PKEY>,
  selection: number,
  output_type: Nullable<string>,
  output_struct: Nullable<string>,
  _propquery?: Nullable<string>,
): OSSL_ENCODER_CTX | null {
  check('OSSL_ENCODER_CTX_new_for_pkey')
    .int({ selection })
    .optional.live(EVP_PKEY, { pkey })
    .string({ output_type, output_struct });
  const part = partOf(selection);
  if (!pkey?.held || !part) {
    const reason = pkey ? ERR_R_PASSED_INVALID_ARGUMENT : ERR_R_PASSED_NULL_PARAMETER;
    raise(ERR_LIB_OSSL_ENCODER, reason, part ? 'there is no key' : 'nothing is selected');
    return null;
  }
  const output = output_type?.toUpperCase();
  return new OSSL_ENCODER_CTX({
    pkey: pkey.retain(),
    part,
    output,
    structure: output_struct?.toLowerCase(),
  });
}

/** Frees a context, and wipes its passphrase. Null is ignored. */
export function OSSL_ENCODER_CTX_free(ctx: Nullable<OSSL_ENCODER_CTX>): void {
  free('OSSL_ENCODER_CTX_free', OSSL_ENCODER_CTX, { ctx });
}

/** Returns 0 if `ctx` is null or has no type of output, and otherwise 1: OpenSSL's counts are higher. */
export function OSSL_ENCODER_CTX_get_num_encoders(ctx: Nullable<OSSL_ENCODER_CTX>): number {
  return Number(!!ctx && live('OSSL_ENCODER_CTX_get_num_encoders', ctx).wanted.output != null);
}

/**
 * Has a private key encrypted with `AES-128-CBC`, `AES-192-CBC` or `AES-256-CBC`, or for null not at all.
 *
 * @returns 1; or 0 for another name, after which writing fails too.
 */
export function OSSL_ENCODER_CTX_set_cipher(
  ctx: OSSL_ENCODER_CTX,
  cipher_name: Nullable<string>,
  _propquery?: Nullable<string>,
): number {
  check('OSSL_ENCODER_CTX_set_cipher')
    .live(OSSL_ENCODER_CTX, { ctx })
    .optional.string({ cipher_name });
  const bits = ([128, 192, 256] as const).find(
    (size) => isNamed(cipher_name, `aes${size}`) || isNamed(cipher_name, `aes-${size}-cbc`),
  );
  ctx.cipher = cipher_name == null ? null : bits !== undefined && aesCbc(bits);
  if (ctx.cipher !== false) return 1;
  raise(ERR_LIB_OSSL_ENCODER, ERR_R_UNSUPPORTED, 'keys are encrypted only with AES-CBC');
  return 0;
}

/** Gives the context a copy of the first `klen` bytes of `kstr`, for its cipher. Returns 1, or 0 for null. */
export function OSSL_ENCODER_CTX_set_passphrase(
  ctx: OSSL_ENCODER_CTX,
  kstr: Nullable<Uint8Array | string>,
  klen: number,
): number {
  const fn = 'OSSL_ENCODER_CTX_set_passphrase';
  return live(fn, ctx).setPassphrase(fn, kstr, klen);
}

/** Has `cb` asked for the cipher's password, in place of any passphrase. Returns 1, or 0 for null. */
export function OSSL_ENCODER_CTX_set_pem_password_cb<U>(
  ctx: OSSL_ENCODER_CTX,
  cb: Nullable<pem_password_cb<U>>,
  cbarg?: U,
): number {
  const fn = 'OSSL_ENCODER_CTX_set_pem_password_cb';
  return live(fn, ctx).setCallback(fn, cb, cbarg as U);
}

/** Writes the key. Returns 1; or 0, with nothing written and the reason on the error queue. */
export function OSSL_ENCODER_to_bio(ctx: OSSL_ENCODER_CTX, out: BIO): number {
  return encode('OSSL_ENCODER_to_bio', ctx, { out });
}

/** As {@link OSSL_ENCODER_to_bio}, to a file. */
export function OSSL_ENCODER_to_fp(ctx: OSSL_ENCODER_CTX, fp: FILE): number {
  return encode('OSSL_ENCODER_to_fp', ctx, { fp });
}

/**
 * As {@link OSSL_ENCODER_to_bio}, to memory.
 *
 * @param pdata If it holds null it receives a new array, and if it is null nothing is kept: `pdata_len`
 *   then receives the length. If it holds a buffer, `pdata_len` comes with the room there, and both
 *   move past what was written.
 */
export function OSSL_ENCODER_to_data(
  ctx: OSSL_ENCODER_CTX,
  pdata: Nullable<Cursor>,
  pdata_len: Nullable<Ref<number>>,
): number {
  const fn = 'OSSL_ENCODER_to_data';
  check(fn).optional.ref({ pdata, pdata_len });
  if (!pdata_len) return (raise(ERR_LIB_OSSL_ENCODER, ERR_R_PASSED_NULL_PARAMETER), 0);
  const [buffer, room, memory] = [pdata?.value, pdata_len.value, new MemoryQueue()];
  if (buffer) check(fn).size({ 'pdata_len.value': room }).bytes({ 'pdata.value': buffer }, room);
  try {
    if (!encode(fn, ctx, { out: BIO.over(memory) })) return 0;
    const { length } = memory.buffered;
    if (buffer && length > room) return 0;
    buffer?.set(memory.buffered);
    if (pdata) pdata.value = buffer ? buffer.subarray(length) : copyOf(memory.buffered);
    pdata_len.value = buffer ? room - length : length;
    return 1;
  } finally {
    memory.close();
  }
}
