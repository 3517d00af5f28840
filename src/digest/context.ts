// EVP_MD_CTX: the digest of a message that arrives in pieces.
import { check } from '../runtime/arguments.js';
import { wipe } from '../runtime/bytes.js';
import { fail, succeeds } from '../runtime/error-queue.js';
import { free } from '../runtime/lifetime.js';
import { ERR_LIB_EVP, ERR_R_PASSED_NULL_PARAMETER } from '../runtime/reasons/common.js';
import {
  EVP_R_FINAL_ERROR,
  EVP_R_NO_DIGEST_SET,
  EVP_R_UPDATE_ERROR,
} from '../runtime/reasons/evp.js';
import type { Nullable } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import { hostState, type HashState } from './host.js';
import type { EVP_MD } from './md.js';

export function noDigest(): never {
  fail(ERR_LIB_EVP, EVP_R_NO_DIGEST_SET);
}

/** Moves a digest to the caller's buffer, if there is one. */
export function deliver(digest: Uint8Array, md: Nullable<Uint8Array>): Uint8Array {
  if (!md) return digest;
  md.set(digest);
  wipe(digest);
  return md;
}

interface Operation extends Resource {
  copy(): Operation;
}

/** A digest in progress, made by {@link EVP_MD_CTX_new}. */
export class EVP_MD_CTX extends Resource {
  /** @internal */
  md: EVP_MD | null = null;
  /** @internal The key operation that the digest is for, if any. The context owns it. */
  operation: Operation | null = null;
  /** Null before `start`, and after `finish`. */
  #state: HashState | null = null;
  /** Whether nothing has been hashed yet, so that another implementation may take over. */
  #isBlank = false;

  get [Symbol.toStringTag](): 'EVP_MD_CTX' {
    return 'EVP_MD_CTX';
  }

  /** @internal Begins a new message, from the start or from an HMAC's state. */
  start(md: EVP_MD, keyed?: HashState): void {
    this.#state?.destroy();
    this.md = md;
    this.#state = keyed ?? md.noble.create();
    this.#isBlank = !keyed;
  }

  /** @internal */
  update(data: Uint8Array): void {
    if (!this.#state) fail(ERR_LIB_EVP, EVP_R_UPDATE_ERROR, 'no digest is in progress');
    if (this.#isBlank && this.md) this.#state = hostState(this.md.name, data) ?? this.#state;
    this.#isBlank = false;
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

  /** @internal Makes the context a copy of another, with a copy of its key operation. */
  copyFrom(source: EVP_MD_CTX): void {
    const operation = source.operation?.copy() ?? null;
    const [md, isBlank] = [source.md, source.#isBlank];
    const state = source.#state?.clone() ?? null;
    this.reset();
    [this.md, this.#state, this.#isBlank, this.operation] = [md, state, isBlank, operation];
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

/** Returns the digest of `ctx`, or null if it has none yet or is null. */
export function EVP_MD_CTX_get0_md(ctx: Nullable<EVP_MD_CTX>): EVP_MD | null {
  check('EVP_MD_CTX_get0_md').optional.live(EVP_MD_CTX, { ctx });
  return ctx?.md ?? null;
}

function copy(fn: string, out: EVP_MD_CTX, from: Nullable<EVP_MD_CTX>): number {
  check(fn).live(EVP_MD_CTX, { out }).optional.live(EVP_MD_CTX, { from });
  return succeeds(() => out.copyFrom(from ?? fail(ERR_LIB_EVP, ERR_R_PASSED_NULL_PARAMETER)));
}

/**
 * Makes `out` a copy of `from`, in mid-message, and with any key and its settings.
 *
 * @returns 1, or 0 with an error if `from` is null.
 */
export function EVP_MD_CTX_copy_ex(out: EVP_MD_CTX, from: Nullable<EVP_MD_CTX>): number {
  return copy('EVP_MD_CTX_copy_ex', out, from);
}

/** The same as {@link EVP_MD_CTX_copy_ex}. */
export function EVP_MD_CTX_copy(out: EVP_MD_CTX, from: Nullable<EVP_MD_CTX>): number {
  return copy('EVP_MD_CTX_copy', out, from);
}
