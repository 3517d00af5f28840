// Signatures of a message, which is hashed on the way.
import { EVP_sha256 } from '../../digest/algorithms.js';
import { EVP_MD_CTX } from '../../digest/context.js';
import { EVP_get_digestbyname, EVP_MD_fetch } from '../../digest/lookup.js';
import { EVP_MD } from '../../digest/md.js';
import { raising } from '../../key/errors.js';
import { entriesOf, textParam, type OSSL_PARAM, type Params } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { attempt, quietly, succeeds } from '../../runtime/error-queue.js';
import { inputBytes } from '../../runtime/input.js';
import { EVP_R_INVALID_DIGEST } from '../../runtime/reasons/evp.js';
import { store, type Nullable, type Ref } from '../../runtime/ref.js';
import { applyKnown } from '../context/controls.js';
import {
  beginWithKey,
  contextFor,
  EVP_PKEY_CTX,
  isReady,
  type Operation,
} from '../context/object.js';
import type { EVP_PKEY } from '../pkey/object.js';
import { sign, verify } from './sign.js';

function keyContext(fn: string, ctx: EVP_MD_CTX): EVP_PKEY_CTX | null {
  check(fn)
    .live(EVP_MD_CTX, { ctx })
    .optional.live(EVP_PKEY_CTX, { "ctx's key context": ctx.operation });
  return ctx.operation as EVP_PKEY_CTX | null;
}

function begin(
  fn: string,
  operation: Operation,
  ctx: EVP_MD_CTX,
  pctx: Nullable<Ref<EVP_PKEY_CTX | null>>,
  type: Nullable<EVP_MD>,
  pkey: Nullable<EVP_PKEY>,
): number {
  const old = keyContext(fn, ctx);
  check(fn).optional.ref({ pctx }).live(EVP_MD, { type });
  const isRepeat = pkey == null && old?.operation === operation;
  let md = type ?? (isRepeat ? ctx.md : null);
  const next =
    isRepeat && md?.nid === ctx.md?.nid ? old.retain() : contextFor(fn, pkey ?? old?.pkey);
  if (!next) return 0;
  const isBegun = next === old || beginWithKey(fn, next, operation, -1) > 0;
  // A key that allows only one digest has set it already.
  md ??= (next.settings.md as EVP_MD | undefined) ?? EVP_sha256();
  if (next !== old) {
    if (!isBegun || !applyKnown(next, [textParam('digest', md.name)])) {
      next.release();
      return 0;
    }
    next.settings = {
      ...(isRepeat ? old : next).settings,
      md: next.settings.md,
      isDigestFixed: true,
    };
  }
  ctx.reset();
  ctx.operation = next;
  ctx.start(md);
  store(pctx, next);
  return 1;
}

function update(
  fn: string,
  operation: Operation,
  ctx: EVP_MD_CTX,
  data: Nullable<Uint8Array | string>,
  dsize: number,
): number {
  const pctx = keyContext(fn, ctx);
  const bytes = inputBytes(fn, { data }, { dsize });
  if (pctx && !isReady(fn, pctx, operation)) return 0;
  return succeeds(() => dsize === 0 || ctx.update(bytes));
}

function finishSigning(
  fn: string,
  ctx: EVP_MD_CTX,
  sig: Nullable<Uint8Array>,
  siglen: Ref<number>,
): number {
  const pctx = keyContext(fn, ctx);
  check(fn).ref({ siglen }).optional.bytes({ sig });
  return isReady(fn, pctx, 'DigestSign')
    ? attempt(0, () => sign(fn, pctx, ctx.peek(), sig, siglen))
    : 0;
}

function finishVerifying(fn: string, ctx: EVP_MD_CTX, sig: Uint8Array): number {
  const pctx = keyContext(fn, ctx);
  return isReady(fn, pctx, 'DigestVerify')
    ? attempt(0, () => verify(fn, pctx, ctx.peek(), sig))
    : 0;
}

/**
 * Begins a message to sign with the RSA or DSA key `pkey`.
 *
 * @param pctx Receives the key's context, in which to set the padding. `ctx` owns it: do not free it.
 * @param type The digest, or null for SHA-256 or the one that an RSA-PSS key demands.
 * @param _e Ignored: the key's own method does the work.
 * @param pkey Null begins another message with the last key and its settings.
 * @returns 1; or 0, with the reason on the error queue and `ctx` as it was.
 */
export function EVP_DigestSignInit(
  ctx: EVP_MD_CTX,
  pctx: Nullable<Ref<EVP_PKEY_CTX | null>>,
  type: Nullable<EVP_MD>,
  _e: unknown,
  pkey: Nullable<EVP_PKEY>,
): number {
  return begin('EVP_DigestSignInit', 'DigestSign', ctx, pctx, type, pkey);
}

/** As {@link EVP_DigestSignInit}, for a message whose signature is to be verified. */
export function EVP_DigestVerifyInit(
  ctx: EVP_MD_CTX,
  pctx: Nullable<Ref<EVP_PKEY_CTX | null>>,
  type: Nullable<EVP_MD>,
  _e: unknown,
  pkey: Nullable<EVP_PKEY>,
): number {
  return begin('EVP_DigestVerifyInit', 'DigestVerify', ctx, pctx, type, pkey);
}

/** Adds the first `dsize` bytes of `data` to the message. Returns 1, or 0 if none has begun. */
export function EVP_DigestSignUpdate(
  ctx: EVP_MD_CTX,
  data: Nullable<Uint8Array | string>,
  dsize: number,
): number {
  return update('EVP_DigestSignUpdate', 'DigestSign', ctx, data, dsize);
}

/** As {@link EVP_DigestSignUpdate}, after {@link EVP_DigestVerifyInit}. */
export function EVP_DigestVerifyUpdate(
  ctx: EVP_MD_CTX,
  data: Nullable<Uint8Array | string>,
  dsize: number,
): number {
  return update('EVP_DigestVerifyUpdate', 'DigestVerify', ctx, data, dsize);
}

/**
 * Signs the message so far, which may go on afterwards.
 *
 * @param sig Null asks for the greatest length of a signature.
 * @param siglen Comes with the room in `sig`, at least that length, and receives the signature's.
 * @returns 1; or 0, with the reason on the error queue.
 */
export function EVP_DigestSignFinal(
  ctx: EVP_MD_CTX,
  sig: Nullable<Uint8Array>,
  siglen: Ref<number>,
): number {
  return finishSigning('EVP_DigestSignFinal', ctx, sig, siglen);
}

/**
 * Verifies a signature of the message so far.
 *
 * @returns 1 if it is good; 0 if it is bad; or -1 if a DSA signature is not DER. **Only 1 is success.**
 */
export function EVP_DigestVerifyFinal(
  ctx: EVP_MD_CTX,
  sig: Nullable<Uint8Array | string>,
  siglen: number,
): number {
  const fn = 'EVP_DigestVerifyFinal';
  return finishVerifying(fn, ctx, inputBytes(fn, { sig }, { siglen }));
}

/** {@link EVP_DigestSignUpdate} and {@link EVP_DigestSignFinal} in one. A null `sig` adds nothing to the message. */
export function EVP_DigestSign(
  ctx: EVP_MD_CTX,
  sig: Nullable<Uint8Array>,
  siglen: Ref<number>,
  tbs: Nullable<Uint8Array | string>,
  tbslen: number,
): number {
  const fn = 'EVP_DigestSign';
  check(fn).ref({ siglen }).optional.bytes({ sig });
  if (sig && !update(fn, 'DigestSign', ctx, tbs, tbslen)) return 0;
  return finishSigning(fn, ctx, sig, siglen);
}

/** {@link EVP_DigestVerifyUpdate} and {@link EVP_DigestVerifyFinal} in one. **Only 1 is success.** */
export function EVP_DigestVerify(
  ctx: EVP_MD_CTX,
  sig: Nullable<Uint8Array | string>,
  siglen: number,
  tbs: Nullable<Uint8Array | string>,
  tbslen: number,
): number {
  const fn = 'EVP_DigestVerify';
  const signature = inputBytes(fn, { sig }, { siglen });
  return update(fn, 'DigestVerify', ctx, tbs, tbslen) ? finishVerifying(fn, ctx, signature) : -1;
}

function beginByName(
  fn: string,
  operation: Operation,
  ctx: EVP_MD_CTX,
  pctx: Nullable<Ref<EVP_PKEY_CTX | null>>,
  mdname: Nullable<string>,
  pkey: Nullable<EVP_PKEY>,
  params: Nullable<Params>,
): number {
  check(fn).optional.string({ mdname });
  const settings = entriesOf(fn, { params });
  const md = quietly(() => EVP_MD_fetch(null, mdname)) ?? EVP_get_digestbyname(mdname);
  if (mdname != null && !md)
    return raising(0, EVP_R_INVALID_DIGEST, `no digest is called "${mdname}"`);
  return (
    begin(fn, operation, ctx, pctx, md, pkey) && applyKnown(ctx.operation as EVP_PKEY_CTX, settings)
  );
}

/** As {@link EVP_DigestSignInit}, with the digest by name, and then the settings in `params`. */
export function EVP_DigestSignInit_ex(
  ctx: EVP_MD_CTX,
  pctx: Nullable<Ref<EVP_PKEY_CTX | null>>,
  mdname: Nullable<string>,
  _libctx: unknown,
  _props: Nullable<string>,
  pkey: Nullable<EVP_PKEY>,
  params?: Nullable<readonly OSSL_PARAM[]>,
): number {
  return beginByName('EVP_DigestSignInit_ex', 'DigestSign', ctx, pctx, mdname, pkey, params);
}

/** As {@link EVP_DigestVerifyInit}, with the digest by name, and then the settings in `params`. */
export function EVP_DigestVerifyInit_ex(
  ctx: EVP_MD_CTX,
  pctx: Nullable<Ref<EVP_PKEY_CTX | null>>,
  mdname: Nullable<string>,
  _libctx: unknown,
  _props: Nullable<string>,
  pkey: Nullable<EVP_PKEY>,
  params?: Nullable<readonly OSSL_PARAM[]>,
): number {
  return beginByName('EVP_DigestVerifyInit_ex', 'DigestVerify', ctx, pctx, mdname, pkey, params);
}

/** Lends the context that holds the key and the settings of a signature, or returns null. */
export function EVP_MD_CTX_get_pkey_ctx(ctx: EVP_MD_CTX): EVP_PKEY_CTX | null {
  return keyContext('EVP_MD_CTX_get_pkey_ctx', ctx);
}
