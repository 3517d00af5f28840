// The built package, in the test runners of its users.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed, tool } from '../support/consumer.js';
import { projectRoot, run, scratchFolder } from '../support/programs.js';
import { showsSecret } from './app/objects.js';

const app = scratchFolder();

beforeAll(() => {
  cpSync(join(__dirname, 'app'), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  const installed = join(app, 'node_modules');
  mkdirSync(installed);
  for (const part of ['package.json', 'build']) {
    cpSync(join(projectRoot, part), join(installed, 'modp', part), { recursive: true });
  }
  symlinkSync(tool('vitest'), join(installed, 'vitest'));
});

test('Vitest tells objects apart, and shows no secret when it does', () => {
  const reporters = ['--reporter=default', '--reporter=json', '--outputFile.json=report.json'];
  const { stdout, stderr } = run(tool('.bin/vitest'), ['run', ...reporters], { cwd: app });
  const report = readFileSync(join(app, 'report.json'), 'utf8');
  const results = JSON.parse(report).testResults[0].assertionResults;
  expect(results.length).toBeGreaterThan(30);
  for (const { title, status, failureMessages } of results) {
    expect([title, status]).toEqual([title, title.endsWith('differs') ? 'failed' : 'passed']);
    for (const message of failureMessages) expect(message).toMatch(/^AssertionError/);
  }
  expect(`${stderr}`).toContain('fingerprint');
  expect(showsSecret(`${stdout}${stderr}${report}`)).toBe(false);
});

test('Jest runs it under jsdom', () => {
  const config = {
    testEnvironment: tool('jest-environment-jsdom'),
    testRegex: 'jsdom\\.cjs$',
    transform: {},
  };
  const jest = join(projectRoot, 'node_modules/.bin/jest');
  const report = succeed(jest, ['--json', '--config', JSON.stringify(config)], app);
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 5, numFailedTests: 0 });
});
