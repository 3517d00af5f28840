/**
 * The library's entry points, and the source of each: `index` is `modp`, and `x` is `modp/x`.
 * The build writes package.json's `exports` from this.
 */
export const ENTRY_POINTS = {
  index: 'src/index.ts',
  c: 'src/c/index.ts',
  'c/functions': 'src/c/functions/index.ts',
  bigint: 'src/bigint/index.ts',
  ssl: 'src/ssl/index.ts',
  heimdal: 'src/compat/heimdal/index.ts',
  dhkx: 'src/compat/dhkx/index.ts',
  chilkat: 'src/compat/chilkat/index.ts',
  'diffie-hellman': 'src/compat/diffie-hellman/index.ts',
};

/** The entry points that run outside Node too. */
export const PORTABLE_ENTRY_POINTS = Object.fromEntries(
  Object.entries(ENTRY_POINTS).filter(([name]) => name !== 'ssl'),
);

/** The names that each entry point has at run time. */
export type Exports = Record<string, string[]>;

/** The `modp` command. */
export const COMMAND = 'src/cli/main.ts';

/** How an entry point's file in build/node names a `path` in that folder. */
export const fromEntryPoint = (name: string, path: string): string =>
  `${'../'.repeat(name.split('/').length - 1) || './'}${path}`;
