// What secrets leave behind in the shipped wasm: in its trace of branches and addresses, and in its
// memory. The JavaScript around it is covered by the timing benchmark.
import { createHash } from 'node:crypto';
import { KERNEL_HEX } from '../../src/generated/kernel.js';
import { instrument } from './instrument.js';
import { bit, seeded, toBytes } from './numbers.js';
import { PRODUCTS, useProduct } from './products.js';

jest.doMock('../../src/kernel/module.js', () => ({
  compileKernel: () => new WebAssembly.Module(instrument(KERNEL_HEX)),
}));

// These must load after the mock, so they cannot be imports.
const modp = require('modp');
const kernel = require('../../src/kernel/index.js');
const { memory, withKernel, write } = require('../../src/kernel/instance.js');
const { keyOf, multiPrimeKeyOf, multiPrimeOf, rsaOf } = require('../support/rsa.js');

const { Modulus } = kernel;
const wasm = withKernel((exports) => exports);

// Growing the memory and planning for a new length are branches too, so get those over with.
withKernel(() => wasm.allocate(2 ** 20));
for (const bits of [256, 512, 1024, 2048]) withKernel(() => wasm.open(false, bits, 0));

const memoryDigest = () => createHash('sha1').update(memory()).digest('hex');

function observe(operation) {
  wasm.trace.value = 0n;
  wasm.events.value = wasm.unusual.value = 0;
  operation();
  const [trace, events, unusual] = [wasm.trace.value, wasm.events.value, wasm.unusual.value];
  return { trace, events, unusual, memory: memoryDigest() };
}

/** Expects one trace from all the secrets, no unusual number, and memory afterwards to be as it was before. */
function expectNoLeak(secrets, operation) {
  const before = memoryDigest();
  const seen = secrets.map((secret) => observe(() => operation(secret)));
  expect(seen[0].events).toBeGreaterThan(1000);
  expect(seen).toEqual(secrets.map(() => ({ ...seen[0], unusual: 0, memory: before })));
}

const random = seeded('secrets');

/** The least and the greatest number of a length, one, and two random ones. */
const secretsOf = (length) => [
  ...[0n, bit(8 * length) - 1n, 1n].map((value) => toBytes(value, length)),
  random.bytes(length),
  random.bytes(length),
];

/** Uses a modulus until it has kept its constants, and a fixed base until it has its table. */
function warmUp(operation) {
  for (let i = 0; i < 8; i++) operation();
}

describe.each(PRODUCTS)('on the product %s', (product) => {
  useProduct(product);

  describe('the controls', () => {
    const raise = (exponent) =>
      observe(() => kernel.powerVarTime(Modulus.public(1009n), toBytes(5n), toBytes(exponent)));
    beforeAll(() => warmUp(() => raise(1n)));

    test('a branch on the exponent shows in the trace', () => {
      expect(raise(0b1001n)).toEqual(raise(0b1001n));
      expect(raise(0b1001n).trace).not.toBe(raise(0b1010n).trace);
    });

    test('so does a mere address: another entry of a table', () => {
      const [five, seven] = [raise(bit(40) + 5n), raise(bit(40) + 7n)];
      expect(five.events).toBe(seven.events);
      expect(five.trace).not.toBe(seven.trace);
    });

    test('a subnormal number is counted', () => {
      const { unusual } = observe(() =>
        withKernel(() => {
          wasm.open(true, 256, 0);
          const x = wasm.allocate(64);
          memory()[x] = 1;
          wasm.multiply(x, x, x);
        }),
      );
      expect(unusual).toBeGreaterThan(0);
    });

    test('a byte left in memory shows, and is wiped even if the operation throws', () => {
      const before = memoryDigest();
      let during = before;
      const operation = () => {
        write(Uint8Array.of(1));
        during = memoryDigest();
        throw new Error('interrupted');
      };
      expect(() => withKernel(operation)).toThrow('interrupted');
      expect([during === before, memoryDigest() === before]).toEqual([false, true]);
    });
  });

  describe.each([256, 1024, 2048])(
    'with a secret modulus of %d bits, nothing leaks from',
    (bits) => {
      const moduli = [bit(bits - 1) + 1n, bit(bits) - 1n, ...[1, 2, 3].map(() => random.odd(bits))];
      const [long, short] = [secretsOf(bits / 4), secretsOf(16).reverse()];
      const cases = moduli.map((m, i) => [toBytes(m), long[i], short[i]]);

      test.each(['reduce', 'add', 'subtract', 'multiply'])('%s', (name) => {
        expectNoLeak(cases, ([m, a, b]) => kernel[name](Modulus.secret(m), a, b));
        expectNoLeak(cases, ([m, a, b]) => kernel[name](Modulus.secret(m), b, a));
      });

      test('power', () => {
        expectNoLeak(cases, ([m, base, e]) => kernel.power(Modulus.secret(m), base, e, 127));
      });

      test('the base of powerVarTime', () => {
        expectNoLeak(cases, ([m, base]) =>
          kernel.powerVarTime(Modulus.secret(m), base, toBytes(65537n)),
        );
      });
    },
  );

  describe('on plain integers, nothing leaks from', () => {
    const moduli = [bit(8191) + 1n, bit(8192) - 1n, ...[1, 2, 3].map(() => random.odd(8192))];
    const [first, second] = [secretsOf(1024), secretsOf(1024).reverse()];
    const cases = moduli.map((m, i) => [
      first[i],
      second[i],
      { bytes: toBytes(m), bitLength: 8192 },
    ]);
    const [result, wide] = [new Uint8Array(1024), new Uint8Array(2048)];
    const bounded = (bytes) => ({ bytes, width: 8192 });

    test.each([
      ['absoluteSum', (a, b) => kernel.absoluteSum(wide, a, b, -1)],
      ['wrappedDifference', (a, b) => kernel.wrappedDifference(result, a, b)],
      ['shifted', (a) => [77, 64, 3, -3, -77].map((count) => kernel.shifted(wide, a, count))],
      ['times', (a, b) => kernel.times(wide, a, b)],
      ['combination', (a, b, m) => kernel.combination(result, a, 1, b, -1, 8193, m)],
      [
        'montgomeryProduct',
        (a, b, m) => kernel.montgomeryProduct(result, bounded(a), bounded(b), m, 8192),
      ],
    ])('%s', (_, operation) => expectNoLeak(cases, (secrets) => operation(...secrets)));
  });

  test('nothing leaks from the exponent of a fixed base, before or after it has a table', () => {
    for (const base of [2n, 5n]) {
      const m = Modulus.public(random.odd(1024));
      warmUp(() => kernel.reduce(m, toBytes(1n)));
      const raise = (exponent) => kernel.fixedBasePower(m, toBytes(base), exponent, 225);
      expectNoLeak(secretsOf(29), raise);
      warmUp(() => raise(toBytes(1n)));
      expectNoLeak(secretsOf(29), raise);
    }
  });

  describe('nothing leaks from', () => {
    const rsaKeys = ['a', 'b', 'c'].map((seed) => keyOf(1024, { seed }));
    const numberOf = (bytes) => modp.BN_bin2bn(bytes, bytes.length, null);

    test.each([1, 64])('millerRabin on primes, with a base of %d bytes', (length) => {
      expectNoLeak(
        rsaKeys.flatMap(({ p, q }) => [p, q]),
        (p) => {
          const base = length === 1 ? toBytes(2n) : random.bytes(length);
          expect(kernel.millerRabin(Modulus.secret(toBytes(p)), base)).toBe(true);
        },
      );
    });

    test('millerRabinOnBoth on primes', () => {
      expectNoLeak(rsaKeys, ({ p, q }) => {
        const moduli = [p, q].map((prime) => Modulus.secret(toBytes(prime)));
        expect(kernel.millerRabinOnBoth(...moduli)).toEqual([true, true]);
      });
    });

    function newDH(privateKey?) {
      const dh = modp.DH_new_by_nid(modp.NID_ffdhe2048);
      if (privateKey) modp.DH_set0_key(dh, null, numberOf(privateKey));
      return dh;
    }

    test('DH_generate_key', () => {
      const generate = (privateKey?) => expect(modp.DH_generate_key(newDH(privateKey))).toBe(1);
      warmUp(generate);
      expectNoLeak(Array(5).fill(undefined), generate);
      warmUp(() => generate(random.bytes(32)));
      expectNoLeak(secretsOf(32), generate);
    });

    test('DH_compute_key', () => {
      const peer = numberOf(random.bytes(255));
      const compute = (privateKey) =>
        expect(modp.DH_compute_key(new Uint8Array(256), peer, newDH(privateKey))).toBeGreaterThan(
          0,
        );
      warmUp(() => compute(random.bytes(32)));
      expectNoLeak(secretsOf(32).slice(1), compute);
    });

    test('DSA_do_sign', () => {
      const { p, q, g } = modp.DH_get_2048_256();
      function sign(privateKey) {
        const dsa = modp.DSA_new();
        modp.DSA_set0_pqg(dsa, modp.BN_dup(p), modp.BN_dup(q), modp.BN_dup(g));
        modp.DSA_set0_key(dsa, modp.BN_dup(g), numberOf(privateKey));
        expect(modp.DSA_do_sign(random.bytes(32), 32, dsa)).not.toBeNull();
      }
      warmUp(() => sign(random.bytes(32)));
      expectNoLeak(secretsOf(32), sign);
    });

    test('RSA_private_encrypt with three primes', () => {
      const keys = [0, 3, 6].map((first) => {
        const rsa = multiPrimeOf(modp, multiPrimeKeyOf(1032, 3, first));
        // Give each CRT value the width of its prime.
        for (const number of [rsa.dmp1, rsa.dmq1, rsa.iqmp, rsa.d3, rsa.t3])
          modp.BN_bin2bn(toBytes(modp.BN_to_bigint(number), 43), 43, number);
        return rsa;
      });
      const sign = (rsa) =>
        expect(
          modp.RSA_private_encrypt(
            20,
            random.bytes(20),
            new Uint8Array(129),
            rsa,
            modp.RSA_PKCS1_PADDING,
          ),
        ).toBe(129);
      expect(new Set(keys.map(modp.RSA_bits)).size).toBe(1);
      [...keys, ...keys].forEach(sign);
      expectNoLeak(keys, sign);
    });

    test('RSA_private_decrypt, whatever the key, the message, and whether its padding is valid', () => {
      const cases = rsaKeys.flatMap((key) => {
        const rsa = rsaOf(modp, key);
        // Numbers made from bytes have the public widths of those bytes.
        const fields = [key.dmp1, key.dmq1, key.iqmp].map((value) => numberOf(toBytes(value, 64)));
        modp.RSA_set0_crt_params(rsa, ...fields);
        const valid = new Uint8Array(128);
        modp.RSA_public_encrypt(20, random.bytes(20), valid, rsa, modp.RSA_PKCS1_OAEP_PADDING);
        return [
          [rsa, valid, 20],
          [rsa, toBytes(random.bits(1000), 128), -1],
        ];
      });
      const decrypt = ([rsa, ciphertext, expected]) =>
        expect(
          modp.RSA_private_decrypt(
            128,
            ciphertext,
            new Uint8Array(128),
            rsa,
            modp.RSA_PKCS1_OAEP_PADDING,
          ),
        ).toBe(expected);
      // A key's first uses also set up its moduli and draw its blinding.
      [...cases, ...cases].forEach(decrypt);
      expectNoLeak(cases, decrypt);
    });
  });
});
