// BIO_printf, whose formats are C's with a few habits of OpenSSL's own.
import { check, isBytes, misuse } from '../../runtime/arguments.js';
import { concat, utf8 } from '../../runtime/bytes.js';
import { attempt, giveUp } from '../../runtime/error-queue.js';
import { dataOf } from '../../runtime/input.js';
import type { Nullable } from '../../runtime/ref.js';
import { BIO_write } from './bio-io.js';
import { BIO } from './bio.js';
import { PIECES } from './printf-pieces.js';

const FN = 'BIO_printf';
const RADIXES: Record<string, number | undefined> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };
const MAX_DECIMALS = 9;
/** No width or precision may ask for more than 16 MiB. */
const MAX_FIELD = 0x1000000;

interface Field {
  flags: string;
  width: number;
  /** Negative if there is none. */
  precision: number;
  /** Of an integer's type. */
  bits: number;
  conversion: string;
}

const spaces = (count: number): string => ' '.repeat(Math.max(count, 0));

/** Pads a number with zeros or spaces. For an integer, zeros win even over `-`. */
function justify(prefix: string, digits: string, { flags, width }: Field): string {
  if (flags.includes('0')) return prefix + digits.padStart(width - prefix.length, '0');
  return (prefix + digits)[flags.includes('-') ? 'padEnd' : 'padStart'](width);
}

const signOf = (isNegative: boolean, { flags }: Field): string =>
  isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

function formatInteger(value: bigint, field: Field): string {
  const { conversion, bits, flags, precision } = field;
  const [radix, isSigned] = [RADIXES[conversion], 'di'.includes(conversion)];
  const held = isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  const bare = (held < 0n ? -held : held).toString(radix);
  const digits = bare.padStart(precision, '0');
  // OpenSSL counts the precision's zeros twice when it pads with more.
  const width = field.width - (flags.includes('0') ? digits.length - bare.length : 0);
  const base = !flags.includes('#') || radix === 10 ? '' : radix === 8 ? '0' : '0x';
  const prefix = isSigned ? signOf(held < 0n, field) : base;
  return justify(prefix, conversion === 'X' ? digits.toUpperCase() : digits, { ...field, width });
}

function formatReal(value: number, field: Field): string {
  const [size, kind] = [Math.abs(value), field.conversion.toLowerCase()];
  if (!(size < (kind === 'f' ? 2 ** 64 : Infinity))) giveUp();
  let decimals = field.precision < 0 ? 6 : field.precision;
  let isScientific = kind === 'e';
  if (kind === 'g') {
    const [significant, exponent] = [decimals || 1, Number(size.toExponential().split('e')[1])];
    isScientific = exponent < -4 || exponent >= significant;
    decimals = significant - 1 - (isScientific ? 0 : exponent);
  }
  decimals = Math.min(decimals, MAX_DECIMALS);
  const text = isScientific ? size.toExponential(decimals) : size.toFixed(decimals);
  const [, whole, fraction, sign, exponent] = /(\d+)\.?(\d*)(?:e(.)(\d+))?/.exec(text) ?? [];
  const shown = kind === 'g' ? fraction.replace(/0+$/, '') : fraction;
  const point = shown || field.flags.includes('#') ? '.' : '';
  const digits = whole + point + shown + (sign ? `e${sign}${exponent.padStart(2, '0')}` : '');
  const cased = kind === field.conversion ? digits : digits.toUpperCase();
  const prefix = signOf(value < 0, field);
  const flags = field.flags.includes('-') ? '-' : field.flags;
  // Here `-` wins over zeros, and OpenSSL counts a sign before them twice, and a bare point not at all.
  const width =
    field.width - (flags.includes('0') ? prefix.length : 0) + (shown ? 0 : point.length);
  return justify(prefix, cased, { ...field, flags, width });
}

function formatString(text: Uint8Array, { flags, width, precision }: Field): Uint8Array {
  const shown = precision < 0 ? text : text.subarray(0, precision);
  const padding = utf8(spaces(width - shown.length));
  return concat(flags.includes('-') ? [shown, padding] : [padding, shown]);
}

const isInteger = (value: unknown): boolean =>
  Number.isInteger(value) || typeof value === 'bigint' || typeof value === 'boolean';
const isNumber = (value: unknown): boolean => typeof value === 'number';
const isText = (value: unknown): boolean => typeof value === 'string' || isBytes(value);

function render(format: string, args: readonly unknown[]): Uint8Array {
  let used = 0;
  function next(expected: string, test: (value: unknown) => boolean): unknown {
    if (used === args.length) misuse(FN, 'format', `needs more than ${used} arguments`);
    const value = args[used];
    check(FN).that(expected, test, {
      [`args[${used++}]`]: test === isText ? (value ?? '') : value,
    });
    return value;
  }
  const integer = (): bigint => BigInt(next('an integer', isInteger) as number);
  const count = (digits: string): number => Number(digits === '*' ? integer() : digits);

  function convert([piece, flags, width, precision, type, conversion]: string[]): Uint8Array {
    if (piece[0] !== '%') return utf8(piece);
    const bits = !type || type === 'L' ? 32 : ({ hh: 8, h: 16 }[type] ?? 64);
    const field = {
      flags,
      width: count(width),
      precision: count(precision ?? '-1'),
      bits,
      conversion,
    };
    if (Math.max(field.width, field.precision) > MAX_FIELD) giveUp();
    if (conversion === '%') return utf8('%');
    if (conversion === 'c') return Uint8Array.of(Number(integer() & 0xffn));
    if (RADIXES[conversion]) return utf8(formatInteger(integer(), field));
    if (/[feEgG]/.test(conversion)) {
      return utf8(formatReal(next('a number', isNumber) as number, field));
    }
    if (conversion === 's') {
      const text = next('a string or a Uint8Array', isText) ?? '<NULL>';
      return formatString(dataOf(FN, { text }, -1), field);
    }
    misuse(FN, 'format', `has a conversion that is not offered: ${piece}`);
  }
  return concat(Array.from(format.matchAll(PIECES), convert));
}

/**
 * Writes `args` as `format` says, with the flags, widths and precisions of C's `printf`.
 *
 * - `%d`, `%i`, `%u`, `%o`, `%x` and `%X` take a number or a bigint, and keep 32 bits of it, or 64
 *   after `l`, `ll`, `j`, `z` or `t`. `%c` takes a character's code.
 * - `%s` takes a string, or bytes up to a NUL. Its width and precision count bytes.
 * - `%f`, `%e` and `%g` give at most 9 decimals. `%p` and `%n` throw.
 *
 * @returns What {@link BIO_write} returns; or -1 for a number that is not finite, `%f` of 2^64 or
 * more, or a field of over 16 MiB.
 */
export function BIO_printf(bio: Nullable<BIO>, format: string, ...args: unknown[]): number {
  check(FN).string({ format }).optional.live(BIO, { bio });
  const text = attempt(null, () => render(format, args));
  return text ? BIO_write(bio, text, text.length) : -1;
}
