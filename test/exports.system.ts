// Reads a log of the functions that the differential tests call in OpenSSL 3.5. `.ci/run` names the log
// of its own run of them in MODP_CALLS_MADE. Without one, they are run here.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from './support/consumer.js';
import { OPENSSL_FUNCTIONS } from './support/openssl-functions.js';
import { projectRoot, scratchFolder } from './support/programs.js';

const log = process.env.MODP_CALLS_MADE ?? join(scratchFolder(), 'calls.txt');

test('every function that OpenSSL has too is called in a differential test', () => {
  if (!process.env.MODP_LIBCRYPTO) throw new Error('MODP_LIBCRYPTO must name libcrypto 3.5');
  if (!existsSync(log)) succeed('npm', ['run', 'test:built'], projectRoot, { MODP_CALL_LOG: log });
  const called = new Set(readFileSync(log, 'utf8').split('\n'));
  expect(OPENSSL_FUNCTIONS.filter((name) => !called.has(name))).toEqual([]);
});
