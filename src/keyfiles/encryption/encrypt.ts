// Encrypting a private key as OpenSSL 3.5 does.
import { EVP_sha256 } from '../../digest/algorithms.js';
import { pbkdf2 } from '../../digest/pbkdf2.js';
import { writeIdentifier } from '../../encoding/der/identifier.js';
import * as der from '../../encoding/der/writer.js';
import type { PemFilter } from '../../encoding/format.js';
import { OID } from '../../encoding/oids.js';
import { concat, toHex } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { randomBytes } from '../../runtime/platform.js';
import { ERR_LIB_PEM } from '../../runtime/reasons/common.js';
import { PEM_R_READ_KEY } from '../../runtime/reasons/pem.js';
import { withSecrets } from '../../runtime/wiping.js';
import type { EVP_CIPHER } from './cipher.js';
import { traditionalKey } from './kdf.js';
import { requirePassword, type PasswordSource } from './password.js';

export const ENCRYPTED_LABEL = 'ENCRYPTED PRIVATE KEY';

const ITERATIONS = 2048;
const SALT_LENGTH = 16;

/** Turns PKCS#8 into an EncryptedPrivateKeyInfo, by PBES2 with PBKDF2 and HMAC-SHA-256. */
export const encryptingPkcs8 =
  (cipher: EVP_CIPHER, source: PasswordSource): PemFilter =>
  ({ body }) =>
    withSecrets((secret) => {
      const password = secret(requirePassword(source));
      const [salt, iv] = [randomBytes(SALT_LENGTH), randomBytes(cipher.blockLength)];
      const key = secret(pbkdf2(EVP_sha256(), password, salt, ITERATIONS, cipher.keyLength));

      const prf = writeIdentifier(OID.hmacWithSHA256, der.nullValue());
      const scheme = der.sequence(
        writeIdentifier(
          OID.pbkdf2,
          der.sequence(der.octetString([salt]), der.int32(ITERATIONS), prf),
        ),
        writeIdentifier(cipher.oid, der.octetString([iv])),
      );
      const ciphertext = der.octetString([cipher.encrypt(key, iv, body)]);
      const info = der.sequence(writeIdentifier(OID.pbes2, scheme), ciphertext);
      return { label: ENCRYPTED_LABEL, headers: [], body: concat(info) };
    });

/** Encrypts a block under the headers of RFC 1421. */
export const encryptingPem =
  (cipher: EVP_CIPHER, source: PasswordSource): PemFilter =>
  ({ label, body }) =>
    withSecrets((secret) => {
      const password =
        source() ??
        fail(ERR_LIB_PEM, PEM_R_READ_KEY, 'a password is needed, and it cannot be empty');
      const iv = randomBytes(cipher.blockLength);
      const key = secret(traditionalKey(secret(password), iv, cipher.keyLength));
      return {
        label,
        headers: [
          ['Proc-Type', '4,ENCRYPTED'],
          ['DEK-Info', `${cipher.name},${toHex(iv).toUpperCase()}`],
        ],
        body: cipher.encrypt(key, iv, body),
      };
    });
