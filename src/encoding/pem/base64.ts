// Base64 by arithmetic. A table lookup would leave a private key's digits in the cache.
import { isEqual, isLess, type Mask } from '../../runtime/constant-time.js';

const PAD = 0x3d;

const isWithin = (code: number, first: number, last: number): Mask =>
  ~isLess(code, first) & ~isLess(last, code);

/** The character for 0 <= value < 64. Each term steps from one run of the alphabet to the next. */
function digitOf(value: number): number {
  const step = (from: number, by: number): number => ~isLess(value, from) & by;
  return 0x41 + value + step(26, 6) + step(52, -75) + step(62, -15) + step(63, 3);
}

/** The value of a character, or -1 if it is not a digit. */
function valueOf(code: number): number {
  const successor =
    (isWithin(code, 0x41, 0x5a) & (code - 0x40)) |
    (isWithin(code, 0x61, 0x7a) & (code - 0x46)) |
    (isWithin(code, 0x30, 0x39) & (code + 5)) |
    (isEqual(code, 0x2b) & 63) |
    (isEqual(code, 0x2f) & 64);
  return successor - 1;
}

/** Returns ASCII, padded, with no line breaks. */
export function encodeBase64(bytes: Uint8Array): Uint8Array {
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3)).fill(PAD);
  for (let bit = 0; bit < 8 * bytes.length; bit += 6) {
    const pair = (bytes[bit >> 3] << 8) | (bytes.at((bit >> 3) + 1) ?? 0);
    text[bit / 6] = digitOf((pair >> (10 - (bit & 7))) & 63);
  }
  return text;
}

/** Decodes padded ASCII with no white space. Returns null if it is not that. */
export function decodeBase64(text: Uint8Array): Uint8Array | null {
  if (text.length % 4 !== 0) return null;
  const padding = text.at(-1) !== PAD ? 0 : text.at(-2) !== PAD ? 1 : 2;
  const bytes = new Uint8Array((3 * text.length) / 4 - padding);
  let allValues = 0;
  let recent = 0;
  for (let i = 0, filled = 0; i < text.length - padding; i++) {
    const value = valueOf(text[i]);
    allValues |= value;
    recent = (recent << 6) | value;
    if (i % 4 > 0) bytes[filled++] = recent >> (6 - 2 * (i % 4));
  }
  if (allValues >= 0) return bytes;
  bytes.fill(0);
  return null;
}
