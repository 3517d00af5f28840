// Bundles the prime search, kernel included, into a script that a thread can start from a string.
import { bundle } from './bundle.js';
import { write } from './files.js';

const output = { format: 'iife', name: 'worker', minify: true, comments: false } as const;
const [{ code }] = await bundle({ input: 'src/bn/prime/worker.ts', write: false, output });
const source = JSON.stringify(`${code}worker.serve();`);
write('src/generated/worker.ts', `export const WORKER_SOURCE: string = ${source};\n`);
