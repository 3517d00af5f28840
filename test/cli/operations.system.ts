// pkeyutl and dgst, beside OpenSSL's.
import { createHash } from 'node:crypto';
import { commandPath, modpCommand } from '../support/command.js';
import { pem } from '../support/encoding.js';
import { KEYS, pbes2 } from '../support/key-files.js';
import { openssl, run as runProgram } from '../support/programs.js';
import { seeded, unhex } from '../support/values.js';
import { besideOpenssl, BOTH_WAYS } from './beside.js';

const { run, must, save, expectSameOutput } = besideOpenssl();

for (const type of ['RSA', 'DSA', 'DH']) {
  save(`${type.toLowerCase()}.pem`, pem('PRIVATE KEY', KEYS[type].private));
  save(`${type.toLowerCase()}.pub`, pem('PUBLIC KEY', KEYS[type].public));
}
save('rsa.der', unhex(KEYS.RSA.ownPrivate));
save('locked.pem', pem('ENCRYPTED PRIVATE KEY', pbes2(KEYS.RSA.private, 'word')));
save('empty', '');
save('two\nlines', 'a');
for (const length of [20, 32, 64, 65, 117, 118, 128, 200_000]) {
  save(`${length}`, seeded(length).bytes(length).fill(1, 0, 1));
}

beforeAll(() => {
  const settings = 'bits:1024 -pkeyopt rsa_pss_keygen_md:sha384 -pkeyopt rsa_pss_keygen_saltlen:0';
  must(openssl, `genpkey -algorithm RSA-PSS -pkeyopt ${settings} -out pss.pem -outpubkey pss.pub`);
  must(openssl, 'genrsa -primes 3 -out three.pem 1024');
  save('sig', must(openssl, 'dgst -sign rsa.pem 200000'));
  save('sig-and-more', `${must(openssl, 'dgst -sign rsa.pem 200000')}\n`);
  save('bare-sig', must(openssl, 'pkeyutl -inkey rsa.pem -in 20'));
  save('dsa-sig', must(openssl, 'dgst -sign dsa.pem 200000'));
  save('sealed', must(openssl, 'pkeyutl -encrypt -inkey rsa.pem -in 32'));
});

const OAEP = '-pkeyopt rsa_padding_mode:oaep';

describe('has the output of openssl', () => {
  test.each([
    'pkeyutl -inkey rsa.pem -in 20',
    'pkeyutl -inkey rsa.pem -in empty',
    'pkeyutl -sign -inkey rsa.der -keyform DER -in 64 -rev -hexdump',
    'pkeyutl -sign -inkey locked.pem -passin pass:word -in 32 -pkeyopt digest:sha256',
    'pkeyutl -sign -inkey rsa.pem -rawin -in 200000',
    'pkeyutl -sign -inkey rsa.pem -digest sha3-384',
    'pkeyutl -sign -inkey rsa.pem -rawin -pkeyopt rsa_padding_mode:pss -pkeyopt rsa_pss_saltlen:0',
    'pkeyutl -verify -pubin -inkey rsa.pub -in 20 -sigfile bare-sig',
    'pkeyutl -verify -inkey rsa.pem -rawin -in 200000 -sigfile sig -hexdump',
    'pkeyutl -verify -pubin -inkey dsa.pub -rawin -in 200000 -sigfile dsa-sig',
    'pkeyutl -encrypt -pubin -inkey rsa.pub -in 128 -pkeyopt rsa_padding_mode:none',
    'pkeyutl -verifyrecover -pubin -inkey rsa.pub -in bare-sig',
    'pkeyutl -verifyrecover -inkey rsa.pem -in sig -hexdump',
    'pkeyutl -verifyrecover -inkey rsa.pem -in sig -pkeyopt digest:sha256',
    'pkeyutl -verifyrecover -inkey rsa.pem -in 128 -pkeyopt rsa_padding_mode:none',
    'pkeyutl -encrypt -decrypt -inkey rsa.pem -in sealed',
    // Bad padding gives the message of implicit rejection.
    'pkeyutl -decrypt -inkey rsa.pem -in 128 -hexdump',
    'dgst',
    'dgst -sha256 -r',
    'dgst -RSA-SHA256 20',
    'dgst -hmac sésame 20 200000',
    'dgst -sha384 -hmac=',
    'dgst -sign pss.pem -sigopt rsa_pss_saltlen:0 -hex 20',
    'dgst -sign three.pem 20',
    'pkeyutl -sign -inkey pss.pem -rawin -pkeyopt rsa_pss_saltlen:0',
    'dgst -binary -hex -c -SHA1 empty 200000',
    'dgst -c -r two\nlines 20',
    'dgst -hex -binary -md5 20 32',
    'dgst -sign rsa.pem 200000',
    'dgst -sign rsa.pem -hex',
    'dgst -sha512-224 -sign locked.pem -passin pass:word -hex -c 20',
    'dgst -sha1 -sign rsa.der -keyform DER -hex -r 20',
    'dgst -sign rsa.pem -sigopt rsa_padding_mode:pss -sigopt rsa_pss_saltlen:0 -sigopt rsa_mgf1_md:sha1',
    'dgst -verify rsa.pub -signature sig 200000',
    'dgst -verify rsa.pem -signature sig-and-more 200000',
    'dgst -prverify dsa.pem -signature dsa-sig 200000',
  ])('for %j', (line) => expectSameOutput(line, 'from standard input'));

  test('for each digest that dgst -list names', () => {
    const flags = must(modpCommand, 'dgst -list').match(/^-\S+/gm);
    expect(flags.length).toBeGreaterThan(12);
    for (const flag of flags) expectSameOutput(`dgst ${flag} 200000`);
  });
});

describe('fails as openssl does', () => {
  test.each([
    'pkeyutl -sign -in 20',
    'pkeyutl -sign -pubin -inkey rsa.pub -in 20',
    'pkeyutl -sign -inkey dh.pem -in 20',
    'pkeyutl -sign -inkey dsa.pem -in 65',
    'pkeyutl -sign -inkey rsa.pem -in 20 -pkeyopt digest:sha256',
    'pkeyutl -sign -inkey rsa.pem -in 20 -digest unknown',
    'pkeyutl -sign -inkey rsa.pem -in 20 -rawin -rev',
    'pkeyutl -sign -inkey rsa.pem -in 20 -sigfile sig',
    'pkeyutl -sign -inkey rsa.pem -in 20 -peerkey rsa.pub',
    'pkeyutl -sign -inkey rsa.pem -in missing -rawin',
    'pkeyutl -verify -inkey rsa.pem -in 20',
    'pkeyutl -verify -inkey rsa.pem -in 32 -sigfile bare-sig',
    'pkeyutl -verify -inkey rsa.pem -in 20 -sigfile empty',
    'pkeyutl -verify -inkey rsa.pem -rawin -in 200000 -sigfile sig-and-more',
    'pkeyutl -verify -inkey dsa.pem -in 20 -sigfile sig',
    'pkeyutl -verify -inkey dsa.pem -in 20 -sigfile dsa-sig -rawin',
    'pkeyutl -verifyrecover -inkey rsa.pem -in 128',
    'pkeyutl -verifyrecover -inkey rsa.pem -in sig -pkeyopt digest:sha1',
    'pkeyutl -verifyrecover -inkey dsa.pem -in dsa-sig',
    'pkeyutl -encrypt -inkey rsa.pem -in 118',
    'pkeyutl -encrypt -inkey rsa.pem -in 20 -rawin',
    'pkeyutl -encrypt -inkey dsa.pem -in 20',
    'pkeyutl -decrypt -pubin -inkey rsa.pub -in sealed',
    'pkeyutl -decrypt -inkey rsa.pem -in 200000',
    'pkeyutl -decrypt -inkey rsa.pem -in 128 -pkeyopt rsa_pkcs1_implicit_rejection:0',
    `pkeyutl -decrypt -inkey rsa.pem -in sealed ${OAEP}`,
    'pkeyutl -encrypt -inkey pss.pem -in 20',
    'pkeyutl -sign -inkey pss.pem -in 32',
    'dgst -sign pss.pem -sha256 20',
    'dgst -sign pss.pem -sigopt rsa_padding_mode:pkcs1 20',
    'dgst -sign rsa.pem -hmac key 20',
    'dgst -unknown 20',
    'dgst -sha1 -md5 20',
    'dgst 20 missing . 32',
    'dgst 20 -sha1',
    'dgst -sign rsa.pem 20 32',
    'dgst -sign rsa.pub 20',
    'dgst -sign dh.pem 20',
    'dgst -sign dsa.pem -md5 20',
    'dgst -sign rsa.pem -sigopt unknown:1 20',
    'dgst -verify rsa.pub 20',
    'dgst -verify rsa.pub -signature sig 20',
    'dgst -verify rsa.pub -signature sig -sha1 200000',
    'dgst -verify rsa.pub -signature empty 20',
    'dgst -verify dsa.pub -signature dsa-sig 20',
    'dgst -verify dsa.pub -signature sig 20',
    'dgst -prverify rsa.pub -signature sig 200000',
  ])('for %s', (line) => {
    const theirs = run(openssl, line);
    expect([run(modpCommand, line), theirs.status]).toEqual([theirs, 1]);
  });
});

describe.each(BOTH_WAYS)('%s, with %s on the other side,', (_, __, ours, theirs) => {
  test.each([
    ['dsa', '-in 20'],
    ['pss', '-in 65 -rawin -pkeyopt rsa_pss_saltlen:20'],
    ['dsa', '-in 200000 -digest sha224'],
    ['rsa', '-in 32 -pkeyopt digest:sha256 -pkeyopt rsa_padding_mode:pss'],
    ['rsa', '-in 65 -rawin -pkeyopt rsa_padding_mode:pss -pkeyopt rsa_pss_saltlen:max'],
  ])('signs with pkeyutl, %s and %s', (key, flags) => {
    must(ours, `pkeyutl -sign -inkey ${key}.pem ${flags} -out made`);
    expect(must(theirs, `pkeyutl -verify -pubin -inkey ${key}.pub ${flags} -sigfile made`)).toBe(
      'Signature Verified Successfully\n',
    );
  });

  test('signs what -verifyrecover gives back', () => {
    const signature = must(ours, 'pkeyutl -sign -inkey rsa.pem', '\0short');
    expect(must(theirs, 'pkeyutl -verifyrecover -pubin -inkey rsa.pub', signature)).toBe('\0short');
  });

  test.each([
    ['dsa', '-sha1'],
    ['pss', '-sha384'],
    ['rsa', '-sha384 -sigopt rsa_padding_mode:pss -sigopt rsa_pss_saltlen:digest'],
  ])('signs with dgst, %s and %s', (key, flags) => {
    must(ours, `dgst -sign ${key}.pem ${flags} -out made 200000`);
    const verify = `dgst -verify ${key}.pub ${flags} -signature made`;
    expect(must(theirs, `${verify} 200000`)).toBe('Verified OK\n');
    expect(run(theirs, `${verify} 20`)).toEqual({ status: 1, stdout: 'Verification failure\n' });
  });

  test.each([
    ['-pkeyopt rsa_padding_mode:pkcs1', '\0\xff'.repeat(58)],
    [OAEP, ''],
    [
      `${OAEP} -pkeyopt rsa_oaep_md:sha256 -pkeyopt rsa_mgf1_md:sha1 -pkeyopt rsa_oaep_label:00ff`,
      'a',
    ],
  ])('encrypts with %s', (flags, message) => {
    const sealed = must(ours, `pkeyutl -encrypt -pubin -inkey rsa.pub ${flags}`, message);
    expect(must(theirs, `pkeyutl -decrypt -inkey rsa.pem ${flags}`, sealed)).toBe(message);
  });
});

test('dgst needs far less memory than its input has', () => {
  const MEGABYTES = 400;
  const report = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const script = `head -c ${MEGABYTES}000000 /dev/zero | "$@"`;
  const node = [process.execPath, '--import', `data:text/javascript,${report}`, commandPath];
  const { stdout, stderr } = runProgram('sh', [
    '-c',
    script,
    'sh',
    ...node,
    'dgst',
    '-sha1',
    '-binary',
  ]);
  const [hash, megabyte] = [createHash('sha1'), Buffer.alloc(1e6)];
  for (let i = 0; i < MEGABYTES; i++) hash.update(megabyte);
  expect(stdout).toEqual(hash.digest());
  expect(parseInt(stderr) / 1000).toBeLessThan(MEGABYTES / 2);
});
