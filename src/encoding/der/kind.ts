// Telling what DER is from its shape.
import { quietly, raise } from '../../runtime/error-queue.js';
import { ASN1_R_DECODE_ERROR } from '../../runtime/reasons/asn1.js';
import { ERR_LIB_ASN1 } from '../../runtime/reasons/common.js';
import { CERTIFICATE_ADVICE, describeForeign, looksLikeDer } from '../foreign.js';
import { CONSTRUCTED, SEQUENCE } from './header.js';
import { DerReader } from './reader.js';

const MAX_FIELDS = 12;

export interface Kind {
  readonly name: string;
  /** The label that it has in PEM. */
  readonly label: string;
}

/** By the tags of the outer SEQUENCE's fields, in hex. */
const KINDS: readonly (readonly [tags: RegExp, name: string, label: string])[] = [
  [/^2 30 4( |$)/, 'a PKCS#8 private key', 'PRIVATE KEY'],
  [/^30 4$/, 'an encrypted PKCS#8 private key', 'ENCRYPTED PRIVATE KEY'],
  [/^30 3$/, 'a SubjectPublicKeyInfo public key', 'PUBLIC KEY'],
  [/^30 30 3$/, `a certificate (${CERTIFICATE_ADVICE}), or a request for one`, 'CERTIFICATE'],
  [/^2 4( a0)?( a1)?$/, 'an EC private key', 'EC PRIVATE KEY'],
  [/^2 30 30 4 2( 2)?$/, 'an elliptic curve', 'EC PARAMETERS'],
  [/^2( 2){5}$/, 'a DSA private key', 'DSA PRIVATE KEY'],
  [/^2( 2){8}( 30)?$/, 'an RSA private key', 'RSA PRIVATE KEY'],
];

/** The tags of the first fields of a SEQUENCE. A string that BER has split has its plain tag. */
export function tagsOf(input: Uint8Array): number[] {
  const tags: number[] = [];
  quietly(() => {
    const fields = new DerReader(new DerReader(input).content(SEQUENCE));
    while (!fields.isAtEnd && tags.length < MAX_FIELDS) tags.push(fields.any()[0]);
  });
  return tags.map((tag) => (tag < SEQUENCE ? tag & ~CONSTRUCTED : tag));
}

/** What `input` is, if it has the shape of a well-known structure. */
export function kindOf(input: Uint8Array): Kind | undefined {
  const tags = tagsOf(input)
    .map((tag) => tag.toString(16))
    .join(' ');
  const [, name, label] = KINDS.find(([pattern]) => pattern.test(tags)) ?? [];
  return name && label ? { name, label } : undefined;
}

/** Adds an error that says what `input` is, if that is known. */
export function raiseKind(input: Uint8Array): void {
  const isText =
    input[0] === SEQUENCE && input.length > 4 && !looksLikeDer(input) && input[2] >= 0x20;
  const what = kindOf(input)?.name ?? describeForeign(input) ?? (isText && 'text, not DER');
  if (what) raise(ERR_LIB_ASN1, ASN1_R_DECODE_ERROR, `the input looks like ${what}`);
}
