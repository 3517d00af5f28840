// The one place that decides how an exponentiation is done.
import {
  doublePowerVarTime,
  fixedBasePower,
  power,
  powerVarTime,
  type Modulus,
} from '../../kernel/index.js';
import { fromBigInt } from '../../runtime/bytes.js';
import type { Nullable } from '../../runtime/ref.js';
import type { BIGNUM } from '../bignum.js';
import { abs, powerMod } from '../integer/bigint.js';
import { WORD_BITS } from '../operands.js';
import type { BN_MONT_CTX } from './mont-ctx.js';
import { fitsKernel, inKernel, refuseZero } from './residues.js';

/** The bytes of an exponent, and the number of its bits that the work runs for. A BIGNUM is one. */
export type Exponent = Pick<BIGNUM, 'bytes' | 'width'>;

/** The operand that timing may reveal, which buys speed. A public base is one that will come again. */
export type PublicOperand = 'base' | 'exponent' | 'neither';

/** base^exponent mod m, in the kernel, and in as many bytes as m has. */
export function modularPower(
  m: Modulus,
  base: Uint8Array,
  exponent: Exponent,
  isPublic: PublicOperand = 'neither',
): Uint8Array {
  if (isPublic === 'exponent') return powerVarTime(m, base, exponent.bytes);
  return (isPublic === 'base' ? fixedBasePower : power)(m, base, exponent.bytes, exponent.width);
}

/** Sets `r` to a^|p| mod |m|: in the kernel if that takes m, and otherwise in bigint. */
export function exponentiate(
  r: BIGNUM,
  a: BIGNUM,
  p: BIGNUM,
  m: BIGNUM,
  mont?: Nullable<BN_MONT_CTX>,
): BIGNUM {
  if (fitsKernel(m)) {
    // A small public base is a generator.
    const isPublic = a.isPublic && a.bitLength <= WORD_BITS && !m.isSecret ? 'base' : 'neither';
    const result = inKernel(
      m,
      [a],
      (modulus, base) => modularPower(modulus, base, p, isPublic),
      mont,
    );
    return r.setResult(result, m.bitLength, a, p, m);
  }
  if (m.bitLength === 1) return r.setValue(0n);
  if (p.isZero) return r.setValue(1n);
  refuseZero(m);
  return r.setValue(
    powerMod(a.valueVarTime(), abs(p.valueVarTime()), abs(m.valueVarTime())),
    a,
    p,
    m,
  );
}

/** a^x b^y mod an odd m that is not too long for the kernel. The timing reveals the exponents. */
export function powerProductVarTime(
  m: BIGNUM,
  a: BIGNUM,
  x: bigint,
  b: BIGNUM,
  y: bigint,
): Uint8Array {
  if (m.bitLength === 1) return new Uint8Array(0);
  return inKernel(m, [a, b], (modulus, first, second) =>
    doublePowerVarTime(modulus, first, fromBigInt(x), second, fromBigInt(y)),
  );
}
