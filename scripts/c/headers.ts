// Writes build/c, which is all that a C compiler needs: the headers, and what the linkers are given.
import { existsSync, readFileSync } from 'node:fs';
import { write } from '../build/files.js';
import { plainDeclaration, plainPrototype } from './syntax.js';
import {
  headerOfConstant,
  importedRows,
  opaqueTypes,
  readTable,
  stdioNeeds,
  type Definition,
  type Row,
  type Table,
} from './table.js';

const FOLDER = 'build/c';

function inline(name: string): string {
  const path = `src/c/inline/${name}`;
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

function defineType(type: Definition): string {
  const { name } = type;
  switch (type.kind) {
    case 'function':
      return `typedef ${plainPrototype(type.prototype, type.isPointer ? `(*${name})` : name)};`;
    case 'state':
      return `typedef struct { unsigned int opaque[${type.size / 4}]; } ${name};`;
    case 'struct': {
      const fields = type.fields.map((field) => `${plainDeclaration(field)};`);
      return `typedef struct ${type.tag ?? ''} { ${fields.join(' ')} } ${name};`;
    }
    default:
      return '';
  }
}

/** The symbol that a row's function has for the linker. */
const symbolOf = (row: Row): string => (stdioNeeds(row).length > 0 ? `modp_${row.name}` : row.name);

/** Arguments go unnamed where they can, since a program may have a macro of any name. */
function declare(row: Row): string {
  const { name, parameters, result } = row;
  const rename = (prefix: string): Row => ({
    ...row,
    parameters: parameters.map((one) => ({ ...one, name: prefix && prefix + one.name })),
  });
  const imported = `MODP_IMPORT(${name}) ${plainPrototype(rename(''), symbolOf(row))}`;
  const needs = stdioNeeds(row);
  const format = parameters.findIndex((one) => one.name === 'format') + 1;
  if (format) return `${imported} __attribute__((format(printf, ${format}, ${format + 1})));`;
  if (needs.length === 0) return `${imported};`;
  const args = [...parameters.map((one) => `_${one.name}`), ...needs.map((part) => `modp_${part}`)];
  const isVoid = result.base === 'void' && result.stars === 0;
  return `${imported.slice(0, -1)}, ${needs.map((part) => `modp_${part}_fn *`).join(', ')});
MODP_INLINE ${plainPrototype(rename('_'))} {
  ${isVoid ? '' : 'return '}${symbolOf(row)}(${args.join(', ')});
}`;
}

function defineConstant([name, value]: [string, unknown]): string {
  const literal = JSON.stringify(value);
  return `#define ${name} ${Number(value) < 0 ? `(${literal})` : literal}`;
}

function headerText(table: Table, header: string, exports: object): string {
  const rows = importedRows(table).filter((row) => row.header === header);
  const isTypes = header === 'types.h';
  const includes = [
    ...(isTypes || /^openssl(v|conf)\.h$/.test(header) ? [] : ['openssl/types.h']),
    ...(table.headers.get(header)?.includes ?? []),
    ...(rows.some((row) => stdioNeeds(row).length > 0) ? ['modp/stdio.h'] : []),
  ];
  const constants = Object.entries(exports).filter(
    ([name, value]) =>
      /number|string/.test(typeof value) && headerOfConstant(table, name) === header,
  );
  const opaque = isTypes ? [...opaqueTypes(table)].sort() : [];
  const guard = `OPENSSL_${header.toUpperCase().replace('.', '_')}`;
  const sections = [
    `/* Made by modp's build, from its table of prototypes. */\n#ifndef ${guard}\n#define ${guard}`,
    includes.map((path) => `#include <${path}>`).join('\n'),
    '#ifdef __cplusplus\nextern "C" {\n#endif',
    constants.map(defineConstant).join('\n'),
    opaque.map(([name, tag]) => `typedef struct ${tag} ${name};`).join('\n'),
    [...table.types.values()]
      .filter((type) => type.header === header && type.kind !== 'opaque')
      .map(defineType)
      .join('\n'),
    rows.map(declare).join('\n'),
    inline(header).trim(),
    '#ifdef __cplusplus\n}\n#endif\n#endif\n',
  ];
  return sections.filter(Boolean).join('\n\n');
}

/** Emscripten copies from this only the functions that a program uses. */
function emscriptenLibrary(table: Table): string {
  const entries = importedRows(table).map((row) => {
    const symbol = symbolOf(row);
    return `  ${symbol}: '=modpLink.bind(modpFunctions.${row.name})', ${symbol}__deps: ['$modpLink'],`;
  });
  return `${inline('emscripten.txt')}\naddToLibrary({\n${entries.join('\n')}\n});\n`;
}

/** @param exports What `modp` exports, for the values of the constants. */
export function buildForC(exports: object): void {
  const table = readTable();
  for (const header of table.headers.keys()) {
    if (header === 'ssl.h') continue;
    write(`${FOLDER}/include/openssl/${header}`, headerText(table, header, exports));
  }
  write(`${FOLDER}/include/modp/stdio.h`, inline('stdio.h'));
  // An empty archive, for the `-lcrypto` that a program's build has already.
  write(`${FOLDER}/lib/libcrypto.a`, '!<arch>\n');
  write(`${FOLDER}/lib/emscripten-library.js`, emscriptenLibrary(table));
  write(
    `${FOLDER}/lib/emscripten-imports.js`,
    `import { linkEmscripten as modpLinkEmscripten } from 'modp/c';
import * as modpFunctions from 'modp/c/functions';
`,
  );
}
