import { createHash, createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as modp from 'modp';
import { agrees, allErrors, expectAgreement, outcome } from '../support/differential.js';
import { encoded } from '../support/dsa.js';
import { bioOf, derSequence, errorData, written } from '../support/encoding.js';
import { decoded } from '../support/key-files.js';
import { contextOf, numberOf, paramsOf, pkeyOf, result, table } from '../support/pkey.js';
import {
  blockOf,
  FIELDS,
  keyOf,
  multiPrimeKeyOf,
  multiPrimeOf,
  operate,
  paramValuesOf,
  rsaOf,
  valueOf,
} from '../support/rsa.js';
import { big, bn, powMod, unhex } from '../support/values.js';

const input = (name) => readFileSync(`${__dirname}/../inputs/${name}`);
const [THREE, FOUR, FIVE, SIX] = [3, 4, 5, 6].map((count) => multiPrimeKeyOf(1040, count));

function othersOf(api, rsa) {
  const columns = [0, 1, 2].map(() => Array(api.RSA_get_multi_prime_extra_count(rsa)).fill(null));
  const codes = [
    api.RSA_get0_multi_prime_factors(rsa, columns[0]),
    api.RSA_get0_multi_prime_crt_params(rsa, columns[1], columns[2]),
  ];
  const flags = columns.flat().map((number) => api.BN_get_flags(number, api.BN_FLG_CONSTTIME));
  return {
    codes,
    flags,
    version: api.RSA_get_version(rsa),
    numbers: columns.map((column) => column.map((number) => big(api, number))),
  };
}

const derOf = (key, version = 1n, others = key.others) =>
  derSequence(
    version,
    ...FIELDS.map((field) => key[field]),
    others ? derSequence(...others.map((row) => derSequence(...row))) : '',
  );

const signed = (api, rsa) =>
  operate(api, 'private_encrypt', rsa, blockOf(77n, api.RSA_size(rsa)), api.RSA_NO_PADDING);

const changed = (column, change) => ({
  ...THREE,
  others: [THREE.others[0].map((value, i) => (i === column ? change(value) : value))],
});

afterEach(() => modp.ERR_clear_error());

agrees('the further primes are set, lent, replaced, printed and encoded', (api) =>
  table({ THREE, FIVE, SIX }, (key) => {
    const rsa = multiPrimeOf(api, key);
    const before = [
      othersOf(api, rsa),
      written(api, (bio) => api.RSA_print(bio, rsa, 2)),
      encoded(api, 'i2d_RSAPrivateKey', rsa),
      api.RSA_security_bits(rsa),
      othersOf(api, api.RSAPrivateKey_dup(rsa)),
    ];
    return [
      before,
      api.RSA_set0_multi_prime_params(rsa, [bn(api, 7n)], [bn(api, 5n)], [bn(api, 3n)], 1),
      othersOf(api, rsa),
    ];
  }),
);

agrees('a key with two primes has no others, and takes none that are incomplete', (api) => {
  const [rsa, one] = [rsaOf(api, THREE), () => [bn(api, 7n)]];
  const attempts = [
    [null, one(), one(), 1],
    [one(), one(), null, 1],
    [one(), [null], one(), 1],
    [one(), one(), one(), 0],
  ];
  return [
    attempts.map((args) => api.RSA_set0_multi_prime_params(rsa, ...args)),
    othersOf(api, rsa),
  ];
});

test('a number that is set again stays alive, and the one that it does not replace is freed', () => {
  const rsa = multiPrimeOf(modp, THREE);
  const [primes, exps] = [[], []];
  modp.RSA_get0_multi_prime_factors(rsa, primes);
  modp.RSA_get0_multi_prime_crt_params(rsa, exps, null);
  modp.RSA_set0_multi_prime_params(rsa, primes, [bn(modp, 1n)], [bn(modp, 1n)], 1);
  expect([primes[0].isFreed, exps[0].isFreed]).toEqual([false, true]);
  modp.RSA_free(rsa);
  expect(primes[0].isFreed).toBe(true);
});

agrees('private operations use up to five primes, and survive a wrong value', (api) =>
  table(
    {
      THREE,
      FOUR,
      FIVE,
      exponent: changed(1, (d) => d + 2n),
      coefficient: changed(2, (t) => t + 1n),
      even: changed(0, (r) => r + 1n),
    },
    (key) => signed(api, multiPrimeOf(api, key)),
  ),
);

test.each([THREE, FOUR, FIVE])('the primes do the work, without d (%#)', (key) => {
  const { bytes } = signed(modp, multiPrimeOf(modp, { ...key, d: 1n }));
  expect(powMod(valueOf(bytes), key.e, key.n)).toBe(77n);
});

test('a faulty result is never released', () => {
  for (const column of [1, 2]) {
    const faulty = multiPrimeOf(modp, { ...changed(column, (value) => value ^ 4n), d: null });
    expect(signed(modp, faulty)).toMatchObject({ length: -1, isRestIntact: true });
  }
});

test('six primes cannot be used, and the error says so', () => {
  expectAgreement((api) => signed(api, multiPrimeOf(api, SIX)).length);
  expect(
    modp.RSA_private_encrypt(1, Uint8Array.of(1), new Uint8Array(140), multiPrimeOf(modp, SIX), 1),
  ).toBe(-1);
  expect(String(errorData())).toMatch('the key has 6 primes, and may have 5');
});

agrees("a method's bn_mod_exp is given each prime", (api) => {
  const [rsa, meth, moduli] = [
    multiPrimeOf(api, FOUR),
    api.RSA_meth_dup(api.RSA_PKCS1_OpenSSL()),
    new Set(),
  ];
  api.RSA_meth_set_bn_mod_exp(
    meth,
    (r, a, p, m, ctx) => (moduli.add(big(api, m)), api.BN_mod_exp_mont(r, a, p, m, ctx, null)),
  );
  api.RSA_set_method(rsa, meth);
  return [signed(api, rsa), [...moduli].sort()];
});

agrees('RSA_check_key names each fault', (api) =>
  table(
    {
      sound: THREE,
      'too many for the size': FOUR,
      composite: changed(0, (r) => r * 3n),
      exponent: changed(1, (d) => d + 2n),
      coefficient: changed(2, (t) => t + 1n),
      unreduced: changed(2, (t) => t + THREE.others[0][0]),
      repeated: changed(0, () => THREE.p),
      d: { ...THREE, d: THREE.d + (THREE.p - 1n) * (THREE.q - 1n) },
      n: { ...THREE, n: THREE.n + 2n },
    },
    (key) => [api.RSA_check_key(multiPrimeOf(api, key)), allErrors(api)],
  ),
);

agrees('DER with further primes is read as OpenSSL reads it', (api) =>
  table(
    {
      three: derOf(THREE),
      six: derOf(SIX),
      'version 0': derOf(THREE, 0n),
      'no list': derOf(THREE, 1n, null),
      'an empty list': derOf(THREE, 1n, []),
      'a short row': derOf(THREE, 1n, [[7n, 5n]]),
      'a long row': derOf(THREE, 1n, [[7n, 5n, 3n, 1n]]),
    },
    (der) => {
      const { object: rsa } = decoded(api, 'd2i_RSAPrivateKey', der);
      return (
        rsa && [
          othersOf(api, rsa).numbers,
          encoded(api, 'i2d_RSAPrivateKey', rsa),
          signed(api, rsa).bytes,
          api.RSA_check_key(rsa),
          allErrors(api),
        ]
      );
    },
  ),
);

test('more than ten primes are refused on reading, and a key that is read over loses its own', () => {
  const many = unhex(derOf(THREE, 1n, Array(9).fill([7n, 5n, 3n])));
  expect(modp.d2i_RSAPrivateKey(null, modp.ref(many), many.length)).toBeNull();
  expect(String(errorData())).toMatch('over 10 primes');
  const [target, two] = [modp.ref(multiPrimeOf(modp, THREE)), unhex(derOf(keyOf(512), 0n, null))];
  const rsa = modp.d2i_RSAPrivateKey(target, modp.ref(two), two.length);
  expect([modp.RSA_get_multi_prime_extra_count(rsa), modp.RSA_check_key(rsa)]).toEqual([0, 1]);
});

test('three-primes.pem is the key that OpenSSL reads', () => {
  const spki = expectAgreement((api) => {
    const pkey = api.PEM_read_bio_PrivateKey(
      bioOf(api, input('three-primes.pem')),
      null,
      null,
      null,
    );
    expect(api.EVP_PKEY_check(contextOf(api, api.EVP_PKEY_dup(pkey)))).toBe(1);
    return written(api, (bio) => api.PEM_write_bio_PUBKEY(bio, pkey)).text;
  });
  const der = createPublicKey(spki).export({ type: 'spki', format: 'der' });
  expect(createHash('sha256').update(der).digest('hex')).toMatch(/^807608b68f65c66f/);
});

describe('generation', () => {
  const generate = (api, bits, primes, rsa = api.RSA_new()) => [
    api.RSA_generate_multi_prime_key(rsa, bits, primes, bn(api, 65537n), null),
    rsa,
  ];

  agrees('refuses more primes than the size allows', (api) =>
    [
      [1023, 3],
      [4095, 4],
      [8191, 5],
      [8192, 6],
      [1024, 1],
      [1024, 0],
      [511, 3],
    ].map(([bits, primes]) => outcome(api, generate(api, bits, primes)[0])),
  );

  test.each([
    [1024, 3],
    [1025, 3],
    [1031, 3],
    [4096, 4],
  ])('of %i bits with %i primes gives a key that OpenSSL finds sound', (bits, primes) => {
    const der = encoded(modp, 'i2d_RSAPrivateKey', generate(modp, bits, primes)[1]);
    const observed = expectAgreement((api) => {
      const { object: rsa } = decoded(api, 'd2i_RSAPrivateKey', der);
      return [api.RSA_bits(rsa), api.RSA_get_multi_prime_extra_count(rsa), api.RSA_check_key(rsa)];
    });
    expect(observed).toEqual([bits, primes - 2, 1]);
  });

  test('never gives a modulus that two primes could not', () => {
    for (let i = 0; i < 30; i++)
      expect(big(modp, generate(modp, 1024, 3)[1].n) >> 1020n).toBeGreaterThan(8n);
  });

  test('of two primes drops the third that the object had', () => {
    const [, rsa] = generate(modp, 512, 2, multiPrimeOf(modp, THREE));
    expect([othersOf(modp, rsa).numbers, modp.RSA_check_key(rsa)]).toEqual([[[], [], []], 1]);
  });

  agrees("goes to the method's generators", (api) =>
    table(['keygen', 'multi', 'keygen multi'], (slots) => {
      const [rsa, meth, calls] = [api.RSA_new(), api.RSA_meth_dup(api.RSA_PKCS1_OpenSSL()), []];
      if (slots.includes('keygen'))
        api.RSA_meth_set_keygen(meth, (_, bits) => calls.push(['two', bits]));
      if (slots.includes('multi'))
        api.RSA_meth_set_multi_prime_keygen(meth, (_, bits, primes) => calls.push([primes, bits]));
      api.RSA_set_method(rsa, meth);
      const codes = [
        generate(api, 1, 2, rsa)[0],
        generate(api, 2, 3, rsa)[0],
        api.RSA_generate_key_ex(rsa, 3, bn(api, 3n), null),
      ];
      return [codes, calls, api.RSA_meth_get_multi_prime_keygen(meth) !== null];
    }),
  );

  agrees('takes the number of primes from a context', (api) => [
    [3, 4, 1].map((primes) => {
      const [ctx, pkey] = [contextOf(api, 'RSA', 'keygen', { bits: 1024 }), api.ref(null)];
      const codes = [
        api.EVP_PKEY_CTX_set_rsa_keygen_primes(ctx, primes),
        result(api, api.EVP_PKEY_keygen(ctx, pkey)),
      ];
      return [codes, pkey.value && numberOf(api, pkey.value, 'rsa-factor3') > 0n];
    }),
    [null, contextOf(api, 'RSA'), contextOf(api, 'DSA', 'keygen')].map((ctx) =>
      result(api, api.EVP_PKEY_CTX_set_rsa_keygen_primes(ctx, 3)),
    ),
  ]);
});

describe('params', () => {
  // OpenSSL 3.5 takes the primes after the third in reverse order, and so spoils the coefficients.
  const ALL = paramValuesOf(THREE);
  const without = (values, pattern) =>
    Object.fromEntries(Object.entries(values).filter(([name]) => !pattern.test(name)));

  function imported(api, values) {
    const pkey = api.ref(null);
    const code = api.EVP_PKEY_fromdata(
      contextOf(api, 'RSA', 'fromdata'),
      pkey,
      api.EVP_PKEY_KEYPAIR,
      paramsOf(api, values),
    );
    allErrors(api);
    return code === 1 ? table(Object.keys(ALL), (name) => numberOf(api, pkey.value, name)) : code;
  }

  agrees('carry every prime, in and out', (api) => {
    const params = api.ref(null);
    api.EVP_PKEY_todata(pkeyOf(api, 'RSA', ALL), api.EVP_PKEY_KEYPAIR, params);
    return [
      imported(api, ALL),
      Object.keys(ALL).map((name) => api.OSSL_PARAM_locate(params.value, name) !== null),
    ];
  });

  agrees(
    'must be whole',
    (api) =>
      [/exponent3/, /coefficient2/, /factor3/, /exponent|coefficient/].map((gap) =>
        imported(api, without(ALL, gap)),
      ),
    { needs: 'RSA numbers in whole sets' },
  );

  agrees(
    'with rsa-derive-from-pq get their CRT values computed',
    (api) => {
      const [two, flag] = [paramValuesOf(keyOf(1024)), { 'rsa-derive-from-pq': 1 }];
      const bare = without(two, /exponent|coefficient/);
      return table(
        {
          two: { ...bare, ...flag },
          off: { ...bare, 'rsa-derive-from-pq': 0 },
          given: { ...two, 'rsa-exponent1': 5n, ...flag },
          'one factor': { ...without(bare, /factor2/), ...flag },
          'no d': { ...without(bare, /^d$/), ...flag },
          'equal factors': { ...bare, 'rsa-factor2': bare['rsa-factor1'], ...flag },
          three: { ...without(ALL, /exponent|coefficient/), ...flag },
        },
        (values) => imported(api, values),
      );
    },
    { needs: 'RSA numbers in whole sets' },
  );

  test('of five primes keep their order, whether the CRT values are given or derived', () => {
    const whole = paramValuesOf(FIVE);
    for (const values of [
      whole,
      { ...without(whole, /exponent|coefficient/), 'rsa-derive-from-pq': 1 },
    ]) {
      const pkey = pkeyOf(modp, 'RSA', values);
      expect(table(Object.keys(whole), (name) => numberOf(modp, pkey, name))).toEqual(whole);
    }
  });

  test('of derive-from-pq.json give the values that it expects', () => {
    const file = JSON.parse(input('derive-from-pq.json'));
    const parse = (values) =>
      table(values, (value) => (typeof value === 'string' ? BigInt(`0x${value}`) : value));
    expect(imported(modp, parse(file.params))).toMatchObject(parse(file.expect));
  });
});

test('a key with zeros for its CRT values is read, and signing says that they are zero', () => {
  const rsa = modp.PEM_read_bio_RSAPrivateKey(bioOf(modp, input('zero-crt.pem')), null, null, null);
  expect(modp.RSA_private_encrypt(1, Uint8Array.of(1), new Uint8Array(512), rsa, 1)).toBe(-1);
  expect(String(errorData())).toMatch('are zero: p, q, dmp1, dmq1, iqmp');
});
