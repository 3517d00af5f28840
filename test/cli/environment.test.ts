// The command in a process that is limited, or is handed bytes that Node cannot represent.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { commandPath } from '../support/command.js';
import { pem } from '../support/encoding.js';
import { KEYS, pbes2 } from '../support/key-files.js';
import { run, scratchFolder } from '../support/programs.js';

const root = scratchFolder();
const KEY = pem('PRIVATE KEY', KEYS.RSA.private);

let cwd;
beforeEach(() => {
  cwd = fs.mkdtempSync(join(root, 'cwd-'));
  fs.writeFileSync(join(cwd, 'key.pem'), KEY, { mode: 0o644 });
});

const read = (name) => fs.readFileSync(join(cwd, name), 'utf8');

/** Runs a script in which `modp` is the command, and `$E` is an é in Latin-1. */
function shell(script, nodeFlags = '') {
  const prelude = `E=$(printf '\\351'); modp() { "$NODE" ${nodeFlags} "$MODP" "$@"; }`;
  const env = { ...process.env, NODE: process.execPath, MODP: commandPath };
  const { status, stdout, stderr } = run('sh', ['-c', `${prelude}; ${script}`], { cwd, env });
  return { status, text: String(stdout), stderr };
}

const failure = (words) => ({ status: 1, text: '', stderr: expect.stringMatching(words) });

describe('bytes that are not UTF-8', () => {
  test.each([
    ['modp pkey -in key.pem -aes128 -passout pass:caf$E', /-passout file:path/],
    ['export P=caf$E; modp pkey -in key.pem -passin env:P', /-passin file:path/],
    ['modp pkey -in key.pem -out caf$E', /path caf. is not UTF-8/],
    ['modp pkey -in caf$E', /not UTF-8/],
    ['modp pkey -in key.pem -passin file:caf$E', /not UTF-8/],
    ['modp pkeyutl -encrypt -inkey key.pem -pkeyopt oaep-label:caf$E', /as hexoaep-label/],
    ['modp dgst caf$E', /not UTF-8/],
    ['modp dhparam -rand caf$E', /not UTF-8/],
  ])('are refused in %s', (script, words) => {
    expect(shell(script)).toEqual(failure(words));
    expect(fs.readdirSync(cwd)).toEqual(['key.pem']);
  });

  test('are refused in the target of a link', () => {
    expect(shell('ln -s caf$E link; modp pkey -in key.pem -out link')).toEqual(
      failure(/not UTF-8/),
    );
  });

  test('do no harm in the name of the current folder', () => {
    const script = 'mkdir $E; cd $E; ln -s new link; modp pkey -in ../key.pem -out link; cat new';
    expect(shell(script).text).toBe(KEY);
  });

  test('are a password when they come from a file', () => {
    const locked = pbes2(KEYS.RSA.private, Buffer.from('caf\xe9', 'latin1'));
    fs.writeFileSync(join(cwd, 'key.pem'), pem('ENCRYPTED PRIVATE KEY', locked));
    expect(shell('echo caf$E > word; modp pkey -in key.pem -passin file:word').text).toBe(KEY);
  });
});

describe.each(['writable', 'read-only'])('in a %s folder', (kind) => {
  // Permissions do not bind root, so the folder's refusal is simulated.
  const preload = join(root, 'read-only.cjs');
  fs.writeFileSync(
    preload,
    `const fs = require('node:fs'), { openSync } = fs;
    fs.openSync = (path, flags, mode) => {
      if (flags === 'wx') throw Object.assign(new Error(), { code: 'EACCES' });
      return openSync(path, flags, mode);
    };`,
  );
  const inFolder = (script) => shell(script, kind === 'read-only' ? `-r ${preload}` : '');
  const statusOf = (name) => fs.statSync(join(cwd, name));

  test.each(['-text', '-traditional'])('a write that fails loses nothing: %s', (flag) => {
    const { mode } = statusOf('key.pem');
    expect(inFolder(`ulimit -f 1; modp pkey -in key.pem -out key.pem ${flag}`)).toEqual(
      failure(/File too large/),
    );
    expect([read('key.pem'), statusOf('key.pem').mode]).toEqual([KEY, mode]);
    expect(fs.readdirSync(cwd)).toEqual(['key.pem']);
  });

  test('shorter content replaces all of the old', () => {
    const { ino } = statusOf('key.pem');
    inFolder('modp pkey -in key.pem -out key.pem -pubout');
    expect(read('key.pem')).toBe(pem('PUBLIC KEY', KEYS.RSA.public));
    expect(statusOf('key.pem').ino === ino).toBe(kind === 'read-only');
  });
});

test('a private key stays if its new public key cannot be written', () => {
  // The limit is between the sizes of the two keys.
  const flags = '-algorithm DH -pkeyopt group:ffdhe2048 -out key.pem -outpubkey key.pub';
  expect(shell(`ulimit -f 1; modp genpkey ${flags}`)).toEqual(failure(/cannot write key.pub/));
  expect([read('key.pem'), fs.readdirSync(cwd)]).toEqual([KEY, ['key.pem']]);
});

test.each([
  ['ln -s loop loop; modp pkey -in loop', /Too many levels of symbolic links/],
  ['ln -s loop loop; modp pkey -in key.pem -out loop', /Too many levels of symbolic links/],
  [`modp pkey -in ${'x'.repeat(300)}`, /File name too long/],
])('a failed system call is named (%#)', (script, words) => {
  expect(shell(script)).toEqual(failure(words));
});

test('a lack of address space is named in one line, whose advice works', () => {
  const [limit, check] = ['ulimit -v 4000000;', 'modp pkey -in key.pem -check -noout'];
  const { status, stderr } = shell(`${limit} ${check}`);
  // Newer releases of Node do without the reservation by themselves.
  if (status !== 0) expect(stderr).toMatch(/^modp pkey: .* lacks address space.*\n$/);
  const advice = /NODE_OPTIONS=\S+/.exec(stderr)?.[0] ?? 'NODE_OPTIONS=';
  expect(shell(`${limit} export ${advice}; ${check}`).text).toBe('Key is valid\n');
});

describe("under Node's permission model", () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const permitted = (script, more = '') => shell(script, `${flag} '--allow-fs-read=*' ${more}`);

  test('a refusal is named', () => {
    expect(permitted('modp pkey -in key.pem -out new.pem')).toEqual(
      failure(/Permission denied.*--allow-fs-write/),
    );
  });

  test('what is allowed works, with no threads', () => {
    const script = 'modp genpkey -algorithm RSA -pkeyopt bits:2048 -out key.pem';
    expect(permitted(script, `--allow-fs-write=${cwd}`).status).toBe(0);
    expect(read('key.pem').length).toBeGreaterThan(1600);
  });
});
