import type { BIGNUM } from '../bn/bignum.js';
import type { BN_CTX } from '../bn/context.js';
import type { BN_GENCB } from '../bn/gencb.js';
import type { BN_MONT_CTX } from '../bn/modular/mont-ctx.js';
import { FFC_FIELDS, type GeneratorOrigin } from '../ffc/group.js';
import { Dispatcher } from '../key/dispatcher.js';
import { keyCheck, type FieldOf, type Fields } from '../key/fields.js';
import { FLAG_FIPS_METHOD, type Method } from '../key/method.js';
import type { Ref } from '../runtime/ref.js';
import type { DSA_SIG } from './signature.js';

/** An implementation of DSA: an object literal, or a table from {@link DSA_meth_new}. */
export interface DSA_METHOD extends Method<DSA> {
  /** Does the work of {@link DSA_do_sign} and {@link DSA_sign}. */
  dsa_do_sign?: ((dgst: Uint8Array, dlen: number, dsa: DSA) => DSA_SIG | null) | null;
  /** Does the work of {@link DSA_sign_setup}. The built-in `dsa_do_sign` does not call it. */
  dsa_sign_setup?:
    | ((dsa: DSA, ctx: BN_CTX | null, kinvp: Ref<BIGNUM | null>, rp: Ref<BIGNUM | null>) => number)
    | null;
  /** Does the work of {@link DSA_do_verify} and {@link DSA_verify}. */
  dsa_do_verify?: ((dgst: Uint8Array, dgst_len: number, sig: DSA_SIG, dsa: DSA) => number) | null;
  /** Sets rr = a1^p1 * a2^p2 mod m, for the built-in `dsa_do_verify`. Null leaves that to the kernel. */
  dsa_mod_exp?:
    | ((
        dsa: DSA,
        rr: BIGNUM,
        a1: BIGNUM,
        p1: BIGNUM,
        a2: BIGNUM,
        p2: BIGNUM,
        m: BIGNUM,
        ctx: BN_CTX,
        in_mont: BN_MONT_CTX | null,
      ) => number)
    | null;
  /**
   * Sets r = a^p mod m, for the built-in `dsa_do_sign` and `dsa_sign_setup`. The exponent is the
   * secret nonce. Null leaves that to the kernel.
   */
  bn_mod_exp?:
    | ((
        dsa: DSA,
        r: BIGNUM,
        a: BIGNUM,
        p: BIGNUM,
        m: BIGNUM,
        ctx: BN_CTX,
        m_ctx: BN_MONT_CTX | null,
      ) => number)
    | null;
  /** Does the work of {@link DSA_generate_parameters_ex}. If it is null, the built-in search runs. */
  dsa_paramgen?:
    | ((
        dsa: DSA,
        bits: number,
        seed: Uint8Array | null,
        seed_len: number,
        counter_ret: Ref<number> | null,
        h_ret: Ref<number> | null,
        cb: BN_GENCB | null,
      ) => number)
    | null;
  /** Does the work of {@link DSA_generate_key}. If it is null, the built-in generator runs. */
  dsa_keygen?: ((dsa: DSA) => number) | null;
}

/**
 * DSA parameters and a key pair for them, made by {@link DSA_new}. It owns its numbers. The fields
 * may be read and written, as in OpenSSL 1.0; a write neither copies nor frees anything.
 */
export class DSA extends Dispatcher<DSA, DSA_METHOD> {
  /** The prime modulus. */
  p: BIGNUM | null = null;
  /** The prime order of g. */
  q: BIGNUM | null = null;
  /** The generator. */
  g: BIGNUM | null = null;
  /** g^x mod p. */
  pub_key: BIGNUM | null = null;
  /** x, from 1 to q - 1. */
  priv_key: BIGNUM | null = null;
  /** @internal The version in a private key's DER, which OpenSSL keeps and does not check. */
  version = 0;
  /** @internal The seed of parameters that were generated here. No DSA format stores it. */
  seed: Uint8Array | null = null;
  /** @internal The counter that goes with the seed. */
  counter = -1;
  /** @internal */
  declare origin?: GeneratorOrigin;
  /** @internal Whether they were generated as in FIPS 186-2, which lets p have under 1024 bits. */
  isLegacy = false;

  get [Symbol.toStringTag](): 'DSA' {
    return 'DSA';
  }

  /** @internal */
  get fields(): Fields {
    return FFC_FIELDS satisfies Fields<FieldOf<DSA>>;
  }

  /** @internal */
  protected override inheritedFlags(): number {
    return super.inheritedFlags() & ~FLAG_FIPS_METHOD;
  }
}

export const requireDSA = /* @__PURE__ */ keyCheck(DSA, 'dsa');
