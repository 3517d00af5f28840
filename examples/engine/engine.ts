// An engine that does its work through node:crypto, as another would through a token or a TPM. It
// makes DH parameters, and makes and loads RSA keys whose private half never leaves this module.
// Importing it adds the engine "node" to the list, which is all that
// `modp dhparam -engine` asks of a module.
import {
  constants,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  generatePrimeSync,
  privateDecrypt,
  type KeyObject,
} from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  BN_bin2bn,
  BN_bn2binpad,
  BN_cmp,
  BN_from_bigint,
  BN_get_word,
  BN_mod_exp,
  BN_new,
  BN_set_word,
  DH_OpenSSL,
  DH_set0_pqg,
  ENGINE_add,
  ENGINE_CMD_BASE,
  ENGINE_CMD_FLAG_STRING,
  ENGINE_free,
  ENGINE_new,
  ENGINE_set_cmd_defns,
  ENGINE_set_ctrl_function,
  ENGINE_set_DH,
  ENGINE_set_id,
  ENGINE_set_load_privkey_function,
  ENGINE_set_name,
  ENGINE_set_RSA,
  ERR_LIB_USER,
  ERR_raise,
  EVP_PKEY_assign_RSA,
  EVP_PKEY_new,
  RSA_FLAG_EXT_PKEY,
  RSA_new_method,
  RSA_PKCS1_OpenSSL,
  RSA_set0_key,
  RSA_size,
  type BIGNUM,
  type DH_METHOD,
  type ENGINE,
  type EVP_PKEY,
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

/** Gives `rsa` the public numbers of a key, and keeps the rest. */
function hold(rsa: RSA, key: KeyObject): void {
  const jwk = createPublicKey(key).export({ format: 'jwk' });
  const [n, e] = [jwk.n, jwk.e].map((digits = ''): BIGNUM | null => {
    const bytes = Buffer.from(digits, 'base64url');
    return BN_bin2bn(bytes, bytes.length, null);
  });
  RSA_set0_key(rsa, n, e, null);
  privateKeys.set(rsa, key);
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
      hold(rsa, pair.privateKey);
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

const SET_PIN = ENGINE_CMD_BASE;
let pin: string | undefined;

function control(_: ENGINE, cmd: number, _i: number, p: unknown): number {
  return guarded(() => {
    if (cmd !== SET_PIN || typeof p !== 'string') throw new Error('there is no such command');
    pin = p;
  });
}

/** A key's id is the path of a PEM file, as a token's would be a label. */
function loadKey(e: ENGINE, path: string | null): EVP_PKEY | null {
  let pkey: EVP_PKEY | null = null;
  guarded(() => {
    const key = createPrivateKey({ key: readFileSync(path ?? ''), passphrase: pin });
    const rsa = key.asymmetricKeyType === 'rsa' ? RSA_new_method(e) : null;
    if (!rsa) throw new Error('the engine holds RSA keys alone');
    hold(rsa, key);
    EVP_PKEY_assign_RSA((pkey = EVP_PKEY_new()), rsa);
  });
  return pkey;
}

const engine = ENGINE_new();
ENGINE_set_id(engine, 'node');
ENGINE_set_name(engine, 'RSA keys and DH parameters in node:crypto');
ENGINE_set_RSA(engine, rsaMethod);
ENGINE_set_DH(engine, dhMethod);
ENGINE_set_cmd_defns(engine, [
  {
    cmd_num: SET_PIN,
    cmd_name: 'PIN',
    cmd_desc: 'Unlocks keys',
    cmd_flags: ENGINE_CMD_FLAG_STRING,
  },
]);
ENGINE_set_ctrl_function(engine, control);
ENGINE_set_load_privkey_function(engine, loadKey);
ENGINE_add(engine);
// From here the list's reference keeps it.
ENGINE_free(engine);
