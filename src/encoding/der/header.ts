// The tags and lengths of ASN.1 elements, in BER, of which DER is the strict form.
import { fail } from '../../runtime/error-queue.js';
import {
  ASN1_R_BAD_OBJECT_HEADER,
  ASN1_R_NOT_ENOUGH_DATA,
  ASN1_R_TOO_LONG,
} from '../../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1 } from '../../runtime/reasons/common.js';
import { MAX_INPUT } from '../io/stream.js';

export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
export const NULL = 0x05;
export const OBJECT_IDENTIFIER = 0x06;
export const SEQUENCE = 0x30;
export const CONSTRUCTED = 0x20;
/** `CONTEXT + n` is the tag `[n]` of a primitive element. */
export const CONTEXT = 0x80;

const LONG_TAG = 0x1f;
const INDEFINITE = 0x80;

/** The input's byte at an offset, or -1 past its end. */
export type ByteAt = (offset: number) => number;

interface Header {
  /** The identifier in its one-byte form. Numbers over 30, which no format here has, read as 31. */
  readonly tag: number;
  /** The offset of the content. */
  readonly start: number;
  /** Null if an end-of-contents marker closes the content. */
  readonly length: number | null;
}

export interface Element {
  readonly tag: number;
  /** The offsets of the content, of its end, and of whatever follows the element. */
  readonly start: number;
  readonly end: number;
  readonly next: number;
}

function truncated(): never {
  fail(ERR_LIB_ASN1, ASN1_R_NOT_ENOUGH_DATA, 'the DER data is cut short');
}

export function readHeader(byteAt: ByteAt, offset: number): Header {
  const nextByte = (): number => {
    const byte = byteAt(offset++);
    return byte < 0 ? truncated() : byte;
  };

  let tag = nextByte();
  if ((tag & LONG_TAG) === LONG_TAG) {
    let number = 0;
    for (let byte = 0x80; byte & 0x80;) {
      byte = nextByte();
      number = Math.min(LONG_TAG, (number << 7) | (byte & 0x7f));
    }
    tag += number - LONG_TAG;
  }

  const form = nextByte();
  if (form === INDEFINITE) {
    if (tag & CONSTRUCTED) return { tag, start: offset, length: null };
    fail(ERR_LIB_ASN1, ASN1_R_BAD_OBJECT_HEADER, 'a primitive element has no length');
  }
  let length = form < INDEFINITE ? form : 0;
  for (let count = form - INDEFINITE; count > 0; count--) length = 256 * length + nextByte();
  if (length > MAX_INPUT) {
    fail(ERR_LIB_ASN1, ASN1_R_TOO_LONG, 'an element claims more than the limit of 16 MiB');
  }
  return { tag, start: offset, length };
}

/** Finds the extent of the element at `offset`, and gives up unless all of it is there. */
export function readElement(byteAt: ByteAt, offset: number): Element {
  const { tag, start, length } = readHeader(byteAt, offset);
  let next = start + (length ?? 0);
  // A count of the open elements, in place of recursion, whose depth the input would choose.
  for (let open = length === null ? 1 : 0; open > 0;) {
    const inner = readHeader(byteAt, next);
    if (inner.length === null) open++;
    else if (inner.tag === 0 && inner.length === 0 && inner.start === next + 2) open--;
    next = inner.start + (inner.length ?? 0);
  }
  if (byteAt(next - 1) < 0) truncated();
  return { tag, start, end: length === null ? next - 2 : next, next };
}
