import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { modpCommand } from '../support/command.js';
import { modpPrime } from '../support/dh.js';
import { KEY } from '../support/dsa.js';
import { derSequence, pem } from '../support/encoding.js';
import { KEYS, OID, pbes2, pkcs8, spki } from '../support/key-files.js';
import { openssl } from '../support/programs.js';
import { unhex } from '../support/values.js';
import { besideOpenssl, BOTH_WAYS } from './beside.js';

const { cwd, must, save, expectSame } = besideOpenssl();
const GROUP = derSequence(modpPrime(14), 2n);

save('dh.pem', pem('PRIVATE KEY', pkcs8(OID.dh, GROUP, 0x1234567n)));
save('peer.pem', pem('PUBLIC KEY', spki(OID.dh, GROUP, 4n)));
save('tiny.pem', pem('PRIVATE KEY', pkcs8(OID.dh, GROUP, 70n)));
save('bad-peer.pem', pem('PUBLIC KEY', spki(OID.dh, GROUP, modpPrime(14) - 2n)));
save('peer.der', unhex(spki(OID.dh, GROUP, 4n)));
save('rsa.pem', pem('PRIVATE KEY', KEYS.RSA.private));
save('rsa.pub.der', unhex(KEYS.RSA.ownPublic));
save('pss.der', readFileSync(`${__dirname}/../inputs/java-pss.der`));
save('three.pem', readFileSync(`${__dirname}/../inputs/three-primes.pem`));
save('dsa.der', unhex(KEYS.DSA.ownPrivate));
save('locked.der', unhex(pbes2(KEYS.DSA.private, 'word')));
save('dh-params.pem', pem('DH PARAMETERS', derSequence(modpPrime(2), 2n)));
save('dhx-params.pem', pem('X9.42 DH PARAMETERS', derSequence(KEY.p, KEY.g, KEY.q)));
save('dsa-params.pem', pem('DSA PARAMETERS', derSequence(KEY.p, KEY.q, KEY.g)));

describe('has the output and exit status of openssl', () => {
  test.each(Object.entries(KEYS))('for the key %s', (_, key) => {
    for (const flags of [
      '-text -check',
      '-pubout -text -pubcheck',
      '-outform DER',
      '-traditional',
    ]) {
      expectSame(`pkey ${flags}`, pem('PRIVATE KEY', key.private));
    }
    expectSame('pkey -pubin -text -check', pem('PUBLIC KEY', key.public));
  });

  test.each([
    'pkey -help',
    'pkey -in dh.pem -text_pub',
    'pkey -in dh.pem -text -text_pub -noout',
    'pkey -in dh.pem -pubin -outform DER',
    'pkey -in dh.pem -text -outform DER',
    'pkey -in dh.pem -text -outform DER -noout',
    'pkey -in dh.pem -aes128 -passout pass:word -outform DER',
    'pkey -in dh.pem -aes128 -passout pass:word -pubout',
    'pkey -in dh.pem -aes128 -aes256 -passout pass:word -pubout',
    'pkey -in dh.pem -passout pass:word',
    'pkey -in dh.pem -inform DER',
    'pkey -in dh.pem extra',
    'pkey -in peer.pem',
    'pkey -in bad-peer.pem -pubin -pubcheck',
    'pkey -in rsa.pub.der -pubin',
    'pkey -in dsa.der -pubin',
    'pkey -in locked.der -passin pass:word',
    'pkey -in locked.der -passin pass:wrong',
    ...['pss.der', 'three.pem'].flatMap((file) =>
      ['-text -check', '-pubout -text', '-outform DER', '-traditional'].map(
        (flags) => `pkey -in ${file} ${flags}`,
      ),
    ),
    'pkey -in missing',
    'pkeyutl -derive -inkey dh.pem -peerkey peer.pem',
    'pkeyutl -derive -inkey dh.pem -peerkey dh.pem -hexdump',
    'pkeyutl -derive -inkey tiny.pem -peerkey peer.der -peerform DER -hexdump',
    'pkeyutl -derive -inkey tiny.pem -peerkey peer.der -keyform PEM -pkeyopt dh_pad:1',
    'pkeyutl -derive -inkey dh.pem -peerkey peer.pem -pkeyopt unknown:1',
    'pkeyutl -derive -inkey dh.pem -peerkey bad-peer.pem',
    'pkeyutl -derive -inkey dh.pem -peerkey rsa.pem',
    'pkeyutl -derive -inkey rsa.pem -peerkey rsa.pem',
    'pkeyutl -derive -inkey dh.pem',
    'pkeyutl -derive -peerkey peer.pem',
    'genpkey',
    'genpkey -genparam -algorithm DH -pkeyopt group:ffdhe3072 -text',
    'genpkey -genparam -algorithm DH -pkeyopt group:ffdhe2048 -pkeyopt priv_len:300 -text',
    'genpkey -genparam -algorithm DHX -pkeyopt dh_rfc5114:2 -text -outform DER',
    'genpkey -genparam -algorithm DH -pkeyopt type:group -pkeyopt pbits:2048',
    'genpkey -genparam -algorithm DH -pkeyopt pbits:256',
    'genpkey -genparam -algorithm RSA',
    'genpkey -genparam -paramfile dh-params.pem',
    'genpkey -algorithm RSA -pkeyopt bits:1024 -pkeyopt primes:4',
    'genpkey -algorithm DSA',
    'genpkey -algorithm DH -paramfile dh-params.pem',
    'genpkey -algorithm RSA -pkeyopt rsa_keygen_bits:256',
    'genpkey -algorithm RSA -pkeyopt bits',
  ])('for %s', (line) => expectSame(line));
});

describe('what modp genpkey makes, openssl finds valid and prints alike:', () => {
  test.each([
    '-algorithm RSA -pkeyopt rsa_keygen_bits:1024 -pkeyopt rsa_keygen_pubexp:17',
    '-algorithm RSA -pkeyopt bits:1024 -pkeyopt rsa_keygen_primes:3',
    '-algorithm RSA-PSS -pkeyopt bits:1024',
    '-algorithm RSA-PSS -pkeyopt bits:1024 -pkeyopt primes:3 -pkeyopt rsa_pss_keygen_md:sha256',
    '-algorithm RSA-PSS -pkeyopt bits:1024 -pkeyopt mgf1-digest:sha512-256 -pkeyopt saltlen:0',
    '-algorithm DH -pkeyopt group:ffdhe2048',
    '-algorithm DHX -pkeyopt group:dh_2048_256',
    '-paramfile dh-params.pem',
    '-paramfile dhx-params.pem',
    '-paramfile dsa-params.pem',
  ])('%s', (flags) => {
    const made = must(modpCommand, `genpkey -text ${flags}`);
    expect(must(openssl, 'pkey -check -text', made)).toBe(`Key is valid\n${made}`);
  });

  test.each([
    'DH -pkeyopt dh_paramgen_prime_len:512 -pkeyopt dh_paramgen_generator:5',
    'DHX -pkeyopt pbits:1024 -pkeyopt qbits:160',
    'DSA -pkeyopt dsa_paramgen_bits:1024',
  ])('-genparam -algorithm %s', (flags) => {
    const made = must(modpCommand, `genpkey -genparam -text -algorithm ${flags}`);
    // A file does not hold all that is known of new parameters.
    const reread = must(openssl, 'pkeyparam -check -text', made);
    expect(`Parameters are valid\n${made}`.slice(0, reread.length)).toBe(reread);
  });
});

describe.each(BOTH_WAYS)('%s, with %s on the other side,', (_, __, ours, theirs) => {
  test.each([
    '-algorithm DH -pkeyopt group:ffdhe2048',
    '-paramfile dh-params.pem',
    '-paramfile dhx-params.pem',
  ])('derives the same secret with %s', (flags) => {
    must(ours, `genpkey ${flags} -aes-256-cbc -pass pass:word -out a.pem`);
    must(ours, 'pkey -in a.pem -passin pass:word -pubout -out a.pub');
    must(theirs, `genpkey ${flags} -outform DER -out b.der -outpubkey b.pub`);
    must(ours, 'pkeyutl -derive -inkey a.pem -passin pass:word -peerkey b.pub -out secret');
    const secret = readFileSync(join(cwd, 'secret'), 'latin1');
    expect(secret.length).toBeGreaterThan(120);
    expect(must(theirs, 'pkeyutl -derive -inkey b.der -peerkey a.pub')).toBe(secret);
  });

  test.each(['-aes128', '-aes192 -traditional', '-aes256 -traditional'])(
    'encrypts a key with %s',
    (flags) => {
      const locked = must(ours, `pkey -in rsa.pem ${flags} -passout pass:sésame`);
      expect(locked).toContain('ENCRYPTED');
      expect(must(theirs, 'pkey -passin pass:sésame', locked)).toBe(
        pem('PRIVATE KEY', KEYS.RSA.private),
      );
    },
  );
});

test.each([1024, 3072])('genpkey makes a key for dhparam -dsaparam %d', (bits) => {
  save('x942.pem', must(openssl, `dhparam -dsaparam ${bits}`));
  const key = must(modpCommand, 'genpkey -paramfile x942.pem');
  expect(must(openssl, 'pkey -check -noout', key)).toBe('Key is valid\n');
});

test('pkeyutl derives more bytes than p has', () => {
  const settings = 'kdf-type:X942KDF-ASN1 kdf-digest:SHA256 cekalg:AES-128-WRAP kdf-outlen:1000';
  const line = `pkeyutl -derive -inkey dh.pem -peerkey peer.pem${settings.replace(/^| /g, ' -pkeyopt ')}`;
  expect(must(modpCommand, line)).toBe(must(openssl, line));
});
