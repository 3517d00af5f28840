// Builds the page: compiles party.c, and bundles a script with only the functions that it uses.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { compileForWasi, compileWithEmscripten, modpConfig } from '../../scripts/c/toolchains.js';

export const TOOLCHAINS = ['clang', 'emcc'] as const;
export type Toolchain = (typeof TOOLCHAINS)[number];

const HERE = 'examples/c-library';

/** Each writes party.wasm and a module that goes with it to `folder`, and returns that module's alias. */
export const COMPILERS: Record<Toolchain, (folder: string) => Record<string, string>> = {
  clang(folder) {
    const [wasm, functions] = ['party.wasm', 'functions.js'].map((name) => resolve(folder, name));
    const exported = '-Wl,--export=party_new,--export=party_finish';
    compileForWasi(['-O2', '-s', '-mexec-model=reactor', exported, `${HERE}/party.c`], wasm);
    writeFileSync(functions, modpConfig('--functions', wasm));
    return { 'party:functions': functions };
  },
  emcc(folder) {
    const module = resolve(folder, 'party.mjs');
    const settings = [
      '-sENVIRONMENT=web',
      '-sEXPORTED_FUNCTIONS=_party_new,_party_finish,_malloc,_free',
      '-sEXPORTED_RUNTIME_METHODS=HEAPU8',
    ];
    compileWithEmscripten(['-O2', '--no-entry', ...settings, `${HERE}/party.c`], module);
    return { 'party:emscripten': module };
  },
};

/** Writes the site to `folder`, and returns the paths of the files that a visitor loads. */
export async function buildSite(toolchain: Toolchain, folder: string): Promise<string[]> {
  // Inside the project, `modp` resolves as it does for a user.
  const scratch = `.cache/c-library/${toolchain}`;
  for (const path of [folder, scratch]) mkdirSync(path, { recursive: true });
  await build({
    entryPoints: { main: `${HERE}/${toolchain}.ts` },
    alias: COMPILERS[toolchain](scratch),
    outdir: folder,
    tsconfig: 'tsconfig.built.json',
    bundle: true,
    minify: true,
    format: 'esm',
  });
  copyFileSync(`${scratch}/party.wasm`, join(folder, 'party.wasm'));
  copyFileSync(`${HERE}/index.html`, join(folder, 'index.html'));
  return ['index.html', 'main.js', 'party.wasm'].map((name) => join(folder, name));
}
