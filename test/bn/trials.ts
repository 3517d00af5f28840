// Seeded calls of a BN function, with its numbers in every form and aliased in every way.
import * as modp from 'modp';
import { expectAgreement, firstError, testNeeding } from '../support/differential.js';
import { big, seeded, unhex } from '../support/values.js';

export const abs = (x) => (x < 0n ? -x : x);

export const FORMS = ['bigint', 'bytes', 'padded', 'flagged'];

/** A new BIGNUM that modp holds in the given form. */
export function make(api, value, form = 'bigint') {
  if (form === 'bigint') {
    const result = api.ref(null);
    api.BN_dec2bn(result, value.toString());
    return result.value;
  }
  const bytes = unhex('00'.repeat(form === 'bytes' ? 0 : 9) + abs(value).toString(16));
  const number = api.BN_bin2bn(bytes, bytes.length, null);
  api.BN_set_negative(number, value < 0n);
  if (form === 'flagged') api.BN_set_flags(number, api.BN_FLG_CONSTTIME);
  return number;
}

const EDGES = [0, 1, 2, 7, 8, 9, 31, 32, 33, 52, 53, 54, 63, 64, 65, 127, 128, 129, 192, 256, 521];

/** A length or a position, most often one near the edge of a byte or a word. */
export const length = (random) => (random.below(4) ? random.pick(EDGES) : random.below(700));

export function natural(random) {
  const bits = length(random);
  const power = 1n << BigInt(bits);
  return random.pick([power, power - 1n, power + 1n, ...Array(5).fill(random.bits(bits))]);
}

export const integer = (random) => (random.below(3) ? natural(random) : -natural(random));

export const word = (random) => BigInt.asUintN(64, integer(random));

/** Marks a bigint that is passed as it is, rather than as a BIGNUM. */
export const raw = (value) => ({ raw: value });

/** Every way for `count` arguments to share objects: each names the first that is the same. */
function aliasings(count) {
  if (count === 0) return [[]];
  return aliasings(count - 1).flatMap((head) =>
    [...new Set(head), count - 1].map((first) => [...head, first]),
  );
}

/** Calls `name` on `values`, of which the bigints become BIGNUMs. `same` lists the aliases. */
function run(api, call, { values, forms, same }) {
  const args = [];
  for (const [i, value] of values.entries()) {
    if (typeof value !== 'bigint') args.push(value?.raw ?? value);
    else args.push(same[i] < i ? args[same[i]] : make(api, value, forms[i]));
  }
  const returned = call(api, ...args);
  const error = firstError(api);
  const after = values.map((value, i) => (typeof value === 'bigint' ? big(api, args[i]) : value));
  for (const i of new Set(same)) if (typeof values[i] === 'bigint') api.BN_free(args[i]);
  // C leaves anything in its outputs when it fails, but modp must leave them as they were.
  if (error && api === modp) expect(after).toEqual(values);
  return { values, forms, same, returned, error, after: error ? null : after };
}

/**
 * Compares both libraries on `rounds` lists of arguments from `draw(random)`.
 *
 * `call(api, ...args)` replaces the plain call of `name`. Cases for which `defined(trial)` is false are
 * left out, since C computes nonsense or depends on its version there. `fails` lists the reasons that
 * the cases must meet, so that no failure goes untested by chance. `needs` is as for `agrees`.
 */
export function agreesOnRandom(name, draw, options = {}) {
  const { rounds = 300, defined = () => true, fails = [], forms = FORMS } = options;
  const call = options.call ?? ((api, ...args) => api[name](...args));
  testNeeding(options.needs)(
    `${name} agrees on random arguments${options.when ? ` ${options.when}` : ''}`,
    () => {
      const random = seeded(name);
      const observed = [];
      let patterns;
      for (let round = 0; round < rounds; round++) {
        const drawn = draw(random);
        const places = [...drawn.keys()].filter((i) => typeof drawn[i] === 'bigint');
        patterns ??= aliasings(places.length);
        const same = [...drawn.keys()];
        if (round % 2) {
          patterns[(round >> 1) % patterns.length].forEach(
            (to, k) => (same[places[k]] = places[to]),
          );
        }
        // An alias takes the value that was drawn last, since inputs follow outputs.
        const values = same.map((first) => drawn[same.lastIndexOf(first)]);
        const chosen = drawn.map(() => random.pick(forms));
        const trial = { values, same, forms: same.map((first) => chosen[first]) };
        if (defined(trial)) observed.push(expectAgreement((api) => run(api, call, trial)));
      }
      expect(observed.filter(({ error }) => !error).length).toBeGreaterThan(rounds / 8);
      const reasons = new Set(observed.flatMap(({ error }) => error?.split(':').at(-1) ?? []));
      expect([...reasons]).toEqual(expect.arrayContaining(fails));
    },
  );
}

/** A `draw` of this many integers. */
export const integers = (count) => (random) => Array.from({ length: count }, () => integer(random));
