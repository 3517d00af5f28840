// Recognising how a key is encrypted: by PEM headers, by PBES2 (RFC 8018) or by PKCS#12 (RFC 7292).
import { scrypt } from '@noble/hashes/scrypt.js';
import * as md from '../../digest/algorithms.js';
import type { EVP_MD } from '../../digest/md.js';
import { pbkdf2 } from '../../digest/pbkdf2.js';
import { INTEGER } from '../../encoding/der/header.js';
import { readIdentifier } from '../../encoding/der/identifier.js';
import type { DerReader } from '../../encoding/der/reader.js';
import { OID } from '../../encoding/oids.js';
import type { PemHeader } from '../../encoding/pem/reader.js';
import { copyOf, fromHex, toBigInt } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { ERR_LIB_EVP, ERR_LIB_PEM } from '../../runtime/reasons/common.js';
import {
  EVP_R_CIPHER_PARAMETER_ERROR,
  EVP_R_ILLEGAL_SCRYPT_PARAMETERS,
  EVP_R_UNSUPPORTED_KEYLENGTH,
  EVP_R_UNSUPPORTED_NUMBER_OF_ROUNDS,
} from '../../runtime/reasons/evp.js';
import {
  PEM_R_BAD_IV_CHARS,
  PEM_R_NOT_DEK_INFO,
  PEM_R_NOT_ENCRYPTED,
  PEM_R_NOT_PROC_TYPE,
  PEM_R_UNSUPPORTED_ENCRYPTION,
} from '../../runtime/reasons/pem.js';
import type { CbcCipher } from './cipher.js';
import { readableCiphers, refuseScheme, type Scheme } from './decrypt.js';
import { pkcs12Bytes, traditionalKey } from './kdf.js';
import { threeKeyDes, twoKeyDes } from './triple-des.js';

const MAX_ITERATIONS = 10_000_000;
const MAX_SALT = 1024;
/** OpenSSL's own limit. */
const MAX_SCRYPT_MEMORY = 2 ** 25;
/** 32 times the work of OpenSSL's default. */
const MAX_SCRYPT_WORK = 2 ** 22;

const PKCS12_CIPHERS: Record<string, CbcCipher | undefined> = {
  [OID.pbeWithSha1AndThreeKeyDes]: threeKeyDes,
  [OID.pbeWithSha1AndTwoKeyDes]: twoKeyDes,
};

const HMAC_DIGESTS: Record<string, (() => EVP_MD) | undefined> = {
  [OID.hmacMD5]: md.EVP_md5,
  [OID.hmacSHA1]: md.EVP_sha1,
  [OID.hmacRIPEMD160]: md.EVP_ripemd160,
  [OID.hmacWithMD5]: md.EVP_md5,
  [OID.hmacWithSHA1]: md.EVP_sha1,
  [OID.hmacWithSHA224]: md.EVP_sha224,
  [OID.hmacWithSHA256]: md.EVP_sha256,
  [OID.hmacWithSHA384]: md.EVP_sha384,
  [OID.hmacWithSHA512]: md.EVP_sha512,
  [OID.hmacWithSHA512_224]: md.EVP_sha512_224,
  [OID.hmacWithSHA512_256]: md.EVP_sha512_256,
  [OID.hmacWithSHA3_224]: md.EVP_sha3_224,
  [OID.hmacWithSHA3_256]: md.EVP_sha3_256,
  [OID.hmacWithSHA3_384]: md.EVP_sha3_384,
  [OID.hmacWithSHA3_512]: md.EVP_sha3_512,
};

/** What else keys are found encrypted with, so that an error can name it. */
const OTHERS: [oid: RegExp, name: string][] = [
  [/^1\.2\.840\.113549\.1\.5\.(1|3|4|6|10|11)$/, 'PBES1 with DES or RC2'],
  [/^1\.2\.840\.113549\.1\.12\.1\./, 'PKCS#12 with RC2 or RC4'],
  [/^2\.16\.840\.1\.101\.3\.4\.1\./, 'AES in a mode other than CBC'],
  [/^1\.2\.392\.200011\.61\.1\.1\./, 'Camellia'],
  [/^1\.3\.14\.3\.2\.7$/, 'single DES'],
];

function refuseAlgorithm(role: string, oid: string): never {
  const name = OTHERS.find(([pattern]) => pattern.test(oid))?.[1];
  refuseScheme(`the ${role} ${name ? `${name} (${oid})` : oid}`);
}

function readSalt(fields: DerReader): Uint8Array {
  const salt = fields.octetString();
  return salt.length > MAX_SALT ? refuseScheme(`a salt of over ${MAX_SALT} bytes`) : salt;
}

/** The first two fields of the parameters of both PBKDF2 and PKCS#12. */
function readStretching(fields: DerReader): { salt: Uint8Array; iterations: number } {
  const salt = readSalt(fields);
  const count = fields.signedInteger();
  const iterations = count[0] & 0x80 ? 0 : Number(toBigInt(count.subarray(0, 6)));
  if (iterations >= 1 && iterations <= MAX_ITERATIONS) return { salt, iterations };
  const asked = iterations < 1 ? 'no' : count.length > 6 ? 'over 2^47' : iterations;
  const detail = `the key asks for ${asked} iterations, and must have from 1 to 10 million`;
  fail(ERR_LIB_EVP, EVP_R_UNSUPPORTED_NUMBER_OF_ROUNDS, detail);
}

type Derivation = (password: Uint8Array) => Uint8Array;

/** The length of the key, which a KDF's parameters may repeat. */
function readKeyLength(fields: DerReader, { name, keyLength }: CbcCipher): number {
  const length = fields.has(INTEGER) ? fields.int32() : keyLength;
  if (length === keyLength) return length;
  fail(ERR_LIB_EVP, EVP_R_UNSUPPORTED_KEYLENGTH, `${name} has no key of ${length} bytes`);
}

function readPbkdf2(fields: DerReader, cipher: CbcCipher): Derivation {
  const { salt, iterations } = readStretching(fields);
  const length = readKeyLength(fields, cipher);
  const prf = fields.isAtEnd ? OID.hmacWithSHA1 : readIdentifier(fields).oid;
  const digest = HMAC_DIGESTS[prf]?.() ?? refuseAlgorithm('PBKDF2 function', prf);
  return (password) => pbkdf2(digest, password, salt, iterations, length);
}

/** RFC 7914. It keeps N + p + 2 blocks of 128 r bytes, and mixes N p of them twice. */
function readScrypt(fields: DerReader, cipher: CbcCipher): Derivation {
  const salt = readSalt(fields);
  const [N, r, p] = [fields.int32(), fields.int32(), fields.int32()];
  const dkLen = readKeyLength(fields, cipher);
  const refuse = (problem: string): never =>
    fail(
      ERR_LIB_EVP,
      EVP_R_ILLEGAL_SCRYPT_PARAMETERS,
      `scrypt with N = ${N}, r = ${r} and p = ${p} ${problem}`,
    );
  if (N < 2 || N & (N - 1) || r < 1 || p < 1 || N >= 2 ** (16 * r)) refuse('is not defined');
  if (128 * r * (N + p + 2) > MAX_SCRYPT_MEMORY) refuse('needs more than the limit of 32 MiB');
  if (N * r * p > MAX_SCRYPT_WORK) refuse('is more work than the limit, N r p = 2^22');
  return (password) => scrypt(password, salt, { N, r, p, dkLen });
}

function readPbes2(fields: DerReader): Scheme {
  const [kdf, encryption] = [readIdentifier(fields), readIdentifier(fields)];
  const readers: Record<string, typeof readScrypt | undefined> = {
    [OID.pbkdf2]: readPbkdf2,
    [OID.scrypt]: readScrypt,
  };
  const readKdf = readers[kdf.oid] ?? refuseAlgorithm('key derivation', kdf.oid);
  const cipher =
    readableCiphers().find(({ oid }) => oid === encryption.oid) ??
    refuseAlgorithm('cipher', encryption.oid);
  const iv = encryption.parameters.octetString();
  if (iv.length !== cipher.blockLength) {
    fail(ERR_LIB_EVP, EVP_R_CIPHER_PARAMETER_ERROR, `the IV has ${iv.length} bytes`);
  }
  const derive = kdf.parameters.sequence((inner) => readKdf(inner, cipher));
  return { cipher, derive: (password) => [derive(password), copyOf(iv)] };
}

/** Reads the AlgorithmIdentifier of an EncryptedPrivateKeyInfo. */
export function readScheme(input: DerReader): Scheme {
  const { oid, parameters } = readIdentifier(input);
  if (oid === OID.pbes2) return parameters.sequence(readPbes2);
  const cipher = PKCS12_CIPHERS[oid] ?? refuseAlgorithm('scheme', oid);
  const { salt, iterations } = parameters.sequence(readStretching);
  return {
    cipher,
    derive: (password) => [
      pkcs12Bytes('key', password, salt, iterations, cipher.keyLength),
      pkcs12Bytes('iv', password, salt, iterations, cipher.blockLength),
    ],
  };
}

/** Reads `Proc-Type: 4,ENCRYPTED` and `DEK-Info: cipher,IV`. There is at least one header. */
export function schemeOfHeaders(headers: readonly PemHeader[]): Scheme {
  const [[firstName, kind], [secondName, info] = ['', '']] = headers;
  if (firstName !== 'Proc-Type')
    fail(ERR_LIB_PEM, PEM_R_NOT_PROC_TYPE, 'the block has unknown headers');
  if (!/^4,\s*ENCRYPTED$/.test(kind))
    fail(ERR_LIB_PEM, PEM_R_NOT_ENCRYPTED, 'Proc-Type is not 4,ENCRYPTED');
  if (secondName !== 'DEK-Info') fail(ERR_LIB_PEM, PEM_R_NOT_DEK_INFO, 'DEK-Info is missing');

  const [name, hex = null] = info.split(',').map((word) => word.trim());
  const cipher =
    readableCiphers().find((known) => known.name === name.toUpperCase()) ??
    refuseScheme(`the cipher ${name.replace(/[^\w-]/g, '?').slice(0, 40)}`);
  if (hex === null) fail(ERR_LIB_PEM, PEM_R_UNSUPPORTED_ENCRYPTION, 'DEK-Info has no IV');
  const digits = 2 * cipher.blockLength;
  if ((/^[\da-f]*/i.exec(hex)?.[0].length ?? 0) < digits) {
    fail(ERR_LIB_PEM, PEM_R_BAD_IV_CHARS, `the IV must have ${digits} hex digits`);
  }
  const iv = fromHex(hex.slice(0, digits));
  return {
    cipher,
    derive: (password) => [traditionalKey(password, iv, cipher.keyLength), copyOf(iv)],
  };
}
