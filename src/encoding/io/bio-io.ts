// Reading, writing and asking about BIOs.
import { check } from '../../runtime/arguments.js';
import { attempt, fail, quietly } from '../../runtime/error-queue.js';
import { dataOf } from '../../runtime/input.js';
import { BIO_R_INVALID_ARGUMENT } from '../../runtime/reasons/bio.js';
import { ERR_LIB_BIO } from '../../runtime/reasons/common.js';
import { store, type Nullable, type Ref } from '../../runtime/ref.js';
import { BIO, streamOf } from './bio.js';
import { MemoryQueue } from './memory.js';

/**
 * Reads up to `dlen` bytes into `data`.
 *
 * @returns How many were read. At the end that is 0, but -1 for an empty `BIO_s_mem`, to which more
 * may yet be written. A failure is -1, with the reason on the error queue.
 */
export function BIO_read(b: Nullable<BIO>, data: Uint8Array, dlen: number): number {
  check('BIO_read').int({ dlen }).bytes({ data }, dlen);
  if (dlen < 0) return 0;
  return attempt(-1, () => {
    const stream = streamOf('BIO_read', { b });
    const count = stream.read(data.subarray(0, dlen));
    if (count > 0 || !stream.isAtEnd) return count;
    return b?.resultWhenEmpty ?? (stream instanceof MemoryQueue ? -1 : 0);
  });
}

/**
 * Reads a line of at most `size - 1` bytes into `buf`, with its line feed and then a NUL.
 *
 * @returns The line's length; 0 at the end; -1 with the reason on the error queue.
 */
export function BIO_gets(b: Nullable<BIO>, buf: Uint8Array, size: number): number {
  check('BIO_gets').int({ size }).bytes({ buf }, size);
  return attempt(-1, () => {
    const stream = streamOf('BIO_gets', { b });
    if (size < 0) fail(ERR_LIB_BIO, BIO_R_INVALID_ARGUMENT, 'size is negative');
    if (size === 0) return 0;
    const length = stream.read(buf.subarray(0, size - 1), true);
    buf[length] = 0;
    return length;
  });
}

function write(fn: string, b: Nullable<BIO>, bytes: Uint8Array): number {
  return attempt(-1, () => (streamOf(fn, { b }).write(bytes), bytes.length));
}

/**
 * Writes the first `dlen` bytes of `data`. A string stands for its UTF-8.
 *
 * @returns `dlen`; 0 if that is not positive; -1 with the reason on the error queue.
 */
export function BIO_write(b: Nullable<BIO>, data: Uint8Array | string, dlen: number): number {
  check('BIO_write').int({ dlen }).optional.live(BIO, { b });
  return b && dlen > 0 ? write('BIO_write', b, dataOf('BIO_write', { data }, dlen)) : 0;
}

/**
 * Writes a string as UTF-8, up to any NUL, and adds no line feed.
 *
 * @returns The number of bytes, or -1 with the reason on the error queue.
 */
export function BIO_puts(b: Nullable<BIO>, buf: string | Uint8Array): number {
  return write('BIO_puts', b, dataOf('BIO_puts', { buf }, -1));
}

/** Returns 1 if a memory BIO has nothing left, or if a read has met the end of a file; otherwise 0. */
export function BIO_eof(b: BIO): number {
  check('BIO_eof').live(BIO, { b });
  return Number(quietly(() => streamOf('BIO_eof', { b }).isAtEnd) ?? true);
}

/** Returns the number of unread bytes in a memory BIO, and 0 for a file. */
export function BIO_pending(b: BIO): number {
  check('BIO_pending').live(BIO, { b });
  return b.memory?.knownLength ?? 0;
}

/**
 * Empties a `BIO_s_mem`, and takes a read-only memory BIO or a file back to its start.
 *
 * @returns 1 for memory. For a file, as in OpenSSL, **0** on success and -1 if it cannot seek.
 */
export function BIO_reset(b: BIO): number {
  return attempt(-1, () => streamOf('BIO_reset', { b }).reset());
}

/** Returns 1. Writes are held back only by compiled C's stdio, where a failure to pass them on is 0. */
export function BIO_flush(b: BIO): number {
  check('BIO_flush').live(BIO, { b });
  return attempt(0, () => (b.file?.stream.flush(), 1));
}

/**
 * Lends the unread bytes of a memory BIO, without taking them.
 *
 * @param pp Receives a view of them. Copy or decode it before the BIO is next written to, reset or
 * freed, any of which may wipe it.
 * @returns Their number, or 0 for a file.
 */
export function BIO_get_mem_data(b: BIO, pp?: Nullable<Ref<Uint8Array | null>>): number {
  check('BIO_get_mem_data').live(BIO, { b }).optional.ref({ pp });
  if (!b.memory) return 0;
  b.memory.checkStorage('BIO_get_mem_data', 'b');
  store(pp, b.memory.buffered);
  return b.memory.knownLength;
}
