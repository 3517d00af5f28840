// Making, copying and freeing numbers, and their flags.
import { check } from '../runtime/arguments.js';
import { free } from '../runtime/lifetime.js';
import type { Nullable } from '../runtime/ref.js';
import { BIGNUM, BN_FLG_SECURE, constant } from './bignum.js';
import { operands } from './operands.js';

/** Makes a number whose value is 0, for {@link BN_free}. */
export function BN_new(): BIGNUM {
  return new BIGNUM();
}

/** As {@link BN_new}, with `BN_FLG_SECURE`. There is no separate heap: every number is wiped. */
export function BN_secure_new(): BIGNUM {
  return Object.assign(new BIGNUM(), { flags: BN_FLG_SECURE });
}

/** Wipes and frees `a`. Null is ignored. */
export function BN_free(a: Nullable<BIGNUM>): void {
  free('BN_free', BIGNUM, { a });
}

/** The same as {@link BN_free}. */
export function BN_clear_free(a: Nullable<BIGNUM>): void {
  free('BN_clear_free', BIGNUM, { a });
}

/** Wipes `a`, which stays usable with the value 0. Null is ignored. */
export function BN_clear(a: Nullable<BIGNUM>): void {
  check('BN_clear').optional.writable(BIGNUM, { a });
  a?.setValue(0n);
}

/** Sets `a` to 0. */
export function BN_zero(a: BIGNUM): void {
  operands('BN_zero', { a }, {});
  a.setValue(0n);
}

/** The same as {@link BN_zero}. */
export function BN_zero_ex(a: BIGNUM): void {
  operands('BN_zero_ex', { a }, {});
  a.setValue(0n);
}

/** Sets `a` to 1, and returns 1. */
export function BN_one(a: BIGNUM): number {
  operands('BN_one', { a }, {});
  a.setValue(1n);
  return 1;
}

let one: BIGNUM | undefined;

/** The number 1, which the library owns. Changing it throws, and freeing it does nothing. */
export function BN_value_one(): BIGNUM {
  return (one ??= constant(1n));
}

/** Gives `a` the value of `b`, but not its flags, and returns `a`. */
export function BN_copy(a: BIGNUM, b: BIGNUM): BIGNUM {
  operands('BN_copy', { a }, { b });
  return a.set(b);
}

/** A new number with the value of `a`, and of its flags only `BN_FLG_SECURE`. Null for null. */
export function BN_dup(a: BIGNUM): BIGNUM;
export function BN_dup(a: Nullable<BIGNUM>): BIGNUM | null;
export function BN_dup(a: Nullable<BIGNUM>): BIGNUM | null {
  check('BN_dup').optional.live(BIGNUM, { a });
  return a ? Object.assign(a.clone(), { flags: a.flags & BN_FLG_SECURE }) : null;
}

/** Exchanges the values of `a` and `b`, and their flags. */
export function BN_swap(a: BIGNUM, b: BIGNUM): void {
  operands('BN_swap', { a, b }, {});
  a.swap(b);
}

/** Adds the flags `n` to `b`. Nothing removes a flag. */
export function BN_set_flags(b: BIGNUM, n: number): void {
  operands('BN_set_flags', { b }, {}).int({ n });
  b.flags |= n;
}

/** Returns those of the flags `n` that `b` has. */
export function BN_get_flags(b: BIGNUM, n: number): number {
  operands('BN_get_flags', {}, { b }).int({ n });
  return b.flags & n;
}

/**
 * Gives `dest` the value and the flags of `b`, and `flags` too. C makes `dest` a view of `b`'s
 * memory, to be read and then freed; here it is a copy, which serves the same purpose.
 */
export function BN_with_flags(dest: BIGNUM, b: BIGNUM, flags: number): void {
  operands('BN_with_flags', { dest }, { b }).int({ flags });
  dest.set(b).flags = b.flags | flags;
}
