// Hashing a message that arrives in pieces, under each of the names that OpenSSL has for it.
import { check } from '../runtime/arguments.js';
import { succeeds } from '../runtime/error-queue.js';
import { inputBytes } from '../runtime/input.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import { deliver, EVP_MD_CTX, noDigest } from './context.js';
import { EVP_MD } from './md.js';

function init(fn: string, ctx: EVP_MD_CTX, type: Nullable<EVP_MD>, resets = false): number {
  check(fn).live(EVP_MD_CTX, { ctx }).optional.live(EVP_MD, { type });
  if (resets) ctx.reset();
  return succeeds(() => ctx.start(type ?? ctx.md ?? noDigest()));
}

function update(
  fn: string,
  ctx: EVP_MD_CTX,
  d: Nullable<Uint8Array | string>,
  cnt: number,
): number {
  check(fn).live(EVP_MD_CTX, { ctx });
  const data = inputBytes(fn, { d }, { cnt });
  return cnt === 0 ? 1 : succeeds(() => ctx.update(data));
}

/** The body of every `_Final` of a context. */
export function finishInto(
  fn: string,
  ctx: EVP_MD_CTX,
  md: Uint8Array,
  s: Nullable<Ref<number>>,
): number {
  check(fn).live(EVP_MD_CTX, { ctx }).bytes({ md }, ctx.md?.size).optional.ref({ s });
  const type = ctx.md;
  if (!type) return 0;
  return succeeds(() => {
    deliver(ctx.finish(), md);
    store(s, type.size);
  });
}

/**
 * Begins a message, with the digest `type`, or with the context's last one if that is null.
 *
 * @param _impl Ignored: engines do not supply digests.
 * @returns 1, or 0 if there is no digest.
 */
export function EVP_DigestInit_ex(
  ctx: EVP_MD_CTX,
  type: Nullable<EVP_MD>,
  _impl?: unknown,
): number {
  return init('EVP_DigestInit_ex', ctx, type);
}

/** As {@link EVP_DigestInit_ex}. The params are ignored, since these digests have no settings. */
export function EVP_DigestInit_ex2(
  ctx: EVP_MD_CTX,
  type: Nullable<EVP_MD>,
  _params?: unknown,
): number {
  return init('EVP_DigestInit_ex2', ctx, type);
}

/** As {@link EVP_DigestInit_ex}, after {@link EVP_MD_CTX_reset}: so `type` must be given. */
export function EVP_DigestInit(ctx: EVP_MD_CTX, type: Nullable<EVP_MD>): number {
  return init('EVP_DigestInit', ctx, type, true);
}

/**
 * Adds the first `cnt` bytes of `d` to the message.
 *
 * @returns 1, or 0 if no digest is in progress.
 */
export function EVP_DigestUpdate(
  ctx: EVP_MD_CTX,
  d: Nullable<Uint8Array | string>,
  cnt: number,
): number {
  return update('EVP_DigestUpdate', ctx, d, cnt);
}

/**
 * Ends the message, and writes its digest to `md` and the digest's length to `s`.
 *
 * @returns 1, or 0 if no digest is in progress.
 */
export function EVP_DigestFinal_ex(
  ctx: EVP_MD_CTX,
  md: Uint8Array,
  s?: Nullable<Ref<number>>,
): number {
  return finishInto('EVP_DigestFinal_ex', ctx, md, s);
}

/** As {@link EVP_DigestFinal_ex}, and then {@link EVP_MD_CTX_reset}. */
export function EVP_DigestFinal(
  ctx: EVP_MD_CTX,
  md: Uint8Array,
  s?: Nullable<Ref<number>>,
): number {
  const result = finishInto('EVP_DigestFinal', ctx, md, s);
  ctx.reset();
  return result;
}

/** The same as {@link EVP_DigestInit}, for a message to be signed by `EVP_SignFinal`. */
export function EVP_SignInit(ctx: EVP_MD_CTX, type: Nullable<EVP_MD>): number {
  return init('EVP_SignInit', ctx, type, true);
}

/** The same as {@link EVP_DigestInit_ex}. */
export function EVP_SignInit_ex(ctx: EVP_MD_CTX, type: Nullable<EVP_MD>, _impl?: unknown): number {
  return init('EVP_SignInit_ex', ctx, type);
}

/** The same as {@link EVP_DigestUpdate}. */
export function EVP_SignUpdate(
  ctx: EVP_MD_CTX,
  d: Nullable<Uint8Array | string>,
  cnt: number,
): number {
  return update('EVP_SignUpdate', ctx, d, cnt);
}

/** The same as {@link EVP_DigestInit}, for a message to be verified by `EVP_VerifyFinal`. */
export function EVP_VerifyInit(ctx: EVP_MD_CTX, type: Nullable<EVP_MD>): number {
  return init('EVP_VerifyInit', ctx, type, true);
}

/** The same as {@link EVP_DigestInit_ex}. */
export function EVP_VerifyInit_ex(
  ctx: EVP_MD_CTX,
  type: Nullable<EVP_MD>,
  _impl?: unknown,
): number {
  return init('EVP_VerifyInit_ex', ctx, type);
}

/** The same as {@link EVP_DigestUpdate}. */
export function EVP_VerifyUpdate(
  ctx: EVP_MD_CTX,
  d: Nullable<Uint8Array | string>,
  cnt: number,
): number {
  return update('EVP_VerifyUpdate', ctx, d, cnt);
}
