// For each type of key and each way of making one: no secret becomes a bigint, or outlives its key.
import * as modp from 'modp';
import { modpPrime } from '../support/dh.js';
import { paramsOf, pkeyOf, VALUES } from '../support/pkey.js';
import { multiPrimeKeyOf, paramValuesOf, valueOf } from '../support/rsa.js';
import { watch, watchedApi } from '../support/secrets.js';
import { written } from '../support/encoding.js';
import { powMod } from '../support/values.js';

const bytesOf = (value) => Buffer.from(value.toString(16).replace(/^(.(..)*)$/, '0$1'), 'hex');
const numberOf = (api, value) => api.BN_bin2bn(bytesOf(value), bytesOf(value).length, null);

const DH = { p: modpPrime(2), g: 2n, priv: VALUES.DH.priv };
const KEYS = {
  'named DH': ['DH', VALUES.DH],
  DH: ['DH', { ...DH, pub: powMod(2n, DH.priv, DH.p) }],
  DHX: ['DHX', VALUES.DHX],
  DSA: ['DSA', VALUES.DSA],
  RSA: ['RSA', VALUES.RSA],
  'RSA-PSS': ['RSA-PSS', VALUES.RSA],
  'multi-prime RSA': ['RSA', paramValuesOf(multiPrimeKeyOf(1032, 3))],
};

// Recognising a group makes the numbers of the named ones of its size, once.
beforeAll(() => watchedApi.DH_get_1024_160());

const isSecret = (name) => /^(priv|d|rsa-.*\d)$/.test(name);
const familyOf = (type) => type.replace(/X|-PSS/, '');

/** The fields of the object, by the names of their params. */
const FIELDS = {
  ...{ p: 'p', q: 'q', g: 'g', pub: 'pub_key', priv: 'priv_key', n: 'n', e: 'e', d: 'd' },
  ...{ 'rsa-factor1': 'p', 'rsa-factor2': 'q', 'rsa-coefficient1': 'iqmp' },
  ...{ 'rsa-exponent1': 'dmp1', 'rsa-exponent2': 'dmq1' },
};

/** A key whose object `fill` has given the numbers that have fields. Any others go in by their setter. */
function byHand(api, type, values, fill) {
  const object = api[`${familyOf(type)}_new`]();
  const numbers = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [FIELDS[name] ?? name, numberOf(api, value)]),
  );
  const {
    'rsa-factor3': prime,
    'rsa-exponent3': exponent,
    'rsa-coefficient2': coefficient,
    ...fields
  } = numbers;
  fill(object, fields);
  if (prime) api.RSA_set0_multi_prime_params(object, [prime], [exponent], [coefficient], 1);
  const pkey = api.EVP_PKEY_new();
  api.EVP_PKEY_assign(pkey, api[`EVP_PKEY_${type.replace('-', '_')}`], object);
  return pkey;
}

function fromParams(api, type, values, more = {}) {
  const [ctx, pkey] = [api.EVP_PKEY_CTX_new_from_name(null, type, null), api.ref(null)];
  const params = Object.entries(values).map(([name, value]) =>
    api.OSSL_PARAM_construct_BN(name, bytesOf(value).reverse(), bytesOf(value).length),
  );
  api.EVP_PKEY_fromdata_init(ctx);
  expect(
    api.EVP_PKEY_fromdata(ctx, pkey, api.EVP_PKEY_KEYPAIR, [...params, ...paramsOf(api, more)]),
  ).toBe(1);
  return pkey.value;
}

function fromFile(api, type, values, cipher) {
  const { text } = written(modp, (bio) =>
    modp.PEM_write_bio_PrivateKey(bio, pkeyOf(modp, type, values), cipher, null, 0, null, 'word'),
  );
  const bio = api.BIO_new_mem_buf(Buffer.from(text), text.length);
  const pkey = api.PEM_read_bio_PrivateKey(bio, null, null, 'word');
  api.BIO_free(bio);
  return pkey;
}

const without = (values, pattern) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => !pattern.test(name)));

const WAYS = {
  'writing its fields': (api, type, values) => byHand(api, type, values, Object.assign),
  'its setters': (api, type, values) =>
    byHand(
      api,
      type,
      values,
      (object, { p, q, g, pub_key, priv_key, n, e, d, dmp1, dmq1, iqmp }) => {
        if (n) {
          api.RSA_set0_key(object, n, e, d);
          api.RSA_set0_factors(object, p, q);
          api.RSA_set0_crt_params(object, dmp1, dmq1, iqmp);
        } else {
          api[`${familyOf(type)}_set0_pqg`](object, p, q, g);
          api[`${familyOf(type)}_set0_key`](object, pub_key, priv_key);
        }
      },
    ),
  params: fromParams,
  'params that leave the CRT values to be derived': (api, type, values) =>
    fromParams(api, type, without(values, /exponent|coefficient/), { 'rsa-derive-from-pq': 1 }),
  'PKCS#8': (api, type, values) => fromFile(api, type, values, null),
  'encrypted PKCS#8': (api, type, values) => fromFile(api, type, values, modp.EVP_aes_128_cbc()),
  DER(api, type, values) {
    const der = modp.ref(null);
    const length = modp.i2d_PrivateKey(pkeyOf(modp, type, values), der);
    return api.d2i_AutoPrivateKey(null, der, length);
  },
  copying(api, type, values) {
    const original = byHand(api, type, values, Object.assign);
    const copy = api.EVP_PKEY_dup(original);
    api.EVP_PKEY_free(original);
    return copy;
  },
  generation(api, type, values) {
    const template = fromParams(api, type, without(values, /^(priv|pub|d|rsa.*)$/));
    const [ctx, pkey] = [api.EVP_PKEY_CTX_new(template, null), api.ref(null)];
    api.EVP_PKEY_keygen_init(ctx);
    // From 2048 bits d is reduced by a gcd.
    const size = values['rsa-factor3']
      ? { bits: 1024, primes: 3 }
      : { bits: type === 'RSA' ? 2048 : 1024 };
    api.EVP_PKEY_CTX_set_params(ctx, paramsOf(api, size));
    expect(api.EVP_PKEY_keygen(ctx, pkey)).toBe(1);
    return pkey.value;
  },
};

/** Squares the private number, and copies. It comes first, since a DH exchange flags that number. */
function calculate(api, type, pkey) {
  const family = familyOf(type);
  const object = api[`EVP_PKEY_get0_${family}`](pkey);
  const [square, copy, params, param] = [api.BN_new(), api.ref(null), api.ref(null), api.ref(null)];
  const name = object.n ? 'd' : 'priv';
  const lent = api[`${family}_get0_${object.n ? 'd' : 'priv_key'}`](object);
  expect(api.EVP_PKEY_get_bn_param(pkey, name, copy)).toBe(1);
  api.EVP_PKEY_todata(pkey, api.EVP_PKEY_KEYPAIR, params);
  expect(api.OSSL_PARAM_get_BN(api.OSSL_PARAM_locate(params.value, name), param)).toBe(1);
  for (const x of [lent, copy.value, param.value])
    api.BN_mod_mul(square, x, x, object.n ?? object.p, null);
  [square, copy.value, param.value].forEach(api.BN_free);
  api.OSSL_PARAM_free(params.value);
}

/** Checks the key, and signs or derives with it. */
function use(api, type, pkey) {
  const ctx = api.EVP_PKEY_CTX_new(pkey, null);
  const [out, length] = [Buffer.alloc(256), api.ref(256)];
  if (type.startsWith('DH')) {
    api.EVP_PKEY_derive_init(ctx);
    api.EVP_PKEY_derive_set_peer(ctx, pkey);
    expect(api.EVP_PKEY_derive(ctx, out, length)).toBe(1);
  } else {
    api.EVP_PKEY_sign_init(ctx);
    api.EVP_PKEY_CTX_set_signature_md(ctx, api.EVP_sha1());
    expect(api.EVP_PKEY_sign(ctx, out, length, Buffer.alloc(20, 7), 20)).toBe(1);
  }
  expect(api.EVP_PKEY_check(ctx)).toBe(1);
  api.EVP_PKEY_CTX_free(ctx);
  return type.startsWith('DH') ? [valueOf(out.subarray(0, length.value))] : [];
}

/** The key's numbers, read without leaving a trace. */
function valuesIn(api, pkey, names) {
  const [number, bytes] = [api.ref(null), Buffer.alloc(512)];
  const values = names.map((name) => {
    expect(api.EVP_PKEY_get_bn_param(pkey, name, number)).toBe(1);
    return [name, valueOf(bytes.subarray(0, api.BN_bn2bin(number.value, bytes)))];
  });
  api.BN_free(number.value);
  return values;
}

/** Has the key exponentiate through a slot of the program's own. */
function forwarding(api, type, pkey) {
  const family = familyOf(type);
  const builtin = api[family === 'RSA' ? 'RSA_PKCS1_OpenSSL' : `${family}_OpenSSL`]();
  const bn_mod_exp = (...args) => api.BN_mod_exp_mont(...args.slice(-6, -1), null);
  api[`${family}_set_method`](api[`EVP_PKEY_get0_${family}`](pkey), { ...builtin, bn_mod_exp });
}

function expectKept(type, values, make, prepare) {
  const { result, bigints, isLeft } = watch((api) => {
    const pkey = make(api, type, values);
    prepare?.(api, type, pkey);
    if (!prepare) calculate(api, type, pkey);
    const shared = use(api, type, pkey);
    const numbers = valuesIn(api, pkey, Object.keys(values));
    api.EVP_PKEY_free(pkey);
    return { shared, numbers };
  });
  const pick = (wanted) =>
    result.numbers.filter(([name]) => isSecret(name) === wanted).map(([, value]) => value);
  const [secrets, known] = [[...pick(true), ...result.shared], pick(false)];
  // A safe prime's half is public too.
  const unknown = bigints.filter(
    (value) => !known.some((number) => value === number || value === number >> 1n),
  );
  // A blinding factor is inverted behind a random mask.
  expect(unknown).toHaveLength(type.startsWith('RSA') ? 1 : 0);
  expect(secrets.filter((secret) => unknown.includes(secret) || isLeft(secret))).toEqual([]);
}

describe.each(Object.entries(KEYS))('a key of %s', (_, [type, values]) => {
  const ways = Object.entries(WAYS).filter(([way]) => values.n || !way.includes('CRT'));
  test.each(ways)('that is made by %s keeps its secrets', (_, make) =>
    expectKept(type, values, make),
  );

  test('that is written by hand keeps them from a bn_mod_exp that forwards to BN_mod_exp_mont', () =>
    expectKept(type, values, WAYS['writing its fields'], forwarding));
});

test('the watch sees a number that is not freed, and one that becomes a bigint', () => {
  const { priv } = VALUES.DH;
  const { bigints, isLeft } = watch((api) => api.BN_to_bigint(numberOf(api, priv)));
  expect([bigints, isLeft(priv)]).toEqual([[priv], true]);
});

test('secrecy sets no flag that OpenSSL does not', () => {
  const dsa = Object.assign(modp.DSA_new(), { priv_key: numberOf(modp, 5n) });
  expect(modp.BN_get_flags(modp.DSA_get0_priv_key(dsa), -1)).toBe(0);
  expect(dsa.priv_key.isSecret).toBe(true);
});

describe('a number that goes through a param', () => {
  const read = (params, name, number = modp.ref(null)) => {
    expect(modp.OSSL_PARAM_get_BN(modp.OSSL_PARAM_locate(params, name), number)).toBe(1);
    return number.value;
  };
  const arrayOf = (name, bytes) => [
    modp.OSSL_PARAM_construct_BN(name, bytes, bytes.length),
    modp.OSSL_PARAM_construct_end(),
  ];
  const asked = (pkey, name) => {
    const params = arrayOf(name, new Uint8Array(256));
    expect(modp.EVP_PKEY_get_params(pkey, params)).toBe(1);
    return params;
  };
  const ROUTES = {
    todata(pkey) {
      const params = modp.ref(null);
      modp.EVP_PKEY_todata(pkey, modp.EVP_PKEY_KEYPAIR, params);
      return params.value;
    },
    get_params: asked,
    'a copy of the bytes': (pkey, name) => arrayOf(name, asked(pkey, name)[0].data.slice()),
  };

  describe.each(Object.entries(KEYS))('from a key of %s', (_, [type, values]) => {
    test.each(Object.entries(ROUTES))('by %s is a secret if it is private', (_, route) => {
      const [pkey, reused] = [pkeyOf(modp, type, values), modp.ref(null)];
      // The private ones come first, so that a public one must clear what they leave.
      for (const name of Object.keys(values).sort((a, b) => isSecret(b) - isSecret(a))) {
        const number = read(route(pkey, name), name, reused);
        const seen = [name, number.isSecret, modp.BN_get_flags(number, modp.BN_FLG_CONSTTIME)];
        expect(seen).toEqual([name, isSecret(name), 0]);
      }
    });
  });

  test('is a secret under any name if it was one, through a builder, a setter and copies', () => {
    const output = arrayOf('x', new Uint8Array(8));
    for (const flags of [modp.BN_FLG_CONSTTIME, 0]) {
      const [number, builder] = [numberOf(modp, 5n), modp.OSSL_PARAM_BLD_new()];
      modp.BN_set_flags(number, flags);
      modp.OSSL_PARAM_BLD_push_BN(builder, 'x', number);
      modp.OSSL_PARAM_set_BN(output[0], number);
      const arrays = [modp.OSSL_PARAM_BLD_to_param(builder), output].flatMap((params) => [
        params,
        modp.OSSL_PARAM_dup(params),
        modp.OSSL_PARAM_merge(params, null),
      ]);
      expect(arrays.map((params) => read(params, 'x').isSecret)).toEqual(Array(6).fill(flags > 0));
    }
  });
});
