// BIGNUM functions on 2048-bit numbers. Both sides run in loops of their own: see ../loops.ts.
import * as modp from 'modp';
import { modpLoop } from '../loops.js';
import { randomOf } from '../numbers.js';
import { peersDoing } from '../peers.js';
import type { Row, Suite } from '../suite.js';

/** Short calls are timed by the thousand, so that their milliseconds read as microseconds a call. */
const WORK: [name: string, expression: string, count: number, target?: number][] = [
  ['BN_mod_exp', 'BN_mod_exp(r, a, b, m, ctx)', 1],
  ['BN_mod_inverse', 'BN_mod_inverse(r, a, m, ctx)', 1],
  ['BN_mod_inverse with BN_FLG_CONSTTIME', 'BN_mod_inverse(r, ka, m, ctx)', 1],
  ['BN_mod_mul', 'BN_mod_mul(r, a, b, m, ctx)', 1000],
  ['BN_mod_mul with BN_FLG_CONSTTIME', 'BN_mod_mul(r, ka, b, m, ctx)', 1000],
  ['BN_mod_add with BN_FLG_CONSTTIME', 'BN_mod_add(r, ka, kb, m, ctx)', 1000, 5],
  ['BN_rshift1, then BN_is_bit_set', 'BN_rshift1(r, a) && BN_is_bit_set(r, 2045)', 1000, 5],
  ['The same on a result of arithmetic', 'BN_rshift1(r, x) && BN_is_bit_set(r, 7) < 2', 1000, 5],
  ['BN_mod_mul_montgomery', 'BN_mod_mul_montgomery(r, r, b, mont, ctx)', 1000, 5],
  [
    'BN_bin2bn, BN_add, BN_bn2bin',
    'BN_bin2bn(first, 256, t) && BN_add(r, t, b) && BN_bn2bin(r, out)',
    1000,
    6,
  ],
];

export default {
  inBrowser: true,
  async rows(native) {
    const expressions = WORK.map(([, expression]) => expression);
    const baselines = native?.loops(expressions);
    const rows = WORK.map(([name, expression, count, target], i): Row => {
      const ours = modpLoop(expression);
      return {
        name: `${name}, 2048 bits${count > 1 ? `, ${count} times` : ''}`,
        modp: () => ours(count),
        baseline: baselines && (() => baselines[i](count)),
        target,
      };
    });
    const modulus = modp.BN_to_bigint(modp.BN_get_rfc3526_prime_2048());
    rows[0].peers = await peersDoing([{ base: randomOf(2047), exponent: randomOf(2047), modulus }]);
    return rows;
  },
} satisfies Suite;
