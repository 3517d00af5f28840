import assert from 'node:assert';
import { createCipheriv } from 'node:crypto';
import { format, inspect } from 'node:util';
import * as modp from 'modp';
import { CkDh, CkString } from 'modp/chilkat';
import * as dhkx from 'modp/dhkx';
import { createDiffieHellman } from 'modp/diffie-hellman';
import * as ssl from 'modp/ssl';
import { permute } from '../../src/runtime/fingerprint.js';
import { failureOf, makers, SECRETS, showsSecret } from '../runners/app/objects.js';
import { modpPrime } from '../support/dh.js';
import { hex, unhex } from '../support/values.js';

const number = modp.BN_from_bigint;
const bytesOf = (value) => unhex(value.toString(16));
const [SECRET, OTHER] = SECRETS;

const VALUES = {
  ...makers(modp),
  DiffieHellman: (secret) =>
    createDiffieHellman(bytesOf(modpPrime(2))).setPrivateKey(bytesOf(secret)),
  ASN1_INTEGER: (secret) => modp.BN_to_ASN1_INTEGER(makers(modp).BIGNUM(secret), null),
  BUF_MEM(secret) {
    const buffer = modp.ref(null);
    modp.BIO_get_mem_ptr(HOLDERS['a written BIO'](secret), buffer);
    return buffer.value;
  },
  DHKey: (secret) => dhkx.NewPublicKey(bytesOf(secret)),
  DHGroup: (secret) => dhkx.CreateGroup(secret, 2n),
  CkString(secret) {
    const text = new CkString();
    text.setString(secret.toString(16));
    return text;
  },
};

const COMPARISONS = {
  toEqual: (a, b) => expect(a).toEqual(b),
  toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
  deepEqual: assert.deepEqual,
  deepStrictEqual: assert.deepStrictEqual,
};

describe.each(Object.entries(COMPARISONS))('%s', (_name, compare) => {
  test.each(Object.entries(VALUES))('tells one %s from another, and shows no secret', (_, make) => {
    compare(make(SECRET), make(SECRET));
    const failure = failureOf(() => compare(make(SECRET), make(OTHER)));
    expect(failure.name).not.toBe('TypeError');
    expect(showsSecret(failure.message + inspect(failure, { depth: null }))).toBe(false);
  });

  test('finds equal numbers equal, however they were made', () => {
    const flagged = number(1n);
    modp.BN_set_flags(flagged, modp.BN_FLG_CONSTTIME);
    const padded = modp.BN_bin2bn(Uint8Array.of(0, 0, 1), 3, null);
    for (const one of [flagged, padded, modp.BN_value_one()]) compare(one, number(1n));
    compare(modp.BN_bin2bn(new Uint8Array(4), 4, null), modp.BN_new());
  });

  test('sees a sign, a change and a free', () => {
    const [changed, freed] = [number(5n), number(0n)];
    compare(changed, number(5n));
    modp.BN_add_word(changed, 1);
    modp.BN_free(freed);
    const pairs = [
      [number(-5n), 5n],
      [changed, 5n],
      [freed, 0n],
      [number(256n), 1n],
    ];
    for (const [a, b] of pairs) expect(() => compare(a, number(b))).toThrow();
  });
});

test("fingerprints rest on ChaCha20's permutation", () => {
  const input = Buffer.concat([
    Buffer.from('expand 32-byte k'),
    bytesOf(modpPrime(2)).slice(8, 56),
  ]);
  const words = new Uint32Array(Uint8Array.from(input).buffer);
  const start = [...words];
  permute(words);
  const block = new Uint8Array(words.map((word, i) => word + start[i]).buffer);
  const cipher = createCipheriv('chacha20', input.subarray(16, 48), input.subarray(48));
  expect(hex(block)).toBe(hex(cipher.update(Buffer.alloc(64))));
});

test('a public number prints its value, and one that may be secret its length', () => {
  const fromBytes = VALUES.BIGNUM(SECRET);
  modp.BN_to_bigint(fromBytes);
  const flagged = number(SECRET);
  modp.BN_set_flags(flagged, modp.BN_FLG_CONSTTIME);
  expect(inspect(number(-5n))).toBe("BIGNUM { value: '-5' }");
  expect(JSON.stringify(number(-5n))).toBe('{"type":"BIGNUM","value":"-5"}');
  for (const secret of [fromBytes, modp.BN_dup(fromBytes), flagged]) {
    expect(inspect(secret)).toBe('BIGNUM { bits: 128 }');
  }
  modp.BN_free(flagged);
  expect(inspect(flagged)).toBe('BIGNUM { freed: true }');
});

describe.each([
  ['random', (a = modp.BN_new()) => modp.BN_rand(a, 100, 0, 1) && a],
  ['flagged', (a = number(SECRET)) => (modp.BN_set_flags(a, modp.BN_FLG_CONSTTIME), a)],
])('what comes of a %s number', (_, makeSecret) => {
  const [even, prime] = [2n ** 130n, 2n ** 127n - 1n];
  test.each(
    Object.entries({
      add: (r, a) => modp.BN_add(r, number(1n), a),
      add_word: (r, a) => modp.BN_add_word(modp.BN_copy(r, a), 1),
      div_word: (r, a) => modp.BN_div_word(modp.BN_copy(r, a), 3),
      usub: (r, a) => modp.BN_usub(r, a, number(1n)),
      mul: (r, a) => modp.BN_mul(r, a, number(3n)),
      div: (r, a) => modp.BN_div(r, null, a, number(3n)),
      'div, for a remainder': (r, a) => modp.BN_div(a, r, a, number(even)),
      gcd: (r, a) => modp.BN_gcd(r, a, number(0n)),
      mod: (r, a) => modp.BN_mod(r, a, number(even)),
      mod_inverse: (r, a) => modp.BN_mod_inverse(r, number(prime), a),
      mod_exp: (r, a) => modp.BN_mod_exp(r, number(3n), modp.BN_dup(a), number(even)),
      mod_sqrt: (r, a) => modp.BN_sqr(a, a) && modp.BN_mod_sqrt(r, a, number(prime)),
    }),
  )('by BN_%s prints its length, and so does what comes of that', (_, derive) => {
    const [r, later] = [modp.BN_new(), modp.BN_new()];
    derive(r, makeSecret());
    modp.BN_lshift1(later, r);
    modp.BN_rshift1(later, later);
    modp.BN_mask_bits(later, 60);
    for (const derived of [r, later]) expect(inspect(derived)).toMatch(/^BIGNUM { bits: \d+ }$/);
    modp.BN_add(r, number(2n), number(3n));
    expect(inspect(r)).toBe("BIGNUM { value: '5' }");
  });
});

test('a key prints its type and size', () => {
  expect(inspect(VALUES.RSA(SECRET))).toBe('RSA { bits: 12, isPrivate: true }');
  expect(inspect(modp.DH_new())).toBe('DH { bits: 0, isPrivate: false }');
  expect(JSON.stringify(VALUES.EVP_PKEY(SECRET))).toBe(
    '{"type":"EVP_PKEY","keyType":"DH","bits":2048,"isPrivate":true}',
  );
});

test('an OSSL_PARAM is still a struct that can be copied and changed', () => {
  const [param] = HOLDERS.OSSL_PARAM(SECRET);
  const [copy, value] = [{ ...param }, modp.ref()];
  param.data = null;
  expect([param.data, modp.OSSL_PARAM_get_BN(copy, value), value.value]).toEqual([
    null,
    1,
    number(SECRET),
  ]);
});

test('an array of params can be cloned for a worker', () => {
  const [[clone], value] = [structuredClone(HOLDERS.OSSL_PARAM(SECRET)), modp.ref()];
  expect([modp.OSSL_PARAM_get_BN(clone, value), value.value]).toEqual([1, number(SECRET)]);
});

const HOLDERS = {
  ...VALUES,
  BN_CTX(secret) {
    const ctx = modp.BN_CTX_new();
    modp.BN_CTX_start(ctx);
    number(secret, modp.BN_CTX_get(ctx));
    return ctx;
  },
  'a written BIO'(secret) {
    const bio = modp.BIO_new(modp.BIO_s_mem());
    modp.BIO_write(bio, bytesOf(secret), 16);
    return bio;
  },
  EVP_MD_CTX(secret) {
    const ctx = modp.EVP_MD_CTX_new();
    modp.EVP_DigestInit_ex(ctx, modp.EVP_sha256());
    modp.EVP_DigestUpdate(ctx, bytesOf(secret), 16);
    return ctx;
  },
  EVP_PKEY_CTX: (secret) => modp.EVP_PKEY_CTX_new(VALUES.EVP_PKEY(secret), null),
  OSSL_PARAM_BLD(secret) {
    const builder = modp.OSSL_PARAM_BLD_new();
    modp.OSSL_PARAM_BLD_push_BN(builder, 'priv', number(secret));
    return builder;
  },
  OSSL_PARAM: (secret) => modp.OSSL_PARAM_BLD_to_param(HOLDERS.OSSL_PARAM_BLD(secret)),
  'a merged OSSL_PARAM': (secret) => modp.OSSL_PARAM_merge(HOLDERS.OSSL_PARAM(secret), null),
  'a duplicated OSSL_PARAM': (secret) => modp.OSSL_PARAM_dup(HOLDERS.OSSL_PARAM(secret)),
  BN_RECP_CTX(secret) {
    const recp = modp.BN_RECP_CTX_new();
    modp.BN_RECP_CTX_set(recp, VALUES.BIGNUM(secret), modp.BN_CTX_new());
    return recp;
  },
  OSSL_ENCODER_CTX(secret) {
    const pkey = VALUES.EVP_PKEY(secret);
    const ctx = modp.OSSL_ENCODER_CTX_new_for_pkey(pkey, modp.EVP_PKEY_KEYPAIR, 'PEM', null, null);
    modp.OSSL_ENCODER_CTX_set_passphrase(ctx, bytesOf(secret), 16);
    return ctx;
  },
  CkDh() {
    const dh = new CkDh();
    dh.UseKnownPrime(2);
    dh.CreateE(256);
    return dh;
  },
};

const printouts = (object) => [
  inspect(object, { depth: null }),
  format('%o %j', object, object),
  inspect(object, { depth: null, customInspect: false, showHidden: true }),
];

test.each(Object.entries(HOLDERS))('%s prints no secret', (_, make) => {
  expect(showsSecret(printouts(make(SECRET)).join())).toBe(false);
});

// A param's `data` is a field that programs spread and clone, and so is there for a comparison to show.
test.each(Object.entries(HOLDERS).filter(([name]) => !name.endsWith('OSSL_PARAM')))(
  '%s shows no secret as node:assert prints a failed comparison',
  (_, make) => {
    const options = { depth: null, customInspect: false, getters: true };
    expect(showsSecret(inspect(make(SECRET), options))).toBe(false);
  },
);

test('the search for a secret finds one', () => {
  const forms = [SECRET, SECRET.toString(16), bytesOf(SECRET), bytesOf(SECRET).reverse()];
  for (const form of forms) expect(showsSecret(inspect(form))).toBe(true);
  expect(showsSecret(JSON.stringify(new Uint8Array(bytesOf(SECRET))))).toBe(true);
});

test('an SSL_CTX and an SSL print no ticket keys', () => {
  const ctx = ssl.SSL_CTX_new(ssl.TLS_server_method());
  ctx.ticketKeys.set(bytesOf(SECRET));
  expect(showsSecret([ctx, ssl.SSL_new(ctx)].flatMap(printouts).join())).toBe(false);
});
