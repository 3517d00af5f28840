// DSA parameters in PEM.
import type { BIO } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { pemRead, pemWrite, type pem_password_cb, type Target } from '../encoding/format.js';
import type { Nullable } from '../runtime/ref.js';
import type { DSA } from './object.js';
import { dsaParametersFormat } from './formats.js';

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
