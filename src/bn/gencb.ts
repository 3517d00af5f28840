// BN_GENCB: progress reports from the slow generators, and the way to cancel them.
import { check } from '../runtime/arguments.js';
import { afterCallback, requireUnfreed, returnsStatus } from '../runtime/callback.js';
import { giveUp } from '../runtime/error-queue.js';
import { free } from '../runtime/lifetime.js';
import type { Nullable } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';

/** A callback in the style before `BN_GENCB`, which cannot cancel. */
export type OldCallback<T> = (event: number, n: number, arg: T) => void;

/** A progress callback and its argument, made by {@link BN_GENCB_new}. */
export class BN_GENCB extends Resource {
  /** @internal Returns 0 to cancel, which is all that it does until a callback is set. */
  call: (event: number, n: number) => number = () => 0;
  /** @internal */
  arg: unknown = null;

  get [Symbol.toStringTag](): 'BN_GENCB' {
    return 'BN_GENCB';
  }

  /** @internal */
  setOld<T>(callback: Nullable<OldCallback<T>>, arg: T | undefined): this {
    this.arg = arg ?? null;
    this.call = (event, n) => {
      callback?.(event, n, this.arg as T);
      requireUnfreed('BN_GENCB_call', 'the callback', [this]);
      return 1;
    };
    return this;
  }
}

/** Reports progress, and gives up if the callback cancels. */
export function report(cb: Nullable<BN_GENCB>, event: number, n: number): void {
  if (cb && !cb.call(event, n)) giveUp();
}

/** A holder for the callback argument of the old export `fn`. */
export function oldStyle<T>(fn: string, callback: Nullable<OldCallback<T>>, arg?: T): BN_GENCB {
  check(fn).optional.callback({ callback });
  return new BN_GENCB().setOld(callback, arg);
}

/** Passes each event on to `cb`, and throws if that frees one of the `subjects` of the export `fn`. */
export function watching(
  fn: string,
  cb: Nullable<BN_GENCB>,
  ...subjects: unknown[]
): BN_GENCB | null {
  if (!cb) return null;
  const holder = new BN_GENCB();
  holder.call = (event, n) =>
    afterCallback(fn, 'the callback', returnsStatus, cb.call(event, n), subjects);
  return holder;
}

/** Makes a callback holder. Set it before use: as in OpenSSL, an empty one cancels. */
export function BN_GENCB_new(): BN_GENCB {
  return new BN_GENCB();
}

/** Frees `cb`. Null is ignored. */
export function BN_GENCB_free(cb: Nullable<BN_GENCB>): void {
  free('BN_GENCB_free', BN_GENCB, { cb });
}

/**
 * Sets the callback, which must return 1 to go on, and cancels with 0 or nothing. Its `event` is 0 for the
 * nth candidate, 1 for the nth round of a primality test, 2 when a prime is found, and 3 when one
 * takes its place in a key or a group.
 */
export function BN_GENCB_set(
  gencb: BN_GENCB,
  callback: (event: number, n: number, cb: BN_GENCB) => number,
  cb_arg?: unknown,
): void {
  check('BN_GENCB_set').live(BN_GENCB, { gencb }).callback({ callback });
  gencb.arg = cb_arg ?? null;
  gencb.call = (event, n) => {
    const result = (callback(event, n, gencb) as number | undefined) ?? 0;
    return afterCallback('BN_GENCB_call', 'the callback', returnsStatus, result, [gencb]);
  };
}

/** Sets a callback that receives `cb_arg` itself and cannot cancel. It may be null. */
export function BN_GENCB_set_old<T>(
  gencb: BN_GENCB,
  callback: Nullable<OldCallback<T>>,
  cb_arg?: T,
): void {
  check('BN_GENCB_set_old').live(BN_GENCB, { gencb }).optional.callback({ callback });
  gencb.setOld(callback, cb_arg);
}

/** Returns the `cb_arg` that was set with the callback. */
export function BN_GENCB_get_arg(cb: BN_GENCB): unknown {
  check('BN_GENCB_get_arg').live(BN_GENCB, { cb });
  return cb.arg;
}

/**
 * Calls the callback with event `a` and count `b`.
 *
 * @returns What the callback returns; 1 if `cb` is null or of the old style.
 */
export function BN_GENCB_call(cb: Nullable<BN_GENCB>, a: number, b: number): number {
  check('BN_GENCB_call').int({ a, b }).optional.live(BN_GENCB, { cb });
  return cb ? cb.call(a, b) : 1;
}
