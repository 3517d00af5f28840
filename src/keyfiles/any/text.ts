// Undoing what is done to a key on its way through JSON, shells and editors. It may be secret, so
// it stays in bytes, and no branch depends on an unescaped digit. The caller wipes a result.
import { decodeBase64, encodeBase64 } from '../../encoding/pem/base64.js';
import { LINE_FEED, SPACE } from '../../encoding/pem/scanner.js';
import { isEqual } from '../../runtime/constant-time.js';
import { fromUtf8 } from '../../runtime/platform.js';
import { withSecrets } from '../../runtime/wiping.js';

const BACKSLASH = 0x5c;
const PAD = 0x3d;
const PLUS = 0x2b;
const SLASH = 0x2f;
const MINUS = 0x2d;
const UNDERSCORE = 0x5f;

const ESCAPES: Record<string, number | undefined> = {
  n: LINE_FEED,
  r: 0x0d,
  t: SPACE,
  '/': SLASH,
  '"': 0x22,
  '\n': LINE_FEED,
};

/** Without a byte order mark, and without NULs, which turns UTF-16 of either order into ASCII. */
export function narrowed(input: Uint8Array): Uint8Array {
  const text = new Uint8Array(input.length);
  let length = 0;
  for (let at = 0; at < input.length; at++) {
    if (input[at] > 0 && (at > 2 || input[at] < 0x80)) text[length++] = input[at];
  }
  return text.subarray(0, length);
}

/** The ASCII character that the escape at `at` stands for, if it does, and the length of that escape. */
function escapeAt(text: Uint8Array, at: number): [code: number | undefined, length: number] {
  const letter = String.fromCharCode(text[at]);
  if (letter !== 'u') return [ESCAPES[letter], 1];
  const digits = String.fromCharCode(...text.subarray(at + 1, at + 5));
  return [/^00[0-7][\da-f]$/i.test(digits) ? parseInt(digits, 16) : undefined, 5];
}

/** With the escapes of JSON undone, however often their backslashes were doubled. */
export function unescaped(text: Uint8Array): Uint8Array {
  const plain = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length;) {
    if (text[at] !== BACKSLASH) {
      plain[length++] = text[at++];
      continue;
    }
    while (text[at] === BACKSLASH) at++;
    const [code, taken] = escapeAt(text, at);
    plain[length++] = code ?? BACKSLASH;
    if (code !== undefined) at += taken;
  }
  return plain.subarray(0, length);
}

const swapped = (code: number, from: number, to: number): number =>
  code ^ (isEqual(code, from) & (from ^ to));

/** White space, with the two bytes of a no-break space, and quotation marks. */
const isFiller = (code: number): boolean =>
  code <= SPACE || code === 0xc2 || code === 0xa0 || code === 0x22 || code === 0x27;

/** Decodes base64 of either alphabet, with or without its padding. Returns null if it is not that. */
export const fromAnyBase64 = (text: Uint8Array): Uint8Array | null =>
  withSecrets((secret) => {
    const digits = secret(new Uint8Array(text.length + 3)).fill(PAD);
    let length = 0;
    for (const code of text) {
      if (!isFiller(code))
        digits[length++] = swapped(swapped(code, MINUS, PLUS), UNDERSCORE, SLASH);
    }
    return decodeBase64(digits.subarray(0, 4 * Math.ceil(length / 4)));
  });

/** For a JWK, which is made of strings. */
export const toBase64Url = (bytes: Uint8Array): string =>
  withSecrets((secret) => {
    const digits = secret(encodeBase64(bytes)).subarray(0, Math.ceil((4 * bytes.length) / 3));
    digits.forEach(
      (code, i) => (digits[i] = swapped(swapped(code, PLUS, MINUS), SLASH, UNDERSCORE)),
    );
    return fromUtf8(digits);
  });
