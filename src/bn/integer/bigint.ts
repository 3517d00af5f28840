// Number theory on bigints. All of it is variable time, and so for public numbers.
import { MAX_MODULUS_BITS, Modulus, powerVarTime } from '../../kernel/index.js';
import { fromBigInt, toBigInt } from '../../runtime/bytes.js';

export const abs = (x: bigint): bigint => (x < 0n ? -x : x);

/** The length of the magnitude in bits; 0 for 0. It is found far faster within 15 bits of a `guess`. */
export function bitLengthOf(x: bigint, guess = 0): number {
  const dropped = Math.max(0, guess - 16);
  const head = Number(dropped ? abs(x) >> BigInt(dropped) : abs(x));
  if (head >= 1 && head < 2 ** 32) return dropped + 32 - Math.clz32(head);
  const hex = abs(x).toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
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

/** The gcd of a >= b >= 0, and `scale` times a t for which tb = gcd (mod a). */
function euclid(a: bigint, b: bigint, scale: 0n | 1n): [divisor: bigint, t: bigint] {
  let [s, t]: bigint[] = [0n, scale];
  let bits = bitLengthOf(a);
  while (b !== 0n) {
    const dropped = Math.max(0, bits - HEAD_BITS);
    const head = Number(a >> BigInt(dropped));
    const steps = certainSteps(head, Number(b >> BigInt(dropped)));
    const [A, B, C, D] = steps ?? [0n, 1n, 1n, -(a / b)];
    [a, b] = [A * a + B * b, C * a + D * b];
    if (scale) [s, t] = [A * s + B * t, C * s + D * t];
    const rest = Number(a >> BigInt(dropped));
    bits = rest ? dropped + Math.ceil(Math.log2(rest + 1)) : bitLengthOf(a);
  }
  return [a, s];
}

/** The greatest common divisor, which is never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? abs(a) : euclid(abs(b), mod(a, b), 0n)[0];
}

/** The inverse of `a` from 0 to |m| - 1, or null if there is none. */
export function inverseMod(a: bigint, m: bigint): bigint | null {
  if (m === 0n) return null;
  const [divisor, t] = euclid(abs(m), mod(a, m), 1n);
  return divisor === 1n ? mod(t, m) : null;
}

/** base^exponent mod m, for exponent >= 0 and m > 0. */
export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  const residue = mod(base, m);
  if (m & 1n && m > 1n && m >> BigInt(MAX_MODULUS_BITS) === 0n) {
    return toBigInt(powerVarTime(Modulus.public(m), fromBigInt(residue), fromBigInt(exponent)));
  }
  const powers = [1n % m];
  const powerFor = (digit: number): bigint =>
    (powers[digit] ??= (powerFor(digit - 1) * residue) % m);
  let result = powers[0];
  for (const digit of exponent.toString(16)) {
    for (let i = 0; i < 4; i++) result = (result * result) % m;
    result = (result * powerFor(parseInt(digit, 16))) % m;
  }
  return result;
}
