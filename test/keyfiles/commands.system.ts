// Key files beside other programs: the advice of errors, and what `openssl pkey` reads.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDhParameters, readDsaParameters } from '../../src/cli/dhparam/read.js';
import { readPrivateKey, readPublicKey } from '../../src/cli/keys/files.js';
import { Password } from '../../src/cli/keys/passwords.js';
import * as modp from 'modp';
import { modpCommand } from '../support/command.js';
import { derSequence, pem, written } from '../support/encoding.js';
import { KEY } from '../support/dsa.js';
import { KEYS } from '../support/key-files.js';
import { table } from '../support/pkey.js';
import { openssl, opensslPath, run, scratchFolder } from '../support/programs.js';
import { CONTENTS, CURVE_CONTENTS, CURVE_LABELS, LABELS, SECOND_KEYS } from './pairings.js';

const root = scratchFolder();

/** The programs as they are, but with their prompts answered. */
const PRELUDE = `
  openssl() {
    case "$1 $*" in
      pkey*-aes256*) "$OPENSSL" "$@" -passin pass:secret -passout pass:secret ;;
      *) "$OPENSSL" "$@" ;;
    esac
  }
  export SSH_ASKPASS_REQUIRE=never
  umask 077
`;

describe('the advice of an error works for', () => {
  const ssh = 'cp key.pem id && ssh-keygen -q -p -N "" -f id';

  test.each([
    ['bare base64', 'openssl pkey -in key.pem -pubout | grep -v -e -- > FILE'],
    ['base64url', 'grep -v -e -- key.pem | tr /+ _- > FILE && grep -q _ FILE'],
    ['PEM in base64', 'base64 < key.pem > FILE'],
    ['a certificate', 'openssl req -x509 -key key.pem -subj /CN=a -out FILE'],
    ['a certificate in DER', 'openssl req -x509 -key key.pem -subj /CN=a -outform DER -out FILE'],
    ['PKCS#12', 'openssl pkcs12 -export -nocerts -inkey key.pem -passout pass:secret -out FILE'],
    [
      'PBES1',
      'openssl pkcs8 -topk8 -provider legacy -provider default -v1 PBE-MD5-DES -in key.pem -passout pass:secret -out FILE',
    ],
    [
      'Camellia',
      'openssl rsa -traditional -camellia128 -in key.pem -passout pass:secret -out FILE',
    ],
    ['a private blob', 'openssl rsa -in key.pem -outform MSBLOB -out FILE'],
    ['a public blob', 'openssl rsa -in key.pem -pubout -outform MSBLOB -out FILE'],
    ['PVK', 'openssl rsa -in key.pem -outform PVK -pvk-none -out FILE'],
    ['a private blob in base64', 'openssl rsa -in key.pem -outform MSBLOB | base64 > FILE'],
    ['a public blob in base64', 'openssl rsa -in key.pem -pubout -outform MSBLOB | base64 > FILE'],
    ['PVK in base64', 'openssl rsa -in key.pem -outform PVK -pvk-none | base64 > FILE'],
    [
      'PKCS#12 in base64',
      'openssl pkcs12 -export -nocerts -inkey key.pem -passout pass:secret | base64 > FILE',
    ],
    ['an OpenSSH private key', `${ssh} && cp id FILE`],
    ['an OpenSSH public key', `${ssh} && ssh-keygen -y -f id > FILE`],
    ['RFC 4716', `${ssh} && ssh-keygen -e -f id > FILE`],
    ['PuTTY', `${ssh} && puttygen id -o FILE`],
  ])('%s', (_, making) => {
    const cwd = mkdtempSync(join(root, 'advice-'));
    writeFileSync(join(cwd, 'key.pem'), pem('PRIVATE KEY', KEYS.RSA.private), { mode: 0o600 });
    const env = { ...process.env, OPENSSL: opensslPath };
    // Without a terminal, ssh-keygen takes its new passphrase, an empty one, from standard input.
    const shell = (script) =>
      run('setsid', ['-w', 'sh', '-c', PRELUDE + script], { cwd, env, input: '\n\n' });
    const read = (name) =>
      modpCommand(['pkey', '-pubin', '-passin', 'pass:secret', '-in', name], { cwd });

    expect(shell(making)).toMatchObject({ status: 0 });
    const [, advice] = /"(.*NEW)"/.exec(read('FILE').stderr.split('\n')[0]);
    expect(shell(advice)).toMatchObject({ status: 0 });
    expect(read('NEW').text).toBe(pem('PUBLIC KEY', KEYS.RSA.public));
  });
});

describe.each([
  ['pkey', readPrivateKey, []],
  ['pkey -pubin', readPublicKey, ['-pubin']],
])('%s reads what openssl does', (_, read, flags) => {
  const path = join(root, 'pairing.pem');

  // The command's own reader runs here, since a process for each pairing would take minutes.
  function ours(text) {
    try {
      const pkey = read(
        { name: '', encoding: 'PEM', bytes: Uint8Array.from(Buffer.from(text)) },
        new Password('passin', Buffer.from('word')),
      );
      return written(modp, (bio) => modp.PEM_write_bio_PUBKEY(bio, pkey)).text;
    } catch (thrown) {
      expect(thrown.message).toMatch(/^unable to load/);
      modp.ERR_clear_error();
      return '';
    }
  }

  function theirs(text) {
    writeFileSync(path, text);
    return String(
      openssl(['pkey', '-in', path, '-passin', 'pass:word', '-pubout', ...flags]).stdout,
    );
  }

  test.each(LABELS)('under %s, alone and before a second key', (label) => {
    const results = (reader) =>
      table(CONTENTS, (der) =>
        ['', SECOND_KEYS].map((more) => reader(pem(label, der) + more).slice(60, 100)),
      );
    expect(results(ours)).toEqual(results(theirs));
  });

  test('and takes no later key where openssl takes one on a curve', () => {
    // How P-256's SubjectPublicKeyInfo starts.
    const refusingCurves = (text) => theirs(text).replace(/.*\nMFkw.*/s, '');
    const results = (reader) =>
      table(CURVE_LABELS, (label) =>
        table(CURVE_CONTENTS, (der) => reader(pem(label, der) + SECOND_KEYS).slice(60, 100)),
      );
    expect(results(ours)).toEqual(results(refusingCurves));
  });
});

test.each([
  ['dhparam', readDhParameters, []],
  ['dhparam -dsaparam', readDsaParameters, ['-dsaparam']],
])(
  '%s takes the first block wherever openssl does, and stops at a damaged one',
  (_, read, flags) => {
    const { p, q, g } = KEY;
    const contents = [
      derSequence(p, g),
      derSequence(p, q, g),
      derSequence(p, g, q),
      derSequence(1n),
    ];
    const later = SECOND_KEYS + pem('DSA PARAMETERS', derSequence(23n, 11n, 4n));
    const ownLabel = flags.length > 0 ? /^DSA PARAMETERS/ : /DH PARAMETERS/;

    function ours(text) {
      try {
        return modp.DH_bits(read({ name: '', encoding: 'PEM', bytes: Buffer.from(text) }));
      } catch (thrown) {
        expect(thrown.message).toMatch(/^unable to load/);
        modp.ERR_clear_error();
        return null;
      }
    }

    const sizes = LABELS.flatMap((label) =>
      contents.map((der) => {
        const input = pem(label, der) + later;
        const { stdout } = openssl(['dhparam', '-text', '-noout', ...flags], { input });
        const size = Number(/\((\d+) bit/.exec(stdout)?.[1]) || null;
        // OpenSSL reads one block. modp passes over those of other kinds.
        if (size || ownLabel.test(label))
          expect([label, der, ours(input)]).toEqual([label, der, size]);
        return size;
      }),
    );
    expect(new Set(sizes).size).toBe(2);
  },
);
