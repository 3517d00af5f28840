// Finding the parameters in a file of unknown kind.
import * as modp from 'modp';
import { fail, textOf } from '../library.js';
import { isDer, layoutOf, type Layout } from './layout.js';

interface Found {
  dh: modp.DH;
  kind: 'PKCS#3' | 'X9.42' | 'DSA';
  /** The parameters alone, as OpenSSL would write them. */
  pem: string;
  /** The offset in the file at which they end. */
  end: number;
}

export interface Parameters extends Found {
  /** Null for DER. */
  layout: Layout | null;
}

const DSA_Q_BITS = [160, 224, 256];

const bitsOf = (number: modp.BIGNUM | null): number => (number ? modp.BN_num_bits(number) : 0);

const lacksBlock = (): boolean =>
  modp.ERR_GET_REASON(modp.ERR_peek_error()) === modp.PEM_R_NO_START_LINE;

/** Runs one reader on the whole file. The error queue then holds its errors alone. */
function readWith<T>(reader: (bio: modp.BIO) => T, file: Uint8Array): [T, end: number] {
  modp.ERR_clear_error();
  using bio = modp.BIO_new_mem_buf(file, file.length) ?? fail();
  return [reader(bio), file.length - modp.BIO_pending(bio)];
}

function readDh(reader: (bio: modp.BIO) => modp.DH | null, file: Uint8Array): Found | null {
  const [dh, end] = readWith(reader, file);
  if (!dh) return null;
  return modp.DH_test_flags(dh, modp.DH_FLAG_TYPE_DHX)
    ? { dh, end, kind: 'X9.42', pem: textOf(dh, modp.PEM_write_bio_DHxparams) }
    : { dh, end, kind: 'PKCS#3', pem: textOf(dh, modp.PEM_write_bio_DHparams) };
}

function readDsa(reader: (bio: modp.BIO) => modp.DSA | null, file: Uint8Array): Found | null {
  const [read, end] = readWith(reader, file);
  using dsa = read;
  const dh = modp.DSA_dup_DH(dsa);
  return dsa && dh && { dh, end, kind: 'DSA', pem: textOf(dsa, modp.PEM_write_bio_DSAparams) };
}

/** DER has no label, and X9.42's (p, g, q) differs from DSA's (p, q, g) only in the sizes. */
function readDer(file: Uint8Array): Found | null {
  const found = readDh(modp.d2i_DHparams_bio, file) ?? readDh(modp.d2i_DHxparams_bio, file);
  if (!found) return null;
  const [second, third] = [modp.DH_get0_g(found.dh), modp.DH_get0_q(found.dh)].map(bitsOf);
  const isDsa = DSA_Q_BITS.includes(second) && second < third;
  return (isDsa && readDsa(modp.d2i_DSAparams_bio, file)) || found;
}

function readPem(file: Uint8Array): Found | null {
  const found = readDh(modp.PEM_read_bio_DHparams, file);
  return found || !lacksBlock() ? found : readDsa(modp.PEM_read_bio_DSAparams, file);
}

/** Returns null, with the reason on the error queue, if the file holds no parameters. */
export function readParameters(file: Uint8Array): Parameters | null {
  const found = isDer(file) ? readDer(file) : readPem(file);
  return found && { ...found, layout: isDer(file) ? null : layoutOf(file, found.end) };
}
