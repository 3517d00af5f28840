// Telling users what their file is, when it is neither PEM nor DER of the usual structures.
import { withSecrets } from '../runtime/wiping.js';
import { INTEGER, OBJECT_IDENTIFIER, SEQUENCE } from './der/header.js';
import { decodeBase64 } from './pem/base64.js';

/** How much of an input is searched for the marks of a form. */
const MAX_SEARCHED = 0x10000;
const MIN_BASE64_DIGITS = 16;

/** Whether `bytes` start as a key or parameters do. A SEQUENCE's tag alone is also the digit 0. */
export function looksLikeDer([tag, length, first, , inner]: Uint8Array): boolean {
  if (tag !== SEQUENCE) return false;
  // No text has the bytes of a long length after an ASCII character.
  if (length >= 0x80) return length <= 0x84;
  return first === INTEGER || (first === SEQUENCE && inner === OBJECT_IDENTIFIER);
}

/** An input may be a key, so it is searched as bytes and never becomes a string. */
function isAt(bytes: Uint8Array, mark: string, at: number): boolean {
  for (let i = 0; i < mark.length; i++) if (bytes[at + i] !== mark.charCodeAt(i)) return false;
  return true;
}

export const holds = (bytes: Uint8Array, ...marks: string[]): boolean =>
  marks.some((mark) => bytes.some((_, at) => isAt(bytes, mark, at)));

const isBase64 = (byte: number): boolean => /[\w+/=-]/.test(String.fromCharCode(byte));

type Test = (text: Uint8Array, raw: Uint8Array) => boolean;

const marked =
  (...marks: string[]): Test =>
  (text) =>
    holds(text, ...marks);

export const READ_ANY_ADVICE = ', which EVP_PKEY_read_any reads';

const RSA_ELEMENTS =
  'Modulus as n, Exponent as e, and any D as d, P as p, Q as q, DP as dp, DQ as dq, InverseQ as qi';
const DSA_ELEMENTS = 'P as p, Q as q, G as g, Y as pub, and any X as priv';

/** A form, with the commands that turn FILE into a NEW one that can be read. */
type Form = readonly [what: string, test: Test, command?: string];

const binaryForms = (): readonly Form[] => [
  [
    'a Microsoft key blob',
    (_, raw) => isAt(raw, '\x07\x02\0\0', 0) || isAt(raw, '\x1e\xf1\xb5\xb0', 0),
    'openssl pkey -in FILE -out NEW',
  ],
  [
    'a Microsoft key blob',
    (_, raw) => isAt(raw, '\x06\x02\0\0', 0),
    'openssl pkey -pubin -in FILE -out NEW',
  ],
  [
    'a PKCS#12 container',
    (_, raw) => raw[0] === SEQUENCE && holds(raw.subarray(0, 9), '\x02\x01\x03\x30'),
    'openssl pkey -aes256 -in FILE -out NEW',
  ],
];

export const isContainer = (raw: Uint8Array): boolean =>
  binaryForms().some(([, test]) => test(raw, raw));

/** Without `tr`, the two digits of base64url would be dropped as noise. */
const FROM_BASE64 = 'tr _- /+ < FILE | base64 -di';

const inBase64 = ([what, test, command]: Form): Form => [
  `${what} in base64`,
  (text) =>
    withSecrets((secret) => {
      const start = decodeBase64(
        text.subarray(text.findIndex(isBase64)).subarray(0, MIN_BASE64_DIGITS),
      );
      return !!start && test(secret(start), start);
    }),
  `${FROM_BASE64} > FILE.bin && ${command?.replace('FILE', 'FILE.bin')}`,
];

/** The first match counts. */
const forms = (): readonly Form[] => [
  ['an empty file', (text) => text.length === 0],
  ...binaryForms(),
  ...binaryForms().map(inBase64),
  [
    'an OpenSSH private key',
    marked('BEGINOPENSSHPRIVATE'),
    'cp FILE NEW && ssh-keygen -p -m PKCS8 -f NEW',
  ],
  [
    'an SSH public key of RFC 4716',
    marked('BEGINSSH2PUBLIC'),
    'ssh-keygen -i -f FILE > FILE.pub && ssh-keygen -e -m PKCS8 -f FILE.pub > NEW',
  ],
  ['a PuTTY key', marked('PuTTY-User-Key-File'), 'puttygen FILE -O private-openssh -o NEW'],
  [
    'an OpenSSH public key',
    marked('AAAAB3NzaC1', 'AAAAC3NzaC1', 'AAAAE2VjZHNh'),
    'ssh-keygen -e -m PKCS8 -f FILE > NEW',
  ],
  [`a JWK${READ_ANY_ADVICE}`, marked('"kty"')],
  [
    `an RSA key in .NET's XML: give EVP_PKEY_read_any a JWK, with kty RSA and the text of ${RSA_ELEMENTS}`,
    marked('<RSAKeyValue'),
  ],
  [
    `a DSA key in .NET's XML: give EVP_PKEY_fromdata the numbers, which are big-endian and in base64, with ${DSA_ELEMENTS}`,
    marked('<DSAKeyValue'),
  ],
  [
    `PEM with the escapes of JSON${READ_ANY_ADVICE}`,
    (text) => holds(text, 'BEGIN') && holds(text, '\\u00', '\\\\n'),
  ],
  [
    'PEM with the escapes of a URL or XML',
    (text) => holds(text, 'BEGIN') && holds(text, '%0A', '%0a', '%20', '%2B', '&#'),
  ],
  [
    `base64 without armour${READ_ANY_ADVICE}`,
    // DER starts with an M, and PEM's dashes with LS0t.
    (text) =>
      text.length >= MIN_BASE64_DIGITS &&
      (isAt(text, 'M', 0) || isAt(text, 'LS0t', 0)) &&
      text.every(isBase64),
    `${FROM_BASE64} > NEW`,
  ],
];

export const adviceOf = (command: string): string => `convert it with "${command}"`;

/** What `input` is and how to go on, if it has one of the other forms that keys come in. */
export function describeForeign(input: Uint8Array): string | undefined {
  const raw = input.subarray(0, MAX_SEARCHED);
  // Without white space, the NULs of UTF-16 or a byte order mark.
  const text = raw.filter((byte, at) => byte > 0x20 && (at > 2 || byte < 0x80));
  const [what, , command] = forms().find(([, test]) => test(text, raw)) ?? [];
  text.fill(0);
  return command ? `${what}: ${adviceOf(command)}` : what;
}

export const CERTIFICATE_ADVICE =
  'take its key out with "openssl x509 -in FILE -pubkey -noout > NEW"';
