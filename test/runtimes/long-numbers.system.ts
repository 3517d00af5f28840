// A bigint ends at 2^20 bits in Firefox, in Safari and in Bun 1.3, which stands for them here.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { node, succeed, tool } from '../support/consumer.js';
import { scratchFolder } from '../support/programs.js';

const scratch = scratchFolder();
let onNode, onBun;

beforeAll(() => {
  const outfile = join(scratch, 'long-numbers.cjs');
  buildSync({ entryPoints: [join(__dirname, 'long-numbers.js')], bundle: true, outfile });
  onNode = JSON.parse(node([outfile], scratch));
  onBun = JSON.parse(succeed(tool('bun13/bin/bun'), [outfile], scratch, { DO_NOT_TRACK: '1' }));
});

test("a stranger's numbers get the answers that they get on Node", () => {
  expect(JSON.stringify(onNode)).not.toContain('threw');
  expect(onBun.strangers).toEqual(onNode.strangers);
});

test('arithmetic either works as on Node, or fails with BN_R_BIGNUM_TOO_LONG', () => {
  const TOO_LONG = 'ERR_OSSL_BN_BIGNUM_TOO_LONG';
  const unrefused = Object.entries(onBun.arithmetic).filter(([, [, code]]) => code !== TOO_LONG);
  expect(onNode.arithmetic).toMatchObject(Object.fromEntries(unrefused));
  expect([onNode.arithmetic.BN_mul, onBun.arithmetic.BN_mul]).toEqual([
    [1, null],
    [0, TOO_LONG],
  ]);
});
