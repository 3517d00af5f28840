import { check } from '../../runtime/arguments.js';
import { quietly, raise } from '../../runtime/error-queue.js';
import { ERR_LIB_RAND } from '../../runtime/reasons/common.js';
import { RAND_R_CANNOT_OPEN_FILE } from '../../runtime/reasons/rand.js';
import { fileSystem } from './file-stream.js';

/** What OpenSSL takes from a device when it is given no limit. */
const DEVICE_BYTES = 256;

/**
 * Reads a seed file and ignores its content: the platform's generator needs none.
 *
 * @param max_bytes The most to read, or -1 for all of a regular file and 256 bytes of a device.
 * @returns The number of bytes read, or -1 with an error if the file cannot be opened.
 */
export function RAND_load_file(file: string, max_bytes: number): number {
  check('RAND_load_file').string({ file }).int({ max_bytes });
  if (max_bytes === 0) return 0;
  const stream = quietly(() => fileSystem.open(file, 'r'));
  if (!stream) {
    raise(ERR_LIB_RAND, RAND_R_CANNOT_OPEN_FILE, `Filename=${file}`);
    return -1;
  }
  let count = 0;
  // As in OpenSSL, a failed read only ends the count.
  quietly(() => {
    const wanted = max_bytes < 0 ? (stream.size ?? DEVICE_BYTES) : max_bytes;
    while (count < wanted && stream.peek(0) >= 0) count += stream.take(wanted - count).length;
  });
  quietly(() => stream.close());
  return count;
}
