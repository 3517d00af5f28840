// Montgomery form as a 64-bit OpenSSL has it: R is 2^64 to the number of words in the modulus.
import { montgomeryProduct } from '../../kernel/index.js';
import { check } from '../../runtime/arguments.js';
import { attempt, fail, giveUp, succeeds } from '../../runtime/error-queue.js';
import { free } from '../../runtime/lifetime.js';
import { BN_R_NO_INVERSE } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { BIGNUM } from '../bignum.js';
import type { BN_CTX } from '../context.js';
import { BN_value_one } from '../lifetime.js';
import { doubling } from './arithmetic.js';
import { BN_MONT_CTX } from './mont-ctx.js';
import { operands, WORD_BITS, wordCount } from '../operands.js';
import { modular, remainder } from './residues.js';

const radixBitsOf = (mont: BN_MONT_CTX): number => WORD_BITS * wordCount(mont.modulus);

function rSquaredOf(mont: BN_MONT_CTX): BIGNUM {
  const m = mont.modulus;
  const square = doubling(2 * radixBitsOf(mont), m);
  return modular(new BIGNUM(), m, [BN_value_one()], square, mont);
}

/** `a` with a width that is at most R's if its value allows. Only a wider one shows its words. */
const narrowed = (a: BIGNUM, radixBits: number): Pick<BIGNUM, 'bytes' | 'width'> =>
  a.width <= radixBits ? a : { bytes: a.bytes, width: WORD_BITS * wordCount(a) };

/**
 * Sets `r` to `a * b / R`, where `a` and `b` together have at most twice the words of R. Magnitude
 * and sign are multiplied apart.
 */
function divideByRadix(r: BIGNUM, a: BIGNUM, b: BIGNUM, mont: BN_MONT_CTX): BIGNUM {
  const m = mont.modulus;
  if (m.bitLength <= 1) return r.setValue(0n);
  const radixBits = radixBitsOf(mont);
  const [x, y] = [narrowed(a, radixBits), narrowed(b, radixBits)];
  const [long, short] = x.width < y.width ? [y, x] : [x, y];
  const negative = a.isNegative !== b.isNegative;
  const bytes = montgomeryProduct(r.room(m.bitLength), long, short, m, radixBits);
  return r.setResult(bytes, m.bitLength, a, b, m).setNegative(negative);
}

/** Whether `a` and `b` together have over twice the words of R. Their widths mostly settle it. */
function isTooLong(a: BIGNUM, b: BIGNUM, mont: BN_MONT_CTX): boolean {
  const radixBits = radixBitsOf(mont);
  if (a.width <= radixBits && b.width <= radixBits) return false;
  return WORD_BITS * (wordCount(a) + wordCount(b)) > 2 * radixBits;
}

function setUp(mont: BN_MONT_CTX, m: BIGNUM): BN_MONT_CTX {
  if (m.isZero) giveUp();
  if (!m.isOdd) fail(ERR_LIB_BN, BN_R_NO_INVERSE, 'the modulus is even');
  return mont.set(m);
}

/** Makes an empty context, for {@link BN_MONT_CTX_set}. */
export function BN_MONT_CTX_new(): BN_MONT_CTX {
  return new BN_MONT_CTX();
}

/** Wipes and frees `mont`. Null is ignored. */
export function BN_MONT_CTX_free(mont: Nullable<BN_MONT_CTX>): void {
  free('BN_MONT_CTX_free', BN_MONT_CTX, { mont });
}

/**
 * Sets up `mont` for a copy of `|m|`, which is a secret if `m` has `BN_FLG_CONSTTIME`.
 *
 * @returns 1, or 0 if `m` is even. No error is queued for 0.
 */
export function BN_MONT_CTX_set(mont: BN_MONT_CTX, m: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_MONT_CTX_set', {}, { m }, ctx).live(BN_MONT_CTX, { mont });
  return succeeds(() => setUp(mont, m));
}

/**
 * Returns the context in `pmont`, after putting a new one for `m` there if it held null. Threads share
 * no objects, so the lock is ignored.
 *
 * @returns Null if {@link BN_MONT_CTX_set} would fail.
 */
export function BN_MONT_CTX_set_locked(
  pmont: Ref<BN_MONT_CTX | null>,
  _lock: unknown,
  m: BIGNUM,
  ctx?: Nullable<BN_CTX>,
): BN_MONT_CTX | null {
  const fn = 'BN_MONT_CTX_set_locked';
  check(fn).ref({ pmont }).optional.live(BN_MONT_CTX, { 'pmont.value': pmont.value });
  if (pmont.value) return pmont.value;
  operands(fn, {}, { m }, ctx);
  return attempt(null, () => (pmont.value = setUp(new BN_MONT_CTX(), m)));
}

/** Sets up `to` for the modulus of `from`, and returns `to`. */
export function BN_MONT_CTX_copy(to: BN_MONT_CTX, from: BN_MONT_CTX): BN_MONT_CTX {
  check('BN_MONT_CTX_copy').live(BN_MONT_CTX, { to, from });
  return to.set(from.modulus);
}

/**
 * Sets `r` to `a * b / R` modulo the context's modulus, where R is 2^64 to the number of 64-bit
 * words in the modulus. Only widths, signs and the length of the modulus show in the timing, and the
 * length in words of an operand that is wider than R.
 *
 * @returns 1, or 0 with no error queued if `a` and `b` together have over twice the modulus's
 * words.
 */
export function BN_mod_mul_montgomery(
  r: BIGNUM,
  a: BIGNUM,
  b: BIGNUM,
  mont: BN_MONT_CTX,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_mod_mul_montgomery', { r }, { a, b }, ctx).live(BN_MONT_CTX, { mont });
  return isTooLong(a, b, mont) ? 0 : succeeds(() => divideByRadix(r, a, b, mont));
}

/**
 * Sets `r` to `a * R` modulo the context's modulus: see {@link BN_mod_mul_montgomery}.
 *
 * @returns 1, or 0 with no error queued if `a` has more words than the modulus.
 */
export function BN_to_montgomery(
  r: BIGNUM,
  a: BIGNUM,
  mont: BN_MONT_CTX,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_to_montgomery', { r }, { a }, ctx).live(BN_MONT_CTX, { mont });
  if (narrowed(a, radixBitsOf(mont)).width > radixBitsOf(mont)) return 0;
  if (mont.modulus.isZero) return succeeds(() => r.setValue(0n));
  return succeeds(() => divideByRadix(r, a, (mont.rSquared ??= rSquaredOf(mont)), mont));
}

/**
 * Sets `r` to `a / R` modulo the context's modulus, and returns 1: see
 * {@link BN_mod_mul_montgomery}.
 */
export function BN_from_montgomery(
  r: BIGNUM,
  a: BIGNUM,
  mont: BN_MONT_CTX,
  ctx?: Nullable<BN_CTX>,
): number {
  operands('BN_from_montgomery', { r }, { a }, ctx).live(BN_MONT_CTX, { mont });
  return succeeds(() => {
    // The product would reduce a longer number one bit at a time.
    const isLong = a.width > 2 * radixBitsOf(mont) && !mont.modulus.isZero;
    divideByRadix(r, isLong ? remainder(r, a, mont.modulus) : a, BN_value_one(), mont);
  });
}
