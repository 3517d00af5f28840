// A bigint ends at 2^20 bits in Firefox, in Safari and in Bun 1.3.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { serveFolder } from '../../scripts/serve.js';
import { node, succeed, tool } from '../support/consumer.js';
import { scratchFolder } from '../support/programs.js';
import { BROWSERS } from './browsers.js';

const scratch = scratchFolder();
const outfile = join(scratch, 'long-numbers.js');
let onNode;

beforeAll(() => {
  buildSync({ entryPoints: [join(__dirname, 'long-numbers.js')], bundle: true, outfile });
  writeFileSync(
    join(scratch, 'index.html'),
    '<!doctype html><script src="long-numbers.js"></script>',
  );
  onNode = JSON.parse(node([outfile], scratch));
});

async function inBrowser(name) {
  const browser = await BROWSERS[name](mkdtempSync(join(scratch, 'home-')));
  const site = await serveFolder(scratch);
  try {
    await browser.visit(site.url);
    return await browser.call('');
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

const onBun = () => succeed(tool('bun13/bin/bun'), [outfile], scratch, { DO_NOT_TRACK: '1' });

describe.each([
  ['Bun', onBun],
  ['Firefox', inBrowser],
  ['WebKit', inBrowser],
])('in %s', (name, run) => {
  let there;
  beforeAll(async () => (there = JSON.parse(await run(name))));

  test("a stranger's numbers get the answers that they get on Node", () => {
    expect(JSON.stringify(onNode)).not.toContain('threw');
    expect(there.strangers).toEqual(onNode.strangers);
  });

  test('arithmetic either works as on Node, or fails with BN_R_BIGNUM_TOO_LONG', () => {
    const TOO_LONG = 'ERR_OSSL_BN_BIGNUM_TOO_LONG';
    const unrefused = Object.entries(there.arithmetic).filter(([, [, code]]) => code !== TOO_LONG);
    expect(onNode.arithmetic).toMatchObject(Object.fromEntries(unrefused));
    expect([onNode.arithmetic.BN_mul, there.arithmetic.BN_mul]).toEqual([
      [1, null],
      [0, TOO_LONG],
    ]);
  });
});
