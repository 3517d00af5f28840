// The manual's samples, built and run as they stand, against the built package and libcrypto.
// A `text` block straight after a sample is what it prints. A C program and the `ts` block
// straight after it are one another's port, and print the same.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileNatively } from '../../scripts/c/toolchains.js';
import { compileAgainstPackage, node, succeed } from '../support/consumer.js';
import { scratchFolder } from '../support/programs.js';
import { nodesOf, WRITTEN_PAGES } from './pages.js';

const folder = scratchFolder();

const samples = WRITTEN_PAGES.flatMap((page) =>
  nodesOf(page)
    .filter(({ type }) => type !== 'html')
    .flatMap(({ type, lang, value, position }, i, nodes) => {
      if (type !== 'code') return [];
      const place = `${page}:${position.start.line}`;
      return { lang, value, page, place, file: place.replace(/\W/g, '-'), next: nodes[i + 1] };
    }),
);

const inLanguage = (language) => samples.filter(({ lang }) => lang === language);

const printedBy = ({ file }) => node([`${file}.mjs`], folder);

// A sample that does not type-check fails here, with the compiler's message.
beforeAll(() => {
  for (const { file, value } of inLanguage('ts')) writeFileSync(join(folder, `${file}.mts`), value);
  compileAgainstPackage(folder, { noUnusedLocals: true });
});

test.each(inLanguage('ts'))('the TypeScript at $place runs', (sample) => {
  const printed = printedBy(sample);
  if (sample.next?.lang === 'text') expect(printed).toBe(`${sample.next.value}\n`);
});

// The other pages' JavaScript needs files beside it.
const pasted = inLanguage('js').filter(({ page }) => /^README|recipes/.test(page));

test('the first sample is plain JavaScript', () => {
  expect(samples.find(({ lang }) => lang !== 'sh')).toBe(pasted[0]);
  expect(pasted[0].page).toBe('README.md');
});

test.each(pasted)('the JavaScript at $place runs as pasted', (sample) => {
  writeFileSync(join(folder, `${sample.file}.mjs`), sample.value);
  expect(printedBy(sample)).toBe(`${sample.next.value}\n`);
});

test.each(inLanguage('c'))('the C at $place compiles, and prints what its port does', (sample) => {
  const { file, value, next } = sample;
  writeFileSync(join(folder, `${file}.c`), `${value}\n`);
  compileNatively(['-Wall', '-Werror', join(folder, `${file}.c`)], join(folder, file));
  expect(next?.lang).toBe('ts');
  const port = samples[samples.indexOf(sample) + 1];
  expect(printedBy(port)).toBe(succeed(join(folder, file), [], folder));
});
