/** The source of each entry point in package.json's `exports`: `index` is `modp`, and `x` is `modp/x`. */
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

/** How an entry point's file in build/node names a `path` in that folder. */
export const fromEntryPoint = (name: string, path: string): string =>
  `${'../'.repeat(name.split('/').length - 1) || './'}${path}`;
