import { projectRoot, run } from '../support/programs.js';

/** What the project's own ESLint configuration says of each import, from a file of src/bn. */
function rejected(imports, file = 'example') {
  const eslint = `${projectRoot}/node_modules/eslint/bin/eslint.js`;
  const { stdout } = run(
    process.execPath,
    [eslint, '--format=json', '--stdin', `--stdin-filename=src/bn/${file}.ts`],
    { cwd: projectRoot, input: imports.map((path) => `export * from '${path}';\n`).join('') },
  );
  return JSON.parse(stdout)[0].messages.map(({ line }) => imports[line - 1]);
}

test('the linter rejects imports that point up the layers or at Node, and no others', () => {
  const allowed = ['./bignum.js', '../kernel/index.js', '../runtime/reasons/dh.js'];
  const forbidden = ['../dh/index.js', '../key/method.js', '../index.js', 'modp', 'node:fs'];
  expect(rejected([...allowed, ...forbidden])).toEqual(forbidden);
});

test('the linter rejects an import that closes a circle', () => {
  expect(rejected(['./lifetime.js', './strength.js'], 'bignum')).toEqual(['./lifetime.js']);
});
