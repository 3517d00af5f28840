// On npm 12, which is the strictest about what an install may do. `.ci/run` itself covers the npm at hand.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { snapshotRepository, succeed } from '../support/consumer.js';
import { run, scratchFolder } from '../support/programs.js';
import { shellWith } from './managers.js';

const home = scratchFolder();
const clone = join(home, 'clone');
// As on a contributor's machine, the only OpenSSL is the one inside Node.
const env = { ...process.env, ...shellWith('npm 12', home), MODP_LIBCRYPTO: undefined };

function npm(...args) {
  const { status, stdout, stderr } = run('npm', args, { cwd: clone, env });
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return { stdout: String(stdout), stderr };
}

function start() {
  const { stdout, stderr } = npm('start');
  expect(stdout).toContain('The secrets agree.');
  return stderr.match(/^(Installing|Building the \w+)/gm) ?? [];
}

beforeAll(() => snapshotRepository(clone));

test('npm start installs and builds what is missing or stale, and nothing else', () => {
  expect(npm('--version').stdout).toMatch(/^12\./);
  expect(start()).toEqual(expect.arrayContaining(['Installing', 'Building the kernel']));
  expect(succeed('git', ['status', '--porcelain'], clone)).toBe('');
  expect(start()).toEqual([]);

  appendFileSync(join(clone, 'src/index.ts'), '// changed\n');
  const steps = start();
  expect(steps).toContain('Building the package');
  expect(steps).not.toContain('Building the kernel');
});

// A script that ended in --selectProjects would take the path for another project, and run every test.
test('npm test runs the file that it is given, and reaches libcrypto though no install script has run', () => {
  const { stderr } = npm('test', '--', 'test/dh/object.diff');
  expect(stderr).toMatch(/Test Suites: 1 passed, 1 total\nTests: +\d+ passed/);
});
