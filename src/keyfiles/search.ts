// Finding a key in a stream.
import { readElement } from '../encoding/der/header.js';
import { raiseKind } from '../encoding/der/kind.js';
import { DerReader } from '../encoding/der/reader.js';
import { checkTarget, type Target } from '../encoding/format.js';
import { streamOf, type Channel } from '../encoding/io/bio.js';
import type { Stream } from '../encoding/io/stream.js';
import { readPemBlock, type PemBlock } from '../encoding/pem/reader.js';
import { EVP_PKEY } from '../evp/pkey/object.js';
import {
  attempt,
  fail,
  giveUp,
  packError,
  raise,
  raiseAgain,
  setAside,
  type QueuedError,
} from '../runtime/error-queue.js';
import { libraryOf } from '../runtime/error-strings.js';
import { BIO_R_LENGTH_TOO_LONG } from '../runtime/reasons/bio.js';
import {
  ERR_LIB_ASN1,
  ERR_LIB_BIO,
  ERR_LIB_OSSL_DECODER,
  ERR_LIB_PEM,
  ERR_R_UNSUPPORTED,
} from '../runtime/reasons/common.js';
import {
  PEM_R_BAD_BASE64_DECODE,
  PEM_R_BAD_END_LINE,
  PEM_R_NO_START_LINE,
} from '../runtime/reasons/pem.js';
import { store } from '../runtime/ref.js';
import { withSecrets } from '../runtime/wiping.js';
import { decodeBlock, decodeDer, holdsWanted, isKeyLabel, type Request } from './decode.js';
import { ENCRYPTED_LABEL } from './encryption/encrypt.js';
import { ownFormats, privateKeyInfo, publicKeyInfo } from './formats.js';

/** Each damaged block costs several exceptions, so a file of nothing else would be slow to refuse. */
const MAX_DAMAGED_BLOCKS = 100;
/** Looking into a key of another kind may cost as much. Certificates and the like do not count. */
const MAX_OTHER_KEYS = 10_000;

const isPemError = (code: number, ...reasons: number[]): boolean =>
  reasons.some((reason) => code === packError(ERR_LIB_PEM, reason));

const isDamage = (code: number): boolean =>
  libraryOf(code) === ERR_LIB_ASN1 || isPemError(code, PEM_R_BAD_BASE64_DECODE, PEM_R_BAD_END_LINE);

/** Whether a failure means only that what was wanted is not there. */
const isMiss = ([first]: readonly QueuedError[]): boolean =>
  !!first && (isDamage(first.code) || isPemError(first.code, PEM_R_NO_START_LINE));

function usualLabels({ part, types }: Request): string[] {
  if (!part)
    return (['private', 'public', 'parameters'] as const).flatMap((part) =>
      usualLabels({ part, types }),
    );
  const wrapped = {
    private: [privateKeyInfo.label, ENCRYPTED_LABEL],
    public: [publicKeyInfo.label],
    parameters: [],
  };
  return [...new Set([...wrapped[part], ...ownFormats(part, types).map(({ label }) => label)])];
}

const causeOf = (errors: readonly QueuedError[]): string | undefined =>
  errors.findLast(({ data }) => data)?.data;

/** Gives up with OpenSSL's "unsupported", which here has the cause in its data, and then `errors`. */
function failUnsupported(errors: readonly QueuedError[]): never {
  raise(ERR_LIB_OSSL_DECODER, ERR_R_UNSUPPORTED, causeOf(errors));
  raiseAgain(errors);
  giveUp();
}

/** Unlike a miss, this leaves open whether the key is there. */
function failAtLimit(blocks: string): never {
  fail(ERR_LIB_BIO, BIO_R_LENGTH_TOO_LONG, `the search ends at the limit of ${blocks}`);
}

/** Takes PEM blocks up to the next that should hold what is wanted, and gives up if that is damaged. */
export function takePem(stream: Stream, request: Request, passed = { keys: 0 }): EVP_PKEY {
  const isTaken = (other: PemBlock): boolean =>
    isKeyLabel(other.label) && (holdsWanted(other, request) || ++passed.keys > MAX_OTHER_KEYS);
  return withSecrets((secret) => {
    const block = readPemBlock(stream, usualLabels(request), isTaken);
    secret(block.body);
    if (passed.keys > MAX_OTHER_KEYS) failAtLimit(`${MAX_OTHER_KEYS} keys of other kinds`);
    return decodeBlock(block, request);
  });
}

/**
 * The same, but it passes over damaged blocks. A block that is whole and cannot be used ends the
 * search, as does one that was decrypted: the next key is not the one that the user meant.
 */
export function searchPem(stream: Stream, request: Request): EVP_PKEY {
  let wasDecrypted = false;
  const [{ password }, passed] = [request, { keys: 0 }];
  const watched = { ...request, password: password && (() => ((wasDecrypted = true), password())) };

  let firstErrors: QueuedError[] | undefined;
  for (let damaged = 0; damaged < MAX_DAMAGED_BLOCKS; damaged++) {
    const { result: pkey, errors } = setAside(() => takePem(stream, watched, passed));
    if (pkey) return pkey;
    if (!isMiss(errors)) return (raiseAgain(errors), giveUp());
    if (wasDecrypted) failUnsupported(errors);
    firstErrors ??= errors;
    if (!isDamage(errors[0].code)) failUnsupported(firstErrors);
  }
  failAtLimit(`${MAX_DAMAGED_BLOCKS} damaged blocks; in the first, ${causeOf(firstErrors ?? [])}`);
}

/** Takes one element of DER. */
export function takeDer(stream: Stream, request: Request): EVP_PKEY {
  stream.checkLength();
  const element = attempt(null, () => readElement((offset) => stream.peek(offset), 0));
  const bytes = stream.take(element?.next ?? Infinity);
  if (element) return decodeDer(new DerReader(bytes), request);
  raiseKind(bytes);
  giveUp();
}

/** Takes one PEM block, whatever its label, or one element of DER. */
export function takeOne(stream: Stream, encoding: 'PEM' | 'DER', request: Request): EVP_PKEY {
  const { result, errors } = setAside(() => {
    if (encoding === 'DER') return takeDer(stream, request);
    return withSecrets((secret) => {
      const block = readPemBlock(stream, usualLabels(request), () => true);
      secret(block.body);
      return decodeBlock(block, request);
    });
  });
  if (result) return result;
  if (isMiss(errors)) failUnsupported(errors);
  raiseAgain(errors);
  giveUp();
}

/** The body of a `PEM_read_` function. A success frees the key that `x` held. */
export function findKey(
  fn: string,
  request: Request,
  channel: Channel,
  x: Target<EVP_PKEY>,
): EVP_PKEY | null {
  checkTarget(fn, EVP_PKEY, x);
  const pkey = attempt(null, () => searchPem(streamOf(fn, channel), request));
  if (!pkey) return null;
  x?.value?.release();
  store(x, pkey);
  return pkey;
}
