// The private numbers that follow from the primes. All of it is constant time, and makes no bigint of
// a secret. Every number made here belongs to the caller's scope.
import { BIGNUM } from '../bn/bignum.js';
import { product, sum } from '../bn/integer/arithmetic.js';
import { splitGcd } from '../bn/integer/gcd.js';
import { invert } from '../bn/modular/divisors.js';
import { modularPower } from '../bn/modular/power.js';
import { add, combination, Modulus, multiply } from '../kernel/index.js';
import { copyOf, resize } from '../runtime/bytes.js';
import type { Scope } from '../runtime/wiping.js';
import type { CrtFields, RSA } from './object.js';

const ONE = /* @__PURE__ */ Uint8Array.of(1);

const kept = (secret: Scope, bytes: Uint8Array): BIGNUM =>
  secret(BIGNUM.fromBytes(bytes)).keepSecret();

export const predecessor = (secret: Scope, a: BIGNUM): BIGNUM =>
  sum(secret(new BIGNUM()), a, kept(secret, copyOf(ONE)), -1);

export const productOf = (secret: Scope, factors: BIGNUM[]): BIGNUM =>
  factors.reduce((a, b) => product(secret(new BIGNUM()), a, b));

/** a mod m, with the sign of a, for any m but 0. */
export function remainderOf(secret: Scope, a: BIGNUM, m: BIGNUM): BIGNUM {
  const magnitude = combination(new Uint8Array(m.byteLength), a.bytes, 1, a.bytes, 0, a.width, m);
  return kept(secret, magnitude).setNegative(a.isNegative);
}

export const inverseOf = (secret: Scope, a: BIGNUM, m: BIGNUM): BIGNUM =>
  invert(secret(new BIGNUM()), a, m);

/**
 * The inverse of e modulo the product of each prime less 1 or, for two primes and `isLeast`, modulo
 * their least common multiple. An exact quotient below n is found as a product modulo n.
 */
export function invertExponent(
  secret: Scope,
  n: BIGNUM,
  e: BIGNUM,
  primes: BIGNUM[],
  isLeast: boolean,
): BIGNUM {
  const modulus = Modulus.public(n.bytes);
  const quotient = (a: Uint8Array, divisor: Uint8Array): BIGNUM =>
    kept(secret, multiply(modulus, a, inverseOf(secret, kept(secret, divisor), n).bytes));
  const orders = primes.map((prime) => predecessor(secret, prime));
  let order = productOf(secret, orders);
  if (isLeast) {
    const [odd, twos] = splitGcd(orders[0].bytes, orders[1].bytes);
    const exponent = kept(secret, Uint8Array.of(twos >> 8, twos));
    const power = secret(modularPower(modulus, Uint8Array.of(2), exponent));
    order = quotient(order.bytes, multiply(modulus, secret(odd), power));
  }
  // With k = 1 / order mod e, e divides 1 + (e - k) order, and the quotient is the inverse.
  const k = sum(secret(new BIGNUM()), e, inverseOf(secret, order, e), -1);
  return quotient(
    secret(add(modulus, ONE, secret(multiply(modulus, k.bytes, order.bytes)))),
    copyOf(e.bytes),
  );
}

/** The exponents and coefficients of a key that has d and its primes, by their fields. */
export function crtValues(
  secret: Scope,
  numbers: Record<string, BIGNUM>,
  rows: readonly CrtFields[],
): Record<string, BIGNUM> {
  const values: Record<string, BIGNUM> = {};
  const primes = rows.map(([prime]) => numbers[prime]);
  rows.forEach(([, exponent, coefficient], i) => {
    values[exponent] = remainderOf(secret, numbers.d, predecessor(secret, primes[i]));
    if (coefficient)
      values[coefficient] = inverseOf(secret, productOf(secret, primes.slice(0, i)), primes[i]);
  });
  return values;
}

/** Gives `rsa` copies of `values`. A program may hold pointers to the old numbers, so those are the ones to change. */
export function overwrite(rsa: RSA, values: Record<string, BIGNUM>): void {
  for (const [name, value] of Object.entries(values)) {
    const old = rsa.numbers[name];
    rsa.adopt({
      [name]: (old && !old.isStatic ? old : new BIGNUM()).setBytes(
        resize(value.bytes, value.byteLength),
      ),
    });
  }
}
