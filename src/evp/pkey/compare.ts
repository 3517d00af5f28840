// Comparing and copying keys.
import { invalidKey, raising } from '../../key/errors.js';
import type { Key } from '../../key/fields.js';
import { isSameNumber } from '../../key/key-type.js';
import { attempt, succeeds } from '../../runtime/error-queue.js';
import * as reasons from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import { filled } from '../../runtime/wiping.js';
import { lacksOperation } from '../context/object.js';
import { EVP_PKEY, heldBy, type Held } from './object.js';

const sameParameters = ({ type, key }: Held, other: Key): boolean =>
  type.sameParameters(key, other);

function sameKey(held: Held, other: Key): boolean {
  const [ours, theirs] = [held.key.numbers, other.numbers];
  // The first number of each half decides the rest of it.
  const field = (['public', 'private'] as const)
    .map((half) => other.fieldsOf(half)[0])
    .find((name) => ours[name] && theirs[name]);
  return (
    field !== undefined && isSameNumber(ours[field], theirs[field]) && sameParameters(held, other)
  );
}

function compare(
  fn: string,
  a: EVP_PKEY,
  b: EVP_PKEY,
  test: (held: Held, other: Key) => boolean,
): number {
  const [first, second] = [heldBy(fn, { a }), heldBy(fn, { b })];
  if (!first || !second) return -2;
  return first.type === second.type ? Number(test(first, second.key)) : -1;
}

function equal(fn: string, a: Nullable<EVP_PKEY>, b: Nullable<EVP_PKEY>): number {
  if (a == null || b == null) return Number(a == null && b == null);
  const verdict = compare(fn, a, b, sameKey);
  return a === b ? 1 : verdict;
}

/**
 * Compares the parameters and the public keys, or the private keys if a public one is missing.
 *
 * @returns 1 if they match; 0 if not, or if either has only parameters; -1 for different types; or
 *   -2 if either is empty. **Only 1 means equal.**
 */
export function EVP_PKEY_eq(a: Nullable<EVP_PKEY>, b: Nullable<EVP_PKEY>): number {
  return equal('EVP_PKEY_eq', a, b);
}

/** The older name of {@link EVP_PKEY_eq}. Unlike other `_cmp` functions, it returns 1 for equal. */
export function EVP_PKEY_cmp(a: Nullable<EVP_PKEY>, b: Nullable<EVP_PKEY>): number {
  return equal('EVP_PKEY_cmp', a, b);
}

/** As {@link EVP_PKEY_eq}, for p and g alone, or for the e of RSA. */
export function EVP_PKEY_parameters_eq(a: EVP_PKEY, b: EVP_PKEY): number {
  return compare('EVP_PKEY_parameters_eq', a, b, sameParameters);
}

/**
 * Gives `to`, which is empty or of the same type, a copy of the parameters of `from`.
 *
 * @returns 1, also if `to` has the same ones already; or 0 if it has others, or `from` has none.
 */
export function EVP_PKEY_copy_parameters(to: EVP_PKEY, from: EVP_PKEY): number {
  const fn = 'EVP_PKEY_copy_parameters';
  const [target, source] = [heldBy(fn, { to }), heldBy(fn, { from })];
  if (target && target.type !== source?.type)
    return raising(
      0,
      reasons.EVP_R_DIFFERENT_KEY_TYPES,
      `${target.type.name} and ${source?.type.name ?? 'none'}`,
    );
  if (!source || source.type.lacksParameters(source.key))
    return raising(0, reasons.EVP_R_MISSING_PARAMETERS);
  const { type } = source;
  if (target && !type.lacksParameters(target.key))
    return sameParameters(target, source.key) ? 1 : raising(0, reasons.EVP_R_DIFFERENT_PARAMETERS);
  if (!type.hasParameters) return lacksOperation(0, type, 'parameters');
  const copy = (key: Key): void => type.copyParameters(key, source.key);
  return succeeds(() => (target ? copy(target.key) : to.hold(type, filled(type.create(fn), copy))));
}

/**
 * Makes a copy that shares nothing with `pkey`, and has the default method. Its ex_data goes through
 * the `dup_func` callbacks.
 *
 * @returns The copy, for {@link EVP_PKEY_free}; or null if `pkey` is null, or if its key has a method
 *   that is neither the built-in nor the default one, and so may be more than its numbers.
 */
export function EVP_PKEY_dup(pkey: Nullable<EVP_PKEY>): EVP_PKEY | null {
  const fn = 'EVP_PKEY_dup';
  if (pkey == null) return raising(null, reasons.EVP_R_NO_KEY_SET, 'pkey is null');
  const source = heldBy(fn, { pkey });
  const withExData = (to: EVP_PKEY): EVP_PKEY | null => {
    if (pkey.exData.copyTo(fn, to.exData)) return to;
    to.release();
    return null;
  };
  if (!source) return withExData(new EVP_PKEY());
  const { type, key } = source;
  const copy = (to: Key): void => {
    if (!key.sharesMethod(to)) invalidKey('a key with a method of its own cannot be copied');
    type.copyParameters(to, key);
    for (const name of key.fieldsOf('public', 'private')) {
      const number = key.numbers[name];
      if (number) to.adopt({ [name]: Object.assign(number.clone(), { flags: number.flags }) });
    }
  };
  return attempt(null, () => withExData(EVP_PKEY.wrap(type, filled(type.create(fn), copy))));
}

/** The old name of {@link EVP_PKEY_parameters_eq}. */
export function EVP_PKEY_cmp_parameters(a: EVP_PKEY, b: EVP_PKEY): number {
  return compare('EVP_PKEY_cmp_parameters', a, b, sameParameters);
}

/** Returns 1 for a DH or DSA key that has no group, as a certificate's may not; otherwise 0. */
export function EVP_PKEY_missing_parameters(pkey: Nullable<EVP_PKEY>): number {
  const held = pkey == null ? null : heldBy('EVP_PKEY_missing_parameters', { pkey });
  return held?.type.lacksParameters(held.key) ? 1 : 0;
}
