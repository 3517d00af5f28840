// The FMA product on raw digits, to reach the bounds that the comments in assembly/fma prove.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Modulus, multiply } from '../../src/kernel/index.js';
import { bit, mod, seeded, toBigInt, toBytes } from './numbers.js';
import { useProduct } from './products.js';

useProduct('fma');

/** The kernel, built so that it also exports its inner steps: no product is known to feed them the worst. */
function buildWithSteps() {
  const directory = mkdtempSync(join(tmpdir(), 'modp-'));
  const file = join(directory, 'kernel.wasm');
  try {
    const steps = ['assembly/fma/fold.ts', 'assembly/fma/remainder.ts'];
    execFileSync(process.execPath, [
      'node_modules/assemblyscript/bin/asc.js',
      ...steps,
      '-o',
      file,
    ]);
    return new WebAssembly.Instance(new WebAssembly.Module(readFileSync(file))).exports;
  } finally {
    rmSync(directory, { recursive: true });
  }
}

const kernel = buildWithSteps();
const bytesAt = (address, length) => new Uint8Array(kernel.memory.buffer, address, length);
const floats = (address, count) => new Float64Array(kernel.memory.buffer, address, count);

function write(x, length) {
  const address = kernel.allocate(length);
  bytesAt(address, length).set(toBytes(x, length).reverse());
  return address;
}

const abs = (x) => (x < 0n ? -x : x);
const sum = (values) => values.reduce((a, b) => a + b, 0n);
const times = (length, make) => Array.from({ length }, (_, i) => make(i));

/** The number format at a width of k digits of W bits, and its layout in memory. */
function formatOf(W, k, lanes) {
  const B = bit(W);
  const bits = k * W - 9;
  const length = Math.ceil(bits / 8);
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

  const setDigits = (address, digits) =>
    floats(address, lanes * digits.length).set(digits.flatMap((x) => Array(lanes).fill(Number(x))));

  function put(digits) {
    const address = kernel.allocate(8 * lanes * (k + 2));
    setDigits(address, digits);
    return address;
  }

  const get = (address) =>
    times(k + 1, (i) => BigInt(floats(address, lanes * (k + 1))[(i + 1) * lanes - 1]));

  /** Opens m in every lane, and returns the table, which ends the constants. */
  function open(m) {
    kernel.release();
    const constants = kernel.open(true, bits, lanes === 2 ? bits : 0);
    const bytes = write(m, length);
    const count = lanes * k * (k + 4);
    return floats(constants + kernel.prepare(bytes, bytes) - 8 * count, count);
  }

  const rowsOf = (table) =>
    times(k + 2, (row) => times(k, (column) => BigInt(table[entry(row, column, lanes - 1)])));

  function setRows(table, rows) {
    for (let column = 0; column < k; column++) {
      const excess = sum(times(k / 2 + 1, (i) => rows[2 * i][column] * rows[2 * i + 1][column]));
      const low = BigInt.asIntN(W, -excess);
      const values = [3n * bit(51) * B - excess - low, low, ...rows.map((row) => row[column])];
      for (let lane = 0; lane < lanes; lane++) {
        values.forEach((x, i) => (table[entry(i - 2, column, lane)] = Number(x)));
      }
    }
  }

  /** Finds the columns of a product, which are the first place that shows one. */
  function setColumns(columns) {
    kernel.multiply(put([]), put([12345n]), put([6789n]));
    setDigits(8 * floats(0, 2 ** 17).indexOf(12345 * 6789), columns);
  }

  return {
    B,
    D: B / 2n + bit(11),
    bits,
    length,
    value,
    put,
    get,
    open,
    rowsOf,
    setRows,
    setColumns,
  };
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
  [44, 406, 1],
])('with %d-bit digits, a width of %d and %d lanes', (W, k, lanes) => {
  const format = formatOf(W, k, lanes);
  const { B, D, bits, length, value, put, get, open } = format;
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
      let power = B ** BigInt(k) % m;
      for (const row of format.rowsOf(open(m))) {
        expectLoose([...row, 0n]);
        expect([mod(value(row), m), 100n * abs(value(row)) <= 54n * m]).toEqual([power, true]);
        power = (power * B) % m;
      }
    }
  });

  test('the largest digits overflow no column of a product or a square', () => {
    for (const m of moduli) {
      open(m);
      for (const [a, b] of operands) {
        const [x, y] = [put(a), put(b)];
        kernel.multiply(y, x, y);
        kernel.multiply(x, x, x);
        [x, y].map(get).forEach(expectLoose);
        expect([x, y].map((at) => mod(value(get(at)), m))).toEqual(
          [a, b].map((other) => mod(value(a) * value(other), m)),
        );
      }
    }
  });

  test.each([1n, -1n])('the fold is exact when every part of it is full, with sign %d', (sign) => {
    // All four are near B/2, so the high parts are full. Modulo B, Winograd's term is just under B/2,
    // and t0 t1 and r0 r1 just over -B/2, so with the sign 1 the low parts are full too.
    const [t0, t1, r0, r1] = [bit(23), 1n, bit(W - 24) - 4n, 1n].map((gap) => B / 2n - gap);
    const top = (54n * B) / 51200n;
    const t = times(k + 2, (i) => sign * (i % 2 ? t1 : t0));
    const rows = times(k + 2, (i) => [...times(k - 1, () => (i % 2 ? r1 : r0)), top]);
    const low = times(k, (i) => sign * ((BigInt(3 * k + 1) * B) / 4n - BigInt(i)));
    const expected = value(low) + sum(rows.map((row, i) => t[i] * value(row)));
    const table = open(moduli[0]);
    format.setRows(table, rows);
    for (const doubled of [0, 3]) {
      const result = put([]);
      format.setColumns([...low, ...t]);
      kernel.fold(result, doubled);
      expect(value(get(result))).toBe(doubled ? 2n * expected : expected);
      expect(get(result).filter((digit) => abs(digit) > D)).toEqual([]);
      if (!doubled) expectLoose(get(result));
    }
  });

  test('one subtraction of the greatest quotient leaves at most 2 M, and another 0.51 M', () => {
    for (const m of [...moduli, ...times(k < 200 ? 20 : 2, () => random.odd(bits))]) {
      open(m);
      for (const x of [(bit(51) - 3n) * m + (random.bits(bits) % m), (3n - bit(51)) * m]) {
        let rest = x;
        const at = put(
          times(k + 1, () => {
            const digit = BigInt.asIntN(W, rest);
            rest = (rest - digit) / B;
            return digit;
          }),
        );
        for (const hundredths of [200n, 51n]) {
          kernel.subtractNearest(at, at);
          const left = value(get(at));
          expect([(left - x) % m, 100n * abs(left) <= hundredths * m]).toEqual([0n, true]);
        }
      }
    }
  });

  test('the largest residues leave as the right number', () => {
    for (const m of moduli) {
      open(m);
      for (const digits of operands.flat()) {
        for (const factor of [1n, bit(8 * length) - 1n]) {
          const at = kernel.fromResidue(put(digits), write(factor, length), lanes - 1);
          const result = toBigInt(bytesAt(at, length).toReversed());
          expect(result).toBe(mod(value(digits) * factor, m));
        }
      }
    }
  });
});

test('is right on both sides of every change of width, and of product', () => {
  const random = seeded('every width');
  for (const [W, least, greatest] of [
    [47, 2, 48],
    [46, 50, 100],
    [45, 102, 202],
    [44, 206, 406],
  ]) {
    for (let k = least; k <= greatest; k += 2) {
      for (const bits of [k * W - 9, k * W - 8]) {
        const [m, a, b] = [random.odd(bits), random.bits(2 * bits), random.bits(bits)];
        expect(toBigInt(multiply(Modulus.public(m), toBytes(a), toBytes(b)))).toBe((a * b) % m);
      }
    }
  }
});
