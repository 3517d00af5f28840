// DH parameters as text, in both of OpenSSL's layouts.
import type { BIO } from '../encoding/io/bio.js';
import type { FILE } from '../encoding/io/file.js';
import { hexDump, line, numberField, print } from '../encoding/text.js';
import { check } from '../runtime/arguments.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_DH, ERR_R_PASSED_NULL_PARAMETER } from '../runtime/reasons/common.js';
import { DH } from './object.js';

type Group = Pick<DH, 'p' | 'q' | 'g' | 'seed' | 'counter'> & Partial<Pick<DH, 'j'>>;

function heading({ p }: DH, indent: number): string {
  if (!p) fail(ERR_LIB_DH, ERR_R_PASSED_NULL_PARAMETER, 'p is not set');
  return line(`DH Parameters: (${p.bitLength} bit)`, indent);
}

const privateLength = ({ length }: DH, indent: number): string =>
  length ? line(`recommended-private-length: ${length} bits`, indent) : '';

const seedField = (label: string, { seed }: Group, indent: number): string =>
  seed ? line(label, indent) + hexDump(seed, indent + 4) : '';

const counterField = (label: string, { counter }: Group, indent: number): string =>
  counter === -1 ? '' : line(`${label} ${counter}`, indent);

/** The layout that DHparams_print and DSA_print share. */
export const classicGroupText = (group: Group, indent: number): string =>
  numberField('prime P:', group.p, indent) +
  numberField('generator G:', group.g, indent) +
  numberField('subgroup order Q:', group.q, indent) +
  numberField('subgroup factor:', group.j ?? null, indent) +
  seedField('seed:', group, indent) +
  counterField('counter:', group, indent);

const classicText = (dh: DH): string =>
  heading(dh, 4) + classicGroupText(dh, 8) + privateLength(dh, 8);

/** The layout that the providers of DH and DSA share. */
export const unnamedGroupText = (group: Group, indent: number): string =>
  numberField('P:   ', group.p, indent) +
  numberField('Q:   ', group.q, indent) +
  numberField('G:   ', group.g, indent) +
  numberField('J:   ', group.j ?? null, indent) +
  seedField('SEED:', group, indent) +
  counterField('pcounter:', group, indent);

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
