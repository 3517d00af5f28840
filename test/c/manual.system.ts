// The manual's C, and its instructions for building C, as they stand.
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { emscriptenEnvironment } from '../../scripts/c/toolchains.js';
import { nodesOf, WRITTEN_PAGES } from '../docs/pages.js';
import { commandPath } from '../support/command.js';
import { node, succeed } from '../support/consumer.js';
import { openssl, projectRoot } from '../support/programs.js';
import { program, projectFolder, TOOLCHAINS } from './builds.js';

const folder = projectFolder();
const at = (name) => join(folder, name);

const blocksOf = (page) =>
  nodesOf(page)
    .filter(({ type }) => type === 'code')
    .map(({ lang, value, position }) => ({ lang, value, place: `${page}:${position.start.line}` }));

describe.each(WRITTEN_PAGES.flatMap(blocksOf).filter(({ lang }) => lang === 'c'))(
  'the C at $place',
  ({ value, place }) => {
    const name = place.replace(/\W/g, '-');
    const sample = program(folder, name, [at(`${name}.c`)]);
    beforeAll(() => writeFileSync(at(`${name}.c`), `${value}\n`));

    test.each(TOOLCHAINS)('prints what it does on OpenSSL, when %s builds it', (toolchain) => {
      expect(sample('native')).toMatchObject({ status: 0, stdout: expect.stringMatching(/.\n$/) });
      expect(sample(toolchain)).toEqual(sample('native'));
    });
  },
);

describe('the page on compiling', () => {
  const blocks = blocksOf('include-docs/c.md');
  const inLanguage = (language) => blocks.filter(({ lang }) => lang === language);
  const native = program(folder, 'native', [at('app.c')]);

  function shell(script) {
    const env = emscriptenEnvironment();
    // The system's clang must come before the one in Emscripten's prefix.
    const PATH = [at('node_modules/.bin'), process.env.PATH, env.PATH].join(delimiter);
    // Optimising a little spares Emscripten the building of a second, debugging C library.
    return succeed('sh', ['-ec', script], folder, { ...env, PATH, EMCC_CFLAGS: '-O1' });
  }

  beforeAll(() => {
    mkdirSync(at('node_modules/.bin'));
    symlinkSync(commandPath, at('node_modules/.bin/modp'));
    copyFileSync(join(projectRoot, 'examples/c-port/exchange.c'), at('app.c'));
    copyFileSync(join(projectRoot, 'examples/c-library/party.c'), at('party.c'));
    writeFileSync(at('Makefile'), `${inLanguage('makefile')[0].value}\n`);
    writeFileSync(at('CMakeLists.txt'), `${inLanguage('cmake')[0].value}\n`);
    const group = ['-algorithm', 'DH', '-pkeyopt', 'group:ffdhe2048'];
    writeFileSync(at('dhparam.pem'), openssl(['genpkey', '-genparam', ...group]).stdout);
  });

  test.each(inLanguage('sh').slice(0, -1))('builds and runs the program at $place', ({ value }) => {
    const { stdout } = native('native', ['dhparam.pem']);
    expect(stdout).toContain("Alice's secret");
    expect(shell(`rm -f app.wasm app.mjs\n${value}`).slice(-stdout.length)).toBe(stdout);
  });

  test('builds and calls the library', () => {
    shell(inLanguage('sh').at(-1).value);
    writeFileSync(at('use.mjs'), inLanguage('js')[0].value);
    expect(node(['use.mjs'], folder)).toBe(`${inLanguage('text')[0].value}\n`);
  });
});
