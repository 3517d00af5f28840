import type { BIO } from '../../encoding/io/bio.js';
import type { FILE } from '../../encoding/io/file.js';
import { print } from '../../encoding/text.js';
import { check } from '../../runtime/arguments.js';
import { BIGNUM } from '../bignum.js';
import { BN_bn2hex } from './text.js';

const shortestHex = (a: BIGNUM): string => BN_bn2hex(a).replace(/^(-?)0(?=.)/, '$1');

/**
 * Writes `a` in upper-case hex, with no line feed. Unlike {@link BN_bn2hex}, it adds no leading zero.
 *
 * @returns 1, or 0 with the reason on the error queue.
 */
export function BN_print(bp: BIO, a: BIGNUM): number {
  check('BN_print').live(BIGNUM, { a });
  return print('BN_print', { bp }, () => shortestHex(a));
}

/** As {@link BN_print}, to a file. */
export function BN_print_fp(fp: FILE, a: BIGNUM): number {
  check('BN_print_fp').live(BIGNUM, { a });
  return print('BN_print_fp', { fp }, () => shortestHex(a));
}
