import { misuse } from '../../runtime/arguments.js';
import { resize } from '../../runtime/bytes.js';
import { select } from '../../runtime/constant-time.js';
import { BN_FLG_CONSTTIME, type BIGNUM, MAX_BITS } from '../bignum.js';
import { type BN_ULONG, checkWord, operands, WORD_BITS } from '../operands.js';
import { fitsBits } from './magnitude.js';

/**
 * Exchanges the values of `a` and `b`, and their `BN_FLG_CONSTTIME`, unless `condition` is 0. Either
 * way both get a width of `nwords` 64-bit words, which must hold them, and both are secrets if either
 * was. The timing does not show the condition, unless their signs differ.
 */
export function BN_consttime_swap(condition: BN_ULONG, a: BIGNUM, b: BIGNUM, nwords: number): void {
  const fn = 'BN_consttime_swap';
  operands(fn, { a, b }, {}).size({ nwords });
  checkWord(fn, { condition });
  if (a === b) return;
  const width = WORD_BITS * nwords;
  if (width > MAX_BITS || !fitsBits(a.bytes, width) || !fitsBits(b.bytes, width)) {
    misuse(fn, 'nwords', 'must hold both numbers, and be at most 2^18', RangeError);
  }
  const mask = 0 - Number(Number(condition) !== 0);
  const [x, y] = [a, b].map(({ bytes }) =>
    8 * bytes.length === width ? bytes : resize(bytes, width / 8),
  );
  for (let i = 0; i < x.length; i++) {
    const difference = (x[i] ^ y[i]) & mask;
    x[i] ^= difference;
    y[i] ^= difference;
  }
  const [aSign, bSign] = [Number(a.isNegative), Number(b.isNegative)];
  a.setResult(x, width, a, b).setNegative(select(mask, bSign, aSign) === 1);
  b.setResult(y, width, a, b).setNegative(select(mask, aSign, bSign) === 1);
  const flags = (a.flags ^ b.flags) & BN_FLG_CONSTTIME & mask;
  a.flags ^= flags;
  b.flags ^= flags;
}
