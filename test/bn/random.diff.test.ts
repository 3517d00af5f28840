import { agrees, outcome } from '../support/differential.js';
import { big } from '../support/values.js';
import { FORMS, make } from './trials.js';

const NAMES = ['BN_rand', 'BN_priv_rand', 'BN_pseudo_rand'];

/** Each pair of functions, with the arguments that they take last. */
const FAMILIES = [
  ...NAMES.map((name) => [name, `${name}_range`]),
  ...NAMES.slice(0, 2).map((name) => [`${name}_ex`, `${name}_range_ex`, 256, null]),
];

for (const [name, inRange, ...rest] of FAMILIES) {
  // Over 64 draws, a random bit is both 0 and 1 but with probability 2^-63.
  agrees(`${name} fixes the same bits, leaves the rest random, and refuses too few`, (api) =>
    [-1, 0, 1, 2, 8, 9, 65].flatMap((bits) =>
      [-2, -1, 0, 1, 2].flatMap((top) =>
        [0, 1].map((bottom) => {
          const r = make(api, -1n);
          const first = outcome(api, api[name](r, bits, top, bottom, ...rest));
          let [always, ever] = [-1n, 0n];
          for (let i = 0; first.result && i < 64; i++) {
            api[name](r, bits, top, bottom, ...rest);
            always &= big(api, r);
            ever |= big(api, r);
          }
          return { bits, top, bottom, first, always, ever };
        }),
      ),
    ),
  );

  agrees(`${inRange} gives every number in range and no other`, (api) =>
    [-5n, 0n, 1n, 2n, 5n, 8n, 9n].map((limit, i) => {
      const [r, range] = [make(api, -1n), make(api, limit, FORMS[i % FORMS.length])];
      const first = outcome(api, api[inRange](r, range, ...rest));
      const seen = new Set();
      for (let draws = 0; first.result && draws < 400; draws++) {
        api[inRange](r, range, ...rest);
        seen.add(big(api, r));
      }
      return [first, [...seen].sort()];
    }),
  );
}

agrees('the _ex forms refuse a strength over 256 bits, where they have anything to draw', (api) =>
  [0, 256, 257].flatMap((strength) =>
    NAMES.slice(0, 2).flatMap((name) => [
      ...[0, 8].map((bits) =>
        outcome(api, api[`${name}_ex`](make(api, 1n), bits, -1, 0, strength)),
      ),
      ...[0n, 1n, 2n, 5n].map((range) =>
        outcome(api, api[`${name}_range_ex`](make(api, 1n), make(api, range), strength)),
      ),
    ]),
  ),
);
