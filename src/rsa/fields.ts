import { BIGNUM } from '../bn/bignum.js';
import { check } from '../runtime/arguments.js';
import { RSA } from './object.js';

/** The numbers of a key, in the order of PKCS#1. */
export const FIELDS = ['n', 'e', 'd', 'p', 'q', 'dmp1', 'dmq1', 'iqmp'] as const;

export type Field = (typeof FIELDS)[number];

export const isPrivate = (field: Field): boolean => field !== 'n' && field !== 'e';

/** A key that is known to have these numbers. */
export type With<F extends Field> = RSA & Record<F, BIGNUM>;

export const has = <F extends Field>(rsa: RSA, ...fields: F[]): rsa is With<F> =>
  fields.every((field) => rsa[field]);

/**
 * Returns a live `rsa` once the numbers that C would read without looking are there. Programs can
 * write to the fields and free what is in them, so the others are checked too.
 */
export function having<F extends Field = never>(fn: string, rsa: RSA, ...required: F[]): With<F> {
  check(fn).live(RSA, { rsa });
  for (const field of FIELDS) {
    const number: unknown = rsa[field];
    const isSound =
      number == null ? !required.includes(field as F) : number instanceof BIGNUM && !number.isFreed;
    if (!isSound) check(fn).live(BIGNUM, { [`rsa.${field}`]: number });
  }
  return rsa as With<F>;
}
