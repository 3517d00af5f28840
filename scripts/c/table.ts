// Reads src/c/table, the one description of every function. Its README.md gives the notation.
import { readdirSync, readFileSync } from 'node:fs';
import {
  argumentsOf,
  parseDeclaration,
  parsePrototype,
  split,
  type Declaration,
  type Prototype,
} from './syntax.js';

export const TABLE_FOLDER = 'src/c/table';

export interface Row extends Prototype {
  name: string;
  header: string;
  /** For a macro of OpenSSL's, the name or the expression that it stands for. */
  expansion?: string;
}

export type Definition = { name: string; header: string } & (
  | { kind: 'function'; prototype: Prototype; isPointer: boolean }
  | { kind: 'struct'; fields: Declaration[] }
  | { kind: 'state'; size: number }
);

export interface Header {
  includes: string[];
  /** The names of its constants, which may end in `*`. */
  constants: string[];
}

export interface Table {
  rows: Map<string, Row>;
  types: Map<string, Definition>;
  headers: Map<string, Header>;
}

function parseDefinition(text: string, header: string): Definition {
  const state = /^BYTES\((\d+)\) (\w+)$/.exec(text);
  if (state) return { kind: 'state', name: state[2], header, size: Number(state[1]) };
  const struct = /^struct (?:\w+ )?\{(.*)\} (\w+)$/.exec(text);
  if (struct) {
    const fields = split(struct[1], ';').map(parseDeclaration);
    return { kind: 'struct', name: struct[2], header, fields };
  }
  const direct = text.replace(/\(\*(\w+)\)/, '$1');
  const prototype = parsePrototype(direct);
  const { name } = prototype.result;
  return { kind: 'function', name, header, prototype, isPointer: direct !== text };
}

function addOnce<T extends { name: string }>(map: Map<string, T>, entry: T): void {
  if (map.has(entry.name)) throw new Error(`${entry.name} is declared twice`);
  map.set(entry.name, entry);
}

function addFile({ rows, types, headers }: Table, header: string, source: string): void {
  const { includes, constants } = headers.get(header) ?? { includes: [], constants: [] };
  headers.set(header, { includes, constants });
  const text = source
    .replace(/\/\/.*/g, '')
    .replace(/^#include <(.*)>$/gm, (_, path: string) => (includes.push(path), ''))
    .replace(/\s+/g, ' ');
  for (const statement of split(text, ';')) {
    if (statement.startsWith('CONSTANTS(')) constants.push(...argumentsOf(statement));
    else if (statement.startsWith('typedef ')) {
      addOnce(types, parseDefinition(statement.slice('typedef '.length), header));
    } else {
      const [declared, expansion] = statement.split(' = ');
      const prototype = parsePrototype(declared);
      addOnce(rows, { ...prototype, name: prototype.result.name, header, expansion });
    }
  }
}

/** A file adds to the header that its name starts with: evp.digest.h is part of evp.h. */
export function readTable(folder = TABLE_FOLDER): Table {
  const table: Table = { rows: new Map(), types: new Map(), headers: new Map() };
  for (const file of readdirSync(folder).sort()) {
    if (!file.endsWith('.h')) continue;
    try {
      addFile(table, `${file.split('.')[0]}.h`, readFileSync(`${folder}/${file}`, 'utf8'));
    } catch (cause) {
      throw new Error(`${TABLE_FOLDER}/${file}: ${(cause as Error).message}`, { cause });
    }
  }
  return table;
}

/** The header whose `CONSTANTS` has the longest match for a name. */
export function headerOfConstant({ headers }: Table, name: string): string | undefined {
  const matches = (pattern: string): boolean =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
  return [...headers]
    .flatMap(([header, { constants }]) =>
      constants.filter(matches).map(({ length }) => ({ header, length })),
    )
    .sort((a, b) => b.length - a.length)[0]?.header;
}
