// OpenSSL's layout of numbers and bytes as text, and the body of every `_print` function.
import { toHex, utf8 } from '../runtime/bytes.js';
import { succeeds } from '../runtime/error-queue.js';
import { streamOf, type Channel } from './io/bio.js';

const MAX_INDENT = 128;
const BYTES_PER_LINE = 15;
/** A number of up to this many bytes is printed on its label's line. */
const WORD_BYTES = 8;

/** The parts of a BIGNUM that printing needs. */
export interface Printable {
  readonly bytes: Uint8Array;
  readonly isNegative: boolean;
}

/** A line of text. The indent is held to OpenSSL's range. */
export const line = (text: string, indent = 0): string =>
  `${' '.repeat(Math.max(0, Math.min(indent, MAX_INDENT)))}${text}\n`;

/** Lines of `00:ff:…`. */
export function hexDump(bytes: Uint8Array, indent: number): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += BYTES_PER_LINE) {
    const pairs = toHex(bytes.subarray(i, i + BYTES_PER_LINE)).replace(/../g, '$&:');
    text += line(i + BYTES_PER_LINE < bytes.length ? pairs : pairs.slice(0, -1), indent);
  }
  return text;
}

/** The layout of `BIO_dump`: an offset, 16 bytes in hex, and the same as characters. */
export function annotatedDump(bytes: Uint8Array): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += 16) {
    const row = bytes.subarray(i, i + 16);
    const pairs = toHex(row).replace(/../g, (pair, at) => pair + (at === 14 ? '-' : ' '));
    const characters = String.fromCharCode(...row).replace(/[^ -~]/g, '.');
    text += line(`${i.toString(16).padStart(4, '0')} - ${pairs.padEnd(48)}  ${characters}`);
  }
  return text;
}

/** A labelled number, as `ASN1_bn_print` and the providers' encoders write it. Null gives nothing. */
export function numberField(label: string, number: Printable | null, indent = 0): string {
  if (!number) return '';
  const top = number.bytes.findIndex((byte) => byte !== 0);
  if (top < 0) return line(`${label} 0`, indent);
  const bytes = number.bytes.subarray(top);
  if (bytes.length <= WORD_BYTES) {
    const value = BigInt(`0x${toHex(bytes)}`);
    const sign = number.isNegative ? '-' : '';
    return line(`${label} ${sign}${value} (${sign}0x${value.toString(16)})`, indent);
  }
  const signed = new Uint8Array(bytes.length + (bytes[0] >> 7));
  signed.set(bytes, signed.length - bytes.length);
  const heading = line(number.isNegative ? `${label} (Negative)` : label, indent);
  return heading + hexDump(signed, indent + 4);
}

/** `X_print` and `X_print_fp`: writes what `describe` returns, unless it gives up. Returns 1 or 0. */
export function print(fn: string, channel: Channel, describe: () => string): number {
  return succeeds(() => streamOf(fn, channel).write(utf8(describe())));
}
