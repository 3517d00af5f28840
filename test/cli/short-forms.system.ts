// genrsa, rsa and dsaparam, beside OpenSSL's.
import { modpCommand } from '../support/command.js';
import { KEY } from '../support/dsa.js';
import { derSequence, pem } from '../support/encoding.js';
import { KEYS, pbes2 } from '../support/key-files.js';
import { openssl } from '../support/programs.js';
import { unhex } from '../support/values.js';
import { besideOpenssl, BOTH_WAYS } from './beside.js';

const { run, must, save, expectSameOutput } = besideOpenssl();

const PLAIN = pem('PRIVATE KEY', KEYS.RSA.private);
save('rsa.pem', PLAIN);
save('rsa.pub', pem('PUBLIC KEY', KEYS.RSA.public));
save('own.pub', pem('RSA PUBLIC KEY', KEYS.RSA.ownPublic));
save('own-pub.der', unhex(KEYS.RSA.ownPublic));
save('rsa.der', unhex(KEYS.RSA.ownPrivate));
save('unsound.der', unhex(`${KEYS.RSA.ownPrivate.slice(0, -4)}0000`));
save('locked.pem', pem('ENCRYPTED PRIVATE KEY', pbes2(KEYS.RSA.private, 'word')));
save('dsa.pem', pem('PRIVATE KEY', KEYS.DSA.private));
save('params.pem', pem('DSA PARAMETERS', derSequence(KEY.p, KEY.q, KEY.g)));
save('dh-params.pem', pem('DH PARAMETERS', derSequence(KEY.p, KEY.g)));

test.each([
  'rsa',
  'rsa -check -modulus -text',
  'rsa -traditional',
  'rsa -outform DER',
  'rsa -outform DER -traditional',
  'rsa -pubout -text',
  'rsa -pubout -aes128',
  'rsa -RSAPublicKey_out -pubout -outform DER',
  'rsa -pubout -RSAPublicKey_out',
  'rsa -RSAPublicKey_out -outform DER',
  'rsa -in rsa.pem -pubin -text',
  'rsa -in rsa.der -inform DER -noout -modulus',
  'rsa -in unsound.der -check',
  'rsa -in locked.pem -passin pass:word',
  'rsa -in rsa.pub -pubin -modulus -text -RSAPublicKey_out',
  'rsa -in rsa.pub -RSAPublicKey_in',
  'rsa -in own.pub -RSAPublicKey_in -traditional',
  'rsa -in own-pub.der -RSAPublicKey_in -inform DER -outform DER',
  'dsaparam -in params.pem -text',
  'dsaparam -in params.pem -text -noout',
  'dsaparam -in params.pem -outform DER',
  'dsaparam -in missing -noout 512',
])('%s has the output of openssl', (line) => expectSameOutput(line, PLAIN));

test.each([
  'rsa -in dsa.pem',
  'rsa -in rsa.pub',
  'rsa -in rsa.pub -pubin -check',
  'rsa -in locked.pem -passin pass:wrong',
  'rsa -in rsa.pem extra',
  'genrsa 511',
  'genrsa 0',
  'genrsa -primes 1 512',
  'genrsa 512 -3',
  'dsaparam -in dsa.pem',
  'dsaparam -in dh-params.pem',
  'dsaparam 256',
  'dsaparam 1024 100',
  'dsaparam 1024 160 extra',
  'version extra',
])('%s fails as in openssl', (line) => {
  const theirs = run(openssl, line);
  expect([run(modpCommand, line), theirs.status]).toEqual([theirs, 1]);
});

test('rsa takes an RSA-PSS key', () => {
  const key = must(openssl, 'genpkey -algorithm RSA-PSS -pkeyopt bits:1024');
  expectSameOutput('rsa -text -modulus -check', key);
  expectSameOutput('rsa -pubout', key);
});

test('dsaparam reads the DER that openssl writes, and itself takes for DH', () => {
  const der = must(openssl, 'dsaparam -in params.pem -outform DER');
  expect(must(modpCommand, 'dsaparam', der)).toBe(must(openssl, 'dsaparam -in params.pem'));
});

test('version has the labels of openssl', () => {
  const labels = (command) =>
    must(command, 'version -a')
      .match(/^[\w ]+: /gm)
      .filter((label) => !/\d/.test(label));
  expect(labels(modpCommand)).toEqual(labels(openssl));
});

describe.each(BOTH_WAYS)('what %s makes, %s reads:', (_, __, ours, theirs) => {
  test.each([
    ['genrsa', 'PRIVATE KEY', /\(2048 bit, 2 primes\).*publicExponent: 65537/s],
    ['genrsa -primes 3 1024', 'PRIVATE KEY', /\(1024 bit, 3 primes\)/],
    ['genrsa -3 -traditional 1024', 'RSA PRIVATE KEY', /\(1024 bit.*publicExponent: 3 /s],
    ['genrsa -3 -f4 -aes192 -passout pass:word 513', 'ENCRYPTED PRIVATE KEY', /\(513 bit.*65537/s],
    ['genrsa -aes256 -traditional -passout pass:word 512', 'RSA PRIVATE KEY', /\(512 bit/],
  ])('%s', (line, label, numbers) => {
    const made = must(ours, line);
    expect([made.split('\n')[0], made.includes('ENCRYPTED')]).toEqual([
      `-----BEGIN ${label}-----`,
      line.includes('-aes'),
    ]);
    const text = must(theirs, 'rsa -passin pass:word -text -check -noout', made);
    expect([text.match(numbers) !== null, text.endsWith('RSA key ok\n')]).toEqual([true, true]);
  });

  test.each(['-aes128', '-aes256 -traditional', '-aes256 -outform DER'])('rsa %s', (flags) => {
    const locked = must(ours, `rsa -passout pass:word ${flags}`, PLAIN);
    expect(must(theirs, 'rsa -passin pass:word', locked)).toBe(PLAIN);
    expect(run(theirs, 'rsa -passin pass:wrong', locked).status).toBe(1);
  });

  test.each([
    ['1024', 1024, 224],
    ['2048 256', 2048, 256],
  ])('dsaparam %s', (flags, bits, qBits) => {
    const text = must(theirs, 'dsaparam -text', must(ours, `dsaparam ${flags}`));
    const q = /^Q:([\s\da-f:]+)/m.exec(text)[1].replace(/\W/g, '');
    expect([text.split('\n')[0], BigInt(`0x${q}`).toString(2).length]).toEqual([
      `DSA-Parameters: (${bits} bit)`,
      qBits,
    ]);
    expect(must(openssl, 'pkeyparam -check -noout', text)).toBe('Parameters are valid\n');
  });

  test.each([
    ['-in params.pem', ['DSA PARAMETERS', 'PRIVATE KEY']],
    ['-noout 1024', ['PRIVATE KEY']],
    ['-in params.pem -outform DER', null],
  ])('dsaparam -genkey %s', (flags, labels) => {
    const made = must(ours, `dsaparam -genkey ${flags}`);
    expect(made.match(/(?<=BEGIN )[A-Z ]+/g)).toEqual(labels);
    expect(must(theirs, 'pkey -check -noout', made)).toBe('Key is valid\n');
  });
});
