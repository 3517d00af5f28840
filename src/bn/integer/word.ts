// Arithmetic between a number and a 64-bit word.
import { resize, toBigInt } from '../../runtime/bytes.js';
import { attempt, succeeds } from '../../runtime/error-queue.js';
import { product, sum } from './arithmetic.js';
import { BIGNUM } from '../bignum.js';
import { abs, bitLengthOf } from './bigint.js';
import { type BN_ULONG, operand, output, WORD_BITS, wordOf, wordResult } from '../operands.js';

/** The position of the highest set bit of `w`, counted from 1; 0 for 0. Variable time. */
export function BN_num_bits_word(w: BN_ULONG): number {
  return bitLengthOf(wordOf('BN_num_bits_word', { w }));
}

/** Sets `a` to `w`, and returns 1. */
export function BN_set_word(a: BIGNUM, w: BN_ULONG): number {
  output('BN_set_word', a, 'a').setValue(wordOf('BN_set_word', { w }));
  return 1;
}

/**
 * The magnitude of `a`, or -1 if that is above 2^53 - 1: see {@link BN_to_bigint}. Variable time.
 */
export function BN_get_word(a: BIGNUM): number {
  operand('BN_get_word', a);
  if (a.isPublic) return wordResult(abs(a.valueVarTime()));
  return a.bitLength > WORD_BITS ? -1 : wordResult(toBigInt(resize(a.bytes, WORD_BITS / 8)));
}

/** Works out `a` and `w` by `onBytes` if `a` is a secret, and otherwise by `onValues`. */
function update(
  fn: string,
  a: BIGNUM,
  w: BN_ULONG,
  onValues: (a: bigint, word: bigint) => bigint,
  onBytes: (word: BIGNUM) => void,
): number {
  output(fn, a, 'a');
  const word = wordOf(fn, { w });
  return succeeds(() =>
    a.isSecret ? onBytes(BIGNUM.fromValue(word)) : a.setValue(onValues(a.valueVarTime(), word), a),
  );
}

/**
 * Adds `w` to `a`, with the timing of {@link BN_add}. Returns 1, or 0 if the result is too long.
 */
export function BN_add_word(a: BIGNUM, w: BN_ULONG): number {
  return update(
    'BN_add_word',
    a,
    w,
    (x, y) => x + y,
    (word) => sum(a, a, word, 1),
  );
}

/**
 * Takes `w` from `a`, with the timing of {@link BN_sub}. Returns 1, or 0 if the result is too long.
 */
export function BN_sub_word(a: BIGNUM, w: BN_ULONG): number {
  return update(
    'BN_sub_word',
    a,
    w,
    (x, y) => x - y,
    (word) => sum(a, a, word, -1),
  );
}

/**
 * Multiplies `a` by `w`, with the timing of {@link BN_mul}. Returns 1, or 0 if the result is too
 * long.
 */
export function BN_mul_word(a: BIGNUM, w: BN_ULONG): number {
  return update(
    'BN_mul_word',
    a,
    w,
    (x, y) => x * y,
    (word) => product(a, a, word),
  );
}

/**
 * The remainder of the magnitude of `a` by `w`; -1 if `w` is 0 or that is above 2^53 - 1. Variable
 * time.
 */
export function BN_mod_word(a: BIGNUM, w: BN_ULONG): number {
  operand('BN_mod_word', a);
  const divisor = wordOf('BN_mod_word', { w });
  return divisor ? attempt(-1, () => wordResult(abs(a.valueVarTime()) % divisor)) : -1;
}

/**
 * Divides `a` by `w`, rounding toward 0, and returns what {@link BN_mod_word} would. Variable time.
 */
export function BN_div_word(a: BIGNUM, w: BN_ULONG): number {
  output('BN_div_word', a, 'a');
  const divisor = wordOf('BN_div_word', { w });
  if (!divisor) return -1;
  return attempt(-1, () => {
    const remainder = abs(a.valueVarTime()) % divisor;
    a.setValue(a.valueVarTime() / divisor, a);
    return wordResult(remainder);
  });
}
