// RSA keys as text.
import type { BIO, Channel } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { line, numberField, print } from '../encoding/text.js';
import { check } from '../runtime/arguments.js';
import { requireRSA, type RSA } from './object.js';

/** What follows the heading: the public numbers, and unless `publicOnly` whichever others there are. */
export function numbersText(rsa: RSA, indent: number, publicOnly = false): string {
  const isPrivate = !publicOnly && rsa.d;
  const fields = [
    [isPrivate ? 'modulus:' : 'Modulus:', rsa.n],
    [isPrivate ? 'publicExponent:' : 'Exponent:', rsa.e],
    ['privateExponent:', rsa.d],
    ['prime1:', rsa.p],
    ['prime2:', rsa.q],
    ['exponent1:', rsa.dmp1],
    ['exponent2:', rsa.dmq1],
    ['coefficient:', rsa.iqmp],
  ] as const;
  const shown = publicOnly ? fields.slice(0, 2) : fields;
  return shown.map(([label, number]) => numberField(label, number, indent)).join('');
}

function printKey(fn: string, channel: Channel, rsa: RSA, offset: number): number {
  const bits = requireRSA(fn, rsa).n?.bitLength ?? 0;
  check(fn).int({ offset });
  const heading = rsa.d ? `Private-Key: (${bits} bit, 2 primes)` : `Public-Key: (${bits} bit)`;
  const lines = `RSA ${heading}\n${numbersText(rsa, 0)}`.trimEnd().split('\n');
  return print(fn, channel, () => lines.map((text) => line(text, offset)).join(''));
}

/**
 * Writes every number of `rsa` as text, indented by `offset`, up to 128. Private numbers pass through strings,
 * which cannot be wiped.
 *
 * @returns 1, or 0 if the write fails.
 */
export function RSA_print(bp: BIO, rsa: RSA, offset: number): number {
  return printKey('RSA_print', { bp }, rsa, offset);
}

/** As {@link RSA_print}, to a file. */
export function RSA_print_fp(fp: FILE, rsa: RSA, offset: number): number {
  return printKey('RSA_print_fp', { fp }, rsa, offset);
}
