// crypto.h: ex_data indexes for a type that is named by its number.
import { check } from './arguments.js';
import { raise } from './error-queue.js';
import {
  exIndexesOf,
  newExIndex,
  type CRYPTO_EX_dup,
  type CRYPTO_EX_free,
  type CRYPTO_EX_new,
} from './ex-data.js';
import { ERR_LIB_CRYPTO, ERR_R_PASSED_INVALID_ARGUMENT } from './reasons/common.js';
import type { Nullable } from './ref.js';

/** The type `DH`, in {@link CRYPTO_get_ex_new_index}. */
export const CRYPTO_EX_INDEX_DH = 6;
/** The type `DSA`, in {@link CRYPTO_get_ex_new_index}. */
export const CRYPTO_EX_INDEX_DSA = 7;
/** The type `RSA`, in {@link CRYPTO_get_ex_new_index}. */
export const CRYPTO_EX_INDEX_RSA = 9;
/** The type `ENGINE`, in {@link CRYPTO_get_ex_new_index}. */
export const CRYPTO_EX_INDEX_ENGINE = 10;
/** The type `EVP_PKEY`, in {@link CRYPTO_get_ex_new_index}. */
export const CRYPTO_EX_INDEX_EVP_PKEY = 17;

const CLASS_COUNT = 18;
const TYPES: Record<number, string | undefined> = {
  6: 'DH',
  7: 'DSA',
  9: 'RSA',
  10: 'ENGINE',
  17: 'EVP_PKEY',
};

/** OpenSSL's other types have no objects here, so their indexes are only counted. */
function typeNumbered(fn: string, class_index: number): string | null {
  check(fn).int({ class_index });
  if (class_index >= 0 && class_index < CLASS_COUNT) return TYPES[class_index] ?? `${class_index}`;
  raise(ERR_LIB_CRYPTO, ERR_R_PASSED_INVALID_ARGUMENT, `no type has the number ${class_index}`);
  return null;
}

/**
 * As {@link RSA_get_ex_new_index} and its kin, for the type that a `CRYPTO_EX_INDEX_*` names.
 *
 * @returns The index, or -1 with an error if there is no such type.
 */
export function CRYPTO_get_ex_new_index<Parent>(
  class_index: number,
  argl: number,
  argp?: unknown,
  new_func?: Nullable<CRYPTO_EX_new<Parent>>,
  dup_func?: Nullable<CRYPTO_EX_dup>,
  free_func?: Nullable<CRYPTO_EX_free<Parent>>,
): number {
  const fn = 'CRYPTO_get_ex_new_index';
  const type = typeNumbered(fn, class_index);
  return type ? newExIndex(type, { argl, argp, new_func, dup_func, free_func }, fn) : -1;
}

/**
 * Stops the callbacks of an index. Its values stay, and it is never given out again.
 *
 * @returns 1, or 0 if there is no such index.
 */
export function CRYPTO_free_ex_index(class_index: number, idx: number): number {
  check('CRYPTO_free_ex_index').int({ idx });
  const type = typeNumbered('CRYPTO_free_ex_index', class_index);
  const index = type && exIndexesOf(type)[idx - 1];
  if (index) index.new_func = index.dup_func = index.free_func = null;
  return index ? 1 : 0;
}
