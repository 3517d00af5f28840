import { agrees, outcome } from '../support/differential.js';
import { big } from '../support/values.js';
import { agreesOnRandom, integer, integers, make } from './trials.js';

/** Calls `name` with a context for the last number, and then frees the context. */
const withDivisor =
  (name) =>
  (api, ...args) => {
    const recp = api.BN_RECP_CTX_new();
    const results = [api.BN_RECP_CTX_set(recp, args.pop()), api[name](...args, recp)];
    api.BN_RECP_CTX_free(recp);
    return results;
  };

const isSet = ({ values }) => values.at(-1) !== 0n;

// C reads the dividend again after it has written the quotient and the remainder.
agreesOnRandom('BN_div_recp', integers(4), {
  call: withDivisor('BN_div_recp'),
  defined: (trial) => isSet(trial) && new Set(trial.same.slice(0, 3)).size === 3,
});
agreesOnRandom('BN_div_recp', (random) => [null, ...integers(3)(random)], {
  when: 'without a quotient',
  call: withDivisor('BN_div_recp'),
  defined: (trial) => isSet(trial) && trial.same[2] === 2,
});
agreesOnRandom('BN_mod_mul_reciprocal', integers(4), {
  call: withDivisor('BN_mod_mul_reciprocal'),
  defined: isSet,
});
agreesOnRandom('BN_mod_mul_reciprocal', (random) => [0n, integer(random), null, integer(random)], {
  when: 'with one factor',
  call: withDivisor('BN_mod_mul_reciprocal'),
  defined: (trial) => isSet(trial) && trial.same[1] === 1,
});

agrees('a context that is not set fails', (api) =>
  [0n, 5n].flatMap((a) => {
    const recp = api.BN_RECP_CTX_new();
    return [
      outcome(api, api.BN_div_recp(api.BN_new(), api.BN_new(), make(api, a), recp)),
      outcome(api, api.BN_mod_mul_reciprocal(api.BN_new(), make(api, a), make(api, 3n), recp)),
    ];
  }),
);

agrees(
  'a context keeps its own copy of the divisor, and refuses 0',
  (api) => {
    const [recp, d, r] = [api.BN_RECP_CTX_new(), make(api, 7n), api.BN_new()];
    api.BN_RECP_CTX_set(recp, d);
    api.BN_zero_ex(d);
    const refused = outcome(api, api.BN_RECP_CTX_set(recp, d));
    api.BN_RECP_CTX_free(null);
    return [refused, api.BN_div_recp(null, r, make(api, 100n), recp), big(api, r)];
  },
  { needs: 'BN_RECP_CTX_set refuses 0' },
);
