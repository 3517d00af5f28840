// The greatest common divisor of two secrets, by Stein's method with masks in place of branches.
import { select, type Mask } from '../../runtime/constant-time.js';
import { byteAt } from './magnitude.js';

const LIMB_BITS = 24;
const LIMB_MASK = 0xffffff;

/** x -= y if `mask` is set. Returns whether x was below y. */
function subtractIf(mask: Mask, x: Int32Array, y: Int32Array): Mask {
  let borrow = 0;
  for (let i = 0; i < x.length; i++) {
    const difference = x[i] - y[i] + borrow;
    x[i] = select(mask, difference & LIMB_MASK, x[i]);
    borrow = difference >> LIMB_BITS;
  }
  return borrow;
}

function halveIf(mask: Mask, x: Int32Array): void {
  for (let i = 0; i < x.length - 1; i++)
    x[i] = select(mask, (x[i] >> 1) | ((x[i + 1] & 1) << (LIMB_BITS - 1)), x[i]);
}

/** gcd(a, b) = odd * 2^twos, for positive numbers. Only their lengths show in the timing. */
export function splitGcd(a: Uint8Array, b: Uint8Array): [odd: Uint8Array, twos: number] {
  const length = Math.max(a.length, b.length);
  // The last limb stays 0.
  const [x, y] = [a, b].map((bytes) =>
    new Int32Array(Math.ceil(length / 3) + 1).map(
      (_, i) =>
        byteAt(bytes, 3 * i) | (byteAt(bytes, 3 * i + 1) << 8) | (byteAt(bytes, 3 * i + 2) << 16),
    ),
  );
  let twos = 0;
  // Each step shortens one of the two by a bit, until it is 0 and the other is odd.
  for (let step = 0; step < 8 * (a.length + b.length); step++) {
    const areOdd = -(x[0] & y[0] & 1);
    const isBelow = subtractIf(0, x, y);
    subtractIf(areOdd & ~isBelow, x, y);
    subtractIf(areOdd & isBelow, y, x);
    const [isXEven, isYEven] = [(x[0] & 1) - 1, (y[0] & 1) - 1];
    twos -= isXEven & isYEven;
    halveIf(isXEven, x);
    halveIf(isYEven, y);
  }
  const odd = new Uint8Array(length).map(
    (_, i) => (x[Math.floor(i / 3)] | y[Math.floor(i / 3)]) >> (8 * (i % 3)),
  );
  x.fill(0);
  y.fill(0);
  return [odd.reverse(), twos];
}
