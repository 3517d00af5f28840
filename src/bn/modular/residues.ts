// Where modular arithmetic runs: in the kernel, or in bigint.
import { MAX_MODULUS_BITS, Modulus, reduce, subtract } from '../../kernel/index.js';
import { wipe } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { BN_R_DIV_BY_ZERO } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import type { BIGNUM } from '../bignum.js';
import { mod } from '../integer/bigint.js';
import type { BN_MONT_CTX } from './mont-ctx.js';

/** Takes non-negative numbers, and returns a new array that holds a residue. */
type KernelWork = (m: Modulus, ...inputs: Uint8Array[]) => Uint8Array;

/** One operation in both forms. What `public` returns is reduced afterwards. */
export interface Operation {
  secret: KernelWork;
  public: (...inputs: bigint[]) => bigint;
}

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

/** Sets `r` to the result of an operation, from 0 to |m| - 1. */
export function modular(
  r: BIGNUM,
  m: BIGNUM,
  inputs: BIGNUM[],
  operation: Operation,
  mont?: Nullable<BN_MONT_CTX>,
): BIGNUM {
  refuseZero(m);
  return needsKernel(m, inputs)
    ? r.setResult(inKernel(m, inputs, operation.secret, mont), m.bitLength, m, ...inputs)
    : r.setValue(
        mod(operation.public(...inputs.map((input) => input.valueVarTime())), m.valueVarTime()),
      );
}

/** Sets `r` to the remainder that has the sign of `a`. */
export function remainder(r: BIGNUM, a: BIGNUM, m: BIGNUM): BIGNUM {
  refuseZero(m);
  if (!needsKernel(m, [a])) return r.setValue(a.valueVarTime() % m.valueVarTime());
  const { isNegative } = a;
  const magnitude = inKernel(m, [], (modulus) => reduce(modulus, a.bytes));
  return r.setResult(magnitude, m.bitLength, m, a).setNegative(isNegative);
}
