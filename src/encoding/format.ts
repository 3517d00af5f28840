// The bodies of every d2i, i2d, PEM_read and PEM_write function, given a description of the format.
// Each takes the export's name for its messages, and `{ bp }` or `{ fp }` for a BIO or a FILE.
import { check } from '../runtime/arguments.js';
import { concat } from '../runtime/bytes.js';
import { attempt, blaming, fail, giveUp, succeeds } from '../runtime/error-queue.js';
import { ERR_LIB_PEM, ERR_R_ASN1_LIB } from '../runtime/reasons/common.js';
import { PEM_R_NOT_PROC_TYPE, PEM_R_UNSUPPORTED_ENCRYPTION } from '../runtime/reasons/pem.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import type { Resource, ResourceType } from '../runtime/resource.js';
import { withSecrets } from '../runtime/wiping.js';
import { readElement } from './der/header.js';
import { raiseKind } from './der/kind.js';
import { DerReader } from './der/reader.js';
import { lengthOf, type Der } from './der/writer.js';
import { streamOf, type Channel } from './io/bio.js';
import { MAX_INPUT } from './io/stream.js';
import { readPemBlock, type PemBlock } from './pem/reader.js';
import { writePemBlock } from './pem/writer.js';

/** How objects of one type are encoded. Both functions give up, with an error, on what they cannot do. */
export interface Format<T extends Resource> {
  readonly type: ResourceType<T>;
  /**
   * What becomes of an object passed in through `T **a`. If true, as in OpenSSL's ASN.1 templates,
   * `decode` gets it to fill in, and a failure frees it. If not, a success frees and replaces it.
   */
  readonly reuses?: boolean;
  /** Reads one element, and copies what it keeps of it. */
  decode(der: DerReader, reused: T | null): T;
  encode(object: T): Der;
}

export interface PemFormat<T extends Resource> extends Format<T> {
  readonly label: string;
}

/** A `T **` that receives a decoded object. */
export type Target<T> = Nullable<Ref<T | null>>;

/** An `unsigned char **`: a position in a buffer, advanced by `subarray`. */
export type Cursor = Ref<Uint8Array | null>;

/** Writes a password of at most `size` bytes to `buf` and returns its length, or -1 to refuse. */
export type pem_password_cb<U = unknown> = (
  buf: Uint8Array,
  size: number,
  rwflag: number,
  u: U,
) => number;

/** Encrypts a block. The bodies of both the argument and the result get wiped. */
export type PemFilter = (block: PemBlock) => PemBlock;

/** The one object to be encoded, by the name of its argument. */
type Subject<T> = Record<string, T>;

/** Checks a `T **`, and the object in it. */
export function checkTarget<T extends Resource>(
  fn: string,
  type: ResourceType<T>,
  a: Target<T>,
): void {
  check(fn).optional.ref({ a }).live(type, { 'a.value': a?.value });
}

function decodeInto<T extends Resource>(format: Format<T>, der: DerReader, a: Target<T>): T {
  const old = a?.value ?? null;
  const object = attempt(null, () => format.decode(der, format.reuses ? old : null));
  if (!object) raiseKind(der.input);
  if (object !== old && (object || format.reuses)) {
    old?.release();
    store(a, object);
  }
  return object ?? giveUp();
}

function encode<T extends Resource>(fn: string, format: Format<T>, subject: Subject<T>): Der {
  check(fn).live(format.type, subject);
  return format.encode(Object.values(subject)[0]);
}

/** `d2i_X`: decodes from `length` bytes at `pp`, which advances on success. */
export function d2i<T extends Resource>(
  fn: string,
  format: Format<T>,
  a: Target<T>,
  pp: Cursor,
  length: number,
): T | null {
  checkTarget(fn, format.type, a);
  check(fn).ref({ pp }).int({ length }).bytes({ 'pp.value': pp.value }, length);
  const input = pp.value as Uint8Array;
  const der = new DerReader(input.subarray(0, Math.max(0, Math.min(length, MAX_INPUT))));
  const object = attempt(null, () => decodeInto(format, der, a));
  if (object) pp.value = input.subarray(der.offset);
  return object;
}

/** `i2d_X`: returns the length, or -1. A null `pp` only measures, and a null `pp.value` allocates. */
export function i2d<T extends Resource>(
  fn: string,
  format: Format<T>,
  subject: Subject<T>,
  pp: Nullable<Cursor>,
): number {
  check(fn).optional.ref({ pp });
  return attempt(-1, () => {
    const der = encode(fn, format, subject);
    const length = lengthOf(der);
    const output = pp?.value;
    check(fn).optional.bytes({ 'pp.value': output }, length);
    if (output) withSecrets((secret) => output.set(secret(concat(der))));
    if (pp) pp.value = output ? output.subarray(length) : concat(der);
    return length;
  });
}

/** `d2i_X_bio` and `d2i_X_fp`: takes exactly one element from the input. */
export function d2iFrom<T extends Resource>(
  fn: string,
  format: Format<T>,
  channel: Channel,
  a: Target<T>,
): T | null {
  checkTarget(fn, format.type, a);
  return attempt(null, () => {
    const stream = streamOf(fn, channel);
    stream.checkLength();
    const element = attempt(null, () => readElement((offset) => stream.peek(offset), 0));
    // Taking what cannot be read keeps a loop that runs until BIO_eof from spinning.
    const bytes = stream.take(element?.next ?? Infinity);
    if (!element) raiseKind(bytes);
    return element && decodeInto(format, new DerReader(bytes), a);
  });
}

/** `i2d_X_bio` and `i2d_X_fp`: returns 1 or 0. */
export function i2dTo<T extends Resource>(
  fn: string,
  format: Format<T>,
  channel: Channel,
  subject: Subject<T>,
): number {
  return succeeds(() => {
    const stream = streamOf(fn, channel);
    withSecrets((secret) => stream.write(secret(concat(encode(fn, format, subject)))));
  });
}

/** For what is never encrypted. */
export function refuseHeaders(block: PemBlock): void {
  const name = block.headers.at(0)?.[0];
  if (name === undefined) return;
  if (name !== 'Proc-Type') fail(ERR_LIB_PEM, PEM_R_NOT_PROC_TYPE, 'the block has unknown headers');
  fail(ERR_LIB_PEM, PEM_R_UNSUPPORTED_ENCRYPTION, `${block.label} cannot be encrypted`);
}

/** `PEM_read_X` and `PEM_read_bio_X`: decodes the next block that is in one of `formats`. */
export function pemRead<T extends Resource>(
  fn: string,
  formats: readonly PemFormat<T>[],
  channel: Channel,
  x: Target<T>,
): T | null {
  checkTarget(fn, formats[0].type, x);
  return attempt(null, () => {
    const labels = formats.map(({ label }) => label);
    const block = readPemBlock(streamOf(fn, channel), labels);
    const format = formats[labels.indexOf(block.label)];
    return withSecrets((secret) => {
      const der = new DerReader(secret(block.body));
      refuseHeaders(block);
      return blaming(ERR_LIB_PEM, ERR_R_ASN1_LIB, () => decodeInto(format, der, x));
    });
  });
}

/** `PEM_write_X` and `PEM_write_bio_X`: returns 1 or 0. */
export function pemWrite<T extends Resource>(
  fn: string,
  format: PemFormat<T>,
  channel: Channel,
  subject: Subject<T>,
  encrypt: PemFilter = (block) => block,
): number {
  return succeeds(() => {
    const stream = streamOf(fn, channel);
    const der = blaming(ERR_LIB_PEM, ERR_R_ASN1_LIB, () => encode(fn, format, subject));
    withSecrets((secret) => {
      const block = encrypt({ label: format.label, headers: [], body: secret(concat(der)) });
      secret(block.body);
      writePemBlock(stream, block);
    });
  });
}
