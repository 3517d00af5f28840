// What the schemes of encrypted keys share, once a file's has been recognised.
import { INTEGER, SEQUENCE } from '../../encoding/der/header.js';
import { DerReader } from '../../encoding/der/reader.js';
import { adviceOf } from '../../encoding/foreign.js';
import { withSecrets } from '../../runtime/wiping.js';
import { copyOf } from '../../runtime/bytes.js';
import { isEqual, isLess, isZero } from '../../runtime/constant-time.js';
import { fail, quietly, raise } from '../../runtime/error-queue.js';
import { ERR_LIB_EVP, ERR_LIB_PEM, ERR_LIB_PROV } from '../../runtime/reasons/common.js';
import { EVP_R_WRONG_FINAL_BLOCK_LENGTH } from '../../runtime/reasons/evp.js';
import { PEM_R_BAD_DECRYPT, PEM_R_UNSUPPORTED_ENCRYPTION } from '../../runtime/reasons/pem.js';
import { PROV_R_BAD_DECRYPT } from '../../runtime/reasons/prov.js';
import { aesCbc, type CbcCipher } from './cipher.js';
import { requirePassword, type PasswordSource } from './password.js';
import { threeKeyDes, twoKeyDes } from './triple-des.js';

/** Several times the largest key that can be used. It bounds the work of triple DES, which is slow. */
const MAX_CIPHERTEXT = 0x10000;

export interface Scheme {
  readonly cipher: CbcCipher;
  /** Both arrays are the caller's to wipe. */
  derive(password: Uint8Array): [key: Uint8Array, iv: Uint8Array];
}

export const readableCiphers = (): CbcCipher[] => [
  aesCbc(128),
  aesCbc(192),
  aesCbc(256),
  threeKeyDes,
  twoKeyDes,
];

export function refuseScheme(what: string): never {
  const command = 'openssl pkey -provider legacy -provider default -aes256 -in FILE -out NEW';
  const detail = `${what} is not offered: ${adviceOf(command)}`;
  fail(ERR_LIB_PEM, PEM_R_UNSUPPORTED_ENCRYPTION, detail);
}

/** The length of PKCS#7 padding, or 0 if it is wrong. It reads a whole block either way. */
function paddingLength(padded: Uint8Array, blockLength: number): number {
  const length = padded[padded.length - 1];
  let isSound = ~isZero(length) & ~isLess(blockLength, length);
  for (let i = 0; i < blockLength; i++) {
    isSound &= ~isLess(i, length) | isEqual(padded[padded.length - 1 - i], length);
  }
  return length & isSound;
}

/** One wrong password in 256 gives sound padding, but every private key starts with a version too. */
const looksLikeKey = (bytes: Uint8Array): boolean =>
  quietly(() => new DerReader(new DerReader(bytes).content(SEQUENCE)).content(INTEGER)) !== null;

/** Returns the key's DER, for the caller to wipe. What can be refused without a password is, first. */
export function decrypt(
  { cipher, derive }: Scheme,
  ciphertext: Uint8Array,
  source: PasswordSource,
): Uint8Array {
  const { length } = ciphertext;
  if (length > MAX_CIPHERTEXT) {
    fail(
      ERR_LIB_PEM,
      PEM_R_BAD_DECRYPT,
      `the encrypted key has ${length} bytes, the limit is 64 KiB`,
    );
  }
  if (length === 0 || length % cipher.blockLength) {
    fail(ERR_LIB_EVP, EVP_R_WRONG_FINAL_BLOCK_LENGTH, 'the encrypted key is cut short');
  }
  return withSecrets((secret) => {
    const [key, iv] = derive(secret(requirePassword(source))).map(secret);
    const padded = secret(cipher.decrypt(key, iv, ciphertext));
    const padding = paddingLength(padded, cipher.blockLength);
    const plaintext = padded.subarray(0, length - padding);
    if (padding && looksLikeKey(plaintext)) return copyOf(plaintext);
    raise(ERR_LIB_PROV, PROV_R_BAD_DECRYPT);
    fail(ERR_LIB_PEM, PEM_R_BAD_DECRYPT, 'wrong password, or else the key is damaged');
  });
}
