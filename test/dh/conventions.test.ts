// What C leaves undefined, and what only JavaScript has: fields, literals, `using` and exceptions.
import * as modp from 'modp';
import { isKnownSafePrime } from '../../src/ffc/safe-primes.js';
import { dhOf, modpPrime, numbersOf, secretsOf } from '../support/dh.js';
import { big, bn, powMod } from '../support/values.js';

const [P2, P14] = [2, 14].map(modpPrime);
const named = () => modp.DH_new_by_nid(modp.NID_ffdhe2048);

afterEach(() => {
  modp.DH_set_default_method(null);
  modp.ERR_clear_error();
});

describe('misuse throws, naming the function and the argument', () => {
  const takingObject = Object.keys(modp).filter((name) =>
    /^DH_(bits|size|security_bits|get0_|get_length|get_nid|up_ref|free|generate_key$|(set|clear|test)_(flags|length|method|ex_data)|set0_|get_ex_data|check_pub_key)|^DHparams_dup$/.test(
      name,
    ),
  );

  test.each(takingObject)('%s refuses a freed object and a wrong type', (name) => {
    const dh = named();
    modp.DH_free(dh);
    expect(() => modp[name](dh)).toThrow(`${name}: dh was already freed`);
    expect(() => modp[name](modp.BN_new())).toThrow(`${name}: dh must be of type DH, not BIGNUM`);
  });

  test('a missing p or g', () => {
    const dh = modp.DH_new();
    const peer = bn(modp, 5);
    expect(() => modp.DH_generate_key(dh)).toThrow(
      'DH_generate_key: dh.p must be of type BIGNUM, not null',
    );
    expect(() => modp.DH_compute_key(new Uint8Array(8), peer, dh)).toThrow('DH_compute_key: dh.p');
    expect(() => modp.DH_check_pub_key(dh, peer, modp.ref(0))).toThrow('DH_check_pub_key: dh.p');
    dh.p = bn(modp, P2);
    expect(() => modp.DH_generate_key(dh)).toThrow('DH_generate_key: dh.g');
  });

  test('a short buffer, which is left untouched', () => {
    const key = new Uint8Array(255).fill(1);
    const dh = dhOf(modp, { p: P14, priv: 2n });
    for (const name of ['DH_compute_key', 'DH_compute_key_padded']) {
      expect(() => modp[name](key, bn(modp, 4), dh)).toThrow(
        `${name}: key must hold 256 bytes, but holds 255`,
      );
    }
    expect(key.every((byte) => byte === 1)).toBe(true);
  });

  test('a number freed while the object owns it', () => {
    const dh = dhOf(modp, { p: P2, priv: 5n });
    modp.BN_free(dh.priv_key);
    expect(() => modp.DH_generate_key(dh)).toThrow('dh.priv_key was already freed');
    expect(() => modp.DH_free(dh)).toThrow('DH_free: dh.priv_key was already freed');
  });

  test("a change to a named group's shared prime", () => {
    expect(() => modp.BN_add_word(named().p, 2)).toThrow('is a constant');
  });

  test('an empty slot, a freed table, and a table that was never allocated', () => {
    const dh = dhOf(modp, { p: P2 });
    const meth = modp.DH_meth_new('empty', 0);
    modp.DH_set_method(dh, meth);
    expect(() => modp.DH_generate_key(dh)).toThrow("the method's generate_key must be a function");
    modp.DH_meth_free(meth);
    expect(() => modp.DH_generate_key(dh)).toThrow('DH_generate_key: dh.meth was already freed');
    expect(() => modp.DH_meth_free(meth)).toThrow('DH_meth_free: meth was already freed');
    expect(() => modp.DH_meth_free({})).toThrow('was not allocated');
    expect(() => modp.DH_meth_set_init({}, 1)).toThrow('init must be a function, not 1');
  });
});

describe('ownership', () => {
  test('freeing wipes the private key and frees the numbers', () => {
    const dh = named();
    modp.DH_generate_key(dh);
    const { priv_key } = dh;
    const storage = priv_key.bytes;
    expect(storage.some(Boolean)).toBe(true);
    modp.DH_free(dh);
    expect(storage.some(Boolean)).toBe(false);
    expect(() => modp.BN_num_bits(priv_key)).toThrow('already freed');
  });

  test('set0 frees what it replaces, and only that', () => {
    const dh = dhOf(modp, { p: P2, pub: 4n, priv: 2n });
    const { pub_key, priv_key } = dh;
    modp.DH_set0_key(dh, bn(modp, 8), priv_key);
    expect(() => modp.BN_num_bits(pub_key)).toThrow('already freed');
    expect(big(modp, priv_key)).toBe(2n);
  });

  test('numbers taken out of the fields before DH_free survive', () => {
    const [p, g] = [bn(modp, P2), bn(modp, 2)];
    const dh = Object.assign(modp.DH_new(), { p, g });
    expect(modp.DH_generate_key(dh)).toBe(1);
    dh.p = dh.g = null;
    modp.DH_free(dh);
    expect([big(modp, p), big(modp, g)]).toEqual([P2, 2n]);
  });

  test('`using` drops one reference', () => {
    const dh = named();
    const borrow = () => {
      using held = dh;
      return modp.DH_bits(held);
    };
    modp.DH_up_ref(dh);
    expect([borrow(), borrow()]).toEqual([2048, 2048]);
    expect(() => modp.DH_bits(dh)).toThrow('already freed');
  });
});

describe('numbers changed in place', () => {
  test('end the recognition of a group', () => {
    const dh = dhOf(modp, { p: P14 });
    expect(modp.DH_get_nid(dh)).toBe(modp.NID_modp_2048);
    modp.BN_add_word(dh.p, 2);
    expect(modp.DH_get_nid(dh)).toBe(modp.NID_undef);
  });

  test('are used as they now stand, however warm the caches', () => {
    const dh = dhOf(modp, { p: P2, g: 5n, priv: 2n ** 159n + 77n });
    const expectCurrent = () => {
      expect(modp.DH_generate_key(dh)).toBe(1);
      const { p, g, priv, pub } = numbersOf(modp, dh);
      expect(pub).toBe(powMod(g, priv, p));
      expect(BigInt(`0x${secretsOf(modp, dh, 7n)[1].key.slice(0, -4)}`)).toBe(powMod(7n, priv, p));
    };
    for (const number of [dh.p, dh.g, dh.priv_key]) {
      for (let i = 0; i < 100; i++) modp.DH_generate_key(dh);
      modp.BN_sub_word(number, 2);
      expectCurrent();
    }
  });
});

describe('methods', () => {
  test('an object literal wraps the default method', () => {
    const inner = modp.DH_get_default_openssl_method();
    const generate_key = jest.fn(inner.generate_key);
    modp.DH_set_default_openssl_method({ ...inner, name: 'counting', generate_key });
    const dh = named();
    expect(modp.DH_generate_key(dh)).toBe(1);
    expect(generate_key).toHaveBeenCalledTimes(1);
    expect(modp.DH_meth_get0_name(dh.meth)).toBe('counting');
  });

  test("a literal's missing fields are null", () => {
    expect([
      modp.DH_meth_get_init({}),
      modp.DH_meth_get0_name({}),
      modp.DH_meth_get_flags({}),
    ]).toEqual([null, null, 0]);
  });

  test('an exception passes through, and leaves the object as it was and usable', () => {
    const dh = named();
    const bn_mod_exp = () => {
      throw new Error('token removed');
    };
    modp.DH_set_method(dh, { ...modp.DH_OpenSSL(), bn_mod_exp });
    expect(() => modp.DH_generate_key(dh)).toThrow('token removed');
    expect([dh.pub_key, dh.priv_key, modp.ERR_peek_error()]).toEqual([null, null, 0]);
    modp.DH_set_method(dh, modp.DH_OpenSSL());
    expect(modp.DH_generate_key(dh)).toBe(1);
  });
});

describe('secrets', () => {
  test('a private key has the width of its group, and never becomes a bigint', () => {
    for (let i = 0; i < 20; i++) {
      const dh = named();
      modp.DH_generate_key(dh);
      secretsOf(modp, dh, 5n);
      expect([dh.priv_key.width, dh.priv_key.isPublic]).toEqual([225, false]);
    }
  });

  test('the shared secret never becomes a bigint, and is wiped', () => {
    const dh = dhOf(modp, { p: P2, priv: 99n });
    const results = [];
    const bn_mod_exp = (...args) => {
      const code = modp.DH_OpenSSL().bn_mod_exp(...args);
      results.push({ read: jest.spyOn(args[1], 'valueVarTime'), storage: args[1].bytes });
      return code;
    };
    modp.DH_set_method(dh, { ...modp.DH_OpenSSL(), bn_mod_exp });
    expect(secretsOf(modp, dh, 5n)[1].result).toBe(128);
    expect(
      results.map(({ read, storage }) => [read.mock.calls.length, storage.some(Boolean)]),
    ).toEqual([
      [0, false],
      [0, false],
    ]);
  });
});

test("an error's data says what was wrong", () => {
  const data = modp.ref(null);
  const flags = modp.ref(0);
  modp.DH_generate_key(dhOf(modp, { p: 2n ** 127n + 1n }));
  expect(modp.ERR_peek_error_data(data, flags)).toBe(
    modp.ERR_PACK(modp.ERR_LIB_DH, 0, modp.DH_R_MODULUS_TOO_SMALL),
  );
  expect(data.value).toBe('modulus has 128 bits, the minimum is 512');
  expect(flags.value & modp.ERR_TXT_STRING).toBe(modp.ERR_TXT_STRING);
});

test('DH_check remembers a safe prime, and no other', () => {
  const known = () => [2879n, 2887n].map((n) => isKnownSafePrime(bn(modp, n)));
  expect(known()).toEqual([false, false]);
  for (const p of [2879n, 2887n]) modp.DH_check(dhOf(modp, { p }), modp.ref(0));
  expect(known()).toEqual([true, false]);
});
