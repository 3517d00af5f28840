import {
  MAX_MODULUS_BITS,
  Modulus,
  fixedBasePower,
  millerRabinOnBoth,
  reduce,
} from '../../src/kernel/index.js';
import { memory } from '../../src/kernel/instance.js';
import { bit, seeded, toBigInt, toBytes } from './numbers.js';
import { useProduct } from './products.js';

useProduct('fma');

/** A modulus keeps its constants from its second use on. */
const twice = (use) => [use(), use()];

test.each([
  ['zero', 0n],
  ['one', 1n],
  ['an even number', 1000n],
  ['a number past the limit', bit(MAX_MODULUS_BITS) + 1n],
])('refuses %s', (_, m) => {
  expect(() => Modulus.public(m)).toThrow(RangeError);
  expect(() => Modulus.public(toBytes(m))).toThrow(RangeError);
  expect(() => Modulus.secret(toBytes(m))).toThrow(RangeError);
});

test('refuses a negative number and no bytes', () => {
  expect(() => Modulus.public(-7n)).toThrow(RangeError);
  expect(() => Modulus.public(new Uint8Array(0))).toThrow(RangeError);
});

test('measures itself without its leading zeros', () => {
  expect(Modulus.secret(toBytes(0x1ffn, 9))).toMatchObject({ bits: 9, byteLength: 2 });
});

test('finds a public modulus by its content, and notices a change in any byte', () => {
  const bytes = toBytes(seeded('content').odd(256));
  const m = Modulus.public(bytes);
  expect(Modulus.public(toBytes(toBigInt(bytes), 40))).toBe(m);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] ^= 2;
    expect(m.equals(bytes)).toBe(false);
    expect(toBigInt(reduce(Modulus.public(bytes), bytes))).toBe(0n);
    bytes[i] ^= 2;
    expect(Modulus.public(bytes)).toBe(m);
  }
});

test('forgets the public moduli that are no longer used, and keeps one that is', () => {
  const [used, unused] = [Modulus.public(101n), Modulus.public(103n)];
  for (let m = 1001n; m < 1401n; m += 2n) {
    Modulus.public(m);
    expect(Modulus.public(101n)).toBe(used);
  }
  expect(Modulus.public(103n)).not.toBe(unused);
});

test('never shares a secret modulus', () => {
  const secret = Modulus.secret(toBytes(107n));
  expect(Modulus.public(toBytes(107n))).not.toBe(secret);
  expect(Modulus.secret(toBytes(107n))).not.toBe(secret);
});

test('wiping zeroes a secret modulus and ends its use, but spares a public one', () => {
  const bytes = toBytes(109n);
  const [secret, shared] = [Modulus.secret(bytes), Modulus.public(bytes)];
  twice(() => reduce(secret, bytes));
  const arrays = [secret.bytes, secret.constants.bytes];
  expect(arrays.map((array) => array.some(Boolean))).toEqual([true, true]);
  secret.wipe();
  shared.wipe();
  expect(arrays.map((array) => array.some(Boolean))).toEqual([false, false]);
  expect(() => reduce(secret, bytes)).toThrow(/wiped/);
  expect(reduce(shared, toBytes(110n))).toEqual(toBytes(1n));
});

test.each([0, 1])(
  'wiping modulus %d of a pair zeroes their table, and the other still works',
  (i) => {
    const pair = [107n, 109n].map((m) => Modulus.secret(toBytes(m)));
    twice(() => millerRabinOnBoth(...pair));
    const table = pair[1 - i].constants.bytes;
    expect(table.some(Boolean)).toBe(true);
    pair[i].wipe();
    expect(table.some(Boolean)).toBe(false);
    expect(() => millerRabinOnBoth(...pair)).toThrow(/wiped/);
    expect(reduce(pair[1 - i], toBytes(5n))).toEqual(toBytes(5n));
  },
);

test('keeps at most 4 MB of constants, so that all caches stay under 16 MB', () => {
  const random = seeded('large');
  const numbers = Array.from({ length: 30 }, () => random.odd(9081));
  const moduli = numbers.map((m) => Modulus.public(m));
  for (const m of moduli) twice(() => reduce(m, toBytes(1n)));
  const kept = moduli.filter((m, i) => Modulus.public(numbers[i]) === m);
  const total = kept.reduce((bytes, m) => bytes + m.constants.bytes.length, 0);
  expect(total).toBeGreaterThan(3 * 2 ** 20);
  expect(total).toBeLessThanOrEqual(4 * 2 ** 20);
  expect(memory().length).toBeLessThan(10 * 2 ** 20);
});

test('wasm memory stays flat over 100,000 new moduli', () => {
  const use = (m) => fixedBasePower(Modulus.public(m), toBytes(2n), toBytes(5n), 3);
  use(1000001n);
  const before = memory().length;
  for (let m = 1000003n; m < 1200003n; m += 2n) use(m);
  expect(memory().length).toBe(before);
});
