// A group and a key pair as text, in both of OpenSSL's layouts.
import type { BIGNUM } from '../bn/bignum.js';
import { hexDump, line, numberField } from '../encoding/text.js';
import type { Part } from '../key/fields.js';
import { originOf, type FfcKey } from './group.js';

type Printed = FfcKey & { j?: BIGNUM | null };

const seedField = (label: string, { seed }: Printed, indent: number): string =>
  seed ? line(label, indent) + hexDump(seed, indent + 4) : '';

const intField = (label: string, value: number, indent: number, none = -1): string =>
  value === none ? '' : line(`${label} ${value}`, indent);

/** The layout that DHparams_print and DSA_print share. */
export const classicGroupText = (group: Printed, indent: number): string =>
  numberField('prime P:', group.p, indent) +
  numberField('generator G:', group.g, indent) +
  numberField('subgroup order Q:', group.q, indent) +
  numberField('subgroup factor:', group.j ?? null, indent) +
  seedField('seed:', group, indent) +
  intField('counter:', group.counter, indent);

/** The layout that the providers of DH and DSA share. */
export const unnamedGroupText = (group: Printed, indent: number): string =>
  numberField('P:   ', group.p, indent) +
  numberField('Q:   ', group.q, indent) +
  numberField('G:   ', group.g, indent) +
  numberField('J:   ', group.j ?? null, indent) +
  seedField('SEED:', group, indent) +
  intField('gindex:', originOf(group).gindex, indent) +
  intField('pcounter:', group.counter, indent) +
  intField('h:', originOf(group).h, indent, 0);

/** The numbers of the pair that `part` shows, under DSA's labels unless there are others. */
export const pairText = (
  key: FfcKey,
  part: Part,
  indent = 0,
  labels = ['priv:', 'pub: '],
): string =>
  numberField(labels[0], part === 'private' ? key.priv_key : null, indent) +
  numberField(labels[1], part === 'parameters' ? null : key.pub_key, indent);
