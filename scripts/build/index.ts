// `npm run build`. With --generated, it stops once src/generated is written, which is all that src/ needs.
// Each step imports its own compiler, so a build with nothing to do loads none.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { filesUnder, write } from './files.js';

function hashOf(paths: string[]): string {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder)) {
    const contents = readFileSync(file);
    hash.update(`${file}\0${contents.length}\0`).update(contents);
  }
  return hash.digest('hex');
}

/** Runs a step, unless its inputs and outputs, which are files or folders, are as it last left them. */
async function step(name: string, from: string, to: string, run: () => unknown): Promise<void> {
  const [stamp, paths] = [`.cache/build/${name}`, `${from} ${to}`.split(' ')];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hashOf(paths)) return;
  // Standard output belongs to the caller: `npm pack` prints its result there.
  console.error(`Building the ${name}`);
  for (const output of to.split(' ')) rmSync(output, { recursive: true, force: true });
  await run();
  write(stamp, hashOf(paths));
}

await step(
  'kernel',
  'assembly asconfig.json scripts/build/kernel.ts node_modules/assemblyscript/package.json',
  'build/kernel.wasm src/generated/kernel.ts',
  () => import('./kernel.js'),
);
await step(
  'worker',
  'src/bn src/kernel src/runtime src/generated/kernel.ts scripts/build/bundle.ts scripts/build/worker.ts',
  'src/generated/worker.ts',
  () => import('./worker.js'),
);
await step(
  'functions for C',
  'src/c/table src/index.ts scripts/c',
  'src/generated/c-api.ts src/generated/c-functions.ts',
  async () => (await import('../c/functions.js')).buildCFunctions(),
);
if (!process.argv.includes('--generated')) {
  await step(
    'package',
    'src scripts/build scripts/c tsconfig.json tsconfig.declarations.json package.json package-lock.json',
    'build/node build/bundler build/browser build/workerd build/c build/NOTICES.md build/.npmignore',
    () => import('./package.js'),
  );
}
