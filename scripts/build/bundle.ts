import { build, type BuildOptions, type OutputChunk } from 'rolldown';

/** Runs the bundler with the settings that all builds share. A warning is an error. */
export async function bundle(options: BuildOptions): Promise<OutputChunk[]> {
  const { output } = await build({
    platform: 'browser',
    external: [/^node:/, 'cli-progress'],
    // The shim does not say that importing it has no effect, and bundlers would warn of its bare imports.
    treeshake: { moduleSideEffects: [{ test: /browser_wasi_shim/, sideEffects: false }] },
    transform: { target: 'es2022' },
    experimental: { attachDebugInfo: 'none' },
    checks: { pluginTimings: false },
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    ...options,
    output: { comments: { jsdoc: false, legal: false }, ...options.output },
  });
  return output.filter((file) => file.type === 'chunk');
}
