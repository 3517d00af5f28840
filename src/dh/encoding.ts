// DH parameters in DER and PEM.
import type { BIO } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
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
import type { Nullable } from '../runtime/ref.js';
import type { DH } from './object.js';
import { pkcs3, x942 } from './formats.js';

/**
 * Decodes PKCS#3 parameters: p, g, and a third integer that is the private length, not q. Nothing is
 * validated: use {@link DH_check}. A named group is recognised, and gains its q.
 *
 * @param a May be null. An object in it is filled in and returned, and **freed** if decoding fails.
 * @param pp Holds at least `length` bytes, and on success moves past the parameters.
 * @returns The object, for {@link DH_free}; or null with the reason on the error queue.
 */
export function d2i_DHparams(a: Target<DH>, pp: Cursor, length: number): DH | null {
  return d2i('d2i_DHparams', pkcs3, a, pp, length);
}

/**
 * Encodes p, g and any private length as PKCS#3. It leaves q out: see {@link i2d_DHxparams}.
 *
 * @param pp Null only measures. A null `value` receives a new array. Any other is written to and
 * moved past the encoding.
 * @returns The length, or -1 with an error if a number is missing.
 */
export function i2d_DHparams(dh: DH, pp?: Nullable<Cursor>): number {
  return i2d('i2d_DHparams', pkcs3, { dh }, pp);
}

/** As {@link d2i_DHparams}, from a BIO, of which it takes no more than the parameters. */
export function d2i_DHparams_bio(bp: Nullable<BIO>, a?: Target<DH>): DH | null {
  return d2iFrom('d2i_DHparams_bio', pkcs3, { bp }, a);
}

/** Writes the bytes of {@link i2d_DHparams} to a BIO. Returns 1, or 0 with an error. */
export function i2d_DHparams_bio(bp: BIO, dh: DH): number {
  return i2dTo('i2d_DHparams_bio', pkcs3, { bp }, { dh });
}

/** As {@link d2i_DHparams}, from a file, of which it takes no more than the parameters. */
export function d2i_DHparams_fp(fp: FILE, a?: Target<DH>): DH | null {
  return d2iFrom('d2i_DHparams_fp', pkcs3, { fp }, a);
}

/** Writes the bytes of {@link i2d_DHparams} to a file. Returns 1, or 0 with an error. */
export function i2d_DHparams_fp(fp: FILE, dh: DH): number {
  return i2dTo('i2d_DHparams_fp', pkcs3, { fp }, { dh });
}

/**
 * As {@link d2i_DHparams}, for X9.42 parameters: p, g, q, and any j, seed and counter.
 *
 * @param a May be null. An object in it is freed and replaced on success, and kept on failure.
 */
export function d2i_DHxparams(a: Target<DH>, pp: Cursor, length: number): DH | null {
  return d2i('d2i_DHxparams', x942, a, pp, length);
}

/** As {@link i2d_DHparams}, for X9.42 parameters, which need q and have no private length. */
export function i2d_DHxparams(dh: DH, pp?: Nullable<Cursor>): number {
  return i2d('i2d_DHxparams', x942, { dh }, pp);
}

/** As {@link d2i_DHxparams}, from a BIO, of which it takes no more than the parameters. */
export function d2i_DHxparams_bio(bp: Nullable<BIO>, a?: Target<DH>): DH | null {
  return d2iFrom('d2i_DHxparams_bio', x942, { bp }, a);
}

/** Writes the bytes of {@link i2d_DHxparams} to a BIO. Returns 1, or 0 with an error. */
export function i2d_DHxparams_bio(bp: BIO, dh: DH): number {
  return i2dTo('i2d_DHxparams_bio', x942, { bp }, { dh });
}

/** As {@link d2i_DHxparams}, from a file, of which it takes no more than the parameters. */
export function d2i_DHxparams_fp(fp: FILE, a?: Target<DH>): DH | null {
  return d2iFrom('d2i_DHxparams_fp', x942, { fp }, a);
}

/** Writes the bytes of {@link i2d_DHxparams} to a file. Returns 1, or 0 with an error. */
export function i2d_DHxparams_fp(fp: FILE, dh: DH): number {
  return i2dTo('i2d_DHxparams_fp', x942, { fp }, { dh });
}

/**
 * Reads the next `DH PARAMETERS` or `X9.42 DH PARAMETERS` block, and passes over prose and other
 * blocks. The text may also be indented, quoted, on one line, in UTF-16, or have `\n` spelled out.
 * Input over 16 MiB is refused. Parameters are never encrypted, so the last two arguments are unused.
 *
 * @param x As in {@link d2i_DHparams} or {@link d2i_DHxparams}, whichever the block is for.
 * @returns The object, for {@link DH_free}; or null with an error. If there is no such block, that
 * is `PEM_R_NO_START_LINE`, and its data says what there was instead.
 */
export function PEM_read_bio_DHparams<U>(
  bp: Nullable<BIO>,
  x?: Target<DH>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): DH | null {
  return pemRead('PEM_read_bio_DHparams', [pkcs3, x942], { bp }, x);
}

/** As {@link PEM_read_bio_DHparams}, from a file. */
export function PEM_read_DHparams<U>(
  fp: FILE,
  x?: Target<DH>,
  _cb?: Nullable<pem_password_cb<U>>,
  _u?: U,
): DH | null {
  return pemRead('PEM_read_DHparams', [pkcs3, x942], { fp }, x);
}

/** Writes the bytes of {@link i2d_DHparams} as a `DH PARAMETERS` block. Returns 1, or 0 with an error. */
export function PEM_write_bio_DHparams(bp: BIO, dh: DH): number {
  return pemWrite('PEM_write_bio_DHparams', pkcs3, { bp }, { dh });
}

/** As {@link PEM_write_bio_DHparams}, to a file. */
export function PEM_write_DHparams(fp: FILE, dh: DH): number {
  return pemWrite('PEM_write_DHparams', pkcs3, { fp }, { dh });
}

/** Writes the bytes of {@link i2d_DHxparams} as an `X9.42 DH PARAMETERS` block. Returns 1, or 0 with an error. */
export function PEM_write_bio_DHxparams(bp: BIO, dh: DH): number {
  return pemWrite('PEM_write_bio_DHxparams', x942, { bp }, { dh });
}

/** As {@link PEM_write_bio_DHxparams}, to a file. */
export function PEM_write_DHxparams(fp: FILE, dh: DH): number {
  return pemWrite('PEM_write_DHxparams', x942, { fp }, { dh });
}
