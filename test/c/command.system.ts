// What `modp run` and `modp config` say to bad input. programs.system.ts has them at work.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileForWasi } from '../../scripts/c/toolchains.js';
import { modpCommand } from '../support/command.js';
import { succeed } from '../support/consumer.js';
import { scratchFolder } from '../support/programs.js';

const cwd = scratchFolder();
const at = (name) => join(cwd, name);

beforeAll(() => {
  writeFileSync(at('app.c'), '#include <openssl/dh.h>\nint main(void) { DH_free(DH_new()); }\n');
  compileForWasi([at('app.c')], at('app.wasm'));
  compileForWasi(['-mexec-model=reactor', '-Wl,--export=main', at('app.c')], at('library.wasm'));
  const cflags = modpCommand(['config', '--cflags']).text.trim().split(' ');
  succeed('clang', ['--target=wasm32-wasi', ...cflags, 'app.c', '-o', 'no-libs.wasm'], cwd);
  const bytes = readFileSync(at('app.wasm'));
  writeFileSync(at('cut.wasm'), bytes.subarray(0, 100));
  writeFileSync(at('newer.wasm'), bytes.toString('latin1').replace('DH_free', 'DH_next'), 'latin1');
  writeFileSync(at('empty.wasm'), '');
  writeFileSync(at('app.mjs'), 'export default 0;');
});

test.each([
  [[], 'a program is needed'],
  [['missing.wasm'], 'cannot read missing.wasm: No such file or directory'],
  [['.'], 'cannot read .: Is a directory'],
  [['empty.wasm'], 'empty.wasm is not a WebAssembly module'],
  [['app.c'], 'app.c is not a WebAssembly module'],
  [
    ['app.mjs'],
    'app.mjs is not a WebAssembly module: what emcc writes is imported from JavaScript',
  ],
  [['cut.wasm'], 'cut.wasm is damaged: '],
  [['library.wasm'], 'library.wasm is a library, with no main'],
  [['no-libs.wasm'], 'no-libs.wasm: the module does not export modp_heap: build it with the flags'],
  [['newer.wasm'], 'newer.wasm: the module needs DH_next'],
])('modp run %j fails plainly', (args, message) => {
  const { status, text, stderr } = modpCommand(['run', ...args], { cwd });
  expect([status, text]).toEqual([1, '']);
  expect(stderr).toContain(`modp run: ${message}`);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('modp config lists the functions of a module', () => {
  expect(modpCommand(['config', '--functions', 'app.wasm'], { cwd }).text).toBe(
    "export {\n  DH_free,\n  DH_new,\n} from 'modp/c/functions';\n",
  );
});

test('modp config writes no code that a module dictates', () => {
  const text = readFileSync(at('app.wasm'), 'latin1').replace('DH_free', 'a};f();');
  writeFileSync(at('odd.wasm'), text, 'latin1');
  expect(modpCommand(['config', '--functions', 'odd.wasm'], { cwd })).toMatchObject({
    status: 1,
    text: '',
  });
});

test.each([[[]], [['--emscripten']], [['--libs', '--functions', 'app.wasm']]])(
  'modp config %j is refused',
  (args) => {
    expect(modpCommand(['config', ...args], { cwd })).toMatchObject({ status: 1, text: '' });
  },
);
