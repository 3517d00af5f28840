import { concat, utf8, wipe } from '../../runtime/bytes.js';
import { encodeBase64 } from './base64.js';
import type { PemBlock } from './reader.js';
import type { Stream } from '../io/stream.js';

const LINE_LENGTH = 64;

/** Writes a block as OpenSSL does, in one piece. The caller wipes the body. */
export function writePemBlock(stream: Stream, { label, headers, body }: PemBlock): void {
  const headerLines = headers.map(([name, value]) => `${name}: ${value}\n`).join('');
  const newline = utf8('\n');
  const digits = encodeBase64(body);
  const pieces = [utf8(`-----BEGIN ${label}-----\n${headerLines && `${headerLines}\n`}`)];
  for (let i = 0; i < digits.length; i += LINE_LENGTH) {
    pieces.push(digits.subarray(i, i + LINE_LENGTH), newline);
  }
  const text = concat([...pieces, utf8(`-----END ${label}-----\n`)]);
  try {
    stream.write(text);
  } finally {
    wipe(digits, text);
  }
}
