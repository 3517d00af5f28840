// `modp run`: a C program that was compiled for WASI.
import { constants } from 'node:os';
import * as functions from '../../c/functions/index.js';
import { link } from '../../c/program.js';
import { nodeWasi } from '../../c/wasi.js';
import { say, stop, UsageError, type Command } from '../command.js';
import { readModule } from './module.js';

/** The status of a native program that aborts. */
const ABORTED = 128 + constants.signals.SIGABRT;

export const run: Command<never> = {
  name: 'run',
  summary: 'Run a C program that was compiled to WebAssembly. This is no sandbox',
  options: {},
  operands: [
    { name: 'program', help: 'A .wasm file, built with the flags of "modp config"' },
    { name: 'argument...', help: "The program's own arguments" },
  ],

  async run({ operands }) {
    const path = operands.at(0);
    if (path === undefined) throw new UsageError('a program is needed');
    const module = readModule(path);
    const folder = process.cwd();
    const wasi = nodeWasi(operands, { '.': folder, [folder]: folder }) ?? stop('this needs Node');
    const program = await link(module, functions, { wasi }).catch(({ message }: Error) =>
      stop(`${path}: ${message}`),
    );
    if (!('_start' in program.exports)) stop(`${path} is a library, with no main: use modp/c`);
    try {
      process.exit(program.run());
    } catch (thrown) {
      const isTrap = thrown instanceof WebAssembly.RuntimeError;
      say(`modp run: ${isTrap ? `${path} was stopped: ` : ''}${(thrown as Error).message}`);
      process.exit(ABORTED);
    }
  },
};
