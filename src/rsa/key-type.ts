// The key type RSA.
import { BIGNUM } from '../bn/bignum.js';
import { gcd, powerMod } from '../bn/integer/bigint.js';
import { isAboveOne } from '../bn/range.js';
import { nullValue } from '../encoding/der/writer.js';
import { OID } from '../encoding/oids.js';
import { smallFactor } from '../kernel/index.js';
import { EVP_PKEY_RSA } from '../key/constants.js';
import { selectsKeys, selectsOthers, selectsPrivate, valuesOf } from '../key/data.js';
import { present, requireBelow } from '../key/errors.js';
import { DEFAULT_BITS, isSameNumber, type Generation, type KeyType } from '../key/key-type.js';
import { find, readInt, readNumber, rejectParam } from '../key/params/param.js';
import { aCount } from '../key/settings.js';
import { bytesFor } from '../runtime/bytes.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_RSA } from '../runtime/reasons/common.js';
import { RSA_R_INVALID_MODULUS, RSA_R_PUB_EXPONENT_OUT_OF_RANGE } from '../runtime/reasons/rsa.js';
import { RSA_security_bits } from './accessors.js';
import { RSA_check_key } from './check.js';
import * as constants from './constants.js';
import { bitsOf, numbersFromData } from './evp/data.js';
import { rsaEncryption } from './evp/encryption.js';
import { rsaSigning } from './evp/signing.js';
import { rsaPrivateKey, rsaPublicKey } from './formats.js';
import { generateKey } from './generate.js';
import { limitLength } from './limits.js';
import { newRSA } from './method/builtin.js';
import { RSA } from './object.js';
import { headingText, numbersText } from './print.js';

/** SP 800-89, 5.3.3: an RSA modulus has no factor below this. */
const SMALLEST_FACTOR = 752;

function checkPublicKey(rsa: RSA): void {
  const [n, e] = [present(rsa.n, 'n'), present(rsa.e, 'e')];
  limitLength('n', n.bitLength);
  if (!n.isOdd || !isAboveOne(n)) fail(ERR_LIB_RSA, RSA_R_INVALID_MODULUS, 'n is even, or under 2');
  if (!e.isOdd || !isAboveOne(e)) fail(ERR_LIB_RSA, RSA_R_PUB_EXPONENT_OUT_OF_RANGE);
  if (smallFactor(n.bytes, SMALLEST_FACTOR))
    fail(ERR_LIB_RSA, RSA_R_INVALID_MODULUS, 'n has a small factor');
  // If n is a power of a prime p, then p - 1 divides n - 1, and so p divides 2^(n-1) - 1.
  if (gcd(powerMod(2n, n.valueVarTime() - 1n, n.valueVarTime()) - 1n, n.valueVarTime()) !== 1n) {
    fail(
      ERR_LIB_RSA,
      RSA_R_INVALID_MODULUS,
      'n is a prime or a power of one, or is easily factored',
    );
  }
}

export type RSAGenerationSettings = {
  readonly bits: number;
  readonly primes: number;
  readonly e: bigint;
};

export const rsaGeneration: Generation<RSA, RSAGenerationSettings> = {
  initial: () => ({
    bits: DEFAULT_BITS,
    primes: constants.RSA_DEFAULT_PRIME_NUM,
    e: BigInt(constants.RSA_F4),
  }),
  table: {
    bits: { field: 'bits', kind: 'integer', read: (param) => readInt(param, 512) },
    primes: { field: 'primes', ...aCount },
    e: { field: 'e', kind: 'integer', read: (param) => readNumber(param).valueVarTime() },
  },
  oldNames: { rsa_keygen_bits: ['bits'], rsa_keygen_primes: ['primes'], rsa_keygen_pubexp: ['e'] },
  *run(rsa, { settings: { bits, primes, e }, cb }) {
    if (
      (yield* generateKey(
        'RSA_generate_key_ex',
        rsa,
        bits,
        primes === constants.RSA_DEFAULT_PRIME_NUM ? null : primes,
        BIGNUM.fromValue(e),
        cb,
      )) <= 0
    )
      giveUp();
  },
  candidates: () => null,
};

export const PKCS1_FORMATS = { private: rsaPrivateKey, public: rsaPublicKey };

export const rsaKeyType: KeyType<RSA> = {
  id: EVP_PKEY_RSA,
  name: 'RSA',
  aliases: ['rsaEncryption'],
  oid: OID.rsaEncryption,
  object: RSA,
  create: newRSA,
  bits: bitsOf,
  securityBits: (rsa) => (rsa.n ? RSA_security_bits(rsa) : 0),
  size: (rsa) => bytesFor(bitsOf(rsa)),

  hasParameters: false,
  lacksParameters: () => false,
  sameParameters: (a, b) => isSameNumber(a.e, b.e),
  copyParameters(to, from) {
    to.setPrimeCount(from.crtFields.length).version = from.version;
    to.restrictions = from.restrictions;
  },

  fromData(rsa, params, selection) {
    const restriction = ['digest', 'mgf', 'mgf1-digest', 'saltlen']
      .map((key) => find(params, key))
      .find(Boolean);
    if (restriction && selectsOthers(selection)) rejectParam(restriction, 'is for an RSA-PSS key');
    numbersFromData(rsa, params, selection);
  },
  toData: (rsa, selection) => ({
    ...(selectsKeys(selection) && valuesOf(rsa, 'public')),
    ...(selectsPrivate(selection) && rsa.d && valuesOf(rsa, 'private')),
  }),
  properties: () => ({ 'default-digest': 'SHA256' }),
  describe: (rsa, part) =>
    headingText(rsa, part === 'private') + numbersText(rsa, 0, part !== 'private'),

  checkParameters() {},
  checkPublicKey,
  checkPrivateKey: ({ d, n }) => requireBelow(present(d, 'private key'), present(n, 'n')),
  checkPair: (rsa) => void (RSA_check_key(rsa) > 0 || giveUp()),

  commands: {
    [constants.EVP_PKEY_CTRL_RSA_PADDING]: ['pad-mode', 'int'],
    [constants.EVP_PKEY_CTRL_RSA_PSS_SALTLEN]: ['saltlen', 'int'],
    [constants.EVP_PKEY_CTRL_RSA_KEYGEN_BITS]: ['bits', 'int'],
    [constants.EVP_PKEY_CTRL_RSA_KEYGEN_PUBEXP]: ['e', 'BIGNUM'],
    [constants.EVP_PKEY_CTRL_RSA_MGF1_MD]: ['mgf1-digest', 'EVP_MD'],
    [constants.EVP_PKEY_CTRL_GET_RSA_PADDING]: ['pad-mode', 'result'],
    [constants.EVP_PKEY_CTRL_GET_RSA_PSS_SALTLEN]: ['saltlen', 'result'],
    [constants.EVP_PKEY_CTRL_GET_RSA_MGF1_MD]: ['mgf1-digest', 'result'],
    [constants.EVP_PKEY_CTRL_RSA_OAEP_MD]: ['digest', 'EVP_MD'],
    [constants.EVP_PKEY_CTRL_RSA_OAEP_LABEL]: ['oaep-label', 'bytes'],
    [constants.EVP_PKEY_CTRL_GET_RSA_OAEP_MD]: ['digest', 'result'],
    [constants.EVP_PKEY_CTRL_RSA_KEYGEN_PRIMES]: ['primes', 'int'],
  },
  generation: rsaGeneration,
  exchange: null,
  signing: rsaSigning,
  encryption: rsaEncryption,
  files: {
    own: PKCS1_FORMATS,
    privateIntegers: 9,
    read: (half, _, content) => PKCS1_FORMATS[half].decode(content, null),
    write: (half, rsa) => [nullValue(), PKCS1_FORMATS[half].encode(rsa)],
  },
};
