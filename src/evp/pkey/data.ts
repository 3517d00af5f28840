// Keys from arrays of params, and back.
import { selectsGroup, selectsKeys, selectsOthers, toParam } from '../../key/data.js';
import { invalidValue, noKey, raising } from '../../key/errors.js';
import type { Key } from '../../key/fields.js';
import type { KeyType } from '../../key/key-type.js';
import { handOver } from '../../key/params/arrays.js';
import { entriesOf, type OSSL_PARAM } from '../../key/params/param.js';
import { check } from '../../runtime/arguments.js';
import { succeeds } from '../../runtime/error-queue.js';
import { EVP_R_INVALID_VALUE } from '../../runtime/reasons/evp.js';
import type { Nullable, Ref } from '../../runtime/ref.js';
import { filled } from '../../runtime/wiping.js';
import { EVP_PKEY_CTX, isReady, noContext } from '../context/object.js';
import { deliver, EVP_PKEY, heldBy } from './object.js';

function requireSelection({ hasParameters }: KeyType, selection: number): void {
  const selectsParameters = hasParameters ? selectsGroup : selectsOthers;
  if (!selectsKeys(selection) && !selectsParameters(selection)) invalidValue('nothing is selected');
}

/** Sets a context up for {@link EVP_PKEY_fromdata}. Returns 1, or -2 if it is null. */
export function EVP_PKEY_fromdata_init(ctx: Nullable<EVP_PKEY_CTX>): number {
  check('EVP_PKEY_fromdata_init').optional.live(EVP_PKEY_CTX, { ctx });
  ctx?.begin('fromdata');
  return ctx ? 1 : noContext(-2);
}

/**
 * Makes a key from copies of the values in `params`. **The key is not validated**, and a public key is
 * not computed from a private one. A group's name stands for its p, q and g. RSA needs n and e.
 *
 * @param ppkey Holds the object to fill, or null for a new one, for {@link EVP_PKEY_free}.
 * @param selection `EVP_PKEY_KEY_PARAMETERS`, `EVP_PKEY_PUBLIC_KEY` or `EVP_PKEY_KEYPAIR`.
 * @returns 1; 0, with the reason on the error queue and `ppkey` as it was; -1 if `ppkey` is null; or
 *   -2 if the context is not initialized for this.
 */
export function EVP_PKEY_fromdata(
  ctx: Nullable<EVP_PKEY_CTX>,
  ppkey: Nullable<Ref<EVP_PKEY | null>>,
  selection: number,
  params: Nullable<readonly OSSL_PARAM[]>,
): number {
  const fn = 'EVP_PKEY_fromdata';
  check(fn)
    .int({ selection })
    .optional.ref({ ppkey })
    .live(EVP_PKEY, { 'ppkey.value': ppkey?.value });
  const entries = entriesOf(fn, { params });
  if (!isReady(fn, ctx, 'fromdata')) return -2;
  if (!ppkey) return raising(-1, EVP_R_INVALID_VALUE, 'ppkey is null');
  const { type, engine } = ctx;
  const fill = (key: Key): void => {
    requireSelection(type, selection);
    type.fromData(key, entries, selection);
  };
  return succeeds(() => deliver(ppkey, type, filled(type.create(fn, engine), fill)));
}

/**
 * Copies the selected values of a key into a new array, which {@link OSSL_PARAM_free} wipes.
 *
 * @returns 1; or 0 if an argument is null, the key is empty or nothing is selected.
 */
export function EVP_PKEY_todata(
  pkey: Nullable<EVP_PKEY>,
  selection: number,
  params: Nullable<Ref<OSSL_PARAM[] | null>>,
): number {
  check('EVP_PKEY_todata').int({ selection }).optional.ref({ params });
  const held = pkey == null ? null : heldBy('EVP_PKEY_todata', { pkey });
  if (!held) return noKey();
  if (!params) return raising(0, EVP_R_INVALID_VALUE, 'params is null');
  return succeeds(() => {
    requireSelection(held.type, selection);
    const values = Object.entries(held.type.toData(held.key, selection));
    params.value = handOver(
      values.flatMap(([name, value]) => (value == null ? [] : toParam(name, value))),
    );
  });
}
