// Making and freeing BIOs.
import { check, misuse } from '../../runtime/arguments.js';
import { attempt, fail, pendingErrors, raise } from '../../runtime/error-queue.js';
import { reasonOf } from '../../runtime/error-strings.js';
import { compareByContents, type Contents } from '../../runtime/fingerprint.js';
import { dataOf } from '../../runtime/input.js';
import { free } from '../../runtime/lifetime.js';
import { BIO_R_NO_SUCH_FILE, BIO_R_UNINITIALIZED } from '../../runtime/reasons/bio.js';
import {
  ERR_LIB_BIO,
  ERR_R_PASSED_NULL_PARAMETER,
  ERR_R_SYS_LIB,
} from '../../runtime/reasons/common.js';
import type { Flag, Nullable } from '../../runtime/ref.js';
import { Resource } from '../../runtime/resource.js';
import { FILE, fopen } from './file.js';
import { MemoryQueue, MemoryView } from './memory.js';
import type { Stream } from './stream.js';

/** Leaves a file open when its BIO is freed. */
export const BIO_NOCLOSE = 0;
/** Closes a file when its BIO is freed. */
export const BIO_CLOSE = 1;
/** Asks for text mode, which changes nothing: line ends are never translated. */
export const BIO_FP_TEXT = 0x10;

const ENOENT = 2;

/** A kind of BIO: {@link BIO_s_mem} or {@link BIO_s_file}. */
export interface BIO_METHOD {
  /** A description, for people. */
  readonly name: string;
}

const MEMORY_METHOD: BIO_METHOD = { name: 'memory buffer' };
const FILE_METHOD: BIO_METHOD = { name: 'FILE pointer' };

/** A source or sink of bytes, in memory or in a file. */
export class BIO extends Resource {
  /** @internal Null in a file BIO. */
  memory: Stream | null = null;
  /** @internal */
  file: FILE | null = null;
  /** @internal Whether freeing it closes the file, or wipes the memory. */
  closes = true;
  /** @internal What a read of empty memory returns, if not the usual. */
  declare resultWhenEmpty?: number;

  /** @internal */
  constructor() {
    super();
    compareByContents(this);
  }

  get [Symbol.toStringTag](): 'BIO' {
    return 'BIO';
  }

  /** @internal */
  contents(): Contents {
    return [this.memory?.buffered];
  }

  /** @internal */
  static over(memory: Stream): BIO {
    return Object.assign(new BIO(), { memory });
  }

  /** @internal */
  setFile(file: FILE | null, flags: Flag): this {
    if (this.closes && this.file !== file) this.file?.release();
    this.file = file;
    this.closes = (Number(flags) & BIO_CLOSE) !== 0;
    return this;
  }

  /** @internal */
  protected override destroy(): void {
    if (this.closes) this.memory?.close();
    this.setFile(null, BIO_NOCLOSE);
  }
}

/** The argument of an export that names its input or output: `{ fp }` for a FILE, else a BIO. */
export type Channel = { fp: FILE } | Record<string, Nullable<BIO>>;

/** Checks a {@link Channel} and returns its stream. C survives a null or unopened BIO: that gives up. */
export function streamOf(fn: string, channel: Channel): Stream {
  if ('fp' in channel) {
    check(fn).live(FILE, channel);
    return (channel.fp as FILE).stream;
  }
  check(fn).optional.live(BIO, channel);
  const [[name, bio]] = Object.entries(channel);
  if (!bio) fail(ERR_LIB_BIO, ERR_R_PASSED_NULL_PARAMETER, `${name} is null`);
  if (bio.file?.isFreed) misuse(fn, name, 'has a file that was already closed');
  bio.memory?.checkStorage(fn, name);
  return bio.memory ?? bio.file?.stream ?? fail(ERR_LIB_BIO, BIO_R_UNINITIALIZED);
}

/** The kind of BIO that keeps what is written to it until that is read. */
export function BIO_s_mem(): BIO_METHOD {
  return MEMORY_METHOD;
}

/** The kind of BIO that is given a file by {@link BIO_set_fp} or {@link BIO_read_filename}. */
export function BIO_s_file(): BIO_METHOD {
  return FILE_METHOD;
}

/** Makes an empty BIO of the given kind, for {@link BIO_free}. */
export function BIO_new(type: BIO_METHOD): BIO {
  const isMethod = (value: unknown): boolean => value === MEMORY_METHOD || value === FILE_METHOD;
  check('BIO_new').that('BIO_s_mem() or BIO_s_file()', isMethod, { type });
  return type === MEMORY_METHOD ? BIO.over(new MemoryQueue()) : new BIO();
}

/**
 * Makes a read-only BIO over `buf`. Bytes are not copied, and a string stands for its UTF-8.
 *
 * @param len The length, or -1 for everything before the first NUL: give DER and UTF-16 a length.
 * @returns The BIO, for {@link BIO_free}; or null with an error if `buf` is null.
 */
export function BIO_new_mem_buf(buf: Nullable<Uint8Array | string>, len: number): BIO | null {
  check('BIO_new_mem_buf').int({ len });
  return attempt(null, () => {
    if (buf == null) fail(ERR_LIB_BIO, ERR_R_PASSED_NULL_PARAMETER);
    return BIO.over(new MemoryView(dataOf('BIO_new_mem_buf', { buf }, len)));
  });
}

/**
 * Opens a file as {@link fopen} does, in a BIO that closes it when freed.
 *
 * @returns The BIO, for {@link BIO_free}; or null with the reason on the error queue.
 */
export function BIO_new_file(filename: string, mode: string): BIO | null {
  check('BIO_new_file').string({ filename, mode });
  const file = fopen(filename, mode);
  if (file) return new BIO().setFile(file, BIO_CLOSE);
  const isMissing = reasonOf(pendingErrors().at(-1)?.code ?? 0) === ENOENT;
  raise(ERR_LIB_BIO, isMissing ? BIO_R_NO_SUCH_FILE : ERR_R_SYS_LIB);
  return null;
}

/** Makes a BIO over an open file, which it owns if `close_flag` has {@link BIO_CLOSE}. */
export function BIO_new_fp(stream: FILE, close_flag: Flag): BIO {
  check('BIO_new_fp').live(FILE, { stream }).flag({ close_flag });
  return new BIO().setFile(stream, close_flag);
}

/**
 * Gives a file BIO an open file, which it owns if `flags` has {@link BIO_CLOSE}. A file that it
 * owned before is closed.
 *
 * @returns 1, or 0 for a memory BIO.
 */
export function BIO_set_fp(b: BIO, fp: FILE, flags: Flag): number {
  check('BIO_set_fp').live(BIO, { b }).live(FILE, { fp }).flag({ flags });
  if (b.memory) return 0;
  b.setFile(fp, flags);
  return 1;
}

/**
 * Opens a file for reading in a file BIO. A file that it owned before is closed.
 *
 * @returns 1; 0 for a memory BIO, or with the reason on the error queue.
 */
export function BIO_read_filename(b: BIO, name: string): number {
  check('BIO_read_filename').live(BIO, { b }).string({ name });
  if (b.memory) return 0;
  return openIn(b, name, 'r', BIO_CLOSE);
}

export function openIn(b: BIO, path: string, mode: string, flags: Flag): number {
  b.setFile(fopen(path, mode), flags);
  if (!b.file) raise(ERR_LIB_BIO, ERR_R_SYS_LIB);
  return b.file ? 1 : 0;
}

/**
 * Frees a BIO. It wipes what was written to a memory BIO, and closes a file that the BIO owns.
 *
 * @returns 1, or 0 if `a` is null.
 */
export function BIO_free(a: Nullable<BIO>): number {
  free('BIO_free', BIO, { a });
  return a ? 1 : 0;
}

/** The same as {@link BIO_free}, since BIOs are never chained. */
export function BIO_free_all(a: Nullable<BIO>): void {
  free('BIO_free_all', BIO, { a });
}
