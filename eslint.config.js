import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { cycleRule } from './scripts/lint/cycles.js';
import { hideDecorators } from './scripts/lint/decorators.js';
import { layerRules } from './scripts/lint/layers.js';

export default defineConfig(
  globalIgnores(['build', 'src/generated', '.cache']),
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{src,assembly,bench,scripts,examples}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layerRules,
  cycleRule,
  {
    files: ['src/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
          message: 'The Node build copies exports once, so an export may not be reassigned.',
        },
      ],
      'no-restricted-properties': [
        'error',
        ...['toReversed', 'toSorted', 'toSpliced'].map((property) => ({
          property,
          message: 'The oldest browsers in include-docs/runtimes.md lack it.',
        })),
      ],
    },
  },
  {
    files: ['assembly/**/*.ts'],
    processor: {
      preprocess: (source) => [hideDecorators(source)],
      postprocess: (messages) => messages.flat(),
    },
    // AssemblyScript's 64-bit literals are exact.
    rules: { 'no-loss-of-precision': 'off' },
  },
  {
    files: ['test/runtimes/app/**', 'examples/playground/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
