// The layer rule: imports within src/ point down this list.

const ROWS = [
  ['cli', 'c', 'bigint', 'compat', 'ssl'],
  ['keyfiles'],
  ['evp'],
  ['dh', 'dsa', 'rsa'],
  ['ffc'],
  ['key', 'digest'],
  ['bn'],
  ['encoding'],
  ['kernel'],
  ['runtime'],
];

/** @type {Record<string, string[]>} The imports allowed within a row. */
const SIDEWAYS = { dsa: ['dh'], key: ['digest'], cli: ['c', 'compat', 'ssl'] };

/** @type {import('eslint').Linter.Config[]} */
export const layerRules = ROWS.flatMap((row, depth) =>
  row.map((layer) => {
    const allowed = [layer, ...(SIDEWAYS[layer] ?? [])];
    const above = ROWS.slice(0, depth + 1).flat();
    const forbidden = above.filter((other) => !allowed.includes(other));
    const patterns = [
      {
        regex: `^(\\.\\./)+(${[...forbidden, 'index\\.js$'].join('/|')})|^modp`,
        message: `src/${layer} may import only the layers below it.`,
      },
    ];
    if (layer !== 'cli' && layer !== 'ssl') {
      patterns.push({
        regex: '^node:',
        message: 'This layer runs in browsers too: reach Node through runtime/platform.',
      });
    }
    const options = {
      patterns: patterns.map((rule) => ({ ...rule, allowTypeImports: rule.regex === '^node:' })),
    };
    return {
      files: [`src/${layer}/**/*.ts`],
      rules: { 'no-restricted-imports': ['error', options] },
    };
  }),
);
