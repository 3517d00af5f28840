// Writes everything that package.json points to. In each build, the entry points share one copy of all state.
import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildForC } from '../c/headers.js';
import { bundle } from './bundle.js';
import { buildDeclarations } from './declarations.js';
import { ENTRY_POINTS } from './entry-points.js';
import { write } from './files.js';
import { buildForNode } from './node/index.js';
import { writeNotices } from './notices.js';

// build/bundler has a module for each source file, so that bundlers can drop whole files.
const modules = await bundle({
  input: ENTRY_POINTS,
  // Inlining would leave imports of nothing, and bundlers warn of each.
  optimization: { inlineConst: false },
  output: {
    dir: 'build/bundler',
    preserveModules: true,
    // npm does not pack a folder named node_modules.
    entryFileNames: ({ name }) => `${name.replaceAll('node_modules', 'vendor')}.js`,
  },
});
const entries = modules.filter(({ isEntry }) => isEntry);

// build/browser is a few minified files that a page can import as they are. TLS needs Node.
const input = Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([name]) => name !== 'ssl'));
const chunkFileNames = 'chunk-[hash].js';
await bundle({
  input,
  output: { dir: 'build/browser', chunkFileNames, minify: true, comments: false },
});

// workerd refuses to compile bytes, so build/workerd imports the kernel as a compiled module.
const handler = (): string =>
  "import wasm from './kernel.wasm'; export const compileKernel = () => wasm;";
await bundle({
  input,
  external: './kernel.wasm',
  makeAbsoluteExternalsRelative: false,
  plugins: [{ name: 'import-kernel', load: { filter: { id: /kernel.module\.ts$/ }, handler } }],
  output: { dir: 'build/workerd', chunkFileNames },
});
copyFileSync('build/kernel.wasm', 'build/workerd/kernel.wasm');

writeNotices(await buildForNode(entries));
buildForC(createRequire(import.meta.url)('../../build/node/index.js'));
await buildDeclarations(entries);
// Without this file, npm would obey build/.gitignore and pack nothing.
write('build/.npmignore', '');
