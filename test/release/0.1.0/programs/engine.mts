import {
  constants,
  generateKeyPairSync,
  generatePrimeSync,
  privateDecrypt,
  type KeyObject,
} from 'node:crypto';
import {
  BN_bin2bn,
  BN_bn2binpad,
  BN_cmp,
  BN_dup,
  BN_from_bigint,
  BN_get_word,
  BN_mod_exp,
  BN_new,
  BN_set_word,
  DH_OpenSSL,
  DH_set0_pqg,
  ENGINE_add,
  ENGINE_free,
  ENGINE_new,
  ENGINE_set_DH,
  ENGINE_set_id,
  ENGINE_set_name,
  ENGINE_set_RSA,
  ERR_LIB_USER,
  ERR_raise,
  RSA_FLAG_EXT_PKEY,
  RSA_PKCS1_OpenSSL,
  RSA_set0_key,
  RSA_size,
  type BIGNUM,
  type DH_METHOD,
  type RSA,
  type RSA_METHOD,
} from 'modp';

/** The one reason, in `ERR_LIB_USER`, that this engine gives for failing. */
export const REFUSED = 1;

/** Not in ex_data, where the caller could read them. */
const privateKeys = new WeakMap<RSA, KeyObject>();

/** Turns an exception into C's convention: 0, with an error on the queue. */
function guarded(work: () => unknown): number {
  try {
    work();
    return 1;
  } catch {
    ERR_raise(ERR_LIB_USER, REFUSED);
    return 0;
  }
}

function privateKeyOf(rsa: RSA): KeyObject {
  const key = privateKeys.get(rsa);
  if (!key) throw new Error('the engine does not hold this key');
  return key;
}

function modulusOf(key: KeyObject): BIGNUM | null {
  const bytes = Buffer.from(key.export({ format: 'jwk' }).n ?? '', 'base64url');
  return BN_bin2bn(bytes, bytes.length, null);
}

// Only the private exponentiation is replaced, so the built-in slots go on doing every padding.
const rsaMethod: RSA_METHOD = {
  ...RSA_PKCS1_OpenSSL(),
  name: 'RSA in node:crypto',
  // Has `rsa_mod_exp` called although the object holds no private numbers.
  flags: RSA_FLAG_EXT_PKEY,

  rsa_keygen: (rsa, modulusLength, e) =>
    guarded(() => {
      const pair = generateKeyPairSync('rsa', { modulusLength, publicExponent: BN_get_word(e) });
      RSA_set0_key(rsa, modulusOf(pair.publicKey), BN_dup(e), null);
      privateKeys.set(rsa, pair.privateKey);
    }),

  rsa_mod_exp: (result, input, rsa) =>
    guarded(() => {
      const bytes = new Uint8Array(RSA_size(rsa));
      BN_bn2binpad(input, bytes, bytes.length);
      const output = privateDecrypt(
        { key: privateKeyOf(rsa), padding: constants.RSA_NO_PADDING },
        bytes,
      );
      BN_bin2bn(output, output.length, result);
      output.fill(0);
    }),

  // RSA_check_key cannot see the private numbers, so the key is checked here: does it undo n and e?
  check_key: (rsa) =>
    guarded(() => {
      const [probe, result] = [BN_new(), BN_new()];
      BN_set_word(probe, 2);
      const isSound =
        rsa.n &&
        rsa.e &&
        rsaMethod.rsa_mod_exp?.(result, probe, rsa, null) &&
        BN_mod_exp(result, result, rsa.e, rsa.n) &&
        BN_cmp(result, probe) === 0;
      if (!isSound) throw new Error('the private key does not match the public one');
    }),

  finish(rsa) {
    privateKeys.delete(rsa);
    return RSA_PKCS1_OpenSSL().finish?.(rsa) ?? 1;
  },
};

const dhMethod: DH_METHOD = {
  ...DH_OpenSSL(),
  name: 'DH parameters from node:crypto',

  generate_params: (dh, bits, generator) =>
    guarded(() => {
      // Modulo a safe prime of this form, 2, 3 and 5 all generate the subgroup of prime order.
      const p = generatePrimeSync(bits, { safe: true, add: 120n, rem: 119n, bigint: true });
      DH_set0_pqg(dh, BN_from_bigint(p), null, BN_from_bigint(BigInt(generator)));
    }),
};

const engine = ENGINE_new();
ENGINE_set_id(engine, 'node');
ENGINE_set_name(engine, 'RSA keys and DH parameters in node:crypto');
ENGINE_set_RSA(engine, rsaMethod);
ENGINE_set_DH(engine, dhMethod);
ENGINE_add(engine);
// From here the list's reference keeps it.
ENGINE_free(engine);
