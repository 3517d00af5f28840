// Signatures of a digest that the caller has made.
import type { EVP_MD } from '../../digest/md.js';
import { DSA } from '../../dsa/object.js';
import { DSA_sign, DSA_verify } from '../../dsa/operations.js';
import {
  RSA_NO_PADDING,
  RSA_PKCS1_PADDING,
  RSA_PKCS1_PSS_PADDING,
  RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
} from '../../rsa/constants.js';
import { RSA_private_encrypt, RSA_public_decrypt } from '../../rsa/operations.js';
import {
  RSA_padding_add_PKCS1_PSS_mgf1,
  RSA_verify_PKCS1_PSS_mgf1,
} from '../../rsa/padding/pss-functions.js';
import { RSA } from '../../rsa/object.js';
import { RSA_sign, RSA_verify } from '../../rsa/sign.js';
import { check } from '../../runtime/arguments.js';
import { inputBytes } from '../../runtime/input.js';
import { compare } from '../../runtime/constant-time.js';
import { EVP_R_INVALID_DIGEST, EVP_R_INVALID_KEY } from '../../runtime/reasons/evp.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { EVP_PKEY_DSA, EVP_PKEY_RSA } from '../constants.js';
import {
  beginWithKey,
  isReady,
  noKey,
  refusal,
  type Context,
  type EVP_PKEY_CTX,
  type Operation,
} from '../context/object.js';
import { output, wrote } from './output.js';
import { sizeOf } from '../pkey/properties.js';
import type { Settings } from '../context/settings.js';

export const beginSignature = (fn: string, ctx: Context, operation: Operation): number =>
  beginWithKey(fn, ctx, operation, [EVP_PKEY_DSA, EVP_PKEY_RSA], -1);

/** Whether `tbs` can be a digest by `md`. If not, queues an error. */
const fits = (md: EVP_MD | undefined, tbs: Uint8Array): boolean =>
  !md ||
  tbs.length === md.size ||
  refusal(
    false,
    EVP_R_INVALID_DIGEST,
    `a digest by ${md.name} has ${md.size} bytes, not ${tbs.length}`,
  );

function signRsa(
  rsa: RSA,
  settings: Settings,
  tbs: Uint8Array,
  sig: Uint8Array,
  siglen: Ref<number>,
): number {
  const {
    md,
    mgf1,
    padding = RSA_PKCS1_PADDING,
    saltLength = RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
  } = settings;
  if (!md) return wrote(siglen, RSA_private_encrypt(tbs.length, tbs, sig, rsa, padding));
  if (padding !== RSA_PKCS1_PSS_PADDING) return RSA_sign(md.nid, tbs, tbs.length, sig, siglen, rsa);
  const block = new Uint8Array(sizeOf(rsa));
  return (
    RSA_padding_add_PKCS1_PSS_mgf1(rsa, block, tbs, md, mgf1, saltLength) &&
    wrote(siglen, RSA_private_encrypt(block.length, block, sig, rsa, RSA_NO_PADDING))
  );
}

function verifyRsa(rsa: RSA, settings: Settings, tbs: Uint8Array, sig: Uint8Array): boolean {
  const {
    md,
    mgf1,
    padding = RSA_PKCS1_PADDING,
    saltLength = RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
  } = settings;
  if (md && padding !== RSA_PKCS1_PSS_PADDING)
    return RSA_verify(md.nid, tbs, tbs.length, sig, sig.length, rsa) > 0;
  if (!fits(md, tbs)) return false;
  const block = new Uint8Array(sizeOf(rsa));
  const length = RSA_public_decrypt(sig.length, sig, block, rsa, md ? RSA_NO_PADDING : padding);
  if (length <= 0) return false;
  if (md) return RSA_verify_PKCS1_PSS_mgf1(rsa, tbs, md, mgf1, block, saltLength) > 0;
  return length === tbs.length && compare(block.subarray(0, length), tbs) === 0;
}

/** Signs as a context's settings say. Returns 1 or 0. */
export function sign(
  fn: string,
  ctx: EVP_PKEY_CTX,
  tbs: Uint8Array,
  sig: Nullable<Uint8Array>,
  siglen: Ref<number>,
): number {
  const key = ctx.key(fn);
  if (!(key instanceof RSA || key instanceof DSA)) return noKey();
  return output(fn, { sig }, siglen, sizeOf(key), (out) => {
    if (!fits(ctx.settings.md, tbs)) return 0;
    const length = { value: 0 };
    const signed =
      key instanceof RSA
        ? signRsa(key, ctx.settings, tbs, out, length)
        : DSA_sign(0, tbs, tbs.length, out, length, key);
    return signed && wrote(siglen, length.value);
  });
}

/** Verifies as a context's settings say. Returns 1, 0, or -1 for a malformed DSA signature. */
export function verify(fn: string, ctx: EVP_PKEY_CTX, tbs: Uint8Array, sig: Uint8Array): number {
  const key = ctx.key(fn);
  if (key instanceof RSA && key.n) return Number(verifyRsa(key, ctx.settings, tbs, sig));
  if (!(key instanceof DSA)) return noKey();
  if (!key.pub_key) return refusal(0, EVP_R_INVALID_KEY, 'there is no public key');
  return fits(ctx.settings.md, tbs) ? DSA_verify(0, tbs, tbs.length, sig, sig.length, key) : 0;
}

/**
 * Sets a context up for {@link EVP_PKEY_sign}.
 *
 * @returns 1; 0 if it has no key; -1 if it is null; or -2 for DH.
 */
export function EVP_PKEY_sign_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return beginSignature('EVP_PKEY_sign_init', ctx, 'sign');
}

/** As {@link EVP_PKEY_sign_init}, for {@link EVP_PKEY_verify}. */
export function EVP_PKEY_verify_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return beginSignature('EVP_PKEY_verify_init', ctx, 'verify');
}

/**
 * Signs the digest `tbs`: **nothing is hashed here**. Name the digest with
 * {@link EVP_PKEY_CTX_set_signature_md}, or RSA signs the bytes with no DigestInfo around them.
 *
 * @param sig Null asks for the greatest length of a signature.
 * @param siglen Comes with the room in `sig`, at least that length, and receives the signature's.
 * @returns 1; 0, with the reason on the error queue; or -1 if the context is not initialized for this.
 */
export function EVP_PKEY_sign(
  ctx: Nullable<EVP_PKEY_CTX>,
  sig: Nullable<Uint8Array>,
  siglen: Ref<number>,
  tbs: Nullable<Uint8Array>,
  tbslen: number,
): number {
  const fn = 'EVP_PKEY_sign';
  check(fn).ref({ siglen }).optional.bytes({ sig });
  const digest = sig ? inputBytes(fn, { tbs }, { tbslen }) : new Uint8Array(0);
  return isReady(fn, ctx, 'sign') ? sign(fn, ctx, digest, sig, siglen) : -1;
}

/**
 * Verifies a signature of the digest `tbs`, with the settings that it was made with.
 *
 * @returns 1 if it is good; 0 if it is bad; or -1 if a DSA signature is not DER, or the context is
 *   not initialized for this. **Only 1 is success**, so `if (!...)` is no test.
 */
export function EVP_PKEY_verify(
  ctx: Nullable<EVP_PKEY_CTX>,
  sig: Nullable<Uint8Array>,
  siglen: number,
  tbs: Nullable<Uint8Array>,
  tbslen: number,
): number {
  const fn = 'EVP_PKEY_verify';
  const [signature, digest] = [
    inputBytes(fn, { sig }, { siglen }),
    inputBytes(fn, { tbs }, { tbslen }),
  ];
  return isReady(fn, ctx, 'verify') ? verify(fn, ctx, digest, signature) : -1;
}
