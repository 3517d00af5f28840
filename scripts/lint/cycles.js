// No files of src/ import each other in a circle, types aside.
import { createNodeResolver, importX } from 'eslint-plugin-import-x';

/** @type {import('eslint').Linter.Config} */
export const cycleRule = {
  files: ['src/**/*.ts'],
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts'],
    'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
  },
  rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
};
