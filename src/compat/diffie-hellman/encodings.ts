// Node's string encodings, as lenient as Buffer's, for platforms that have no Buffer.
import { decodeBase64, encodeBase64 } from '../../encoding/pem/base64.js';
import { fromHex, toHex, utf8 } from '../../runtime/bytes.js';
import { fromUtf8 } from '../../runtime/platform.js';

/** The encodings of Node's `Buffer`. Upper case is accepted too. */
export type Encoding =
  | 'hex'
  | 'base64'
  | 'base64url'
  | 'latin1'
  | 'binary'
  | 'ascii'
  | 'utf8'
  | 'utf-8'
  | 'utf16le'
  | 'utf-16le'
  | 'ucs2'
  | 'ucs-2';

export interface Codec {
  toBytes(text: string): Uint8Array;
  toText(bytes: Uint8Array): string;
}

const codeUnits = (text: string): Uint16Array =>
  new Uint16Array(text.length).map((_, i) => text.charCodeAt(i));

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (const unit of units) text += String.fromCharCode(unit);
  return text;
}

const latin1: Codec = { toBytes: (text) => new Uint8Array(codeUnits(text)), toText: fromCodeUnits };

const ascii: Codec = {
  toBytes: (text) => latin1.toBytes(text),
  toText: (bytes) => fromCodeUnits(bytes.map((byte) => byte & 0x7f)),
};

const hex: Codec = {
  /** Reads whole pairs, up to the first character that is not a digit. */
  toBytes: (text) => fromHex(text.slice(0, text.search(/[^0-9a-f]|$/i) & ~1)),
  toText: toHex,
};

const base64: Codec = {
  /** Reads either alphabet up to the first `=`, and skips all other characters. */
  toBytes(text) {
    const standard = text.split('=', 1)[0].replaceAll('-', '+').replaceAll('_', '/');
    const digits = standard.replace(/[^A-Za-z0-9+/]/g, '');
    const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
    return decodeBase64(utf8(whole + '='.repeat(-whole.length & 3))) as Uint8Array;
  },
  toText: (bytes) => fromCodeUnits(encodeBase64(bytes)),
};

const base64url: Codec = {
  toBytes: (text) => base64.toBytes(text),
  toText: (bytes) =>
    base64.toText(bytes).replaceAll('=', '').replaceAll('+', '-').replaceAll('/', '_'),
};

export const unicode: Codec = {
  toBytes: utf8,
  toText: fromUtf8,
};

const utf16: Codec = {
  toBytes: (text) =>
    new Uint8Array(2 * text.length).map((_, i) => text.charCodeAt(i >> 1) >> (8 * (i & 1))),
  toText: (bytes) =>
    fromCodeUnits(
      new Uint16Array(bytes.length >> 1).map((_, i) => bytes[2 * i] | (bytes[2 * i + 1] << 8)),
    ),
};

const CODECS: Record<Encoding, Codec> = {
  hex,
  base64,
  base64url,
  latin1,
  binary: latin1,
  ascii,
  utf8: unicode,
  'utf-8': unicode,
  utf16le: utf16,
  'utf-16le': utf16,
  ucs2: utf16,
  'ucs-2': utf16,
};

export function findCodec(encoding: unknown): Codec | null {
  const name = typeof encoding === 'string' ? encoding.toLowerCase() : '';
  return Object.hasOwn(CODECS, name) ? CODECS[name as Encoding] : null;
}
