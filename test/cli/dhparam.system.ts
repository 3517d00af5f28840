import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileNatively } from '../../scripts/c/toolchains.js';
import { commandPath, modpCommand } from '../support/command.js';
import { modpPrime } from '../support/dh.js';
import { derSequence, pem, tlv } from '../support/encoding.js';
import { openssl, run, scratchFolder } from '../support/programs.js';
import { readVector, vectorPath } from '../support/vectors.js';

const folder = scratchFolder();
const P = modpPrime(1);
const PEM = pem('DH PARAMETERS', derSequence(P, 2n));
const x942 = (...fields) => pem('X9.42 DH PARAMETERS', derSequence(...fields));

/** Expects the same standard output and exit status from both commands. */
function expectSame(args, input = '') {
  const [ours, theirs] = [modpCommand, openssl].map((command) => {
    const { status, stdout } = command(['dhparam', ...args], { input });
    return { status, stdout: stdout.toString('latin1') };
  });
  expect(ours).toEqual(theirs);
}

describe('agrees with openssl dhparam', () => {
  const files = readdirSync(vectorPath('dh'), { recursive: true }).filter((name) =>
    /\.(pem|der)$/.test(name),
  );

  test.each(files)('on the text, DER and verdict for %s', (name) => {
    const input = ['-in', vectorPath(`dh/${name}`), '-inform', name.slice(-3)];
    expectSame([...input, '-text', '-check']);
    expectSame([...input, '-outform', 'DER']);
  });

  test.each([
    ['a cofactor', x942(P, 4n, P >> 1n, 2n)],
    ['a wrong cofactor', x942(P, 4n, P >> 1n, 3n)],
    [
      'a seed that is not that of p',
      x942(P, 4n, P >> 1n, derSequence(tlv('03', '00', 'ab'.repeat(30)), 0n)),
    ],
    ['a wrong q', x942(P, 4n, 11n)],
    ['a generator of the whole group', x942(P, P - 2n, P >> 1n)],
    ['a composite', pem('DH PARAMETERS', derSequence(P + 2n, 2n))],
    ['a generator of 1', pem('DH PARAMETERS', derSequence(P, 1n))],
    ['tiny numbers', pem('DH PARAMETERS', derSequence(23n, 0n))],
    ['a negative length', pem('DH PARAMETERS', derSequence(P, 2n, '0201ff'))],
    ['a named group', pem('DH PARAMETERS', derSequence(modpPrime(14), 2n))],
    ['two blocks', PEM + x942(P, 4n, P >> 1n)],
    ['prose and CRLF', `prose\n${PEM}more`.replaceAll('\n', '\r\n')],
    ['a block that is cut short', PEM.slice(0, -30)],
  ])('on %s', (_, input) => expectSame(['-text', '-check'], input));

  test.each([
    '-help',
    '-noout',
    '-noout -text',
    '--text --outform=d',
    '-inform P -outform pem',
    '-in - -out -',
    '-inform DER',
    '-inform x',
    '-text=1',
    '-in',
    '-bogus',
    '--',
    '-noout 512',
    '-noout -- 0x200',
    '-noout -3 -quiet 512',
    '512 -noout',
    '0',
    '-- -1',
    '511',
    '10001',
    '1e3',
    '99999999999',
    '-dsaparam',
    '-dsaparam -5',
    '-dsaparam 100',
    '-dsaparam -noout -check 1024',
    '-rand /dev/null',
    '-rand /missing',
    '-engine missing',
    '-in /missing',
    '-out /missing/file',
  ])('on the options %s', (line) => expectSame(line.split(' '), PEM));

  test('on DSA parameters', () => {
    const dsa = openssl(['dsaparam', '1024']).stdout;
    expectSame(['-dsaparam', '-text', '-check'], dsa);
    expectSame([], dsa);
  });
});

test.each(['-2 512', '-3 512', '-5 1024', '-dsaparam 1024', '-dsaparam 2048'])(
  'openssl accepts what %s generates, and prints it alike',
  (line) => {
    const { text } = modpCommand(['dhparam', '-text', ...line.split(' ')]);
    const { status, stdout } = openssl(['dhparam', '-check', '-text'], { input: text });
    expect([status, String(stdout)]).toEqual([0, text]);
  },
);

test.each([
  ['dhp.pem', 1024, 'DHparams'],
  ['dhp_privatevaluelength.pem', 2048, 'DHparams'],
  ['dhp_rfc5114_2.pem', 2048, 'DHxparams'],
])('-C on %s compiles without warnings, and rebuilds the file', (name, bits, type) => {
  const [source, program] = [join(folder, 'program.c'), join(folder, 'program')];
  const input = readVector(`dh/${name}`);
  writeFileSync(
    source,
    `${modpCommand(['dhparam', '-C', '-noout'], { input }).text}
    #include <openssl/pem.h>
    int main(void) {
      DH *dh = get_dh${bits}();
      return !(dh && DH_generate_key(dh) && PEM_write_${type}(stdout, dh));
    }`,
  );
  // What -C writes must compile even where deprecation is an error.
  const warnings = ['-Wall', '-Wextra', '-Wdeprecated-declarations', '-Werror'];
  compileNatively(['-std=c99', ...warnings, source], program);
  const { status, stdout } = run(program, []);
  expect([status, String(stdout)]).toEqual([0, String(input)]);
});

test('a terminal gets a bar with a chance and a time, and Ctrl-C ends the search', async () => {
  const line = `exec "${process.execPath}" "${commandPath}" dhparam -threads 1 -noout 6144`;
  const terminal = spawn('script', ['-qec', line, '/dev/null'], {
    env: { ...process.env, TERM: 'xterm' },
    timeout: 600_000,
  });
  const bar = /\[[=-]{20}\] \d+% chance by now \| \d+ s, expect [\d.]+ (s|min|h) on average/;
  let screen = '';
  terminal.stdout.on('data', (data) => {
    if (!bar.test(screen) && bar.test((screen += data))) terminal.stdin.write('\x03');
  });
  const [status] = await once(terminal, 'close');
  expect(screen).toMatch(bar);
  expect(screen).not.toMatch(/\[\?(25|7)l/);
  expect(status).toBe(130);
});
