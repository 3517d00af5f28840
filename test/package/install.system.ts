// What a user gets, in an empty folder, once the package is installed.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import manifest from '../../package.json';
import { createConsumer, node, pack } from '../support/consumer.js';
import { projectRoot, run, scratchFolder } from '../support/programs.js';

const scratch = scratchFolder();
const app = join(scratch, 'app');
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].node)
  .map((path) => `modp${path.slice(1)}`);
const ONE_STATE = {
  error: 'div by zero',
  sameNumbers: true,
  digestLength: 32,
  sameFunctions: true,
};
const ONE_FUNCTION = { slot: true, rivalSlots: [], aliases: true, unshared: [] };

const dependency = (path) => join(projectRoot, 'node_modules', path);

beforeAll(() => createConsumer(app, pack(scratch), join(__dirname, 'consumer')));

function compile(files, options) {
  const compilerOptions = { strict: true, skipLibCheck: false, target: 'es2022', ...options };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ files, compilerOptions }));
  node([dependency('typescript/bin/tsc')], app);
}

test.each(entryPoints)('import and require both give all of %s', (entryPoint) => {
  const names = Object.keys(require(entryPoint)).sort();
  expect(names).not.toEqual([]);
  expect(JSON.parse(node(['names.mjs', entryPoint], app))).toEqual({
    imported: names,
    required: names,
    different: [],
  });
});

test('import, require and the entry points share one copy of state', () => {
  expect(JSON.parse(node(['state.mjs'], app))).toEqual(ONE_STATE);
});

test.each([
  { platform: 'browser' },
  { platform: 'node' },
  // Naming conditions turns off esbuild's `module`.
  { platform: 'node', conditions: ['production'] },
])('so they do in a bundle for %j', async (options) => {
  const outfile = join(scratch, 'bundle.cjs');
  await build({ entryPoints: [join(app, 'state.mjs')], outfile, bundle: true, ...options });
  expect(JSON.parse(node([outfile], scratch))).toEqual(ONE_STATE);
});

test('the hashes and the layers above DH load only when they are used', () => {
  const [exchange, check, hash] = node(['deferred.cjs'], app)
    .split('\n')
    .map((line) => line.split(' '));
  expect(exchange).toEqual(['core.entry']);
  expect(check).toEqual(['core.entry', 'dh', 'bn']);
  expect(hash).toEqual(expect.arrayContaining(['digest', '@noble-hashes']));
  expect(hash.filter((part) => /rsa|dsa|evp|ciphers/.test(part))).toEqual([]);
});

test('a function is the same one, however it is reached and whatever loads first', () => {
  expect(JSON.parse(node(['identity.mjs'], app))).toEqual(ONE_FUNCTION);
  expect(JSON.parse(node(['identity.mjs', 'heimdal'], app))).toEqual(ONE_FUNCTION);
});

test.each(['bundler', 'browser'])('so it is in build/%s', async (folder) => {
  const outfile = join(scratch, 'identity.mjs');
  const built = join(app, 'node_modules/modp/build', folder);
  const alias = { modp: `${built}/index.js`, 'modp/heimdal': `${built}/heimdal.js` };
  const entryPoints = [join(app, 'identity.mjs')];
  const { warnings } = await build({ entryPoints, outfile, alias, bundle: true, format: 'esm' });
  expect(warnings).toEqual([]);
  expect(JSON.parse(node([outfile], scratch))).toEqual(ONE_FUNCTION);
});

test('Jest needs no configuration', () => {
  const report = JSON.parse(node([dependency('jest/bin/jest.js'), '--json'], app));
  expect(report).toMatchObject({ numPassedTests: 2, success: true });
});

test("strict TypeScript compiles without Node's types, and `using` frees", () => {
  for (const file of ['typed.cts', 'typed.mts']) {
    copyFileSync(join(app, 'typed.ts'), join(app, file));
  }
  compile(['typed.cts', 'typed.mts'], { module: 'node16', types: [] });
  for (const file of ['typed.cjs', 'typed.mjs']) {
    expect(node([file], app)).toBe('02\n256\nTypeError: DH_size: dh was already freed\n');
  }
});

test("strict TypeScript compiles modp/ssl with Node's types and without the DOM's", () => {
  writeFileSync(join(app, 'ssl.ts'), "export { SSL_CTX_new } from 'modp/ssl';");
  const typeRoots = [dependency('@types')];
  const options = {
    module: 'preserve',
    lib: ['es2022'],
    types: ['node'],
    typeRoots,
    noEmit: true,
  };
  expect(() => compile(['typed.ts', 'ssl.ts'], options)).not.toThrow();
});

test('the modp command generates parameters, and checks them', () => {
  const modp = (...args) => run(join(app, 'node_modules/.bin/modp'), args, { cwd: app });
  expect(modp('dhparam', '-out', 'dh.pem', '512')).toMatchObject({ status: 0 });
  const { status, stdout } = modp('dhparam', '-in', 'dh.pem', '-check', '-text', '-noout');
  expect([status, String(stdout)]).toEqual([0, expect.stringContaining('(512 bit)')]);
});
