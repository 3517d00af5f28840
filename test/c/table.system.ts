// The table against OpenSSL 3.5's own headers, in one compilation for each header.
import { dirname, join } from 'node:path';
import * as modp from 'modp';
import * as ssl from 'modp/ssl';
import { signatureOf } from '../../scripts/c/shapes.js';
import { plainDeclaration, plainPrototype } from '../../scripts/c/syntax.js';
import { headerOfConstant, opaqueTypes } from '../../scripts/c/table.js';
import { table } from '../support/c-table.js';
import { run } from '../support/programs.js';

const include = join(dirname(process.env.MODP_LIBCRYPTO), '../include');

/** Constants that OpenSSL 3.5 has dropped. */
const DROPPED = /^(RSA_FLAG_SIGN_VER)$/;

const assert = (condition, name) => `_Static_assert(${condition}, "${name} differs");`;
const same = (a, b, name) => assert(`__builtin_types_compatible_p(${a}, ${b})`, name);

/** A function must have the row's type. A macro has none, so it must take and give the row's types. */
function checkRow(row) {
  const { name, parameters, result } = row;
  if (result.marks.includes('DROPPED'))
    return `#ifdef ${name}\n#error ${name}\n#endif\nint ${name};`;
  const call = `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
  const isVoid = result.base === 'void' && result.stars === 0;
  // OpenSSL's i2d_DHparams_fp and its kin mismatch a pointer of their own.
  const level = /^i2d_.*params_fp$/.test(name) ? 'ignored' : 'error';
  return `#ifdef ${name}
#pragma GCC diagnostic ${level} "-Wincompatible-pointer-types"
${plainPrototype(row, `row_${name}`)} { ${isVoid ? '' : 'return'} ${call}; }
#else
${same(`__typeof__(${name})`, plainPrototype(row, ''), name)}
#endif`;
}

function checkType({ kind, name, prototype, isPointer, fields, size, tag }) {
  if (kind === 'opaque') return same(name, `struct ${tag}`, name);
  if (kind === 'state') return assert(`sizeof(${name}) == ${size}`, name);
  if (kind === 'function') {
    if (name.startsWith('modp_')) return `typedef ${plainPrototype(prototype)};`;
    return same(name, plainPrototype(prototype, isPointer ? '(*)' : ''), name);
  }
  const checks = fields.flatMap((field) => [
    same(`__typeof__(((${name} *)0)->${field.name})`, plainDeclaration(field, ''), name),
    assert(`offsetof(${name}, ${field.name}) == offsetof(struct row_${name}, ${field.name})`, name),
  ]);
  const body = fields.map((field) => `${plainDeclaration(field)};`).join(' ');
  return [`struct row_${name} { ${body} };`, ...checks].join('\n');
}

function checkConstant([name, value]) {
  if (typeof value === 'string') return assert(`!__builtin_strcmp(${name}, "${value}")`, name);
  if (name === 'OPENSSL_VERSION_NUMBER') return assert(`${name} >> 20 == ${value} >> 20`, name);
  return name === 'OSSL_PARAM_UNMODIFIED' ? '' : assert(`${name} == ${value}`, name);
}

const constants = Object.entries({ ...modp, ...ssl }).filter(([, value]) =>
  /number|string/.test(typeof value),
);

const tagsIn = (header) => (header === 'types.h' ? [...opaqueTypes(table)] : []);

test('every constant has a header', () => {
  expect(constants.filter(([name]) => !headerOfConstant(table, name))).toEqual([]);
});

test.each([...table.headers.keys()])('%s is as OpenSSL has it', (header) => {
  const rows = [...table.rows.values()].filter((row) => row.header === header);
  for (const row of rows) signatureOf(table, row);
  const types = [...table.types.values()];
  const own = ({ name }) => name.startsWith('modp_');
  const input = [
    `#include <stddef.h>\n#include <openssl/${header}>`,
    header === 'types.h' ? '#include <openssl/x509.h>' : '',
    // The real headers leave it to the program to include what their macros use.
    rows.length > 0 ? '#include <openssl/asn1.h>\n#include <openssl/evp.h>' : '',
    ...types
      .filter(
        (type) =>
          type.header === header || (own(type) && type.header === 'bn.h' && rows.length > 0),
      )
      .map(checkType),
    ...tagsIn(header).map(([name, tag]) => checkType({ kind: 'opaque', name, tag })),
    ...rows.map(checkRow),
    ...constants
      .filter(([name]) => headerOfConstant(table, name) === header && !DROPPED.test(name))
      .map(checkConstant),
  ].join('\n');
  const flags = ['-fsyntax-only', '-Werror', '-Wno-deprecated-declarations', '-isystem', include];
  expect(run('gcc', [...flags, '-xc', '-'], { input }).stderr).toBe('');
});
