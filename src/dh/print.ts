// DH parameters as text, in both of OpenSSL's layouts.
import type { BIO } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { line, print } from '../encoding/text.js';
import { classicGroupText, unnamedGroupText } from '../ffc/print.js';
import { check } from '../runtime/arguments.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_DH, ERR_R_PASSED_NULL_PARAMETER } from '../runtime/reasons/common.js';
import { DH } from './object.js';

function heading({ p }: DH, indent: number): string {
  if (!p) fail(ERR_LIB_DH, ERR_R_PASSED_NULL_PARAMETER, 'p is not set');
  return line(`DH Parameters: (${p.bitLength} bit)`, indent);
}

const privateLength = ({ length }: DH, indent: number): string =>
  length ? line(`recommended-private-length: ${length} bits`, indent) : '';

const classicText = (dh: DH): string =>
  heading(dh, 4) + classicGroupText(dh, 8) + privateLength(dh, 8);

/** What OpenSSL's provider prints below its heading, and any keys: a named group is only its name. */
export function groupText(dh: DH, indent: number): string {
  const { namedGroup } = dh;
  const group = namedGroup
    ? line(`GROUP: ${namedGroup.name}`, indent)
    : unnamedGroupText(dh, indent);
  return dh.length > 0 ? group + privateLength(dh, indent) : group;
}

/** The text of `dhparam -text`. */
export const parametersText = (dh: DH, indent: number): string =>
  heading(dh, indent) + groupText(dh, indent);

/**
 * Writes the parameters of `x` as text, and none of its keys. As in OpenSSL, the layout is not that
 * of `dhparam -text`.
 *
 * @returns 1, or 0 with an error if p is missing or the write fails.
 */
export function DHparams_print(bp: BIO, x: DH): number {
  check('DHparams_print').live(DH, { x });
  return print('DHparams_print', { bp }, () => classicText(x));
}

/** As {@link DHparams_print}, to a file. */
export function DHparams_print_fp(fp: FILE, x: DH): number {
  check('DHparams_print_fp').live(DH, { x });
  return print('DHparams_print_fp', { fp }, () => classicText(x));
}
