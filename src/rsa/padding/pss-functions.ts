// PSS, which programs combine with the raw operations.
import { EVP_MD } from '../../digest/md.js';
import { check } from '../../runtime/arguments.js';
import { succeeds } from '../../runtime/error-queue.js';
import { asBytes, readable } from '../../runtime/input.js';
import type { Nullable } from '../../runtime/ref.js';
import { requireRSA, type RSA } from '../object.js';
import { encodePss, verifyPss, type PssOptions } from './pss.js';

/** The body of the PSS functions. `work` gets the length of n in bits, the block, and the digest. */
function pss(
  fn: string,
  rsa: RSA,
  EM: Uint8Array,
  mHash: Uint8Array | string,
  options: PssOptions,
  work: (bits: number, block: Uint8Array, digest: Uint8Array) => void,
): number {
  const { n } = requireRSA(fn, rsa, 'n');
  const { md: Hash, mgf1: mgf1Hash, saltLength: sLen } = options;
  check(fn).live(EVP_MD, { Hash }).int({ sLen }).optional.live(EVP_MD, { mgf1Hash });
  check(fn).bytes({ EM }, n.byteLength);
  const digest = readable(fn, { mHash }, Hash.size);
  return succeeds(() =>
    work(n.bitLength, EM.subarray(0, n.byteLength), digest.subarray(0, Hash.size)),
  );
}

const padPss = (
  fn: string,
  rsa: RSA,
  EM: Uint8Array,
  mHash: Uint8Array | string,
  options: PssOptions,
): number =>
  pss(fn, rsa, EM, mHash, options, (bits, block, digest) =>
    block.set(encodePss(bits, digest, options)),
  );

const checkPss = (
  fn: string,
  rsa: RSA,
  EM: Uint8Array | string,
  mHash: Uint8Array | string,
  options: PssOptions,
): number =>
  pss(fn, rsa, asBytes(EM), mHash, options, (bits, block, digest) =>
    verifyPss(bits, digest, block, options),
  );

/** {@link RSA_padding_add_PKCS1_PSS_mgf1} with one digest for both uses. */
export function RSA_padding_add_PKCS1_PSS(
  rsa: RSA,
  EM: Uint8Array,
  mHash: Uint8Array | string,
  Hash: EVP_MD,
  sLen: number,
): number {
  return padPss('RSA_padding_add_PKCS1_PSS', rsa, EM, mHash, { md: Hash, saltLength: sLen });
}

/**
 * Fills `RSA_size(rsa)` bytes of `EM` with a PSS encoding of the digest `mHash`. Sign it with
 * {@link RSA_private_encrypt} and `RSA_NO_PADDING`.
 *
 * @param mgf1Hash Null for `Hash`.
 * @param sLen The salt's length in bytes, or one of `RSA_PSS_SALTLEN_*`.
 * @returns 1, or 0 if the digest and the salt do not fit.
 */
export function RSA_padding_add_PKCS1_PSS_mgf1(
  rsa: RSA,
  EM: Uint8Array,
  mHash: Uint8Array | string,
  Hash: EVP_MD,
  mgf1Hash: Nullable<EVP_MD>,
  sLen: number,
): number {
  return padPss('RSA_padding_add_PKCS1_PSS_mgf1', rsa, EM, mHash, {
    md: Hash,
    mgf1: mgf1Hash,
    saltLength: sLen,
  });
}

/** {@link RSA_verify_PKCS1_PSS_mgf1} with one digest for both uses. */
export function RSA_verify_PKCS1_PSS(
  rsa: RSA,
  mHash: Uint8Array | string,
  Hash: EVP_MD,
  EM: Uint8Array | string,
  sLen: number,
): number {
  return checkPss('RSA_verify_PKCS1_PSS', rsa, EM, mHash, { md: Hash, saltLength: sLen });
}

/**
 * Checks that `EM` is a PSS encoding of the digest `mHash`. Get it from a signature with
 * {@link RSA_public_decrypt} and `RSA_NO_PADDING`.
 *
 * @param mgf1Hash Null for `Hash`.
 * @param sLen The salt's length in bytes, or one of `RSA_PSS_SALTLEN_*`.
 * @returns 1; or 0, with the fault on the error queue.
 */
export function RSA_verify_PKCS1_PSS_mgf1(
  rsa: RSA,
  mHash: Uint8Array | string,
  Hash: EVP_MD,
  mgf1Hash: Nullable<EVP_MD>,
  EM: Uint8Array | string,
  sLen: number,
): number {
  return checkPss('RSA_verify_PKCS1_PSS_mgf1', rsa, EM, mHash, {
    md: Hash,
    mgf1: mgf1Hash,
    saltLength: sLen,
  });
}
