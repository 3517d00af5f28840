// Parameters and bare public keys are all lists of a few integers: (n, e) has the shape of (p, g).
// Arithmetic tells them apart, for a prime is no RSA modulus, and a q divides its p - 1.
import { BIGNUM } from '../../bn/bignum.js';
import { modularPower } from '../../bn/modular/power.js';
import { OPENSSL_DH_MAX_MODULUS_BITS } from '../../dh/constants.js';
import { INTEGER, SEQUENCE } from '../../encoding/der/header.js';
import { tagsOf } from '../../encoding/der/kind.js';
import { DerReader } from '../../encoding/der/reader.js';
import { Modulus } from '../../kernel/index.js';
import { fromBigInt, toBigInt } from '../../runtime/bytes.js';
import { bounded, refuseAmbiguous } from './refusal.js';

const isOdd = (n: bigint): boolean => (n & 1n) === 1n;

/** One of Fermat's tests, which no RSA modulus passes by chance. It is not a check of the group. */
const couldBeP = (p: bigint): boolean =>
  p > 2n &&
  isOdd(p) &&
  p >> BigInt(OPENSSL_DH_MAX_MODULUS_BITS) === 0n &&
  toBigInt(
    modularPower(
      Modulus.public(fromBigInt(p)),
      Uint8Array.of(2),
      BIGNUM.fromValue(p - 1n),
      'exponent',
    ),
  ) === 1n;

/** A small generator may divide p - 1 too. */
const couldBeQ = (q: bigint, p: bigint): boolean => q >> 64n > 0n && p % q === 1n;

interface Structure {
  readonly label: string;
  /** How many integers it may start with. */
  readonly counts: readonly number[];
  fits(integers: bigint[], isPrime: () => boolean): boolean;
}

const STRUCTURES: readonly Structure[] = [
  {
    label: 'RSA PUBLIC KEY',
    counts: [2],
    fits: ([n, e], isPrime) => isOdd(n) && isOdd(e) && e > 1n && e < n && !isPrime(),
  },
  {
    label: 'DH PARAMETERS',
    counts: [2, 3],
    fits: ([, , length = 0n], isPrime) => length >> 31n === 0n && isPrime(),
  },
  { label: 'DSA PARAMETERS', counts: [3], fits: ([p, q]) => couldBeQ(q, p) },
  { label: 'X9.42 DH PARAMETERS', counts: [3, 4], fits: ([p, , q]) => couldBeQ(q, p) },
  { label: 'DSA PUBLIC KEY', counts: [4], fits: ([, p, q]) => couldBeQ(q, p) },
];

/**
 * The right label for `der`, or undefined if it is no such list. The one that it has stands unless
 * the numbers speak for another alone, so a faulty group can still be read, and then checked.
 */
export function labelOfIntegers(der: Uint8Array, label?: string): string | undefined {
  const count = [...tagsOf(der), 0].findIndex((tag) => tag !== INTEGER);
  const possible = STRUCTURES.filter(({ counts }) => counts.includes(count));
  if (possible.length === 0) return undefined;

  const fields = new DerReader(new DerReader(der).content(SEQUENCE));
  const integers = Array.from({ length: count }, () =>
    toBigInt(bounded(fields.integer(), 'an integer')),
  );
  let isPrime: boolean | undefined;
  const fits = (structure: Structure): boolean =>
    structure.fits(integers, () => (isPrime ??= couldBeP(integers[0])));

  const named = possible.find((structure) => structure.label === label);
  const others = possible.filter((structure) => structure !== named && fits(structure));
  if (named ? others.length === 0 || fits(named) : others.length === 1)
    return (named ?? others[0]).label;
  const labels = (others.length > 0 ? others : possible).map((other) => other.label).join(' or ');
  refuseAmbiguous(
    named
      ? `it is labelled ${named.label}, but has the numbers of ${labels}`
      : `its ${count} integers could be ${labels}: give it that label, or call that structure's own reader`,
  );
}
