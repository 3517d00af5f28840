// The three builds that are ES modules. In each, the entry points share one copy of all state.
import { copyFileSync } from 'node:fs';
import { bundle } from './bundle.js';
import { ENTRY_POINTS, PORTABLE_ENTRY_POINTS, type Exports } from './entry-points.js';

/** build/bundler has a module for each source file, so that bundlers can drop whole files. */
export async function buildForBundlers(): Promise<Exports> {
  const files = await bundle({
    input: ENTRY_POINTS,
    // Inlining would leave imports of nothing, and bundlers warn of each.
    optimization: { inlineConst: false },
    output: {
      dir: 'build/bundler',
      preserveModules: true,
      // npm does not pack a folder named node_modules.
      entryFileNames: ({ name }) => `${name.replaceAll('node_modules', 'vendor')}.js`,
    },
  });
  return Object.fromEntries(
    files.filter(({ isEntry }) => isEntry).map(({ name, exports }) => [name, exports]),
  );
}

/** build/browser is a few minified files that a page can import as they are. */
export async function buildForBrowsers(): Promise<void> {
  await bundle({
    input: PORTABLE_ENTRY_POINTS,
    output: {
      dir: 'build/browser',
      chunkFileNames: 'chunk-[hash].js',
      minify: true,
      comments: false,
    },
  });
}

/** workerd refuses to compile bytes, so build/workerd imports the kernel as a compiled module. */
export async function buildForWorkerd(): Promise<void> {
  const module = "import wasm from './kernel.wasm'; export const compileKernel = () => wasm;";
  await bundle({
    input: PORTABLE_ENTRY_POINTS,
    external: './kernel.wasm',
    makeAbsoluteExternalsRelative: false,
    plugins: [
      {
        name: 'import-kernel',
        load: { filter: { id: /kernel.module\.ts$/ }, handler: () => module },
      },
    ],
    output: { dir: 'build/workerd', chunkFileNames: 'chunk-[hash].js' },
  });
  copyFileSync('build/kernel.wasm', 'build/workerd/kernel.wasm');
}
