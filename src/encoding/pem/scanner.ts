// Finds the BEGIN and END lines of PEM in text as people save it. No base64 digit is special here,
// so the branches reveal the layout of a key file and nothing of the key.
import type { Stream } from '../io/stream.js';

export const LINE_FEED = 0x0a;
export const SPACE = 0x20;
export const DASH = 0x2d;
const CARRIAGE_RETURN = 0x0d;
const BACKSLASH = 0x5c;
const DASHES = 5;
/** OpenSSL's lines hold 254 characters. */
const MAX_TITLE = 244;

/** A line such as `-----BEGIN DH PARAMETERS-----`. */
export interface Boundary {
  readonly kind: 'BEGIN' | 'END';
  readonly label: string;
  /** The offset of its first dash, and that just past it and the white space up to the line's end. */
  readonly start: number;
  readonly end: number;
  /** Whether it has a line of plain ASCII to itself, without which OpenSSL does not see it. */
  readonly isRegular: boolean;
}

/** Walks over the unread bytes of a stream, without taking them. */
export class PemScanner {
  readonly #stream: Stream;
  #offset = 0;

  constructor(stream: Stream) {
    this.#stream = stream;
  }

  /** The next boundary, or null at the end of the input. */
  nextBoundary(): Boundary | null {
    for (let start; (start = this.#findDashes()) >= 0;) {
      const afterDashes = this.#offset;
      const title = /^(BEGIN|END) (.*)-----$/.exec(this.#readTitle());
      if (title) {
        const isPlain = this.#offset - start === DASHES + title[0].length;
        const isRegular = this.#finishLine() && isPlain && this.#startsLine(start);
        const kind = title[1] as Boundary['kind'];
        return { kind, label: title[2], start, end: this.#offset, isRegular };
      }
      this.#offset = afterDashes;
    }
    return null;
  }

  /** The characters between two boundaries, in a new array. */
  textBetween(first: Boundary, second: Boundary): Uint8Array {
    const text = new Uint8Array(second.start - first.end);
    let length = 0;
    this.#offset = first.end;
    for (let code; (code = this.#next()) >= 0 && this.#offset <= second.start;) {
      text[length++] = code;
    }
    this.#offset = second.end;
    return text.subarray(0, length);
  }

  /** The next character, or -1. Dropping NULs turns UTF-16 of either order into ASCII. */
  #nextByte(): number {
    let byte;
    while ((byte = this.#stream.peek(this.#offset)) === 0) this.#offset++;
    if (byte > 0) this.#offset++;
    return byte;
  }

  /** As `#nextByte`, with one kind of line end and of space, and the escapes of JSON undone. */
  #next(): number {
    let byte = this.#nextByte();
    if (byte === CARRIAGE_RETURN) return LINE_FEED;
    if (byte === 0xc2 || byte === 0xa0) return SPACE; // A web page's no-break space
    if (byte !== BACKSLASH) return byte;
    const afterBackslash = this.#offset;
    byte = this.#nextByte();
    if (byte === 0x6e || byte === 0x72) return LINE_FEED; // \n, \r
    if (byte === 0x74) return SPACE; // \t
    if (byte === 0x2f) return byte; // \/
    this.#offset = afterBackslash;
    return BACKSLASH;
  }

  /** Moves past a run of five or more dashes, and returns the offset of its last five, or -1. */
  #findDashes(): number {
    const offsets = [0, 0, 0, 0, 0];
    for (let count = 0; ;) {
      const code = this.#nextByte();
      if (code < 0) return -1;
      if (code === DASH) {
        offsets[count++ % DASHES] = this.#offset - 1;
      } else if (count < DASHES) {
        count = 0;
      } else {
        this.#offset--;
        return offsets[count % DASHES];
      }
    }
  }

  /** Reads to the end of the next five dashes or of the line, whichever is first. */
  #readTitle(): string {
    let title = '';
    for (let dashes = 0, code; dashes < DASHES && title.length < MAX_TITLE;) {
      code = this.#nextByte();
      if (code < SPACE || code > 0x7e) break;
      // Text that cannot be a boundary may be a key, which must not become a string.
      if (title === '' && code !== 0x42 && code !== 0x45) break; // B, E
      dashes = code === DASH ? dashes + 1 : 0;
      title += String.fromCharCode(code);
    }
    return title;
  }

  /** Moves past white space and one line feed. False if printable ASCII is on the line. */
  #finishLine(): boolean {
    for (let byte; (byte = this.#stream.peek(this.#offset)) >= 0;) {
      if (byte > SPACE && byte < 0x80) return false;
      this.#offset++;
      if (byte === LINE_FEED) break;
    }
    return true;
  }

  #startsLine(offset: number): boolean {
    const followsBom = offset === 3 && this.#stream.peek(0) === 0xef;
    return offset === 0 || followsBom || this.#stream.peek(offset - 1) === LINE_FEED;
  }
}
