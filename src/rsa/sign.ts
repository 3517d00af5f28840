// PKCS#1 v1.5 signatures of a digest.
import { EVP_get_digestbynid } from '../digest/lookup.js';
import type { EVP_MD } from '../digest/md.js';
import { NID_md5_sha1 } from '../digest/nid.js';
import { writeIdentifier } from '../encoding/der/identifier.js';
import * as der from '../encoding/der/writer.js';
import { check } from '../runtime/arguments.js';
import { concat } from '../runtime/bytes.js';
import { fail, giveUp, succeeds } from '../runtime/error-queue.js';
import { inputBytes, asBytes, readable } from '../runtime/input.js';
import { NID_undef } from '../runtime/nid.js';
import { ERR_LIB_RSA } from '../runtime/reasons/common.js';
import * as reasons from '../runtime/reasons/rsa.js';
import type { Ref } from '../runtime/ref.js';
import { RSA_PKCS1_PADDING, RSA_PKCS1_PADDING_SIZE } from './constants.js';
import { requireRSA, type RSA } from './object.js';
import { dispatch } from './operations.js';
import { requireRoom } from './padding/room.js';

const MD5_SHA1_LENGTH = 36;

/** What comes before a digest, by its NID. */
const prefixes: Record<number, Uint8Array | undefined> = {};

/**
 * What is signed for a digest: SEQUENCE { SEQUENCE { OID, NULL }, OCTET STRING }, or for MD5-SHA1 the
 * digest alone. As in OpenSSL, the headers state the algorithm's length, whatever that of `digest`.
 */
export function digestInfo(type: number, digest: Uint8Array): Uint8Array {
  if (type === NID_undef) fail(ERR_LIB_RSA, reasons.RSA_R_UNKNOWN_ALGORITHM_TYPE);
  const md = EVP_get_digestbynid(type);
  if (md?.nid !== type) {
    fail(
      ERR_LIB_RSA,
      reasons.RSA_R_THE_ASN1_OBJECT_IDENTIFIER_IS_NOT_KNOWN_FOR_THIS_MD,
      `no digest has NID ${type}`,
    );
  }
  if (md.oid === null) {
    if (digest.length === md.size) return digest;
    fail(
      ERR_LIB_RSA,
      reasons.RSA_R_INVALID_MESSAGE_LENGTH,
      `${digest.length} bytes, not ${md.size}`,
    );
  }
  prefixes[type] ??= concat(
    der.sequence(
      writeIdentifier(md.oid, der.nullValue()),
      der.octetString([new Uint8Array(md.size)]),
    ),
  ).subarray(0, -md.size);
  return concat([prefixes[type], digest]);
}

function signEncoded(
  fn: string,
  encode: () => Uint8Array,
  sigret: Uint8Array,
  siglen: Ref<number>,
  rsa: RSA,
): number {
  const size = requireRSA(fn, rsa, 'n').n.byteLength;
  return succeeds(() => {
    const info = encode();
    requireRoom(
      info.length,
      size - RSA_PKCS1_PADDING_SIZE,
      reasons.RSA_R_DIGEST_TOO_BIG_FOR_RSA_KEY,
    );
    const length = dispatch(fn, 'rsa_priv_enc', info.length, info, sigret, rsa, RSA_PKCS1_PADDING);
    if (length <= 0) giveUp();
    siglen.value = length;
  });
}

/** `encode` is shown what was signed, and gives what should have been. */
function verifyEncoded(
  fn: string,
  signature: Uint8Array,
  rsa: RSA,
  encode: (signed: Uint8Array) => Uint8Array,
): number {
  const size = requireRSA(fn, rsa, 'n').n.byteLength;
  return succeeds(() => {
    if (signature.length !== size)
      fail(
        ERR_LIB_RSA,
        reasons.RSA_R_WRONG_SIGNATURE_LENGTH,
        `${signature.length} bytes, not ${size}`,
      );
    const signed = new Uint8Array(size);
    const length = dispatch(fn, 'rsa_pub_dec', size, signature, signed, rsa, RSA_PKCS1_PADDING);
    if (length <= 0) giveUp();
    // Encoding again and comparing leaves a forger no parser to exploit.
    const info = encode(signed.subarray(0, length));
    if (length !== info.length || info.some((byte, i) => byte !== signed[i])) {
      fail(ERR_LIB_RSA, reasons.RSA_R_BAD_SIGNATURE);
    }
  });
}

/**
 * Signs the digest in `m_length` bytes of `m`, with PKCS#1 v1.5. The method's `rsa_sign` does it if
 * there is one, and else its `rsa_priv_enc`, so a key that signs elsewhere needs only n and e.
 *
 * @param type The digest's NID, such as `NID_sha256`. As in OpenSSL, `m_length` is not compared with
 *   that digest's length: hash the message first.
 * @param sigret At least `RSA_size(rsa)` bytes.
 * @param siglen Receives the signature's length, which is `RSA_size(rsa)`.
 * @returns 1; or 0, with the reason on the error queue.
 */
export function RSA_sign(
  type: number,
  m: Uint8Array | string,
  m_length: number,
  sigret: Uint8Array,
  siglen: Ref<number>,
  rsa: RSA,
): number {
  const fn = 'RSA_sign';
  check(fn).int({ type }).bytes({ sigret }, requireRSA(fn, rsa).n?.byteLength).ref({ siglen });
  const digest = inputBytes(fn, { m }, { m_length });
  if (rsa.table(fn).rsa_sign) {
    return Number(
      rsa.invoke(fn, 'rsa_sign', [type, asBytes(m), m_length, sigret, siglen, rsa]) > 0,
    );
  }
  return signEncoded(fn, () => digestInfo(type, digest), sigret, siglen, rsa);
}

/**
 * Checks that `siglen` bytes of `sigbuf` are a PKCS#1 v1.5 signature of the digest in `m_length`
 * bytes of `m`. The method's `rsa_verify` does it if there is one, and else its `rsa_pub_dec`.
 *
 * @param type The digest's NID, such as `NID_sha256`.
 * @returns 1 for a good signature; or 0, with the reason on the error queue.
 */
export function RSA_verify(
  type: number,
  m: Uint8Array | string,
  m_length: number,
  sigbuf: Uint8Array | string,
  siglen: number,
  rsa: RSA,
): number {
  const fn = 'RSA_verify';
  check(fn).int({ type }).size({ siglen });
  const signature = readable(fn, { sigbuf }, siglen);
  const digest = inputBytes(fn, { m }, { m_length });
  if (requireRSA(fn, rsa).table(fn).rsa_verify) {
    return rsa.invoke(fn, 'rsa_verify', [type, asBytes(m), m_length, signature, siglen, rsa]);
  }
  return verifyEncoded(fn, signature.subarray(0, siglen), rsa, ({ length }) => {
    if (type === NID_md5_sha1 && length !== MD5_SHA1_LENGTH)
      fail(ERR_LIB_RSA, reasons.RSA_R_BAD_SIGNATURE);
    return digestInfo(type, digest);
  });
}

/** The digest by `md` that a signature holds, or gives up. */
export function signedDigest(fn: string, rsa: RSA, md: EVP_MD, signature: Uint8Array): Uint8Array {
  const digest = new Uint8Array(md.size);
  const isGood = verifyEncoded(fn, signature, rsa, (signed) => {
    if (signed.length < md.size) fail(ERR_LIB_RSA, reasons.RSA_R_INVALID_DIGEST_LENGTH);
    digest.set(signed.subarray(-md.size));
    return digestInfo(md.nid, digest);
  });
  return isGood ? digest : giveUp();
}

/** As {@link RSA_sign}, for any bytes, in a bare OCTET STRING. `type` and the method's `rsa_sign` are not used. */
export function RSA_sign_ASN1_OCTET_STRING(
  type: number,
  m: Uint8Array | string,
  m_length: number,
  sigret: Uint8Array,
  siglen: Ref<number>,
  rsa: RSA,
): number {
  const fn = 'RSA_sign_ASN1_OCTET_STRING';
  check(fn).int({ type }).bytes({ sigret }, requireRSA(fn, rsa).n?.byteLength).ref({ siglen });
  const message = inputBytes(fn, { m }, { m_length });
  return signEncoded(fn, () => concat(der.octetString([message])), sigret, siglen, rsa);
}

/** As {@link RSA_verify}, for what {@link RSA_sign_ASN1_OCTET_STRING} makes. */
export function RSA_verify_ASN1_OCTET_STRING(
  type: number,
  m: Uint8Array | string,
  m_length: number,
  sigbuf: Uint8Array | string,
  siglen: number,
  rsa: RSA,
): number {
  const fn = 'RSA_verify_ASN1_OCTET_STRING';
  check(fn).int({ type });
  const message = inputBytes(fn, { m }, { m_length });
  return verifyEncoded(fn, inputBytes(fn, { sigbuf }, { siglen }), rsa, () =>
    concat(der.octetString([message])),
  );
}
