// Single exponentiations with a key: in the kernel, unless the method has a `bn_mod_exp` of its own.
import { BIGNUM, BN_FLG_CONSTTIME } from '../../bn/bignum.js';
import type { BN_CTX } from '../../bn/context.js';
import { BN_mod_exp_mont } from '../../bn/modular/exponent.js';
import type { BN_MONT_CTX } from '../../bn/modular/mont-ctx.js';
import { modularPower, type Exponent } from '../../bn/modular/power.js';
import { Modulus, reduce } from '../../kernel/index.js';
import { computedBy } from '../../key/method.js';
import { requireOdd } from '../../key/odd-modulus.js';
import { fail } from '../../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../../runtime/reasons/common.js';
import { RSA_R_INVALID_MODULUS } from '../../runtime/reasons/rsa.js';
import { withSecrets } from '../../runtime/wiping.js';
import { RSA_FLAG_CACHE_PRIVATE, RSA_FLAG_CACHE_PUBLIC } from '../constants.js';
import type { RSA, RSAWith } from '../object.js';

const hasMontgomeryContext = (rsa: RSA, field: string): boolean =>
  (rsa.flags & (field === 'n' ? RSA_FLAG_CACHE_PUBLIC : RSA_FLAG_CACHE_PRIVATE)) !== 0;

export const requireOddIn = (rsa: RSA, field: string): void =>
  requireOdd(rsa.numbers[field], field, hasMontgomeryContext(rsa, field));

/** n, as the kernel takes it. Its length must have been limited. */
export function modulusOf(rsa: RSAWith<'n'>): Modulus {
  requireOddIn(rsa, 'n');
  if (rsa.n.bitLength < 2) fail(ERR_LIB_RSA, RSA_R_INVALID_MODULUS, 'n is 1');
  return Modulus.public(rsa.n.bytes);
}

/** Has a method's slot compute a residue from `input`, through numbers that are wiped afterwards. */
export const residueBySlot = (
  m: Modulus,
  input: Uint8Array,
  modulus: BIGNUM | null,
  slot: (result: BIGNUM, input: BIGNUM, ctx: BN_CTX, mont: BN_MONT_CTX | null) => number,
): Uint8Array =>
  withSecrets((secret) => {
    const number = secret(BIGNUM.fromBytes(reduce(m, input))).keepSecret();
    return reduce(
      m,
      secret(computedBy(modulus, (r, ctx, mont) => slot(r, number, ctx, mont))).bytes,
    );
  });

/** A private exponent runs for the length of its modulus, which only an unreduced one exceeds. */
export const privateExponent = ({ bytes, bitLength }: BIGNUM, m: Modulus): Exponent => ({
  bytes,
  width: Math.max(m.bits, bitLength),
});

/** `base` to the power of the key's field `power`, modulo its field `divisor`, which `m` stands for. */
export function keyPower(
  fn: string,
  rsa: RSA,
  base: Uint8Array,
  power: string,
  m: Modulus,
  divisor = 'n',
): Uint8Array {
  const { [power]: exponent, [divisor]: modulus } = rsa.numbers as Record<string, BIGNUM>;
  if (rsa.slot(fn, 'bn_mod_exp') === BN_mod_exp_mont) {
    if (power === 'e') return modularPower(m, base, exponent, 'exponent');
    return modularPower(m, base, privateExponent(exponent, m));
  }
  if (power !== 'e' && !exponent.isStatic) exponent.flags |= BN_FLG_CONSTTIME;
  return residueBySlot(
    m,
    base,
    hasMontgomeryContext(rsa, divisor) ? modulus : null,
    (r, a, ctx, mont) => rsa.invoke(fn, 'bn_mod_exp', [r, a, exponent, modulus, ctx, mont]),
  );
}
