// Runs the kernel's tests on each of its products, whatever the engine would choose.
import { setFlagsFromString } from 'node:v8';

// Node 20 has relaxed SIMD behind a flag, which would outlast this file's tests.
if (process.versions.node.startsWith('20.')) {
  setFlagsFromString('--experimental-wasm-relaxed-simd');
  afterAll(() => setFlagsFromString('--no-experimental-wasm-relaxed-simd'));
}

export const PRODUCTS = ['fma', 'montgomery'];

/** Makes the tests of the enclosing block use this product. */
export function useProduct(product) {
  beforeAll(() => {
    const { forceMontgomery, productInUse } = require('../../src/kernel/index.js');
    forceMontgomery(product === 'montgomery');
    expect(productInUse()).toBe(product);
  });
}
