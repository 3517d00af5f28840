// hmac.h, and the PBKDF2 that is built on it.
import { hmac } from '@noble/hashes/hmac.js';
import { check } from '../runtime/arguments.js';
import { wipe } from '../runtime/bytes.js';
import { fail, succeeds } from '../runtime/error-queue.js';
import { dataOf, inputBytes } from '../runtime/input.js';
import { free } from '../runtime/lifetime.js';
import { ERR_LIB_EVP } from '../runtime/reasons/common.js';
import { EVP_R_INVALID_VALUE } from '../runtime/reasons/evp.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import { deliver, EVP_MD_CTX, noDigest } from './context.js';
import type { HashState } from './host.js';
import { EVP_MD, EVP_MD_get_size } from './md.js';
import { finishInto } from './message.js';
import { pbkdf2 } from './pbkdf2.js';

/** An HMAC in progress, made by {@link HMAC_CTX_new}. */
export class HMAC_CTX extends Resource {
  /** @internal */
  readonly message = new EVP_MD_CTX();
  // It is as good as the key, so it is no field for a printer to find.
  #keyed: HashState | null = null;

  /** @internal The state after the key, from which each message starts. */
  get keyed(): HashState | null {
    return this.#keyed;
  }

  get [Symbol.toStringTag](): 'HMAC_CTX' {
    return 'HMAC_CTX';
  }

  /** @internal */
  reset(keyed: HashState | null = null): void {
    this.message.reset();
    this.#keyed?.destroy();
    this.#keyed = keyed;
  }

  /** @internal */
  protected override destroy(): void {
    this.reset();
  }
}

/** Makes a context for {@link HMAC_Init_ex}. */
export function HMAC_CTX_new(): HMAC_CTX {
  return new HMAC_CTX();
}

/** Wipes and frees `ctx`. Null is ignored. */
export function HMAC_CTX_free(ctx: Nullable<HMAC_CTX>): void {
  free('HMAC_CTX_free', HMAC_CTX, { ctx });
}

/** Wipes `ctx`, key included, and makes it as new. Returns 1. */
export function HMAC_CTX_reset(ctx: HMAC_CTX): number {
  check('HMAC_CTX_reset').live(HMAC_CTX, { ctx });
  ctx.reset();
  return 1;
}

/**
 * Begins a message.
 *
 * @param key Its first `len` bytes are the key. Null means the **last key**, not an empty one.
 * @param md Null means the last digest.
 * @param _impl Ignored: engines do not supply digests.
 * @returns 1; or 0 if there is no digest, a new digest has no key, or `len` is negative.
 */
export function HMAC_Init_ex(
  ctx: HMAC_CTX,
  key: Nullable<Uint8Array | string>,
  len: number,
  md: Nullable<EVP_MD>,
  _impl?: unknown,
): number {
  const fn = 'HMAC_Init_ex';
  check(fn).live(HMAC_CTX, { ctx }).int({ len }).optional.live(EVP_MD, { md });
  const type = md ?? ctx.message.md;
  if (!type || (key == null ? type !== ctx.message.md : len < 0)) return 0;
  if (key != null) {
    const keyed = hmac.create(type.noble, inputBytes(fn, { key }, { len }));
    ctx.reset(keyed);
  }
  ctx.message.start(type, ctx.keyed?.clone());
  return 1;
}

/** Adds the first `len` bytes of `data` to the message. Returns 1, or 0 if none is in progress. */
export function HMAC_Update(
  ctx: HMAC_CTX,
  data: Nullable<Uint8Array | string>,
  len: number,
): number {
  check('HMAC_Update').live(HMAC_CTX, { ctx });
  const bytes = inputBytes('HMAC_Update', { data }, { len });
  return ctx.keyed ? succeeds(() => len === 0 || ctx.message.update(bytes)) : 0;
}

/**
 * Ends the message, and writes its HMAC to `md` and the HMAC's length to `len`. Compare one HMAC with
 * another by {@link CRYPTO_memcmp}.
 *
 * @returns 1, or 0 if no message is in progress.
 */
export function HMAC_Final(ctx: HMAC_CTX, md: Uint8Array, len?: Nullable<Ref<number>>): number {
  check('HMAC_Final').live(HMAC_CTX, { ctx }).optional.ref({ len });
  return finishInto('HMAC_Final', ctx.message, md, len);
}

/** Returns the length of the HMAC in bytes, or 0 with an error if there is no digest yet. */
export function HMAC_size(ctx: HMAC_CTX): number {
  check('HMAC_size').live(HMAC_CTX, { ctx });
  return Math.max(0, EVP_MD_get_size(ctx.message.md));
}

/**
 * Writes the HMAC of `data_len` bytes of `data`, under `key_len` bytes of `key`, to `md`, and its
 * length to `md_len`.
 *
 * @returns `md`, or a new array if that is null; null with an error if `evp_md` is null.
 */
export function HMAC(
  evp_md: Nullable<EVP_MD>,
  key: Nullable<Uint8Array | string>,
  key_len: number,
  data: Nullable<Uint8Array | string>,
  data_len: number,
  md?: Nullable<Uint8Array>,
  md_len?: Nullable<Ref<number>>,
): Uint8Array | null {
  check('HMAC').optional.live(EVP_MD, { evp_md }).ref({ md_len }).bytes({ md }, evp_md?.size);
  const secret = inputBytes('HMAC', { key }, { key_len });
  const message = inputBytes('HMAC', { data }, { data_len });
  if (EVP_MD_get_size(evp_md) < 0 || !evp_md) return null;
  store(md_len, evp_md.size);
  return deliver(evp_md.hmac(secret, message), md);
}

/**
 * Derives `keylen` bytes from a password, by PBKDF2 of RFC 8018 with `iter` iterations.
 *
 * @param passlen The length of `pass`, or -1 for everything before a NUL. A null `pass` is empty.
 * @returns 1; or 0 with an error if `digest` is null, or `iter` is under 1.
 */
export function PKCS5_PBKDF2_HMAC(
  pass: Nullable<Uint8Array | string>,
  passlen: number,
  salt: Nullable<Uint8Array | string>,
  saltlen: number,
  iter: number,
  digest: Nullable<EVP_MD>,
  keylen: number,
  out: Uint8Array,
): number {
  const fn = 'PKCS5_PBKDF2_HMAC';
  check(fn).int({ passlen, iter }).size({ keylen }).bytes({ out }, keylen);
  check(fn).optional.live(EVP_MD, { digest });
  const password = pass == null ? new Uint8Array(0) : dataOf(fn, { pass }, passlen);
  const saltBytes = inputBytes(fn, { salt }, { saltlen });
  return succeeds(() => {
    if (iter < 1) fail(ERR_LIB_EVP, EVP_R_INVALID_VALUE, 'iter must be at least 1');
    const key = pbkdf2(digest ?? noDigest(), password, saltBytes, iter, keylen || 1);
    out.set(key.subarray(0, keylen));
    wipe(key);
  });
}
