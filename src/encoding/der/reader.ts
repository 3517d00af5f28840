// Reading ASN.1, as leniently as OpenSSL does. Values are views of the input, so no length field
// decides an allocation and no secret is copied. Whatever does not fit gives up with an error.
import { concat } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import {
  ASN1_R_FIELD_MISSING,
  ASN1_R_ILLEGAL_PADDING,
  ASN1_R_ILLEGAL_ZERO_CONTENT,
  ASN1_R_INVALID_BIT_STRING_BITS_LEFT,
  ASN1_R_INVALID_OBJECT_ENCODING,
  ASN1_R_NESTED_ASN1_STRING,
  ASN1_R_NULL_IS_WRONG_LENGTH,
  ASN1_R_SEQUENCE_LENGTH_MISMATCH,
  ASN1_R_TOO_LARGE,
  ASN1_R_WRONG_TAG,
} from '../../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1 } from '../../runtime/reasons/common.js';
import {
  BIT_STRING,
  CONSTRUCTED,
  INTEGER,
  NULL,
  OBJECT_IDENTIFIER,
  OCTET_STRING,
  SEQUENCE,
  readElement,
  readHeader,
  type ByteAt,
} from './header.js';

/** How deep OpenSSL lets the pieces of a constructed string nest. */
const MAX_STRING_DEPTH = 5;
const MAX_OID_BYTES = 128;

const TAG_NAMES: Record<number, string | undefined> = {
  2: 'an INTEGER',
  3: 'a BIT STRING',
  4: 'an OCTET STRING',
  5: 'a NULL',
  6: 'an OBJECT IDENTIFIER',
  0x2d: 'a dash, as at the start of PEM',
  0x30: 'a SEQUENCE',
};

const nameOf = (tag: number): string => TAG_NAMES[tag] ?? `tag 0x${tag.toString(16)}`;

function unpadded(integer: Uint8Array): Uint8Array {
  const topNineBits = integer.length > 1 ? (integer[0] << 1) | (integer[1] >> 7) : 1;
  if (topNineBits !== 0 && topNineBits !== 0x1ff) return integer;
  fail(ERR_LIB_ASN1, ASN1_R_ILLEGAL_PADDING, 'an INTEGER is not in its shortest form');
}

/** A cursor over consecutive elements. An optional field is `der.has(INTEGER) ? der.integer() : null`. */
export class DerReader {
  readonly input: Uint8Array;
  readonly #byteAt: ByteAt = (offset) => (offset < this.input.length ? this.input[offset] : -1);
  #offset = 0;

  constructor(input: Uint8Array) {
    this.input = input;
  }

  /** How many bytes have been read. */
  get offset(): number {
    return this.#offset;
  }

  get isAtEnd(): boolean {
    return this.#offset === this.input.length;
  }

  /** Whether the next element has this tag. */
  has(tag: number): boolean {
    return !this.isAtEnd && readHeader(this.#byteAt, this.#offset).tag === tag;
  }

  /** The next element, whatever it is, with its header. */
  any(): Uint8Array {
    const start = this.#offset;
    this.content();
    return this.input.subarray(start, this.#offset);
  }

  /** The content of the next element, which must have `tag` if one is given. */
  content(tag?: number): Uint8Array {
    const wanted = tag === undefined ? 'an element' : nameOf(tag);
    if (this.isAtEnd) fail(ERR_LIB_ASN1, ASN1_R_FIELD_MISSING, `expected ${wanted}, found nothing`);
    if (tag !== undefined && !this.has(tag)) {
      fail(ERR_LIB_ASN1, ASN1_R_WRONG_TAG, `expected ${wanted}, found ${this.#nextName}`);
    }
    const { start, end, next } = readElement(this.#byteAt, this.#offset);
    this.#offset = next;
    return this.input.subarray(start, end);
  }

  /** Reads a SEQUENCE, or another constructed element, with `read`, which must take every field. */
  sequence<T>(read: (fields: DerReader) => T, tag = SEQUENCE): T {
    const fields = new DerReader(this.content(tag));
    const result = read(fields);
    if (fields.isAtEnd) return result;
    const detail = `found ${fields.#nextName} after the last field`;
    fail(ERR_LIB_ASN1, ASN1_R_SEQUENCE_LENGTH_MISMATCH, detail);
  }

  /** An INTEGER as OpenSSL reads one into a BIGNUM: unsigned, and with any padding. */
  integer(): Uint8Array {
    return this.content(INTEGER);
  }

  /** An INTEGER in two's complement, which must have its shortest form. It is never empty. */
  signedInteger(): Uint8Array {
    const bytes = this.integer();
    if (bytes.length === 0) fail(ERR_LIB_ASN1, ASN1_R_ILLEGAL_ZERO_CONTENT);
    return unpadded(bytes);
  }

  /** A version or a count: a signed INTEGER that fits in 32 bits. An empty one is 0. */
  int32(): number {
    const bytes = unpadded(this.integer());
    if (bytes.length > 4) fail(ERR_LIB_ASN1, ASN1_R_TOO_LARGE, 'an INTEGER exceeds 32 bits');
    return bytes.reduce((high, byte) => (high << 8) | byte, (bytes[0] << 24) >> 31);
  }

  octetString(): Uint8Array {
    return this.#string(OCTET_STRING);
  }

  /** The bytes of a BIT STRING, with any unused bits of the last one cleared. */
  bitString(): Uint8Array {
    const content = this.#string(BIT_STRING);
    const unused = content.at(0) ?? 8;
    if (unused > 7) fail(ERR_LIB_ASN1, ASN1_R_INVALID_BIT_STRING_BITS_LEFT);
    if (unused === 0 || content.length === 1) return content.subarray(1);
    return concat([content.subarray(1, -1), [content[content.length - 1] & (0xff << unused)]]);
  }

  null(): void {
    if (this.content(NULL).length > 0) fail(ERR_LIB_ASN1, ASN1_R_NULL_IS_WRONG_LENGTH);
  }

  /** An OBJECT IDENTIFIER in dotted form. */
  oid(): string {
    const bytes = this.content(OBJECT_IDENTIFIER);
    if (bytes.length > MAX_OID_BYTES || (bytes.at(-1) ?? 0x80) & 0x80) {
      fail(ERR_LIB_ASN1, ASN1_R_INVALID_OBJECT_ENCODING);
    }
    const arcs: bigint[] = [];
    let arc = 0n;
    for (const byte of bytes) {
      if (arc === 0n && byte === 0x80) fail(ERR_LIB_ASN1, ASN1_R_INVALID_OBJECT_ENCODING);
      arc = (arc << 7n) | BigInt(byte & 0x7f);
      if (byte & 0x80) continue;
      arcs.push(arc);
      arc = 0n;
    }
    const root = arcs[0] < 80n ? arcs[0] / 40n : 2n;
    return [root, arcs[0] - 40n * root, ...arcs.slice(1)].join('.');
  }

  get #nextName(): string {
    return nameOf(readHeader(this.#byteAt, this.#offset).tag);
  }

  /** A string, which BER may split into pieces. Only then is the result a copy. */
  #string(tag: number): Uint8Array {
    if (!this.has(tag | CONSTRUCTED)) return this.content(tag);
    const pieces = this.content();
    const joined = new Uint8Array(pieces.length);
    return joined.subarray(0, new DerReader(pieces).#join(joined, 0, 0));
  }

  /** Copies the remaining pieces to `target` at `length`, and returns the new length. */
  #join(target: Uint8Array, length: number, depth: number): number {
    if (depth > MAX_STRING_DEPTH) fail(ERR_LIB_ASN1, ASN1_R_NESTED_ASN1_STRING);
    while (!this.isAtEnd) {
      const isNested = this.input[this.#offset] & CONSTRUCTED;
      const piece = this.content();
      if (isNested) {
        length = new DerReader(piece).#join(target, length, depth + 1);
      } else {
        target.set(piece, length);
        length += piece.length;
      }
    }
    return length;
  }
}
