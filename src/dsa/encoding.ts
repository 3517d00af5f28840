// DSA parameters and keys in DER, and parameters in PEM.
import { duplicate } from '../encoding/der/duplicate.js';
import {
  d2i,
  d2iFrom,
  i2d,
  i2dTo,
  pemRead,
  pemWrite,
  type Cursor,
  type pem_password_cb,
  type Target,
} from '../encoding/format.js';
import type { BIO } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import type { Nullable } from '../runtime/ref.js';
import { dsaParametersFormat, dsaPrivateKeyFormat, dsaPublicKeyFormat } from './formats.js';
import { requireDSA, type DSA } from './object.js';

/**
 * Reads p, q and g from `length` bytes at `pp`, which advances past them. They are not validated. If
 * `a` holds an object, that one is filled in, and is freed on failure; otherwise `a` receives the new one.
 *
 * @returns The object, for {@link DSA_free}; or null, with the reason on the error queue.
 */
export function d2i_DSAparams(a: Target<DSA>, pp: Cursor, length: number): DSA | null {
  return d2i('d2i_DSAparams', dsaParametersFormat, a, pp, length);
}

/**
 * Writes p, q and g at `pp`, which advances past them. A null `pp` only measures, and a null
 * `pp.value` receives a new array.
 *
 * @returns The length; or -1, with an error, if a number is missing.
 */
export function i2d_DSAparams(a: DSA, pp?: Nullable<Cursor>): number {
  return i2d('i2d_DSAparams', dsaParametersFormat, { a }, pp);
}

/** As {@link d2i_DSAparams}, taking one DER element from a BIO. */
export function d2i_DSAparams_bio(bp: BIO, x?: Target<DSA>): DSA | null {
  return d2iFrom('d2i_DSAparams_bio', dsaParametersFormat, { bp }, x);
}

/** As {@link i2d_DSAparams}, to a BIO. Returns 1, or 0 with the reason on the error queue. */
export function i2d_DSAparams_bio(bp: BIO, x: DSA): number {
  return i2dTo('i2d_DSAparams_bio', dsaParametersFormat, { bp }, { x });
}

/** As {@link d2i_DSAparams}, taking one DER element from a file. */
export function d2i_DSAparams_fp(fp: FILE, x?: Target<DSA>): DSA | null {
  return d2iFrom('d2i_DSAparams_fp', dsaParametersFormat, { fp }, x);
}

/** As {@link i2d_DSAparams}, to a file. Returns 1, or 0 with the reason on the error queue. */
export function i2d_DSAparams_fp(fp: FILE, x: DSA): number {
  return i2dTo('i2d_DSAparams_fp', dsaParametersFormat, { fp }, { x });
}

/**
 * As {@link d2i_DSAparams}, for OpenSSL's own sequence of the public key, p, q and g. A certificate's
 * key is in another form: see {@link d2i_DSA_PUBKEY}.
 */
export function d2i_DSAPublicKey(a: Target<DSA>, pp: Cursor, length: number): DSA | null {
  return d2i('d2i_DSAPublicKey', dsaPublicKeyFormat, a, pp, length);
}

/** As {@link i2d_DSAparams}, for what {@link d2i_DSAPublicKey} reads. */
export function i2d_DSAPublicKey(a: DSA, pp?: Nullable<Cursor>): number {
  return i2d('i2d_DSAPublicKey', dsaPublicKeyFormat, { a }, pp);
}

/** As {@link d2i_DSAparams}, for a traditional private key, not PKCS#8: a version, p, q, g and both keys. */
export function d2i_DSAPrivateKey(a: Target<DSA>, pp: Cursor, length: number): DSA | null {
  return d2i('d2i_DSAPrivateKey', dsaPrivateKeyFormat, a, pp, length);
}

/** As {@link i2d_DSAparams}, for what {@link d2i_DSAPrivateKey} reads. The output is the caller's to wipe. */
export function i2d_DSAPrivateKey(a: DSA, pp?: Nullable<Cursor>): number {
  return i2d('i2d_DSAPrivateKey', dsaPrivateKeyFormat, { a }, pp);
}

/**
 * Makes an object with copies of p, q and g, and nothing else of `dsa`. It has the default method.
 *
 * @returns The copy, for {@link DSA_free}; or null if `dsa` is null or lacks one of the three.
 */
export function DSAparams_dup(dsa: Nullable<DSA>): DSA | null {
  return dsa == null ? null : duplicate(dsaParametersFormat, requireDSA('DSAparams_dup', dsa));
}

/**
 * Reads the next `DSA PARAMETERS` block, skipping whatever comes before it. `x` is treated as by
 * {@link d2i_DSAparams}. Parameters are never encrypted, so `cb` and `u` are not used.
 *
 * @returns The object, for {@link DSA_free}; or null, with the reason on the error queue.
 */
export function PEM_read_bio_DSAparams<U>(
  bp: BIO,
  x?: Target<DSA>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): DSA | null {
  return pemRead('PEM_read_bio_DSAparams', [dsaParametersFormat], { bp }, x);
}

/** As {@link PEM_read_bio_DSAparams}, from a file. */
export function PEM_read_DSAparams<U>(
  fp: FILE,
  x?: Target<DSA>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): DSA | null {
  return pemRead('PEM_read_DSAparams', [dsaParametersFormat], { fp }, x);
}

/** Writes a `DSA PARAMETERS` block. Returns 1, or 0 with the reason on the error queue. */
export function PEM_write_bio_DSAparams(bp: BIO, x: DSA): number {
  return pemWrite('PEM_write_bio_DSAparams', dsaParametersFormat, { bp }, { x });
}

/** As {@link PEM_write_bio_DSAparams}, to a file. */
export function PEM_write_DSAparams(fp: FILE, x: DSA): number {
  return pemWrite('PEM_write_DSAparams', dsaParametersFormat, { fp }, { x });
}
