import { buildSync } from 'esbuild';
import { createContext, runInContext } from 'node:vm';

const [{ text: bundle }] = buildSync({
  entryPoints: ['src/kernel/index.ts'],
  bundle: true,
  globalName: 'kernel',
  write: false,
}).outputFiles;

/** Loads the kernel into a realm without Node's globals, and returns a function that first uses it. */
function load(setUp, options?) {
  const context = createContext({ atob }, options);
  runInContext(`${setUp}; ${bundle}`, context);
  return () =>
    runInContext('kernel.reduce(kernel.Modulus.public(7n), Uint8Array.of(9))[0]', context);
}

test('works without Buffer', () => {
  expect(load('')()).toBe(2);
});

test('loads without WebAssembly, and says that it is missing on first use', () => {
  expect(load('delete globalThis.WebAssembly')).toThrow(/needs WebAssembly, which/);
});

test('says when SIMD is missing', () => {
  const withoutSimd = `
    WebAssembly.validate = () => false;
    WebAssembly.Module = function () { throw new WebAssembly.CompileError('invalid value type'); }`;
  expect(load(withoutSimd)).toThrow(/needs WebAssembly SIMD/);
});

test('names the policy keyword when compiling is forbidden', () => {
  expect(load('', { codeGeneration: { wasm: false } })).toThrow(/'wasm-unsafe-eval'/);
});

test('blames a policy for no other failure', () => {
  const failing = (error) => load(`WebAssembly.Instance = function () { throw new ${error}; }`);
  expect(failing('RangeError("Out of memory")')).toThrow(/memory\)\. The process lacks address/);
  expect(failing('WebAssembly.LinkError("no import")')).toThrow(/kernel \(LinkError: no import\)$/);
});
