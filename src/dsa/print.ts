// DSA parameters and keys as text.
import type { BIO, Channel } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { line, print } from '../encoding/text.js';
import { classicGroupText, pairText } from '../ffc/print.js';
import { check } from '../runtime/arguments.js';
import { requireDSA, type DSA } from './object.js';

const PARAMETERS_INDENT = 4;

/** As in OpenSSL, parameters alone are headed "Public-Key" too. */
const describe = (dsa: DSA, indent: number, withKeys: boolean): string =>
  line(
    `${withKeys && dsa.priv_key ? 'Private' : 'Public'}-Key: (${dsa.p?.bitLength ?? 0} bit)`,
    indent,
  ) +
  pairText(dsa, withKeys ? 'private' : 'parameters', indent) +
  classicGroupText(dsa, indent);

function printDsa(fn: string, channel: Channel, x: DSA, off: number, withKeys: boolean): number {
  requireDSA(fn, x);
  check(fn).int({ off });
  return print(fn, channel, () => describe(x, off, withKeys));
}

/** Writes p, g and q as text, with the seed and counter if they were generated here. Returns 1 or 0. */
export function DSAparams_print(bp: BIO, x: DSA): number {
  return printDsa('DSAparams_print', { bp }, x, PARAMETERS_INDENT, false);
}

/** As {@link DSAparams_print}, to a file. */
export function DSAparams_print_fp(fp: FILE, x: DSA): number {
  return printDsa('DSAparams_print_fp', { fp }, x, PARAMETERS_INDENT, false);
}

/**
 * Writes the keys and parameters as text, indented by `off` spaces. The private key passes through
 * strings, which cannot be wiped.
 *
 * @returns 1, or 0 with the reason on the error queue.
 */
export function DSA_print(bp: BIO, x: DSA, off: number): number {
  return printDsa('DSA_print', { bp }, x, off, true);
}

/** As {@link DSA_print}, to a file. */
export function DSA_print_fp(fp: FILE, x: DSA, off: number): number {
  return printDsa('DSA_print_fp', { fp }, x, off, true);
}
