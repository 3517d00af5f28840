import crypto from 'node:crypto';
import * as algorithms from '../../src/digest/algorithms.js';
import { pbkdf2 } from '../../src/digest/pbkdf2.js';
import { seeded } from '../support/values.js';

const random = seeded('pbkdf2');
const digests = Object.entries(algorithms).filter(([name]) => /^EVP_(md5|sha|ripemd)/.test(name));
const withHost = (module) => jest.spyOn(process, 'getBuiltinModule').mockReturnValue(module);

afterEach(() => jest.restoreAllMocks());

test.each(digests)('with %s, the key is the same with and without Node', (_, digest) => {
  const inputs = [random.bytes(200), random.bytes(16), 3, 70];
  const pbkdf2Sync = jest.fn(crypto.pbkdf2Sync);
  withHost({ pbkdf2Sync });
  const key = pbkdf2(digest(), ...inputs);
  expect([...pbkdf2Sync.mock.results[0].value]).toEqual(Array(70).fill(0));
  withHost(undefined);
  expect(pbkdf2(digest(), ...inputs)).toEqual(key);
});

test('a host that refuses is passed over', () => {
  const inputs = [random.bytes(8), random.bytes(16), 2, 32];
  const expected = new Uint8Array(crypto.pbkdf2Sync(...inputs, 'sha256'));
  withHost({
    pbkdf2Sync() {
      throw new Error('not supported');
    },
  });
  expect(pbkdf2(algorithms.EVP_sha256(), ...inputs)).toEqual(expected);
});
