// BIO_ctrl, and the macros over it that concern a BIO's position and its memory.
import { check } from '../../runtime/arguments.js';
import { quietly, raise } from '../../runtime/error-queue.js';
import { compareByContents, type Contents } from '../../runtime/fingerprint.js';
import { Printable, type Summary } from '../../runtime/printable.js';
import { BIO_R_BAD_FOPEN_MODE } from '../../runtime/reasons/bio.js';
import { ERR_LIB_BIO } from '../../runtime/reasons/common.js';
import { store, type Nullable, type Ref } from '../../runtime/ref.js';
import { BIO_eof, BIO_flush, BIO_get_mem_data, BIO_pending, BIO_reset } from './bio-io.js';
import { BIO, BIO_CLOSE, BIO_set_fp, openIn, streamOf } from './bio.js';
import type { FILE } from './file.js';
import type { Stream } from './stream.js';

/** The command of {@link BIO_reset}. */
export const BIO_CTRL_RESET = 1;
/** The command of {@link BIO_eof}. */
export const BIO_CTRL_EOF = 2;
/** The command of {@link BIO_get_mem_data}. For a file it is {@link BIO_tell}. */
export const BIO_CTRL_INFO = 3;
/** Returns `BIO_CLOSE` if freeing the BIO closes its file or wipes its memory, and otherwise 0. */
export const BIO_CTRL_GET_CLOSE = 8;
/** Sets that to `larg`. After `BIO_NOCLOSE`, a {@link BUF_MEM} outlives its BIO. */
export const BIO_CTRL_SET_CLOSE = 9;
/** The command of {@link BIO_pending}. */
export const BIO_CTRL_PENDING = 10;
/** The command of {@link BIO_flush}. */
export const BIO_CTRL_FLUSH = 11;
/** Returns the number of bytes that wait to be written, which is always 0. */
export const BIO_CTRL_WPENDING = 13;
/** The command of {@link BIO_set_fp}, with the flags in `larg` and the file in `parg`. */
export const BIO_C_SET_FILE_PTR = 106;
/** Stores a file BIO's file in the Ref `parg`. */
export const BIO_C_GET_FILE_PTR = 107;
/** Opens the file that `parg` names, as `BIO_CLOSE` and the `BIO_FP_*` flags of `larg` say. */
export const BIO_C_SET_FILENAME = 108;
/** The command of {@link BIO_get_mem_ptr}. */
export const BIO_C_GET_BUF_MEM_PTR = 115;
/** The command of {@link BIO_seek}. */
export const BIO_C_FILE_SEEK = 128;
/** Makes `larg` what {@link BIO_read} returns when a memory BIO is empty. */
export const BIO_C_SET_BUF_MEM_EOF_RETURN = 130;
/** The command of {@link BIO_tell}. */
export const BIO_C_FILE_TELL = 133;
/** Opens a file for reading, in `BIO_C_SET_FILENAME`. */
export const BIO_FP_READ = 2;
/** Opens a file for writing, in `BIO_C_SET_FILENAME`. */
export const BIO_FP_WRITE = 4;
/** Opens a file for appending, in `BIO_C_SET_FILENAME`. */
export const BIO_FP_APPEND = 8;

/** The unread bytes of a memory BIO. It follows the BIO as that is written and read. */
export interface BUF_MEM {
  /** The number of bytes. */
  readonly length: number;
  /** A view of them, on the terms of {@link BIO_get_mem_data}. */
  readonly data: Uint8Array;
  /** The same as `length`. */
  readonly max: number;
}

const buffers = /* @__PURE__ */ new WeakMap<Stream, BUF_MEM>();

class MemoryBuffer extends Printable implements BUF_MEM {
  readonly #memory: Stream;

  constructor(memory: Stream) {
    super();
    this.#memory = memory;
    compareByContents(this);
  }

  get length(): number {
    return this.#memory.knownLength;
  }

  get data(): Uint8Array {
    return this.#memory.buffered;
  }

  get max(): number {
    return this.length;
  }

  get [Symbol.toStringTag](): string {
    return 'BUF_MEM';
  }

  contents(): Contents {
    return [this.data];
  }

  protected override summary(): Summary {
    return { length: this.length };
  }
}

/**
 * Lends the buffer of a memory BIO.
 *
 * @returns 1, or 0 for a file.
 */
export function BIO_get_mem_ptr(b: BIO, pp: Nullable<Ref<BUF_MEM | null>>): number {
  check('BIO_get_mem_ptr').live(BIO, { b }).optional.ref({ pp });
  if (!b.memory) return 0;
  const buffer = buffers.get(b.memory) ?? new MemoryBuffer(b.memory);
  buffers.set(b.memory, buffer);
  store(pp, buffer);
  return 1;
}

/**
 * Moves to the offset `ofs`. In a `BIO_s_mem`, each write makes the first unread byte offset 0.
 *
 * @returns For memory `ofs`, and for a file **0**; or -1 if there is no such offset or it cannot seek.
 */
export function BIO_seek(b: BIO, ofs: number): number {
  check('BIO_seek').live(BIO, { b }).int({ ofs });
  if (!quietly(() => streamOf('BIO_seek', { b }).seek(ofs))) return -1;
  return b.memory ? ofs : 0;
}

/** Returns the offset of the next byte to be read, or -1 for a file that cannot seek. */
export function BIO_tell(b: BIO): number {
  check('BIO_tell').live(BIO, { b });
  return quietly(() => streamOf('BIO_tell', { b }).tell()) ?? -1;
}

function open(b: BIO, flags: number, parg: unknown): number {
  check('BIO_ctrl').string({ parg });
  const reads = flags & BIO_FP_READ;
  const writing = flags & BIO_FP_APPEND ? 'a' : flags & BIO_FP_WRITE ? (reads ? 'r' : 'w') : '';
  if (writing) return openIn(b, parg as string, reads ? `${writing}+` : writing, flags);
  if (reads) return openIn(b, parg as string, 'r', flags);
  raise(ERR_LIB_BIO, BIO_R_BAD_FOPEN_MODE);
  return 0;
}

/**
 * Runs a `BIO_CTRL_*` or `BIO_C_*` command. `parg` is what the matching function takes.
 *
 * @returns The command's result; 0 for one that this kind of BIO lacks; -1 if `b` is null.
 */
export function BIO_ctrl(b: Nullable<BIO>, cmd: number, larg: number, parg?: unknown): number {
  check('BIO_ctrl').int({ cmd, larg }).optional.live(BIO, { b });
  if (!b) return -1;
  switch (cmd) {
    case BIO_CTRL_RESET:
      return BIO_reset(b);
    case BIO_CTRL_EOF:
      return BIO_eof(b);
    case BIO_CTRL_INFO:
      return b.memory ? BIO_get_mem_data(b, parg as Ref<Uint8Array>) : BIO_tell(b);
    case BIO_CTRL_GET_CLOSE:
      return Number(b.closes);
    case BIO_CTRL_SET_CLOSE:
      b.closes = (larg & BIO_CLOSE) !== 0;
      return 1;
    case BIO_CTRL_PENDING:
      return BIO_pending(b);
    case BIO_CTRL_FLUSH:
      return BIO_flush(b);
    case BIO_C_SET_FILE_PTR:
      return BIO_set_fp(b, parg as FILE, larg);
    case BIO_C_GET_FILE_PTR:
      check('BIO_ctrl').optional.ref({ parg });
      if (!b.memory) store(parg as Ref<FILE | null>, b.file);
      return Number(!b.memory);
    case BIO_C_SET_FILENAME:
      return b.memory ? 0 : open(b, larg, parg);
    case BIO_C_GET_BUF_MEM_PTR:
      return BIO_get_mem_ptr(b, parg as Ref<BUF_MEM>);
    case BIO_C_FILE_SEEK:
      return BIO_seek(b, larg);
    case BIO_C_SET_BUF_MEM_EOF_RETURN:
      if (b.memory) b.resultWhenEmpty = larg;
      return b.memory ? 1 : 0;
    case BIO_C_FILE_TELL:
      return BIO_tell(b);
    default:
      return 0;
  }
}
