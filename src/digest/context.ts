// EVP_MD_CTX: the digest of a message that arrives in pieces.
import type { CHash } from '@noble/hashes/utils.js';
import { check } from '../runtime/arguments.js';
import { wipe } from '../runtime/bytes.js';
import { fail, succeeds } from '../runtime/error-queue.js';
import { inputBytes } from '../runtime/input.js';
import { free } from '../runtime/lifetime.js';
import { ERR_LIB_EVP } from '../runtime/reasons/common.js';
import {
  EVP_R_FINAL_ERROR,
  EVP_R_NO_DIGEST_SET,
  EVP_R_UPDATE_ERROR,
} from '../runtime/reasons/evp.js';
import { store, type Nullable, type Ref } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import { EVP_MD } from './md.js';

export function noDigest(): never {
  fail(ERR_LIB_EVP, EVP_R_NO_DIGEST_SET);
}

/** A digest in progress, made by {@link EVP_MD_CTX_new}. */
export class EVP_MD_CTX extends Resource {
  /** @internal */
  md: EVP_MD | null = null;
  /** @internal The key operation that the digest is for, if any. The context owns it. */
  operation: Resource | null = null;
  /** Null before `start`, and after `finish`. */
  #state: ReturnType<CHash['create']> | null = null;

  get [Symbol.toStringTag](): 'EVP_MD_CTX' {
    return 'EVP_MD_CTX';
  }

  /** @internal Begins a new message. */
  start(md: EVP_MD): void {
    this.#state?.destroy();
    this.md = md;
    this.#state = md.noble.create();
  }

  /** @internal */
  update(data: Uint8Array): void {
    if (!this.#state) fail(ERR_LIB_EVP, EVP_R_UPDATE_ERROR, 'no digest is in progress');
    this.#state.update(data);
  }

  /** @internal The digest so far. The message may go on. */
  peek(): Uint8Array {
    if (!this.md) noDigest();
    if (!this.#state) fail(ERR_LIB_EVP, EVP_R_FINAL_ERROR, 'the digest was finished already');
    return this.#state.clone().digest();
  }

  /** @internal Ends the message, and returns its digest. */
  finish(): Uint8Array {
    const digest = this.peek();
    this.#state?.destroy();
    this.#state = null;
    return digest;
  }

  /** @internal Makes the context as new. */
  reset(): void {
    this.#state?.destroy();
    this.operation?.release();
    this.#state = this.md = this.operation = null;
  }

  /** @internal */
  protected override destroy(): void {
    this.reset();
  }
}

/** Makes a context for {@link EVP_DigestInit_ex}. */
export function EVP_MD_CTX_new(): EVP_MD_CTX {
  return new EVP_MD_CTX();
}

/** Wipes and frees `ctx`. Null is ignored. */
export function EVP_MD_CTX_free(ctx: Nullable<EVP_MD_CTX>): void {
  free('EVP_MD_CTX_free', EVP_MD_CTX, { ctx });
}

/** The old name of {@link EVP_MD_CTX_new}. */
export function EVP_MD_CTX_create(): EVP_MD_CTX {
  return new EVP_MD_CTX();
}

/** The old name of {@link EVP_MD_CTX_free}. */
export function EVP_MD_CTX_destroy(ctx: Nullable<EVP_MD_CTX>): void {
  free('EVP_MD_CTX_destroy', EVP_MD_CTX, { ctx });
}

/** Wipes `ctx` and makes it as new. Null is ignored. Returns 1. */
export function EVP_MD_CTX_reset(ctx: Nullable<EVP_MD_CTX>): number {
  check('EVP_MD_CTX_reset').optional.live(EVP_MD_CTX, { ctx });
  ctx?.reset();
  return 1;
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
  check('EVP_DigestInit_ex').live(EVP_MD_CTX, { ctx }).optional.live(EVP_MD, { type });
  return succeeds(() => ctx.start(type ?? ctx.md ?? noDigest()));
}

/**
 * Adds the first `cnt` bytes of `d` to the message.
 *
 * @returns 1, or 0 if no digest is in progress.
 */
export function EVP_DigestUpdate(ctx: EVP_MD_CTX, d: Nullable<Uint8Array>, cnt: number): number {
  check('EVP_DigestUpdate').live(EVP_MD_CTX, { ctx });
  const data = inputBytes('EVP_DigestUpdate', { d }, { cnt });
  return cnt === 0 ? 1 : succeeds(() => ctx.update(data));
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
  check('EVP_DigestFinal_ex')
    .live(EVP_MD_CTX, { ctx })
    .bytes({ md }, ctx.md?.size)
    .optional.ref({ s });
  if (!ctx.md) return 0;
  return succeeds(() => {
    const digest = ctx.finish();
    md.set(digest);
    store(s, digest.length);
    wipe(digest);
  });
}
