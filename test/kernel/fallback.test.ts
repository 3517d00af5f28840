// Engines on which the FMA product would be wrong, or would not even load.
import { KERNEL_HEX } from '../../src/generated/kernel.js';
import { withoutRelaxedSimd } from '../../src/kernel/module.js';
import { powMod } from '../support/values.js';
import { seeded, toBigInt, toBytes } from './numbers.js';
import './products.js';
import { census, rewrite } from './rewrite.js';

/** A copy of src/kernel with state of its own, on the given module. */
function load(wasm, variable = '') {
  jest.replaceProperty(process, 'env', { MODP_PRODUCT: variable });
  let kernel;
  jest.isolateModules(() => {
    jest.doMock('../../src/kernel/module.js', () => ({ compileKernel: () => wasm }));
    kernel = {
      ...require('../../src/kernel/index.js'),
      ...require('../../src/kernel/instance.js'),
    };
  });
  return kernel;
}

afterEach(() => jest.restoreAllMocks());

const compile = (hex) => new WebAssembly.Module(Buffer.from(hex, 'hex'));

const random = seeded('fallback');
const [m, base, exponent] = [random.odd(600), random.bits(1500), random.bits(100)];

/** Uses every part of a product, and a comb table before and after it is built. */
function expectRightAnswers({ Modulus, fixedBasePower }) {
  for (let i = 0; i < 8; i++) {
    const result = fixedBasePower(
      Modulus.public(m),
      toBytes(base % m ** 2n),
      toBytes(exponent),
      100,
    );
    expect(toBigInt(result)).toBe(powMod(base, exponent, m));
  }
}

test('without relaxed SIMD, the module differs in that one instruction and nothing else', () => {
  const { 'f64x2.relaxed_madd': count, ...others } = census(KERNEL_HEX);
  const patched = census(withoutRelaxedSimd(KERNEL_HEX));
  expect(KERNEL_HEX.split('fd8702')).toHaveLength(count + 1);
  expect({ ...patched, nop: undefined }).toEqual({
    ...others,
    'v128.bitselect': (others['v128.bitselect'] ?? 0) + count,
  });
  expect(Object.keys(patched).filter((name) => name.includes('relaxed'))).toEqual([]);
});

test("that module takes Montgomery's product", () => {
  const kernel = load(compile(withoutRelaxedSimd(KERNEL_HEX)));
  expect(kernel.productInUse()).toBe('montgomery');
  expectRightAnswers(kernel);
});

test('MODP_PRODUCT forces it too, until the program says otherwise', () => {
  const kernel = load(compile(KERNEL_HEX), 'montgomery');
  expect(kernel.productInUse()).toBe('montgomery');
  expectRightAnswers(kernel);
  kernel.forceMontgomery(false);
  expect(kernel.productInUse()).toBe('fma');
  expectRightAnswers(kernel);
  kernel.forceMontgomery(true);
  expectRightAnswers(kernel);
});

describe('on an engine that rounds the product', () => {
  const ALL = -1;
  const functions = new Set();
  let current = 0;
  // The global `rounding` says in which function it does.
  const wasm = new WebAssembly.Module(
    rewrite(
      KERNEL_HEX,
      (line) => {
        if (line.trim().startsWith('(func')) current++;
        if (!line.includes('relaxed_madd')) return line;
        functions.add(current);
        return `i32.const ${current} call $madd`;
      },
      `(global $rounding (export "rounding") (mut i32) (i32.const 0))
      (func $madd (param $a v128) (param $b v128) (param $c v128) (param $caller i32) (result v128)
        (select
          (f64x2.add (f64x2.mul (local.get $a) (local.get $b)) (local.get $c))
          (f64x2.relaxed_madd (local.get $a) (local.get $b) (local.get $c))
          (i32.or
            (i32.eq (global.get $rounding) (local.get $caller))
            (i32.eq (global.get $rounding) (i32.const ${ALL})))))`,
    ),
  );

  test('everywhere, the probe finds it out before the first use', () => {
    const kernel = load(wasm);
    kernel.kernel().rounding.value = ALL;
    expect(kernel.productInUse()).toBe('montgomery');
    expectRightAnswers(kernel);
  });

  test.each([false, true])(
    'in any one function, from later on, no answer is wrong (warm: %s)',
    (warm) => {
      const products = [...functions].map((index) => {
        const kernel = load(wasm);
        expect(kernel.productInUse()).toBe('fma');
        if (warm) expectRightAnswers(kernel);
        kernel.kernel().rounding.value = index;
        expectRightAnswers(kernel);
        kernel.kernel().rounding.value = 0;
        return kernel.productInUse();
      });
      // The columns, the fold, the remainder and the probe, at least, cannot do without it.
      expect(products.filter((product) => product === 'montgomery').length).toBeGreaterThanOrEqual(
        4,
      );
    },
  );
});
