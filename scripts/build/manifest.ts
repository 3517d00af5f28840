import { readFileSync } from 'node:fs';
import { ENTRY_POINTS, PORTABLE_ENTRY_POINTS } from './entry-points.js';
import { write } from './files.js';

/** Which file each kind of tool takes for an entry point. The first match wins. */
function conditions(name: string): object {
  const node = `./build/node/${name}`;
  return {
    types: { import: `${node}.d.mts`, require: `${node}.d.ts` },
    workerd: name in PORTABLE_ENTRY_POINTS ? `./build/workerd/${name}.js` : undefined,
    module: `./build/bundler/${name}.js`,
    node: { import: `${node}.mjs`, require: `${node}.js` },
    import: `./build/bundler/${name}.js`,
    default: `${node}.js`,
  };
}

/** Brings package.json up to date with the entry points. It keeps the other paths that it exports. */
export function updateManifest(): void {
  const before = readFileSync('package.json', 'utf8');
  const manifest = JSON.parse(before);
  for (const name of Object.keys(ENTRY_POINTS)) {
    manifest.exports[name === 'index' ? '.' : `./${name}`] = conditions(name);
    if (name !== 'index') manifest.typesVersions['*'][name] = [`./build/node/${name}.d.ts`];
  }
  const after = `${JSON.stringify(manifest, null, 2)}\n`;
  if (after !== before) write('package.json', after);
}
