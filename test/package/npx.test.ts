import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder } from '../../scripts/build/files.js';
import { projectRoot } from '../support/programs.js';

// Where the package is not installed, a plain `npx` would fetch whatever has its name in the registry.
test("no sample lets a package runner fetch somebody else's modp", () => {
  const fetches =
    /\b(npx|pnpx|bunx|dlx|npm (exec|x|i|install|add)|(pnpm|yarn|bun) add)\s+((?!--no-install)-\S+\s+)*modp(?![\w-])/;
  const paths = [
    'README.md',
    'CONTRIBUTING.md',
    'SECURITY.md',
    'CHANGELOG.md',
    'include-docs',
    'examples',
    'src',
  ];
  const files = paths.flatMap((path) => filesUnder(join(projectRoot, path)));
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((file) => fetches.test(readFileSync(file, 'latin1')))).toEqual([]);
});
