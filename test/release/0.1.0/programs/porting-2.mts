import { BN_bn2dec, BN_mod_inverse, BN_new, BN_set_word } from 'modp';

function invert(value: number, modulus: number): string | null {
  using a = BN_new();
  using m = BN_new();
  if (!BN_set_word(a, value) || !BN_set_word(m, modulus)) return null;
  using inverse = BN_mod_inverse(null, a, m);
  return inverse && BN_bn2dec(inverse);
}

console.log(invert(3, 11), invert(3, 12));
