// build/node is CommonJS, which every Node tool can load, with an .mjs file for each entry point.
//
// Most of the time to load it goes on parsing, so it is cut into parts: a core with what a DH exchange
// needs, and one for the rest of each layer and for each bundled package. load.cjs runs each on first use.
import { chmodSync, readFileSync } from 'node:fs';
import { basename, relative } from 'node:path';
import type { OutputChunk } from 'rolldown';
import { bundle } from '../bundle.js';
import { ENTRY_POINTS, fromEntryPoint } from '../entry-points.js';
import { write } from '../files.js';
import { publicNames } from './public-names.js';

const COMMAND = 'src/cli/main.ts';

/** The core is the files that declare these, and all that they import. */
const CORE = [
  ...['BN_bin2bn', 'BN_cmp', 'BN_hex2bn', 'BN_new', 'BN_num_bits', 'BN_sqr', 'ERR_get_error'],
  ...['DH_check_pub_key', 'DH_compute_key', 'DH_get0_key', 'DH_new_by_nid', 'stdout'],
];

/** The core imports these, but reads them only when something has failed. */
const ERROR_STRINGS = /runtime.(reasons.\w+|error-strings)\.ts$/;

/** These tables read from several layers as they load, and only `evp` has a use for them. */
const KEY_TYPES = /^src\/(dh|dsa|rsa|ffc)\/(.*key-type|evp\/|kdf)/;

/** The part for a file outside the core: its package, its layer, or its API in src/compat. */
function partOf(file: string): string | undefined {
  const path = relative('.', file).replaceAll('\\', '/');
  if (path.startsWith('src/generated/')) return basename(path, '.ts');
  if (KEY_TYPES.test(path)) return 'evp';
  const folder = path.match(/(?<=^(node_modules|src)\/)(@[^/]+\/|compat\/)?[^/]+(?=\/)/);
  // The command runs as it loads, so its part must hold nothing that another part needs.
  return path === COMMAND ? undefined : (folder?.[0].replace('/', '-') ?? 'helpers');
}

const entryPart = (name: string): string => `${name.replaceAll('/', '-')}.entry.js`;

/** Writes the parts, and load.js with a plain `require` of all that it may load, for bundlers to follow. */
function writeParts(parts: OutputChunk[]): void {
  const paths = new Map(parts.flatMap(({ imports }) => imports.map((name) => [name, name])));
  for (const { fileName, code } of parts) {
    // The parentheses have V8 compile the function as it reads it, and not read it twice.
    const run = `(function (exports, require, $publish) {\n${code}})`;
    write(`build/node/parts/${fileName}`, `'use strict';\nmodule.exports = ${run};\n`);
    paths.set(fileName, `./parts/${fileName}`);
  }
  const sources = [...paths].map(
    ([name, path]) => `'${name === path ? name : `./${name}`}': () => require('${path}')`,
  );
  const loader = readFileSync('scripts/build/node/load.cjs', 'utf8');
  write('build/node/load.js', `${loader}exports.sources = {\n${sources.join(',\n')}\n};\n`);
}

/** Writes an entry point for `require`, and one for `import`. */
function writeEntryPoint(name: string, names: string[], body: string): void {
  write(
    `build/node/${name}.js`,
    `'use strict';
Object.defineProperty(exports, '__esModule', { value: true });
const { load, member } = require('${fromEntryPoint(name, 'load.js')}');
${body}`,
  );
  // Importing CommonJS makes Node start a lexer, which takes longer than an exchange, so this requires
  // it. A bundler that moves the code follows the plain `require`.
  write(
    `build/node/${name}.mjs`,
    `import { createRequire } from 'node:module';
const entry = import.meta.url?.includes('/build/node/${name}.mjs')
  ? createRequire(import.meta.url)('./${basename(name)}.js')
  : require('./${basename(name)}.js');
export const { ${names.filter((member) => member !== 'default').join(', ')} } = entry;
${names.includes('default') ? 'export default entry.default;\n' : ''}`,
  );
}

/** @returns The paths of the files that were bundled. */
export async function buildForNode(entries: OutputChunk[]): Promise<string[]> {
  const { plugin, homes, indexFor } = await publicNames(CORE);
  const isCore = (file: string): boolean => CORE.some((name) => homes.get(name) === file);
  const parts = await bundle({
    // The core is made an entry too, since a shared part gets a getter for each export, which is slow.
    input: { ...ENTRY_POINTS, bin: COMMAND, core: 'src/runtime/error-queue.ts' },
    plugins: [plugin],
    preserveEntrySignatures: 'allow-extension',
    optimization: { inlineConst: { mode: 'all' } },
    write: false,
    output: {
      format: 'cjs',
      exports: 'named',
      esModule: false,
      generatedCode: { symbols: false },
      entryFileNames: ({ name }) => entryPart(name),
      chunkFileNames: '[name].js',
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [
          { name: 'error-strings', test: ERROR_STRINGS, priority: 2 },
          { name: 'core', test: isCore, priority: 1, includeDependenciesRecursively: true },
          { name: partOf },
        ],
      },
    },
  });
  writeParts(parts);
  for (const { name, exports } of entries) {
    const copies = exports.map((member) => `exports.${member} = part.${member};\n`).join('');
    const body = `const part = load('./${entryPart(name)}');\n${copies}`;
    writeEntryPoint(name, exports, name === 'index' ? indexFor(parts) : body);
  }
  write('build/node/package.json', '{ "type": "commonjs" }\n');
  write('build/node/bin.js', "#!/usr/bin/env node\nrequire('./load.js').load('./bin.entry.js');\n");
  chmodSync('build/node/bin.js', 0o755);
  return parts.flatMap(({ moduleIds }) => moduleIds);
}
