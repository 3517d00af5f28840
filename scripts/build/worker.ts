import { bundle } from './bundle.js';
import { write } from './files.js';

/** Bundles the prime search, kernel included, into a script that a thread can start from a string. */
export async function buildWorker(): Promise<void> {
  const [{ code }] = await bundle({
    input: 'src/bn/prime/worker.ts',
    write: false,
    output: { format: 'iife', name: 'worker', minify: true, comments: false },
  });
  const source = JSON.stringify(`${code}worker.serve();`);
  write('src/generated/worker.ts', `export const WORKER_SOURCE: string = ${source};\n`);
}
