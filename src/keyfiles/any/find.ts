// Finding all that may be a key in an input of unknown form, before any of it is decoded.
import { OBJECT_IDENTIFIER, SEQUENCE } from '../../encoding/der/header.js';
import { kindOf } from '../../encoding/der/kind.js';
import { DerReader } from '../../encoding/der/reader.js';
import {
  describeForeign,
  holds,
  isContainer,
  looksLikeDer,
  READ_ANY_ADVICE,
} from '../../encoding/foreign.js';
import { MemoryView } from '../../encoding/io/memory.js';
import { readPemBlock, type PemBlock } from '../../encoding/pem/reader.js';
import { PemScanner, SPACE } from '../../encoding/pem/scanner.js';
import { fromUtf8 } from '../../runtime/platform.js';
import type { Scope } from '../../runtime/wiping.js';
import { isObject } from './jwk.js';
import { refuse, refuseAmbiguous } from './refusal.js';
import { fromAnyBase64, narrowed, unescaped } from './text.js';

export type Finding =
  { jwk: unknown } | { der: Uint8Array; label?: string } | { encrypted: PemBlock };

/** One key may come as parameters, a private key, a public key and a certificate. This bounds the work. */
const MAX_FINDINGS = 4;
const MAX_CERTIFICATE_FIELDS = 7;
/** Longer text is searched for PEM alone, as JSON and base64 would be slow to refuse. */
const MAX_UNARMOURED = 0x100000;

export const ONE_AT_A_TIME = 'pass one alone, or take the first with a PEM_read_bio_ function';

function limitCount(count: number): void {
  if (count > MAX_FINDINGS)
    refuseAmbiguous(`it holds over ${MAX_FINDINGS} keys or blocks: ${ONE_AT_A_TIME}`);
}

/** Gives up on what holds nothing that is read, and says what it is if that is known. */
function refuseForm(input: Uint8Array, otherwise: string): never {
  const form = describeForeign(input);
  if (!form) refuse(otherwise);
  refuse(
    form.includes(READ_ANY_ADVICE)
      ? `the input looks like ${form.split(READ_ANY_ADVICE)[0]}, but is damaged or holds no key`
      : `the input is ${form}`,
  );
}

/** The SubjectPublicKeyInfo in a certificate, or in a request for one. */
function subjectKeyOf(certificate: Uint8Array): Uint8Array {
  const fields = new DerReader(
    new DerReader(new DerReader(certificate).content(SEQUENCE)).content(SEQUENCE),
  );
  for (let i = 0; i < MAX_CERTIFICATE_FIELDS && !fields.isAtEnd; i++) {
    const field = fields.any();
    if (kindOf(field)?.label === 'PUBLIC KEY') return field;
  }
  refuse('the input is signed as a certificate is, but holds no public key');
}

function inDer(input: Uint8Array, label?: string): Finding {
  const reader = new DerReader(input);
  const der = reader.any();
  // OpenSSL's trust settings follow such a certificate.
  if (label !== 'TRUSTED CERTIFICATE' && input.subarray(reader.offset).some((byte) => byte > SPACE))
    refuseAmbiguous('more data follows the first element of DER');
  const kind = kindOf(der);
  const form = !kind && describeForeign(der);
  if (form) refuse(`the input is ${form}`);
  return { der: kind?.label === 'CERTIFICATE' ? subjectKeyOf(der) : der, label };
}

/** Every block counts, as a damaged or foreign one may be the key that was meant. */
function inPem(secret: Scope, text: Uint8Array): Finding[] {
  const scanner = new PemScanner(new MemoryView(text));
  const spans: [label: string, text: Uint8Array][] = [];
  for (let begin; (begin = scanner.nextBoundary());) {
    const { kind, label, start } = begin;
    if (kind === 'END') refuse(`the ${label} block has no BEGIN line`);
    const end = scanner.nextBoundary();
    if (end?.kind !== 'END' || end.label !== label)
      refuse(`the ${label} block has no matching END line`);
    limitCount(spans.push([label, text.subarray(start, end.end)]));
  }
  return spans.flatMap<Finding>(([label, span]) => {
    const block = readPemBlock(new MemoryView(span), [label]);
    secret(block.body);
    if (block.headers.some(([name]) => name === 'Proc-Type')) return { encrypted: block };
    if (looksLikeDer(block.body)) return inDer(block.body, label);
    // A curve's name comes before an EC key, whose refusal says more.
    if (block.body[0] === OBJECT_IDENTIFIER && spans.length > 1) return [];
    return refuseForm(span, `the ${label} block holds no key`);
  });
}

/** A JWK, or those of a set or an array. */
export function inObject(value: unknown): Finding[] {
  const list =
    isObject(value) && !('kty' in value) && Array.isArray(value.keys) ? value.keys : value;
  const jwks: unknown[] = Array.isArray(list) ? list : [value];
  limitCount(jwks.length);
  return jwks.length > 0
    ? Array.from(jwks, (jwk) => ({ jwk }))
    : refuse('the set of JWKs is empty');
}

/** The parser's own message is dropped, as it quotes the input. */
function parsed(text: Uint8Array): unknown {
  try {
    const value: unknown = JSON.parse(fromUtf8(text));
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** `plain` is `text` with no escapes, for JSON that was put in a string. */
function inJson(text: Uint8Array, plain: Uint8Array): Finding[] {
  if (!holds(plain, '"kty"')) return [];
  const braced = plain.subarray(plain.indexOf(0x7b), plain.lastIndexOf(0x7d) + 1);
  return inObject(
    parsed(text) ??
      parsed(braced) ??
      refuse('the input looks like a JWK, but is not one value of JSON'),
  );
}

function search(secret: Scope, input: Uint8Array, mayBeBase64: boolean): Finding[] {
  if (looksLikeDer(input)) return [inDer(input)];
  const text = secret(narrowed(input));
  const plain = secret(unescaped(text));
  const blocks = inPem(secret, plain);
  if (text.length > MAX_UNARMOURED)
    return blocks.length > 0
      ? blocks
      : refuse('the input holds no PEM, and is over the limit of 1 MiB for a JWK or base64');
  const findings = [...blocks, ...inJson(text, plain)];
  const decoded = findings.length === 0 && mayBeBase64 && fromAnyBase64(plain);
  // The advice for a container has to fit the input as it came, in base64.
  return decoded && !isContainer(secret(decoded)) ? search(secret, decoded, false) : findings;
}

/** Returns at least one finding. Their bytes belong to `secret`, or are views of `input`. */
export function inBytes(secret: Scope, input: Uint8Array): Finding[] {
  const findings = search(secret, input, true);
  limitCount(findings.length);
  return findings.length > 0
    ? findings
    : refuseForm(input, 'the input is not PEM, DER, base64 of those, or a JWK');
}
