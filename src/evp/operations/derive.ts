// The Diffie-Hellman exchange.
import { noKey, raising } from '../../key/errors.js';
import { check } from '../../runtime/arguments.js';
import { attempt, succeeds } from '../../runtime/error-queue.js';
import * as reasons from '../../runtime/reasons/evp.js';
import type { Flag, Nullable, Ref } from '../../runtime/ref.js';
import {
  EVP_PKEY_CTX,
  isReady,
  lacksOperation,
  noContext,
  type Context,
} from '../context/object.js';
import { heldBy, type EVP_PKEY } from '../pkey/object.js';
import { output, wrote } from './output.js';

/** Sets a context up for {@link EVP_PKEY_derive}. Returns 1, or -2 if it is null or not for DH or DHX. */
export function EVP_PKEY_derive_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  check('EVP_PKEY_derive_init').optional.live(EVP_PKEY_CTX, { ctx });
  if (!ctx) return noContext(-2);
  ctx.begin(ctx.type.exchange && 'derive');
  return ctx.operation ? 1 : lacksOperation(-2, ctx.type, 'key exchange');
}

function setPeer(fn: string, ctx: Context, peer: Nullable<EVP_PKEY>, validates: Flag): number {
  const theirs = peer == null ? null : heldBy(fn, { peer });
  if (!isReady(fn, ctx, 'derive')) return ctx ? -2 : -1;
  if (!peer || !theirs) return raising(-1, reasons.EVP_R_NO_KEY_SET, 'the peer has no key');
  if (theirs.type !== ctx.type) {
    return raising(
      -2,
      reasons.EVP_R_DIFFERENT_KEY_TYPES,
      `the peer's key is ${theirs.type.name}, not ${ctx.type.name}`,
    );
  }
  const [ours, { exchange }] = [ctx.key(fn), ctx.type];
  if (!ours || !exchange?.isInGroup(ours, theirs.key))
    return raising(0, reasons.EVP_R_DIFFERENT_PARAMETERS, "the peer's group is another");
  // The group is ours, so the peer has no say in how long this takes or in which q it tests.
  if (validates && !succeeds(() => exchange.checkPeer(ours, theirs.key))) return -1;
  peer.retain();
  ctx.peer?.release();
  ctx.peer = peer;
  return 1;
}

/**
 * Gives the context a reference to the peer's key. That must have the type, p and g of the context's
 * own, and either its q or none. Then it must pass {@link EVP_PKEY_public_check} in our group.
 *
 * @returns 1; -1 for a bad key; 0 for another group; or -2 for another type, or if the context is not
 *   initialized for this. **Only 1 is success**, so `if (!...)` is no test.
 */
export function EVP_PKEY_derive_set_peer(
  ctx: Nullable<EVP_PKEY_CTX>,
  peer: Nullable<EVP_PKEY>,
): number {
  return setPeer('EVP_PKEY_derive_set_peer', ctx, peer, true);
}

/** As {@link EVP_PKEY_derive_set_peer}, but checks the public key only if `validate_peer` is set. */
export function EVP_PKEY_derive_set_peer_ex(
  ctx: Nullable<EVP_PKEY_CTX>,
  peer: Nullable<EVP_PKEY>,
  validate_peer: Flag,
): number {
  check('EVP_PKEY_derive_set_peer_ex').flag({ validate_peer });
  return setPeer('EVP_PKEY_derive_set_peer_ex', ctx, peer, validate_peer);
}

/**
 * Writes the shared secret to `key`. Unless {@link EVP_PKEY_CTX_set_dh_pad} was called, it has no
 * leading zeros, so about one in 256 is shorter than the size that was announced. With the param
 * `kdf-type`, it writes `kdf-outlen` bytes that X9.42's KDF derives from the secret instead.
 *
 * @param key Null asks for the size, which is that of p. The peer must be set even for that.
 * @param keylen Comes with the room in `key`, at least that size, and receives the secret's length.
 * @returns 1; 0, with the reason on the error queue; or -1 if the context is not initialized for this.
 */
export function EVP_PKEY_derive(
  ctx: Nullable<EVP_PKEY_CTX>,
  key: Nullable<Uint8Array>,
  keylen: Nullable<Ref<number>>,
): number {
  const fn = 'EVP_PKEY_derive';
  check(fn).optional.bytes({ key }).ref({ keylen });
  if (!isReady(fn, ctx, 'derive')) return -1;
  if (!keylen) return raising(-1, reasons.EVP_R_INVALID_VALUE, 'keylen is null');
  const [ours, { type, settings }] = [ctx.key(fn), ctx];
  const theirs = ctx.peer && heldBy(fn, { 'the peer': ctx.peer });
  const { exchange } = type;
  if (!ours || !exchange) return noKey();
  if (theirs?.type.object !== type.object)
    return raising(0, reasons.EVP_R_NO_KEY_SET, 'no peer is set');
  const derive = (out: Uint8Array): number =>
    wrote(keylen, exchange.derive(ours, theirs.key, settings, out));
  return attempt(0, () => output(fn, { key }, keylen, exchange.size(ours, settings), derive));
}
