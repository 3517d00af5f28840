// What the package exports is a promise to its users. A change to it needs a change to exports/.
import { readFileSync } from 'node:fs';
import manifest from '../package.json';
import { ENTRY_POINTS } from '../scripts/build/entry-points.js';
import { signatures } from './support/libcrypto.js';
import { OPENSSL_FUNCTIONS } from './support/openssl-functions.js';

// The names of `modp/c/functions` are the table's: see c/names.test.ts.
const LISTED = Object.entries(ENTRY_POINTS).filter(([name]) => name !== 'c/functions');

test.each(LISTED)('%s exports what its list says', (name, source) => {
  const listed = readFileSync(`${__dirname}/exports/${name}.txt`, 'utf8').split(/\s+/);
  expect(Object.keys(require(`../${source}`)).sort()).toEqual(listed.filter(Boolean));
});

test.each(Object.keys(ENTRY_POINTS))('package.json leads each tool to the builds of %s', (name) => {
  const node = `./build/node/${name}`;
  // The first condition that matches wins, so their order counts.
  expect(JSON.stringify(manifest.exports[name === 'index' ? '.' : `./${name}`])).toBe(
    JSON.stringify({
      types: { import: `${node}.d.mts`, require: `${node}.d.ts` },
      workerd: name === 'ssl' ? undefined : `./build/workerd/${name}.js`,
      module: `./build/bundler/${name}.js`,
      node: { import: `${node}.mjs`, require: `${node}.js` },
      import: `./build/bundler/${name}.js`,
      default: `${node}.js`,
    }),
  );
  if (name !== 'index') expect(manifest.typesVersions['*'][name]).toEqual([`${node}.d.ts`]);
});

test('every function that OpenSSL has too can be called in the real library', () => {
  expect(OPENSSL_FUNCTIONS).toContain('DH_compute_key');
  expect(OPENSSL_FUNCTIONS.filter((name) => !(name in signatures))).toEqual([]);
});
