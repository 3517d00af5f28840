// The oldest way to sign a message: hash it first, and name the key at the end.
import { EVP_MD_CTX } from '../../digest/context.js';
import { textParam } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { attempt } from '../../runtime/error-queue.js';
import { inputBytes } from '../../runtime/input.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { applyKnown } from '../context/controls.js';
import { beginWithKey, contextFor, type EVP_PKEY_CTX } from '../context/object.js';
import { heldBy, type EVP_PKEY } from '../pkey/object.js';
import { sign, verify } from './sign.js';

/** Gives `work` the digest so far, and a context for `pkey`. If there can be none, returns `failure`. */
function finish(
  fn: string,
  ctx: EVP_MD_CTX,
  pkey: Nullable<EVP_PKEY>,
  [operation, failure]: ['sign', 0] | ['verify', -1],
  work: (pctx: EVP_PKEY_CTX, digest: Uint8Array) => number,
): number {
  check(fn).live(EVP_MD_CTX, { ctx });
  const digest = attempt(null, () => ctx.peek());
  if (!digest) return 0;
  const pctx = contextFor(fn, pkey);
  try {
    const isReady =
      pctx &&
      beginWithKey(fn, pctx, operation, failure) > 0 &&
      applyKnown(pctx, [textParam('digest', ctx.md?.name ?? '')]);
    return isReady ? work(pctx, digest) : failure;
  } finally {
    pctx?.release();
  }
}

/**
 * Signs the message that `ctx` has hashed so far, with the key's usual padding. The message may go on.
 *
 * @param sigret At least `EVP_PKEY_get_size(pkey)` bytes; or null, to learn that size.
 * @param siglen Receives the signature's length. What it held is not read.
 * @returns 1, or 0 with an error.
 */
export function EVP_SignFinal(
  ctx: EVP_MD_CTX,
  sigret: Nullable<Uint8Array>,
  siglen: Ref<number>,
  pkey: Nullable<EVP_PKEY>,
): number {
  const fn = 'EVP_SignFinal';
  const held = pkey == null ? null : heldBy(fn, { pkey });
  const length = { value: held?.type.size(held.key) ?? 0 };
  check(fn).live(EVP_MD_CTX, { ctx }).ref({ siglen }).optional.bytes({ sigret }, length.value);
  const code = finish(fn, ctx, pkey, ['sign', 0], (pctx, digest) =>
    sign(fn, pctx, digest, sigret, length),
  );
  siglen.value = code > 0 ? length.value : 0;
  return code;
}

/**
 * Verifies a signature of the message that `ctx` has hashed so far.
 *
 * @returns 1 if it is good; 0 if not; **-1** if the key cannot verify, or the signature is malformed.
 */
export function EVP_VerifyFinal(
  ctx: EVP_MD_CTX,
  sigbuf: Nullable<Uint8Array | string>,
  siglen: number,
  pkey: Nullable<EVP_PKEY>,
): number {
  const fn = 'EVP_VerifyFinal';
  const signature = inputBytes(fn, { sigbuf }, { siglen });
  return finish(fn, ctx, pkey, ['verify', -1], (pctx, digest) =>
    verify(fn, pctx, digest, signature),
  );
}
