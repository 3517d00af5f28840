// Exponentiations that are so short that the work around them tells.
import * as modp from 'modp';
import type { Native, Pointer } from '../native.js';
import { bytesOf, must, randomOf } from '../numbers.js';
import { aims, type Row, type Suite } from '../suite.js';

/** More moduli than modp remembers. */
const UNSEEN = 200;

/** BN_mod_exp by each of the moduli in turn. */
function contenders(
  native: Native | null,
  a: bigint,
  p: bigint,
  moduli: bigint[],
): Pick<Row, 'modp' | 'baseline'> {
  function work<Num>(
    number: (value: bigint) => Num,
    raise: (r: Num, a: Num, p: Num, m: Num) => number,
  ): () => unknown {
    const [result, base, exponent, ...all] = [0n, a, p, ...moduli].map(number);
    let turn = 0;
    return () => must(raise(result, base, exponent, all[turn++ % all.length]));
  }
  function theirs({ func, number }: Native): () => unknown {
    const raise = func('int BN_mod_exp(void *, void *, void *, void *, void *)');
    const ctx = func<Pointer>('void *BN_CTX_new()')();
    return work(number, (r, a, p, m) => raise(r, a, p, m, ctx));
  }
  const fromBytes = (bytes: Uint8Array): modp.BIGNUM => must(modp.BN_bin2bn(bytes, bytes.length));
  return {
    modp: work((value) => fromBytes(bytesOf(value)), modp.BN_mod_exp),
    baseline: native && theirs(native),
  };
}

export default {
  inBrowser: true,
  rows: (native) => [
    ...[256, 512].map((bits) => ({
      name: `BN_mod_exp, ${bits} bits`,
      ...contenders(native, randomOf(bits - 1), randomOf(bits), [randomOf(bits) | 1n]),
      ...aims(1.8, 1.2),
    })),
    {
      name: 'a^65537 by an unseen 2048-bit modulus',
      ...contenders(
        native,
        randomOf(2047),
        65537n,
        Array.from({ length: UNSEEN }, () => randomOf(2048) | 1n),
      ),
      ...aims(2.5, 1.5),
    },
  ],
} satisfies Suite;
