import {
  checkPrimeSync,
  createHash,
  createPublicKey,
  constants,
  generateKeyPairSync,
  publicEncrypt,
  verify,
} from 'node:crypto';
import { writeFileSync } from 'node:fs';
import * as modp from 'modp';
import { REFUSED } from '../../examples/engine/engine.js';
import { bioOf } from '../support/encoding.js';
import { projectRoot, run, scratchFolder } from '../support/programs.js';
import { big, bn } from '../support/values.js';

const engine = modp.ENGINE_by_id('node');
const path = `${scratchFolder()}/key.pem`;
const message = Buffer.from('a message');
const digest = createHash('sha256').update(message).digest();

function newKey() {
  const rsa = modp.RSA_new_method(engine);
  expect(modp.RSA_generate_key_ex(rsa, 1024, bn(modp, 65537), null)).toBe(1);
  const der = modp.ref(null);
  modp.i2d_RSAPublicKey(rsa, der);
  return [rsa, createPublicKey({ key: der.value, format: 'der', type: 'pkcs1' })];
}

const tsx = (...args) =>
  run(
    process.execPath,
    [require.resolve('tsx/cli'), '--tsconfig', 'tsconfig.built.json', ...args],
    { cwd: projectRoot },
  );

test('a key signs and decrypts, though the caller has none of its private numbers', () => {
  const [rsa, publicKey] = newKey();
  expect([rsa.d, rsa.p, rsa.q, rsa.dmp1, rsa.dmq1, rsa.iqmp]).toEqual(Array(6).fill(null));
  const output = Buffer.alloc(128);
  expect(modp.RSA_sign(modp.NID_sha256, digest, 32, output, modp.ref(0), rsa)).toBe(1);
  expect(verify('sha256', message, publicKey, output)).toBe(true);
  const padding = constants.RSA_PKCS1_OAEP_PADDING;
  const length = modp.RSA_private_decrypt(
    128,
    publicEncrypt({ key: publicKey, padding }, message),
    output,
    rsa,
    padding,
  );
  expect(output.subarray(0, length)).toEqual(message);
});

test('a key is checked where it lives', () => {
  const [rsa] = newKey();
  expect(modp.RSA_check_key(rsa)).toBe(1);
  modp.BN_add_word(rsa.e, 2);
  expect(modp.RSA_check_key(rsa)).toBe(0);
});

test('a key that the engine does not hold gets an error', () => {
  const [{ n, e }] = newKey();
  const stranger = modp.RSA_new_method(engine);
  modp.RSA_set0_key(stranger, n, e, null);
  modp.ERR_clear_error();
  expect(modp.RSA_sign(modp.NID_sha256, digest, 32, Buffer.alloc(128), modp.ref(0), stranger)).toBe(
    0,
  );
  expect(modp.ERR_get_error()).toBe(modp.ERR_PACK(modp.ERR_LIB_USER, 0, REFUSED));
});

test('a key is loaded with the right PIN alone, and signs through EVP', () => {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
  writeFileSync(
    path,
    privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'right' }),
  );
  modp.ENGINE_init(engine);
  const load = (pin) => {
    modp.ERR_clear_error();
    expect(modp.ENGINE_ctrl_cmd_string(engine, 'PIN', pin, 0)).toBe(1);
    return modp.ENGINE_load_private_key(engine, path);
  };
  expect([load('wrong'), modp.ERR_get_error()]).toEqual([
    null,
    modp.ERR_PACK(modp.ERR_LIB_USER, 0, REFUSED),
  ]);
  const [pkey, ctx, signature] = [load('right'), modp.EVP_MD_CTX_new(), Buffer.alloc(128)];
  modp.EVP_DigestSignInit(ctx, null, modp.EVP_sha256(), null, pkey);
  expect(modp.EVP_DigestSign(ctx, signature, modp.ref(128), message, message.length)).toBe(1);
  expect([modp.EVP_PKEY_get0_RSA(pkey).d, verify('sha256', message, publicKey, signature)]).toEqual(
    [null, true],
  );
});

test('the demo runs', () => {
  const { status, stdout } = tsx('examples/engine/index.ts');
  expect([status, String(stdout)]).toEqual([
    0,
    expect.stringContaining('RSA_get0_d: null\nRSA_check_key: 1\nRSA_verify: 1\n'),
  ]);
});

test('dhparam loads the module, and gets its safe prime', () => {
  const { status, stdout, stderr } = tsx(
    'build/node/bin.js',
    'dhparam',
    '-engine',
    'examples/engine/engine.ts',
    '512',
  );
  expect([status, stderr]).toEqual([0, expect.stringContaining('Engine "node" set.')]);
  const p = big(modp, modp.PEM_read_bio_DHparams(bioOf(modp, stdout)).p);
  expect([p % 120n, checkPrimeSync(p), checkPrimeSync(p >> 1n)]).toEqual([119n, true, true]);
});
