// `modp/c`: links C that was compiled to WebAssembly.
export type { CFunction } from './link.js';
export { link, linkEmscripten } from './program.js';
export type { LinkOptions, Objects, Program, WasmSource } from './program.js';
export type { Wasi } from './wasi.js';
