import { BN_FLG_CONSTTIME, type BIGNUM } from '../bn/bignum.js';
import type { BN_CTX } from '../bn/context.js';
import type { BN_GENCB } from '../bn/gencb.js';
import type { BN_MONT_CTX } from '../bn/modular/mont-ctx.js';
import type { EVP_MD } from '../digest/md.js';
import { Dispatcher } from '../key/dispatcher.js';
import { keyCheck, type FieldOf, type Fields } from '../key/fields.js';
import { FLAG_FIPS_METHOD, type Method } from '../key/method.js';
import type { Nullable, Ref } from '../runtime/ref.js';
import { RSA_ASN1_VERSION_DEFAULT, RSA_ASN1_VERSION_MULTI } from './constants.js';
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
  /** Replaces {@link RSA_generate_multi_prime_key}, unless it is null. It stands in for a null `rsa_keygen` too. */
  rsa_multi_prime_keygen?:
    ((rsa: RSA, bits: number, primes: number, e: BIGNUM, cb: BN_GENCB | null) => number) | null;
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

/** The fields of a prime, of d modulo one less, and of the inverse of the primes before it. */
export type CrtFields = readonly [prime: string, exponent: string, coefficient: string | null];

/** q comes first, since PKCS#1 inverts it modulo p. */
const TWO_PRIMES: readonly CrtFields[] = [
  ['q', 'dmq1', null],
  ['p', 'dmp1', 'iqmp'],
];

/** The fields of the third prime, or a later one. */
export const extraFields = (ordinal: number): [string, string, string] => [
  `r${ordinal}`,
  `d${ordinal}`,
  `t${ordinal}`,
];

/** What the parameters of an RSA-PSS key allow a signature. */
export interface PssRestrictions {
  readonly md: EVP_MD;
  readonly mgf1: EVP_MD;
  /** The least, in bytes. */
  readonly saltLength: number;
}

/**
 * A public or private RSA key, made by {@link RSA_new}. It owns its numbers. The
 * fields may be read and written, as in OpenSSL 1.0; a write neither copies nor frees anything.
 */
export class RSA extends Dispatcher<RSA, RSA_METHOD> {
  /** The version that PKCS#1 gives the key: 0 for two primes, and 1 for more. */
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
  /** @internal They bind the key only as an `EVP_PKEY_RSA_PSS`. */
  restrictions: PssRestrictions | null = null;

  #fields: Fields = RSA_FIELDS;
  #crtFields = TWO_PRIMES;

  /** @internal */
  readonly blinding = new Blinding();
  /** @internal */
  readonly primes = new PrimeCache();

  get [Symbol.toStringTag](): 'RSA' {
    return 'RSA';
  }

  /** @internal */
  get fields(): Fields {
    return this.#fields;
  }

  /** @internal A row for each prime, in the order in which they are recombined. */
  get crtFields(): readonly CrtFields[] {
    return this.#crtFields;
  }

  /** @internal Frees the numbers of any primes after the second, and makes empty fields for `count` in all. */
  setPrimeCount(count: number): this {
    for (const name of this.#crtFields.slice(2).flat() as string[]) {
      this.numbers[name]?.release();
      Reflect.deleteProperty(this, name);
    }
    const fields: Record<string, Fields[string]> = { ...RSA_FIELDS };
    const rows = Array.from({ length: count - 2 }, (_, i) => extraFields(i + 3));
    rows.forEach(([prime, exponent, coefficient], i) => {
      fields[prime] = [`rsa-factor${i + 3}`, 'private'];
      fields[exponent] = [`rsa-exponent${i + 3}`, 'private'];
      fields[coefficient] = [`rsa-coefficient${i + 2}`, 'private'];
    });
    for (const name of rows.flat()) this.numbers[name] = null;
    this.#fields = fields;
    this.#crtFields = [...TWO_PRIMES, ...rows];
    this.version = count > 2 ? RSA_ASN1_VERSION_MULTI : RSA_ASN1_VERSION_DEFAULT;
    this.primes.wipe();
    return this;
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

/** The rows of the primes in use. As in OpenSSL, a third counts only if the version says so. */
export const crtRowsOf = (rsa: RSA): readonly CrtFields[] =>
  rsa.version === RSA_ASN1_VERSION_MULTI ? rsa.crtFields : TWO_PRIMES;
