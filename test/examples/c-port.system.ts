// The C program, compiled against libcrypto, and its port must print the same.
import { generatePrimeSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileNatively } from '../../scripts/c/toolchains.js';
import { modpPrime } from '../support/dh.js';
import { openssl, projectRoot, run, scratchFolder } from '../support/programs.js';
import { parametersPem } from './parameters.js';
import { runExample } from './run.js';

const folder = scratchFolder();
const program = join(folder, 'exchange');
const source = (extension) => join(projectRoot, `examples/c-port/exchange.${extension}`);

beforeAll(() => compileNatively(['-Wall', '-Wextra', '-Werror', source('c')], program));

/** What both programs do, which must be the same. */
function outcomeOf(...args) {
  const [c, port] = [run(program, args), runExample('c-port/exchange.ts', ...args)].map(
    (result) => ({ ...result, stdout: String(result.stdout) }),
  );
  expect(port).toEqual(c);
  return c;
}

function outcomeOn(content) {
  const file = join(folder, 'input.pem');
  writeFileSync(file, content);
  return outcomeOf(file);
}

const named = (algorithm, group) =>
  String(
    openssl(['genpkey', '-genparam', '-algorithm', algorithm, '-pkeyopt', `group:${group}`]).stdout,
  );
const p = modpPrime(2);

test.each([
  ['a named group', () => named('DH', 'ffdhe2048')],
  ['an X9.42 group with a short q', () => named('DHX', 'dh_2048_224')],
  ['a group without a name', () => parametersPem('DH', p, 5n)],
  ['a group with a private length', () => parametersPem('DH', p, 2n, 200n)],
])('both agree on a secret in %s, and refuse a bad key', (_, content) => {
  const { status, stdout } = outcomeOn(content());
  expect(stdout).toMatch(
    /Alice's secret:([\s\da-f]{256,})Bob's secret:\1a public key of 1 is refused: error:02800.*too small\n$/,
  );
  expect(status).toBe(0);
});

test.each([
  ['a composite p', () => parametersPem('DH', p + 2n, 2n), 'p is not prime'],
  // Half of a p that is 1 modulo 4 is even.
  [
    'a prime that is not safe',
    () => parametersPem('DH', generatePrimeSync(512, { add: 4n, rem: 1n, bigint: true }), 2n),
    'p is not a safe prime',
  ],
  ['a generator of 1', () => parametersPem('DH', p, 1n), 'g is not suitable'],
  ['a wrong q', () => parametersPem('X9.42 DH', p, 2n, 2n ** 127n - 1n), 'q does not divide'],
  ['a tiny p', () => parametersPem('DH', 23n, 2n), 'p is too small'],
  ['a huge p', () => parametersPem('DH', 2n ** 40000n + 1n, 2n), 'modulus too large'],
  ['DSA parameters', () => parametersPem('DSA', p, p >> 1n, 2n), 'no start line'],
  ['damaged base64', () => parametersPem('DH', p, 2n).replace('MI', 'M*'), 'bad base64 decode'],
  ['a truncated file', () => parametersPem('DH', p, 2n).slice(0, 100), 'bad end line'],
  ['an empty file', () => '', 'no start line'],
])('both fail alike on %s', (_, content, reason) => {
  expect(outcomeOn(content())).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(reason),
  });
});

test('both fail alike on a missing file, and without one', () => {
  expect(outcomeOf(join(folder, 'missing.pem')).stdout).toMatch(/^cannot load.*error:80000002/);
  expect(outcomeOf().stdout).toMatch(/^usage/);
});

test('the port makes the same calls in the same order', () => {
  const [c, port] = ['c', 'ts'].map((extension) =>
    readFileSync(source(extension), 'utf8')
      .replaceAll('BIO_printf', 'BIO_puts')
      .match(/\b[A-Z]{2,}\w*(?=\()/g),
  );
  expect(c.length).toBeGreaterThan(30);
  expect(port).toEqual(c);
});
