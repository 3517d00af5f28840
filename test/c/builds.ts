// C programs, built natively and by both toolchains, and run in one folder.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  compileForWasi,
  compileNatively,
  compileWithEmscripten,
} from '../../scripts/c/toolchains.js';
import { commandPath } from '../support/command.js';
import { projectRoot, run, scratchFolder } from '../support/programs.js';

export const TOOLCHAINS = ['clang', 'emcc'];

export const source = (name) => join(projectRoot, 'test/c/programs', name);

/** A scratch folder in which `modp` is installed. Call it outside any test. */
export function projectFolder() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(projectRoot, join(folder, 'node_modules/modp'));
  return folder;
}

/** Emscripten leaves it to its user to start the program. */
const starter = (name) => `import start from './${name}.mjs';
await start({ arguments: process.argv.slice(2) });`;

/** Each compiles to `path`, and returns the command that runs the result. */
const BUILDERS = {
  native(args, path) {
    // Warnings count for modp's headers. OpenSSL's own i2d_DHparams_fp draws one.
    compileNatively(['-w', ...args], path);
    return [path];
  },
  clang(args, path) {
    compileForWasi(args, `${path}.wasi.wasm`);
    return [process.execPath, commandPath, 'run', `${path}.wasi.wasm`];
  },
  emcc(args, path, name) {
    compileWithEmscripten([...args, '-sNODERAWFS', '-sEXIT_RUNTIME'], `${path}.mjs`);
    writeFileSync(`${path}.start.mjs`, starter(name));
    return [process.execPath, `${path}.start.mjs`];
  },
};

/** Returns a function that runs one toolchain's build of a program, which it makes on first use. */
export function program(folder, name, compilerArgs) {
  const commands = {};
  return (toolchain, args = [], input = '') => {
    const flags = ['-O1', '-Wall', '-Werror', ...compilerArgs];
    commands[toolchain] ??= BUILDERS[toolchain](flags, join(folder, name), name);
    const [command, ...first] = commands[toolchain];
    // The shell gives the program a real pipe, where Node would give it a socket.
    const piped = ['-c', 'cat | "$@"', 'sh', command, ...first, ...args];
    const { status, stdout, stderr } = run('sh', piped, { cwd: folder, input });
    return { status, stdout: stdout.toString('latin1'), stderr };
  };
}
