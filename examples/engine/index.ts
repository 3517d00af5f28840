// Signs with an RSA key that an engine keeps to itself. After `npm run build`:
//
//     npx tsx --tsconfig tsconfig.built.json examples/engine/index.ts
//     npx tsx --tsconfig tsconfig.built.json build/node/bin.js dhparam -engine examples/engine/engine.ts 512
import {
  ENGINE_by_id,
  ENGINE_ctrl_cmd_string,
  ENGINE_finish,
  ENGINE_get_name,
  ENGINE_init,
  ENGINE_load_private_key,
  ERR_error_string,
  ERR_get_error,
  EVP_PKEY_get1_RSA,
  NID_sha256,
  ref,
  RSA_check_key,
  RSA_get0_d,
  RSA_sign,
  RSA_size,
  RSA_verify,
  RSAPublicKey_dup,
  SHA256,
} from 'modp';
import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import './engine.js';

function fail(): never {
  throw new Error(ERR_error_string(ERR_get_error()));
}

// A locked key, which stands for one that a token came with.
const folder = mkdtempSync(join(tmpdir(), 'modp-'));
const [keyId, PIN] = [join(folder, 'key.pem'), '123456'];
const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
writeFileSync(
  keyId,
  privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: PIN }),
);
process.on('exit', () => rmSync(folder, { recursive: true }));

using engine = ENGINE_by_id('node') ?? fail();
console.log(`Engine: ${ENGINE_get_name(engine)}`);

if (!ENGINE_ctrl_cmd_string(engine, 'PIN', PIN, 0) || !ENGINE_init(engine)) fail();
using pkey = ENGINE_load_private_key(engine, keyId, null, null) ?? fail();
// The key has a functional reference of its own.
ENGINE_finish(engine);

using key = EVP_PKEY_get1_RSA(pkey) ?? fail();
console.log(`RSA_get0_d: ${RSA_get0_d(key) ? 'a number' : 'null'}`);
console.log(`RSA_check_key: ${RSA_check_key(key)}`);

const digest = SHA256('a message', 9);
const [signature, length] = [new Uint8Array(RSA_size(key)), ref(0)];
if (RSA_sign(NID_sha256, digest, digest.length, signature, length, key) !== 1) fail();

// The copy has the built-in method, and knows nothing of the engine.
using publicKey = RSAPublicKey_dup(key) ?? fail();
const verified = RSA_verify(NID_sha256, digest, digest.length, signature, length.value, publicKey);
console.log(`RSA_verify: ${verified}`);
process.exitCode = verified === 1 ? 0 : 1;
