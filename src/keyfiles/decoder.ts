// OSSL_DECODER: the chain of decoders, as OpenSSL 3 programs call it.
import type { Cursor, pem_password_cb } from '../encoding/format.js';
import { looksLikeDer } from '../encoding/foreign.js';
import { streamOf, type BIO } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { MemoryView } from '../encoding/io/memory.js';
import type { Stream } from '../encoding/io/stream.js';
import type { EVP_PKEY } from '../evp/pkey/object.js';
import { isCalled, KEY_TYPES } from '../evp/types.js';
import type { Part } from '../key/fields.js';
import type { KeyType } from '../key/key-type.js';
import { check } from '../runtime/arguments.js';
import { fail, succeeds } from '../runtime/error-queue.js';
import { free } from '../runtime/lifetime.js';
import { ERR_LIB_OSSL_DECODER, ERR_R_PASSED_NULL_PARAMETER } from '../runtime/reasons/common.js';
import type { Nullable, Ref } from '../runtime/ref.js';
import { Coder, isNamed } from './coder.js';
import { takeOne } from './search.js';
import { partOf } from './selection.js';

/** OpenSSL has no words for this reason. */
const DECODER_NOT_FOUND = 102;

interface Wanted {
  readonly target: Ref<EVP_PKEY | null>;
  readonly input: Nullable<string>;
  readonly structure: Nullable<string>;
  readonly types: readonly KeyType[];
  readonly part: Part | null;
}

/** What to read and where to put it, made by {@link OSSL_DECODER_CTX_new_for_pkey}. */
export class OSSL_DECODER_CTX extends Coder {
  /** @internal */
  readonly wanted: Wanted;

  /** @internal */
  constructor(wanted: Wanted) {
    super();
    this.wanted = wanted;
  }

  get [Symbol.toStringTag](): 'OSSL_DECODER_CTX' {
    return 'OSSL_DECODER_CTX';
  }
}

const live = (fn: string, ctx: OSSL_DECODER_CTX): OSSL_DECODER_CTX => (
  check(fn).live(OSSL_DECODER_CTX, { ctx }),
  ctx
);

function decode(fn: string, ctx: OSSL_DECODER_CTX, open: () => Stream, subjects: object): number {
  const { target, input, structure, types, part } = live(fn, ctx).wanted;
  return succeeds(() => {
    const stream = open();
    if (types.length === 0 || (input && !isNamed(input, 'PEM') && !isNamed(input, 'DER'))) {
      fail(
        ERR_LIB_OSSL_DECODER,
        DECODER_NOT_FOUND,
        'no decoder is offered for this type of key or of input',
      );
    }
    const isDer = input ? isNamed(input, 'DER') : (stream.peek(4), looksLikeDer(stream.buffered));
    // As in OpenSSL, this is all that the structure decides.
    const decrypts = !structure || isNamed(structure, 'EncryptedPrivateKeyInfo') || !isDer;
    target.value = takeOne(stream, isDer ? 'DER' : 'PEM', {
      part,
      types: types.length === 1 ? types : undefined,
      password: decrypts ? ctx.password(fn, 'reading', subjects) : undefined,
    });
  });
}

/**
 * Makes a context for reading keys or parameters.
 *
 * @param pkey Receives each key that is read later, for {@link EVP_PKEY_free}. One that it holds is not freed.
 * @param input_type `PEM`, `DER`, or null for either.
 * @param input_struct Null, or a name such as `SubjectPublicKeyInfo`. As in OpenSSL it is no filter:
 *   it only keeps encrypted DER out, unless it is `EncryptedPrivateKeyInfo`.
 * @param keytype A name such as `RSA`, or null for any. DSA parameters in DER need it, or else they
 *   are taken for X9.42's.
 * @param selection `EVP_PKEY_KEYPAIR`, `EVP_PKEY_PUBLIC_KEY`, `EVP_PKEY_KEY_PARAMETERS`, or 0 for
 *   whatever there is. A private key is not read as a public one.
 * @returns The context, for {@link OSSL_DECODER_CTX_free}.
 */
export function OSSL_DECODER_CTX_new_for_pkey(
  pkey: Ref<EVP_PKEY | null>,
  input_type: Nullable<string>,
  input_struct: Nullable<string>,
  keytype: Nullable<string>,
  selection: number,
  _libctx?: unknown,
  _propquery?: Nullable<string>,
): OSSL_DECODER_CTX | null {
  check('OSSL_DECODER_CTX_new_for_pkey')
    .ref({ pkey })
    .int({ selection })
    .optional.string({ input_type, input_struct, keytype });
  const part = partOf(selection);
  const types = KEY_TYPES.filter(
    (type) =>
      (keytype == null || isCalled(type, keytype)) && (part !== 'parameters' || type.hasParameters),
  );
  return new OSSL_DECODER_CTX({
    target: pkey,
    input: input_type,
    structure: input_struct,
    types,
    part,
  });
}

/** Frees a context, and wipes its passphrase. Null is ignored. */
export function OSSL_DECODER_CTX_free(ctx: Nullable<OSSL_DECODER_CTX>): void {
  free('OSSL_DECODER_CTX_free', OSSL_DECODER_CTX, { ctx });
}

/** Returns 0 if `ctx` is null or its type of key is not offered. Otherwise the count is above 0, and is not OpenSSL's. */
export function OSSL_DECODER_CTX_get_num_decoders(ctx: Nullable<OSSL_DECODER_CTX>): number {
  return ctx ? live('OSSL_DECODER_CTX_get_num_decoders', ctx).wanted.types.length : 0;
}

/** Gives the context a copy of the first `klen` bytes of `kstr` as the password. Returns 1, or 0 for null. */
export function OSSL_DECODER_CTX_set_passphrase(
  ctx: OSSL_DECODER_CTX,
  kstr: Nullable<Uint8Array | string>,
  klen: number,
): number {
  const fn = 'OSSL_DECODER_CTX_set_passphrase';
  return live(fn, ctx).setPassphrase(fn, kstr, klen);
}

/** Has `cb` asked for the password of an encrypted key, in place of any passphrase. Returns 1, or 0 for null. */
export function OSSL_DECODER_CTX_set_pem_password_cb<U>(
  ctx: OSSL_DECODER_CTX,
  cb: Nullable<pem_password_cb<U>>,
  cbarg?: U,
): number {
  const fn = 'OSSL_DECODER_CTX_set_pem_password_cb';
  return live(fn, ctx).setCallback(fn, cb, cbarg as U);
}

/**
 * Reads one PEM block or one element of DER. Unlike {@link PEM_read_bio_PrivateKey}, it fails at a
 * block of another kind, and the next call reads the block after that.
 *
 * @returns 1; or 0, with the reason on the error queue.
 */
export function OSSL_DECODER_from_bio(ctx: OSSL_DECODER_CTX, bp: BIO): number {
  const fn = 'OSSL_DECODER_from_bio';
  return decode(fn, ctx, () => streamOf(fn, { bp }), { bp });
}

/** As {@link OSSL_DECODER_from_bio}, from a file. */
export function OSSL_DECODER_from_fp(ctx: OSSL_DECODER_CTX, fp: FILE): number {
  const fn = 'OSSL_DECODER_from_fp';
  return decode(fn, ctx, () => streamOf(fn, { fp }), { fp });
}

/** As {@link OSSL_DECODER_from_bio}, from `pdata_len` bytes at `pdata`. On success both move past what was read. */
export function OSSL_DECODER_from_data(
  ctx: OSSL_DECODER_CTX,
  pdata: Nullable<Cursor>,
  pdata_len: Nullable<Ref<number>>,
): number {
  const fn = 'OSSL_DECODER_from_data';
  check(fn).optional.ref({ pdata, pdata_len });
  const data = pdata?.value;
  if (!pdata || !data || !pdata_len) {
    return decode(fn, ctx, () => fail(ERR_LIB_OSSL_DECODER, ERR_R_PASSED_NULL_PARAMETER), {});
  }
  const length = pdata_len.value;
  check(fn).size({ 'pdata_len.value': length }).bytes({ 'pdata.value': data }, length);
  const stream = new MemoryView(data.subarray(0, length));
  if (!decode(fn, ctx, () => stream, {})) return 0;
  pdata_len.value = stream.buffered.length;
  pdata.value = data.subarray(length - pdata_len.value);
  return 1;
}
