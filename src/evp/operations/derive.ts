// The Diffie-Hellman exchange.
import type { BIGNUM } from '../../bn/bignum.js';
import { DH } from '../../dh/object.js';
import { DH_compute_key, DH_compute_key_padded } from '../../dh/operations.js';
import { check } from '../../runtime/arguments.js';
import { wipe } from '../../runtime/bytes.js';
import * as reasons from '../../runtime/reasons/evp.js';
import type { Flag, Nullable, Ref } from '../../runtime/ref.js';
import { hasValidPublicKey } from './check.js';
import { sameGroup } from '../pkey/compare.js';
import { EVP_PKEY_DH, EVP_PKEY_DHX } from '../constants.js';
import {
  cannot,
  EVP_PKEY_CTX,
  isReady,
  noContext,
  noKey,
  refusal,
  type Context,
} from '../context/object.js';
import { output, wrote } from './output.js';
import { EVP_PKEY, keyOf } from '../pkey/object.js';
import { sizeOf } from '../pkey/properties.js';
import type { Settings } from '../context/settings.js';
import { typeName } from '../types.js';
import { deriveX942, findKeyWrap } from '../../dh/kdf.js';

/** Sets a context up for {@link EVP_PKEY_derive}. Returns 1, or -2 if it is null or not for DH or DHX. */
export function EVP_PKEY_derive_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  check('EVP_PKEY_derive_init').optional.live(EVP_PKEY_CTX, { ctx });
  if (!ctx) return noContext(-2);
  const isDH = ctx.type === EVP_PKEY_DH || ctx.type === EVP_PKEY_DHX;
  ctx.begin(isDH ? 'derive' : null);
  return isDH ? 1 : cannot(-2, ctx.type, 'key exchange');
}

/** A peer may leave q out, but may not name another: a small one would draw our key out in pieces. */
const isPeerInGroup = (ours: DH, theirs: DH): boolean =>
  sameGroup(ours, theirs) && (!theirs.q || ours.q?.compare(theirs.q) === 0);

function setPeer(fn: string, ctx: Context, peer: Nullable<EVP_PKEY>, validates: Flag): number {
  const theirs = peer == null ? null : keyOf(fn, { peer });
  if (!isReady(fn, ctx, 'derive')) return ctx ? -2 : -1;
  if (!peer || !theirs) return refusal(-1, reasons.EVP_R_NO_KEY_SET, 'the peer has no key');
  if (peer.type !== ctx.type) {
    return refusal(
      -2,
      reasons.EVP_R_DIFFERENT_KEY_TYPES,
      `the peer's key is ${typeName(peer.type)}, not ${typeName(ctx.type)}`,
    );
  }
  const ours = ctx.key(fn);
  if (!(ours instanceof DH && theirs instanceof DH && isPeerInGroup(ours, theirs)))
    return refusal(0, reasons.EVP_R_DIFFERENT_PARAMETERS, "the peer's group is another");
  // The group is ours, so the peer has no say in how long this takes or in which q it tests.
  if (validates && !hasValidPublicKey(ours, theirs.pub_key)) return -1;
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

/** Fills `key` from the padded secret. Returns its length, or 0. */
function throughKdf(key: Uint8Array, peer: BIGNUM, dh: DH, settings: Settings): number {
  const wrap = findKeyWrap(settings.keyWrapName ?? '');
  if (!settings.md || !wrap) {
    const detail = 'the KDF needs kdf-digest, and AES or triple-DES key wrap as cekalg';
    return refusal(0, reasons.EVP_R_INVALID_VALUE, detail);
  }
  const secret = new Uint8Array(sizeOf(dh));
  try {
    if (DH_compute_key_padded(secret, peer, dh) <= 0) return 0;
    deriveX942(key, secret, settings.md, wrap, settings.ukm);
    return key.length;
  } finally {
    wipe(secret);
  }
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
  if (!keylen) return refusal(-1, reasons.EVP_R_INVALID_VALUE, 'keylen is null');
  const ours = ctx.key(fn);
  const theirs = ctx.peer && keyOf(fn, { 'the peer': ctx.peer });
  if (!(ours instanceof DH)) return noKey();
  if (!(theirs instanceof DH)) return refusal(0, reasons.EVP_R_NO_KEY_SET, 'no peer is set');
  const { settings } = ctx;
  const size = settings.usesKdf ? (settings.kdfLength ?? 0) : sizeOf(ours);
  if (settings.usesKdf && !size)
    return refusal(0, reasons.EVP_R_INVALID_VALUE, 'kdf-outlen is not set');
  return output(fn, { key }, keylen, size, (out) => {
    const { pub_key } = theirs;
    if (!pub_key) return refusal(0, reasons.EVP_R_INVALID_KEY, 'the peer has no public key');
    if (settings.usesKdf)
      return wrote(keylen, throughKdf(out.subarray(0, size), pub_key, ours, settings));
    const compute = settings.padsSecret ? DH_compute_key_padded : DH_compute_key;
    return wrote(keylen, compute(out, pub_key, ours));
  });
}
