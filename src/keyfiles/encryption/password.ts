// Where a password comes from: a callback, the user data, or a writer's `kstr`.
import { dataOf } from '../../runtime/input.js';
import type { pem_password_cb } from '../../encoding/format.js';
import { check } from '../../runtime/arguments.js';
import { copyOf, wipe } from '../../runtime/bytes.js';
import { afterCallback, returnsInteger } from '../../runtime/callback.js';
import { fail, raise } from '../../runtime/error-queue.js';
import {
  ERR_LIB_CRYPTO,
  ERR_LIB_PEM,
  ERR_R_INTERRUPTED_OR_CANCELLED,
} from '../../runtime/reasons/common.js';
import {
  PEM_R_BAD_PASSWORD_READ,
  PEM_R_PROBLEMS_GETTING_PASSWORD,
} from '../../runtime/reasons/pem.js';
import type { Nullable } from '../../runtime/ref.js';

/** OpenSSL's `PEM_BUFSIZE`, to which it cuts a longer password. */
export const MAX_PASSWORD = 1024;

/** Returns a new copy of the password, for the caller to wipe, or null if the callback refuses. */
export type PasswordSource = () => Uint8Array | null;

function ask<U>(
  fn: string,
  cb: pem_password_cb<U>,
  rwflag: number,
  u: U,
  subjects: unknown[],
): Uint8Array | null {
  const buffer = new Uint8Array(MAX_PASSWORD);
  try {
    const result = cb(buffer, MAX_PASSWORD, rwflag, u);
    const length = afterCallback(fn, 'cb', returnsInteger, result, subjects);
    return length < 0 || length > MAX_PASSWORD ? null : copyOf(buffer.subarray(0, length));
  } finally {
    wipe(buffer);
  }
}

/**
 * Where C would prompt on the terminal, this gives up. Nothing is asked until a password is needed.
 * `subjects` are the call's objects, which `cb` must not free.
 */
export function passwordSource<U>(
  fn: string,
  purpose: 'reading' | 'writing',
  cb: Nullable<pem_password_cb<U>>,
  u: Nullable<U>,
  subjects: object,
): PasswordSource {
  check(fn).optional.callback({ cb });
  return () => {
    if (cb)
      return ask(fn, cb, Number(purpose === 'writing'), (u ?? null) as U, Object.values(subjects));
    if (u == null) {
      const detail = `a password is needed for ${purpose} an encrypted key: give a callback, or the password as u`;
      fail(ERR_LIB_PEM, PEM_R_PROBLEMS_GETTING_PASSWORD, detail);
    }
    return takePassword(fn, { u }, -1, MAX_PASSWORD);
  };
}

/** A copy of a password that was passed as a string or bytes: see `dataOf`. */
export function takePassword(
  fn: string,
  arg: Record<string, unknown>,
  length: number,
  limit = Infinity,
): Uint8Array {
  const bytes = dataOf(fn, arg, length);
  const copy = copyOf(bytes.subarray(0, limit));
  if (typeof Object.values(arg)[0] === 'string') wipe(new Uint8Array(bytes.buffer));
  return copy;
}

/** The password, or else OpenSSL's errors for a callback that refused. */
export function requirePassword(source: PasswordSource): Uint8Array {
  const password = source();
  if (password) return password;
  raise(ERR_LIB_CRYPTO, ERR_R_INTERRUPTED_OR_CANCELLED);
  fail(ERR_LIB_PEM, PEM_R_BAD_PASSWORD_READ, 'a password is needed, and the callback gave none');
}
