// The error queue as a JavaScript exception, in the shape that node:crypto gives its own.
import { pendingErrors } from './error-queue.js';
import { errorLine, libraryOf, libraryString, reasonString } from './error-strings.js';
import * as common from './reasons/common.js';

/** What {@link ERR_to_error} returns. Like Node's, it lacks the properties for which there are no words. */
export interface OpenSSLError extends Error {
  /** Such as `ERR_OSSL_DH_MODULUS_TOO_SMALL`. */
  code?: string;
  /** Such as `Diffie-Hellman routines`. */
  library?: string;
  /** Such as `modulus too small`. */
  reason?: string;
  /** The lines of the later errors, newest first, if there are any. */
  opensslErrorStack?: string[];
  /** The first data string on the queue, such as `modulus has 128 bits, the minimum is 512`. */
  detail?: string;
}

/** Node's codes name neither of these. */
const UNNAMED = ['PROV', 'OSSL_DECODER', 'OSSL_ENCODER'];

function nodeCode(code: number, reason: string): string {
  const isLibrary = ([name, value]: [string, number]): boolean =>
    name.startsWith('ERR_LIB_') && value === libraryOf(code);
  const library = Object.entries(common).find(isLibrary)?.[0].slice('ERR_LIB_'.length);
  const prefix =
    library === 'SSL' ? 'SSL' : !library || UNNAMED.includes(library) ? 'OSSL' : `OSSL_${library}`;
  return `ERR_${prefix}_${reason.toUpperCase().replaceAll(' ', '_')}`;
}

/**
 * Empties the queue into an `Error` like those of node:crypto, for `throw ERR_to_error()`. The
 * message, `code`, `library` and `reason` are those of the oldest error, which is the cause.
 *
 * @returns The error, or null if the queue is empty.
 */
export function ERR_to_error(): OpenSSLError | null {
  const errors = pendingErrors().splice(0);
  if (errors.length === 0) return null;
  const [{ code }, ...later] = errors;
  const [library, reason] = [libraryString(code), reasonString(code)];
  const detail = errors.find(({ data }) => data)?.data;
  return Object.assign(
    new Error(errorLine(code)),
    later.length > 0 && { opensslErrorStack: later.map(({ code }) => errorLine(code)).reverse() },
    library && { library },
    reason && { reason, code: nodeCode(code, reason) },
    detail && { detail },
  ) as OpenSSLError;
}
