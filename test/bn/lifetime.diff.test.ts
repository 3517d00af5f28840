import { BN_FLG_CONSTTIME, BN_FLG_SECURE } from 'modp';
import { agrees } from '../support/differential.js';
import { big } from '../support/values.js';
import { agreesOnRandom, integers, make } from './trials.js';

const state = (api, a) => [big(api, a), api.BN_get_flags(a, BN_FLG_CONSTTIME | BN_FLG_SECURE)];

for (const name of ['BN_clear', 'BN_zero', 'BN_one']) {
  agreesOnRandom(name, integers(1), {
    rounds: 20,
    call: (api, a) => [api[name](a), state(api, a)],
  });
}

agreesOnRandom('BN_copy', integers(2), {
  call: (api, a, b) => [api.BN_copy(a, b) === a, state(api, a), api.BN_add_word(b, 1)],
});

agreesOnRandom('BN_swap', integers(2), {
  call: (api, a, b) => [api.BN_swap(a, b), state(api, a), state(api, b)],
});

agreesOnRandom('BN_dup', integers(1), {
  call(api, a) {
    const copy = api.BN_dup(a);
    api.BN_clear(a);
    return state(api, copy);
  },
});

agreesOnRandom('BN_with_flags', integers(1), {
  call(api, b) {
    const view = api.BN_new();
    api.BN_with_flags(view, b, BN_FLG_CONSTTIME);
    const observed = [state(api, view), state(api, b)];
    api.BN_free(view);
    return observed;
  },
});

agrees('passes BN_FLG_SECURE on to duplicates, and in a swap', (api) => {
  const [secure, plain] = [api.BN_secure_new(), make(api, 7n)];
  api.BN_set_flags(secure, BN_FLG_CONSTTIME);
  const copy = api.BN_dup(secure);
  api.BN_swap(secure, plain);
  const observed = [secure, plain, copy].map((a) => state(api, a));
  api.BN_clear_free(copy);
  return observed;
});

agrees('ignores null where C does', (api) =>
  ['free', 'clear_free', 'clear', 'dup', 'CTX_free', 'CTX_end', 'MONT_CTX_free'].map((name) =>
    api[`BN_${name}`](null),
  ),
);

agrees('has one number 1', (api) => [
  big(api, api.BN_value_one()),
  api.BN_value_one() === api.BN_value_one(),
]);

agrees('lends zeros from nested frames of a pool', (api) =>
  [api.BN_CTX_new(), api.BN_CTX_secure_new()].map((ctx) => {
    api.BN_CTX_start(ctx);
    const outer = api.BN_CTX_get(ctx);
    const lent = [0, 1].map(() => {
      api.BN_CTX_start(ctx);
      const inner = api.BN_CTX_get(ctx);
      const fresh = state(api, inner);
      api.BN_set_flags(inner, BN_FLG_CONSTTIME);
      api.BN_set_word(inner, 12);
      api.BN_sqr(outer, inner, ctx);
      api.BN_CTX_end(ctx);
      return fresh;
    });
    const observed = [lent, state(api, outer)];
    api.BN_CTX_end(ctx);
    api.BN_CTX_free(ctx);
    return observed;
  }),
);

agrees('the _ex pools lend numbers, which are secure or not', (api) =>
  [api.BN_CTX_new_ex(null), api.BN_CTX_secure_new_ex(null)].map((ctx) => {
    api.BN_CTX_start(ctx);
    const flags = api.BN_get_flags(api.BN_CTX_get(ctx), api.BN_FLG_SECURE);
    api.BN_CTX_end(ctx);
    api.BN_CTX_free(ctx);
    return flags;
  }),
);
