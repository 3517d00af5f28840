import { createHash, sign } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { commandPath, modpCommand } from '../support/command.js';
import { pem } from '../support/encoding.js';
import { KEYS } from '../support/key-files.js';
import { scratchFolder } from '../support/programs.js';

const cwd = scratchFolder();
const KEY = pem('PRIVATE KEY', KEYS.RSA.private);
const modp = (line, input = '') => modpCommand(line.split(' '), { cwd, input });
fs.writeFileSync(join(cwd, 'key.pem'), KEY);

describe('CVE-2025-15469: a message of over 16 MiB', () => {
  const message = Buffer.alloc(2 ** 24 + 5, 'abcdefg');

  test.each(['dgst -sha1 -sign key.pem', 'pkeyutl -sign -digest sha1 -inkey key.pem'])(
    'is signed to its end by %s',
    (line) => expect(modp(line, message).stdout).toEqual(sign('sha1', message, KEY)),
  );

  test('is refused where it cannot be streamed', () => {
    expect(modp('pkeyutl -encrypt -inkey key.pem', message)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('16 MiB'),
    });
  });
});

test('dgst reads standard input for a file called -', () => {
  const hex = createHash('sha256').update('abc').digest('hex');
  expect(modp('dgst -r -', 'abc').text).toBe(`${hex} *-\n`);
});

test('-keyform ENGINE asks the engine for the key', () => {
  fs.writeFileSync(
    join(cwd, 'engine.cjs'),
    `const modp = require(${JSON.stringify(join(commandPath, '../index.js'))});
    const engine = modp.ENGINE_new();
    modp.ENGINE_set_id(engine, 'token');
    modp.ENGINE_set_name(engine, 'A token');
    modp.ENGINE_set_load_privkey_function(engine, (_, id) =>
      id === 'mine' ? modp.PEM_read_bio_PrivateKey(modp.BIO_new_file('key.pem', 'r')) : null);
    modp.ENGINE_add(engine);`,
  );
  const line = 'dgst -engine engine.cjs -keyform engine -sign';
  expect(modp(`${line} mine`, 'abc').stdout).toEqual(sign('sha256', Buffer.from('abc'), KEY));
  expect(modp(`${line} other`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no key called other'),
  });
});
