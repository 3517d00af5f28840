// DSA_SIG: a signature as two numbers.
import { BIGNUM } from '../bn/bignum.js';
import { check } from '../runtime/arguments.js';
import { adopt, free } from '../runtime/lifetime.js';
import type { Summary } from '../runtime/printable.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';

/** A signature, from {@link DSA_do_sign} or {@link DSA_SIG_new}. It owns its two numbers. */
export class DSA_SIG extends Resource {
  /** (g^k mod p) mod q. */
  r: BIGNUM | null = null;
  /** (digest + x r) / k mod q. */
  s: BIGNUM | null = null;

  get [Symbol.toStringTag](): 'DSA_SIG' {
    return 'DSA_SIG';
  }

  /** @internal A new signature that takes over both arrays. */
  static fromBytes(r: Uint8Array, s: Uint8Array): DSA_SIG {
    return Object.assign(new DSA_SIG(), { r: BIGNUM.fromBytes(r), s: BIGNUM.fromBytes(s) });
  }

  /** @internal */
  protected override summary(): Summary {
    return { r: this.r, s: this.s };
  }

  /** @internal */
  override parts(): Record<string, Nullable<BIGNUM>> {
    return { r: this.r, s: this.s };
  }
}

export type Signature = Record<'r' | 's', BIGNUM>;

/** Returns `sig` once both of its numbers are there, since C reads them without looking. */
export function requireSignature(fn: string, sig: DSA_SIG): Signature {
  check(fn).live(DSA_SIG, { sig });
  check(fn).live(BIGNUM, { 'sig.r': sig.r, 'sig.s': sig.s });
  return sig as Signature;
}

/** Makes a signature whose r and s are null, for {@link DSA_SIG_free}. */
export function DSA_SIG_new(): DSA_SIG {
  return new DSA_SIG();
}

/** Frees a signature and its numbers. Null is ignored. */
export function DSA_SIG_free(sig: Nullable<DSA_SIG>): void {
  free('DSA_SIG_free', DSA_SIG, { sig });
}

/** Lends r and s, which stay the signature's. Either reference may be null. */
export function DSA_SIG_get0(
  sig: DSA_SIG,
  pr?: Nullable<Ref<BIGNUM | null>>,
  ps?: Nullable<Ref<BIGNUM | null>>,
): void {
  check('DSA_SIG_get0').live(DSA_SIG, { sig }).optional.ref({ pr, ps });
  store(pr, sig.r);
  store(ps, sig.s);
}

/**
 * Gives r and s to `sig`, and frees those that they replace.
 *
 * @returns 1; or 0 if either is null, and then the other is still the caller's.
 */
export function DSA_SIG_set0(sig: DSA_SIG, r: Nullable<BIGNUM>, s: Nullable<BIGNUM>): number {
  check('DSA_SIG_set0').live(DSA_SIG, { sig }).optional.live(BIGNUM, { r, s });
  if (!r || !s) return 0;
  adopt(sig, { r, s });
  return 1;
}
