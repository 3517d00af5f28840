// BN_CTX: a stack of temporary numbers. The library needs none itself, so every `ctx` may be null.
import { check, misuse } from '../runtime/arguments.js';
import { free } from '../runtime/lifetime.js';
import type { Nullable } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import { BIGNUM, BN_FLG_SECURE } from './bignum.js';

/** A pool of temporary numbers, made by {@link BN_CTX_new}. */
export class BN_CTX extends Resource {
  /** @internal The numbers lent out, a list for each open frame and one for those outside any. */
  readonly frames: BIGNUM[][] = [[]];
  /** @internal The flags that its numbers get. */
  numberFlags = 0;

  get [Symbol.toStringTag](): 'BN_CTX' {
    return 'BN_CTX';
  }

  /** @internal */
  endFrame(): void {
    for (const number of this.frames.pop() ?? []) number.release();
  }

  /** @internal */
  protected override destroy(): void {
    while (this.frames.length > 0) this.endFrame();
  }
}

/** Makes a pool for {@link BN_CTX_get}. No function of this library needs one. */
export function BN_CTX_new(): BN_CTX {
  return new BN_CTX();
}

/** As {@link BN_CTX_new}, and its numbers have `BN_FLG_SECURE`. */
export function BN_CTX_secure_new(): BN_CTX {
  return Object.assign(new BN_CTX(), { numberFlags: BN_FLG_SECURE });
}

/** The same as {@link BN_CTX_new}. There is one library context, so the argument is ignored. */
export function BN_CTX_new_ex(_libctx?: unknown): BN_CTX {
  return BN_CTX_new();
}

/** The same as {@link BN_CTX_secure_new}. The argument is ignored. */
export function BN_CTX_secure_new_ex(_libctx?: unknown): BN_CTX {
  return BN_CTX_secure_new();
}

/** Frees `ctx`, and wipes every number that it has lent. Null is ignored. */
export function BN_CTX_free(ctx: Nullable<BN_CTX>): void {
  free('BN_CTX_free', BN_CTX, { ctx });
}

/** Opens a frame, which {@link BN_CTX_end} closes. Frames nest. */
export function BN_CTX_start(ctx: BN_CTX): void {
  check('BN_CTX_start').live(BN_CTX, { ctx });
  ctx.frames.push([]);
}

/** Lends a number whose value is 0 until the current frame ends. The pool owns it. */
export function BN_CTX_get(ctx: BN_CTX): BIGNUM {
  check('BN_CTX_get').live(BN_CTX, { ctx });
  const number = new BIGNUM();
  number.flags = ctx.numberFlags;
  ctx.frames[ctx.frames.length - 1].push(number);
  return number;
}

/** Closes the latest frame and wipes its numbers, whose later use throws. Null is ignored. */
export function BN_CTX_end(ctx: Nullable<BN_CTX>): void {
  check('BN_CTX_end').optional.live(BN_CTX, { ctx });
  if (ctx?.frames.length === 1) misuse('BN_CTX_end', 'ctx', 'has no open frame');
  ctx?.endFrame();
}
