// `npm run build`. With --generated, it stops once src/generated is written, which is all that src/ needs.
// Each step imports its own compiler, so a build with nothing to do loads none.
import { runIfStale } from './cache.js';

await runIfStale({
  name: 'kernel',
  inputs: [
    'assembly',
    'asconfig.json',
    'scripts/build/kernel.ts',
    'node_modules/assemblyscript/package.json',
  ],
  outputs: ['build/kernel.wasm', 'src/generated/kernel.ts'],
  run: async () => (await import('./kernel.js')).buildKernel(),
});

await runIfStale({
  name: 'worker',
  inputs: [
    ...['bn', 'kernel', 'runtime', 'generated/kernel.ts'].map((path) => `src/${path}`),
    'scripts/build/bundle.ts',
    'scripts/build/worker.ts',
  ],
  outputs: ['src/generated/worker.ts'],
  run: async () => (await import('./worker.js')).buildWorker(),
});

await runIfStale({
  name: 'functions for C',
  inputs: ['src/c/table', 'src/index.ts', 'scripts/c'],
  outputs: ['src/generated/c-api.ts', 'src/generated/c-functions.ts'],
  run: async () => (await import('../c/functions.js')).buildCFunctions(),
});

if (!process.argv.includes('--generated')) {
  await runIfStale({
    name: 'package',
    inputs: [
      'src',
      'scripts/build',
      'scripts/c',
      'tsconfig.json',
      'tsconfig.declarations.json',
      'package.json',
      'package-lock.json',
    ],
    outputs: ['node', 'bundler', 'browser', 'workerd', 'c', 'NOTICES.md', '.npmignore'].map(
      (name) => `build/${name}`,
    ),
    run: async () => (await import('./package.js')).buildPackage(),
  });
}
