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
  | { kind: 'struct'; tag?: string; fields: Declaration[] }
  | { kind: 'state'; size: number }
  | { kind: 'opaque'; tag: string }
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
  const opaque = /^struct (\w+) (\w+)$/.exec(text);
  if (opaque) return { kind: 'opaque', name: opaque[2], header, tag: opaque[1] };
  const struct = /^struct (?:(\w+) )?\{(.*)\} (\w+)$/.exec(text);
  if (struct) {
    const fields = split(struct[2], ';').map(parseDeclaration);
    return { kind: 'struct', name: struct[3], header, tag: struct[1], fields };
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

/** The rows that compiled C can call, which are all but libssl's. */
export const rowsForC = ({ rows }: Table): Row[] =>
  [...rows.values()].filter(({ header }) => header !== 'ssl.h');

/** The rows for which it calls JavaScript. */
export const importedRows = (table: Table): Row[] =>
  rowsForC(table).filter(({ result }) => !result.marks.includes('IN_C'));

/** The struct tag of each type whose pointers stand for objects. */
export function opaqueTypes(table: Table): Map<string, string> {
  const callbacks = [...table.types.values()].flatMap((type) =>
    type.kind === 'function' && type.header !== 'ssl.h' ? [type.prototype] : [],
  );
  const tags = new Map<string, string>();
  for (const { result, parameters } of [...rowsForC(table), ...callbacks]) {
    for (const { base } of [result, ...parameters]) {
      const type = table.types.get(base);
      if (type?.kind === 'opaque') tags.set(base, type.tag);
      else if (!type && /^(?!(FILE|OSSL_PARAM|BN_ULONG)$)[A-Z]/.test(base)) {
        tags.set(base, `${base.toLowerCase()}_st`);
      }
    }
  }
  return tags;
}

/** The parts of the program's stdio that a row's function needs, which C passes after its arguments. */
export function stdioNeeds({ result, parameters, clauses }: Row): ('stdio' | 'fopen')[] {
  if (result.marks.includes('OPENS')) return ['stdio', 'fopen'];
  const declarations = [...parameters, ...clauses.map(({ declaration }) => declaration)];
  return declarations.some(({ base }) => base === 'FILE') ? ['stdio'] : [];
}
