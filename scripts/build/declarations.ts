import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import type { OutputChunk } from 'rolldown';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { ENTRY_POINTS, fromEntryPoint } from './entry-points.js';
import { write } from './files.js';

const SCRATCH = '.cache/declarations';

/**
 * Writes one set of declarations, which both `import` and `require` reach. Bundling them drops what
 * no export refers to: that may name an `@internal` member, which is an error in a user's compiler.
 */
export async function buildDeclarations(entries: OutputChunk[]): Promise<void> {
  rmSync(SCRATCH, { recursive: true, force: true });
  const compiler = ['node_modules/@typescript/native/bin/tsc', '-p', 'tsconfig.declarations.json'];
  execFileSync(process.execPath, compiler, { stdio: ['ignore', process.stderr, 'inherit'] });
  const input = Object.fromEntries(
    Object.entries(ENTRY_POINTS).map(([name, source]) => [
      name,
      source.replace(/^src(.*)\.ts$/, `${SCRATCH}$1.d.ts`),
    ]),
  );
  // The plugin warns of each helper type that no entry point exports, which is as intended.
  const types = await rollup({ input, external: /^node:/, plugins: [dts()], onwarn() {} });
  await types.write({ dir: 'build/node/types' });

  for (const { name, exports: names } of entries) {
    const path = `'${fromEntryPoint(name, `types/${name}.js`)}'`;
    // Classes are types only, as C's structs are.
    const named = `/// <reference lib="esnext.disposable" />
export type * from ${path};
export { ${names.filter((member) => member !== 'default').join(', ')} } from ${path};
`;
    const forRequire = `export { default } from ${path};\n`;
    // To an ES module, the default export of these CommonJS declarations would be all of them.
    const forImport = `import all = require(${path});\nexport default all.default;\n`;
    write(`build/node/${name}.d.ts`, named + (names.includes('default') ? forRequire : ''));
    write(`build/node/${name}.d.mts`, named + (names.includes('default') ? forImport : ''));
  }
}
