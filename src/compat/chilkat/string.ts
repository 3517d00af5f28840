import { check } from '../../runtime/arguments.js';
import { utf8 } from '../../runtime/bytes.js';
import { compareByContents, type Contents } from '../../runtime/fingerprint.js';
import { Printable, type Summary } from '../../runtime/printable.js';

/** A string that a method can fill. The text is Unicode, so each `Utf8` twin does the same. */
export class CkString extends Printable {
  #text = '';

  constructor() {
    super();
    compareByContents(this);
  }

  get [Symbol.toStringTag](): string {
    return 'CkString';
  }

  /** @internal */
  contents(): Contents {
    return [utf8(this.#text)];
  }

  /** @internal */
  protected override summary(): Summary {
    return { length: this.#text.length };
  }

  /** Returns the text. */
  getString(): string {
    return this.#text;
  }

  /** The same as {@link getString}. */
  getStringUtf8(): string {
    return this.#text;
  }

  /** The same as {@link getString}. */
  getUtf8(): string {
    return this.#text;
  }

  /** The same as {@link getString}. */
  override toString(): string {
    return this.#text;
  }

  /** Replaces the text. */
  setString(s: string): void {
    check('setString').string({ s });
    this.#text = s;
  }

  /** The same as {@link setString}. */
  setStringUtf8(s: string): void {
    this.setString(s);
  }

  /** Adds to the end of the text. */
  append(s: string): void {
    check('append').string({ s });
    this.#text += s;
  }

  /** The same as {@link append}. */
  appendUtf8(s: string): void {
    this.append(s);
  }

  /** Empties the string. JavaScript cannot wipe the old text. */
  clear(): void {
    this.#text = '';
  }

  /** Whether there is no text. */
  isEmpty(): boolean {
    return this.#text === '';
  }

  /** Returns the number of code points. */
  getNumChars(): number {
    return [...this.#text].length;
  }

  /** Whether the text is `s`, in variable time. */
  equals(s: string): boolean {
    check('equals').string({ s });
    return this.#text === s;
  }
}

/** Returns the out-parameter of `fn`, once it is known to be one. */
export function outParameter(fn: string, outStr: CkString): CkString {
  check(fn).that('a CkString', (value) => value instanceof CkString, { outStr });
  return outStr;
}
