import * as fs from 'node:fs';
import { createPrivateKey, createPublicKey, diffieHellman } from 'node:crypto';
import { join } from 'node:path';
import { modpCommand, startCommand } from '../support/command.js';
import { modpPrime } from '../support/dh.js';
import { KEY } from '../support/dsa.js';
import { derSequence, pem } from '../support/encoding.js';
import { KEYS, OID, pbes2, pkcs8, spki } from '../support/key-files.js';
import { projectRoot, scratchFolder } from '../support/programs.js';

const cwd = scratchFolder();
const GROUP = derSequence(modpPrime(14), 2n);
const FILES = {
  'params.pem': pem('DH PARAMETERS', GROUP),
  'key.pem': pem('PRIVATE KEY', pkcs8(OID.dh, GROUP, 5n)),
  'peer.pem': pem('PUBLIC KEY', spki(OID.dh, GROUP, 4n)),
  'bad-peer.pem': pem('PUBLIC KEY', spki(OID.dh, GROUP, modpPrime(14) - 1n)),
  'other-peer.pem': pem('PUBLIC KEY', KEYS.DH.public),
  'bad-key.pem': pem('PRIVATE KEY', pkcs8(OID.dh, GROUP, 0n)),
  'locked.pem': pem('ENCRYPTED PRIVATE KEY', pbes2(KEYS.RSA.private, 'word')),
  'rsa.pem': pem('PRIVATE KEY', KEYS.RSA.private),
  'dsa-params.pem': pem('DSA PARAMETERS', derSequence(KEY.p, KEY.q, KEY.g)),
  'words.txt': 'word\nother\n',
};
for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(join(cwd, name), text);

const modp = (line, options) => modpCommand(line.split(' '), { cwd, input: '', ...options });
const read = (name) => fs.readFileSync(join(cwd, name));
const out = join(cwd, 'out');
const modeOf = (path) => fs.statSync(path).mode & 0o777;

beforeEach(() => {
  fs.rmSync(out, { force: true });
  fs.writeFileSync(out, 'old');
  fs.chmodSync(out, 0o644);
});

test('two new keys agree on the secret that Node derives', () => {
  modp('genpkey -paramfile params.pem -out a.pem -outpubkey a.pub');
  modp('genpkey -algorithm DH -pkeyopt group:modp_2048 -aes256 -pass pass:word -out b.pem');
  modp('pkey -in b.pem -passin pass:word -pubout -out b.pub');
  const expected = diffieHellman({
    privateKey: createPrivateKey(read('a.pem')),
    publicKey: createPublicKey(read('b.pub')),
  });
  for (const keys of [
    '-inkey a.pem -peerkey b.pub',
    '-inkey b.pem -passin pass:word -peerkey a.pub',
  ]) {
    expect(modp(`pkeyutl -derive -pkeyopt pad:1 ${keys}`).stdout.toString('hex')).toBe(
      expected.toString('hex').padStart(512, '0'),
    );
  }
});

describe('-out', () => {
  const SECRETS = [
    'genpkey -paramfile params.pem',
    'pkey -in key.pem',
    'pkey -in key.pem -text -noout',
    'pkeyutl -derive -inkey key.pem -peerkey peer.pem',
    'pkeyutl -decrypt -inkey rsa.pem -in words.txt',
    'genrsa -primes 2',
    'rsa -in rsa.pem',
    'rsa -in rsa.pem -pubout -text',
    'dsaparam -in dsa-params.pem -genkey',
  ];

  test.each(SECRETS)(
    'of %s replaces a file with one of mode 600, which old readers cannot see',
    (line) => {
      const reader = fs.openSync(out);
      expect(modp(`${line} -out out`).status).toBe(0);
      expect([modeOf(out), fs.readFileSync(reader, 'utf8')]).toEqual([0o600, 'old']);
      expect(String(read('out'))).not.toBe('old');
      fs.closeSync(reader);
    },
  );

  test('gives a new key mode 600, also through a link', () => {
    fs.rmSync(out);
    fs.symlinkSync('target', out);
    modp(`${SECRETS[0]} -out out`);
    expect([modeOf(join(cwd, 'target')), fs.lstatSync(out).isSymbolicLink()]).toEqual([
      0o600,
      true,
    ]);
  });

  test.each([
    'pkey -in key.pem -pubout -text',
    'rsa -in rsa.pem -noout -modulus',
    'dgst -sign rsa.pem',
    'genpkey -genparam -algorithm DH -pkeyopt group:ffdhe2048',
  ])('of %s keeps its mode', (line) =>
    expect([modp(`${line} -out out`).status, modeOf(out)]).toEqual([0, 0o644]),
  );

  test('is as it was after an interrupted search', async () => {
    const command = startCommand([
      'genpkey',
      '-algorithm',
      'RSA',
      '-pkeyopt',
      'bits:16384',
      '-verbose',
      '-out',
      out,
    ]);
    await command.said(/\./);
    command.child.kill('SIGINT');
    await command.ended;
    expect([
      String(read('out')),
      fs.readdirSync(cwd).filter((name) => name.endsWith('.tmp')),
    ]).toEqual(['old', []]);
  });
});

describe('a password', () => {
  const PLAIN = pem('PRIVATE KEY', KEYS.RSA.private);

  test.each([
    ['-in locked.pem -passin env:WORD', { env: { WORD: 'word' } }],
    ['-in locked.pem -passin file:words.txt', {}],
    ['-in locked.pem -passin fd:0', { input: 'word' }],
    ['-passin stdin', { input: `word\n${FILES['locked.pem']}` }],
  ])('comes from %s', (line, options) => expect(modp(`pkey ${line}`, options).text).toBe(PLAIN));

  test('for the output is the second line of a file that gives both', () => {
    const { text } = modp(
      'pkey -in locked.pem -aes128 -passin file:words.txt -passout file:words.txt',
    );
    expect(
      createPrivateKey({ key: text, passphrase: 'other' }).export({ type: 'pkcs8', format: 'pem' }),
    ).toBe(PLAIN);
  });

  test('that lacks its prefix is not shown', () => {
    const { status, stderr } = modp('pkey -in locked.pem -passin hunter2');
    expect([status, stderr.includes('hunter2')]).toEqual([1, false]);
  });
});

test.each([
  ['pkey -in locked.pem', /password is needed: give -passin/],
  ['pkey -in locked.pem -pubin -passin pass:wrong', /wrong password/],
  ['pkey -in locked.pem -passin env:UNSET', /UNSET is not set/],
  ['pkey -in locked.pem -passin file:missing', /No such file/],
  ['pkey -in locked.pem -passin stdin', /no line for a password/],
  ['pkey -in peer.pem', /found PUBLIC KEY/],
  ['pkey -in key.pem -traditional', /DH has no traditional form/],
  ['pkey -in bad-key.pem -check', /the key is invalid/],
  ['genpkey -algorithm ED25519', /ED25519 is not offered/],
  ['genpkey -algorithm DH', /needs a named group/],
  ['genpkey -algorithm DH -pkeyopt group:none', /names no group/],
  ['genpkey -paramfile key.pem', /found PRIVATE KEY/],
  ['genpkey -algorithm RSA -aes128', /password is needed: give -pass /],
  ['genpkey -algorithm RSA -aes128 -pass pass:word -outform DER', /cipher needs PEM/],
  ['genpkey -paramfile params.pem -outpubkey ./out', /same file/],
  ['genpkey -paramfile params.pem -outpubkey missing/key', /cannot write missing/],
  ['pkeyutl -inkey key.pem -peerkey peer.pem', /-peerkey is only for -derive/],
  ['pkeyutl -derive -inkey key.pem -peerkey bad-peer.pem', /peer's key is refused/],
  ['pkeyutl -derive -inkey key.pem -peerkey other-peer.pem', /group is another/],
  ['pkeyutl -inkey rsa.pem -in rsa.pem', /is no digest: -rawin/],
  ['pkeyutl -inkey key.pem', /-sign does not work with this type of key/],
  ['pkeyutl -verify -inkey rsa.pem -sigfile words.txt', /signature does not match/],
  ['dgst -signature words.txt', /-signature goes with -verify/],
  ['dgst -prverify rsa.pem -signature words.txt', /signature does not match/],
  ['genrsa -aes128', /password is needed: give -passout/],
  ['rsa -in key.pem', /not for RSA/],
  ['rsa -in rsa.pem -aes128 -passout pass:word -traditional -outform DER', /cipher needs PEM/],
  ['dsaparam -in params.pem', /DSA/],
])('%s fails, says why, and leaves -out as it was', (line, words) => {
  const { status, stderr } = modp(`${line} -out out`);
  expect([status, stderr, String(read('out')), modeOf(out)]).toEqual([
    1,
    expect.stringMatching(words),
    'old',
    0o644,
  ]);
});

test.each(['version', '--version', '-v'])('%s prints the version of the package', (line) => {
  const { version } = JSON.parse(fs.readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  expect(modp(line)).toMatchObject({ status: 0, text: `modp ${version} (API: OpenSSL 3.5)\n` });
});
