// Single exponentiations with a key: in the kernel, unless the method has a `bn_mod_exp` of its own.
import { BIGNUM, BN_FLG_CONSTTIME } from '../../bn/bignum.js';
import type { BN_CTX } from '../../bn/context.js';
import { BN_mod_exp_mont } from '../../bn/modular/exponent.js';
import type { BN_MONT_CTX } from '../../bn/modular/mont-ctx.js';
import { modularPower, type Exponent } from '../../bn/modular/power.js';
import { Modulus, reduce } from '../../kernel/index.js';
import { computedBy } from '../../key/method.js';
import { fail } from '../../runtime/error-queue.js';
import { BN_R_CALLED_WITH_EVEN_MODULUS, BN_R_NO_INVERSE } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN, ERR_LIB_RSA } from '../../runtime/reasons/common.js';
import { RSA_R_INVALID_MODULUS } from '../../runtime/reasons/rsa.js';
import { withSecrets } from '../../runtime/wiping.js';
import { RSA_FLAG_CACHE_PRIVATE, RSA_FLAG_CACHE_PUBLIC } from '../constants.js';
import type { RSA, RSAWith } from '../object.js';

type ModulusField = 'n' | 'p' | 'q';

const hasMontgomeryContext = (rsa: RSA, field: ModulusField): boolean =>
  (rsa.flags & (field === 'n' ? RSA_FLAG_CACHE_PUBLIC : RSA_FLAG_CACHE_PRIVATE)) !== 0;

/** Refuses an even modulus, with the error of the step at which OpenSSL stumbles on it. */
export function requireOdd<F extends ModulusField>(rsa: RSAWith<F>, field: F): void {
  if (rsa[field].isOdd) return;
  const reason = hasMontgomeryContext(rsa, field) ? BN_R_NO_INVERSE : BN_R_CALLED_WITH_EVEN_MODULUS;
  fail(ERR_LIB_BN, reason, `${field} is even`);
}

/** n, as the kernel takes it. Its length must have been limited. */
export function modulusOf(rsa: RSAWith<'n'>): Modulus {
  requireOdd(rsa, 'n');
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

/** Each exponent of a key, and its modulus. */
const MODULUS_FOR = { e: 'n', d: 'n', dmp1: 'p', dmq1: 'q' } as const;

type ExponentField = keyof typeof MODULUS_FOR;

/** A private exponent runs for the length of its modulus, which only an unreduced one exceeds. */
export const privateExponent = ({ bytes, bitLength }: BIGNUM, m: Modulus): Exponent => ({
  bytes,
  width: Math.max(m.bits, bitLength),
});

/** `base` to the power of one of the key's exponents, where `m` is that exponent's modulus. */
export function keyPower<F extends ExponentField>(
  fn: string,
  rsa: RSAWith<F | (typeof MODULUS_FOR)[F]>,
  base: Uint8Array,
  field: F,
  m: Modulus,
): Uint8Array {
  const exponent: BIGNUM = rsa[field];
  if (rsa.slot(fn, 'bn_mod_exp') === BN_mod_exp_mont) {
    if (field === 'e') return modularPower(m, base, exponent, 'exponent');
    return modularPower(m, base, privateExponent(exponent, m));
  }
  const modulus: BIGNUM = rsa[MODULUS_FOR[field]];

  if (field !== 'e' && !exponent.isStatic) exponent.flags |= BN_FLG_CONSTTIME;
  return residueBySlot(
    m,
    base,
    hasMontgomeryContext(rsa, MODULUS_FOR[field]) ? modulus : null,
    (r, a, ctx, mont) => rsa.invoke(fn, 'bn_mod_exp', [r, a, exponent, modulus, ctx, mont]),
  );
}
