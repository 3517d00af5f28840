// Private keys from a Go reader, consuming the same bytes as Go's crypto/rand.Int.
import { lowBits } from '../../bn/integer/magnitude.js';
import { check, misuse } from '../../runtime/arguments.js';
import { bitLengthVarTime, wipe } from '../../runtime/bytes.js';
import { bitLength, compare } from '../../runtime/constant-time.js';

/** Go's `(value, err)`. Exactly one of the two is null. */
export type Result<T> = [value: T, err: null] | [value: null, err: Error];

/** Go's `io.Reader`. */
export interface Reader {
  /** Fills the first `n` bytes of `buffer`, which may be fewer than it holds. */
  Read(buffer: Uint8Array): readonly [n: number, err: Error | null];
}

export const failure = (message: string): Result<never> => [null, new Error(message)];

/** Go would wait for ever on a reader that is stuck. Half of all draws, or more, are in range. */
const PATIENCE = 1000;

/** Go's `io.ReadFull`, in which an error that comes with the last byte is dropped. */
function readFull(reader: Reader, buffer: Uint8Array): Error | null {
  for (let filled = 0, idle = 0; idle < PATIENCE;) {
    const rest = buffer.subarray(filled);
    const result = reader.Read(rest);
    check('GeneratePrivateKey').that('[n, err]', Array.isArray, {
      "randReader.Read's result": result,
    });
    const [n, err] = result;
    if (!Number.isInteger(n) || n < 0 || n > rest.length) {
      const problem = `must return a count from 0 to ${rest.length}`;
      misuse('GeneratePrivateKey', 'randReader.Read', problem, RangeError);
    }
    filled += n;
    if (filled === buffer.length) return null;
    if (err) return err;
    idle = n > 0 ? 0 : idle + 1;
  }
  return new Error('DH: the reader returns no data and no error');
}

/** A number in [1, p - 1], for an odd p without leading zeros: p - 1 then has as many bits as p. */
export function readPrivateKey(reader: Reader, p: Uint8Array): Result<Uint8Array> {
  const buffer = new Uint8Array(p.length);
  try {
    for (let draws = 0; draws < PATIENCE; draws++) {
      const err = readFull(reader, buffer);
      if (err) return [null, err];
      const key = lowBits(buffer, bitLengthVarTime(p));
      if (bitLength(key) > 0 && compare(key, p) < 0) return [key, null];
    }
    return failure('DH: the reader gives no number in range');
  } finally {
    wipe(buffer);
  }
}
