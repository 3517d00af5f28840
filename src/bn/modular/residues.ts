// Where modular arithmetic runs: in the kernel, or in bigint.
import { combination, MAX_MODULUS_BITS, Modulus, reduce, subtract } from '../../kernel/index.js';
import { wipe } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { BN_R_DIV_BY_ZERO } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import type { BIGNUM } from '../bignum.js';
import { mod, modOfSum } from '../integer/bigint.js';
import { addsAsBytes, setComputed, signOf } from '../integer/on-bytes.js';
import type { BN_MONT_CTX } from './mont-ctx.js';

/** Takes non-negative numbers, and returns a new array that holds a residue. */
type KernelWork = (m: Modulus, ...inputs: Uint8Array[]) => Uint8Array;

/** One operation, on one number or two, in each form. What `public` returns is reduced afterwards. */
export interface Operation {
  secret: KernelWork;
  public: (a: bigint, b: bigint) => bigint;
  /** The u and v for which it is `u * a + v * b`, if there are such and |u| + |v| <= 2^30. */
  factors?: readonly [u: number, v: number];
}

/** Each bit by which a sum may exceed its modulus costs a pass. Beyond this many, residues are faster. */
const MAX_EXCESS = 64;

export function refuseZero(divisor: BIGNUM): void {
  if (divisor.isZero) fail(ERR_LIB_BN, BN_R_DIV_BY_ZERO);
}

export function fitsKernel(m: BIGNUM): boolean {
  const bits = m.bitLength;
  return m.isOdd && bits >= 2 && bits <= MAX_MODULUS_BITS;
}

const needsKernel = (m: BIGNUM, inputs: BIGNUM[]): boolean =>
  (m.isSecret || inputs.some((input) => input.isSecret)) && fitsKernel(m);

/**
 * Runs `work` modulo an `m` that fits the kernel. Negative inputs are replaced by their residues.
 */
export function inKernel(
  m: BIGNUM,
  inputs: BIGNUM[],
  work: KernelWork,
  mont?: Nullable<BN_MONT_CTX>,
): Uint8Array {
  const kept = m.isSecret ? mont?.secretModulus(m) : Modulus.public(m.bytes);
  const modulus = kept ?? Modulus.secret(m.bytes);
  const residues = inputs.map(({ isNegative, bytes }) =>
    isNegative ? subtract(modulus, Uint8Array.of(0), bytes) : bytes,
  );
  try {
    return work(modulus, ...residues);
  } finally {
    wipe(...residues.filter((_, i) => inputs[i].isNegative));
    if (!kept) modulus.wipe();
  }
}

/** Sets `r` to `u * a + v * b` modulo `m`, without residues. Null if that is not the best way. */
function combine(r: BIGNUM, m: BIGNUM, a: BIGNUM, b: BIGNUM, u: number, v: number): BIGNUM | null {
  if (!(m.isSecret || addsAsBytes(a, b)) || !fitsKernel(m)) return null;
  const bits = Math.max(a.width, b.width) + 32 - Math.clz32(Math.abs(u) + Math.abs(v) - 1);
  const width = m.bitLength;
  if (bits > width + MAX_EXCESS) return null;
  const bytes = combination(r.room(width), a.bytes, u, b.bytes, v, bits, m);
  return m.isSecret || a.isSecret || b.isSecret
    ? r.setResult(bytes, width, m, a, b)
    : setComputed(r, bytes, width);
}

/** Sets `r` to the result of an operation, from 0 to |m| - 1. */
export function modular(
  r: BIGNUM,
  m: BIGNUM,
  inputs: BIGNUM[],
  operation: Operation,
  mont?: Nullable<BN_MONT_CTX>,
): BIGNUM {
  refuseZero(m);
  const [a, b = a] = inputs;
  const { factors } = operation;
  if (factors && combine(r, m, a, b, factors[0] * signOf(a), factors[1] * signOf(b))) return r;
  if (needsKernel(m, inputs)) {
    return r.setResult(inKernel(m, inputs, operation.secret, mont), m.bitLength, a, b, m);
  }
  const value = operation.public(a.valueVarTime(), b.valueVarTime());
  return r.setValue((factors ? modOfSum : mod)(value, m.valueVarTime()), a, b, m);
}

/** Sets `r` to the remainder that has the sign of `a`. */
export function remainder(r: BIGNUM, a: BIGNUM, m: BIGNUM): BIGNUM {
  refuseZero(m);
  if (!needsKernel(m, [a])) return r.setValue(a.valueVarTime() % m.valueVarTime(), a, m);
  const { isNegative } = a;
  if (combine(r, m, a, a, 1, 0)) return r.setNegative(isNegative);
  const magnitude = inKernel(m, [], (modulus) => reduce(modulus, a.bytes));
  return r.setResult(magnitude, m.bitLength, m, a).setNegative(isNegative);
}
