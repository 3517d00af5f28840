// Copying a context, and what it holds beside its settings.
import { BN_GENCB } from '../../bn/gencb.js';
import { check } from '../../runtime/arguments.js';
import { afterCallback, returnsStatus } from '../../runtime/callback.js';
import type { Nullable } from '../../runtime/ref.js';
import type { EVP_PKEY } from '../pkey/object.js';
import { isCalled } from '../types.js';
import { GENERATION } from './controls.js';
import { EVP_PKEY_CTX, lacksOperation, type EVP_PKEY_gen_cb } from './object.js';

/**
 * Copies a context with its operation, settings and peer. The keys are shared.
 *
 * @returns The copy, for {@link EVP_PKEY_CTX_free}; or null if `ctx` is set up for generation.
 */
export function EVP_PKEY_CTX_dup(ctx: EVP_PKEY_CTX): EVP_PKEY_CTX | null {
  check('EVP_PKEY_CTX_dup').live(EVP_PKEY_CTX, { ctx });
  if (!ctx.operation || !GENERATION.includes(ctx.operation)) return ctx.copy();
  lacksOperation(0, ctx.type, 'copy of a context that generates');
  return null;
}

/** Returns 1 if the context's type has this name, as in {@link EVP_PKEY_is_a}, and otherwise 0. */
export function EVP_PKEY_CTX_is_a(ctx: EVP_PKEY_CTX, keytype: string): number {
  check('EVP_PKEY_CTX_is_a').live(EVP_PKEY_CTX, { ctx }).string({ keytype });
  return Number(isCalled(ctx.type, keytype));
}

/** Lends the key that {@link EVP_PKEY_derive_set_peer} took, or returns null. */
export function EVP_PKEY_CTX_get0_peerkey(ctx: EVP_PKEY_CTX): EVP_PKEY | null {
  check('EVP_PKEY_CTX_get0_peerkey').live(EVP_PKEY_CTX, { ctx });
  return ctx.peer;
}

/** Keeps any value with the context, for a callback to find. */
export function EVP_PKEY_CTX_set_app_data(ctx: EVP_PKEY_CTX, data: unknown): void {
  check('EVP_PKEY_CTX_set_app_data').live(EVP_PKEY_CTX, { ctx });
  ctx.appData = data;
}

/** Returns the value of {@link EVP_PKEY_CTX_set_app_data}, or null. */
export function EVP_PKEY_CTX_get_app_data(ctx: EVP_PKEY_CTX): unknown {
  check('EVP_PKEY_CTX_get_app_data').live(EVP_PKEY_CTX, { ctx });
  return ctx.appData ?? null;
}

/** Sets what hears how generation goes, through {@link EVP_PKEY_CTX_get_keygen_info}. Null takes it away. */
export function EVP_PKEY_CTX_set_cb(ctx: EVP_PKEY_CTX, cb: Nullable<EVP_PKEY_gen_cb>): void {
  check('EVP_PKEY_CTX_set_cb').live(EVP_PKEY_CTX, { ctx }).optional.callback({ cb });
  const call = (...event: [number, number]): number => {
    ctx.lastEvent = event;
    const result = ctx.callback ? ctx.callback(ctx) : 1;
    return afterCallback('EVP_PKEY_generate', 'the callback', returnsStatus, result, [ctx]);
  };
  ctx.callback = cb;
  ctx.progress = cb ? Object.assign(new BN_GENCB(), { call }) : null;
}

/** Returns the function of {@link EVP_PKEY_CTX_set_cb}, or null. */
export function EVP_PKEY_CTX_get_cb(ctx: EVP_PKEY_CTX): EVP_PKEY_gen_cb | null {
  check('EVP_PKEY_CTX_get_cb').live(EVP_PKEY_CTX, { ctx });
  return ctx.callback ?? null;
}

/**
 * Tells the callback of its event: `idx` 0 and 1 give the two numbers of {@link BN_GENCB_set}, and -1
 * gives how many there are. Any other gives 0.
 */
export function EVP_PKEY_CTX_get_keygen_info(ctx: EVP_PKEY_CTX, idx: number): number {
  check('EVP_PKEY_CTX_get_keygen_info').live(EVP_PKEY_CTX, { ctx }).int({ idx });
  return (idx === -1 ? ctx.lastEvent?.length : ctx.lastEvent?.[idx]) ?? 0;
}
