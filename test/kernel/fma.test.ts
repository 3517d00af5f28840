// The FMA product on raw digits, to reach the bounds that the comments in assembly/fma prove.
import { Modulus, multiply } from '../../src/kernel/index.js';
import { memory, withKernel, write } from '../../src/kernel/instance.js';
import { bit, mod, seeded, toBigInt, toBytes } from './numbers.js';
import { useProduct } from './products.js';

useProduct('fma');

const abs = (x) => (x < 0n ? -x : x);
const sum = (values) => values.reduce((a, b) => a + b, 0n);
const times = (length, make) => Array.from({ length }, (_, i) => make(i));

/** The number format at a width of k digits of W bits, and its layout in memory. */
function formatOf(W, k, lanes) {
  const B = bit(W);
  const bits = k * W - 8;
  const floats = (address, count) => new Float64Array(memory().buffer, address, count);
  const value = (digits) => digits.reduceRight((x, digit) => x * B + digit, 0n);

  /** The index in the table of a column's entry. Rows -2 and -1 are the two parts of the excess. */
  function entry(row, column, lane) {
    const index = column * lanes + lane;
    let start = 0;
    const blockSize = () => ((k * lanes - start) % 8 ? 6 : 8);
    while (index >= start + blockSize()) start += blockSize();
    const inPair = 4 * ((index - start) >> 1) + 2 * (row & 1) + (index & 1);
    return start * (k + 4) + blockSize() * ((row + 2) & ~1) + inPair;
  }

  /** Opens m in every lane, and gives `operation` the means to see and set digits. */
  const withModulus = (m, operation) =>
    withKernel((kernel) => {
      const constants = kernel.open(true, bits, lanes === 2 ? bits : 0);
      const bytes = write(toBytes(m));
      const tableLength = lanes * k * (k + 4);
      const tableStart = constants + kernel.prepare(bytes, bytes) - 8 * tableLength;
      const table = () => floats(tableStart, tableLength);
      return operation({
        kernel,
        rows: (lane) =>
          times(k + 2, (row) => times(k, (column) => BigInt(table()[entry(row, column, lane)]))),
        setRows(rows) {
          const entries = table();
          for (let column = 0; column < k; column++) {
            const excess = sum(
              times(k / 2 + 1, (i) => rows[2 * i][column] * rows[2 * i + 1][column]),
            );
            const low = BigInt.asIntN(W, -excess);
            const values = [
              3n * bit(51) * B - excess - low,
              low,
              ...rows.map((row) => row[column]),
            ];
            for (let lane = 0; lane < lanes; lane++) {
              values.forEach((x, i) => (entries[entry(i - 2, column, lane)] = Number(x)));
            }
          }
        },
        put(digits) {
          const address = kernel.allocate(8 * lanes * (k + 2));
          floats(address, lanes * (k + 1)).set(digits.flatMap((x) => Array(lanes).fill(Number(x))));
          return address;
        },
        get: (address) =>
          times(k + 1, (i) => BigInt(floats(address, lanes * (k + 1))[(i + 1) * lanes - 1])),
      });
    });

  return { B, D: B / 2n + bit(11), bits, value, withModulus };
}

// The greatest width for each size of digit, the least, and widths for every mix of blocks.
describe.each([
  [47, 6, 1],
  [47, 6, 2],
  [47, 8, 1],
  [47, 14, 1],
  [47, 22, 2],
  [47, 44, 1],
  [47, 48, 1],
  [47, 48, 2],
  [46, 100, 1],
  [46, 100, 2],
  [45, 202, 1],
])('with %d-bit digits, a width of %d and %d lanes', (W, k, lanes) => {
  const { B, D, bits, value, withModulus } = formatOf(W, k, lanes);
  const random = seeded(`${W} ${k}`);
  const moduli = [bit(bits) - 1n, bit(bits - 1) + 1n, random.odd(bits)];

  const operands = [
    // The greatest high parts, of either sign.
    [times(k + 1, () => D), times(k + 1, () => D)],
    [times(k + 1, () => D), times(k + 1, () => -D)],
    // Nearly those, with the greatest low parts too, of the same sign or the other.
    ...[-2n, 2n].map((step) => [B / 2n + 1n, B / 2n + step].map((x) => times(k + 1, () => x))),
    times(2, () => times(k + 1, () => (random.below(2) ? D : -D))),
  ];

  function expectLoose(digits) {
    expect(digits.filter((digit) => abs(digit) > D)).toEqual([]);
    expect(100n * abs(digits[k]) < 22n * B).toBe(true);
  }

  test('each row of the table is a power of B, and at most 0.54 M', () => {
    for (const m of moduli) {
      withModulus(m, ({ rows }) => {
        let power = B ** BigInt(k) % m;
        for (const row of rows(lanes - 1)) {
          expectLoose([...row, 0n]);
          expect([mod(value(row), m), 100n * abs(value(row)) <= 54n * m]).toEqual([power, true]);
          power = (power * B) % m;
        }
      });
    }
  });

  test('the largest digits overflow no column of a product or a square', () => {
    for (const m of moduli) {
      withModulus(m, ({ kernel, put, get }) => {
        for (const [a, b] of operands) {
          const [x, y] = [put(a), put(b)];
          kernel.multiply(y, x, y);
          kernel.multiply(x, x, x);
          [x, y].map(get).forEach(expectLoose);
          expect([x, y].map((at) => mod(value(get(at)), m))).toEqual(
            [a, b].map((other) => mod(value(a) * value(other), m)),
          );
        }
      });
    }
  });

  /** The low columns of a * b as one number, and its high digits: as tables of zeros and ones show them. */
  function halvesOf(product) {
    const zeros = times(k + 2, () => times(k, () => 0n));
    const low = value(product(zeros));
    // Each row puts its digit in every other column of its own, where it cannot meet the next.
    const high = [];
    while (high.length < k + 2) {
      const first = high.length;
      const rows = zeros.map((row, i) =>
        row.map((_, column) => BigInt(column === 2 * (i - first))),
      );
      let rest = value(product(rows)) - low;
      for (let i = 0; i < k / 2 && high.length < k + 2; i++, rest = (rest - high.at(-1)) / B / B) {
        high.push(BigInt.asIntN(2 * W, rest));
      }
    }
    return [low, high];
  }

  // No modulus is known to have such rows, so they are written into the table.
  test('the fold is exact when all its terms are as large as can be, and pull one way', () => {
    const top = (54n * B) / 25600n;
    const power = B ** BigInt(k);
    const fullHighDigits = [times(k + 1, () => B / 2n - 1n), times(k + 1, (i) => BigInt(i === k))];
    for (const [a, b] of [fullHighDigits, operands[0], operands[2]]) {
      withModulus(moduli[0], ({ kernel, setRows, put, get }) => {
        function product(rows) {
          const x = put(a);
          setRows(rows);
          kernel.multiply(x, x, put(b));
          return get(x);
        }
        const [low, t] = halvesOf(product);
        expect(low + value(t) * power).toBe(value(a) * value(b));
        const pulling = (sign) =>
          t.map((digit) => times(k, (i) => (digit < 0n ? -sign : sign) * (i < k - 1 ? D : top)));
        // Here each of Winograd's terms is (B/2 - 1) * 1, which all goes to the low part.
        const filling = t.map((_, row) =>
          times(k, (i) =>
            i < k - 1 ? BigInt.asIntN(W, (row % 2 ? B / 2n - 1n : 1n) - t[row ^ 1]) : 0n,
          ),
        );
        for (const rows of [pulling(1n), pulling(-1n), filling]) {
          const result = product(rows);
          expectLoose(result);
          expect(value(result)).toBe(low + sum(rows.map((row, i) => t[i] * value(row))));
        }
      });
    }
  });

  test('the largest residues leave as the right number', () => {
    for (const m of moduli) {
      withModulus(m, ({ kernel, put }) => {
        const length = Math.ceil(bits / 8);
        for (const digits of operands.flat()) {
          for (const factor of [1n, bit(8 * length) - 1n]) {
            const at = kernel.fromResidue(put(digits), write(toBytes(factor, length)), lanes - 1);
            const result = toBigInt(
              memory()
                .slice(at, at + length)
                .reverse(),
            );
            expect(result).toBe(mod(value(digits) * factor, m));
          }
        }
      });
    }
  });
});

test('is right on both sides of every change of width, and of product', () => {
  const random = seeded('every width');
  for (const [W, least, greatest] of [
    [47, 2, 48],
    [46, 50, 100],
    [45, 102, 202],
  ]) {
    for (let k = least; k <= greatest; k += 2) {
      for (const bits of [k * W - 8, k * W - 7]) {
        const [m, a, b] = [random.odd(bits), random.bits(2 * bits), random.bits(bits)];
        expect(toBigInt(multiply(Modulus.public(m), toBytes(a), toBytes(b)))).toBe((a * b) % m);
      }
    }
  }
});
