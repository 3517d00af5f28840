// Compiled C has every OpenSSL name that `modp` exports.
import { readdirSync, readFileSync } from 'node:fs';
import * as modp from 'modp';
import * as functions from 'modp/c/functions';
import { headerOfConstant, rowsForC } from '../../scripts/c/table.js';
import { table } from '../support/c-table.js';
import { EXTENSIONS } from '../support/openssl-functions.js';
import { projectRoot } from '../support/programs.js';

/** What C has from its own library. */
const STDIO = ['fopen', 'fclose', 'stdout', 'stderr'];

const folder = `${projectRoot}/src/c/inline`;
const inline = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`, 'utf8'));

function isDefinedInC(name) {
  const constructor = name.replace('OSSL_PARAM_construct_', '');
  const definition = `(MODP_INLINE .*\\b|#define )${name}\\(|MODP_CONSTRUCTOR\\(${constructor},`;
  return table.rows.has(name) && inline.some((text) => new RegExp(definition).test(text));
}

test('C can use every OpenSSL name that modp exports', () => {
  const isUsable = ([name, value]) =>
    typeof value === 'function'
      ? name in functions || isDefinedInC(name) || table.types.has(name)
      : headerOfConstant(table, name);
  const names = Object.entries(modp).filter(([name]) => ![...EXTENSIONS, ...STDIO].includes(name));
  expect(names.length).toBeGreaterThan(1000);
  expect(names.filter((entry) => !isUsable(entry)).map(([name]) => name)).toEqual([]);
});

test('the table has no function that modp lacks', () => {
  expect(rowsForC(table).filter(({ name }) => !(name in modp))).toEqual([]);
});
