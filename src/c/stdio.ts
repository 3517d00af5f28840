// A `FILE *` of the program's C library, as a stream. inline/stdio.h has the C side.
import { Stream } from '../encoding/io/stream.js';
import { utf8 } from '../runtime/bytes.js';
import { fail } from '../runtime/error-queue.js';
import { ERR_LIB_SYS } from '../runtime/reasons/common.js';
import type { Link, WasmFunction } from './link.js';

/** The operations of `modp_stdio`. Each returns a negated `errno` if it fails. */
const [GETC, UNGETC, READ, WRITE, SEEK, TELL, AT_END, FLUSH, CLOSE] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const EOF = 256;

/** A reader gets a byte at a time, so as to take no more than it uses, until it has taken this many. */
const READ_AHEAD = 0x2000;

/** WASI has its own numbers for `errno`, but an error code should read as it does on Linux. */
// prettier-ignore
const LINUX_ERRNO: Record<number, number | undefined> = {
  2: 13, 8: 9, 20: 17, 22: 27, 28: 22, 31: 21, 32: 40, 33: 24, 37: 36, 44: 2, 48: 12, 51: 28, 54: 20,
  63: 1, 64: 32, 69: 30, 70: 29, 76: 13,
};
const EIO = 5;

function orFail(result: number, action: string): number {
  return result < 0 ? fail(ERR_LIB_SYS, LINUX_ERRNO[-result] ?? EIO, `calling ${action}`) : result;
}

/** The program's `modp_stdio`, which it passes before each call that may need it. */
export const stdioOf = (): { operate?: WasmFunction } => ({});

export class CStream extends Stream {
  readonly pointer: number;
  readonly #link: Link;
  #owesBytes = false;

  constructor(link: Link, pointer: number) {
    super();
    this.#link = link;
    this.pointer = pointer;
  }

  /** Opens a file with the program's `modp_fopen`, or gives up. */
  static open(link: Link, fopen: WasmFunction, path: string, mode: string): CStream {
    const { memory } = link;
    const names = utf8(`${path}\0${mode}\0`);
    const address = memory.allocate(names.length, names);
    // A FILE is aligned, so half of its address is positive, and an errno can be told from it.
    const half = fopen(address, address + names.indexOf(0) + 1) as number;
    memory.release(address, names.length);
    return new CStream(link, 2 * orFail(half, `fopen(${path}, ${mode})`));
  }

  override get isAtEnd(): boolean {
    return super.isAtEnd && this.#do(AT_END) === 1;
  }

  override get size(): number | null {
    const position = this.#do(TELL);
    if (position < 0 || this.#do(SEEK, 2, 0) < 0) return null;
    const size = this.#do(TELL);
    this.#do(SEEK, 0, position);
    // A device can seek too, and claims to be empty.
    return size || null;
  }

  override read(target: Uint8Array, oneLine = false): number {
    return oneLine || !super.isAtEnd ? super.read(target, oneLine) : this.#readInto(target);
  }

  write(bytes: Uint8Array): void {
    const { memory } = this.#link;
    const address = memory.allocate(bytes.length, bytes);
    const result = this.#do(WRITE, address, bytes.length);
    memory.release(address, bytes.length);
    orFail(result, 'fwrite()');
  }

  override flush(): void {
    orFail(this.#do(FLUSH), 'fflush()');
  }

  override seek(position: number): boolean {
    this.start = this.end;
    return this.#do(SEEK, 0, position) >= 0;
  }

  override tell(): number {
    return Math.max(-1, this.#do(TELL) - this.buffered.length);
  }

  reset(): number {
    return this.seek(0) ? 0 : -1;
  }

  override close(): void {
    super.close();
    orFail(this.#do(CLOSE), 'fclose()');
  }

  protected override fill(): boolean {
    if (!this.#owesBytes && this.#link.current) {
      this.#owesBytes = true;
      this.#link.current.cleanUp(() => this.#giveBack());
    }
    const room = this.reserve(this.end < READ_AHEAD ? 1 : READ_AHEAD);
    let count: number;
    if (room.length > 1 && this.#do(TELL) >= 0) count = this.#readInto(room);
    else {
      const byte = orFail(this.#do(GETC), 'fread()');
      room[0] = byte;
      count = Number(byte !== EOF);
    }
    this.end += count;
    return count > 0;
  }

  #readInto(target: Uint8Array): number {
    const { memory } = this.#link;
    const address = memory.allocate(target.length);
    const count = this.#do(READ, address, target.length);
    target.set(memory.at(address, Math.max(0, count)));
    memory.release(address, target.length);
    return orFail(count, 'fread()');
  }

  /** Returns what was looked at and not taken, so that C reads on from the right place. */
  #giveBack(): void {
    this.#owesBytes = false;
    const unread = this.buffered;
    if (unread.length > 0 && this.#do(SEEK, 1, -unread.length) < 0) {
      for (let i = unread.length - 1; i >= 0; i--) this.#do(UNGETC, 0, unread[i]);
    }
    super.close();
  }

  #do(operation: number, argument = 0, count = 0): number {
    return this.#link.state(stdioOf).operate?.(operation, this.pointer, argument, count) as number;
  }
}
