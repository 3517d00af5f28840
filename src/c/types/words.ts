// The functions that return a BN_ULONG. To TypeScript they give -1 above 2^53 - 1, but C gets all 64 bits.
import type { BIGNUM } from '../../bn/bignum.js';
import * as bn from '../../bn/index.js';

function magnitude(a: BIGNUM): bigint {
  const value = bn.BN_to_bigint(a);
  return value < 0n ? -value : value;
}

export function BN_get_word(a: BIGNUM): bn.BN_ULONG {
  const word = bn.BN_get_word(a);
  return word < 0 && bn.BN_num_bits(a) <= 64 ? magnitude(a) : word;
}

export function BN_mod_word(a: BIGNUM, w: bn.BN_ULONG): bn.BN_ULONG {
  const remainder = bn.BN_mod_word(a, w);
  return remainder < 0 && w ? magnitude(a) % BigInt(w) : remainder;
}

export function BN_div_word(a: BIGNUM, w: bn.BN_ULONG): bn.BN_ULONG {
  const wide = a && typeof w === 'bigint' ? BN_mod_word(a, w) : null;
  const remainder = bn.BN_div_word(a, w);
  return wide ?? remainder;
}
