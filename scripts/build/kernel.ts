import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

/** Compiles assembly/ to build/kernel.wasm, and embeds that in a module for src/kernel. */
export async function buildKernel(): Promise<void> {
  const { error } = await asc.main([], { stdout: process.stdout, stderr: process.stderr });
  if (error) throw error;
  // Hex keeps the code's repetitions, so it compresses to a fifth less than base64.
  const hex = readFileSync('build/kernel.wasm', 'hex');
  mkdirSync('src/generated', { recursive: true });
  writeFileSync('src/generated/kernel.ts', `export const KERNEL_HEX: string = '${hex}';\n`);
}
