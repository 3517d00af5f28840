// RSA keys as text.
import type { BIO, Channel } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { line, numberField, print } from '../encoding/text.js';
import { check } from '../runtime/arguments.js';
import { extraFields, requireRSA, type RSA } from './object.js';

const EXTRA_LABELS = ['prime', 'exponent', 'coefficient'];

export function headingText({ n, crtFields }: RSA, isPrivate: boolean): string {
  const size = `${n?.bitLength ?? 0} bit`;
  return line(
    isPrivate ? `Private-Key: (${size}, ${crtFields.length} primes)` : `Public-Key: (${size})`,
  );
}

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
    ...rsa.crtFields
      .slice(2)
      .flatMap((_, i) =>
        extraFields(i + 3).map(
          (name, column) => [`${EXTRA_LABELS[column]}${i + 3}:`, rsa.numbers[name]] as const,
        ),
      ),
  ] as const;
  const shown = publicOnly ? fields.slice(0, 2) : fields;
  return shown.map(([label, number]) => numberField(label, number, indent)).join('');
}

function printKey(fn: string, channel: Channel, rsa: RSA, offset: number): number {
  requireRSA(fn, rsa);
  check(fn).int({ offset });

  const lines = `RSA ${headingText(rsa, Boolean(rsa.d))}${numbersText(rsa, 0)}`
    .trimEnd()
    .split('\n');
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
