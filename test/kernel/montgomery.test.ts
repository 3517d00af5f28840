// Montgomery products on raw digits, to reach the bounds that the comments in assembly/montgomery prove.
import { Modulus } from '../../src/kernel/index.js';
import { memory, write } from '../../src/kernel/instance.js';
import { DIGIT_BITS, bit, fromDigits, mod, mostBitsFor, seeded, toBytes } from './numbers.js';
import { useProduct } from './products.js';

useProduct('montgomery');

const HALF_BASE = 4096;
const LOOSEST = HALF_BASE + 40;

const allWidths = Array.from({ length: 158 }, (_, i) => 16 * (i + 1));
const digitsAt = (address, width) => new Int16Array(memory().buffer, address, width);

/** Multiplies a by b, or squares it, and checks the value and the size of every digit. */
function expectProduct(m, width, a, b?) {
  const result = Modulus.public(toBytes(m)).run((kernel) => {
    const [x, y] = [a, b ?? a].map((digits) => {
      const address = kernel.allocate(2 * width);
      digitsAt(address, width).set(digits);
      return address;
    });
    if (b) kernel.multiply(x, x, y);
    const product = b ? x : kernel.doublePowerVarTime(x, write(toBytes(2n)), 2, 0, 0, 0);
    return digitsAt(product, width).slice();
  });
  const r = bit(DIGIT_BITS * width);
  const product = fromDigits(a) * fromDigits(b ?? a);
  const quotient = fromDigits(result) * r - product;
  expect({
    width,
    congruent: quotient % m === 0n,
    small: 1000n * (quotient < 0n ? -quotient : quotient) <= 505n * m * r,
    loose: result.every((digit) => Math.abs(digit) <= LOOSEST),
  }).toEqual({ width, congruent: true, small: true, loose: true });
}

/** A modulus that fills the width, with every digit as negative as it can be. */
function extremeModulus(width) {
  const bits = mostBitsFor(width);
  return bit(bits) + fromDigits(Array(Math.floor(bits / DIGIT_BITS)).fill(-HALF_BASE)) + 1n;
}

/** 1 / m modulo 2^bits. */
function inverse(m, bits) {
  let y = 1n;
  for (let known = 1; known < bits; known *= 2) y = BigInt.asUintN(2 * known, y * (2n - m * y));
  return y;
}

function toDigits(x, width) {
  const biased = mod(x + fromDigits(Array(width).fill(HALF_BASE)), bit(DIGIT_BITS * width));
  const groups = biased
    .toString(2)
    .padStart(DIGIT_BITS * width, '0')
    .match(/.{13}/g);
  return groups.reverse().map((group) => parseInt(group, 2) - HALF_BASE);
}

test('the largest digits overflow no column, at every width', () => {
  for (const width of allWidths) {
    const m = extremeModulus(width);
    const highest = Array(width - 1).fill(LOOSEST);
    const lowest = highest.map((digit) => -digit);
    expectProduct(m, width, highest);
    expectProduct(m, width, highest, width % 32 ? highest : lowest);
  }
});

describe.each([16, 32, 48, 64, 80, 112, 128, 144, 160, 240, 320, 640, 2528])(
  'width %d',
  (width) => {
    const random = seeded(width);
    const bits = mostBitsFor(width);
    const extreme = (digit) => fromDigits(Array(width).fill(digit));

    test('multiplies the largest digits of mixed signs', () => {
      const signs = [() => -1, (i) => (i % 2 ? 1 : -1), (i) => (i & 16 ? 1 : -1)];
      const [lowest, ...mixed] = [...signs, () => 2 * random.below(2) - 1].map((sign) =>
        Array.from({ length: width - 1 }, (_, i) => LOOSEST * sign(i)),
      );
      for (const digits of [lowest, ...mixed]) {
        expectProduct(random.odd(bits), width, digits);
        expectProduct(extremeModulus(width), width, digits, lowest);
        expectProduct(extremeModulus(width), width, digits, digits);
      }
    });

    test.each([1 - HALF_BASE, HALF_BASE - 50])('reduces by a quotient of digits %d', (digit) => {
      const m = extremeModulus(width);
      expectProduct(m, width, toDigits(-extreme(digit) * m, width), [1]);
    });

    test.each([1 - HALF_BASE, HALF_BASE - 51])('reduces with an inverse of digits %d', (digit) => {
      const m = BigInt.asUintN(bits, -inverse(extreme(digit), bits)) | bit(bits - 1);
      expectProduct(m, width, Array(width).fill(-HALF_BASE), [1]);
    });
  },
);
