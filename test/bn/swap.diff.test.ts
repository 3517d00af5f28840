import * as modp from 'modp';
import { big } from '../support/values.js';
import { agreesOnRandom, integers, make, raw } from './trials.js';

const WORDS = 12;

agreesOnRandom(
  'BN_consttime_swap',
  (random) => [raw(random.pick([0n, 0n, 1n, 2n, 2n ** 63n])), ...integers(2)(random)],
  {
    call(api, condition, a, b) {
      // C needs the words allocated beforehand.
      for (const number of [a, b]) {
        api.BN_set_bit(number, 64 * WORDS - 1);
        api.BN_clear_bit(number, 64 * WORDS - 1);
      }
      api.BN_consttime_swap(condition, a, b, WORDS);
      return [a, b].map((number) => api.BN_get_flags(number, api.BN_FLG_CONSTTIME));
    },
  },
);

test.each([0, 1])('with the condition %d, both come out as secrets of one width', (condition) => {
  const [a, b] = [make(modp, 5n, 'flagged'), make(modp, 2n ** 100n)];
  modp.BN_consttime_swap(condition, a, b, 2);
  expect([a.width, b.width, a.isSecret, b.isSecret]).toEqual([128, 128, true, true]);
});

test('too few words, or too many, throw and change nothing', () => {
  const [a, b] = [make(modp, 5n), make(modp, 2n ** 64n)];
  for (const words of [1, 2 ** 18 + 1]) {
    expect(() => modp.BN_consttime_swap(1, a, b, words)).toThrow('nwords must hold both');
  }
  expect([big(modp, a), big(modp, b)]).toEqual([5n, 2n ** 64n]);
});
