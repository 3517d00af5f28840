import { createHash, sign } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { modpCommand } from '../support/command.js';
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
