// The C compilers, as the tests, the example and the benchmark call them. modp must be built.
import { execFileSync } from 'node:child_process';
import { delimiter, dirname, join, resolve } from 'node:path';

function required(variable: string, what: string): string {
  const value = process.env[variable];
  if (!value) throw new Error(`${variable} must name ${what}`);
  return value;
}

const answers = new Map<string, string>();

/** What `modp config` prints. */
export function modpConfig(...options: string[]): string {
  const key = options.join(' ');
  if (options.includes('--functions') || !answers.has(key)) {
    const args = [resolve('build/node/bin.js'), 'config', ...options];
    answers.set(key, execFileSync(process.execPath, args, { encoding: 'utf8' }));
  }
  return answers.get(key) as string;
}

const flags = (...options: string[]): string[] =>
  modpConfig('--cflags', '--libs', ...options)
    .trim()
    .split(/(?<!\\) /)
    .map((flag) => flag.replace(/\\(.)/g, '$1'));

/** The variables under which `emcc` runs. Its own Binaryen is too old to optimise, so it gets ours. */
export function emscriptenEnvironment(): NodeJS.ProcessEnv {
  const prefix = required('MODP_EMSCRIPTEN', "the prefix of conda-forge's emscripten");
  return {
    ...process.env,
    PATH: `${join(prefix, 'bin')}${delimiter}${process.env.PATH}`,
    EM_BINARYEN_ROOT: resolve('node_modules/binaryen'),
  };
}

const isCpp = (args: string[]): boolean => args.some((arg) => arg.endsWith('.cpp'));

/** Each takes sources and flags, and throws with the compiler's messages if it fails. */
export function compileForWasi(args: string[], output: string): void {
  const [compiler, ...own] = isCpp(args) ? ['clang++', '-fno-exceptions'] : ['clang'];
  const all = ['--target=wasm32-wasi', ...own, ...args, ...flags(), '-o', output];
  execFileSync(compiler, all, { stdio: 'pipe' });
}

export function compileWithEmscripten(args: string[], output: string): void {
  const all = [...args, ...flags('--emscripten'), '-o', output];
  execFileSync(isCpp(args) ? 'em++' : 'emcc', all, { stdio: 'pipe', env: emscriptenEnvironment() });
}

/** The folder of OpenSSL 3.5's `include` and `lib`. */
export const opensslPrefix = (): string =>
  dirname(dirname(required('MODP_LIBCRYPTO', "OpenSSL 3.5's libcrypto")));

export function compileNatively(args: string[], output: string): void {
  const [include, lib] = ['include', 'lib'].map((folder) => join(opensslPrefix(), folder));
  const own = ['-Wno-deprecated-declarations', '-isystem', include];
  const libraries = [join(lib, 'libcrypto.so.3'), `-Wl,-rpath,${lib}`];
  execFileSync(isCpp(args) ? 'g++' : 'gcc', [...own, ...args, ...libraries, '-o', output], {
    stdio: 'pipe',
  });
}
