// err.h: a program's own errors, with their places and words.
import { check } from './arguments.js';
import { ERR_peek_error_data, ERR_peek_last_error_data } from './err.js';
import { packError, pendingErrors, raise } from './error-queue.js';
import { loadedStrings } from './error-strings.js';
import { perProgram } from './program.js';
import { ERR_LIB_DH, ERR_LIB_DSA, ERR_LIB_RSA, ERR_LIB_USER } from './reasons/common.js';
import { store, type Nullable, type Ref } from './ref.js';

/** The words for one code, or with a reason of 0, the name of a library. */
export interface ERR_STRING_DATA {
  /** As {@link ERR_PACK} makes it. 0 ends an array. */
  error: number;
  /** The words. */
  string: string | null;
}

/** A function's code, for {@link RSAerr}. Since OpenSSL 3 all of them are 0. */
export const RSA_F_RSA_OSSL_PRIVATE_ENCRYPT = 0;

const nextLibrary = /* @__PURE__ */ perProgram(() => ({ value: ERR_LIB_USER }));

/** As {@link ERR_raise}, with the place that {@link ERR_get_error_line} reports. `func` is ignored. */
export function ERR_put_error(
  lib: number,
  func: number,
  reason: number,
  file: Nullable<string>,
  line: number,
): void {
  check('ERR_put_error').int({ lib, func, reason, line }).optional.string({ file });
  raise(lib, reason);
  Object.assign(pendingErrors().at(-1) ?? {}, { file: file ?? '', line });
}

function raiseIn(fn: string, lib: number, f: number, r: number): void {
  check(fn).int({ f, r });
  raise(lib, r);
}

/** Queues the reason `r` in `ERR_LIB_DH`. `f` is ignored. */
export function DHerr(f: number, r: number): void {
  raiseIn('DHerr', ERR_LIB_DH, f, r);
}

/** Queues the reason `r` in `ERR_LIB_DSA`. `f` is ignored. */
export function DSAerr(f: number, r: number): void {
  raiseIn('DSAerr', ERR_LIB_DSA, f, r);
}

/** Queues the reason `r` in `ERR_LIB_RSA`. `f` is ignored. */
export function RSAerr(f: number, r: number): void {
  raiseIn('RSAerr', ERR_LIB_RSA, f, r);
}

/** Appends the first `num` of `texts` to the detail of the newest error, if there is one. */
export function ERR_add_error_data(num: number, ...texts: Nullable<string>[]): void {
  const checks = check('ERR_add_error_data').int({ num });
  checks.that('at most the number of texts', () => num <= texts.length, { num });
  const added = texts.slice(0, Math.max(num, 0));
  for (const text of added) checks.optional.string({ text });
  const newest = pendingErrors().at(-1);
  if (newest) newest.data += added.map((text) => text ?? '<NULL>').join('');
}

/** Takes away the latest mark, and keeps the errors. Returns 1, or 0 if there is no mark. */
export function ERR_clear_last_mark(): number {
  const marked = pendingErrors().findLast(({ marks }) => marks > 0);
  if (marked) marked.marks--;
  return marked ? 1 : 0;
}

/** Returns a library number that no earlier call has given, from `ERR_LIB_USER` up. */
export function ERR_get_next_error_library(): number {
  return nextLibrary().value++;
}

const isEntry = (entry: unknown): boolean =>
  typeof entry === 'object' && Number.isInteger((entry as ERR_STRING_DATA).error);

/**
 * Adds words for error codes. It puts `lib` into the `error` of each entry, up to one that is 0.
 *
 * @returns 1.
 */
export function ERR_load_strings(lib: number, str: ERR_STRING_DATA[]): number {
  const fn = 'ERR_load_strings';
  check(fn).int({ lib }).that('an array of ERR_STRING_DATA', Array.isArray, { str });
  for (const [i, entry] of str.entries()) {
    check(fn).that('an ERR_STRING_DATA', isEntry, { [`str[${i}]`]: entry });
    check(fn).optional.string({ [`str[${i}].string`]: entry.string });
  }
  for (const entry of str) {
    if (entry.error === 0) break;
    entry.error |= packError(lib, 0);
    loadedStrings()[entry.error] = entry.string;
  }
  return 1;
}

/** Returns null, as in OpenSSL 3: a code no longer names a function. */
export function ERR_func_error_string(e: number): null {
  check('ERR_func_error_string').int({ e });
  return null;
}

type Text = Nullable<Ref<string | null>>;
type Integer = Nullable<Ref<number>>;

interface Outputs extends Record<string, unknown> {
  file: Text;
  line: Integer;
  func?: Text;
  data?: Text;
  flags?: Integer;
}

function report(fn: string, which: 'take' | 'oldest' | 'newest', outputs: Outputs): number {
  check(fn).optional.ref(outputs);
  const error = pendingErrors().at(which === 'newest' ? -1 : 0);
  if (!error) return 0;
  store(outputs.file, error.file ?? '');
  store(outputs.line, error.line ?? 0);
  store(outputs.func, '');
  const peek = which === 'newest' ? ERR_peek_last_error_data : ERR_peek_error_data;
  peek(outputs.data, outputs.flags);
  if (which === 'take') pendingErrors().shift();
  return error.code;
}

/**
 * As {@link ERR_get_error}, with all that is known of the error. `data` and `flags` are as in
 * {@link ERR_peek_error_data}. `file` and `line` are those given to {@link ERR_put_error}, and
 * otherwise an empty string and 0. `func` is always empty.
 */
export function ERR_get_error_all(
  file?: Nullable<Ref<string | null>>,
  line?: Nullable<Ref<number>>,
  func?: Nullable<Ref<string | null>>,
  data?: Nullable<Ref<string | null>>,
  flags?: Nullable<Ref<number>>,
): number {
  return report('ERR_get_error_all', 'take', { file, line, func, data, flags });
}

/** As {@link ERR_get_error_all}, but leaves the error on the queue. */
export function ERR_peek_error_all(
  file?: Nullable<Ref<string | null>>,
  line?: Nullable<Ref<number>>,
  func?: Nullable<Ref<string | null>>,
  data?: Nullable<Ref<string | null>>,
  flags?: Nullable<Ref<number>>,
): number {
  return report('ERR_peek_error_all', 'oldest', { file, line, func, data, flags });
}

/** As {@link ERR_peek_error_all}, for the newest error. */
export function ERR_peek_last_error_all(
  file?: Nullable<Ref<string | null>>,
  line?: Nullable<Ref<number>>,
  func?: Nullable<Ref<string | null>>,
  data?: Nullable<Ref<string | null>>,
  flags?: Nullable<Ref<number>>,
): number {
  return report('ERR_peek_last_error_all', 'newest', { file, line, func, data, flags });
}

/** As {@link ERR_get_error_all}, for the place alone. */
export function ERR_get_error_line(
  file?: Nullable<Ref<string | null>>,
  line?: Nullable<Ref<number>>,
): number {
  return report('ERR_get_error_line', 'take', { file, line });
}

/** As {@link ERR_get_error_all}, without the function. */
export function ERR_get_error_line_data(
  file?: Nullable<Ref<string | null>>,
  line?: Nullable<Ref<number>>,
  data?: Nullable<Ref<string | null>>,
  flags?: Nullable<Ref<number>>,
): number {
  return report('ERR_get_error_line_data', 'take', { file, line, data, flags });
}
