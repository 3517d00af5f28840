// The keys that commands read and write.
import type { BIO } from '../../encoding/io/bio.js';
import { MemoryView } from '../../encoding/io/memory.js';
import {
  EVP_PKEY_print_params,
  EVP_PKEY_print_private,
  EVP_PKEY_print_public,
  type EVP_PKEY,
} from '../../evp/index.js';
import { requireType } from '../../evp/types.js';
import type { Part } from '../../key/fields.js';
import type { Request } from '../../keyfiles/decode.js';
import { writeKey, type Form } from '../../keyfiles/encode.js';
import { searchPem, takeDer } from '../../keyfiles/search.js';
import { wipe } from '../../runtime/bytes.js';
import { attempt, raiseAgain, setAside, type QueuedError } from '../../runtime/error-queue.js';
import { libraryOf } from '../../runtime/error-strings.js';
import { ERR_LIB_ASN1, ERR_LIB_OSSL_DECODER } from '../../runtime/reasons/common.js';
import { stop } from '../command.js';
import { cannotLoad, type Input } from '../input.js';
import type { Password } from './passwords.js';

const decode = ({ encoding, bytes }: Input, request: Request, fromPem = searchPem): EVP_PKEY =>
  (encoding === 'PEM' ? fromPem : takeDer)(new MemoryView(bytes), {
    ...request,
    labels: 'store',
  });

/** Reads a private key, and wipes the input. */
export function readPrivateKey(input: Input, { source: password }: Password): EVP_PKEY {
  try {
    return (
      attempt(null, () => decode(input, { part: 'private', password })) ??
      cannotLoad('a private key', input)
    );
  } finally {
    wipe(input.bytes);
  }
}

/** Whether a read found no key, as against one that it could not use. */
const isAbsence = (errors: readonly QueuedError[]): boolean =>
  [ERR_LIB_OSSL_DECODER, ERR_LIB_ASN1].includes(libraryOf(errors.at(0)?.code ?? 0));

/** Reads a public key or, as OpenSSL's commands do where there is none, a private one. It wipes the input. */
export function readPublicKey(input: Input, { source: password }: Password): EVP_PKEY {
  try {
    const asPublic = setAside(() => decode(input, { part: 'public' }));
    const last = isAbsence(asPublic.errors)
      ? setAside(() => decode(input, { part: 'private', password }))
      : asPublic;
    if (last.result) return last.result;
    raiseAgain((isAbsence(last.errors) ? asPublic : last).errors);
    cannotLoad('a public key', input);
  } finally {
    wipe(input.bytes);
  }
}

/** @param typeNames The only types to accept. */
export function readParameters(input: Input, typeNames?: string[], fromPem = searchPem): EVP_PKEY {
  const types = typeNames?.map(requireType);
  return (
    attempt(null, () => decode(input, { part: 'parameters', types }, fromPem)) ??
    cannotLoad(`${typeNames?.[0] ?? 'the'} parameters`, input)
  );
}

/** OpenSSL's commands write a private key as PKCS#8, but in DER in its type's own form if it has one. */
export const usualStructure = (encoding: Form['encoding']): Form['structure'] =>
  encoding === 'PEM' ? 'wrapped' : undefined;

export function writeEncoded(out: BIO, pkey: EVP_PKEY, form: Form): void {
  if (!writeKey('modp', { out }, { pkey }, form)) stop('cannot write the output');
}

const PRINTERS = {
  private: EVP_PKEY_print_private,
  public: EVP_PKEY_print_public,
  parameters: EVP_PKEY_print_params,
};

/** Writes a key as text, and nothing more private than `part`. */
export function writeText(out: BIO, pkey: EVP_PKEY, part: Part): void {
  if (PRINTERS[part](out, pkey, 0, null) <= 0) stop('cannot write the output');
}
