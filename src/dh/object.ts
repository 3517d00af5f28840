import type { BIGNUM } from '../bn/bignum.js';
import type { BN_CTX } from '../bn/context.js';
import type { BN_GENCB } from '../bn/gencb.js';
import type { BN_MONT_CTX } from '../bn/modular/mont-ctx.js';
import { FFC_FIELDS, type GeneratorOrigin } from '../ffc/group.js';
import { findGroup, isGroup, type NamedGroup } from '../ffc/groups.js';
import { Dispatcher } from '../key/dispatcher.js';
import { keyCheck, type FieldOf, type Fields } from '../key/fields.js';
import type { Method } from '../key/method.js';
import { check } from '../runtime/arguments.js';

/** An implementation of Diffie-Hellman: an object literal, or a table from {@link DH_meth_new}. */
export interface DH_METHOD extends Method<DH> {
  /** Does the work of {@link DH_generate_key}. */
  generate_key?: ((dh: DH) => number) | null;
  /** Does the work of {@link DH_compute_key}. The built-in one pads the secret to `DH_size(dh)`. */
  compute_key?: ((key: Uint8Array, pub_key: BIGNUM, dh: DH) => number) | null;
  /** Sets r = a^p mod m, for the built-in `generate_key` and `compute_key`. */
  bn_mod_exp?:
    | ((
        dh: DH,
        r: BIGNUM,
        a: BIGNUM,
        p: BIGNUM,
        m: BIGNUM,
        ctx: BN_CTX | null,
        m_ctx: BN_MONT_CTX | null,
      ) => number)
    | null;
  /** Does the work of {@link DH_generate_parameters_ex}. If it is null, the built-in search runs. */
  generate_params?:
    ((dh: DH, prime_len: number, generator: number, cb: BN_GENCB | null) => number) | null;
}

const DH_FIELDS: Fields<FieldOf<DH>> = /* @__PURE__ */ Object.assign({}, FFC_FIELDS, {
  j: ['j', 'parameters'],
} as const);

/**
 * A Diffie-Hellman group and a key pair in it, made by {@link DH_new}. It owns its numbers. The
 * fields may be read and written, as in OpenSSL 1.0; a write neither copies nor frees anything.
 */
export class DH extends Dispatcher<DH, DH_METHOD> {
  /** The prime modulus. */
  p: BIGNUM | null = null;
  /** The order of g, where it is known. */
  q: BIGNUM | null = null;
  /** The generator. */
  g: BIGNUM | null = null;
  /** X9.42's cofactor, (p - 1) / q. */
  j: BIGNUM | null = null;
  /** X9.42's seed, from which p and q were derived. */
  seed: Uint8Array | null = null;
  /** @internal X9.42's counter, which goes with the seed. */
  counter = -1;
  /** @internal No format stores it. */
  declare origin?: GeneratorOrigin;
  /** @internal Whether new keys follow FIPS 186-2, which allows more sizes of p and q. */
  isLegacy = false;
  /** The length of a new private key in bits, or 0 for the group's own. */
  length = 0;
  /** The public key, g^x mod p. */
  pub_key: BIGNUM | null = null;
  /** The private key, x. */
  priv_key: BIGNUM | null = null;

  #group: NamedGroup | null = null;

  get [Symbol.toStringTag](): 'DH' {
    return 'DH';
  }

  /** @internal The group that {@link recognize} found, unless a number has changed since. */
  get namedGroup(): NamedGroup | null {
    return this.#group && isGroup(this.#group, this) ? this.#group : null;
  }

  /** @internal Looks for a name for p and g, and with it takes the group's q if there is none. */
  recognize(): this {
    this.#group = findGroup(this);
    this.q ??= this.#group?.numbers().q ?? null;
    return this;
  }

  /** @internal */
  useGroup(group: NamedGroup): this {
    this.#group = group;
    return this.adopt({ ...group.numbers() });
  }

  /** @internal Takes the name of the group of `source`, whose parameters have been copied here. */
  nameAs(source: DH): this {
    this.#group = source.#group;
    return this;
  }

  /** @internal */
  get fields(): Fields {
    return DH_FIELDS;
  }

  /** @internal */
  override checkFields(fn: string, owner: string, required: readonly string[]): this {
    if (!Number.isSafeInteger(this.length)) check(fn).int({ 'dh.length': this.length });
    return super.checkFields(fn, owner, required);
  }
}

/** An object in which these numbers are present. */
export type DHWith<F extends FieldOf<DH>> = DH & Record<F, BIGNUM>;

export const requireDH = /* @__PURE__ */ keyCheck(DH, 'dh');
