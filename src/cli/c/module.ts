import { readFileSync } from 'node:fs';
import { describeErrno } from '../../runtime/errno.js';
import { stop } from '../command.js';

const MAGIC = '\0asm';

/** Reads and compiles a .wasm file, or stops the command. */
export function readModule(path: string): WebAssembly.Module {
  let bytes;
  try {
    bytes = readFileSync(path);
  } catch (thrown) {
    const { errno = 0, message } = thrown as NodeJS.ErrnoException;
    stop(`cannot read ${path}: ${describeErrno(-errno) ?? message}`);
  }
  if (bytes.toString('latin1', 0, MAGIC.length) !== MAGIC) {
    const hint = /\.m?js$/.test(path) ? ': what emcc writes is imported from JavaScript' : '';
    stop(`${path} is not a WebAssembly module${hint}`);
  }
  try {
    return new WebAssembly.Module(bytes);
  } catch (thrown) {
    stop(`${path} is damaged: ${(thrown as Error).message.replace(/^\S+\(\): /, '')}`);
  }
}
