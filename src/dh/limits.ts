// The sizes of group that are refused before any long work.
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_DH } from '../runtime/reasons/common.js';
import {
  DH_R_MODULUS_TOO_LARGE,
  DH_R_MODULUS_TOO_SMALL,
  DH_R_Q_TOO_LARGE,
} from '../runtime/reasons/dh.js';
import { OPENSSL_DH_MAX_MODULUS_BITS } from './constants.js';
import type { DHWith } from './object.js';

export const MIN_MODULUS_BITS = 512;

export function limitModulusSize(bits: number, maximum = OPENSSL_DH_MAX_MODULUS_BITS): void {
  if (bits <= maximum) return;
  fail(ERR_LIB_DH, DH_R_MODULUS_TOO_LARGE, `modulus has ${bits} bits, the maximum is ${maximum}`);
}

export function requireModulusSize(bits: number): void {
  if (bits >= MIN_MODULUS_BITS) return;
  const detail = `modulus has ${bits} bits, the minimum is ${MIN_MODULUS_BITS}`;
  fail(ERR_LIB_DH, DH_R_MODULUS_TOO_SMALL, detail);
}

export function limitGroupSize({ p, q }: DHWith<'p'>): void {
  limitModulusSize(p.bitLength);
  if (q && q.bitLength > OPENSSL_DH_MAX_MODULUS_BITS) {
    const detail = `q has ${q.bitLength} bits, the maximum is ${OPENSSL_DH_MAX_MODULUS_BITS}`;
    fail(ERR_LIB_DH, DH_R_Q_TOO_LARGE, detail);
  }
}
