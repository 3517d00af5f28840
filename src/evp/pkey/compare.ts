// Comparing and copying keys.
import type { BIGNUM } from '../../bn/bignum.js';
import { builtinMethod as builtinDH } from '../../dh/method/builtin.js';
import { DH } from '../../dh/object.js';
import { builtinMethod as builtinDSA } from '../../dsa/method/builtin.js';
import { DSA } from '../../dsa/object.js';
import { builtinMethod as builtinRSA } from '../../rsa/method/builtin.js';
import { RSA } from '../../rsa/object.js';
import { attempt, fail, succeeds } from '../../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../../runtime/reasons/common.js';
import * as reasons from '../../runtime/reasons/evp.js';
import type { Nullable } from '../../runtime/ref.js';
import { build } from './build.js';
import { cannot, refusal } from '../context/object.js';
import { EVP_PKEY, keyOf, type Key } from './object.js';
import { typeName } from '../types.js';

type Pair = [publicPart: BIGNUM | null, privatePart: BIGNUM | null];

const same = (a: BIGNUM | null, b: BIGNUM | null): boolean =>
  a === b || (!!a && !!b && a.compare(b) === 0);

/** Whether keys of one type have the same p and g, or the same e. As in OpenSSL, q does not count. */
export function sameGroup(a: Key, b: Key): boolean {
  if (a instanceof RSA || b instanceof RSA) return same((a as RSA).e, (b as RSA).e);
  return same(a.p, b.p) && same(a.g, b.g);
}

const pairOf = (key: Key): Pair =>
  key instanceof RSA ? [key.n, key.d] : [key.pub_key, key.priv_key];

function sameKey(a: Key, b: Key): boolean {
  const [ours, theirs] = [pairOf(a), pairOf(b)];
  const shared = ours.findIndex((part, i) => part && theirs[i]);
  return shared >= 0 && same(ours[shared], theirs[shared]) && sameGroup(a, b);
}

const differentTypes = (code: number, a: EVP_PKEY, b: EVP_PKEY): number =>
  refusal(code, reasons.EVP_R_DIFFERENT_KEY_TYPES, `${typeName(a.type)} and ${typeName(b.type)}`);

function compare(fn: string, a: EVP_PKEY, b: EVP_PKEY, test: (a: Key, b: Key) => boolean): number {
  const [first, second] = [keyOf(fn, { a }), keyOf(fn, { b })];
  if (!first || !second) return -2;
  return a.type === b.type ? Number(test(first, second)) : -1;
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
  return compare('EVP_PKEY_parameters_eq', a, b, sameGroup);
}

const hasGroup = (key: Key): boolean => key instanceof RSA || (key.p !== null && key.g !== null);

function copyGroup(to: Key, from: Key): void {
  if (to instanceof DH && from instanceof DH) to.copyParameters(from).length = from.length;
  if (to instanceof DSA && from instanceof DSA) to.copyParameters(from);
}

/**
 * Gives `to`, which is empty or of the same type, a copy of the parameters of `from`.
 *
 * @returns 1, also if `to` has the same ones already; or 0 if it has others, or `from` has none.
 */
export function EVP_PKEY_copy_parameters(to: EVP_PKEY, from: EVP_PKEY): number {
  const fn = 'EVP_PKEY_copy_parameters';
  const [target, source] = [keyOf(fn, { to }), keyOf(fn, { from })];
  if (target && to.type !== from.type) return differentTypes(0, to, from);
  if (!source || !hasGroup(source)) return refusal(0, reasons.EVP_R_MISSING_PARAMETERS);
  if (target && hasGroup(target))
    return sameGroup(target, source) ? 1 : refusal(0, reasons.EVP_R_DIFFERENT_PARAMETERS);
  if (source instanceof RSA) return cannot(0, from.type, 'parameters');
  return succeeds(() => {
    if (target) copyGroup(target, source);
    else
      to.hold(
        from.type,
        build(fn, from.type, null, (key) => copyGroup(key, source)),
      );
  });
}

function copyKey(to: Key, from: Key): void {
  if (from.meth !== to.meth && ![builtinDH, builtinDSA, builtinRSA].includes(from.meth)) {
    fail(ERR_LIB_EVP, reasons.EVP_R_INVALID_KEY, 'a key with a method of its own cannot be copied');
  }
  copyGroup(to, from);
  const parts: Record<string, Nullable<BIGNUM>> = from instanceof RSA
    ? from.parts()
    : { pub_key: from.pub_key, priv_key: from.priv_key };
  for (const [field, number] of Object.entries(parts)) {
    if (number)
      Object.assign(to, { [field]: Object.assign(number.clone(), { flags: number.flags }) });
  }
}

/**
 * Makes a copy that shares nothing with `pkey`, and has the default method and no ex_data.
 *
 * @returns The copy, for {@link EVP_PKEY_free}; or null if `pkey` is null, or if its key has a method
 *   that is neither the built-in nor the default one, and so may be more than its numbers.
 */
export function EVP_PKEY_dup(pkey: Nullable<EVP_PKEY>): EVP_PKEY | null {
  const fn = 'EVP_PKEY_dup';
  if (pkey == null) return refusal(null, reasons.EVP_R_NO_KEY_SET, 'pkey is null');
  const source = keyOf(fn, { pkey });
  if (!source) return new EVP_PKEY();
  return attempt(null, () =>
    EVP_PKEY.wrap(
      pkey.type,
      build(fn, pkey.type, null, (key) => copyKey(key, source)),
    ),
  );
}
