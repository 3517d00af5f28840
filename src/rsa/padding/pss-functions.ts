// PSS, which programs combine with the raw operations.
import { EVP_MD } from '../../digest/md.js';
import { check } from '../../runtime/arguments.js';
import { succeeds } from '../../runtime/error-queue.js';
import { asBytes, readable } from '../../runtime/input.js';
import type { Nullable } from '../../runtime/ref.js';
import { requireRSA, type RSA } from '../object.js';
import { encodePss, verifyPss, type PssOptions } from './pss.js';

/** The body of the PSS functions. */
function pss(
  fn: string,
  rsa: RSA,
  EM: Uint8Array,
  mHash: Uint8Array | string,
  options: PssOptions,
  work: typeof verifyPss,
): number {
  const { n } = requireRSA(fn, rsa, 'n');
  const { md: Hash, mgf1: mgf1Hash, saltLength: sLen } = options;
  check(fn).live(EVP_MD, { Hash }).int({ sLen }).optional.live(EVP_MD, { mgf1Hash });
  check(fn).bytes({ EM }, n.byteLength);
  const digest = readable(fn, { mHash }, Hash.size);
  return succeeds(() =>
    work(n.bitLength, digest.subarray(0, Hash.size), EM.subarray(0, n.byteLength), options),
  );
}

const fillBlock: typeof verifyPss = (bits, digest, block, options) =>
  block.set(encodePss(bits, digest, options));

/** {@link RSA_padding_add_PKCS1_PSS_mgf1} with one digest for both uses. */
export function RSA_padding_add_PKCS1_PSS(
  rsa: RSA,
  EM: Uint8Array,
  mHash: Uint8Array | string,
  Hash: EVP_MD,
  sLen: number,
): number {
  const options = { md: Hash, saltLength: sLen };
  return pss('RSA_padding_add_PKCS1_PSS', rsa, EM, mHash, options, fillBlock);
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
  const options = { md: Hash, mgf1: mgf1Hash, saltLength: sLen };
  return pss('RSA_padding_add_PKCS1_PSS_mgf1', rsa, EM, mHash, options, fillBlock);
}

/** {@link RSA_verify_PKCS1_PSS_mgf1} with one digest for both uses. */
export function RSA_verify_PKCS1_PSS(
  rsa: RSA,
  mHash: Uint8Array | string,
  Hash: EVP_MD,
  EM: Uint8Array | string,
  sLen: number,
): number {
  const options = { md: Hash, saltLength: sLen };
  return pss('RSA_verify_PKCS1_PSS', rsa, asBytes(EM), mHash, options, verifyPss);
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
  const options = { md: Hash, mgf1: mgf1Hash, saltLength: sLen };
  return pss('RSA_verify_PKCS1_PSS_mgf1', rsa, asBytes(EM), mHash, options, verifyPss);
}
