// Finding a key among PEM blocks, as OpenSSL's decoders do.
import { pemRead, type PemFilter, type PemFormat, type Target } from '../encoding/format.js';
import type { Channel } from '../encoding/io/bio.js';
import type { EVP_PKEY } from '../evp/pkey/object.js';
import {
  packError,
  raise,
  raiseAgain,
  setAside,
  type QueuedError,
} from '../runtime/error-queue.js';
import { libraryOf } from '../runtime/error-strings.js';
import {
  ERR_LIB_ASN1,
  ERR_LIB_OSSL_DECODER,
  ERR_LIB_PEM,
  ERR_R_UNSUPPORTED,
} from '../runtime/reasons/common.js';
import {
  PEM_R_BAD_BASE64_DECODE,
  PEM_R_BAD_END_LINE,
  PEM_R_NO_START_LINE,
} from '../runtime/reasons/pem.js';

/** Each damaged block costs several exceptions, so a file of nothing else would be slow to refuse. */
const MAX_DAMAGED_BLOCKS = 100;

const isPemError = (code: number, ...reasons: number[]): boolean =>
  reasons.some((reason) => code === packError(ERR_LIB_PEM, reason));

const isDamage = (code: number): boolean =>
  libraryOf(code) === ERR_LIB_ASN1 || isPemError(code, PEM_R_BAD_BASE64_DECODE, PEM_R_BAD_END_LINE);

/**
 * As `pemRead`, but it passes over damaged blocks. A block that is whole and cannot be used ends the
 * search, as does one that was decrypted: the next key is not the one that the user meant.
 *
 * If there is no key, the first error is OpenSSL's "unsupported", and those after it say why.
 */
export function findKey(
  fn: string,
  formats: readonly PemFormat<EVP_PKEY>[],
  channel: Channel,
  x: Target<EVP_PKEY>,
  decrypt?: PemFilter,
): EVP_PKEY | null {
  let wasDecrypted = false;
  const watched: PemFilter | undefined =
    decrypt &&
    ((block) => {
      const plain = decrypt(block);
      wasDecrypted = plain !== block;
      return plain;
    });

  let firstErrors: QueuedError[] | undefined;
  for (let damaged = 0; damaged < MAX_DAMAGED_BLOCKS && !wasDecrypted; damaged++) {
    const { result: pkey, errors } = setAside(() => pemRead(fn, formats, channel, x, watched));
    if (pkey) return pkey;
    firstErrors ??= errors;
    const code = errors.at(0)?.code ?? 0;
    if (isPemError(code, PEM_R_NO_START_LINE)) break;
    if (!isDamage(code)) return (raiseAgain(errors), null);
  }
  raise(ERR_LIB_OSSL_DECODER, ERR_R_UNSUPPORTED);
  raiseAgain(firstErrors ?? []);
  return null;
}
