// Files, through Node's synchronous calls.
import type * as fs from 'node:fs';
import { errnos } from '../../runtime/errno.js';
import { fail } from '../../runtime/error-queue.js';
import { nodeModule } from '../../runtime/platform.js';
import { ERR_LIB_BIO, ERR_LIB_SYS, ERR_R_UNSUPPORTED } from '../../runtime/reasons/common.js';
import { Stream } from './stream.js';

const EIO = 5;
const EACCES = 13;
const EINVAL = 22;
const NO_PERMISSION = "Node's permission model needs --allow-fs-read or --allow-fs-write for it";
const READ_SIZE = 0x10000;

/** Makes a system call, and turns its failure into a queued `errno` with `action` as the detail. */
export function systemCall<T>(action: string, call: (files: typeof fs) => T): T {
  const files = nodeModule('fs');
  if (!files) fail(ERR_LIB_BIO, ERR_R_UNSUPPORTED, `${action}: this platform has no files`);
  for (;;) {
    try {
      return call(files);
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      if (error.code === 'ERR_ACCESS_DENIED')
        fail(ERR_LIB_SYS, EACCES, `${action}: ${NO_PERMISSION}`);
      if (error.code !== 'EAGAIN' && error.code !== 'EINTR')
        fail(ERR_LIB_SYS, errnoOf(error), action);
      // Node makes pipes and terminals non-blocking, and has no synchronous poll.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Node has no name for some failures, such as a full quota, and gives only the number, negated. */
const errnoOf = ({ code = '', errno = -EIO }: NodeJS.ErrnoException): number =>
  errnos()[code] ?? (code.startsWith('ERR_INVALID') ? EINVAL : -errno);

/** An open file. Reads are buffered. Writes are not, so none is lost when a program exits. */
export class FileStream extends Stream {
  readonly #descriptor: number;
  /** The offset that follows the buffered bytes, or null if the file cannot seek. Node has no `lseek`. */
  #position: number | null = null;
  #appends = false;
  #sawEnd = false;

  constructor(descriptor: number) {
    super();
    this.#descriptor = descriptor;
  }

  /** Opens a file with one of `fopen`'s modes, or gives up. */
  static open(path: string, mode: string): FileStream {
    const action = `calling fopen(${path}, ${mode})`;
    if (!/^[rwa]/.test(mode)) fail(ERR_LIB_SYS, EINVAL, action);
    const exclusive = mode[0] !== 'r' && mode.includes('x');
    const flags = mode[0] + (exclusive ? 'x' : '') + (mode.includes('+') ? '+' : '');
    return systemCall(action, (files) => {
      const stream = new FileStream(files.openSync(path, flags));
      if (files.fstatSync(stream.#descriptor).isFile()) stream.#position = 0;
      stream.#appends = mode[0] === 'a';
      return stream;
    });
  }

  override get size(): number | null {
    if (this.#position === null) return null;
    return systemCall('calling fstat()', (files) => files.fstatSync(this.#descriptor).size);
  }

  override get knownLength(): number {
    return super.knownLength + Math.max(0, (this.size ?? 0) - (this.#position ?? 0));
  }

  /** As `feof`: only a read that meets the end makes this true. */
  override get isAtEnd(): boolean {
    return this.#sawEnd && super.isAtEnd;
  }

  write(bytes: Uint8Array): void {
    this.seek(this.tell());
    for (let done = 0; done < bytes.length;) {
      const position = this.#appends ? null : this.#position;
      const count = systemCall('calling write()', (files) =>
        files.writeSync(this.#descriptor, bytes, done, bytes.length - done, position),
      );
      done += count;
      if (this.#position !== null) this.#position += count;
    }
    if (this.#appends) this.#position = this.size;
  }

  reset(): number {
    return this.seek(0) ? 0 : -1;
  }

  override seek(offset: number): boolean {
    if (this.#position === null || offset < 0) return false;
    this.start = this.end;
    this.#position = offset;
    this.#sawEnd = false;
    return true;
  }

  override tell(): number {
    return this.#position === null ? -1 : this.#position - this.buffered.length;
  }

  override close(): void {
    super.close();
    systemCall('calling close()', (files) => files.closeSync(this.#descriptor));
  }

  protected override fill(): boolean {
    const room = this.reserve(READ_SIZE);
    const count = systemCall('calling read()', (files) =>
      files.readSync(this.#descriptor, room, 0, room.length, this.#position),
    );
    this.end += count;
    if (this.#position !== null) this.#position += count;
    this.#sawEnd = count === 0;
    return count > 0;
  }
}

/** How the library opens a path. During a call from compiled C, that program's `fopen` stands in. */
export const fileSystem = {
  open: (path: string, mode: string): Stream => FileStream.open(path, mode),
};
