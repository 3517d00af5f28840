import { BN_FLG_CONSTTIME, type BIGNUM } from '../bn/bignum.js';
import type { BN_CTX } from '../bn/context.js';
import type { BN_GENCB } from '../bn/gencb.js';
import type { BN_MONT_CTX } from '../bn/modular/mont-ctx.js';
import { Dispatcher } from '../key/dispatcher.js';
import { keyCheck, type FieldOf, type Fields } from '../key/fields.js';
import { FLAG_FIPS_METHOD, type Method } from '../key/method.js';
import type { Nullable, Ref } from '../runtime/ref.js';
import { Blinding } from './method/blinding.js';
import { PrimeCache } from './method/prime-cache.js';

/** Turns `flen` bytes of `from` into `to`. Returns the length of the result, or -1. */
export type RSA_operation = (
  flen: number,
  from: Uint8Array,
  to: Uint8Array,
  rsa: RSA,
  padding: number,
) => number;

/** An implementation of RSA: an object literal, or a table from {@link RSA_meth_new}. */
export interface RSA_METHOD extends Method<RSA> {
  /** Does the work of {@link RSA_public_encrypt}. */
  rsa_pub_enc?: RSA_operation | null;
  /** Does the work of {@link RSA_public_decrypt}, and so of {@link RSA_verify}. */
  rsa_pub_dec?: RSA_operation | null;
  /** Does the work of {@link RSA_private_encrypt}, and so of {@link RSA_sign}. */
  rsa_priv_enc?: RSA_operation | null;
  /** Does the work of {@link RSA_private_decrypt}. */
  rsa_priv_dec?: RSA_operation | null;
  /** Sets r0 = I^d mod n for the built-in slots, if the key has CRT values or `RSA_FLAG_EXT_PKEY`. */
  rsa_mod_exp?: ((r0: BIGNUM, I: BIGNUM, rsa: RSA, ctx: BN_CTX | null) => number) | null;
  /** Sets r = a^p mod m, for all the built-in slots. */
  bn_mod_exp?:
    | ((
        r: BIGNUM,
        a: BIGNUM,
        p: BIGNUM,
        m: BIGNUM,
        ctx: BN_CTX | null,
        m_ctx: BN_MONT_CTX | null,
      ) => number)
    | null;
  /** Replaces {@link RSA_sign}, unless it is null. */
  rsa_sign?:
    | ((
        type: number,
        m: Uint8Array,
        m_length: number,
        sigret: Uint8Array,
        siglen: Ref<number>,
        rsa: RSA,
      ) => number)
    | null;
  /** Replaces {@link RSA_verify}, unless it is null. */
  rsa_verify?:
    | ((
        type: number,
        m: Uint8Array,
        m_length: number,
        sigbuf: Uint8Array,
        siglen: number,
        rsa: RSA,
      ) => number)
    | null;
  /** Replaces {@link RSA_generate_key_ex}, unless it is null. */
  rsa_keygen?: ((rsa: RSA, bits: number, e: BIGNUM, cb: BN_GENCB | null) => number) | null;
  /** Replaces {@link RSA_check_key_ex}, unless it is null. OpenSSL has no such slot. */
  check_key?: ((rsa: RSA, cb: BN_GENCB | null) => number) | null;
}

export type RSAField = FieldOf<RSA>;

/** In the order of PKCS#1. */
export const RSA_FIELDS: Fields<RSAField> = {
  n: ['n', 'public'],
  e: ['e', 'public'],
  d: ['d', 'private'],
  p: ['rsa-factor1', 'private'],
  q: ['rsa-factor2', 'private'],
  dmp1: ['rsa-exponent1', 'private'],
  dmq1: ['rsa-exponent2', 'private'],
  iqmp: ['rsa-coefficient1', 'private'],
};

/**
 * A public or private RSA key with two primes, made by {@link RSA_new}. It owns its numbers. The
 * fields may be read and written, as in OpenSSL 1.0; a write neither copies nor frees anything.
 */
export class RSA extends Dispatcher<RSA, RSA_METHOD> {
  /** The version that PKCS#1 gives a key with two primes. */
  version = 0;
  /** The modulus. */
  n: BIGNUM | null = null;
  /** The public exponent. */
  e: BIGNUM | null = null;
  /** The private exponent. */
  d: BIGNUM | null = null;
  /** The first prime. */
  p: BIGNUM | null = null;
  /** The second prime. */
  q: BIGNUM | null = null;
  /** d mod (p - 1). */
  dmp1: BIGNUM | null = null;
  /** d mod (q - 1). */
  dmq1: BIGNUM | null = null;
  /** The inverse of q, mod p. */
  iqmp: BIGNUM | null = null;

  /** @internal */
  readonly blinding = new Blinding();
  /** @internal */
  readonly primes = new PrimeCache();

  get [Symbol.toStringTag](): 'RSA' {
    return 'RSA';
  }

  /** @internal */
  get fields(): Fields {
    return RSA_FIELDS;
  }

  /** @internal As in OpenSSL, the private numbers that a key is given show their secrecy by a flag. */
  override adopt(numbers: Record<string, Nullable<BIGNUM>>): this {
    for (const [name, number] of Object.entries(numbers)) {
      if (number && !number.isStatic && this.fields[name][1] === 'private')
        number.flags |= BN_FLG_CONSTTIME;
    }
    if ('p' in numbers) this.primes.wipe();
    return super.adopt(numbers);
  }

  /** @internal */
  protected override inheritedFlags(): number {
    return super.inheritedFlags() & ~FLAG_FIPS_METHOD;
  }

  /** @internal */
  protected override destroy(): void {
    try {
      super.destroy();
    } finally {
      this.blinding.wipe();
      this.primes.wipe();
    }
  }
}

/** A key in which these numbers are present. */
export type RSAWith<F extends FieldOf<RSA>> = RSA & Record<F, BIGNUM>;

export const requireRSA = /* @__PURE__ */ keyCheck(RSA, 'rsa');

export const hasNumbers = <F extends RSAField>(rsa: RSA, ...fields: F[]): rsa is RSAWith<F> =>
  fields.every((field) => rsa[field]);
