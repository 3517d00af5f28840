import { Modulus } from '../../kernel/index.js';
import { Resource } from '../../runtime/resource.js';
import { BIGNUM } from '../bignum.js';

/** A modulus for Montgomery arithmetic, made by {@link BN_MONT_CTX_new}. */
export class BN_MONT_CTX extends Resource {
  /** @internal Zero until the context is set. */
  readonly modulus = new BIGNUM();
  /** @internal R^2 modulo the modulus, once {@link BN_to_montgomery} has needed it. */
  rSquared: BIGNUM | null = null;
  #prepared: Modulus | null = null;

  get [Symbol.toStringTag](): 'BN_MONT_CTX' {
    return 'BN_MONT_CTX';
  }

  /** @internal A new context for a copy of `modulus`. */
  static of(modulus: BIGNUM): BN_MONT_CTX {
    return new BN_MONT_CTX().set(modulus);
  }

  /** @internal */
  set(modulus: BIGNUM): this {
    this.destroy();
    this.modulus.set(modulus).setNegative(false).flags = modulus.flags;
    return this;
  }

  /** @internal What the kernel needs for a secret `m`, if that is this context's modulus. */
  secretModulus(m: BIGNUM): Modulus | null {
    this.#prepared ??= this.modulus.compare(m) === 0 ? Modulus.secret(m.bytes) : null;
    return this.#prepared?.equals(m.bytes) ? this.#prepared : null;
  }

  /** @internal */
  override parts(): Record<string, Resource> {
    return { modulus: this.modulus };
  }

  /** @internal */
  protected override destroy(): void {
    this.rSquared?.release();
    this.#prepared?.wipe();
    this.rSquared = this.#prepared = null;
  }
}
