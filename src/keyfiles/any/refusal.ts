// How EVP_PKEY_read_any gives up.
import { fail } from '../../runtime/error-queue.js';
import { ERR_LIB_OSSL_DECODER, ERR_R_UNSUPPORTED } from '../../runtime/reasons/common.js';

/** The longest number that is looked at before it is known to be a key's. No function takes a longer one. */
const MAX_NUMBER_BITS = 32768;

export function refuse(cause: string): never {
  fail(ERR_LIB_OSSL_DECODER, ERR_R_UNSUPPORTED, cause);
}

export function refuseAmbiguous(cause: string): never {
  refuse(`the input is ambiguous: ${cause}`);
}

/** Returns a number's `bytes`, which may have a zero in front, unless they are too many. */
export const bounded = (bytes: Uint8Array, name: string): Uint8Array =>
  bytes.length <= MAX_NUMBER_BITS / 8 + 1
    ? bytes
    : refuse(`${name} has over ${MAX_NUMBER_BITS} bits`);
