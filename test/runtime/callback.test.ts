import * as modp from 'modp';
import * as dhkx from 'modp/dhkx';
import * as heimdal from 'modp/heimdal';
import { dhOf, modpPrime } from '../support/dh.js';
import { DIGEST, dsaOf, KEY } from '../support/dsa.js';
import { contextOf } from '../support/pkey.js';
import { keyOf, rsaOf } from '../support/rsa.js';
import { bn } from '../support/values.js';

const { ref } = modp;
const RSA_KEY = keyOf(512);
const out = () => new Uint8Array(256);
const number = (value) => bn(modp, value);
const signature = () => modp.DSA_do_sign(DIGEST, 20, dsaOf(modp, KEY));

const MAKE = {
  DH: () => dhOf(modp, { p: modpPrime(14), priv: 12345n }),
  DSA: () => dsaOf(modp, KEY),
  RSA: () => rsaOf(modp, RSA_KEY),
};

const raw = (name) => (rsa) => modp[name](64, out().fill(1), out(), rsa, modp.RSA_NO_PADDING);

/** Each slot whose result counts, and a call that reaches it. */
const SLOTS = [
  ['DH', 'generate_key', (dh) => modp.DH_generate_key(dh)],
  ['DH', 'generate_key', (dh) => heimdal.DH_generate_key(dh)],
  ['DH', 'compute_key', (dh) => modp.DH_compute_key(out(), number(7n), dh)],
  ['DH', 'compute_key', (dh) => modp.DH_compute_key_padded(out(), number(7n), dh)],
  ['DH', 'compute_key', (dh) => heimdal.DH_compute_key(out(), number(7n), dh)],
  ['DH', 'bn_mod_exp', (dh) => modp.DH_generate_key(dh)],
  ['DH', 'generate_params', (dh) => modp.DH_generate_parameters_ex(dh, 512, 2)],
  ['DH', 'generate_params', (dh) => heimdal.DH_generate_parameters_ex(dh, 512, 2)],
  ['DSA', 'dsa_do_sign', (dsa) => modp.DSA_do_sign(DIGEST, 20, dsa)],
  ['DSA', 'dsa_do_sign', (dsa) => modp.DSA_sign(0, DIGEST, 20, out(), ref(0), dsa)],
  ['DSA', 'dsa_sign_setup', (dsa) => modp.DSA_sign_setup(dsa, null, ref(), ref())],
  ['DSA', 'dsa_do_verify', (dsa) => modp.DSA_do_verify(DIGEST, 20, signature(), dsa)],
  ['DSA', 'dsa_mod_exp', (dsa) => modp.DSA_do_verify(DIGEST, 20, signature(), dsa)],
  ['DSA', 'bn_mod_exp', (dsa) => modp.DSA_do_sign(DIGEST, 20, dsa)],
  ['DSA', 'dsa_paramgen', (dsa) => modp.DSA_generate_parameters_ex(dsa, 1024)],
  ['DSA', 'dsa_keygen', (dsa) => modp.DSA_generate_key(dsa)],
  ['RSA', 'rsa_pub_enc', raw('RSA_public_encrypt')],
  ['RSA', 'rsa_pub_dec', raw('RSA_public_decrypt')],
  ['RSA', 'rsa_priv_enc', raw('RSA_private_encrypt')],
  ['RSA', 'rsa_priv_dec', raw('RSA_private_decrypt')],
  ['RSA', 'rsa_mod_exp', raw('RSA_private_decrypt')],
  ['RSA', 'bn_mod_exp', raw('RSA_public_encrypt')],
  ['RSA', 'rsa_sign', (rsa) => modp.RSA_sign(modp.NID_sha1, DIGEST, 20, out(), ref(0), rsa)],
  ['RSA', 'rsa_verify', (rsa) => modp.RSA_verify(modp.NID_sha1, DIGEST, 20, out(), 64, rsa)],
  ['RSA', 'rsa_keygen', (rsa) => modp.RSA_generate_key_ex(rsa, 512, number(3n))],
  ['RSA', 'check_key', (rsa) => modp.RSA_check_key(rsa)],
];

const WRONG = [Promise.resolve(0), undefined, '1', 1n, NaN, 0.5, {}];

function withSlots(type, slots) {
  const key = MAKE[type]();
  modp[`${type}_set_method`](key, { ...key.meth, ...slots });
  return key;
}

function expectMisuse(work, message) {
  expect(work).toThrow(TypeError);
  expect(work).toThrow(message);
}

function progress(callback) {
  const cb = modp.BN_GENCB_new();
  modp.BN_GENCB_set(cb, callback);
  return cb;
}

afterEach(() => modp.ERR_clear_error());

describe.each(SLOTS)('the %s slot %s', (type, slot, call) => {
  test('must return what C would', () => {
    for (const result of WRONG) {
      const key = withSlots(type, { [slot]: () => result });
      expectMisuse(() => call(key), `the method's ${slot}'s result must be`);
    }
  });

  test('must not free its key', () => {
    const freeing = () => {
      const key = withSlots(type, { [slot]: () => (modp[`${type}_free`](key), 1) });
      call(key);
    };
    expectMisuse(freeing, `the method's ${slot} freed the ${type}`);
  });
});

test('a boolean is a status, but true is no length', () => {
  const verdict = (result) =>
    modp.DSA_do_verify(DIGEST, 20, signature(), withSlots('DSA', { dsa_do_verify: () => result }));
  expect([verdict(true), verdict(false)]).toEqual([1, 0]);
  const length = (result) =>
    modp.DH_compute_key_padded(out(), number(7n), withSlots('DH', { compute_key: () => result }));
  expect(length(false)).toBe(0);
  expectMisuse(() => length(true), 'must be an integer, not boolean');
});

test('a secret cannot be longer than its buffer', () => {
  const length = (result) =>
    modp.DH_compute_key(out().fill(1), number(7n), withSlots('DH', { compute_key: () => result }));
  expect(length(256)).toBe(256);
  expect(() => length(257)).toThrow('key must hold 257 bytes, but holds 256');
});

test('a result that C ignores may be anything', () => {
  expect(() => modp.DH_free(withSlots('DH', { init() {}, async finish() {} }))).not.toThrow();
  const e = modp.ENGINE_new();
  modp.ENGINE_set_destroy_function(e, () => {});
  expect(modp.ENGINE_free(e)).toBe(1);
  expect(modp.BN_is_prime(number(2n ** 89n - 1n), 0, async () => {})).toBe(1);
});

test("a new object's init must return a status", () => {
  modp.DH_set_default_method({ ...modp.DH_OpenSSL(), init: async () => 0 });
  try {
    expectMisuse(() => modp.DH_new(), "DH_new: the method's init's result must be");
  } finally {
    modp.DH_set_default_method(null);
  }
});

test.each(['init', 'finish'])("an engine's %s function must return a status", (hook) => {
  const cycle = () => {
    const e = modp.ENGINE_new();
    modp[`ENGINE_set_${hook}_function`](e, async () => 0);
    modp.ENGINE_init(e);
    modp.ENGINE_finish(e);
  };
  expectMisuse(cycle, `the engine's ${hook} function's result must be`);
});

test('a progress callback cancels by returning nothing, and may not return a promise', () => {
  const generate = (callback) =>
    modp.BN_generate_prime_ex(modp.BN_new(), 128, 0, null, null, progress(callback));
  expect([generate(() => {}), generate(() => false), generate(() => true)]).toEqual([0, 0, 1]);
  expectMisuse(() => generate(async () => 0), "the callback's result must be");
});

test("a Go reader's result is checked", () => {
  const generate = () => dhkx.GetGroup(1)[0].GeneratePrivateKey({ Read: async () => [1, null] });
  expectMisuse(generate, "randReader.Read's result must be [n, err], not Promise");
});

test("an error printer's result is checked", () => {
  const print = () => {
    modp.ERR_raise(modp.ERR_LIB_USER, 1);
    modp.ERR_print_errors_cb(async () => 0);
  };
  expectMisuse(print, "ERR_print_errors_cb: cb's result must be");
});

test.each([
  ['BN_check_prime', () => number(2n ** 89n - 1n), (p, cb) => [p, null, cb]],
  ['BN_generate_prime_ex', modp.BN_new, (ret, cb) => [ret, 128, 0, null, null, cb]],
  ['DH_generate_parameters_ex', modp.DH_new, (dh, cb) => [dh, 512, 2, cb]],
  ['DSA_generate_parameters_ex', modp.DSA_new, (dsa, cb) => [dsa, 512, null, 0, null, null, cb]],
  ['RSA_generate_key_ex', modp.RSA_new, (rsa, cb) => [rsa, 512, number(3n), cb]],
  ['RSA_check_key_ex', MAKE.RSA, (rsa, cb) => [rsa, cb]],
])('%s throws if its progress callback frees its subject, or itself', (name, make, args) => {
  const freeing = (choose) => () => {
    const subject = make();
    const cb = progress(() => (choose(subject, cb).release(), 1));
    modp[name](...args(subject, cb));
  };
  expectMisuse(
    freeing((subject) => subject),
    `${name}: the callback freed the`,
  );
  expectMisuse(
    freeing((_, cb) => cb),
    'the callback freed the BN_GENCB',
  );
});

test("a context's callback may not free the key that is to be filled", () => {
  const generate = () => {
    const [ctx, pkey] = [contextOf(modp, 'RSA', 'keygen', { bits: 512 }), modp.EVP_PKEY_new()];
    modp.EVP_PKEY_CTX_set_cb(ctx, () => (pkey.release(), 1));
    modp.EVP_PKEY_keygen(ctx, ref(pkey));
  };
  expectMisuse(generate, 'EVP_PKEY_keygen: ppkey.value was already freed');
});

test('a key loader may not free its engine', () => {
  const load = () => {
    const e = modp.ENGINE_new();
    const loader = () => (modp.ENGINE_finish(e), modp.ENGINE_free(e), modp.EVP_PKEY_new());
    modp.ENGINE_set_load_privkey_function(e, loader);
    modp.ENGINE_init(e);
    modp.ENGINE_load_private_key(e, 'key');
  };
  expectMisuse(load, 'loadpriv_f freed the ENGINE');
});

test('a password callback may not free the BIO', () => {
  const write = () => {
    const bio = modp.BIO_new(modp.BIO_s_mem());
    const ask = () => (modp.BIO_free(bio), 8);
    modp.PEM_write_bio_RSAPrivateKey(bio, MAKE.RSA(), modp.EVP_aes_128_cbc(), null, 0, ask);
  };
  expectMisuse(write, 'cb freed the BIO');
});
