// `modp/c`: a C library whose functions JavaScript calls.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as modp from 'modp';
import { link } from 'modp/c';
import * as functions from 'modp/c/functions';
import { compileForWasi, compileWithEmscripten } from '../../scripts/c/toolchains.js';
import { Link } from '../../src/c/link.js';
import { node } from '../support/consumer.js';
import { projectFolder, source } from './builds.js';

const folder = projectFolder();
const BAD_GENERATOR = modp.ERR_PACK(modp.ERR_LIB_DH, 0, modp.DH_R_BAD_GENERATOR);

let wasm;
const load = () => link(wasm, functions);

beforeAll(() => {
  const path = join(folder, 'library.wasm');
  compileForWasi(['-O1', '-mexec-model=reactor', source('library.c')], path);
  wasm = readFileSync(path);
});

test('JavaScript hands a key to C, and takes one back', async () => {
  const { exports, pointerTo, objectAt } = await load();
  const key = modp.EVP_PKEY_new();
  const dh = objectAt(exports.new_key(), 'DH');
  expect(modp.DH_check_pub_key_ex(dh, modp.DH_get0_pub_key(dh))).toBe(1);
  modp.EVP_PKEY_set1_DH(key, dh);
  expect(exports.key_bits(pointerTo(key))).toBe(2048);
  expect(objectAt(pointerTo(key))).toBe(key);
  expect([pointerTo(null), objectAt(0)]).toEqual([0, null]);

  const pointer = pointerTo(key);
  expect(() => objectAt(pointer, 'DH')).toThrow(
    'objectAt: pointer must be of type DH, not EVP_PKEY',
  );
  modp.EVP_PKEY_free(key);
  expect(() => exports.key_bits(pointer)).toThrow('EVP_PKEY_get_bits: pkey was already freed');
  expect(() => pointerTo(key)).toThrow('pointerTo: object was already freed');
  exports.free_key(pointerTo(dh));
  expect(() => modp.DH_size(dh)).toThrow('DH_size: dh was already freed');
});

test('two instances share no pointers', async () => {
  const [one, two] = [await load(), await load()];
  const pointer = one.exports.new_key();
  two.exports.new_key();
  expect(() => two.exports.free_key(pointer)).toThrow(
    /DH_free: dh .* not an object of this program/,
  );
  expect(two.objectAt(two.pointerTo(one.objectAt(pointer)))).toBe(one.objectAt(pointer));
});

test('each instance has its own errors, and JavaScript has its own', async () => {
  const [one, two] = [await load(), await load()];
  modp.ERR_raise(modp.ERR_LIB_USER, 1);
  one.exports.fail();
  expect([two, one, one].map(({ exports }) => exports.next_error())).toEqual([0, BAD_GENERATOR, 0]);
  expect([modp.ERR_GET_LIB(modp.ERR_get_error()), modp.ERR_get_error()]).toEqual([
    modp.ERR_LIB_USER,
    0,
  ]);
});

test("a C method's errors go to whoever called it", async () => {
  const { exports, pointerTo } = await load();
  const dh = modp.DH_new_by_nid(modp.NID_ffdhe2048);
  exports.make_refuse(pointerTo(dh));
  expect(modp.DH_generate_key(dh)).toBe(0);
  expect([modp.ERR_get_error(), exports.next_error()]).toEqual([BAD_GENERATOR, 0]);
});

test('each instance has its own engines, default methods, error strings and ex_data indexes', async () => {
  const [one, two] = [await load(), await load()];
  expect(one.exports.change_defaults()).toBe(1);
  const dh = modp.DH_new_by_nid(modp.NID_ffdhe2048);
  expect([modp.DH_generate_key(dh), modp.ENGINE_get_first()]).toEqual([1, null]);
  modp.DH_free(dh);
  expect(two.exports.change_defaults()).toBe(1);
  two.exports.free_key(two.exports.new_key());
  expect([one, two].map(({ exports }) => exports.frees_seen())).toEqual([0, 1]);
});

test('nothing builds up in the link or in the heap of a program that frees what it makes', async () => {
  const bind = jest.spyOn(Link.prototype, 'bind');
  const { exports, memory } = await load();
  const { handles } = bind.mock.contexts[0];
  bind.mockRestore();
  exports.churn(200);
  const size = memory.buffer.byteLength;
  // At malloc's least of 16 bytes a block, one leak a round would be more than a page.
  exports.churn(5000);
  expect(memory.buffer.byteLength).toBe(size);
  expect(handles.size).toBeLessThan(200);
});

test('link says what is wrong with a module', async () => {
  await expect(link(Buffer.from('text'), functions)).rejects.toThrow(
    'not a valid WebAssembly module',
  );
  await expect(link('app.wasm', functions)).rejects.toThrow(
    'link: source must be a module, its bytes or a Response, not string',
  );
  await expect(link(new Response('', { status: 404 }), functions)).rejects.toThrow('404');
  const fewer = { ...functions };
  delete fewer.DH_free;
  await expect(link(wasm, fewer)).rejects.toThrow('the module needs DH_free');
  expect((await link(Promise.resolve(new Response(wasm)), functions)).run).toThrow(
    'it has no main',
  );
});

test('a library from Emscripten does the same', async () => {
  compileWithEmscripten(['-O1', '--no-entry', source('library.c')], join(folder, 'library.mjs'));
  writeFileSync(
    join(folder, 'use.mjs'),
    `import * as modp from 'modp';
    import load from './library.mjs';
    const [one, two] = [await load(), await load()];
    const key = modp.EVP_PKEY_new();
    modp.EVP_PKEY_set1_DH(key, one.modp.objectAt(one._new_key()));
    one._fail();
    console.log(two._key_bits(two.modp.pointerTo(key)), two._next_error(), one._next_error());
    try { two._free_key(one._new_key()); } catch (error) { console.log(error.message); }`,
  );
  expect(node(['use.mjs'], folder)).toMatch(
    new RegExp(`^2048 0 ${BAD_GENERATOR}\nDH_free: dh .* not an object of this program\n$`),
  );
  await expect(link(readFileSync(join(folder, 'library.wasm')), functions)).rejects.toThrow(
    'If emcc wrote it, import the .mjs',
  );
});

test('the link wipes its copies, and what it frees in the heap', async () => {
  const seen = [];
  const watching = (name) => () => {
    const description = functions[name]();
    const target = (...args) => (
      seen.push(args.find(ArrayBuffer.isView)),
      description.target(...args)
    );
    return { ...description, target };
  };
  const watched = {
    BIO_write: watching('BIO_write'),
    BIO_new_mem_buf: watching('BIO_new_mem_buf'),
  };
  const { exports, memory } = await link(wasm, { ...functions, ...watched });
  const secret = Buffer.from('a secret that is long enough to outlast what free writes');
  const address = exports.malloc(secret.length);
  new Uint8Array(memory.buffer).set(secret, address);
  expect(exports.handle_secret(address, secret.length)).toBe(1);
  expect(seen).toEqual([0, 1].map(() => new Uint8Array(secret.length)));
  expect(Buffer.from(memory.buffer).includes(secret.subarray(24, 48))).toBe(false);
});
