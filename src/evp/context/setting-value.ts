// What the getters of a context's settings share.
import type { EVP_MD } from '../../digest/md.js';
import { check } from '../../runtime/arguments.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { doesNotApply, settingOf } from './controls.js';
import { isReady, type Context, type Operation } from './object.js';

/** The value of the setting whose param is `key`, in a context that may lack it. */
export function valueOfSetting(ctx: Context, key: string): unknown {
  const setting = ctx && settingOf(ctx, key);
  return setting ? ctx.settings[setting.field] : undefined;
}

/**
 * Returns 1 if the context has the setting `key`. If not, queues an error and returns -2, or `outside`
 * for a context that is not set up for one of `operations`.
 */
export function hasSetting(
  fn: string,
  ctx: Context,
  operations: Operation[],
  key: string,
  outside = -1,
): number {
  if (!isReady(fn, ctx, ...operations)) return ctx ? outside : -2;
  return settingOf(ctx, key) ? 1 : doesNotApply(ctx, key);
}

/** The body of a getter of a digest. The first of `keys` that is set gives it, and else `otherwise`. */
export function lendDigest(
  fn: string,
  ctx: Context,
  operations: Operation[],
  md: Ref<EVP_MD | null>,
  keys: string[],
  otherwise: EVP_MD | null = null,
): number {
  check(fn).ref({ md });
  const code = hasSetting(fn, ctx, operations, keys[0]);
  if (code === 1)
    md.value =
      (keys.map((key) => valueOfSetting(ctx, key)).find(Boolean) as Nullable<EVP_MD>) ?? otherwise;
  return code;
}

/** The body of a getter that lends bytes, and returns their length. */
export function lendBytes(
  fn: string,
  ctx: Context,
  operations: Operation[],
  key: string,
  target: Record<string, Ref<Uint8Array | null>>,
): number {
  check(fn).ref(target);
  if (hasSetting(fn, ctx, operations, key) < 0) return -2;
  const bytes = valueOfSetting(ctx, key) as Nullable<Uint8Array>;
  Object.values(target)[0].value = bytes ?? null;
  return bytes?.length ?? 0;
}
