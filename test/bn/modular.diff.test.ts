import { agrees, outcome } from '../support/differential.js';
import { big, bn, seeded } from '../support/values.js';
import { libcryptoHas } from '../support/versions.js';
import {
  abs,
  agreesOnRandom,
  integer,
  integers,
  length,
  make,
  natural,
  raw,
  word,
} from './trials.js';

const ALIASED = libcryptoHas('BN results that may not be the modulus')
  ? ['passed invalid argument']
  : [];
const FLAGGED = 'called a function you should not call';
const EVEN = 'called with even modulus';

/** Whether the result is another object than the modulus, which comes last. */
const apart = ({ same }) => same.at(-1) !== 0;
const refusedOrApart = (trial) => ALIASED.length > 0 || apart(trial);

describe('modular arithmetic', () => {
  const options = { fails: ['div by zero', ...ALIASED], defined: refusedOrApart };
  agreesOnRandom('BN_mod', integers(3), { fails: ['div by zero'] });
  for (const name of ['BN_nnmod', 'BN_mod_lshift1']) agreesOnRandom(name, integers(3), options);
  for (const name of ['add', 'sub', 'mul']) agreesOnRandom(`BN_mod_${name}`, integers(4), options);
  agreesOnRandom('BN_mod_sqr', integers(3), { fails: ['div by zero'], defined: apart });
  agreesOnRandom(
    'BN_mod_lshift',
    (random) => [...integers(2)(random), length(random) - 2, integer(random)],
    options,
  );
});

describe('the quick forms', () => {
  const reduced = (count) => (random) => {
    const m = natural(random) + 1n;
    return [0n, ...Array.from({ length: count }, () => natural(random) % m), m];
  };
  const inputsReduced = ({ values }) => values.slice(1, -1).every((x) => x < values.at(-1));
  agreesOnRandom('BN_mod_add_quick', reduced(2), { defined: inputsReduced });
  agreesOnRandom('BN_mod_sub_quick', reduced(2), {
    defined: (trial) => inputsReduced(trial) && refusedOrApart(trial),
    fails: ALIASED,
  });
  agreesOnRandom('BN_mod_lshift1_quick', reduced(1), {
    defined: (trial) => inputsReduced(trial) && apart(trial),
  });
  agreesOnRandom(
    'BN_mod_lshift_quick',
    (random) => {
      const [r, a, m] = reduced(1)(random);
      return [r, random.below(8) ? a : 2n * m, length(random) - 2, m];
    },
    { defined: ({ same }) => same[3] === 3, fails: ['input not reduced'] },
  );
});

describe('exponentiation', () => {
  agreesOnRandom('BN_mod_exp', integers(4), { rounds: 600, fails: [FLAGGED] });
  agreesOnRandom('BN_mod_exp_simple', integers(4), {
    rounds: 600,
    fails: ['div by zero', FLAGGED, ...ALIASED],
    defined: refusedOrApart,
  });
  for (const name of ['BN_mod_exp_mont', 'BN_mod_exp_mont_consttime']) {
    agreesOnRandom(name, integers(4), { fails: [EVEN] });
    agreesOnRandom(name, (random) => [...integers(3)(random), natural(random) | 1n], {
      when: 'with a context',
      call(api, r, a, p, m) {
        const mont = api.BN_MONT_CTX_new();
        api.BN_MONT_CTX_set(mont, m);
        return api[name](r, a, p, m, null, mont);
      },
    });
  }
  agreesOnRandom(
    'BN_mod_exp_mont_word',
    (random) => [integer(random), raw(word(random)), ...integers(2)(random)],
    { fails: [EVEN, FLAGGED] },
  );
  agreesOnRandom('BN_mod_exp_recp', integers(4), {
    rounds: 600,
    fails: [FLAGGED],
    // OpenSSL 3.0 gives an error for a modulus of 0.
    defined: ({ values }) => values[3] !== 0n || libcryptoHas('BN_RECP_CTX_set refuses 0'),
  });
  agrees('BN_mod_exp_mont_consttime_x2 makes both calls, and fails if either does', (api) =>
    [
      [1009n, 2n ** 127n - 1n],
      [10n, 1009n],
      [1009n, 10n],
    ].map((moduli) => {
      const [first, second] = moduli.map((m, i) =>
        [7n, -5n - BigInt(i), 12345n, m].map((x) => make(api, x, 'flagged')),
      );
      const mont = api.BN_MONT_CTX_new();
      api.BN_MONT_CTX_set(mont, make(api, moduli[1] | 1n));
      const result = api.BN_mod_exp_mont_consttime_x2(...first, null, ...second, mont, null);
      return [outcome(api, result), big(api, first[0]), big(api, second[0])];
    }),
  );
  agreesOnRandom('BN_mod_exp2_mont', integers(6), { rounds: 812, fails: [EVEN] });

  agrees('treats zero bases, zero exponents and the smallest moduli alike', (api) =>
    [-3n, -1n, 0n, 1n, 2n, 3n].flatMap((m) =>
      [0n, 1n, 3n].flatMap((a) =>
        [0n, 1n].flatMap((p) => {
          const [x, y, n, two] = [a, p, m, 2n].map((value) => make(api, value));
          return [
            (r) => api.BN_mod_exp(r, x, y, n),
            (r) => api.BN_mod_exp_simple(r, x, y, n),
            (r) => api.BN_mod_exp_mont_consttime(r, x, y, n),
            (r) => api.BN_mod_exp_mont_word(r, a, y, n),
            (r) => api.BN_mod_exp2_mont(r, x, y, x, y, n),
            (r) => api.BN_mod_exp2_mont(r, x, y, two, two, n),
          ].map((call) => {
            const r = make(api, 9n);
            const { result, error } = outcome(api, call(r));
            return [m, a, p, result, error ?? big(api, r)];
          });
        }),
      ),
    ),
  );

  agrees('works on both sides of the largest modulus that the kernel takes', (api) => {
    const random = seeded('large');
    return [32768, 32769].flatMap((bits) => {
      const m = make(api, random.bits(bits) | (1n << BigInt(bits - 1)) | 1n, 'flagged');
      const a = make(api, random.bits(bits + 70), 'bytes');
      const r = api.BN_new();
      return [
        [api.BN_mod_exp(r, a, make(api, 0x1234n), m), big(api, r)],
        [api.BN_mod_mul(r, a, r, m), big(api, r)],
      ];
    });
  });
});

describe('Montgomery form', () => {
  /** Calls `name` with a copy of a context for the last argument. */
  const withContext =
    (name) =>
    (api, ...args) => {
      const [mont, copy] = [api.BN_MONT_CTX_new(), api.BN_MONT_CTX_new()];
      if (!api.BN_MONT_CTX_set(mont, args.pop())) return 'refused';
      const returned = api.BN_MONT_CTX_copy(copy, mont);
      api.BN_MONT_CTX_free(mont);
      const result = api[name](...args, copy);
      api.BN_MONT_CTX_free(copy);
      return [returned === copy, result];
    };
  const draw = (count) => (random) => {
    const m = integer(random) | BigInt(random.below(8) > 0);
    return [0n, ...integers(count)(random).map((x) => (m ? x % m : x)), m];
  };
  const defined = ({ values }) => values.slice(1, -1).every((x) => abs(x) < abs(values.at(-1)));
  for (const [name, count] of [
    ['BN_to_montgomery', 1],
    ['BN_from_montgomery', 1],
    ['BN_mod_mul_montgomery', 2],
  ]) {
    agreesOnRandom(name, draw(count), { call: withContext(name), defined, fails: ['no inverse'] });
  }

  agrees('refuses a zero modulus and overlong operands without an error', (api) => {
    const mont = api.BN_MONT_CTX_new();
    const [r, long] = [api.BN_new(), make(api, 2n ** 128n)];
    return [
      api.BN_MONT_CTX_set(mont, r),
      api.BN_to_montgomery(r, long, mont),
      api.BN_MONT_CTX_set(mont, make(api, 2n ** 127n - 1n)),
      api.BN_to_montgomery(r, long, mont),
      api.BN_mod_mul_montgomery(r, long, long, mont),
      api.BN_from_montgomery(r, long, mont),
      big(api, r),
    ];
  });

  agrees('keeps its own copy of the modulus, until it is set again', (api) => {
    const mont = api.BN_MONT_CTX_new();
    const [r, a, m] = [api.BN_new(), make(api, 5n), make(api, 1009n, 'flagged')];
    return [1013, 1019].map((next) => {
      api.BN_MONT_CTX_set(mont, m);
      api.BN_set_word(m, next);
      return [api.BN_to_montgomery(r, a, mont), big(api, r)];
    });
  });
});

agrees('an exponentiation that needs its BN_MONT_CTX fails if that was never set', (api) => {
  const n = (value) => bn(api, value);
  const calls = {
    BN_mod_exp_mont: (a, p) => [n(a), n(p)],
    BN_mod_exp_mont_consttime: (a, p) => [n(a), n(p)],
    BN_mod_exp_mont_word: (a, p) => [Number(a), n(p)],
    BN_mod_exp2_mont: (a, p) => [n(a), n(p), n(2n), n(p)],
  };
  return Object.entries(calls).map(([name, operandsOf]) =>
    [1n, 101n].map((m) =>
      [0n, 1n, 5n, 101n, 102n].map((a) =>
        [0n, 1n, 3n].map((p) => {
          const [r, ctx, mont] = [n(77n), api.BN_CTX_new(), api.BN_MONT_CTX_new()];
          const result = api[name](r, ...operandsOf(a, p), n(m), ctx, mont);
          return [`${name} ${a}^${p} mod ${m}`, outcome(api, result), big(api, r)];
        }),
      ),
    ),
  );
});

agrees('BN_MONT_CTX_set_locked sets up a context once, and leaves none if it fails', (api) => {
  const [slot, r] = [api.ref(null), api.BN_new()];
  return [0n, 10n, 1009n, 2003n, 10n].map((m) => {
    const { result, error } = outcome(api, api.BN_MONT_CTX_set_locked(slot, null, make(api, m)));
    if (result) api.BN_to_montgomery(r, make(api, 5n), result);
    return [result === null, result === slot.value, error, big(api, r)];
  });
});
