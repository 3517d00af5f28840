// How a file is laid out, in plain words: why it cannot be read, or why OpenSSL cannot though modp can.

const SEQUENCE = 0x30;
const TAB = 9;
const BEGIN = /-----BEGIN ([ -~]{1,80}?)-----/g;
const PARAMETERS = /^(DH|X9\.42 DH|DSA) PARAMETERS$/;
const MAX_LABELS_NAMED = 4;

interface Block {
  label: string;
  /** The text on either side of its BEGIN line. */
  before: string;
  after: string;
}

/** A character for each byte. Dropping NULs turns UTF-16 into ASCII. */
const charactersOf = (file: Uint8Array): string =>
  new TextDecoder('latin1').decode(file.filter((byte) => byte !== 0));

const blocksOf = (text: string): Block[] =>
  Array.from(text.matchAll(BEGIN), ({ 0: line, 1: label, index }) => ({
    label,
    before: text.slice(0, index),
    after: text.slice(index + line.length),
  }));

const endLine = ({ label }: Block): string => `-----END ${label}-----`;

function labelsOf(blocks: Block[]): string {
  const labels = blocks.slice(0, MAX_LABELS_NAMED).map(({ label }) => label);
  return labels.join(', ') + (blocks.length > labels.length ? ' and more' : '');
}

/** A SEQUENCE's tag is also the digit 0, but text has none of the small tags that follow it. */
export const isDer = (file: Uint8Array): boolean =>
  file[0] === SEQUENCE &&
  file.subarray(0, 8).some((byte) => byte < TAB) &&
  !charactersOf(file).includes('-----BEGIN ');

/** Compares the length that DER's first bytes announce with the length that it has. */
function lengthFault(der: ArrayLike<number>, length: number): string | null {
  const count = der[1] < 0x80 ? 0 : der[1] - 0x80;
  let announced = count ? 0 : der[1];
  for (let i = 0; i < count; i++) announced = 256 * announced + der[2 + i];
  announced += 2 + count;
  if (der[0] !== SEQUENCE || count > 3) return 'does not start as parameters do';
  return length < announced ? `has only ${length} of its ${announced} bytes` : null;
}

function damageOf(block: Block): string | null {
  const name = `The ${block.label} block`;
  const [body] = block.after.split('-----', 1);
  if (!block.after.startsWith(endLine(block), body.length)) {
    return `${name} lacks its last line, ${endLine(block)}`;
  }
  const digits = body.replace(/\\[nrt]|[\s\\=\xc2]/g, '');
  const stray = /[^A-Za-z0-9+/]/.exec(digits);
  if (stray) return `${name} has a character that is not base64, after digit ${stray.index}`;
  if (digits.length < 8) return `${name} has nothing between its BEGIN and END lines`;
  const start = Array.from(atob(digits.slice(0, 8)), (character) => character.charCodeAt(0));
  const fault = lengthFault(start, Math.floor(0.75 * digits.length));
  return fault && `${name} ${fault}: a line of it, or part of one, is missing`;
}

/** Why a file gave no parameters, if its layout tells. */
export function causeOf(file: Uint8Array): string | null {
  if (isDer(file)) {
    const fault = lengthFault(file, file.length);
    return fault && `The file ${fault}: it was cut short`;
  }
  const text = charactersOf(file);
  if (!text.trim()) return file.length > 0 ? 'The file is blank' : 'The file is empty';
  const blocks = blocksOf(text);
  const wanted = blocks.filter(({ label }) => PARAMETERS.test(label));
  if (wanted.length > 0) return wanted.map(damageOf).find(Boolean) ?? null;

  const [, ended] = /-----END ([A-Z0-9. ]{1,10} PARAMETERS)-----/.exec(text) ?? [];
  if (ended && PARAMETERS.test(ended)) {
    return `The ${ended} block lacks its first line, -----BEGIN ${ended}-----`;
  }
  if (blocks.length > 0) return `It holds other things than a DH group: ${labelsOf(blocks)}`;
  if (/^\s*M[A-Za-z0-9+/=\s]{40,}$/.test(text)) {
    return 'It looks like base64, but lacks the BEGIN and END lines that say what it holds';
  }
  return 'It is neither PEM, which has a line such as -----BEGIN DH PARAMETERS-----, nor DER';
}

/** What stops OpenSSL from reading a block that modp reads. */
function obstacleIn(block: Block): string | null {
  const [body, rest] = block.after.split(endLine(block), 2);
  const margin = block.before.slice(block.before.lastIndexOf('\n') + 1);
  // OpenSSL drops whatever ends a line and is not printable ASCII.
  const lines = body.split('\n').map((line) => line.replace(/(?<![^!-~])[^!-~]+$/, ''));
  const digits = lines.slice(1, -1);
  // It takes one blank line for the end of some headers, after which lines must be of full width.
  if (digits[0] === '' && digits.slice(1, -1).every(({ length }) => length === 64)) {
    if (digits[1].length <= 64) digits.shift();
  }

  if (body.includes('\\')) return 'it has escapes such as \\n';
  if (lines.length === 1) {
    return body.includes('\r') ? 'its lines end in a bare carriage return' : 'it is on one line';
  }
  if (margin && block.before !== '\xef\xbb\xbf') {
    return margin.trim() ? 'there is text before its BEGIN line' : 'it is indented';
  }
  if (lines[0] || !body.endsWith('\n') || /^[^\n]*[!-~]/.test(rest)) {
    return 'its BEGIN and END do not each have a line to themselves';
  }
  if (digits.includes('')) return 'it has blank lines';
  return /[^A-Za-z0-9+/= \t\r]/.test(digits.join('')) ? 'it has more in it than base64' : null;
}

export interface Layout {
  /** Why OpenSSL will not read the parameters as they are. */
  obstacle: string | null;
  /** What else the file holds. */
  others: string | null;
}

/** The layout of a PEM file whose parameters end at the offset `end`. */
export function layoutOf(file: Uint8Array, end: number): Layout {
  const blocks = blocksOf(charactersOf(file));
  const index = blocksOf(charactersOf(file.subarray(0, end))).length - 1;
  const isUtf16 = new TextDecoder('latin1').decode(file).includes('-\0-\0-\0-\0-');
  return {
    obstacle: isUtf16 ? 'it is in UTF-16' : obstacleIn(blocks[index]),
    others:
      blocks.length > 1
        ? `The file has ${blocks.length} blocks: ${labelsOf(blocks)}. This verdict is on block ${index + 1} alone. To check another, paste it by itself`
        : null,
  };
}
