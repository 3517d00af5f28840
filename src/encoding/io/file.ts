// The little of stdio.h that OpenSSL's `_fp` functions need.
import { check } from '../../runtime/arguments.js';
import { attempt, succeeds } from '../../runtime/error-queue.js';
import { Resource } from '../../runtime/resource.js';
import { FileStream, fileSystem } from './file-stream.js';
import type { Stream } from './stream.js';

/** An open file: {@link stdout}, {@link stderr}, or one from {@link fopen}. */
export class FILE extends Resource {
  /** @internal */
  readonly stream: Stream;
  /** @internal */
  closedCleanly = true;

  /** @internal */
  constructor(stream: Stream) {
    super();
    this.stream = stream;
  }

  get [Symbol.toStringTag](): 'FILE' {
    return 'FILE';
  }

  /** @internal */
  protected override destroy(): void {
    this.closedCleanly = succeeds(() => this.stream.close()) === 1;
  }
}

class StandardFile extends FILE {
  constructor(descriptor: number) {
    super(new FileStream(descriptor));
  }

  override get isStatic(): boolean {
    return true;
  }
}

/**
 * The process's standard output. Writes are synchronous and wait for a full pipe. A closed pipe, or
 * a platform without files, fails the call with a queued error.
 */
export const stdout: FILE = /* @__PURE__ */ new StandardFile(1);

/** The process's standard error, which behaves as {@link stdout} does. */
export const stderr: FILE = /* @__PURE__ */ new StandardFile(2);

/**
 * Opens a file. Unlike other objects, it holds a descriptor until it is closed.
 *
 * @param mode `r`, `w` or `a`, then any of `+`, `x` and `b`. Line ends are never translated.
 * @returns The file, or null. There is no `errno`, so the reason goes on the error queue, in
 * `ERR_LIB_SYS`. On a platform without files the result is always null.
 */
export function fopen(path: string, mode: string): FILE | null {
  check('fopen').string({ path, mode });
  return attempt(null, () => new FILE(fileSystem.open(path, mode)));
}

/**
 * Closes a file. {@link stdout} and {@link stderr} stay open.
 *
 * @returns 0, or -1 with the reason on the error queue.
 */
export function fclose(stream: FILE): number {
  check('fclose').live(FILE, { stream });
  stream.release();
  return stream.closedCleanly ? 0 : -1;
}
