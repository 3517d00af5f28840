import { execFileSync, spawnSync } from 'node:child_process';
import * as modp from 'modp';
import '../kernel/products.js';
import { commandPath } from '../support/command.js';
import { powMod } from '../support/values.js';

test('the product can be changed between two uses of one modulus, and no result changes', () => {
  const [a, p, m] = [3n ** 600n, 5n ** 90n, 7n ** 400n];
  for (const [choice, product] of [
    ['auto', 'fma'],
    ['montgomery', 'montgomery'],
    ['auto', 'fma'],
  ]) {
    modp.BN_set_product(choice);
    const r = modp.BN_new();
    modp.BN_mod_exp(r, ...[a, p, m].map((value) => modp.BN_from_bigint(value)));
    expect([modp.BN_get_product(), modp.BN_to_bigint(r)]).toEqual([product, powMod(a, p, m)]);
  }
});

describe('in a new process', () => {
  const productWith = (env) =>
    execFileSync(process.execPath, ['-p', "require('modp').BN_get_product()"], {
      env,
      encoding: 'utf8',
    }).trim();

  test("Node takes the FMA product from version 22 on, and Montgomery's before", () => {
    expect(productWith({})).toBe(parseInt(process.versions.node) >= 22 ? 'fma' : 'montgomery');
  });

  test('the command takes the FMA product on every Node, and says nothing of it', () => {
    const script = `
      process.on('exit', () => console.log(require('modp').BN_get_product()));
      process.argv = ['node', 'modp', 'genrsa', '512'];
      require(${JSON.stringify(commandPath)});`;
    const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], {
      env: {},
      encoding: 'utf8',
    });
    expect([stdout, stderr]).toEqual([expect.stringMatching(/END PRIVATE KEY-+\nfma\n$/), '']);
  });

  test("MODP_PRODUCT forces Montgomery's", () => {
    expect(productWith({ MODP_PRODUCT: 'montgomery' })).toBe('montgomery');
  });
});

test.each(['fma', '', undefined, 1])('BN_set_product refuses %p, and changes nothing', (choice) => {
  modp.BN_set_product('montgomery');
  expect(() => modp.BN_set_product(choice)).toThrow(/BN_set_product.*'auto' or 'montgomery'/);
  expect(modp.BN_get_product()).toBe('montgomery');
});
