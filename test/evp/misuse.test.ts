// What C leaves undefined, and where modp is stricter than OpenSSL.
import * as modp from 'modp';
import { contextOf, numberOf, paramsOf, pkeyOf, VALUES, written } from '../support/pkey.js';
import { bn } from '../support/values.js';

const { ref } = modp;

beforeEach(() => modp.ERR_clear_error());

function errorData() {
  const data = ref('');
  modp.ERR_peek_error_data(data, null);
  return data.value;
}

const freed = (object, free) => (free(object), object);

function deriving() {
  const ctx = contextOf(modp, pkeyOf(modp, 'DH'), 'derive');
  modp.EVP_PKEY_derive_set_peer(ctx, pkeyOf(modp, 'DH'));
  return ctx;
}

test.each([
  [
    'EVP_PKEY_free: pkey was already freed',
    () => modp.EVP_PKEY_free(freed(modp.EVP_PKEY_new(), modp.EVP_PKEY_free)),
  ],
  [
    'EVP_PKEY_derive: ctx was already freed',
    () => modp.EVP_PKEY_derive(freed(deriving(), modp.EVP_PKEY_CTX_free), null, ref(0)),
  ],
  [
    'key must be of type DH, not RSA',
    () => modp.EVP_PKEY_assign(modp.EVP_PKEY_new(), modp.EVP_PKEY_DH, modp.RSA_new()),
  ],
  ['pkey must be of type EVP_PKEY, not DH', () => modp.EVP_PKEY_CTX_new(modp.DH_new(), null)],
  [
    'key must hold 256 bytes, but holds 10',
    () => modp.EVP_PKEY_derive(deriving(), new Uint8Array(10), ref(256)),
  ],
  ['keylen must be a Ref', () => modp.EVP_PKEY_derive(deriving(), new Uint8Array(256), 256)],
  [
    'ppkey must be a Ref',
    () => modp.EVP_PKEY_keygen(contextOf(modp, 'DH', 'keygen'), modp.EVP_PKEY_new()),
  ],
  ['tbs must hold 32 bytes', () => modp.EVP_PKEY_verify(null, null, 0, new Uint8Array(20), 32)],
  ['buf must be a Ref', () => modp.OSSL_PARAM_construct_int('pad', 1)],
  [
    'must end with OSSL_PARAM_construct_end()',
    () => modp.EVP_PKEY_CTX_set_params(deriving(), [modp.OSSL_PARAM_construct_int('pad', ref(1))]),
  ],
  ['params[0] must be an OSSL_PARAM', () => modp.EVP_PKEY_CTX_set_params(deriving(), [{ pad: 1 }])],
  [
    'p was already freed',
    () => modp.OSSL_PARAM_locate(freed(paramsOf(modp, {}), modp.OSSL_PARAM_free), 'p'),
  ],
  [
    'params was already freed',
    () => modp.OSSL_PARAM_free(freed(paramsOf(modp, {}), modp.OSSL_PARAM_free)),
  ],
])('throws "%s"', (text, call) => expect(call).toThrow(text));

test('freeing what a key or a digest context owns is noticed', () => {
  const [pkey, ctx, pctx] = [pkeyOf(modp, 'DH'), modp.EVP_MD_CTX_new(), ref(null)];
  modp.DH_free(modp.EVP_PKEY_get0_DH(pkey));
  expect(() => modp.EVP_PKEY_get_bits(pkey)).toThrow('pkey holds a key that was already freed');
  expect(() => modp.EVP_PKEY_free(pkey)).toThrow('pkey.key was already freed');
  modp.EVP_DigestSignInit(ctx, pctx, null, null, pkeyOf(modp, 'RSA'));
  modp.EVP_PKEY_CTX_free(pctx.value);
  expect(() => modp.EVP_DigestSignFinal(ctx, null, ref(0))).toThrow(
    'key context was already freed',
  );
});

test('a number that is freed before its builder has copied it is noticed', () => {
  const [builder, number] = [modp.OSSL_PARAM_BLD_new(), bn(modp, 5)];
  modp.OSSL_PARAM_BLD_push_BN(builder, 'g', number);
  modp.BN_free(number);
  expect(() => modp.OSSL_PARAM_BLD_to_param(builder)).toThrow('pushed as "g" was already freed');
});

test('freed params are wiped, and a merged array cannot pass them off as zeros', () => {
  const params = ref(null);
  modp.EVP_PKEY_todata(pkeyOf(modp, 'DH'), modp.EVP_PKEY_KEYPAIR, params);
  const { data } = modp.OSSL_PARAM_locate(params.value, 'priv');
  const merged = modp.OSSL_PARAM_merge(params.value, null);
  modp.OSSL_PARAM_free(modp.OSSL_PARAM_merge(params.value, null));
  expect(data.some(Boolean)).toBe(true);
  modp.OSSL_PARAM_free(params.value);
  expect(data.some(Boolean)).toBe(false);
  expect(() => modp.OSSL_PARAM_locate(merged, 'priv')).toThrow('was already freed');
});

test.each([
  ['DH', 'priv_key'],
  ['DSA', 'priv_key'],
  ['RSA', 'd'],
])('the secret of %s stays out of bigint through import, copy and export', (type, field) => {
  const pkey = modp.EVP_PKEY_dup(pkeyOf(modp, type));
  const secret = modp[`EVP_PKEY_get0_${type}`](pkey)[field];
  expect(modp.BN_get_flags(secret, modp.BN_FLG_CONSTTIME)).toBe(modp.BN_FLG_CONSTTIME);
  const value = jest.spyOn(Object.getPrototypeOf(secret), 'valueVarTime');
  modp.EVP_PKEY_todata(pkey, modp.EVP_PKEY_KEYPAIR, ref(null));
  modp.EVP_PKEY_get_bn_param(pkey, field.split('_')[0], ref(null));
  expect(modp.EVP_PKEY_private_check(contextOf(modp, pkey))).toBe(1);
  const read = [...value.mock.contexts];
  value.mockRestore();
  expect(read.filter((number) => modp.BN_cmp(number, secret) === 0)).toEqual([]);
});

test.each([
  ['EC', () => modp.EVP_PKEY_CTX_new_id(408, null)],
  ['X25519', () => modp.EVP_PKEY_CTX_new_id(1034, null)],
  ['ML-KEM-768', () => modp.EVP_PKEY_CTX_new_from_name(null, 'ML-KEM-768', null)],
])('%s fails with an error that names it', (name, create) => {
  expect(create()).toBeNull();
  expect(errorData()).toContain(`${name} is not offered`);
});

test.each([
  ['DH', 'derive', { 'kdf-type': 'HKDF' }, 'must be X942KDF-ASN1'],
  ['DSA', 'sign', { 'nonce-type': 1 }, 'deterministic'],
  ['RSA', 'keygen', { primes: -1 }, 'must be from 0'],
  ['RSA', 'sign', { 'pad-mode': 'oaep' }, 'pkcs1, none, pss'],
  ['RSA', 'sign', { 'pad-mode': 'oaep' }, 'pkcs1, none, pss'],
  ['RSA', 'encrypt', { 'pad-mode': 'OAEP' }, 'pkcs1, none, oaep'],
])('%s %s refuses %j, and says why', (type, operation, settings, words) => {
  const ctx = contextOf(modp, pkeyOf(modp, type), operation);
  expect(modp.EVP_PKEY_CTX_set_params(ctx, paramsOf(modp, settings))).toBe(0);
  expect(errorData()).toContain(words);
});

test.each([
  ['pbits', '20x48', 0],
  ['pbits', '', 0],
  ['pbits', '4294967296', 0],
  ['hexseed', 'abc', 0],
  ['hexseed', 'zz', 0],
  ['constructor', '1', -2],
  ['dh_param', 'ffdhe2048', -2],
])('the DSA option %s:%s is refused', (name, value, code) => {
  expect(modp.EVP_PKEY_CTX_ctrl_str(contextOf(modp, 'DSA', 'paramgen'), name, value)).toBe(code);
  expect(errorData()).toContain(name.replace('hex', ''));
});

test('settings change all together or not at all', () => {
  const [ctx, padding] = [contextOf(modp, pkeyOf(modp, 'RSA'), 'sign'), ref(0)];
  expect(
    modp.EVP_PKEY_CTX_set_params(ctx, paramsOf(modp, { 'pad-mode': 'pss', saltlen: 'x' })),
  ).toBe(0);
  modp.EVP_PKEY_CTX_get_rsa_padding(ctx, padding);
  expect(padding.value).toBe(modp.RSA_PKCS1_PADDING);
});

test('a key is left as it was by a failed import, assignment or generation', () => {
  const pkey = pkeyOf(modp, 'DH');
  expect(
    modp.EVP_PKEY_fromdata(
      contextOf(modp, 'RSA', 'fromdata'),
      ref(pkey),
      modp.EVP_PKEY_KEYPAIR,
      null,
    ),
  ).toBe(0);
  expect(modp.EVP_PKEY_assign_RSA(pkey, null)).toBe(0);
  expect(modp.EVP_PKEY_keygen(contextOf(modp, 'DSA', 'keygen'), ref(pkey))).toBe(0);
  expect(numberOf(modp, pkey, 'priv')).toBe(VALUES.DH.priv);
});

test('an int param is read when it is used', () => {
  const [ctx, mode] = [contextOf(modp, pkeyOf(modp, 'RSA'), 'encrypt'), ref(99)];
  const params = [modp.OSSL_PARAM_construct_int('pad-mode', mode), modp.OSSL_PARAM_construct_end()];
  mode.value = modp.RSA_PKCS1_OAEP_PADDING;
  expect(modp.EVP_PKEY_CTX_set_params(ctx, params)).toBe(1);
});

test('a digest context that is given another key signs with that one', () => {
  const ctx = modp.EVP_MD_CTX_new();
  const lengths = ['DSA', 'RSA'].map((type) => {
    modp.EVP_DigestSignInit(ctx, null, null, null, pkeyOf(modp, type));
    return written(modp, (sig, length) => modp.EVP_DigestSignFinal(ctx, sig, length)).length / 2;
  });
  expect(lengths[0]).toBeLessThanOrEqual(48);
  expect(lengths[1]).toBe(128);
});

describe.each(['DH', 'DHX', 'DSA', 'RSA'])('a %s key with missing or absurd numbers', (type) => {
  const names = Object.keys(VALUES[type]).slice(0, 5);
  const changes = names.flatMap((name) =>
    [null, 0n, 1n, 2n, -3n, (1n << 40000n) + 1n].map((value) => ({ [name]: value })),
  );

  test('makes calls fail or pass, and never throw', () => {
    const [input, out] = [new Uint8Array(20).fill(1), new Uint8Array(10100)];
    let tried = 0;
    for (const change of [...changes, null]) {
      const made = ref(null);
      const [selection, values] = change
        ? [modp.EVP_PKEY_KEYPAIR, { ...VALUES[type], ...change }]
        : [modp.EVP_PKEY_KEY_PARAMETERS, {}];
      if (
        !modp.EVP_PKEY_fromdata(
          contextOf(modp, type, 'fromdata'),
          made,
          selection,
          paramsOf(modp, values),
        )
      )
        continue;
      const [pkey, ctx] = [made.value, contextOf(modp, made.value)];
      const codes = ['check', 'public_check', 'private_check'].map((name) =>
        modp[`EVP_PKEY_${name}`](ctx),
      );
      if (type !== 'RSA' && modp.EVP_PKEY_keygen_init(ctx))
        codes.push(modp.EVP_PKEY_keygen(ctx, ref(null)));
      modp.EVP_PKEY_derive_init(ctx);
      codes.push(
        modp.EVP_PKEY_derive_set_peer_ex(ctx, pkey, 0),
        modp.EVP_PKEY_derive(ctx, out, ref(out.length)),
      );
      for (const name of ['sign', 'encrypt', 'decrypt']) {
        modp[`EVP_PKEY_${name}_init`](ctx);
        codes.push(modp[`EVP_PKEY_${name}`](ctx, out, ref(out.length), input, 20));
      }
      modp.EVP_PKEY_verify_init(ctx);
      codes.push(modp.EVP_PKEY_verify(ctx, Uint8Array.of(0x30, 6, 2, 1, 1, 2, 1, 1), 8, input, 20));
      expect([1, 0, -1, -2]).toEqual(expect.arrayContaining(codes));
      tried++;
    }
    expect(tried).toBeGreaterThan(15);
  });
});
