// The two kinds of memory BIO.
import { copyOf, wipe } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { BIO_R_WRITE_TO_READ_ONLY_BIO } from '../../runtime/reasons/bio.js';
import { ERR_LIB_BIO } from '../../runtime/reasons/common.js';
import { Stream } from './stream.js';

/** Gives back what was written to it. */
export class MemoryQueue extends Stream {
  write(bytes: Uint8Array): void {
    // BIO_get_mem_data lends out the storage, which growing would wipe.
    const source = this.holds(bytes) ? copyOf(bytes) : bytes;
    this.reserve(source.length).set(source);
    this.origin = this.start;
    this.end += source.length;
    if (source !== bytes) wipe(source);
  }

  reset(): number {
    this.close();
    return 1;
  }
}

/** Reads the caller's bytes in place, and never changes them. */
export class MemoryView extends Stream {
  write(): never {
    fail(ERR_LIB_BIO, BIO_R_WRITE_TO_READ_ONLY_BIO);
  }

  reset(): number {
    this.start = 0;
    return 1;
  }

  override close(): void {}
}
