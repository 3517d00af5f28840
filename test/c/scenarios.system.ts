// Runs every differential scenario through a real link. A C function that forwards to each row is compiled
// against the generated headers, and the harness calls those where it would call libcrypto.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { plainPrototype } from '../../scripts/c/syntax.js';
import { rowsForC } from '../../scripts/c/table.js';
import { compileForWasi } from '../../scripts/c/toolchains.js';
import { table } from '../support/c-table.js';
import { projectRoot, run, scratchFolder } from '../support/programs.js';

const folder = scratchFolder();
const rows = rowsForC(table);

/**
 * The scenarios that see the size of a `long` or a `size_t`, which have 32 bits on wasm32.
 * leftovers.linked.ts has what C gets instead.
 */
const NEED_64_BITS = [
  "a command's text must suit its flags",
  'integers of each type are pushed, and read if they fit',
];

/** Whether a scenario prepares its input with a function of OpenSSL's that modp does not have. */
function needsMore({ failureMessages }) {
  const name = /the program has no (\w+)/.exec(failureMessages)?.[1];
  return name !== undefined && !table.rows.has(name);
}

function forwarder(row) {
  const { name, parameters, result, isVariadic } = row;
  const args = parameters.map((parameter) => parameter.name);
  // C cannot forward variable arguments, but WebAssembly passes them as one pointer.
  const direct = {
    ...row,
    isVariadic: false,
    parameters: [...parameters, ...(isVariadic ? [REST] : [])],
  };
  const callee = isVariadic
    ? `((${plainPrototype(direct, '(*volatile)')})(void *volatile){${name}})`
    : name;
  const call = `${callee}(${[...args, ...(isVariadic ? ['rest'] : [])].join(', ')})`;
  const isVoid = result.base === 'void' && result.stars === 0;
  return `EXPORT(${name}) ${plainPrototype(direct, `call_${name}`)} { ${isVoid ? '' : 'return'} ${call}; }`;
}

const REST = { name: 'rest', base: 'void', stars: 1 };

const SOURCE = [
  ...[...new Set(rows.map(({ header }) => header))].map((name) => `#include <openssl/${name}>`),
  '#define EXPORT(name) __attribute__((export_name("call_" #name)))',
  'EXPORT(fopen) FILE *call_fopen(const char *path, const char *mode) { return fopen(path, mode); }',
  'EXPORT(fclose) int call_fclose(FILE *fp) { return fclose(fp); }',
  ...rows.map(forwarder),
].join('\n');

test('every function gives C what it gives TypeScript, in every differential scenario', () => {
  const [file, wasm, log] = ['all.c', 'all.wasm', 'calls.txt'].map((name) => join(folder, name));
  writeFileSync(file, SOURCE);
  compileForWasi(['-Wall', '-Werror', '-mexec-model=reactor', file], wasm);
  const jest = ['node_modules/jest/bin/jest.js', '--config=test/c/scenarios/jest.config.js'];
  const env = { ...process.env, MODP_LINKED: wasm, MODP_CALL_LOG: log };
  const { stdout } = run(process.execPath, [...jest, '--json'], { cwd: projectRoot, env });
  const { testResults, numPassedTests } = JSON.parse(stdout);
  const failures = testResults.flatMap(({ assertionResults, message }) =>
    assertionResults.length === 0
      ? [{ title: message }]
      : assertionResults.filter(({ status }) => status === 'failed'),
  );
  const unexpected = failures.filter((one) => !NEED_64_BITS.includes(one.title) && !needsMore(one));
  expect(unexpected.map(({ title, failureMessages }) => `${title}\n${failureMessages}`)).toEqual(
    [],
  );
  expect(failures.map(({ title }) => title)).toEqual(expect.arrayContaining(NEED_64_BITS));
  expect(numPassedTests).toBeGreaterThan(900);
  const called = new Set(readFileSync(log, 'utf8').replace(/_32$/gm, '').split('\n'));
  expect(rows.map(({ name }) => name).filter((name) => !called.has(name))).toEqual([]);
});
