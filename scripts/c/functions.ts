// Writes `modp/c/functions`: each row of the table, in the vocabulary of src/c/types. A row is a function
// of its own, so that a bundler keeps only those that a program imports, and only what they need.
import { readFileSync } from 'node:fs';
import { write } from '../build/files.js';
import { signatureOf, type Named, type Shape, type Signature } from './shapes.js';
import { toJavaScript } from './syntax.js';
import { importedRows, readTable, stdioNeeds, type Row, type Table } from './table.js';

const NUMBERS: Record<string, string | undefined> = {
  int: 'int',
  long: 'long',
  int32_t: 'int',
  int64_t: 'int64',
  uint64_t: 'uint64',
  BN_ULONG: 'uint64',
  double: 'double',
};

/** The functions that serve C in the place of `modp`'s, because the size of a type differs. */
const OWN_TARGETS: Record<string, string> = {
  BN_div_word: 'c.BN_div_word',
  BN_get_word: 'c.BN_get_word',
  BN_mod_word: 'c.BN_mod_word',
  OSSL_PARAM_get_size_t: 'modp.OSSL_PARAM_get_uint',
};

function expression(text: string, names: string[]): string {
  const qualify = (name: string): string => {
    if (name === 'strlen') return '_at.strlen';
    return names.includes(name) ? `_args[${names.indexOf(name)}]` : `modp.${name}`;
  };
  return toJavaScript(text, qualify).replace(/(_args\[\d+\])\.value/g, 'c.valueOf($1)');
}

const asFunction = (body: string): string =>
  `(${body.includes('_at') ? '_args, _at' : body.includes('_args') ? '_args' : ''}) => ${body}`;

function bufferOptions(
  { length, isConst }: Shape & { kind: 'bytes' | 'cursor' },
  names: string[],
): string {
  const options = isConst ? ['isConst: true'] : [];
  if (length && length !== 'return' && names.length > 0) {
    options.push(`length: ${asFunction(expression(length, names))}`);
    // Unless an argument gives it, the length of an output is the most that the call may write.
    if (!isConst && !names.includes(length)) options.push('isBound: true');
  }
  return `{ ${options.join(', ')} }`;
}

/** Whether a `char **` holds a buffer of the caller's, or else receives a new one. */
const isDestination = (shape: Shape): shape is Shape & { kind: 'bytes' } =>
  shape.kind === 'bytes' && shape.owner === 'new' && shape.length !== 'return';

const owned = (owner: string, type: string): string =>
  owner === 'lent' ? `c.${type}` : `c.${owner}${type[0].toUpperCase()}${type.slice(1)}`;

function members(list: Named[], names: string[]): string {
  return `{ ${list.map(({ name, shape }) => `${name}: ${typeOf(shape, names)}`).join(', ')} }`;
}

function resultAndParameters({ result, parameters }: Signature, extra = ''): string {
  const names = parameters.map(({ name }) => name);
  return `${typeOf(result, names)}, ${members(parameters, names).replace(/ }$/, `${extra} }`)}`;
}

function typeOf(shape: Shape, names: string[]): string {
  switch (shape.kind) {
    case 'void':
      return 'null';
    case 'number':
      return `c.${NUMBERS[shape.type] ?? 'unsigned'}`;
    case 'object':
      return shape.type ? `c.object('${shape.type}')` : 'c.object()';
    case 'string':
    case 'params':
      return owned(shape.owner, shape.kind);
    case 'bytes':
    case 'cursor':
      return `${owned(shape.owner, shape.kind)}(${bufferOptions(shape, names)})`;
    case 'ref':
      if (isDestination(shape.to)) return `c.destination(${bufferOptions(shape.to, names)})`;
      // The library knows the length of what it points a `char **` to.
      return `c.${shape.owner === 'kept' ? 'keptRef' : 'ref'}(${typeOf(shape.to, [])})`;
    case 'array':
      return `c.array(${typeOf(shape.of, names)}, ${asFunction(expression(shape.length, names))})`;
    case 'struct':
    case 'list':
      return `c.${shape.kind}(${members(shape.fields, [])})`;
    case 'callback':
      return `${shape.name}()`;
    case 'cases': {
      const tests = shape.cases.map(
        (one) => `${expression(one.condition, names)} ? ${typeOf(one.shape, names)} : `,
      );
      return `c.cases(${asFunction(tests.join('') + typeOf(shape.otherwise, names))})`;
    }
    case 'varargs':
      if (names.includes('format')) return `c.formatted(${names.indexOf('format')})`;
      if (!shape.of || !shape.count) throw new Error('"..." needs EACH, or a definition IN_C');
      return `c.varargs(${typeOf(shape.of, names)}, ${asFunction(expression(shape.count, names))})`;
    case 'paramValue':
      throw new Error('an OSSL_PARAM is returned only by a definition IN_C');
    default:
      return `c.${shape.kind}`;
  }
}

function describe(table: Table, row: Row): string {
  const { name } = row;
  const target = Object.hasOwn(OWN_TARGETS, name) ? OWN_TARGETS[name] : `modp.${name}`;
  const extra = stdioNeeds(row).map((part) => `, modp_${part}: c.${part}`);
  const signature = resultAndParameters(signatureOf(table, row), extra.join(''));
  return `export const ${name}: CFunction = () => c.fn('${name}', ${target}, ${signature});\n`;
}

export function buildCFunctions(): void {
  const table = readTable();
  const rows = importedRows(table).map((row) => describe(table, row));
  const callbacks = [...table.types.values()].flatMap((type) => {
    if (type.kind !== 'function' || !rows.some((row) => row.includes(`${type.name}()`))) return [];
    const signature = resultAndParameters(signatureOf(table, type.prototype));
    return `const ${type.name} = () => c.callback('${type.name}', ${signature});\n`;
  });
  // The Node build takes the entry point itself apart, so this is a copy of it.
  write('src/generated/c-api.ts', readFileSync('src/index.ts', 'utf8').replaceAll("'./", "'../"));
  write(
    'src/generated/c-functions.ts',
    `import type { CFunction } from '../c/link.js';
import * as c from '../c/types/index.js';
import * as modp from './c-api.js';

${callbacks.join('')}${rows.join('')}`,
  );
}
