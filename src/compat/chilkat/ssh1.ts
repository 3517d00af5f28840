// SSH1 numbers in hex: a 16-bit big-endian count of bits, then as many bytes as those bits take.
import { bitLengthVarTime, bytesFor, concat, fromHex, wipe } from '../../runtime/bytes.js';
import { bitLength } from '../../runtime/constant-time.js';
import { fromUtf8 } from '../../runtime/platform.js';
import type { Nullable } from '../../runtime/ref.js';
import { failCall } from './log.js';

const COUNT_DIGITS = 4;

/** By arithmetic, since a table lookup would leave the digits of K in the cache. */
const digitOf = (nibble: number): number => 0x30 + nibble + (((9 - nibble) >> 31) & 7);

export function formatSsh1(number: Uint8Array): string {
  const bits = bitLength(number);
  const bytes = concat([[bits >> 8, bits], number.subarray(number.length - bytesFor(bits))]);
  const digits = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    digits[2 * i] = digitOf(bytes[i] >> 4);
    digits[2 * i + 1] = digitOf(bytes[i] & 15);
  }
  const text = fromUtf8(digits);
  wipe(bytes, digits);
  return text;
}

/** Reads a public number. A refusal never quotes the text, in case a secret was passed by mistake. */
export function parseSsh1(name: string, text: Nullable<string>): Uint8Array {
  if (!text || text.length < COUNT_DIGITS) failCall(`${name} is too short for an SSH1 number`);
  if (/[^0-9a-f]/i.test(text)) failCall(`${name} is not hexadecimal`);
  const count = parseInt(text.slice(0, COUNT_DIGITS), 16);
  const digits = text.slice(COUNT_DIGITS);
  if (digits.length !== 2 * bytesFor(count)) {
    failCall(`${name} is not an SSH1 number: its ${digits.length} digits do not fit its bit count`);
  }
  const number = fromHex(digits);
  if (bitLengthVarTime(number) > count) failCall(`${name} has more bits than its bit count says`);
  return number;
}
