// Options in OpenSSL's style: whole words after one dash or two, with `-in file` or `-in=file`.
import { UsageError, type Command } from './command.js';

export interface Option {
  /** What `-help` calls the option's value, if it takes one. */
  readonly value?: string;
  readonly help: string;
  /** For a family of flags, such as the digests. The flag's name is then the option's value. */
  readonly matches?: (name: string) => boolean;
}

export type Options<Name extends string> = Readonly<Record<Name, Option>>;

export type Encoding = 'PEM' | 'DER';

/** Reads a positive `int` as C does: in decimal, in hex after `0x`, and in octal after `0`. */
export function positiveInteger(what: string, text: string, maximum = 2 ** 31 - 1): number {
  const digits = /^\s*\+?(0x[\da-f]+|0o?[0-7]+|[1-9]\d*)$/i.exec(text)?.[1] ?? '0';
  const value = Number(digits.replace(/^0(?=\d)/, '0o'));
  if (value >= 1 && value <= maximum) return value;
  throw new UsageError(`${what} must be a number from 1 to ${maximum}, not "${text}"`);
}

/** A parsed command line. Where an option is repeated, or has rivals, the last one counts. */
export class Arguments<Name extends string> {
  readonly #given: [name: Name | 'help', value: string][] = [];
  readonly operands: readonly string[] = [];

  /** Parsing ends at `-help`, at `--` and at the first word that is not an option. */
  constructor({ options, operands = [] }: Command<Name>, words: readonly string[]) {
    const rest = [...words];
    while (/^-./s.test(rest.at(0) ?? '')) {
      const word = rest.shift() as string;
      if (word === '--') break;
      const [, name, attached] = /^--?([^=]*)(?:=(.*))?$/s.exec(word) as string[];
      if (name === 'help' || name === 'h') {
        this.#given.push(['help', '']);
        return;
      }
      const family = (Object.keys(options) as Name[]).find((key) => options[key].matches?.(name));
      const key = family ?? (name as Name);
      if (!Object.hasOwn(options, key)) throw new UsageError(`unknown option ${word}`);
      const takesValue = options[key].value !== undefined;
      if (!takesValue && attached !== undefined) throw new UsageError(`-${name} takes no value`);
      const value = takesValue ? (attached ?? rest.shift()) : name;
      if (value === undefined) throw new UsageError(`-${name} needs a value`);
      this.#given.push([key, value]);
    }
    const misplaced = rest.find((word, i) => i > 0 && /^-./s.test(word));
    const repeats = operands.at(-1)?.name.endsWith('...');
    this.operands = rest.splice(0, repeats ? Infinity : operands.length);
    if (misplaced && operands.length > 0 && !repeats) {
      throw new UsageError(`extra argument "${misplaced}": options go before ${operands[0].name}`);
    }
    if (rest.length > 0) throw new UsageError(`extra argument "${rest[0]}"`);
  }

  has(name: Name | 'help'): boolean {
    return this.#given.some(([given]) => given === name);
  }

  values(name: Name): string[] {
    return this.#given.filter(([given]) => given === name).map(([, value]) => value);
  }

  value(name: Name): string | undefined {
    return this.values(name).at(-1);
  }

  /** Which of these rivals came last. */
  lastOf<Rival extends Name>(...rivals: Rival[]): Rival | undefined {
    return this.#given.map(([name]) => name as Rival).findLast((name) => rivals.includes(name));
  }

  /** The value of `-inform` or `-outform`, in any of OpenSSL's spellings. */
  encoding(name: Name): Encoding | undefined {
    const encodings = this.values(name).map((value): Encoding => {
      if (/^d/i.test(value)) return 'DER';
      if (/^p(em)?$/i.test(value)) return 'PEM';
      throw new UsageError(`-${name} must be PEM or DER, not "${value}"`);
    });
    return encodings.at(-1);
  }
}
