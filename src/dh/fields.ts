import { BIGNUM } from '../bn/bignum.js';
import { check } from '../runtime/arguments.js';
import type { DH } from './object.js';

/** A DH object in which these numbers are present. */
export type With<Field extends 'p' | 'g'> = DH & Record<Field, BIGNUM>;

/**
 * Returns `dh` once the numbers that C would read without looking are there. Programs can write to
 * the fields and free what is in them, so the others are checked too.
 */
export function having<Field extends 'p' | 'g'>(
  fn: string,
  dh: DH,
  ...required: Field[]
): With<Field> {
  for (const field of required) check(fn).live(BIGNUM, { [`dh.${field}`]: dh[field] });
  check(fn)
    .int({ 'dh.length': dh.length })
    .optional.live(BIGNUM, { 'dh.p': dh.p, 'dh.q': dh.q, 'dh.g': dh.g, 'dh.j': dh.j })
    .live(BIGNUM, { 'dh.pub_key': dh.pub_key, 'dh.priv_key': dh.priv_key });
  return dh as With<Field>;
}
