// Modular inversion in constant time, by the divsteps of "Fast constant-time gcd computation and
// modular inversion" (TCHES 2019). From delta = 1, f = m and g = a, a step is
//
//     (delta, f, g) -> (1 - delta, g, (g - f) / 2)              if delta > 0 and g is odd,
//                      (1 + delta, f, (g + (g mod 2) f) / 2)    otherwise,
//
// and enough steps leave f = +-gcd(a, m). The same steps modulo m, on d = 0 and e = 1, keep f = da and
// g = ea, so that the inverse is +-d.
import { type Modulus, multiply, reduce } from '../../kernel/index.js';
import { wipe } from '../../runtime/bytes.js';
import { compare } from '../../runtime/constant-time.js';

/**
 * Numbers are little-endian limbs of this many bits, of which only the last has a sign. The lowest
 * limbs of f and g decide as many steps, which are then applied to whole numbers at once.
 */
const LIMB_BITS = 14;
const LIMB_MASK = 0x3fff;

/** Copies the bits of little-endian digits of one size into digits of another. */
function repack(
  from: ArrayLike<number>,
  fromBits: number,
  to: Int32Array | Uint8Array,
  toBits: number,
): void {
  for (
    let i = 0, j = 0, held = 0, count = 0;
    j < to.length;
    j++, held >>= toBits, count -= toBits
  ) {
    for (; count < toBits; i++, count += fromBits) held |= (i < from.length ? from[i] : 0) << count;
    to[j] = held & ((1 << toBits) - 1);
  }
}

function toLimbs(bytes: Uint8Array, length: number): Int32Array {
  const limbs = new Int32Array(length);
  const reversed = bytes.slice().reverse();
  repack(reversed, 8, limbs, LIMB_BITS);
  wipe(reversed);
  return limbs;
}

/**
 * Takes LIMB_BITS steps, and returns the new delta. It leaves [u, v, q, r] in `matrix`, such that
 * the new f and g are (uf + vg, qf + rg) / 2^LIMB_BITS. Both |u| + |v| and |q| + |r| are at most
 * 2^LIMB_BITS.
 */
function takeSteps(delta: number, f: number, g: number, matrix: Int32Array): number {
  let u = 1,
    v = 0,
    q = 0,
    r = 1;
  for (let i = 0; i < LIMB_BITS; i++) {
    const odd = (g << 31) >> 31;
    const swap = odd & ((0 - delta) >> 31);
    // If g is odd, it gains f, or loses f if they are to swap. Then f + (g - f) is the old g.
    g += ((f ^ swap) - swap) & odd;
    q += ((u ^ swap) - swap) & odd;
    r += ((v ^ swap) - swap) & odd;
    f += g & swap;
    u = (u + (q & swap)) << 1;
    v = (v + (r & swap)) << 1;
    g >>= 1;
    delta = (delta ^ swap) - swap + 1;
  }
  matrix[0] = u;
  matrix[1] = v;
  matrix[2] = q;
  matrix[3] = r;
  return delta;
}

/**
 * Applies the matrix to x and y, adding the multiples of m that make the divisions exact: none for
 * f and g. The larger of |x| and |y| grows by less than m, and no sum here reaches 2^30.
 */
function transform(
  x: Int32Array,
  y: Int32Array,
  matrix: Int32Array,
  m: Int32Array,
  negatedInverse: number,
): void {
  const { imul } = Math;
  const u = matrix[0],
    v = matrix[1],
    q = matrix[2],
    r = matrix[3];
  const j = imul(imul(u, x[0]) + imul(v, y[0]), negatedInverse) & LIMB_MASK;
  const k = imul(imul(q, x[0]) + imul(r, y[0]), negatedInverse) & LIMB_MASK;
  let carryX = 0;
  let carryY = 0;
  for (let i = 0; i < m.length; i++, carryX >>= LIMB_BITS, carryY >>= LIMB_BITS) {
    carryX += imul(u, x[i]) + imul(v, y[i]) + imul(j, m[i]);
    carryY += imul(q, x[i]) + imul(r, y[i]) + imul(k, m[i]);
    if (i === 0) continue;
    x[i - 1] = carryX & LIMB_MASK;
    y[i - 1] = carryY & LIMB_MASK;
  }
  x[m.length - 1] = carryX;
  y[m.length - 1] = carryY;
}

/**
 * -1/x in one limb, for an odd x, which is its own inverse mod 2^3. Newton's step doubles the bits.
 */
function negatedInverseOf(x: number): number {
  let inverse = x;
  for (let bits = 3; bits < LIMB_BITS; bits *= 2)
    inverse = Math.imul(inverse, 2 - Math.imul(x, inverse));
  return (0 - inverse) & LIMB_MASK;
}

/**
 * 1/a mod m in `m.byteLength` bytes, or null if there is none. The timing shows only that, and the
 * lengths. As for the kernel's functions, `a` need not be reduced.
 */
export function inverse(m: Modulus, a: Uint8Array): Uint8Array | null {
  // The paper's theorem 11.2 bounds the steps. That is under 2^13 rounds, so |d| < 2^13 m throughout.
  const rounds = Math.ceil((49 * m.bits + 80) / 17 / LIMB_BITS);
  const length = Math.ceil(m.bits / LIMB_BITS) + 2;
  const residue = reduce(m, a);
  const one = Uint8Array.of(1);
  const numbers = [m.bytes, m.bytes, residue, Uint8Array.of(0), one].map((x) => toLimbs(x, length));
  const [modulus, f, g, d, e] = numbers;
  const negatedInverse = negatedInverseOf(modulus[0]);
  const matrix = new Int32Array(4);
  for (let round = 0, delta = 1; round < rounds; round++) {
    delta = takeSteps(delta, f[0], g[0], matrix);
    transform(f, g, matrix, modulus, negatedInverse);
    transform(d, e, matrix, modulus, negatedInverse);
  }

  // With the sign of f, d + 2^14 m is positive and fits the limbs, and the kernel reduces it.
  const sign = (f[length - 1] >> 31) | 1;
  for (let i = 0, carry = 0; i < length; i++, carry >>= LIMB_BITS) {
    carry += Math.imul(sign, d[i]) + (i > 0 ? modulus[i - 1] : 0);
    d[i] = carry & LIMB_MASK;
  }
  const unreduced = new Uint8Array(2 * length);
  repack(d, LIMB_BITS, unreduced, 8);
  const result = reduce(m, unreduced.reverse());
  const unit = multiply(m, result, residue);
  const exists = compare(unit, one) === 0;
  for (const scratch of [...numbers, matrix, residue, unreduced, unit]) scratch.fill(0);
  if (!exists) wipe(result);
  return exists ? result : null;
}
