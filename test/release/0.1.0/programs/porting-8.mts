/* eslint @typescript-eslint/no-non-null-assertion: off */
import { BN_bin2bn, BN_bn2binpad, BN_mod_exp, BN_new, type BIGNUM } from 'modp';

const read = (bytes: Uint8Array): BIGNUM => BN_bin2bn(bytes, bytes.length, null)!;
const p = read(Buffer.from('ba2873dfb06057d43f2024744ceee75b', 'hex'));

function power(base: Uint8Array, exponent: Uint8Array): Buffer {
  using result = BN_new();
  using x = read(exponent);
  const bytes = Buffer.alloc(16);
  if (!BN_mod_exp(result, read(base), x, p)) throw new Error('no power');
  BN_bn2binpad(result, bytes, bytes.length);
  return bytes;
}

const g = Uint8Array.of(7);
const [a, b] = [0, 1].map(() => crypto.getRandomValues(new Uint8Array(16)));
console.log(power(power(g, a), b).equals(power(power(g, b), a)));
