// BN_RECP_CTX. In C it holds a divisor's reciprocal; here it holds the divisor, and gains no speed.
import { fail, succeeds } from '../../runtime/error-queue.js';
import { free } from '../../runtime/lifetime.js';
import { BN_R_BAD_RECIPROCAL } from '../../runtime/reasons/bn.js';
import { ERR_LIB_BN } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';
import { Resource } from '../../runtime/resource.js';
import { BIGNUM } from '../bignum.js';
import type { BN_CTX } from '../context.js';
import { divide, product } from '../integer/arithmetic.js';
import { operands } from '../operands.js';

/** A divisor for repeated use, made by {@link BN_RECP_CTX_new}. */
export class BN_RECP_CTX extends Resource {
  /** @internal Zero until the context is set. */
  readonly divisor = new BIGNUM();

  get [Symbol.toStringTag](): 'BN_RECP_CTX' {
    return 'BN_RECP_CTX';
  }

  /** @internal */
  override parts(): Record<string, Resource> {
    return { divisor: this.divisor };
  }
}

function divideBy(recp: BN_RECP_CTX, dv: Nullable<BIGNUM>, rem: Nullable<BIGNUM>, a: BIGNUM): void {
  if (recp.divisor.isZero && a.isZero) fail(ERR_LIB_BN, BN_R_BAD_RECIPROCAL, 'recp is not set');
  divide(dv, rem, a, recp.divisor);
}

/** Makes an empty context, for {@link BN_RECP_CTX_set}. */
export function BN_RECP_CTX_new(): BN_RECP_CTX {
  return new BN_RECP_CTX();
}

/** Wipes and frees `recp`. Null is ignored. */
export function BN_RECP_CTX_free(recp: Nullable<BN_RECP_CTX>): void {
  free('BN_RECP_CTX_free', BN_RECP_CTX, { recp });
}

/** Sets up `recp` for a copy of `d`. Returns 1, or 0 with no error queued if `d` is 0. */
export function BN_RECP_CTX_set(recp: BN_RECP_CTX, d: BIGNUM, ctx?: Nullable<BN_CTX>): number {
  operands('BN_RECP_CTX_set', {}, { d }, ctx).live(BN_RECP_CTX, { recp });
  if (d.isZero) return 0;
  recp.divisor.set(d);
  return 1;
}

/** As {@link BN_div}, by the context's divisor, and no faster. Returns 0 if the context is not set. */
export function BN_div_recp(
  dv: Nullable<BIGNUM>,
  rem: Nullable<BIGNUM>,
  a: BIGNUM,
  recp: BN_RECP_CTX,
  ctx?: Nullable<BN_CTX>,
): number {
  const checks = operands('BN_div_recp', {}, { a }, ctx).live(BN_RECP_CTX, { recp });
  checks.optional.writable(BIGNUM, { dv, rem });
  return succeeds(() => divideBy(recp, dv, rem, a));
}

/**
 * Sets `r` to the remainder of `x * y` by the context's divisor, as {@link BN_mul} and {@link BN_mod}
 * would: it has the sign of the product. A null `y` counts as 1.
 *
 * @returns 1, or 0 if the context is not set.
 */
export function BN_mod_mul_reciprocal(
  r: BIGNUM,
  x: BIGNUM,
  y: Nullable<BIGNUM>,
  recp: BN_RECP_CTX,
  ctx?: Nullable<BN_CTX>,
): number {
  const checks = operands('BN_mod_mul_reciprocal', { r }, { x }, ctx).live(BN_RECP_CTX, { recp });
  checks.optional.live(BIGNUM, { y });
  const whole = new BIGNUM();
  const result = succeeds(() => divideBy(recp, null, r, y ? product(whole, x, y) : x));
  whole.release();
  return result;
}
