// The README's install lines, run as they stand in a fresh clone and an empty project.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { nodesOf } from '../docs/pages.js';
import { snapshotRepository, succeed } from '../support/consumer.js';
import { projectRoot, scratchFolder } from '../support/programs.js';
import { shellWith } from './managers.js';

const scratch = scratchFolder();
const repository = join(scratch, 'repository');

const shellLines = (page) =>
  nodesOf(page).flatMap(({ lang, value }) => (lang === 'sh' ? value.split('\n') : []));

function lineOf(page, start) {
  const line = shellLines(page).find((line) => line.startsWith(start));
  if (!line) throw new Error(`${page} has no line that starts with "${start}"`);
  return line;
}

/** A user with a project, who types lines into a shell. */
function user(manager, name = manager) {
  const home = join(scratch, name);
  const [env, project] = [shellWith(manager, home), join(home, 'project')];
  cpSync(join(__dirname, 'consumer'), project, { recursive: true });
  const type = (line, folder = project) => succeed('sh', ['-c', line], folder, env);
  const [program, version] = manager.split(' ');
  expect(type(`${program} --version`)).toMatch(new RegExp(`^${version}\\.`));
  return { home, type };
}

function expectWorkingPackage({ type }) {
  expect(JSON.parse(type('node state.mjs'))).toMatchObject({
    error: 'div by zero',
    digestLength: 32,
  });
  // The manual's first line, with a size that is quick to make.
  type(lineOf('include-docs/command.md', 'npx').replace(' 2048', ' 512'));
  expect(type('cat dh.pem')).toContain('BEGIN DH PARAMETERS');
}

function packInClone({ home, type }) {
  type(`git clone --quiet '${repository}' clone`, home);
  type(lineOf('README.md', 'npm pack'), join(home, 'clone'));
}

beforeAll(() => snapshotRepository(repository));

test.each(['npm 10', 'npm 11', 'npm 12'])('%s packs a clone, and installs that', (manager) => {
  const someone = user(manager);
  packInClone(someone);
  someone.type(lineOf('README.md', 'npm install'));
  expectWorkingPackage(someone);
});

test.each(['pnpm 10', 'pnpm 12'])('%s installs what npm packed', (manager) => {
  const someone = user(manager);
  someone.type(lineOf('README.md', 'npm pack'), projectRoot);
  someone.type(lineOf('README.md', 'pnpm add'));
  expectWorkingPackage(someone);
});

test.each(['npm 10', 'npm 11'])('%s also installs from a git URL', (manager) => {
  const someone = user(manager, `${manager} and git`);
  someone.type(`npm install 'git+file://${repository}'`);
  expectWorkingPackage(someone);
});
