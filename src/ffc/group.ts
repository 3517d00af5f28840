// What DH and DSA objects have in common: a group modulo p, and a key pair in it.
import type { BIGNUM } from '../bn/bignum.js';
import { modularPower, type Exponent } from '../bn/modular/power.js';
import { Modulus } from '../kernel/index.js';
import { copyNumbers, type Key } from '../key/fields.js';
import { copyOf } from '../runtime/bytes.js';

export type Group = Record<'p' | 'q' | 'g', BIGNUM>;

/** How g was found: from the seed with the index `gindex`, or as a power of `h`. */
export interface GeneratorOrigin {
  /** -1 for none. */
  readonly gindex: number;
  /** 0 for none. */
  readonly h: number;
}

export type FfcKey = Key &
  Record<keyof typeof FFC_FIELDS, BIGNUM | null> & {
    seed: Uint8Array | null;
    counter: number;
    isLegacy: boolean;
    origin?: GeneratorOrigin;
  };

export const FFC_FIELDS = {
  p: ['p', 'parameters'],
  q: ['q', 'parameters'],
  g: ['g', 'parameters'],
  pub_key: ['pub', 'public'],
  priv_key: ['priv', 'private'],
} as const;

/** Gives `to` copies of the parameters of `from`, with what is known of their origin. */
export function copyGroup<K extends FfcKey>(to: K, from: FfcKey): K {
  const { seed, counter, isLegacy, origin } = from;
  return Object.assign(copyNumbers(to, from, 'parameters'), {
    seed: seed && copyOf(seed),
    counter,
    isLegacy,
    origin,
  });
}

export const originOf = ({ origin }: FfcKey): GeneratorOrigin => origin ?? { gindex: -1, h: 0 };

/** g^x mod an odd p, in constant time, and in as many bytes as p has. The sign of g is ignored. */
export const generatorPower = ({ p, g }: Omit<Group, 'q'>, x: Exponent): Uint8Array =>
  p.bitLength === 1 ? new Uint8Array(1) : modularPower(Modulus.public(p.bytes), g.bytes, x, 'base');
