// Each check and generator gives without blocking what its blocking form gives.
import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import * as modp from 'modp';
import { perform } from '../../../src/bn/prime/jobs.js';
import { productInUse } from '../../../src/kernel/index.js';
import { memory } from '../../../src/kernel/instance.js';
import { dhOf, modpPrime } from '../../support/dh.js';
import { allErrors } from '../../support/differential.js';
import { KEY } from '../../support/dsa.js';
import { carmichael, recorder } from '../../support/primes.js';
import { keyOf, rsaOf } from '../../support/rsa.js';
import { big, bn, seeded, unhex } from '../../support/values.js';

const { ref } = modp;
const RSA_KEY = keyOf(1024);
const M521 = 2n ** 521n - 1n;
const M1279 = 2n ** 1279n - 1n;

const { Worker } = process.getBuiltinModule('worker_threads');

afterEach(() => jest.restoreAllMocks());

/** `scenario` gives the arguments, and a function that says what became of them. */
async function expectTwins(blocking, twin, scenario) {
  const outcomes = [];
  for (const name of [blocking, twin]) {
    const [args, observe = () => null] = scenario();
    const pending = modp[name](...args);
    outcomes.push([name === twin ? await pending : pending, allErrors(modp), observe()]);
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
  return outcomes[1];
}

test.each([
  ['a safe prime', { p: modpPrime(2), g: 5n }, 0],
  ['a group with a q', { p: KEY.p, q: KEY.q, g: KEY.g }, 0],
  ['a g of the wrong order', { p: KEY.p, q: KEY.q, g: 2n }, modp.DH_NOT_SUITABLE_GENERATOR],
  ['a prime that is not safe', { p: M521 }, modp.DH_CHECK_P_NOT_SAFE_PRIME],
  ['a composite', { p: M521 * KEY.q }, modp.DH_CHECK_P_NOT_PRIME],
  ['a q of zero', { p: M521, q: 0n }, modp.DH_CHECK_Q_NOT_PRIME],
  ['too long a p', { p: 2n ** 40000n + 1n }, modp.DH_MODULUS_TOO_LARGE | modp.DH_CHECK_P_NOT_PRIME],
])('DH_check_async on %s', async (_, numbers, flags) => {
  const [, , codes] = await expectTwins('DH_check', 'DH_check_async', () => {
    const codes = ref(-1);
    return [[dhOf(modp, numbers), codes], () => codes.value];
  });
  expect(codes).toBe(flags);
});

test.each([
  ['a prime', M1279, () => 1, 1],
  ['a negative prime', -M521, () => 1, 0],
  ['a Carmichael number', carmichael(2n ** 80n), () => 1, 0],
  ['a cancel', M521, (_event, round) => Number(round < 40), -1],
  ['too long a number', 2n ** 40000n + 1n, () => 1, -1],
])('BN_check_prime_async on %s', async (name, p, answer, expected) => {
  const [result] = await expectTwins('BN_check_prime', 'BN_check_prime_async', () => {
    const { cb, events } = recorder(modp, answer);
    // A composite passes a round now and then.
    return [[bn(modp, p), null, cb], () => (name.includes('Carmichael') ? null : events)];
  });
  expect(result).toBe(expected);
});

test.each([
  ['a sound key', {}, 1],
  ['a composite p', { p: M521 * KEY.q }, 0],
  ['a wrong iqmp', { iqmp: 5n }, 0],
  ['a prime of 1', { q: 1n }, -1],
])('RSA_check_key_async on %s', async (_, change, expected) => {
  const scenario = () => [[rsaOf(modp, { ...RSA_KEY, ...change })]];
  expect((await expectTwins('RSA_check_key', 'RSA_check_key_async', scenario))[0]).toBe(expected);
});

test('DSA_generate_parameters_async makes the same of a seed, with the same events', async () => {
  // FIPS 186-2, appendix 5.
  const seed = () => unhex('d5014e4b60ef2ba8b6211b4062ba3224e0427dd3');
  const names = ['DSA_generate_parameters_ex', 'DSA_generate_parameters_async'];
  const [result, , { counter }] = await expectTwins(...names, () => {
    const [dsa, counter, h, { cb, events }] = [modp.DSA_new(), ref(0), ref(0), recorder(modp)];
    const observe = () => ({ dsa, counter, h, events });
    return [[dsa, 512, seed(), 20, counter, h, cb], observe];
  });
  expect([result, counter.value]).toEqual([1, 105]);
});

function contextFor(type, init, settings) {
  const ctx = modp.EVP_PKEY_CTX_new_from_name(null, type);
  init?.(ctx);
  for (const setting of settings) modp.EVP_PKEY_CTX_ctrl_str(ctx, ...setting.split(':'));
  return ctx;
}

test.each([
  ['RSA', modp.EVP_PKEY_keygen_init, ['rsa_keygen_bits:512'], 1],
  ['DH', modp.EVP_PKEY_keygen_init, ['group:ffdhe2048'], 1],
  ['DH', modp.EVP_PKEY_paramgen_init, ['dh_paramgen_prime_len:512'], 1],
  ['DSA', modp.EVP_PKEY_paramgen_init, ['dsa_paramgen_bits:1024', 'dsa_paramgen_q_bits:160'], 1],
  ['DH', modp.EVP_PKEY_keygen_init, [], 0],
  ['RSA', null, [], -1],
])('EVP_PKEY_generate_async for %s, case %#', async (type, init, settings, expected) => {
  const [result] = await expectTwins('EVP_PKEY_generate', 'EVP_PKEY_generate_async', () => {
    const key = ref();
    return [[contextFor(type, init, settings), key], () => JSON.stringify(key.value)];
  });
  expect(result).toBe(expected);
});

test('a check is of the numbers that were given, whatever becomes of them', async () => {
  const [p, dh, rsa, codes] = [bn(modp, M521), dhOf(modp, KEY), rsaOf(modp, RSA_KEY), ref(-1)];
  const results = [
    modp.BN_check_prime_async(p),
    modp.DH_check_async(dh, codes),
    modp.RSA_check_key_async(rsa),
  ];
  for (const number of [p, dh.p, dh.q, dh.g, rsa.q, rsa.iqmp]) modp.BN_add_word(number, 1);
  expect([await Promise.all(results), codes.value]).toEqual([[1, 1, 1], 0]);
});

describe.each([
  ['DH_check_async', () => [dhOf(modp, { p: M1279 }), ref(0)]],
  ['BN_check_prime_async', () => [bn(modp, M1279), null, null]],
  ['RSA_check_key_async', () => [rsaOf(modp, RSA_KEY)]],
  ['DSA_generate_parameters_async', () => [modp.DSA_new(), 2048, null, 0, null, null, null]],
  ['EVP_PKEY_generate_async', () => [contextFor('DH', modp.EVP_PKEY_paramgen_init, []), ref()]],
])('%s rejects', (name, argumentsOf) => {
  test('when it is aborted, and changes nothing', async () => {
    const [args, controller] = [argumentsOf(), new AbortController()];
    const result = modp[name](...args, { signal: controller.signal });
    controller.abort('enough');
    await expect(result).rejects.toBe('enough');
    expect(JSON.stringify(args)).toBe(JSON.stringify(argumentsOf()));
  });

  test('when its subject is freed', async () => {
    const args = argumentsOf();
    const result = modp[name](...args);
    args[0].release();
    await expect(result).rejects.toThrow(new RegExp(`^${name}: \\w+ was already freed`));
  });

  test('a misused argument', () => expect(modp[name]('a string')).rejects.toThrow(TypeError));
});

test('a check spreads its rounds over the cores, and moves its secret to them', async () => {
  const post = jest.spyOn(Worker.prototype, 'postMessage');
  expect(await modp.BN_check_prime_async(bn(modp, 2n ** 2203n - 1n))).toBe(1);
  expect(new Set(post.mock.contexts).size).toBeGreaterThanOrEqual(
    Math.min(2, availableParallelism()),
  );
  for (const [{ bytes, product }] of post.mock.calls) {
    expect([bytes.length, product]).toEqual([0, productInUse()]);
  }
});

test('many calls at once share a thread a core', async () => {
  const post = jest.spyOn(Worker.prototype, 'postMessage');
  const keys = Array.from({ length: 40 }, () => modp.RSA_new());
  await Promise.all(keys.map((rsa) => modp.RSA_generate_key_async(rsa, 512, bn(modp, 65537n))));
  expect(new Set(keys.map(({ n }) => big(modp, n))).size).toBe(40);
  expect(new Set(post.mock.contexts).size).toBeLessThanOrEqual(availableParallelism());
});

test('a short check ends while a long search goes on', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal };
  const search = modp.DH_generate_parameters_async(modp.DH_new(), 8192, 2, null, options);
  expect(await modp.BN_check_prime_async(bn(modp, M1279))).toBe(1);
  controller.abort('enough');
  await expect(search).rejects.toBe('enough');
});

test('a job wipes the secret that it was given', () => {
  const bytes = seeded('a secret').bytes(64);
  bytes[63] |= 1;
  perform({ kind: 'rounds', bytes, secrecy: 'secret', count: 1 });
  expect(bytes).toEqual(new Uint8Array(64));
});

test("jobs leave nothing of their secrets in the kernel's memory", () => {
  const digestAfter = (prime) => {
    perform({ kind: 'rounds', bytes: unhex(prime.toString(16)), secrecy: 'secret', count: 2 });
    perform({ kind: 'draw', bits: 512, coprimeTo: 65537n, count: 1000 });
    return createHash('sha1').update(memory()).digest('hex');
  };
  digestAfter(RSA_KEY.p);
  expect(digestAfter(RSA_KEY.q)).toBe(digestAfter(RSA_KEY.p));
});
