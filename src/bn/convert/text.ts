// Numbers to and from strings and bigints, none of which can be wiped.
import { check } from '../../runtime/arguments.js';
import { fromHex, toHex } from '../../runtime/bytes.js';
import { attempt } from '../../runtime/error-queue.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { BIGNUM, limitBits } from '../bignum.js';
import { operands } from '../operands.js';

type Target = Ref<BIGNUM | null>;

interface Notation {
  /** Matches the sign, and then the digits, at the start of a string. */
  readonly pattern: RegExp;
  readonly radix: number;
  assign(target: BIGNUM, digits: string): BIGNUM;
}

const HEX: Notation = {
  pattern: /^(-?)([\da-fA-F]+)/,
  radix: 16,
  assign: (target, digits) => target.setBytes(fromHex(digits), 4 * digits.length),
};

const DECIMAL: Notation = {
  pattern: /^(-?)(\d+)/,
  radix: 10,
  assign: (target, digits) => target.setValue(BigInt(digits)),
};

/** Returns the number of characters read. */
function parse(fn: string, notation: Notation, a: Nullable<Target>, str: Nullable<string>): number {
  check(fn).optional.ref({ a }).writable(BIGNUM, { 'a.value': a?.value }).string({ str });
  const [whole = '', sign, digits] = notation.pattern.exec(str ?? '') ?? [];
  if (!a || !digits) return whole.length;
  return attempt(0, () => {
    limitBits((digits.replace(/^0+/, '').length - 1) * Math.log2(notation.radix));
    a.value = notation.assign(a.value ?? new BIGNUM(), digits).setNegative(sign === '-');
    return whole.length;
  });
}

/**
 * Reads an optional `-` and then hex digits, as far as they go: `123#456` is 0x123, and `0x12` is
 * 0. The number is held as bytes, with a width of four bits a digit.
 *
 * @param a Its number is set, or a new one is put in it if it holds null. Null to count only.
 * @returns The number of characters read, sign included; 0 if there is no digit, or too many.
 */
export function BN_hex2bn(a: Nullable<Ref<BIGNUM | null>>, str: Nullable<string>): number {
  return parse('BN_hex2bn', HEX, a, str);
}

/** As {@link BN_hex2bn}, for decimal digits. Variable time. */
export function BN_dec2bn(a: Nullable<Ref<BIGNUM | null>>, str: Nullable<string>): number {
  return parse('BN_dec2bn', DECIMAL, a, str);
}

/**
 * Reads an optional `-`, and then hex digits after `0x` or `0X`, or else decimal ones. Variable
 * time.
 *
 * @returns 1, or 0 if there is no digit, or too many.
 */
export function BN_asc2bn(a: Ref<BIGNUM | null>, str: string): number {
  check('BN_asc2bn').ref({ a }).string({ str });
  const [prefix = '', sign, hex] = /^(-?)(0x)?/i.exec(str) ?? [];
  if (!parse('BN_asc2bn', hex ? HEX : DECIMAL, a, str.slice(prefix.length))) return 0;
  if (sign) a.value?.setNegative(true);
  return 1;
}

/** Upper-case hex in whole bytes, so that 0xABC is `0ABC`, though 0 is `0`. Variable time. */
export function BN_bn2hex(a: BIGNUM): string {
  operands('BN_bn2hex', {}, { a });
  const digits = toHex(a.bytes.subarray(a.bytes.length - a.byteLength)).toUpperCase();
  return (a.isNegative ? '-' : '') + (digits || '0');
}

/**
 * The number in decimal. Variable time. Past the engine's limit for a bigint it is null, with an
 * error, although the type spares every other caller that test.
 */
export function BN_bn2dec(a: BIGNUM): string {
  operands('BN_bn2dec', {}, { a });
  return attempt(null as never, () => a.valueVarTime().toString());
}

/** The value of `a`. An extension. Variable time, and a bigint cannot be wiped: not for secrets. */
export function BN_to_bigint(a: BIGNUM): bigint {
  operands('BN_to_bigint', {}, { a });
  return a.valueVarTime();
}

/**
 * Makes a number from a bigint. An extension. Variable time, and the number's width is its length.
 *
 * @returns `ret`, or a new number if that is null. Null if `value` has more than 2^24 bits.
 */
export function BN_from_bigint(value: bigint, ret?: Nullable<BIGNUM>): BIGNUM | null {
  check('BN_from_bigint')
    .that('a bigint', (given) => typeof given === 'bigint', { value })
    .optional.writable(BIGNUM, { ret });
  return attempt(null, () => (ret ?? new BIGNUM()).setValue(value));
}
