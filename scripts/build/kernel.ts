// Compiles assembly/ to build/kernel.wasm, and embeds that in a module for src/kernel.
import { readFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import { write } from './files.js';

const { error } = await asc.main([], { stdout: process.stdout, stderr: process.stderr });
if (error) throw error;
// Hex keeps the code's repetitions, so it compresses to a fifth less than base64.
const hex = readFileSync('build/kernel.wasm', 'hex');
write('src/generated/kernel.ts', `export const KERNEL_HEX: string = '${hex}';\n`);
