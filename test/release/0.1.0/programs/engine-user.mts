import {
  BN_new,
  BN_set_word,
  ENGINE_by_id,
  ENGINE_get_name,
  ERR_error_string,
  ERR_get_error,
  NID_sha256,
  ref,
  RSA_check_key,
  RSA_F4,
  RSA_generate_key_ex,
  RSA_get0_d,
  RSA_new_method,
  RSA_sign,
  RSA_size,
  RSA_verify,
  RSAPublicKey_dup,
} from 'modp';
import { createHash } from 'node:crypto';
import './engine.mjs';

function fail(): never {
  throw new Error(ERR_error_string(ERR_get_error()));
}

using engine = ENGINE_by_id('node') ?? fail();
console.log(`Engine: ${ENGINE_get_name(engine)}`);

using key = RSA_new_method(engine) ?? fail();
using e = BN_new();
BN_set_word(e, RSA_F4);
if (RSA_generate_key_ex(key, 2048, e, null) !== 1) fail();
console.log(`RSA_get0_d: ${RSA_get0_d(key) ? 'a number' : 'null'}`);
console.log(`RSA_check_key: ${RSA_check_key(key)}`);

const digest = createHash('sha256').update('a message').digest();
const [signature, length] = [new Uint8Array(RSA_size(key)), ref(0)];
if (RSA_sign(NID_sha256, digest, digest.length, signature, length, key) !== 1) fail();

// The copy has the built-in method, and knows nothing of the engine.
using publicKey = RSAPublicKey_dup(key) ?? fail();
const verified = RSA_verify(NID_sha256, digest, digest.length, signature, length.value, publicKey);
console.log(`RSA_verify: ${verified}`);
process.exitCode = verified === 1 ? 0 : 1;
