// `modp/bigint` beside the loops that it replaces. Each modulus is new to modp's caches, and each row
// has its own copy of the loop, which the engine tunes to that row's numbers alone.
import { isProbablyPrime, modInv, modPow } from 'modp/bigint';
import { randomOf } from '../numbers.js';
import type { Row, Suite } from '../suite.js';

type Work = (...numbers: bigint[]) => unknown;

const POWER = `(base, exponent, m) => {
  let result = 1n;
  for (base %= m; exponent > 0n; exponent >>= 1n, base = (base * base) % m) {
    if (exponent & 1n) result = (result * base) % m;
  }
  return result;
}`;

const INVERSE = `(a, m) => {
  let x = m, y = a % m, s = 0n, t = 1n;
  while (y !== 0n) {
    const q = x / y, rest = x - q * y, next = s - q * t;
    x = y; y = rest; s = t; t = next;
  }
  if (x !== 1n) throw new RangeError('no inverse');
  return s < 0n ? s + m : s;
}`;

/** Miller-Rabin to as many bases as modp uses above 2^81. */
const PRIMALITY = `(n) => {
  const power = ${POWER};
  let odd = n - 1n, twos = 0;
  for (; !(odd & 1n); twos++) odd >>= 1n;
  for (let base = 2n; base < (n >> 81n ? 66n : 15n); base++) {
    let x = power(base, odd, n);
    if (x === 1n) continue;
    for (let i = 1; i < twos && x !== n - 1n; i++) x = (x * x) % n;
    if (x !== n - 1n) return false;
  }
  return true;
}`;

/** More than the moduli that the kernel remembers. */
const CASES = 80;

function row(name: string, ours: Work, loop: string, draw: () => bigint[], batch = CASES): Row {
  const plain = new Function(`return ${loop} // ${name}`)() as Work;
  const cases = Array.from({ length: CASES }, draw);
  if (ours(...cases[0]) !== plain(...cases[0])) throw new Error(`${name} is wrong`);
  const timed = (work: Work): (() => unknown) => {
    let next = 0;
    return () => {
      let result;
      for (let i = 0; i < batch; i++) {
        const [a, b, c] = cases[next++ % CASES];
        result = work(a, b, c);
      }
      return result;
    };
  };
  return {
    name: batch > 1 ? `${name}, ${batch} times` : name,
    modp: timed(ours),
    baseline: timed(plain),
    baselineName: 'a plain loop',
    target: 1.1,
    rounds: 11,
  };
}

function power(bits: number, exponent: number | bigint, parity: 'odd' | 'even' = 'odd'): Row {
  const isFixed = typeof exponent === 'bigint';
  const draw = (): bigint[] => [
    randomOf(bits - 1),
    isFixed ? exponent : randomOf(exponent),
    (randomOf(bits) | 1n) - BigInt(parity === 'even'),
  ];
  const raised = isFixed
    ? `to the power ${exponent > 65537n ? `2^${exponent.toString(2).length - 1}` : exponent}`
    : `with a ${exponent}-bit exponent`;
  return row(
    `modPow, ${bits} bits, ${parity}, ${raised}`,
    modPow,
    POWER,
    draw,
    bits > 256 ? 1 : CASES,
  );
}

function inverse(bits: number, length = bits - 1): Row {
  function draw(): bigint[] {
    const [a, m] = [randomOf(length), randomOf(bits)];
    let [x, y] = [m, a];
    while (y !== 0n) [x, y] = [y, x % y];
    return x === 1n ? [a, m] : draw();
  }
  return row(`modInv of ${length} bits modulo ${bits}`, modInv, INVERSE, draw);
}

function primality(bits: number): Row {
  let n = randomOf(bits) | 1n;
  while (!isProbablyPrime(n)) n += 2n;
  return row(`isProbablyPrime, a ${bits}-bit prime`, isProbablyPrime, PRIMALITY, () => [n], 1);
}

export default {
  inBrowser: true,
  rows: () => [
    ...[8, 31, 64, 65, 128, 256, 1024, 2048].map((bits) => power(bits, bits)),
    ...[8, 256, 2048].flatMap((bits) => [power(bits, 3n), power(bits, 65537n)]),
    ...[64, 1024].map((bits) => power(bits, bits, 'even')),
    // The fewest products for which the kernel is chosen, and a modulus beyond it.
    ...[1001, 12000, 40000].map((bits) => power(bits, 2n ** 31n)),
    ...[65, 32768].map((bits) => power(bits, 2n ** 128n)),
    ...[8, 31, 64, 256, 2048].map((bits) => inverse(bits)),
    inverse(2048, 17),
    ...[16, 64, 90, 512].map(primality),
  ],
} satisfies Suite;
