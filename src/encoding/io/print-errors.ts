// Writing the error queue out.
import { check } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import { ERR_print_errors_cb } from '../../runtime/err.js';
import { quietly } from '../../runtime/error-queue.js';
import { BIO, streamOf, type Channel } from './bio.js';
import { FILE } from './file.js';

function printErrors(fn: string, channel: Channel): void {
  const write = (line: string): number => (streamOf(fn, channel).write(utf8(line)), 1);
  ERR_print_errors_cb((line) => quietly(() => write(line)) ?? 0);
}

/**
 * Empties the error queue into `bp`, one line of {@link ERR_print_errors_cb} for each error. It stops
 * at the first line that cannot be written.
 */
export function ERR_print_errors(bp: BIO): void {
  check('ERR_print_errors').live(BIO, { bp });
  printErrors('ERR_print_errors', { bp });
}

/** As {@link ERR_print_errors}, to a file such as {@link stderr}. In a browser, use the `_cb` form. */
export function ERR_print_errors_fp(fp: FILE): void {
  check('ERR_print_errors_fp').live(FILE, { fp });
  printErrors('ERR_print_errors_fp', { fp });
}
