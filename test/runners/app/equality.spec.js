// Run by Vitest. The tests named "differs" are meant to fail, for the sake of what it then prints.
import * as modp from 'modp';
import { expect, test } from 'vitest';
import { makers, SECRETS } from './objects.js';

for (const [type, make] of Object.entries(makers(modp))) {
  for (const matcher of ['toEqual', 'toStrictEqual']) {
    test(`${type} ${matcher} itself`, () => expect(make(SECRETS[0]))[matcher](make(SECRETS[0])));
    test(`${type} ${matcher} differs`, () => expect(make(SECRETS[0]))[matcher](make(SECRETS[1])));
  }
}

test('a number equals itself however it was made', () =>
  expect(modp.BN_bin2bn(Uint8Array.of(0, 1), 2, null)).toStrictEqual(modp.BN_value_one()));
