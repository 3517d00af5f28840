import * as modp from 'modp';

function named(id) {
  const e = modp.ENGINE_new();
  modp.ENGINE_set_id(e, id);
  modp.ENGINE_set_name(e, id);
  return e;
}

test('ENGINE_finish needs a functional reference, and leaves the engine usable', () => {
  const e = modp.ENGINE_new();
  expect(() => modp.ENGINE_finish(e)).toThrow('ENGINE_finish: e has no functional reference');
  expect([modp.ENGINE_init(e), modp.ENGINE_finish(e), modp.ENGINE_free(e)]).toEqual([1, 1, 1]);
});

test("ENGINE_free does not take a functional reference, or the list's", () => {
  const e = named('held');
  modp.ENGINE_add(e);
  modp.ENGINE_init(e);
  modp.ENGINE_free(e);
  for (const release of [modp.ENGINE_finish, modp.ENGINE_remove]) {
    expect(() => modp.ENGINE_free(e)).toThrow('ENGINE_free: e has no structural reference left');
    expect(release(e)).toBe(1);
  }
  expect(() => modp.ENGINE_free(e)).toThrow('ENGINE_free: e was already freed');
});

test('every function that takes an engine refuses a freed one, and another type', () => {
  const e = modp.ENGINE_new();
  modp.ENGINE_free(e);
  const takesNone =
    /^ENGINE_(new|by_id|get_first|get_last|register_all_.*|get_default_.*|get_ex_new_index|load_builtin_engines|[A-Z].*)$/;
  const names = Object.keys(modp).filter(
    (name) => name.startsWith('ENGINE_') && !takesNone.test(name),
  );
  expect(names).toHaveLength(46);
  for (const name of names) {
    expect(() => modp[name](e, 0)).toThrow(`${name}: e was already freed`);
    expect(() => modp[name](modp.BN_new(), 0)).toThrow(`${name}: e must be of type ENGINE`);
  }
});

test("an engine refuses another algorithm's table", () => {
  expect(() => modp.ENGINE_set_DH(modp.ENGINE_new(), modp.DSA_meth_new('dsa', 0))).toThrow(
    'ENGINE_set_DH: meth must be of type DH_METHOD',
  );
});

test('an engine that is freed while registered is passed over', () => {
  const e = modp.ENGINE_new();
  modp.ENGINE_set_DH(e, modp.DH_OpenSSL());
  modp.ENGINE_register_DH(e);
  modp.ENGINE_free(e);
  expect(modp.DH_get0_engine(modp.DH_new())).toBeNull();
});

test("an exception from an engine's init passes through, and takes no reference", () => {
  const e = modp.ENGINE_new();
  modp.ENGINE_set_DSA(e, modp.DSA_OpenSSL());
  modp.ENGINE_set_init_function(e, () => {
    throw new Error('no token');
  });
  expect(() => modp.DSA_new_method(e)).toThrow('no token');
  expect(() => modp.ENGINE_set_default_DSA(e)).toThrow('no token');
  modp.ENGINE_free(e);
  expect(() => modp.ENGINE_get_id(e)).toThrow('already freed');
  expect(modp.DSA_new()).not.toBeNull();
});

test('a loop over the list survives the removal of the engines ahead of it', () => {
  const [a, b, c] = ['a', 'b', 'c'].map(named);
  [a, b, c].forEach((e) => modp.ENGINE_add(e));
  [a, b].forEach((e) => modp.ENGINE_remove(e));
  modp.ENGINE_free(b);
  expect(modp.ENGINE_get_next(a)).toBe(c);
  modp.ENGINE_remove(c);
});
