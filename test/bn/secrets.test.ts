import * as modp from 'modp';
import { BIGNUM } from '../../src/bn/bignum.js';
import { randomBelow, randomBits } from '../../src/bn/random.js';
import { Modulus } from '../../src/kernel/index.js';
import { big, powMod, seeded } from '../support/values.js';
import { make } from './trials.js';

const random = seeded('secrets');
const [p, q] = [2n ** 521n - 1n, 2n ** 607n - 1n];
const flagged = (value) => make(modp, value, 'flagged');

/** The values longer than a word that were read from a BIGNUM as bigints during `work`. */
function bigintsMadeBy(work) {
  const { valueVarTime } = BIGNUM.prototype;
  const made = [];
  const spy = jest.spyOn(BIGNUM.prototype, 'valueVarTime').mockImplementation(function () {
    made.push(valueVarTime.call(this));
    return made.at(-1);
  });
  try {
    work();
  } finally {
    spy.mockRestore();
  }
  return made.filter((value) => BigInt.asIntN(65, value) !== value);
}

test('the watch on bigints sees ordinary arithmetic', () => {
  const a = make(modp, p, 'bytes');
  expect(bigintsMadeBy(() => modp.BN_add_word(a, 1))).toEqual([p]);
});

describe.each([
  ['bytes', () => modp.BN_bin2bn(random.bytes(40), 40)],
  ['little-endian bytes', () => modp.BN_lebin2bn(random.bytes(40), 40)],
  ['hex', (a = modp.ref(null)) => modp.BN_hex2bn(a, random.bits(320).toString(16)) && a.value],
  ['random bits', (a = modp.BN_new()) => modp.BN_rand(a, 320, 0, 0) && a],
  ['a random range', (a = modp.BN_new()) => modp.BN_rand_range(a, make(modp, p, 'bytes')) && a],
])('a number from %s, with no flag', (_, create) => {
  test('is copied, compared, cut, written and used as an exponent without becoming a bigint', () => {
    const [buffer, m] = [new Uint8Array(100), make(modp, q, 'bytes')];
    const made = bigintsMadeBy(() => {
      const a = create();
      const [b, c] = [modp.BN_dup(a), modp.BN_copy(modp.BN_new(), a)];
      modp.BN_swap(b, c);
      modp.BN_with_flags(c, a, 0);
      for (const name of ['cmp', 'ucmp', 'lshift1', 'rshift1']) modp[`BN_${name}`](b, a);
      for (const name of ['num_bits', 'num_bytes', 'is_zero', 'is_one', 'is_odd', 'get_word']) {
        modp[`BN_${name}`](a);
      }
      for (const name of ['is_word', 'abs_is_word', 'is_bit_set', 'set_bit', 'clear_bit']) {
        modp[`BN_${name}`](a, 200);
      }
      modp.BN_cmp(a, modp.BN_value_one());
      modp.BN_mask_bits(a, 250);
      for (const name of ['bin', 'binpad', 'lebinpad', 'mpi'])
        modp[`BN_bn2${name}`](a, buffer, 100);
      modp.BN_mod_exp(b, c, a, m);
      modp.BN_bn2bin(b, buffer);
    });
    expect(made).toEqual([]);
  });
});

describe('with BN_FLG_CONSTTIME on any one operand', () => {
  test.each([
    ...['nnmod', 'mod', 'mod_sqr', 'mod_lshift1', 'mod_lshift1_quick', 'mod_inverse'].map(
      (name) => [name, 2],
    ),
    ...['add', 'sub', 'uadd', 'usub', 'mul'].map((name) => [name, 2]),
    ...['add', 'add_quick', 'sub', 'sub_quick', 'mul', 'exp', 'exp_mont'].map((name) => [
      `mod_${name}`,
      3,
    ]),
  ])('BN_%s makes no bigint, and its result is a secret too', (name, count) => {
    for (let secret = 0; secret < count; secret++) {
      const values = [p - 2n, -random.bits(500), p].slice(-count);
      const inputs = values.map((x, i) =>
        make(modp, name === 'usub' ? p : x, i === secret ? 'flagged' : 'bytes'),
      );
      const r = modp.BN_new();
      const made = bigintsMadeBy(() => {
        expect(modp[`BN_${name}`](r, ...inputs)).toBeTruthy();
        modp.BN_sqr(r, r);
      });
      expect([made, r.isSecret, modp.BN_get_flags(r, modp.BN_FLG_CONSTTIME)]).toEqual([
        [],
        true,
        0,
      ]);
    }
  });

  test('the Montgomery functions make no bigint', () => {
    const [mont, a] = [modp.BN_MONT_CTX_new(), make(modp, 3n ** 300n, 'bytes')];
    const made = bigintsMadeBy(() => {
      modp.BN_MONT_CTX_set(mont, flagged(p));
      modp.BN_to_montgomery(a, a, mont);
      modp.BN_mod_mul_montgomery(a, a, a, mont);
      modp.BN_from_montgomery(a, a, mont);
    });
    expect([made, big(modp, a)]).toEqual([[], 3n ** 600n % p]);
  });

  test('an RSA private operation by the Chinese remainder theorem makes no bigint', () => {
    const [d, input] = [random.bits(1100), random.bits(1100)];
    const key = [p, q, d % (p - 1n), d % (q - 1n), powMod(q, p - 2n, p)];
    const [P, Q, dmp1, dmq1, iqmp] = key.map(flagged);
    const [I, r0, r1, m1] = [
      make(modp, input, 'bytes'),
      modp.BN_new(),
      modp.BN_new(),
      modp.BN_new(),
    ];
    const made = bigintsMadeBy(() => {
      modp.BN_mod(r1, I, Q);
      modp.BN_mod_exp_mont(m1, r1, dmq1, Q);
      modp.BN_mod(r1, I, P);
      modp.BN_mod_exp_mont(r0, r1, dmp1, P);
      modp.BN_sub(r0, r0, m1);
      modp.BN_mul(r1, r0, iqmp);
      modp.BN_nnmod(r0, r1, P);
      modp.BN_mul(r1, r0, Q);
      modp.BN_add(r0, r1, m1);
    });
    expect([made, big(modp, r0)]).toEqual([[], powMod(input, d, p * q)]);
  });

  test('a secret stops being one when it is given a public value', () => {
    const a = modp.BN_dup(flagged(p));
    expect(a.isSecret).toBe(true);
    modp.BN_set_word(a, 5);
    expect(a.isSecret).toBe(false);
  });
});

describe('widths', () => {
  test('a number has the width of its input, whatever its value', () => {
    const [fromHex, drawn, ranged] = [modp.ref(null), modp.BN_new(), modp.BN_new()];
    modp.BN_hex2bn(fromHex, '00001');
    modp.BN_rand(drawn, 77, modp.BN_RAND_TOP_ANY, 0);
    modp.BN_rand_range(ranged, make(modp, 1024n, 'padded'));
    const numbers = [modp.BN_bin2bn(new Uint8Array(32), 32), fromHex.value, drawn, ranged];
    expect(numbers.map((a) => modp.BN_dup(a).width)).toEqual([256, 20, 77, 11]);
  });

  test('an exponentiation runs for the width of its exponent', () => {
    const one = new Uint8Array(32).fill(1, 31);
    const r = modp.BN_new();
    const { run } = Modulus.prototype;
    const widths = [];
    const spy = jest.spyOn(Modulus.prototype, 'run').mockImplementation(function (operation) {
      return run.call(this, (kernel) => {
        const power = (...args) => (widths.push(args.at(-1)), kernel.power(...args));
        return operation({ ...kernel, power });
      });
    });
    modp.BN_mod_exp(r, make(modp, p - 1n), modp.BN_bin2bn(one, 32), make(modp, p));
    spy.mockRestore();
    expect(widths).toEqual([256]);
    expect([r.width, big(modp, r)]).toEqual([521, p - 1n]);
  });

  test('a long run of arithmetic on a secret does not widen it without end', () => {
    const a = flagged(p);
    for (let i = 0; i < 500; i++) modp.BN_mul_word(a, 1);
    expect([big(modp, a), a.width <= 521 + 128]).toEqual([p, true]);
  });

  test('a product too long for bytes is still right', () => {
    const [r, x] = [modp.BN_new(), 2n ** 65464n - 1n];
    for (const value of [x, x << 8n]) {
      modp.BN_sqr(r, flagged(value));
      expect([r.isSecret, big(modp, r) === value ** 2n]).toEqual([value === x, true]);
    }
  });
});

describe('wiping', () => {
  test.each([
    ['BN_free', modp.BN_free],
    ['BN_clear_free', modp.BN_clear_free],
    ['BN_clear', modp.BN_clear],
    ['BN_zero', modp.BN_zero],
    ['BN_copy', (a) => modp.BN_copy(a, modp.BN_value_one())],
    ['BN_bin2bn', (a) => modp.BN_bin2bn(Uint8Array.of(1), 1, a)],
    ['BN_set_bit', (a) => modp.BN_set_bit(a, 900)],
    ['BN_sqr', (a) => modp.BN_sqr(a, a)],
  ])('%s leaves nothing of the old value', (_, call) => {
    const a = flagged(p);
    const held = a.bytes;
    call(a);
    expect(held).toEqual(new Uint8Array(75));
  });

  test('ending a frame wipes its numbers', () => {
    const ctx = modp.BN_CTX_new();
    modp.BN_CTX_start(ctx);
    const held = modp.BN_copy(modp.BN_CTX_get(ctx), flagged(p)).bytes;
    modp.BN_CTX_end(ctx);
    expect(held).toEqual(new Uint8Array(75));
  });

  test('freeing a Montgomery context wipes its modulus and all that came from it', () => {
    const [mont, m] = [modp.BN_MONT_CTX_new(), flagged(p)];
    modp.BN_MONT_CTX_set(mont, m);
    modp.BN_to_montgomery(modp.BN_new(), modp.BN_value_one(), mont);
    const held = [mont.modulus, mont.rSquared, mont.secretModulus(m)].map(({ bytes }) => bytes);
    const isWiped = () => held.map((bytes) => bytes.every((byte) => byte === 0));
    expect(isWiped()).toEqual([false, false, false]);
    modp.BN_MONT_CTX_free(mont);
    expect(isWiped()).toEqual([true, true, true]);
  });
});

describe('random bytes for keys', () => {
  const valuesOf = (draw) => [...new Set(Array.from({ length: 500 }, () => draw().join()))].sort();

  test('cover the range from the minimum, in the true length of the limit', () => {
    expect(valuesOf(() => randomBelow(Uint8Array.of(0, 0, 5), 2))).toEqual(['2', '3', '4']);
    expect(valuesOf(() => randomBelow(Uint8Array.of(2), 1))).toEqual(['1']);
    expect(valuesOf(() => randomBits(2))).toEqual(['0', '1', '2', '3']);
  });

  test('are drawn again, not reduced, when they are out of range', () => {
    const draws = [7, 5, 1, 4];
    const spy = jest
      .spyOn(crypto, 'getRandomValues')
      .mockImplementation((to) => to.fill(draws.shift()));
    const result = randomBelow(Uint8Array.of(5), 2);
    spy.mockRestore();
    expect([result, draws]).toEqual([Uint8Array.of(4), []]);
  });
});
