// Signatures of a digest that the caller has made.
import { noKey } from '../../key/errors.js';
import type { SignatureSettings } from '../../key/settings.js';
import { check } from '../../runtime/arguments.js';
import { giveUp, succeeds } from '../../runtime/error-queue.js';
import { inputBytes } from '../../runtime/input.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { beginWithKey, isReady, lacksOperation, type EVP_PKEY_CTX } from '../context/object.js';
import { output, wrote } from './output.js';

/** Signs as a context's settings say. Returns 1 or 0. */
export function sign(
  fn: string,
  ctx: EVP_PKEY_CTX,
  tbs: Uint8Array,
  sig: Nullable<Uint8Array>,
  siglen: Ref<number>,
): number {
  const [key, { type, settings }] = [ctx.key(fn), ctx];
  const { signing } = type;
  if (!key || !signing) return noKey();
  return output(fn, { sig }, siglen, type.size(key), (out) =>
    wrote(siglen, signing.sign(key, settings, tbs, out)),
  );
}

/** Verifies as a context's settings say. Returns 1, 0, or -1 for a malformed DSA signature. */
export function verify(fn: string, ctx: EVP_PKEY_CTX, tbs: Uint8Array, sig: Uint8Array): number {
  const key = ctx.key(fn);
  return (key && ctx.type.signing?.verify(key, ctx.settings, tbs, sig)) ?? noKey();
}

/**
 * Sets a context up for {@link EVP_PKEY_sign}.
 *
 * @returns 1; 0 if it has no key; -1 if it is null; or -2 for DH.
 */
export function EVP_PKEY_sign_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return beginWithKey('EVP_PKEY_sign_init', ctx, 'sign', -1);
}

/** As {@link EVP_PKEY_sign_init}, for {@link EVP_PKEY_verify}. */
export function EVP_PKEY_verify_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  return beginWithKey('EVP_PKEY_verify_init', ctx, 'verify', -1);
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
  tbs: Nullable<Uint8Array | string>,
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
  sig: Nullable<Uint8Array | string>,
  siglen: number,
  tbs: Nullable<Uint8Array | string>,
  tbslen: number,
): number {
  const fn = 'EVP_PKEY_verify';
  const [signature, digest] = [
    inputBytes(fn, { sig }, { siglen }),
    inputBytes(fn, { tbs }, { tbslen }),
  ];
  return isReady(fn, ctx, 'verify') ? verify(fn, ctx, digest, signature) : -1;
}

/** Sets `ctx` up for {@link EVP_PKEY_verify_recover}. Returns 1, or -2 unless the key is RSA. */
export function EVP_PKEY_verify_recover_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  const code = beginWithKey('EVP_PKEY_verify_recover_init', ctx, 'verify_recover', -1);
  if (code <= 0 || !ctx || ctx.type.signing?.recover) return code;
  ctx.begin(null);
  return lacksOperation(-2, ctx.type, 'recovery of what was signed');
}

/**
 * Writes what an RSA signature holds to `rout`. If a digest is set, that is the digest, and the
 * signature must name its algorithm. **The caller must compare it** with what should have been signed.
 *
 * @param rout Null asks for the room that is always enough.
 * @param routlen Holds the room in `rout`, at least the digest's size or else the key's, and receives the length.
 * @returns 1; 0 for a bad signature or too little room; -1 if `ctx` is not set up for this.
 */
export function EVP_PKEY_verify_recover(
  ctx: Nullable<EVP_PKEY_CTX>,
  rout: Nullable<Uint8Array>,
  routlen: Ref<number>,
  sig: Nullable<Uint8Array | string>,
  siglen: number,
): number {
  const fn = 'EVP_PKEY_verify_recover';
  check(fn).ref({ routlen }).optional.bytes({ rout });
  const signature = rout ? inputBytes(fn, { sig }, { siglen }) : new Uint8Array(0);
  if (!isReady(fn, ctx, 'verify_recover')) return -1;
  const [key, { type, settings }] = [ctx.key(fn), ctx];
  if (!key) return noKey();
  const { md } = settings as SignatureSettings;
  const recover = (out: Uint8Array): void => {
    const signed = type.signing?.recover?.(key, settings, signature) ?? giveUp();
    out.set(signed);
    routlen.value = signed.length;
  };
  const size = rout && md ? md.size : type.size(key);
  return output(fn, { rout }, routlen, size, (out) => succeeds(() => recover(out)));
}
