// Writing DER. Import it as `der`: `der.sequence(der.int32(0), der.oid('1.2.840.113549.1.3.1'))`.
import { bytesFor, fromBigInt } from '../../runtime/bytes.js';
import { bitLength } from '../../runtime/constant-time.js';
import { BIT_STRING, INTEGER, NULL, OBJECT_IDENTIFIER, OCTET_STRING, SEQUENCE } from './header.js';

/**
 * An encoding, as pieces for `concat` to join. They only borrow the values, so the joined bytes are
 * the one copy of a secret that needs wiping. `[bytes]` is bytes as they are.
 */
export type Der = readonly ArrayLike<number>[];

export const lengthOf = (der: Der): number => der.reduce((sum, piece) => sum + piece.length, 0);

export function element(tag: number, content: Der): Der {
  const length = lengthOf(content);
  if (length < 0x80) return [[tag, length], ...content];
  const digits = fromBigInt(BigInt(length));
  return [[tag, 0x80 + digits.length], digits, ...content];
}

/** A null field is an optional one that is left out. */
export const sequence = (...fields: (Der | null)[]): Der =>
  element(
    SEQUENCE,
    fields.flatMap((field) => field ?? []),
  );

/** A non-negative INTEGER from big-endian bytes. It reveals only what the encoding's length does. */
export function integer(magnitude: Uint8Array): Der {
  const length = bytesFor(bitLength(magnitude) + 1);
  const excess = magnitude.length - length;
  return element(INTEGER, excess < 0 ? [[0], magnitude] : [magnitude.subarray(excess)]);
}

/** A version or a count, which may be negative. */
export function int32(value: number): Der {
  const length = bytesFor(33 - Math.clz32(value < 0 ? ~value : value));
  const shifts = [24, 16, 8, 0].slice(-length);
  return element(INTEGER, [shifts.map((shift) => (value >> shift) & 0xff)]);
}

export const octetString = (content: Der): Der => element(OCTET_STRING, content);

/** A BIT STRING of whole bytes. */
export const bitString = (content: Der): Der => element(BIT_STRING, [[0], ...content]);

export const nullValue = (): Der => element(NULL, []);

/** An OBJECT IDENTIFIER from its dotted form, with arcs below 2^32. */
export function oid(dotted: string): Der {
  const [root, second, ...rest] = dotted.split('.').map(Number);
  const arcs = [40 * root + second, ...rest].map((arc) => {
    const digits = [arc & 0x7f];
    while ((arc >>>= 7)) digits.unshift(0x80 | (arc & 0x7f));
    return digits;
  });
  return element(OBJECT_IDENTIFIER, arcs);
}
