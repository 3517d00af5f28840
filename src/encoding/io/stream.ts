// What memory BIOs and files have in common: bytes that can be looked at before they are taken.
import { misuse } from '../../runtime/arguments.js';
import { wipe } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { BIO_R_LENGTH_TOO_LONG } from '../../runtime/reasons/bio.js';
import { ERR_LIB_BIO } from '../../runtime/reasons/common.js';

/** The most input that a reader of PEM or DER will look at. */
export const MAX_INPUT = 0x1000000;

const LINE_FEED = 10;

/** A queue of bytes. They may be secret, so storage is wiped when it is outgrown or closed. */
export abstract class Stream {
  /** The bytes from `start` up to `end` are yet to be read. */
  #storage: Uint8Array;
  protected start = 0;
  /** The byte at offset 0, for `seek` and `tell`. */
  protected origin = 0;
  protected end: number;

  constructor(unread: Uint8Array = new Uint8Array(0)) {
    this.#storage = unread;
    this.end = unread.length;
  }

  /** Throws if the program, which lent or borrowed the storage, has transferred or shrunk it. */
  checkStorage(fn = 'BIO_read', name = 'the BIO'): void {
    if (this.#storage.length >= this.end) return;
    misuse(fn, name, 'has a buffer that was transferred or shrunk');
  }

  /** Whether `bytes` lie in the storage. */
  protected holds(bytes: Uint8Array): boolean {
    return bytes.buffer === this.#storage.buffer;
  }

  /** Writes all of `bytes`, or gives up. */
  abstract write(bytes: Uint8Array): void;

  /** Does what `BIO_reset` does, and returns its result. */
  abstract reset(): number;

  /** Passes on the writes that were held back, or gives up. Only a C program's stdio holds any. */
  flush(): void {}

  /** The length of a regular file, and otherwise null. */
  get size(): number | null {
    return null;
  }

  /** Moves to an offset, if there is such a one. */
  seek(offset: number): boolean {
    const isThere = offset >= 0 && this.origin + offset <= this.end;
    if (isThere) this.start = this.origin + offset;
    return isThere;
  }

  /** The offset of the next unread byte, or -1 if it is not known. */
  tell(): number {
    return this.start - this.origin;
  }

  /** Adds to the buffered bytes, unless the input has ended. */
  protected fill(): boolean {
    return false;
  }

  /** The unread bytes that are at hand. The view is valid until the next call on the stream. */
  get buffered(): Uint8Array {
    this.checkStorage();
    return this.#storage.subarray(this.start, this.end);
  }

  /** How many bytes are certain to follow. */
  get knownLength(): number {
    return this.end - this.start;
  }

  get isAtEnd(): boolean {
    return this.start === this.end;
  }

  /** The unread byte at `offset`, or -1 if the input ends first. Gives up past {@link MAX_INPUT}. */
  peek(offset: number): number {
    while (offset >= this.end - this.start) {
      if (this.end - this.start > MAX_INPUT) this.#refuse();
      if (!this.fill()) return -1;
    }
    if (offset >= MAX_INPUT) this.#refuse();
    this.checkStorage();
    return this.#storage[this.start + offset];
  }

  /** Gives up at once on input that is known to be too long. */
  checkLength(): void {
    if (this.knownLength > MAX_INPUT) this.#refuse();
  }

  /** Takes up to `count` of the buffered bytes, as a view like {@link buffered}. */
  take(count: number): Uint8Array {
    const taken = this.buffered.subarray(0, count);
    this.start += taken.length;
    return taken;
  }

  /** Fills `target`, stopping at the end of the input or, if asked, of a line. Returns the count. */
  read(target: Uint8Array, oneLine = false): number {
    let count = 0;
    while (count < target.length && this.peek(0) >= 0) {
      const available = this.buffered.subarray(0, target.length - count);
      const lineLength = oneLine ? available.indexOf(LINE_FEED) + 1 : 0;
      const taken = this.take(lineLength || available.length);
      target.set(taken, count);
      count += taken.length;
      if (lineLength) break;
    }
    return count;
  }

  close(): void {
    // A buffer that was transferred has no length, and cannot be written.
    if (this.#storage.length > 0) wipe(this.#storage);
    this.#storage = new Uint8Array(0);
    this.origin = this.start = this.end = 0;
  }

  /** Room for `count` more bytes after `end`. Growth doubles, so that appending takes linear time. */
  protected reserve(count: number): Uint8Array {
    if (this.end + count > this.#storage.length) {
      const unread = this.buffered;
      const larger = new Uint8Array(2 * unread.length + count);
      larger.set(unread);
      wipe(this.#storage);
      [this.#storage, this.start, this.end] = [larger, 0, unread.length];
    }
    return this.#storage.subarray(this.end, this.end + count);
  }

  #refuse(): never {
    this.start = this.end;
    fail(ERR_LIB_BIO, BIO_R_LENGTH_TOO_LONG, 'the input is longer than the limit of 16 MiB');
  }
}
