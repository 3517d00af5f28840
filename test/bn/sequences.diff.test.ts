// Long runs of calls on a few numbers. A number reuses its arrays and remembers its length and its
// bigint, so some faults show only in what an earlier call has left behind.
import * as modp from 'modp';
import { expectAgreement, firstError } from '../support/differential.js';
import { big, seeded, unhex } from '../support/values.js';
import { abs, length, raw, word } from './trials.js';

const REGISTERS = 5;
const MAX_BITS = 1500;

/** Few sizes, so that a result often fits an array that its number has had. */
const SIZES = [8, 64, 250, 255, 256, 256, 257, 512];

function operand(random) {
  const bits = random.pick(SIZES);
  const top = 1n << BigInt(bits);
  return random.pick([0n, 1n, top - 1n, top >> 1n, ...Array(8).fill(random.bits(bits) | 1n)]);
}

/** How to draw each kind of argument. `n` is one of the numbers, whichever others the call has. */
const ARGUMENTS = {
  n: (random) => ({ register: random.below(REGISTERS) }),
  i: (random) => raw(random.below(20) ? length(random) : -1),
  w: (random) => raw(word(random)),
  s: (random) => raw(unhex('00'.repeat(random.pick([0, 0, 1, 32])) + operand(random).toString(16))),
  d: (random) => raw(`${random.pick(['', '', '-'])}${operand(random)}`),
};

const read = (name) => (api, r, bytes) => {
  // Reading zeros leaves OpenSSL's number its old sign, which a later BN_set_bit would show.
  if (api !== modp) api.BN_set_negative(r, 0);
  return Boolean(api[name](bytes, bytes.length, r));
};

const montgomery =
  (name) =>
  (api, m, ...numbers) => {
    const mont = api.BN_MONT_CTX_new();
    const result = api.BN_MONT_CTX_set(mont, m) && api[name](...numbers, mont);
    api.BN_MONT_CTX_free(mont);
    return result;
  };

const isReduced = (m, ...values) => m > 1n && values.every((value) => value >= 0n && value < m);

/** A name, its arguments, the call if it is not the plain one, and the values for which C defines it. */
const CALLS = [
  ...['add', 'sub', 'uadd', 'mul', 'mod', 'nnmod', 'gcd'].map((name) => [name, 'nnn']),
  ...['mod_add', 'mod_sub', 'mod_mul'].map((name) => [name, 'nnnn']),
  ...['sqr', 'lshift1', 'rshift1', 'cmp', 'swap'].map((name) => [name, 'nn']),
  ...['lshift', 'rshift'].map((name) => [name, 'nni']),
  ...['set_bit', 'clear_bit', 'is_bit_set', 'mask_bits', 'set_negative'].map((name) => [
    name,
    'ni',
  ]),
  ...['add_word', 'sub_word', 'mul_word', 'set_word', 'is_word'].map((name) => [name, 'nw']),
  ...['num_bits', 'is_zero', 'is_odd', 'clear'].map((name) => [name, 'n']),
  ...['bin2bn', 'bin2bn', 'bin2bn', 'lebin2bn'].map((name) => [name, 'ns', read(`BN_${name}`)]),
  ['dec2bn', 'nd', (api, r, text) => api.BN_dec2bn(api.ref(r), text)],
  ['copy', 'nn', (api, r, a) => Boolean(api.BN_copy(r, a))],
  ['usub', 'nnn', null, (_, a, b) => abs(a) >= abs(b)],
  ['mod_lshift1', 'nnn'],
  ['mod_add_quick', 'nnnn', null, (_, a, b, m) => isReduced(m, a, b)],
  ['mod_sub_quick', 'nnnn', null, (_, a, b, m) => isReduced(m, a, b)],
  ['mod_exp', 'nnnn', null, (r, a, p, m) => m > 1n && m % 2n === 1n && r !== m && r !== p],
  ['to_montgomery', 'nnn', montgomery('BN_to_montgomery'), (m, _, a) => isReduced(m, a)],
  ['from_montgomery', 'nnn', montgomery('BN_from_montgomery'), (m, _, a) => isReduced(m, a)],
  [
    'mod_mul_montgomery',
    'nnnn',
    montgomery('BN_mod_mul_montgomery'),
    (m, _, a, b) => isReduced(m, a, b),
  ],
];

/** Reading a number changes how it is held, so this reads a copy. */
function valueOf(api, number) {
  const copy = api.BN_dup(number);
  const value = big(api, copy);
  api.BN_free(copy);
  return value;
}

/** The calls that move arrays about, which would otherwise seldom follow one another. */
const MOVES = CALLS.filter(([name]) => /^(swap|copy|clear|bin2bn)$/.test(name));

function drawSteps(seed, count) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => {
    const [name, kinds, call, isDefined = () => true] = random.pick(
      random.below(2) ? CALLS : MOVES,
    );
    return { name, call, isDefined, args: [...kinds].map((kind) => ARGUMENTS[kind](random)) };
  });
}

/** Takes the steps, with `flagged` of the numbers marked as secrets. Returns a line for each. */
function take(api, steps, flagged) {
  const numbers = Array.from({ length: REGISTERS }, () => api.BN_new());
  for (const number of numbers.slice(0, flagged)) api.BN_set_flags(number, api.BN_FLG_CONSTTIME);
  let values = numbers.map(() => 0n);
  const lines = [];
  for (const { name, call, isDefined, args } of steps) {
    const from = (list) => args.map((arg) => ('raw' in arg ? arg.raw : list[arg.register]));
    if (!isDefined(...from(values))) continue;
    const result = call ? call(api, ...from(numbers)) : api[`BN_${name}`](...from(numbers));
    const error = firstError(api);
    // C leaves anything in its outputs when it fails, but modp must leave them as they were.
    if (error && api !== modp) {
      numbers.forEach((number, i) => api.BN_dec2bn(api.ref(number), `${values[i]}`));
    }
    values = numbers.map((number) => valueOf(api, number));
    lines.push(`${name}(${from([...numbers.keys()])}): ${result}, ${error}, ${values}`);
    for (const [i, value] of values.entries()) {
      if (abs(value) >> BigInt(MAX_BITS)) values[i] = BigInt(api.BN_set_word(numbers[i], 1));
    }
  }
  for (const number of numbers) api.BN_free(number);
  return lines;
}

test.each([0, 1, 2, REGISTERS])('a run of calls agrees, with %d numbers flagged', (flagged) => {
  const steps = drawSteps(`sequence ${flagged}`, 2500);
  const lines = expectAgreement((api) => take(api, steps, flagged));
  expect(lines.filter((line) => line.includes('error:')).length).toBeGreaterThan(20);
});
