// Number theory on bigints. All of it is variable time, and so for public numbers.
import { MAX_MODULUS_BITS, Modulus, powerVarTime } from '../../kernel/index.js';
import { fromBigInt, toBigInt } from '../../runtime/bytes.js';

/** The most that an engine can hold in a machine word. */
const MAX_WORD = 0x7fffffffffffffffn;

export const abs = (x: bigint): bigint => (x < 0n ? -x : x);

/** The length of the magnitude in bits; 0 for 0. It is found far faster within 15 bits of a `guess`. */
export function bitLengthOf(x: bigint, guess = 0): number {
  const dropped = Math.max(0, guess - 16);
  const head = Number(dropped ? abs(x) >> BigInt(dropped) : abs(x));
  if (head >= 1 && head < 2 ** 32) return dropped + 32 - Math.clz32(head);
  const hex = abs(x).toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** The odd number and the count for which x = odd * 2^count, where x > 0. */
export function splitTwos(x: bigint): [odd: bigint, count: number] {
  const count = bitLengthOf(x & -x) - 1;
  return [x >> BigInt(count), count];
}

/** The residue from 0 to |m| - 1. */
export function mod(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + abs(m) : remainder;
}

/** The same, and faster where one `m` more or less is all that it takes. */
export function modOfSum(a: bigint, m: bigint): bigint {
  const near = a < 0n ? a + m : a < m ? a : a - m;
  return near >= 0n && near < m ? near : mod(a, m);
}

/** Few enough that sums of heads and cofactors, and the floors of their quotients, are exact. */
const HEAD_BITS = 50;

/** (a, b) becomes (Aa + Bb, Ca + Db). */
type Steps = readonly [A: bigint, B: bigint, C: bigint, D: bigint];

/**
 * The steps of Euclid's algorithm that the leading bits x and y of two numbers decide, or null if
 * they decide none. A quotient is certain when both extremes of the unseen bits give it (Lehmer).
 */
function certainSteps(x: number, y: number): Steps | null {
  let [A, B, C, D] = [1, 0, 0, 1];
  while (y + C !== 0 && y + D !== 0) {
    const q = Math.floor((x + A) / (y + C));
    if (q !== Math.floor((x + B) / (y + D))) break;
    const nextC = A - q * C;
    const nextD = B - q * D;
    const nextY = x - q * y;
    A = C;
    B = D;
    x = y;
    C = nextC;
    D = nextD;
    y = nextY;
  }
  return B === 0 ? null : [BigInt(A), BigInt(B), BigInt(C), BigInt(D)];
}

/** Lehmer's steps pay only above this, and once a few plain ones have not ended it. */
const LEHMER_FROM = 0x100000n;
const PLAIN_STEPS = 8;

/** The gcd of a >= b >= 0, and `scale` times a t for which tb = gcd (mod a). */
function euclid(a: bigint, b: bigint, scale: 0n | 1n): [divisor: bigint, t: bigint] {
  let s = 0n;
  let t: bigint = scale;
  let bits = 0;
  for (let step = 0; b !== 0n; step++) {
    let steps: Steps | null = null;
    if (step >= PLAIN_STEPS && b > LEHMER_FROM) {
      // A round takes off about half a head.
      bits = bitLengthOf(a, bits - HEAD_BITS / 2 + 5);
      const dropped = BigInt(Math.max(0, bits - HEAD_BITS));
      steps = certainSteps(Number(a >> dropped), Number(b >> dropped));
    }
    if (steps) {
      const [A, B, C, D] = steps;
      [a, b] = [A * a + B * b, C * a + D * b];
      if (scale) [s, t] = [A * s + B * t, C * s + D * t];
    } else {
      const q = a / b;
      const rest = a - q * b;
      const next = s - q * t;
      a = b;
      b = rest;
      s = t;
      t = next;
    }
  }
  return [a, s];
}

/** The greatest common divisor, which is never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? abs(a) : euclid(abs(b), mod(a, b), 0n)[0];
}

/** The plain steps alone. A function that sees only words is compiled to machine arithmetic. */
function inverseOfWord(number: bigint, m: bigint): bigint | null {
  let a = m;
  let b = number % m;
  if (b < 0n) b += m;
  let s = 0n;
  let t = 1n;
  while (b > 1n) {
    const q = a / b;
    const rest = a - q * b;
    const next = s - q * t;
    a = b;
    b = rest;
    s = t;
    t = next;
  }
  if (b === 1n) return t < 0n ? t + m : t;
  return m === 1n ? 0n : null;
}

/** The inverse of `a` from 0 to |m| - 1, or null if there is none. */
export function inverseMod(a: bigint, m: bigint): bigint | null {
  if (m <= MAX_WORD) {
    if (m > 0n) return inverseOfWord(a, m);
    return m ? inverseMod(a, -m) : null;
  }
  const [divisor, t] = euclid(m, mod(a, m), 1n);
  return divisor !== 1n ? null : t < 0n ? t + m : t;
}

/** The greatest modulus whose products fit a word. */
const MAX_HALF_WORD = 0xb504f333n;

/** For an exponent above 0, 30 bits at a time. Like `inverseOfWord`, it is kept apart to see only words. */
function powerOfWord(base: bigint, exponent: bigint, m: bigint): bigint {
  let square = base % m;
  if (square < 0n) square += m;
  let result = 1n;
  for (let rest = exponent; ; rest >>= 30n) {
    const isLast = rest < 0x40000000n;
    // A set bit above the others marks where they end.
    for (
      let bits = isLast ? Number(rest) : Number(rest & 0x3fffffffn) + 2 ** 30;
      bits > 1;
      bits >>= 1
    ) {
      if (bits & 1) result = (result * square) % m;
      square = (square * square) % m;
    }
    if (isLast) return (result * square) % m;
  }
}

const SHORT_EXPONENT = 0x80000000n;

/** By single bits, for an exponent from 1 to 2^31 - 1, which would not repay a table. */
function shortPower(base: bigint, exponent: number, m: bigint): bigint {
  let result = base;
  for (let bit = 30 - Math.clz32(exponent); bit >= 0; bit--) {
    result = (result * result) % m;
    if ((exponent >> bit) & 1) result = (result * base) % m;
  }
  return result;
}

/** By hex digits, with each power of the base made when it is first needed. */
function windowedPower(base: bigint, exponent: bigint, m: bigint): bigint {
  const powers = [1n, base];
  function powerFor(digit: number): bigint {
    const part = digit & 1 ? 1 : digit / 2;
    return (powers[digit] ??= (powerFor(part) * powerFor(digit - part)) % m);
  }
  const digits = exponent.toString(16);
  let result = powerFor(parseInt(digits[0], 16));
  for (let at = 1; at < digits.length; at++) {
    for (let i = 0; i < 4; i++) result = (result * result) % m;
    if (digits[at] !== '0') result = (result * powerFor(parseInt(digits[at], 16))) % m;
  }
  return result;
}

/** Whether the kernel can take `m`, and gains more than it costs to set up a modulus it has not seen. */
function repaysKernel(exponent: bigint, m: bigint): boolean {
  if (m >> 64n === 0n || !(m & 1n) || m >> BigInt(MAX_MODULUS_BITS)) return false;
  // A short exponent needs a long modulus, but not one so long that the engine's own products gain.
  return exponent >> 128n > 0n || (m >> 1000n > 0n && m >> 12000n === 0n);
}

/** base^exponent mod m, for exponent >= 0 and m > 0. */
export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  if (exponent === 0n) return 1n % m;
  if (m <= MAX_HALF_WORD) return powerOfWord(base, exponent, m);
  const residue = mod(base, m);
  if (exponent < SHORT_EXPONENT) return shortPower(residue, Number(exponent), m);
  if (residue <= 1n) return residue;
  if (residue + 1n === m) return exponent & 1n ? residue : 1n;
  if (!repaysKernel(exponent, m)) return windowedPower(residue, exponent, m);
  return toBigInt(powerVarTime(Modulus.public(m), fromBigInt(residue), fromBigInt(exponent)));
}
