import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import manifest from '../../package.json';
import { manualIn } from '../docs/links.js';
import { PAGES } from '../docs/pages.js';
import { createConsumer, node, pack, succeed, tool } from '../support/consumer.js';
import { projectRoot, scratchFolder } from '../support/programs.js';
import { expectAgreement } from '../runtimes/peer.js';

const scratch = scratchFolder();
const app = join(scratch, 'app');
let tarball;

beforeAll(() => {
  tarball = pack(scratch);
  createConsumer(app, tarball, join(projectRoot, 'test/runtimes/app'));
});

test('publint finds nothing, not even a warning', () => {
  expect(() => succeed(tool('.bin/publint'), ['run', '--strict', tarball], app)).not.toThrow();
});

test('arethetypeswrong finds nothing, under any module resolution', () => {
  const output = succeed(tool('.bin/attw'), ['--no-definitely-typed', tarball], app);
  expect(output).toContain('No problems found');
});

test('the whole manual comes with it, and has no dead link there', () => {
  const { deadLinksOf } = manualIn(join(app, 'node_modules/modp'));
  expect(PAGES.flatMap((page) => deadLinksOf(page).map((url) => `${page}: ${url}`))).toEqual([]);
});

test('the licences of the bundled packages come with it', () => {
  const notices = readFileSync(join(app, 'node_modules/modp/build/NOTICES.md'), 'utf8');
  for (const name of ['@noble/ciphers', '@noble/hashes', 'des.js']) {
    expect(notices).toMatch(new RegExp(`^## ${name} [^#]+Permission is hereby granted`, 'm'));
  }
});

test('every bundled package is pinned to the version that was bundled', () => {
  const notices = readFileSync(join(app, 'node_modules/modp/build/NOTICES.md'), 'utf8');
  const bundled = [...notices.matchAll(/^## (\S+) (\d\S+)$/gm)].map((match) => match.slice(1));
  expect(bundled.length).toBeGreaterThan(2);
  expect(manifest.devDependencies).toMatchObject(Object.fromEntries(bundled));
});

test('Rollup warns of nothing, such as a cycle of imports', async () => {
  const input = Object.values(manifest.exports).flatMap(({ module }) =>
    module ? join(app, 'node_modules/modp', module) : [],
  );
  const warnings = [];
  const onwarn = ({ message }) => warnings.push(message);
  const { watchFiles } = await rollup({ input, external: /^node:/, treeshake: false, onwarn });
  expect(watchFiles.length).toBeGreaterThan(100);
  expect(warnings).toEqual([]);
});

test('a bundle of modp/bigint is at most 20 KB gzipped, with the wasm', async () => {
  const outfile = join(scratch, 'bigint.mjs');
  const contents = `import { isProbablyPrime, modInv, modPow } from 'modp/bigint';
    const p = 2n ** 521n - 1n;
    console.log(isProbablyPrime(p), modPow(3n, p - 2n, p) === modInv(3n, p));`;
  await build({
    stdin: { contents, resolveDir: app },
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
  });
  expect(gzipSync(readFileSync(outfile)).length).toBeLessThanOrEqual(20_000);
  expect(node([outfile], scratch).trim()).toBe('true true');
});

test('a bundle that does only an exchange is at most 34 KB gzipped, with the wasm', async () => {
  const outfile = join(scratch, 'bundle.mjs');
  await build({
    entryPoints: [join(app, 'command.js')],
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['node:process'],
  });
  expect(gzipSync(readFileSync(outfile)).length).toBeLessThanOrEqual(34_000);
  await expectAgreement((key) => JSON.parse(node([outfile, key], scratch)));
});
