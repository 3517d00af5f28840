// err.h: reading the error queue.
import { check } from './arguments.js';
import { utf8 } from './bytes.js';
import { afterCallback, returnsStatus } from './callback.js';
import { packError, pendingErrors, raise, type QueuedError } from './error-queue.js';
import { errorLine, libraryOf, libraryString, reasonOf, reasonString } from './error-strings.js';
import { store, type Nullable, type Ref } from './ref.js';

/** Set in the flags of {@link ERR_peek_error_data} when the error has a data string. */
export const ERR_TXT_STRING = 2;
const ERR_TXT_MALLOCED = 1;

/**
 * Removes the oldest error from the queue, which keeps the latest 15. There is one queue for each
 * JavaScript thread, so read it before the next `await`.
 *
 * @returns The error's code, or 0 if the queue is empty.
 */
export function ERR_get_error(): number {
  return pendingErrors().shift()?.code ?? 0;
}

/** Returns the code of the oldest error and leaves it on the queue; 0 if there is none. */
export function ERR_peek_error(): number {
  return pendingErrors().at(0)?.code ?? 0;
}

/** Returns the code of the newest error and leaves it on the queue; 0 if there is none. */
export function ERR_peek_last_error(): number {
  return pendingErrors().at(-1)?.code ?? 0;
}

function report(
  error: QueuedError | undefined,
  data: Nullable<Ref<string | null>>,
  flags: Nullable<Ref<number>>,
): number {
  if (!error) return 0;
  store(data, error.data);
  store(flags, error.data ? ERR_TXT_STRING | ERR_TXT_MALLOCED : 0);
  return error.code;
}

/**
 * As {@link ERR_peek_error}, with the error's detail, such as
 * `modulus has 128 bits, the minimum is 512`. The detail is for people, and its wording may change.
 *
 * @param data Receives the detail, or an empty string.
 * @param flags Receives flags that include `ERR_TXT_STRING` if there is a detail.
 */
export function ERR_peek_error_data(
  data?: Nullable<Ref<string | null>>,
  flags?: Nullable<Ref<number>>,
): number {
  check('ERR_peek_error_data').optional.ref({ data, flags });
  return report(pendingErrors().at(0), data, flags);
}

/** As {@link ERR_peek_error_data}, for the newest error. */
export function ERR_peek_last_error_data(
  data?: Nullable<Ref<string | null>>,
  flags?: Nullable<Ref<number>>,
): number {
  check('ERR_peek_last_error_data').optional.ref({ data, flags });
  return report(pendingErrors().at(-1), data, flags);
}

/** Empties the queue. */
export function ERR_clear_error(): void {
  pendingErrors().length = 0;
}

/** Queues an error of the program's own, such as one from a method in `ERR_LIB_USER`. */
export function ERR_raise(lib: number, reason: number): void {
  check('ERR_raise').int({ lib, reason });
  raise(lib, reason);
}

/**
 * Marks the newest error, for {@link ERR_pop_to_mark}.
 *
 * @returns 1, or 0 if the queue is empty and so has nothing to mark.
 */
export function ERR_set_mark(): number {
  const newest = pendingErrors().at(-1);
  if (!newest) return 0;
  newest.marks++;
  return 1;
}

/**
 * Removes the errors queued since the latest mark, and that mark.
 *
 * @returns 1, or 0 if there was no mark, in which case the queue is now empty.
 */
export function ERR_pop_to_mark(): number {
  const errors = pendingErrors();
  errors.length = errors.findLastIndex((error) => error.marks > 0) + 1;
  if (errors.length === 0) return 0;
  errors[errors.length - 1].marks--;
  return 1;
}

/** Returns the `ERR_LIB_*` part of an error code. */
export function ERR_GET_LIB(e: number): number {
  check('ERR_GET_LIB').int({ e });
  return libraryOf(e);
}

/** Returns the reason in an error code, such as `DH_R_MODULUS_TOO_SMALL`, or an `errno`. */
export function ERR_GET_REASON(e: number): number {
  check('ERR_GET_REASON').int({ e });
  return reasonOf(e);
}

/** Returns the error code for a library and a reason. `func` is ignored, as in OpenSSL 3. */
export function ERR_PACK(lib: number, func: number, reason: number): number {
  check('ERR_PACK').int({ lib, func, reason });
  return packError(lib, reason);
}

/** Returns the name of an error's library, or null if that is not one of this package's. */
export function ERR_lib_error_string(e: number): string | null {
  check('ERR_lib_error_string').int({ e });
  return libraryString(e);
}

/** Returns the words for an error's reason; null for an unknown reason and for an `errno`. */
export function ERR_reason_error_string(e: number): string | null {
  check('ERR_reason_error_string').int({ e });
  return reasonString(e);
}

/** Writes the line for `e` as a C string of at most `size` bytes, in numbers if words would fill it. */
function writeLine(e: number, buffer: Uint8Array, size: number): void {
  if (size === 0) return;
  const numbers = [e >>> 0, libraryOf(e), 0, reasonOf(e)].map((part) => part.toString(16));
  const words = errorLine(e);
  const line = words.length < size - 1 ? words : `err:${numbers.join(':')}`;
  buffer.set(utf8(`${line.slice(0, size - 1)}\0`));
}

/**
 * Returns a line such as `error:0280007E:Diffie-Hellman routines::modulus too small`.
 *
 * @param buf If given, at least 256 bytes, which receive the line and a NUL.
 */
export function ERR_error_string(e: number, buf?: Nullable<Uint8Array>): string {
  check('ERR_error_string').int({ e }).optional.bytes({ buf }, 256);
  if (buf) writeLine(e, buf, 256);
  return errorLine(e);
}

/**
 * Writes the line of {@link ERR_error_string} and a NUL to `buf`, in at most `len` bytes. Where
 * the words do not fit, it writes the short form `err:280007e:5:0:7e`.
 */
export function ERR_error_string_n(e: number, buf: Uint8Array, len: number): void {
  check('ERR_error_string_n').int({ e }).size({ len }).bytes({ buf }, len);
  writeLine(e, buf, len);
}

/**
 * Removes errors from the queue, oldest first, and passes each to `cb` as a line of text, until `cb`
 * returns 0 or less. The line has OpenSSL's fields; the thread and function are 0 and blank, and so
 * are the file and line unless {@link ERR_put_error} gave them.
 */
export function ERR_print_errors_cb<T>(
  cb: (str: string, len: number, u: T) => number,
  u?: T,
): void {
  check('ERR_print_errors_cb').callback({ cb });
  for (let error; (error = pendingErrors().shift());) {
    const line = `0000000000000000:${errorLine(error.code)}:${error.file ?? ''}:${error.line ?? 0}:${error.data}\n`;
    const result = cb(line, utf8(line).length, u as T);
    if (afterCallback('ERR_print_errors_cb', 'cb', returnsStatus, result) <= 0) return;
  }
}

/** Does nothing and returns 1: the strings are always there. */
export function ERR_load_crypto_strings(): number {
  return 1;
}

/** Does nothing, as in OpenSSL 3. */
export function ERR_free_strings(): void {}
