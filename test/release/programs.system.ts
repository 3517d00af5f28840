// Programs written against 0.1.0 compile and run against the built package.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { compileAgainstPackage, node } from '../support/consumer.js';
import { scratchFolder } from '../support/programs.js';
import names from './0.1.0/names.json';
import printed from './0.1.0/programs.json';

const folder = scratchFolder();

// A program that no longer type-checks fails here, with the compiler's message.
beforeAll(() => {
  cpSync(join(__dirname, '0.1.0/programs'), folder, { recursive: true });
  cpSync(join(__dirname, '0.1.0/types.mts'), join(folder, 'types.mts'));
  compileAgainstPackage(folder);
});

test.each(Object.entries(printed))('%s prints what it did', (name, expected) => {
  expect(node([`${name}.mjs`], folder)).toBe(expected);
});

test.each(Object.entries(names))(
  '%s has every name, and each constant its value',
  (entryPoint, old) => {
    const describe =
      '(key, value) => (key && value === Object(value) ? `[${typeof value}]` : value)';
    const script = `JSON.stringify({ ...require('${entryPoint}') }, ${describe})`;
    expect(JSON.parse(node(['--print', script], folder))).toMatchObject(old);
  },
);
