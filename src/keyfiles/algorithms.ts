// What each algorithm puts into the fields of PKCS#8 and SubjectPublicKeyInfo (RFC 3279, RFC 5958).
import { BN_FLG_SECURE, BIGNUM } from '../bn/bignum.js';
import { fromDerInteger, toDerIntegers } from '../bn/convert/der.js';
import { OPENSSL_DH_MAX_MODULUS_BITS } from '../dh/constants.js';
import type { DH } from '../dh/object.js';
import { DH_generate_key } from '../dh/operations.js';
import { pkcs3, x942 } from '../dh/formats.js';
import { DSA } from '../dsa/object.js';
import { limitModulus, parametersOf } from '../dsa/fields.js';
import { dsaParametersFormat, dsaPrivateKeyFormat, dsaPublicKeyFormat } from '../dsa/formats.js';
import { publicKeyFor } from '../dsa/generate-key.js';
import { NULL } from '../encoding/der/header.js';
import type { DerReader } from '../encoding/der/reader.js';
import { nullValue, type Der } from '../encoding/der/writer.js';
import type { PemFormat } from '../encoding/format.js';
import { rsaPrivateKey, rsaPublicKey } from '../rsa/encoding.js';
import type { RSA } from '../rsa/object.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_EVP } from '../runtime/reasons/common.js';
import { EVP_R_INVALID_KEY, EVP_R_UNSUPPORTED_ALGORITHM } from '../runtime/reasons/evp.js';
import { EVP_PKEY_DH, EVP_PKEY_DHX, EVP_PKEY_DSA, EVP_PKEY_RSA } from '../evp/constants.js';
import type { Key } from '../evp/pkey/object.js';
import { unsupported } from '../evp/types.js';

export type Half = 'private' | 'public';

export interface KeyAlgorithm<K extends Key = Key> {
  readonly type: number;
  readonly oid: string;
  /** The structures of its own, which OpenSSL calls traditional or type-specific. */
  readonly own: Partial<Record<Half | 'parameters', PemFormat<K>>>;
  /** Makes a key from the parameters of an AlgorithmIdentifier and the content of a key's string. */
  read(half: Half, parameters: DerReader, content: DerReader): K;
  write(half: Half, key: K): [parameters: Der | null, content: Der];
}

function invalid(detail: string): never {
  fail(ERR_LIB_EVP, EVP_R_INVALID_KEY, detail);
}

/** Reading a private key takes an exponentiation, so its length is bounded as the modulus's is. */
function readNumber(half: Half, content: DerReader): BIGNUM {
  const bytes = content.signedInteger();
  if (bytes[0] & 0x80) invalid(`the ${half} key is negative`);
  const number = fromDerInteger(bytes);
  if (half === 'public' || number.width <= OPENSSL_DH_MAX_MODULUS_BITS) return number;
  number.release();
  invalid(`the private key has over ${OPENSSL_DH_MAX_MODULUS_BITS} bits`);
}

/** The files of DH and DSA hold one number of the pair. For x, `complete` works out the other. */
function withNumber<K extends DH | DSA>(
  key: K,
  half: Half,
  content: DerReader,
  complete: (key: K, x: BIGNUM) => void,
): K {
  try {
    const number = readNumber(half, content);
    if (half === 'public') key.pub_key = number;
    else complete(key, (key.priv_key = Object.assign(number, { flags: BN_FLG_SECURE })));
    return key;
  } catch (thrown) {
    key.release();
    throw thrown;
  }
}

const writeNumber = (half: Half, { priv_key, pub_key }: DH | DSA): Der =>
  toDerIntegers(
    half === 'private' ? { 'the private key': priv_key } : { 'the public key': pub_key },
  );

const diffieHellman = (type: number, oid: string, format: PemFormat<DH>): KeyAlgorithm<DH> => ({
  type,
  oid,
  own: { parameters: format },
  read: (half, parameters, content) =>
    withNumber(format.decode(parameters, null), half, content, (dh) => {
      if (DH_generate_key(dh) <= 0) giveUp();
    }),
  write: (half, dh) => [format.encode(dh), writeNumber(half, dh)],
});

function completeDsa(dsa: DSA, x: BIGNUM): void {
  const parameters = parametersOf(dsa);
  const { p } = parameters;
  limitModulus(p.bitLength);
  if (!p.isOdd || p.bitLength < 2) invalid('p is not an odd number above 1');
  dsa.pub_key = BIGNUM.fromBytes(publicKeyFor(parameters, x));
}

export const dsaKeys: KeyAlgorithm<DSA> = {
  type: EVP_PKEY_DSA,
  oid: '1.2.840.10040.4.1',
  own: {
    private: dsaPrivateKeyFormat,
    public: dsaPublicKeyFormat,
    parameters: dsaParametersFormat,
  },

  // A certificate's key may leave out the parameters, and mean those of its issuer.
  read(half, parameters, content) {
    const inherits = half === 'public' && (parameters.isAtEnd || parameters.has(NULL));
    const dsa = inherits
      ? new DSA().open('d2i_PUBKEY')
      : dsaParametersFormat.decode(parameters, null);
    return withNumber(dsa ?? giveUp(), half, content, completeDsa);
  },

  write(half, dsa) {
    const inherits = half === 'public' && !(dsa.p && dsa.q && dsa.g);
    return [inherits ? null : dsaParametersFormat.encode(dsa), writeNumber(half, dsa)];
  },
};

const pkcs1 = { private: rsaPrivateKey, public: rsaPublicKey };

export const rsaKeys: KeyAlgorithm<RSA> = {
  type: EVP_PKEY_RSA,
  oid: '1.2.840.113549.1.1.1',
  own: pkcs1,
  read: (half, _, content) => pkcs1[half].decode(content, null),
  write: (half, rsa) => [nullValue(), pkcs1[half].encode(rsa)],
};

export const ALGORITHMS: readonly KeyAlgorithm[] = [
  rsaKeys,
  dsaKeys,
  /* @__PURE__ */ diffieHellman(EVP_PKEY_DH, '1.2.840.113549.1.3.1', pkcs3),
  /* @__PURE__ */ diffieHellman(EVP_PKEY_DHX, '1.2.840.10046.2.1', x942),
];

/** The other algorithms that users are likely to have keys of, so that an error can name them. */
const OTHERS: Record<string, string | undefined> = {
  '1.2.840.10045.2.1': 'EC',
  '1.2.840.113549.1.1.10': 'RSA-PSS',
  '1.3.101.110': 'X25519',
  '1.3.101.111': 'X448',
  '1.3.101.112': 'ED25519',
  '1.3.101.113': 'ED448',
};

export const algorithmByOid = (oid: string): KeyAlgorithm =>
  ALGORITHMS.find((known) => known.oid === oid) ??
  fail(ERR_LIB_EVP, EVP_R_UNSUPPORTED_ALGORITHM, unsupported(OTHERS[oid] ?? `algorithm ${oid}`));

export const algorithmByType = (type: number): KeyAlgorithm =>
  ALGORITHMS.find((known) => known.type === type) ??
  fail(ERR_LIB_EVP, EVP_R_UNSUPPORTED_ALGORITHM, unsupported(type));
