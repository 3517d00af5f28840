// Telling users what their DER is, when it is not what they asked for.
import { quietly, raise } from '../../runtime/error-queue.js';
import { ASN1_R_DECODE_ERROR } from '../../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1 } from '../../runtime/reasons/common.js';
import { SEQUENCE } from './header.js';
import { DerReader } from './reader.js';

const MAX_FIELDS = 10;

export const ENCRYPTED_KEY = 'an encrypted PKCS#8 private key';

/** By the tags of the outer SEQUENCE's fields, in hex. */
const KINDS: Record<string, string | undefined> = {
  '2 30 4': 'a PKCS#8 private key',
  '2 30 4 a0': 'a PKCS#8 private key',
  '30 4': ENCRYPTED_KEY,
  '30 3': 'a SubjectPublicKeyInfo public key',
  '30 30 3': 'a certificate or a request for one',
  '2 4 a0 a1': 'an EC private key',
  '2 2 2 2 2 2': 'a DSA private key',
  '2 2 2 2 2 2 2 2 2': 'an RSA private key',
};

/** What `input` is, if it has the shape of a well-known structure. */
export function kindOf(input: Uint8Array): string | undefined {
  const tags = quietly(() => {
    const fields = new DerReader(new DerReader(input).content(SEQUENCE));
    const found: string[] = [];
    while (!fields.isAtEnd && found.length < MAX_FIELDS) found.push(fields.any()[0].toString(16));
    return found;
  });
  return KINDS[tags?.join(' ') ?? ''];
}

/** Adds an error that names the kind of `input`, if that is known. */
export function raiseKind(input: Uint8Array): void {
  const kind = kindOf(input);
  if (kind) raise(ERR_LIB_ASN1, ASN1_R_DECODE_ERROR, `the input looks like ${kind}`);
}
