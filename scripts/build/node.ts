// build/node is CommonJS, which every Node tool can load, with an .mjs file for each entry point
// that holds no state of its own.
//
// Most of the time to load it goes on parsing, so `modp` is cut in three. `core` has what a DH exchange
// needs, `parameters` the other names of its layers, and `rest` the layers above. The last two load
// on their first call.
import { chmodSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { entryPoint, joinParts, loader, reexport, toPart } from './commonjs.js';
import { COMMAND, ENTRY_POINTS } from './entry-points.js';
import { listExports } from './exports.js';
import { write } from './files.js';
import { SHARED_CHUNKS } from './modules.js';
import { buildVendor, deferPackages } from './vendor.js';

/** The files whose public names are in the core. `stdout` is an object, so it can have no stand-in. */
const CORE_FILES = [
  'runtime/index',
  'encoding/io/file',
  ...['integer/arithmetic', 'integer/bits', 'integer/compare', 'convert/binary', 'convert/text', 'lifetime'].map((name) => `bn/${name}`),
  ...['accessors', 'check-public', 'operations', 'lifetime'].map((name) => `dh/${name}`),
].map((path) => `src/${path}.ts`);

const DH_LAYERS = ['encoding', 'bn', 'key/engine', 'dh'].map((layer) => `src/${layer}/index.ts`);

/** Serves the sources under their keys, which start with `virtual:`. */
const virtualModules = (sources: Record<string, string>): Plugin => ({
  name: 'virtual-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'virtual' }));
    bundler.onLoad({ filter: /^/, namespace: 'virtual' }, ({ path }) => ({
      contents: sources[path],
      resolveDir: '.',
    }));
    // The command is imported for its effect, and package.json says that no file has one.
    bundler.onResolve({ filter: /^/, namespace: 'virtual' }, ({ path }) => ({
      path: resolve(path),
      sideEffects: true,
    }));
  },
});

/** The names that each file exports. */
const exportsOf = (files: string[]): Promise<Record<string, string[]>> =>
  listExports(Object.fromEntries(files.map((file) => [file, file])));

/** A module whose default export is one object, with the given names of each file. */
function gather(files: Record<string, string[]>): string {
  const imports = Object.entries(files).map(
    ([file, names]) => `import { ${names.map((name) => `${name} as _${name}`)} } from './${file}';`,
  );
  const members = Object.values(files).flatMap((names) => names.map((name) => `${name}: _${name}`));
  return `${imports.join('')} export default { ${members} };`;
}

/** Every file reaches the whole core through this, so esbuild keeps the core in one chunk. */
const CORE = "export { default as core } from 'virtual:exports/core';";

/** @returns The paths of the files that were bundled from other packages. */
export async function buildForNode(exports: Record<string, string[]>): Promise<string[]> {
  const unplaced = new Set(exports.index);
  const place = async (files: string[]): Promise<Record<string, string[]>> =>
    Object.fromEntries(
      Object.entries(await exportsOf(files)).map(([file, names]) => [file, names.filter((name) => unplaced.delete(name))]),
    );
  const parts: Record<string, Record<string, string[]>> = {
    core: await place(CORE_FILES),
    parameters: await place(DH_LAYERS),
    rest: await place([ENTRY_POINTS.index]),
  };
  for (const [name, file] of Object.entries(ENTRY_POINTS)) {
    write(`build/node/${name}.mjs`, reexport(name, exports[name]));
    if (name === 'index') continue;
    parts[name] = { [file]: exports[name] };
    write(`build/node/${name}.js`, entryPoint(name, exports[name].includes('default')));
  }
  const sources: Record<string, string> = { 'virtual:cli': `${CORE} import './${COMMAND}';` };
  for (const [name, files] of Object.entries(parts)) {
    sources[`virtual:exports/${name}`] = gather(files);
    sources[`virtual:${name}`] = `${CORE} export { default } from 'virtual:exports/${name}';`;
  }

  const packages = new Set<string>();
  const { outputFiles } = await build({
    ...SHARED_CHUNKS,
    entryPoints: ['cli', ...Object.keys(parts)].map((out) => ({ in: `virtual:${out}`, out })),
    outdir: 'build/node/parts',
    external: [...SHARED_CHUNKS.external, 'cli-progress'],
    plugins: [virtualModules(sources), deferPackages(packages)],
    write: false,
  });
  for (const { path, text } of outputFiles) write(path, await toPart(text));
  write('build/node/load.js', loader([...outputFiles.map(({ path }) => basename(path)), 'vendor.js']));
  write('build/node/package.json', '{ "type": "commonjs" }\n');
  write('build/node/bin.js', "#!/usr/bin/env node\nrequire('./load.js')('./cli.js');\n");
  chmodSync('build/node/bin.js', 0o755);
  const bundled = await buildVendor(packages);

  const load = createRequire(import.meta.url)(resolve('build/node/load.js'));
  write('build/node/index.js', joinParts(['parameters', 'rest'], (part) => load(`./${part}.js`).default));
  return bundled;
}
