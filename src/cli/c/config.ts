// `modp config`: what a C compiler and a bundler need to be told.
import { resolve } from 'node:path';
import { UsageError, type Command } from '../command.js';
import { withOutput, write } from '../output.js';
import { readModule } from './module.js';

/** Native programs count on more stack than either toolchain's 64 KiB. */
const STACK_SIZE = 2 ** 20;

/** The pointers that stand for objects start here. It is Emscripten's default. */
const MAX_MEMORY = 2 ** 31;

/** A path in build/c, from this file's place in build/node/parts, escaped as pkg-config would. */
const built = (path: string): string =>
  resolve(__dirname, '../../c', path)
    .replaceAll('\\', '/')
    .replace(/[ "'`$&;()<>|*?[\]{}#!]/g, '\\$&');

const compilerFlags = (): string[] => [
  `-isystem${built('include')}`,
  '-Werror=implicit-function-declaration',
];

const wasiFlags = (): string[] => [
  `-L${built('lib')}`,
  '-Wl,--export=malloc,--export=free,--export-if-defined=modp_heap',
  '-Wl,--export-table,--growable-table',
  `-Wl,--stack-first,-z,stack-size=${STACK_SIZE},--max-memory=${MAX_MEMORY}`,
];

const emscriptenFlags = (): string[] => [
  `-L${built('lib')}`,
  `--js-library=${built('lib/emscripten-library.js')}`,
  `--extern-pre-js=${built('lib/emscripten-imports.js')}`,
  '-sALLOW_MEMORY_GROWTH',
  '-sALLOW_TABLE_GROWTH',
  `-sSTACK_SIZE=${STACK_SIZE}`,
];

/** A module that exports the functions which a program imports. */
function functionsModule(path: string): string {
  const names = WebAssembly.Module.imports(readModule(path))
    .filter(({ module }) => module === 'modp')
    .map(({ name }) => name)
    .sort();
  const strange = names.find((name) => !/^[A-Za-z]\w*$/.test(name));
  if (strange !== undefined)
    throw new UsageError(`${path} imports ${JSON.stringify(strange)}, which is no C name`);
  return `export {\n${[...new Set(names)].map((name) => `  ${name},\n`).join('')}} from 'modp/c/functions';`;
}

export const config: Command<'cflags' | 'libs' | 'emscripten' | 'functions'> = {
  name: 'config',
  summary: 'Print the flags that compile and link C against modp',
  options: {
    cflags: { help: "The compiler's flags" },
    libs: { help: "The linker's flags" },
    emscripten: { help: 'For emcc, and not for clang with WASI' },
    functions: {
      value: 'file',
      help: 'Instead, a module with the functions that a .wasm file uses',
    },
  },

  run(args) {
    const flags = [
      ...(args.has('cflags') ? compilerFlags() : []),
      ...(args.has('libs') ? (args.has('emscripten') ? emscriptenFlags() : wasiFlags()) : []),
    ];
    const path = args.value('functions');
    if ((path === undefined) === (flags.length === 0)) {
      throw new UsageError('give -cflags, -libs or both; or else -functions');
    }
    const text = path === undefined ? flags.join(' ') : functionsModule(path);
    return withOutput('-', (out) => write(out, `${text}\n`));
  },
};
