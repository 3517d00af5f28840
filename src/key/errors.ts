// The errors of EVP, which the key types raise too.
import type { BIGNUM } from '../bn/bignum.js';
import { isPositive } from '../bn/range.js';
import type { EVP_MD } from '../digest/md.js';
import { compare } from '../runtime/constant-time.js';
import { fail, raise } from '../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../runtime/reasons/common.js';
import {
  EVP_R_INVALID_DIGEST,
  EVP_R_INVALID_KEY,
  EVP_R_INVALID_VALUE,
  EVP_R_NO_KEY_SET,
} from '../runtime/reasons/evp.js';

/** Queues an error, and returns `code`. */
export function raising<Code>(code: Code, reason: number, detail?: string): Code {
  raise(ERR_LIB_EVP, reason, detail);
  return code;
}

export const noKey = (): number => raising(0, EVP_R_NO_KEY_SET);

export function invalidKey(detail: string): never {
  fail(ERR_LIB_EVP, EVP_R_INVALID_KEY, detail);
}

export function invalidValue(detail: string): never {
  fail(ERR_LIB_EVP, EVP_R_INVALID_VALUE, detail);
}

export const present = (number: BIGNUM | null, name: string): BIGNUM =>
  number ?? invalidKey(`there is no ${name}`);

/** Gives up unless the private key `x` is from 1 to `limit - 1`. Constant time. */
export function requireBelow(x: BIGNUM, limit: BIGNUM): void {
  if (!isPositive(x) || compare(x.bytes, limit.bytes) >= 0)
    invalidKey('the private key is out of range');
}

/** Whether `tbs` can be a digest by `md`. If not, queues an error. */
export const fitsDigest = (md: EVP_MD | undefined, tbs: Uint8Array): boolean =>
  !md ||
  tbs.length === md.size ||
  raising(
    false,
    EVP_R_INVALID_DIGEST,
    `a digest by ${md.name} has ${md.size} bytes, not ${tbs.length}`,
  );
